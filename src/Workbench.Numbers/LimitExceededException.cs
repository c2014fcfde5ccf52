namespace Workbench.Numbers;

/// <summary>The answer is unknown because finding it would pass a stated limit. The message gives the remedy.</summary>
/// <param name="message">The limit and the remedy.</param>
public sealed class LimitExceededException(string message) : Exception(message);
