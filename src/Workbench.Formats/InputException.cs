namespace Workbench.Formats;

/// <summary>Bad input, or a file that cannot be written, with a message that names the place and the cause.</summary>
/// <param name="message">The place and the cause.</param>
/// <param name="remedy">The settings that the message advises.</param>
public sealed class InputException(string message, Remedy remedy = Remedy.None) : Exception(message)
{
    /// <summary>The settings that the message advises, for a program to name in its own terms.</summary>
    public Remedy Remedy => remedy;

    /// <summary>
    /// The place with which the message begins, such as the path to a value in JSON; null if none is recorded.
    /// </summary>
    public string? Place { get; private init; }

    /// <summary>Runs a step, and puts the place before the message of any bad input or limit that it meets.</summary>
    public static T At<T>(string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is InputException or ExpressionException || e.GetType() == typeof(ArgumentException))
        {
            throw In(place, e.Message, (e as InputException)?.Remedy ?? Remedy.None);
        }
        catch (LimitExceededException e)
        {
            throw new LimitExceededException($"{place}: {e.Message}", e.Remedy);
        }
    }

    internal static InputException In(string place, string cause, Remedy remedy = Remedy.None) =>
        new($"{place}: {cause}", remedy) { Place = place };
}
