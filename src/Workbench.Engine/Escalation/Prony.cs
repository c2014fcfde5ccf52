namespace Workbench.Engine;

/// <summary>
/// The paper's optional escalation (Lemma B.12): the rank of a bin's Hankel matrix at the
/// consecutive shifts 0, …, 2k − 1 is its number of tones.
/// </summary>
/// <remarks>
/// The rank is bounded from both sides. The shortest recurrence of the bin's images in a prime field has length m,
/// so the rank is at least m. Its roots suggest m frequencies, and if the filter ∏(shift − ω^f) takes the exact bin
/// to zero, the bin holds no others. If not, the next field that shows what is left names more.
/// </remarks>
public static class Prony
{
    private const long FieldsAbove = 1L << 40;

    /// <summary>The frequencies in each of the given bins of a stage, ascending. This reads 2kp samples.</summary>
    /// <exception cref="ArgumentException">The prime is not one of the plan's, a residue is not below it, or the signal does not fit the plan.</exception>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<IReadOnlyList<ulong>> Resolve(Plan plan, Signal signal, int prime, IReadOnlyList<int> residues)
    {
        if (residues.Any(r => r < 0 || r >= prime))
        {
            throw new ArgumentException($"a bin of the stage {prime} is from 0 to {prime - 1}");
        }

        return InView(plan, signal, plan.RequireStage(prime), residues);
    }

    /// <summary>The tones of every bin that failed the screen in a run.</summary>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<ResolvedBin> ResolveFailures(RunTrace trace, Signal signal)
    {
        ArgumentNullException.ThrowIfNull(trace);
        Require.SameLength(signal, trace.Plan);
        return
        [
            .. from stage in trace.Stages
               let failing = stage.Bins.Where(bin => bin.Label is null).Select(bin => bin.Residue).ToArray()
               where failing.Length > 0
               from found in failing.Zip(InView(trace.Plan, signal, stage.Prime, failing))
               select new ResolvedBin(stage.Prime, found.First, found.Second),
        ];
    }

    /// <summary>The tones of consecutive samples, of which there must be two for each tone.</summary>
    /// <param name="samples">The samples.</param>
    /// <param name="n">The length N.</param>
    /// <param name="mostProved">
    /// Up to so many tones, an exact filter proves that there is no other. Its sums double in length with each tone, so
    /// past that they are only what two fields show.
    /// </param>
    /// <param name="cancellation">Interrupts the work.</param>
    /// <returns>The tones, ascending; null if the samples are no sum of so few.</returns>
    internal static ulong[]? Tones(
        IReadOnlyList<Cyclotomic> samples, ulong n, int mostProved, CancellationToken cancellation)
    {
        var common = new CommonDenominator(n, samples);
        Cyclotomic[] z = [.. samples.Select(common.Clear)], rest = z;
        var field = new PrimeField(common.Order, FieldsAbove);
        SortedSet<ulong> tones = [];
        while (!rest.All(value => value.IsZero))
        {
            field = FirstToShow(rest, field, cancellation);
            ulong[] more = [.. (field.Frequencies(z, n, cancellation) ?? []).Except(tones)];
            if (more.Length == 0)
            {
                return null;
            }

            tones.UnionWith(more);
            if (tones.Count > mostProved)
            {
                bool showsMore = ShowsOthers(field.Next, z, [.. tones.Select(f => Cyclotomic.E(n, f))]);
                tones.UnionWith(showsMore ? field.Next.Frequencies(z, n, cancellation) ?? [] : []);
                break;
            }

            rest = more.Aggregate(rest, (left, f) => Without(Cyclotomic.E(n, f), left, cancellation));
        }

        return [.. tones];
    }

    /// <summary>
    /// The filter z[s + 1] − u·z[s], which takes out whatever turns by u at each step, and nothing else.
    /// </summary>
    internal static Cyclotomic[] Without(Cyclotomic turn, Cyclotomic[] z, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return [.. z.Zip(z.Skip(1), (now, next) => next - (turn * now))];
    }

    // The same filter on images, where nothing grows. It costs far less than finding the roots again.
    private static bool ShowsOthers(PrimeField field, Cyclotomic[] z, Cyclotomic[] turns)
    {
        BigInteger Image(Cyclotomic value) => field.Image(value)!.Value;
        BigInteger[] rest = Array.ConvertAll(z, Image);
        foreach (BigInteger turn in turns.Select(Image))
        {
            rest = [.. rest.Zip(rest.Skip(1), (now, next) => (next - (turn * now)) % field.Q)];
        }

        return Array.Exists(rest, image => !image.IsZero);
    }

    // A field hides the tones whose coefficients it takes to zero, but only finitely many hide a nonzero number.
    private static PrimeField FirstToShow(Cyclotomic[] values, PrimeField field, CancellationToken cancellation)
    {
        while (values.All(value => field.Image(value) == 0))
        {
            cancellation.ThrowIfCancellationRequested();
            field = field.Next;
        }

        return field;
    }

    private static IReadOnlyList<IReadOnlyList<ulong>> InView(Plan plan, Signal signal, int size, IReadOnlyList<int> residues)
    {
        View view = SparseFft.Open(plan, signal, new RunOptions { CustomScreen = new HankelShifts() }).Read(size);
        return [.. residues.Select(r => view.BinOf((ulong)r) is { } bin ? Resolve(plan, bin.Observations) : [])];
    }

    private static ulong[] Resolve(Plan plan, IReadOnlyList<Cyclotomic> observations)
    {
        ulong[]? tones = Tones(observations, plan.N, mostProved: plan.K, default);
        return tones?.Length <= plan.K ? tones : throw new LimitExceededException(
            $"a bin fits no recurrence of at most k = {plan.K} tones, so its count is unknown. Raise k.");
    }

    // Only its shifts are used.
    private sealed class HankelShifts : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [.. Enumerable.Range(0, 2 * plan.K)];

        public BinTrace Judge(Bin bin) => bin.Reject();
    }
}
