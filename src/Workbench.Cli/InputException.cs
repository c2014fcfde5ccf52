namespace Workbench.Cli;

/// <summary>Bad input, with a message that names the place and the cause.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Runs a step, and puts the place before the message of any bad input or limit that it meets.</summary>
    public static T At<T>(string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is InputException or ExpressionException || e.GetType() == typeof(ArgumentException))
        {
            throw new InputException($"{place}: {e.Message}");
        }
        catch (LimitExceededException e)
        {
            throw new LimitExceededException($"{place}: {e.Message}");
        }
    }

    /// <summary>A user's text for a message: quoted, short, and without control characters.</summary>
    public static string Quote(string text) => $"'{Terminal.Printable(text.Length > 40 ? text[..40] + "..." : text)}'";

    /// <summary>"; did you mean …?" for the nearest of the choices, or nothing if none is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> choices) =>
        typed.Length <= 64 && choices.Select(choice => (choice, distance: Distance(typed.ToLowerInvariant(), choice))).OrderBy(c => c.distance).FirstOrDefault() is ({ } best, var distance)
        && (distance <= Math.Max(2, typed.Length / 3) || (typed.Length >= 3 && best.StartsWith(typed, StringComparison.OrdinalIgnoreCase)))
            ? $"; did you mean '{best}'?"
            : "";

    // Levenshtein's distance.
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char c in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (row[j], diagonal) = (Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (c == b[j - 1] ? 0 : 1)), row[j]);
            }
        }

        return row[^1];
    }
}
