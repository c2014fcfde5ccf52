using System.Collections.Concurrent;

namespace Workbench.Research;

/// <summary>Puts many supports of one pattern to the <see cref="ConicTest"/> that fits it, side by side.</summary>
internal sealed class ConicLanes
{
    private const int LargestTable = 1 << 20;

    private readonly WordField field;
    private readonly Dictionary<ConicTest, Lazy<LaneProgram>> programs;
    private readonly ConcurrentDictionary<int, ConicFit?> fits = [];

    // For each stage and residue, the turn over Δ1 and the turn over Δ2.
    private readonly (ulong First, ulong Second)[][] turns;

    public ConicLanes(Plan plan, PrimeField? prime = null)
    {
        prime ??= FieldOf(plan);
        field = new WordField(prime);
        programs = ConicTest.All.ToDictionary(test => test, test => new Lazy<LaneProgram>(() => test.Compile((ulong)prime.Q)));
        turns = [.. plan.Primes.Select(p => TurnsAt(p, plan.Shifts))];
    }

    /// <summary>The label 0 must mean z0·z2 = z1², and the field and its tables must not be too large.</summary>
    public static bool Applies(SurvivorSupports supports) =>
        supports.Tones == ConicTest.Tones
        && supports.Plan.Shifts.Bezout is (-1, 1) or (1, -1)
        && supports.Plan.Primes.All(p => p < LargestTable)
        && FieldOf(supports.Plan).Q < LaneProgram.Bound;

    /// <summary>For each of some consecutive placings: true is a proof, and false is "cannot tell".</summary>
    public bool[] Excludes(SupportPattern pattern, long first, int count)
    {
        var excluded = new bool[count];
        int[] bins = pattern.Bins;
        if (fits.GetOrAdd(bins.Sum(bin => 1 << bin), _ => ConicTest.FirstFit(bins)) is { } fit)
        {
            programs[fit.Test].Value.Test(Inputs(pattern, fit.Numbers, first, count), excluded);
        }

        return excluded;
    }

    private static PrimeField FieldOf(Plan plan) => new(plan.N, 1L << 40);

    private (ulong, ulong)[] TurnsAt(int p, Shifts shifts)
    {
        ulong[] roots = field.Roots(p);
        ulong Turn(long residue, int gap) => roots[residue * gap % p];
        return [.. Enumerable.Range(0, p).Select(r => (Turn(r, shifts.Middle), Turn(r, shifts.Last - shifts.Middle)))];
    }

    // A tone's turn is the product of its turns at the stages. A plain residue times a word is a plain residue.
    private ulong[] Inputs(SupportPattern pattern, int[] numbers, long first, int count)
    {
        var inputs = new ulong[2 * ConicTest.Tones * count];
        Array.Fill(inputs, 1UL);
        int[] residues = pattern.ResiduesAt(first);
        for (int i = 0; i < count; i++, pattern.Advance(residues))
        {
            for (int s = 0; s < residues.Length; s++)
            {
                (int tone, int stage, _) = pattern.Slots[s];
                int at = (2 * (numbers[tone] - 1) * count) + i;
                inputs[at] = field.Multiply(inputs[at], turns[stage][residues[s]].First);
                inputs[at + count] = field.Multiply(inputs[at + count], turns[stage][residues[s]].Second);
            }
        }

        return inputs;
    }
}
