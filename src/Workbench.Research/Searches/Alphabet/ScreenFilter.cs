namespace Workbench.Research;

/// <summary>Lists the cases of an alphabet search that a screen is not proved to reject.</summary>
internal interface ICaseFilter
{
    /// <summary>Calls <paramref name="survivor"/> with a place in <paramref name="lasts"/> and the letters of each case not rejected.</summary>
    /// <param name="prefix">All tones but the last, in units of the stage prime.</param>
    /// <param name="lasts">The choices for the last tone.</param>
    /// <param name="firstLetters">The choices for the first tone's letter.</param>
    /// <param name="given">The letters of the first tones, where they are fixed.</param>
    /// <param name="survivor">Must copy the letters if it keeps them.</param>
    void Scan(int[] prefix, List<int> lasts, int[] firstLetters, int[] given, Action<int, int[]> survivor);
}

/// <summary>The filter for any screen but the paper's: a rule that it implies, mod q. With no such rule it rejects nothing.</summary>
internal sealed class ScreenFilter : ICaseFilter
{
    private readonly ulong stage;
    private readonly ulong classSize;
    private readonly RuleImage? image;
    private readonly Residues[] letters;

    public ScreenFilter(Plan plan, int stage, IScreen screen, IReadOnlyList<Cyclotomic> alphabet)
    {
        (this.stage, classSize) = ((ulong)stage, plan.N / (ulong)stage);
        RuleScreen? implied = screen.Traits.TestsMagnitudes
            ? FirstMagnitude(screen.ShiftsAtStage(plan, stage)[1])
            : screen.Traits.Rule;
        image = implied is null ? null : new RuleImage(implied, plan.N, alphabet);
        letters = [.. alphabet.Select(letter => image?.Of(letter) ?? default)];
    }

    public void Scan(int[] prefix, List<int> lasts, int[] firstLetters, int[] given, Action<int, int[]> survivor)
    {
        ulong[] tones = [.. prefix.Select(j => (ulong)j * stage), 0];
        (int[] word, Residues[] coefficients) = (new int[tones.Length], new Residues[tones.Length]);
        void Extend(int tone)
        {
            foreach (int letter in tone < given.Length ? [given[tone]] : tone == 0 ? firstLetters : Enumerable.Range(0, letters.Length))
            {
                (word[tone], coefficients[tone]) = (letter, letters[letter]);
                if (tone < prefix.Length)
                {
                    Extend(tone + 1);
                    continue;
                }

                for (int i = 0; i < lasts.Count; i++)
                {
                    // A label of class 0 is an M-th root of unity.
                    tones[^1] = (ulong)lasts[i] * stage;
                    if (image?.MayEmit(tones, coefficients, classSize, image.Field.One) != false)
                    {
                        survivor(i, word);
                    }
                }
            }
        }

        Extend(0);
    }

    private static RuleScreen FirstMagnitude(int shift) => new("magnitude", [0, shift], [$"abs(z{shift}) = abs(z0)"], $"z{shift}/z0");
}
