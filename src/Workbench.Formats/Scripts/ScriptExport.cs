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
        Plan plan = witness.Plan;
        Tone[] all = [.. witness.Tones, .. witness.Claims.SelectMany(claim => claim.Estimate)];
        ulong order = all.Aggregate(plan.N, (lcm, tone) => Modular.Lcm(lcm, tone.Coefficient.Order));
        string[] data =
        [
            assign("N", $"{plan.N}"),
            assign("M", $"{order}"),
            assign("stages", List(plan.Primes)),
            assign("shifts", List(witness.Options.ShiftsFor(plan))),
            assign("pair", SignalFile.ScreenOf(witness) == Screen.Paper ? List([plan.Shifts.Bezout.A, plan.Shifts.Bezout.B]) : "[]"),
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

    private static string Tones(IEnumerable<Tone> tones, ulong order)
    {
        string Written(Tone tone)
        {
            ulong step = order / tone.Coefficient.Order;
            string Sum(IEnumerable<RootTerm> terms) => List(terms.Select(term => $"[{term.Exponent * step}, {(Cyclotomic)term.Coefficient}]"));
            (IReadOnlyList<RootTerm> numerator, IReadOnlyList<RootTerm> divisor) = tone.Coefficient.ToTerms();
            return $"\n  [{tone.Frequency}, {Sum(numerator)}, {Sum(divisor)}]";
        }

        return $"[{string.Join(",", tones.Select(Written))}]";
    }

    private static string List<T>(IEnumerable<T> items) =>
        $"[{string.Join(", ", items.Select(item => FormattableString.Invariant($"{item}")))}]";
}
