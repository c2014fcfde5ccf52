namespace Workbench.Engine;

/// <summary>
/// Finishes what peeling has begun, in exact arithmetic. Prony's method on consecutive samples names the tones of the residual, and
/// a Vandermonde system in each bin of a view gives their coefficients. Residues only propose, and the verifier decides.
/// </summary>
/// <remarks>A tone is held by its amplitude a, so that it adds a·ω^(fn) to the sample n as the source gives it.</remarks>
internal sealed class Escalation<T>(Session session, Sampler<T> sampler)
{
    // Tones whose differences have so small an order keep every sum short, however many they are.
    private const ulong SmallOrder = 256;

    private readonly Plan plan = session.Plan;
    private readonly IArithmetic<T> arithmetic = sampler.Source.Arithmetic;
    private readonly List<Cyclotomic> samples = [];

    public Proposal Complete(List<Candidate> peeled)
    {
        Dictionary<ulong, Cyclotomic> kept = Amplitudes(peeled), solved = [];
        SortedSet<ulong> missing = [];

        // Each round drops a peeled tone that is wrong, or names a true one that is missing.
        while (true)
        {
            KeyValuePair<ulong, Cyclotomic>[] estimate = [.. kept, .. solved];
            if (Residual(estimate, plan.K + estimate.Length).All(value => value.IsZero))
            {
                return Proposal.Of(estimate.Select(tone => new BinCandidate<T>(tone.Key, sampler.Source, arithmetic.From(tone.Value), 1)));
            }

            // The residual's tones are among the signal's and the kept ones, and twice as many samples name them.
            ulong[] named = Prony.SomeTones([.. Residual(estimate, 2 * (plan.K + kept.Count))], plan.N, session.Options.Cancellation) ?? [];
            ulong[] wrong = Array.FindAll(named, kept.ContainsKey);
            Array.ForEach(wrong, f => kept.Remove(f));
            if (wrong.Length == 0 && (missing.IsSupersetOf(named) || missing.Union(named).Count() > plan.K))
            {
                return ExactCompletion.FitsNoKTones(plan);
            }

            missing.UnionWith(wrong.Length == 0 ? named : []);
            if (BestView(missing) is not { } size)
            {
                return Proposal.GiveUp(
                    FallbackReason.Budget, $"a stuck bin holds more than the limit of {Completion.MostTonesInABin} tones");
            }

            solved = Solve(size, missing, kept);
        }
    }

    // More than k tones cannot all be right, and would only lengthen the window.
    private Dictionary<ulong, Cyclotomic> Amplitudes(List<Candidate> peeled)
    {
        Cyclotomic Amplitude(Candidate tone) =>
            sampler.Source.Take(tone) is var (value, size) ? arithmetic.ToCyclotomic(value) / (BigInteger)size : 0;
        Dictionary<ulong, Cyclotomic> sums = peeled
            .GroupBy(tone => tone.Frequency, (f, parts) => (f, Sum: Cyclotomic.Sum(parts.Select(Amplitude))))
            .Where(tone => !tone.Sum.IsZero)
            .ToDictionary();
        return sums.Count <= plan.K ? sums : [];
    }

    private Cyclotomic Sum(IEnumerable<KeyValuePair<ulong, Cyclotomic>> tones, int n) =>
        Cyclotomic.Sum(tones.Select(tone => tone.Value * plan.Omega(Modular.Multiply(tone.Key, (ulong)n, plan.N))));

    private IEnumerable<Cyclotomic> Residual(KeyValuePair<ulong, Cyclotomic>[] estimate, int count)
    {
        for (int n = 0; n < count; n++)
        {
            session.Options.Cancellation.ThrowIfCancellationRequested();
            if (n == samples.Count)
            {
                samples.Add(arithmetic.ToCyclotomic(sampler.ReadAndKeep((ulong)n % plan.N)));
            }

            yield return samples[n] - Sum(estimate, n);
        }
    }

    // A larger view reads more samples, and a fuller bin has longer sums.
    private int? BestView(SortedSet<ulong> tones)
    {
        double Work(ulong[] bin)
        {
            ulong order = plan.N / bin.Aggregate(plan.N, (gcd, f) => Modular.Gcd(gcd, f - bin[0]));
            return bin.Length <= Completion.MostTonesInABin || order <= SmallOrder
                ? bin.Length * bin.Length * Math.Min(Math.Pow(2, bin.Length), order)
                : double.PositiveInfinity;
        }

        double Cost(int size)
        {
            ulong[][] bins = Bins(tones, size);
            return ((double)size * plan.K * bins.Select(bin => bin.Length).DefaultIfEmpty().Max()) + bins.Sum(Work);
        }

        return ViewSizes.ForExact(plan).Affordable.MinBy(Cost) is var best && double.IsFinite(Cost(best)) ? best : null;
    }

    private static ulong[][] Bins(SortedSet<ulong> tones, int size) => [.. tones.GroupBy(f => f % (ulong)size, (_, bin) => bin.ToArray())];

    private Dictionary<ulong, Cyclotomic> Solve(int size, SortedSet<ulong> missing, Dictionary<ulong, Cyclotomic> kept)
    {
        ulong[][] bins = Bins(missing, size);
        var decimation = new Decimation<T>(arithmetic, sampler.ReadAndKeep, sampler.Source.Zero);
        Dictionary<ulong, T>[] view =
        [
            .. from shift in Enumerable.Range(0, bins.Select(bin => bin.Length).DefaultIfEmpty().Max())
               select decimation.Transform((ulong)shift, (ulong)size).ToDictionary(entry => entry.Frequency, entry => entry.Value),
        ];
        Dictionary<ulong, Cyclotomic> solved = [];
        session.Resolved.Clear();
        foreach (ulong[] bin in bins)
        {
            ulong residue = bin[0] % (ulong)size;
            Cyclotomic Reading(int shift) =>
                (arithmetic.ToCyclotomic(view[shift].GetValueOrDefault(residue, sampler.Source.Zero)) / size)
                - Sum(kept.Where(tone => tone.Key % (ulong)size == residue), shift);
            Cyclotomic[] amplitudes = Vandermonde.Solve(plan.N, bin, [.. Enumerable.Range(0, bin.Length).Select(Reading)], session.Options.Cancellation);
            foreach ((ulong f, Cyclotomic amplitude) in bin.Zip(amplitudes))
            {
                solved[f] = amplitude;
            }

            session.Resolved.Add(new(size, (int)residue, bin));
        }

        return solved;
    }
}
