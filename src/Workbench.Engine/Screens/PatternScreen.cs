namespace Workbench.Engine;

/// <summary>
/// Our screen at any shifts: a bin emits g only if z_σ = ω^(gσ)·z_0 at every one. A lone tone must pass, so no screen on
/// the same shifts is stricter.
/// </summary>
public sealed class PatternScreen : IScreen
{
    private const int MostShifts = 16;

    private readonly int[]? shifts;

    /// <summary>The screen at some shifts, or at the plan's own three.</summary>
    /// <exception cref="ArgumentException">The shifts are fewer than two, or do not ascend from 0.</exception>
    /// <exception cref="LimitExceededException">They are more than 16.</exception>
    public PatternScreen(IReadOnlyList<int>? shifts = null) => this.shifts = shifts is null ? null : Checked(shifts, "pattern");

    /// <inheritdoc/>
    public string Name => "pattern";

    ScreenTraits IScreen.Traits =>
        ScreenTraits.OfBuiltIn(Screen.Pattern) with { IsPattern = true, SavedShifts = shifts?.AsReadOnly() };

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The shifts cannot determine a label at the plan's length.</exception>
    public IReadOnlyList<int> Shifts(Plan plan)
    {
        int[] all = [.. shifts ?? plan.Shifts.All];
        ulong common = all.Aggregate(plan.N, (gcd, shift) => Modular.Gcd(gcd, (ulong)shift));
        return common == 1 || plan.Primes.Count == 0 ? all : throw new ArgumentException(
            $"the shifts {string.Join(',', all)} cannot determine a label: all are multiples of {common}, which divides N, "
            + $"so tones {plan.N / common} apart turn alike at every one");
    }

    /// <inheritdoc/>
    public BinTrace Judge(Bin bin)
    {
        if (!bin.HasEqualMagnitudes())
        {
            return bin.Reject(BinOutcome.UnequalMagnitudes);
        }

        var turns = new ulong[bin.Shifts.Count];
        for (int i = 1; i < turns.Length; i++)
        {
            ulong? turn = bin.Turn(0, i);
            if (turn is null)
            {
                return bin.Reject(BinOutcome.NoPattern);
            }

            turns[i] = turn.Value;
        }

        ulong n = bin.Plan.N, g = Label(bin.Shifts, turns, n);
        bool matches = turns.Index().All(at => at.Item == Modular.Multiply(g, (ulong)bin.Shifts[at.Index], n));
        return matches ? bin.Emit(g) : bin.Reject(BinOutcome.NoPattern);
    }

    internal static int[] Checked(IReadOnlyList<int> shifts, string screen)
    {
        if (shifts is not [0, _, ..] || shifts.Zip(shifts.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new ArgumentException($"a {screen} needs two or more shifts that ascend from 0, as 0,31,63,127 do");
        }

        return shifts.Count <= MostShifts ? [.. shifts] : throw new LimitExceededException(
            $"{shifts.Count} shifts are past the limit of {MostShifts} for a {screen}. Use fewer, or the consecutive screen.");
    }

    // Euclid's algorithm on the shifts and N reaches 1, and the same steps on the turns gσ reach g.
    private static ulong Label(IReadOnlyList<int> shifts, ulong[] turns, ulong n)
    {
        (ulong Shift, ulong Turn) known = (n, 0);
        for (int i = 1; i < turns.Length; i++)
        {
            for ((ulong Shift, ulong Turn) next = ((ulong)shifts[i], turns[i]); next.Shift != 0;)
            {
                ulong turn = Modular.Subtract(known.Turn, Modular.Multiply(known.Shift / next.Shift, next.Turn, n), n);
                (known, next) = (next, (known.Shift % next.Shift, turn));
            }
        }

        return known.Turn;
    }
}
