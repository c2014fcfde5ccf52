using System.ComponentModel;
using System.Text.Json;

namespace Workbench.Formats;

/// <summary>What makes two alphabet searches the same search.</summary>
/// <param name="Primes">The stage primes.</param>
/// <param name="Stage">The stage that is searched.</param>
/// <param name="Size">The number of tones.</param>
/// <param name="Alphabet">The coefficients.</param>
/// <param name="Shifts">The screen's shifts.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record SearchIdentity(IReadOnlyList<int> Primes, int Stage, int Size, IReadOnlyList<Cyclotomic> Alphabet, Shifts Shifts)
{
    /// <summary>The options that choose the screen.</summary>
    public RunOptions Screen { get; init; } = new();

    /// <summary>Prepares the search.</summary>
    public AlphabetSearch ToSearch() => new(new Plan(1, Primes, Shifts), Stage, Size, Alphabet, Screen);

    /// <summary>The name of the first setting that differs, or null.</summary>
    public string? Difference(SearchIdentity other) =>
        !Primes.SequenceEqual(other.Primes) ? "primes"
        : Stage != other.Stage ? "stage"
        : Size != other.Size ? "size"
        : !Alphabet.SequenceEqual(other.Alphabet) ? "alphabet"
        : Shifts != other.Shifts ? "shifts"
        : ScreenText != other.ScreenText ? "screen"
        : null;

    private string ScreenText => JsonOutput.Document(WriteScreen);

    internal void WriteScreen(Utf8JsonWriter json)
    {
        ScreenTraits screen = Screen.ToScreen().Traits;
        RuleFile.WriteScreen(json, screen);
        if (screen.SavedShifts is { } pattern)
        {
            json.WriteIntegers("patternShifts", pattern);
        }
    }
}
