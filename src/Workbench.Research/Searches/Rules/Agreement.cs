namespace Workbench.Research;

/// <summary>
/// Looks for m tones that fool a screen by agreeing with a lone tone at only m of its shifts, which fixes their coefficients. The
/// screen may not notice the other shifts. Finding none proves nothing.
/// </summary>
internal sealed class Agreement(Target target)
{
    private const int MostShiftSets = 256, MostSubgroups = 16;

    // For each size: the supports of a subgroup, and the cases for the engine. A rule is tried mod q first, so it can take more.
    private const int SupportsOfARule = 300, SupportsOfAnother = 3, EngineCases = 400;

    /// <summary>A witness of at most that many tones, or null.</summary>
    public Witness? Find(int size) => Find(target.Labels.SelectMany(g => Supports(size).Select(steps => (g, Array.ConvertAll(steps, j => target.After(g, j))))));

    /// <summary>A witness on one of some supports, or null.</summary>
    public Witness? Find(IEnumerable<(ulong Label, ulong[] Tones)> supports)
    {
        IEnumerable<Witness?> tried =
            from support in supports
            from shifts in Combinations.Subsets(target.Shifts, support.Tones.Length).Take(MostShiftSets)
            where target.Image is not { } image || MayFool(image, support.Tones, shifts, support.Label)
            select Solve(support.Tones, shifts, support.Label);
        return tried.Take(EngineCases).FirstOrDefault(witness => witness is not null);
    }

    // Coincidences are likeliest in small subgroups, and among tones that lie evenly about the label.
    private IEnumerable<ulong[]> Supports(int size)
    {
        ulong m = target.ClassSize;
        int each = target.Image is null ? SupportsOfAnother : SupportsOfARule;
        foreach (ulong d in Primes.AllDivisors(m).Where(d => d > (ulong)size).Take(MostSubgroups))
        {
            ulong[] InClass(IEnumerable<ulong> members) => [.. members.Select(j => j * (m / d))];
            ulong[] first = [.. Enumerable.Range(1, (int)Math.Min(d - 1, 64)).Select(j => (ulong)j)];
            IEnumerable<ulong[]> plain = Combinations.Subsets(first, size).Take(each);
            IEnumerable<ulong[]> mirrored = Combinations.Subsets([.. first.Where(j => 2 * j < d)], size / 2).Take(size % 2 == 0 ? each : 0)
                .Select(half => (ulong[])[.. half, .. half.Select(j => d - j)]);
            foreach (ulong[] support in plain.Concat(mirrored))
            {
                target.Cancellation.ThrowIfCancellationRequested();
                yield return InClass(support);
            }
        }
    }

    private static bool MayFool(RuleImage image, ulong[] tones, int[] shifts, ulong g)
    {
        ulong[]? Coefficients(bool conjugated)
        {
            ulong[] Row(int shift) => [.. tones.Append(g).Select(f => image.Phasor(f, shift).Side(conjugated))];
            ulong[]? dependence = image.Field.Kernel(shifts.Select(Row), tones.Length + 1).FirstOrDefault();
            return dependence is null || dependence[^1] == 0 ? null : dependence[..^1];
        }

        return Coefficients(false) is { } values && Coefficients(true) is { } conjugates
            && image.MayEmit(tones, [.. values.Zip(conjugates, (a, b) => new Residues(a, b))], 1, image.Phasor(g, 1).Value);
    }

    private Witness? Solve(ulong[] tones, int[] shifts, ulong g)
    {
        Plan plan = target.Plan;
        Cyclotomic[] Row(int shift) => [.. tones.Append(g).Select(f => plan.Omega((BigInteger)shift * f - ((BigInteger)shift * g)))];
        return LinearAlgebra.NullSpace([.. shifts.Select(Row)]).FirstOrDefault(x => !x[^1].IsZero) is { } dependence
            ? target.Confirm(tones.Zip(dependence, (f, c) => new Tone(f, -c / dependence[^1])), g)
            : null;
    }
}
