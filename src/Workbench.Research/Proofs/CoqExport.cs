using System.Globalization;
using System.Text.RegularExpressions;
using static Workbench.Research.CoqSyntax;

namespace Workbench.Research;

/// <summary>
/// Writes a witness as theorems in the words of Statements.v, which Coq proves by computation. The writer is not trusted:
/// a false claim gives a file that Coq rejects. No text of the witness's own goes into it.
/// </summary>
public static partial class CoqExport
{
    private const string FileName = "Witnesses.v";

    // Coq counts up to a prime or a window in unary.
    private const ulong LargestCount = 100_000;

    /// <summary>A Coq file with one theorem for each claim.</summary>
    /// <exception cref="ArgumentException">The witness's screen is written in C#.</exception>
    /// <exception cref="LimitExceededException">Coq's checker cannot take the witness.</exception>
    public static string Of(Witness witness)
    {
        ArgumentNullException.ThrowIfNull(witness);
        const string heading = """
            (** A witness for the sparse FFT of Flouro and Chadwick. Statements.v defines every word that
                the theorems use; E(n) is exp(2πi/n), and a tone is a frequency f with its X[f]. *)

            """;
        return heading + Imports + Definition(witness) + string.Concat(witness.Claims.Select((claim, i) => Theorem(witness, claim, i + 1)));
    }

    /// <summary>Has Coq check every claim of some witnesses, with the library compiled once.</summary>
    /// <returns>
    /// For each witness, a result for each claim. <see cref="FormalStatus.Fails"/> means that Coq's checker does not accept
    /// the claim. The checker is proved sound only, so that is no proof that the claim is false.
    /// </returns>
    /// <exception cref="ProverMissingException">There is no Coq.</exception>
    /// <exception cref="ArgumentException">A witness's screen is written in C#.</exception>
    public static IReadOnlyList<IReadOnlyList<FormalResult>> Check(IReadOnlyList<Witness> witnesses, TimeSpan timeout)
    {
        ArgumentNullException.ThrowIfNull(witnesses);
        Part[][] parts = [.. witnesses.Select((witness, w) => witness.Claims.Select((claim, c) => new Part(witness, claim, $"W{w}C{c}")).ToArray())];

        // Coq stops at the first claim that it rejects, so that one is set aside and the others go again.
        while (parts.SelectMany(part => part).Where(part => part.Result is null).ToArray() is [_, ..] open)
        {
            string text = Imports + string.Concat(open.Select(part => part.Text));
            FormalResult whole = CoqDevelopment.BuiltIn.With(FileName, text).Check([FileName], timeout)[0];
            if (whole.Status == FormalStatus.Fails && Rejection().Match(whole.Reason!) is { Success: true } rejection)
            {
                int line = int.Parse(rejection.Groups["line"].Value, CultureInfo.InvariantCulture);
                string module = text.Split('\n')[line..].First(later => later.StartsWith("End ", StringComparison.Ordinal));
                open.First(part => module == $"End {part.Name}.").Result = whole with { Reason = "Coq's checker does not accept the claim" };
                continue;
            }

            FormalResult verdict = whole.Status == FormalStatus.Proved ? whole : whole with { Status = FormalStatus.Unknown };
            Array.ForEach(open, part => part.Result = verdict with { Theorems = [.. verdict.Theorems.Take(1)] });
        }

        return Array.ConvertAll(parts, claims => Array.ConvertAll(claims, part => part.Result!));
    }

    private static string Definition(Witness witness) => $$"""

        Definition the_witness := {|
          length := {{witness.Plan.N}};
          stage_primes := {{List(witness.Plan.Primes)}};
          chosen_screen := {{ScreenOf(witness)}};
          given_tones := {{Tones(witness.Tones)}} |}.

        """.ReplaceLineEndings("\n");

