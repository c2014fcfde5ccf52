namespace Workbench.Cli;

/// <summary>
/// Writes a witness as a GAP or PARI/GP script that recomputes its claims. Only numbers and this tool's own sentences
/// go into it, so nothing in a witness file can become code.
/// </summary>
internal static class ScriptExport
{
    public static readonly string[] Systems = ["gap", "gp"];

    public static string Write(Witness witness, string system)
    {
        Plan plan = witness.Plan;
        Tone[] all = [.. witness.Tones, .. witness.Claims.SelectMany(claim => claim.Estimate)];
        ulong order = all.Aggregate(plan.N, (lcm, tone) => Modular.Lcm(lcm, tone.Coefficient.Order));
        static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items)}]";
        string Sum(RootSum sum, Cyclotomic of, BigInteger denominator) =>
            List(sum.Wide.Select(term => List([$"{term.Exponent * (order / of.Order)}", Printer.Rational(term.Coefficient, denominator)])));
        string Tones(IEnumerable<Tone> tones) => "[" + string.Join(",", tones.Select(tone =>
            $"\n  [{tone.Frequency}, {Sum(tone.Coefficient.Numerator, tone.Coefficient, tone.Coefficient.Denominator)}, {Sum(tone.Coefficient.Divisor, tone.Coefficient, 1)}]")) + "]";
        string Call(WitnessClaim c) => c.Kind switch
        {
            ClaimKind.Survivor => $"Survivor({c.Label})",
            ClaimKind.UnequalMagnitudes => $"UnequalMagnitudes({c.Stage}, {c.Residue})",
            ClaimKind.WrongClass => $"WrongClass({c.Stage}, {c.Residue}, {c.Label})",
            ClaimKind.Tuples => $"TupleCount({c.Count})",
            ClaimKind.FalsePass => $"FalsePass({c.Window}, {Tones(c.Estimate)})",
            _ => $"{c.Kind}({c.Stage}, {c.Label})",
        };
        (string Name, string Value)[] data =
        [
            ("N", $"{plan.N}"), ("M", $"{order}"), ("stages", List(plan.Primes)), ("shifts", List(plan.Shifts.All)),
            ("pair", List([plan.Shifts.Bezout.A, plan.Shifts.Bezout.B])), ("tones", Tones(witness.Tones)),
        ];
        bool gap = system == "gap";
        return Assets.Text(gap ? "check.g" : "check.gp")
            .Replace("@DATA@", string.Join('\n', data.Select(d => gap ? $"{d.Name} := {d.Value};;" : $"{{{d.Name} = {d.Value};}}")), StringComparison.Ordinal)
            .Replace("@CLAIMS@", string.Join(",\n", witness.Claims.Select(c => $"  [\"{c.ToString().Replace('{', '(').Replace('}', ')')}\", {Call(c)}]")), StringComparison.Ordinal);
    }
}
