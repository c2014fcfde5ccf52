namespace Workbench.Numbers;

/// <summary>An expression is malformed, or its value is undefined.</summary>
/// <param name="position">Where the fault is, counting characters from 1.</param>
/// <param name="cause">What is wrong there.</param>
public sealed class ExpressionException(int position, string cause) : FormatException($"position {position}: {cause}")
{
    /// <summary>Where the fault is, counting characters from 1.</summary>
    public int Position { get; } = position;
}
