namespace Workbench.Formats;

/// <summary>
/// Writes a witness as a stand-alone script that recomputes its claims, and whose last line is true or false. Only
/// numbers and this library's own sentences go into it, so nothing in a witness file can become code.
/// </summary>
public static class ScriptExport
{
    /// <summary>A script for GAP.</summary>
    public static string ToGap(Witness witness) => Fill("check.g", witness, (name, value) => $"{name} := {value};;");

    /// <summary>A script for PARI/GP.</summary>
    public static string ToPari(Witness witness) => Fill("check.gp", witness, (name, value) => $"{{{name} = {value};}}");

    private static string Fill(string template, Witness witness, Func<string, string, string> assign)
    {
        IScreen screen = witness.ScreenForExport();
        Plan plan = witness.Plan;
        Tone[] all = [.. witness.Tones, .. witness.Claims.SelectMany(claim => claim.Estimate)];
        RuleScreen? rule = screen.Traits.Rule;
        ulong order = all.Select(tone => tone.Coefficient.Order)
            .Aggregate(Modular.Lcm(plan.N, screen.Traits.OrderOfConstants), Modular.Lcm);
        string[] data =
        [
            assign("N", $"{plan.N}"),
            assign("M", $"{order}"),
            assign("stages", List(plan.Primes)),
            assign("shifts", List(screen.Shifts(plan))),
            assign("pair", screen.Traits.IsPapers ? List([plan.Shifts.Bezout.A, plan.Shifts.Bezout.B]) : "[]"),
            assign("conditions", List((rule?.Conditions ?? []).Select(written => Condition(written.Algebraic!, order)))),
            assign("label", rule is null ? "[]" : Tree(rule.AlgebraicLabel!, order)),
            assign("tones", Tones(witness.Tones, order)),
        ];

        // PARI/GP would take a brace for the end of a block, even in a string.
        string Row(WitnessClaim claim) => $"  [\"{claim.ToString().Replace('{', '(').Replace('}', ')')}\", {Call(claim, order)}]";
        using var reader = new StreamReader(typeof(ScriptExport).Assembly.GetManifestResourceStream(template)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n")
            .Replace("@DATA@", string.Join('\n', data), StringComparison.Ordinal)
            .Replace("@CLAIMS@", string.Join(",\n", witness.Claims.Select(Row)), StringComparison.Ordinal);
    }

    private static string Call(WitnessClaim claim, ulong order) => claim.Kind switch
    {
        ClaimKind.Survivor => $"Survivor({claim.Label})",
        ClaimKind.UnequalMagnitudes => $"UnequalMagnitudes({claim.Stage}, {claim.Residue})",
        ClaimKind.WrongClass => $"WrongClass({claim.Stage}, {claim.Residue}, {claim.Label})",
        ClaimKind.Tuples => $"TupleCount({claim.Count})",
        ClaimKind.FalsePass => $"FalsePass({claim.Window}, {Tones(claim.Estimate, order)})",
        _ => $"{claim.Kind}({claim.Stage}, {claim.Label})",
    };

    private static string Condition(RuleCondition both, ulong order) =>
        $"\n  [\"{(both.IsEquation ? "=" : "!=")}\", {Tree(both.Left, order)}, {Tree(both.Right, order)}]";

    private static string Tree(Formula formula, ulong order) => formula.Write(
        constant: value => $"[\"number\", {Fraction(value, order)}]",
        reading: shift => $"[\"z\", {shift}]",
        conjugate: x => $"[\"conj\", {x}]",
        power: (x, exponent) => $"[\"^\", {x}, {exponent}]",
        binary: (x, sign, y) => $"[\"{sign}\", {x}, {y}]");

    private static string Tones(IEnumerable<Tone> tones, ulong order) =>
        $"[{string.Join(",", tones.Select(tone => $"\n  [{tone.Frequency}, {Fraction(tone.Coefficient, order)}]"))}]";

    private static string Fraction(Cyclotomic value, ulong order)
    {
        ulong step = order / value.Order;
        string Sum(IEnumerable<RootTerm> terms) => List(terms.Select(term => $"[{term.Exponent * step}, {(Cyclotomic)term.Coefficient}]"));
        (IReadOnlyList<RootTerm> numerator, IReadOnlyList<RootTerm> divisor) = value.ToTerms();
        return $"{Sum(numerator)}, {Sum(divisor)}";
    }

    private static string List<T>(IEnumerable<T> items) =>
        $"[{string.Join(", ", items.Select(item => FormattableString.Invariant($"{item}")))}]";
}
