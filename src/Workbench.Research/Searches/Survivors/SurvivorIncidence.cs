using System.Text;

namespace Workbench.Research;

/// <summary>The first lower bound on a survivor's tones: Z3's, from which tones can share the label's bin.</summary>
internal static class SurvivorIncidence
{
    /// <summary>The least number of tones that Z3 does not exclude, up to <paramref name="most"/>; null if it cannot tell.</summary>
    public static int? LowerBound(Plan plan, int most)
    {
        for (int tones = 2; tones < most; tones++)
        {
            switch (Solver.Solve(new SmtScript(Incidence(plan, tones)), Obligation.DefaultTimeout).Answer)
            {
                case Answer.Sat: return tones;
                case Answer.Unknown: return null;
            }
        }

        return most;
    }

    /// <summary>
    /// Necessary conditions on which tones share the label's bin at which stage. No tone does at every stage, for it
    /// would be the label. Each stage needs three, or a pair that differs only at primes of one gap between shifts.
    /// </summary>
    private static string Incidence(Plan plan, int tones)
    {
        int[] all = [.. Enumerable.Range(0, tones)];
        static string In(int tone, int p) => $"in_{tone}_{p}";
        static string Join(string op, string unit, IEnumerable<string> parts) => $"({op} {unit} {string.Join(' ', parts)})";
        var script = new StringBuilder();
        foreach (int t in all)
        {
            script.AppendJoin("", plan.Primes.Select(p => $"(declare-const {In(t, p)} Bool)"));
            script.Append("(assert (not ").Append(Join("and", "true", plan.Primes.Select(p => In(t, p)))).Append("))\n");
        }

        foreach (int p in plan.Primes)
        {
            IEnumerable<string> triples = Combinations.Subsets(all, 3).Select(triple => Join("and", "true", triple.Select(t => In(t, p))));
            IEnumerable<string> pairs =
                from pair in Combinations.Subsets(all, 2)
                from gap in Phantoms.Gaps(plan.Shifts)
                let agree = plan.Primes.Where(q => gap % q != 0).Select(q => $"(= {In(pair[0], q)} {In(pair[1], q)})")
                let differ = plan.Primes.Where(q => gap % q == 0).Select(q => $"(not (and {In(pair[0], q)} {In(pair[1], q)}))")
                select Join("and", $"{In(pair[0], p)} {In(pair[1], p)}", agree.Append(Join("or", "false", differ)));
            script.Append("(assert ").Append(Join("or", "false", triples.Concat(pairs))).Append(")\n");
        }

        return script.Append("(check-sat)\n").ToString();
    }
}