    private static string Theorem(Witness witness, WitnessClaim claim, int number)
    {
        IEnumerable<ulong> orders = witness.Tones.Concat(claim.Estimate).Select(tone => tone.Coefficient.Order)
            .Append(witness.Plan.N).Append(witness.Options.ToScreen().Traits.OrderOfConstants);
        ulong[] primes = [.. orders.SelectMany(Primes.Divisors).Distinct().Order()];
        if (primes.Append((ulong)claim.Window).Max() > LargestCount)
        {
            throw new LimitExceededException($"a prime of an order, or a window, is past the limit of {LargestCount} for Coq. Use GAP or PARI/GP.");
        }

        string bounds = claim.Kind == ClaimKind.FalsePass ? $", and both have at most k = {witness.Plan.K} tones" : "";
        string sentence = claim + bounds;
        return $"\n(** {char.ToUpperInvariant(sentence[0])}{sentence[1..]}. *)\n"
            + $"Theorem claim_{number} : holds the_witness ({Statement(claim, witness.Plan.K)}).\n"
            + $"Proof. Computation.by_computation {List(primes)}. Qed.\n";
    }

    private static string Statement(WitnessClaim claim, int k) => claim.Kind switch
    {
        ClaimKind.Survivor => $"Survivor {claim.Label}",
        ClaimKind.UnequalMagnitudes => $"UnequalMagnitudes {claim.Stage} {claim.Residue}",
        ClaimKind.WrongClass => $"WrongClass {claim.Stage} {claim.Residue} {claim.Label}",
        ClaimKind.Tuples => $"Tuples {claim.Count}",
        ClaimKind.FalsePass => $"Both (FalsePass {claim.Window} {Tones(claim.Estimate)})\n"
            + $"  (Both (Sparse {k}) (SparseEstimate {k} {Tones(claim.Estimate)}))",
        _ => $"{claim.Kind} {claim.Stage} {claim.Label}",
    };

    private static string ScreenOf(Witness witness)
    {
        (Plan plan, IScreen screen) = (witness.Plan, witness.ScreenForExport());
        (long a, long b) = plan.Shifts.Bezout;
        return screen.Traits.SavedAs switch
        {
            null => RuleOf(screen.Traits.Rule!),
            Screen.Paper when plan.Shifts == Shifts.Paper => "papers_screen",
            Screen.Paper => FormattableString.Invariant($"ThreeShifts {plan.Shifts.Middle} {plan.Shifts.Last} ({a}) ({b})"),
            Screen.Consecutive => $"Consecutive {plan.K}",
            _ => $"Pattern {List(screen.Shifts(plan))}",
        };
    }

    private static string RuleOf(RuleScreen rule)
    {
        static string Condition(RuleCondition both) => $"\n      {(both.IsEquation ? "Equal" : "Differ")} {Term(both.Left)} {Term(both.Right)}";
        string conditions = string.Join(';', rule.Conditions.Select(written => Condition(written.Algebraic!)));
        return $"Rule {List(rule.ReadsAt)}\n    [::{conditions} ]\n    {Term(rule.AlgebraicLabel!)}";
    }

    private static string Term(Formula formula) => formula.Write(
        constant: value => $"({value})",
        reading: shift => $"(Reading {shift})",
        conjugate: x => $"(Conj {x})",
        power: (x, exponent) => $"({x} ^ ({exponent}))",
        binary: (x, sign, y) => $"({x} {sign} {y})");

    // Coq reads a number just as we print it. A long one is broken before a sign.
    private static string Tones(IReadOnlyList<Tone> tones) => tones.Count == 0
        ? "[::]"
        : $"[::{string.Join(';', tones.Select(tone => $"\n    Tone {tone.Frequency} ({LongLine().Replace($"{tone.Coefficient}", "$0\n      ")})"))} ]";

    [GeneratedRegex(@".{70,}?(?<!\()(?=[-+]|/\()")]
    private static partial Regex LongLine();

    // The checker has returned false where the proof says true.
    [GeneratedRegex(@"^File ""Witnesses\.v"", line (?<line>\d+).*true\s+=\s+true", RegexOptions.Singleline)]
    private static partial Regex Rejection();

    // One claim, in a module of its own.
    private sealed class Part
    {
        public Part(Witness witness, WitnessClaim claim, string name)
        {
            Name = name;
            try
            {
                Text = $"Module {name}.{Definition(witness)}{Theorem(witness, claim, 1)}End {name}.\n";
            }
            catch (LimitExceededException limit)
            {
                Result = new(FileName, FormalStatus.Unknown, [], limit.Message);
            }
        }

        public string Name { get; }

        public string Text { get; } = "";

        public FormalResult? Result { get; set; }
    }
}
