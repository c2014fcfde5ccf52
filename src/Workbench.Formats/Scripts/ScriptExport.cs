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
        if (witness.Options.ToScreen() is LadderScreen)
        {
            throw new ArgumentException("the ladder's shifts depend on the stage; to export it, give them as a pattern");
        }

        Plan plan = witness.Plan;
        Tone[] all = [.. witness.Tones, .. witness.Claims.SelectMany(claim => claim.Estimate)];
        RuleScreen? rule = RuleFile.RuleOf(witness.Options)?.RequireAlgebraic();
        ulong order = all.Aggregate(Modular.Lcm(plan.N, rule?.Order ?? 1), (lcm, tone) => Modular.Lcm(lcm, tone.Coefficient.Order));
        string[] data =
        [
            assign("N", $"{plan.N}"),
            assign("M", $"{order}"),
            assign("stages", List(plan.Primes)),
            assign("shifts", List(witness.Options.ShiftsFor(plan))),
            assign("pair", rule is null && witness.Options.Screen == Screen.Paper ? List([plan.Shifts.Bezout.A, plan.Shifts.Bezout.B]) : "[]"),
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

    private static string Tree(Formula formula, ulong order)
    {
        string operands = string.Join(", ", formula.Operands.Select(operand => Tree(operand, order)));
        return formula.Operation switch
        {
            Operation.Constant => $"[\"number\", {Fraction(formula.Value, order)}]",
            Operation.Reading => $"[\"z\", {formula.Number}]",
            Operation.Conjugate => $"[\"conj\", {operands}]",
            Operation.Power => FormattableString.Invariant($"[\"^\", {operands}, {formula.Number}]"),
            Operation.Add => $"[\"+\", {operands}]",
            Operation.Subtract => $"[\"-\", {operands}]",
            Operation.Multiply => $"[\"*\", {operands}]",
            _ => $"[\"/\", {operands}]",
        };
    }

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
