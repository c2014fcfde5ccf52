namespace Workbench.Engine;

/// <summary>
/// Finishes what peeling has begun, in exact arithmetic. Prony's method on consecutive samples names the tones of the
/// residual, and <see cref="Amplitudes"/> gives their coefficients. Residues only propose, and the verifier decides.
/// </summary>
/// <remarks>A tone is held by its amplitude a, so that it adds a·ω^(fn) to the sample n as the source gives it.</remarks>
internal sealed class Escalation<T>(Session session, Sampler<T> sampler)
{
    private readonly Plan plan = session.Plan;
    private readonly IArithmetic<T> arithmetic = sampler.Source.Arithmetic;
    private readonly CancellationToken cancellation = session.Options.Cancellation;
    private readonly Func<ulong, Cyclotomic> sample =
        Amplitudes.Remembered(n => sampler.Source.Arithmetic.ToCyclotomic(sampler.ReadAndKeep(n)));

    public Proposal Complete(List<Candidate> peeled)
    {
        Dictionary<ulong, Cyclotomic> kept = AmplitudesOf(peeled);
        SortedSet<ulong> missed = [];
        KeyValuePair<ulong, Cyclotomic>[] estimate = [.. kept];

        // Each round drops a peeled tone that is wrong, or names a true one that was missed.
        while (!Residuals(estimate, plan.K + estimate.Length).All(value => value.IsZero))
        {
            // The residual's tones are among the signal's and the kept ones, and twice as many samples name them.
            Cyclotomic[] residuals = [.. Residuals(estimate, 2 * (plan.K + kept.Count))];
            ulong[] named = Prony.Tones(residuals, plan.N, Completion.MostTonesInABin, cancellation) ?? [];
            if (!DropsWrongTones(named, kept) && !AddsMissedTones(named, missed))
            {
                return ExactCompletion.FitsNoKTones(plan);
            }

            if (Amplitudes.Of(plan.N, [.. missed], time => Residual(kept, time), cancellation) is not { } solved)
            {
                string cause = $"a stuck bin holds more than the limit of {Completion.MostTonesInABin} tones";
                return Proposal.GiveUp(FallbackReason.Budget, cause);
            }

            estimate = [.. kept, .. solved];
        }

        if (missed.Count > 0)
        {
            // The samples themselves are the one bin of the view of size 1.
            session.Resolved.Add(new(Stage: 1, Residue: 0, [.. missed]));
        }

        return Proposal.Of(estimate.Select(AsCandidate));
    }

    private static bool DropsWrongTones(ulong[] named, Dictionary<ulong, Cyclotomic> kept)
    {
        ulong[] wrong = Array.FindAll(named, kept.ContainsKey);
        Array.ForEach(wrong, f => kept.Remove(f));
        return wrong.Length > 0;
    }

    // False if there is no new one, or they are more than the signal may have.
    private bool AddsMissedTones(ulong[] named, SortedSet<ulong> missed)
    {
        int before = missed.Count;
        missed.UnionWith(named);
        return missed.Count > before && missed.Count <= plan.K;
    }

    // More than k tones cannot all be right, and would only lengthen the window.
    private Dictionary<ulong, Cyclotomic> AmplitudesOf(List<Candidate> peeled)
    {
        Dictionary<ulong, Cyclotomic> sums = peeled
            .GroupBy(tone => tone.Frequency, (f, parts) => (f, Sum: Cyclotomic.Sum(parts.Select(AmplitudeOf))))
            .Where(tone => !tone.Sum.IsZero)
            .ToDictionary();
        return sums.Count <= plan.K ? sums : [];
    }

    private Cyclotomic AmplitudeOf(Candidate tone)
    {
        (T value, ulong size) = sampler.Source.Take(tone);
        return arithmetic.ToCyclotomic(value) / (BigInteger)size;
    }

    private Candidate AsCandidate(KeyValuePair<ulong, Cyclotomic> tone) =>
        new BinCandidate<T>(tone.Key, sampler.Source, arithmetic.From(tone.Value), size: 1);

    private IEnumerable<Cyclotomic> Residuals(KeyValuePair<ulong, Cyclotomic>[] estimate, int count) =>
        Enumerable.Range(0, count).Select(n => Residual(estimate, (ulong)n % plan.N));

    private Cyclotomic Residual(IEnumerable<KeyValuePair<ulong, Cyclotomic>> estimate, ulong time)
    {
        cancellation.ThrowIfCancellationRequested();
        return sample(time) - Amplitudes.Sample(plan.N, estimate, time);
    }
}
