using static System.FormattableString;

namespace Workbench.Research;

/// <summary>Raises the lower bound on a survivor's tones one size at a time, and keeps the evidence in words.</summary>
internal sealed class SurvivorBound(
    Plan plan, SurvivorEffort effort, IProgress<double>? progress, CancellationToken cancellation)
{
    /// <summary>A size that has been searched already, perhaps on other machines.</summary>
    public (SurvivorSearch Search, SurvivorTally Tally)? Done { get; init; }

    public SurvivorBracket Bracket(ulong label)
    {
        Witness? witness = Survivors.Construct(plan, label);
        int reached = Survivors.SizeToReach(plan, witness);
        SurvivorBracket known = ByIncidence(witness, reached);
        for (int size = known.AtLeast ?? reached; known.AtLeast == size && size < reached; size++)
        {
            known = Raise(known, size);
        }

        return known;
    }

    private static SurvivorBracket And(SurvivorBracket known, string more) =>
        known with { Evidence = $"{known.Evidence} {more}" };

    private static SurvivorBracket After(SurvivorBracket known, SurvivorSearch search, SurvivorTally tally)
    {
        string ways = $"{tally.Supports} {(tally.Supports == 1 ? "way" : "ways")}";
        string counts = $"Up to symmetry they can be placed in {ways}, and {Excluded(search, tally)}.";
        if (tally.Undecided == 0)
        {
            return And(known, $"Nor can {search.Size} tones make a survivor. {counts}") with { AtLeast = search.Size + 1 };
        }

        string left = $"Not excluded: {tally.FirstUndecided.Select(Wording.AsSet).AsList()}, for the label 0.";
        return And(known, $"Whether {search.Size} tones can make a survivor is open. {counts} {left}");
    }

    private static string Excluded(SurvivorSearch search, SurvivorTally tally)
    {
        (string Name, long Count)[] methods =
            [("the conic tests", tally.ByConics), ("resultants", tally.ByResultants), ("linear equations", tally.ByEquations)];
        (string Name, long Count)[] used = [.. methods.Where(method => method.Count > 0).DefaultIfEmpty(methods[^1])];
        IEnumerable<string> later = used[1..].Select(method => search.ByEveryMethod
            ? $", and {method.Name} independently {method.Count}"
            : $", and {method.Name} {method.Count} more");
        return $"{used[0].Name} exclude {used[0].Count}{string.Concat(later)}";
    }

    private SurvivorBracket ByIncidence(Witness? witness, int reached)
    {
        try
        {
            int? bound = SurvivorIncidence.LowerBound(plan, reached);
            string evidence = bound is null
                ? "Lower bound: not checked, for Z3 gave no answer."
                : $"Fewer than {bound} tones cannot fill the phantom's bin at every stage, as Z3 proves.";
            return new(witness, bound, evidence, CanExhaust: false);
        }
        catch (ProverMissingException missing)
        {
            return new(witness, null, $"Lower bound: not checked. {missing.Message}", CanExhaust: false);
        }
    }

    // Every smaller size is excluded.
    private SurvivorBracket Raise(SurvivorBracket known, int size)
    {
        if (Done?.Search.Size == size)
        {
            return After(known, Done.Value.Search, Done.Value.Tally);
        }

        string open = $"Whether {size} tones can make a survivor is open";
        if (plan.Primes.Count > SurvivorSearch.MostStages)
        {
            return And(known, $"{open}: the limit is {SurvivorSearch.MostStages} stages.") with { IsPastLimit = true };
        }

        var search = new SurvivorSearch(plan, effort == SurvivorEffort.CrossCheck, size);
        string many = Invariant($"{open}: they can be placed in about {search.RoughSpace:0.#e0} ways");
        if (search.RoughSpace > SurvivorSearch.Quick && search.RoughSpace > search.Limit)
        {
            return And(known, Invariant($"{many}, past the limit of {search.Limit:0e0}.")) with { IsPastLimit = true };
        }

        return search.RoughSpace > SurvivorSearch.Quick && effort == SurvivorEffort.Quick
            ? And(known, $"{many}.") with { CanExhaust = true }
            : After(known, search, search.Run(progress, cancellation));
    }
}
