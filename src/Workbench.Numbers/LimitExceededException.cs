namespace Workbench.Numbers;

/// <summary>The answer is unknown because finding it would pass a stated limit. The message gives the remedy.</summary>
/// <param name="message">The limit and the remedy.</param>
public sealed class LimitExceededException(string message) : Exception(message)
{
    /// <summary>A limit that a setting can get past.</summary>
    public LimitExceededException(string message, Remedy remedy)
        : this(message) => Remedy = remedy;

    /// <summary>The settings that the message advises, for a program to name in its own terms.</summary>
    public Remedy Remedy { get; }
}
