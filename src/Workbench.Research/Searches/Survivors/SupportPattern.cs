namespace Workbench.Research;

/// <summary>A tone that is outside the label's bin at a stage. Its residue there runs from 1 to the largest.</summary>
internal readonly record struct Slot(int Tone, int Stage, int Largest);

/// <summary>
/// Which tones are outside the label's bin at which stages. A placing gives each of them its residues there, and so is
/// a support unless two tones get the same. The placings are numbered like the readings of an odometer.
/// </summary>
internal sealed class SupportPattern
{
    private readonly Plan plan;
    private readonly int[] masks;

    // For each two tones that are outside at the same stages, their slots, side by side.
    private readonly (int, int)[][] twins;

    /// <summary>Each tone has the bit mask of the stages at which it is outside.</summary>
    public SupportPattern(Plan plan, int[] masks)
    {
        (this.plan, this.masks) = (plan, masks);
        Slots = [.. Enumerable.Range(0, plan.Primes.Count).SelectMany(SlotsAt)];
        Placings = Slots.Aggregate(1.0, (count, slot) => count * slot.Largest);
        twins = [.. Twins()];
    }

    public Slot[] Slots { get; }

    public double Placings { get; }

    /// <summary>The placings that repeat no tone. A tone must avoid the residues of its earlier twins.</summary>
    public long Supports => Tones.Aggregate(1L, (count, tone) => count * Math.Max(Choices(tone) - EarlierTwins(tone), 0));

    /// <summary>The distinct bins of the label, each as the bit mask of its tones.</summary>
    public int[] Bins => [.. Enumerable.Range(0, plan.Primes.Count).Select(BinAt).Distinct()];

    private IEnumerable<int> Tones => Enumerable.Range(0, masks.Length);

    /// <summary>The residue in each slot, for the placing of a given number.</summary>
    public int[] ResiduesAt(long placing)
    {
        var residues = new int[Slots.Length];
        for (int s = Slots.Length - 1; s >= 0; s--)
        {
            (placing, long digit) = Math.DivRem(placing, Slots[s].Largest);
            residues[s] = 1 + (int)digit;
        }

        return residues;
    }

    /// <summary>Goes on to the next placing.</summary>
    public void Advance(int[] residues)
    {
        for (int s = Slots.Length - 1; s >= 0 && ++residues[s] > Slots[s].Largest; s--)
        {
            residues[s] = 1;
        }
    }

    public bool RepeatsATone(int[] residues)
    {
        foreach ((int, int)[] pair in twins)
        {
            if (Agree(pair, residues))
            {
                return true;
            }
        }

        return false;
    }

    public ulong[] Frequencies(int[] residues)
    {
        var frequencies = new ulong[masks.Length];
        foreach (((int tone, int stage, _), int residue) in Slots.Zip(residues))
        {
            ulong part = plan.N / (ulong)plan.Primes[stage] * (ulong)residue;
            frequencies[tone] = Modular.Add(frequencies[tone], part, plan.N);
        }

        return frequencies;
    }

    private static bool Agree((int, int)[] slots, int[] residues)
    {
        foreach ((int one, int other) in slots)
        {
            if (residues[one] != residues[other])
            {
                return false;
            }
        }

        return true;
    }

    private bool IsOutside(int tone, int stage) => ((masks[tone] >> stage) & 1) != 0;

    private long Choices(int tone) =>
        Slots.Where(slot => slot.Tone == tone).Aggregate(1L, (count, slot) => count * slot.Largest);

    private int EarlierTwins(int tone) => masks[..tone].Count(mask => mask == masks[tone]);

    private int BinAt(int stage) => Tones.Sum(tone => IsOutside(tone, stage) ? 0 : 1 << tone);

    // A Galois map takes the first nonzero residue at a stage to 1, and leaves the others free.
    private IEnumerable<Slot> SlotsAt(int stage) => Tones
        .Where(tone => IsOutside(tone, stage))
        .Select((tone, place) => new Slot(tone, stage, place == 0 ? 1 : plan.Primes[stage] - 1));

    private IEnumerable<(int, int)[]> Twins()
    {
        IEnumerable<int> SlotsOf(int tone) => Enumerable.Range(0, Slots.Length).Where(s => Slots[s].Tone == tone);
        return
            from one in Tones
            from other in Tones
            where one < other && masks[one] == masks[other]
            select SlotsOf(one).Zip(SlotsOf(other)).ToArray();
    }
}
