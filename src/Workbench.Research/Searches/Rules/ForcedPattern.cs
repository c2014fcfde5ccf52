namespace Workbench.Research;

/// <summary>
/// Finds the shifts at which a rule forces a lone tone's pattern. Tones that fool the rule impersonate a tone at those
/// shifts, so they are at least as many as that takes; proofs/findings.md has the argument.
/// </summary>
internal static class ForcedPattern
{
    /// <summary>
    /// The forced shifts, in one list for each shift that may have the first nonzero reading of a bin that passes. With
    /// no list, no bin passes.
    /// </summary>
    public static List<int[]> Cases(RuleScreen rule, CancellationToken cancellation)
    {
        int count = rule.ReadsAt.Count;
        var conditions = BinConditions.Of(rule);
        List<int[]> cases = [];
        for (int first = 0; first < count; first++)
        {
            // A rule is homogeneous, so that reading may be taken to be 1.
            var reading = ReadingPolynomial.Reading(count, first);
            BinConditions scaled = conditions.WithZero(reading - ReadingPolynomial.Of(count, 1));
            if (!scaled.AreContradictory(cancellation))
            {
                cases.Add(Forced(scaled, rule.ReadsAt, first, cancellation));
            }

            conditions = conditions.WithZero(reading);
        }

        return cases;
    }

    // A reading is forced to be t^σ if it is a contradiction that it differs. Each one that is may help to force
    // others.
    private static int[] Forced(
        BinConditions conditions, IReadOnlyList<int> shifts, int first, CancellationToken cancellation)
    {
        ReadingPolynomial Departure(int place) =>
            ReadingPolynomial.Reading(shifts.Count, place)
            - ReadingPolynomial.Of(shifts.Count, 1, shifts[place] - shifts[first]);

        SortedSet<int> forced = [first];
        for (int known = 0; known < forced.Count;)
        {
            known = forced.Count;
            foreach (int place in Enumerable.Range(first, shifts.Count - first).Except(forced).ToArray())
            {
                if (conditions.WithNonzero(Departure(place)).AreContradictory(cancellation))
                {
                    conditions = conditions.WithZero(Departure(place));
                    forced.Add(place);
                }
            }
        }

        return [.. forced.Select(place => shifts[place])];
    }
}
