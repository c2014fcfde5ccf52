using System.Globalization;

namespace Workbench.Research;

/// <summary>The comparisons from which every verdict is derived.</summary>
internal static class Check
{
    public const string NoSolver = "not checked: Z3 is not installed";

    /// <summary>Holds if the computed text is the printed one.</summary>
    public static Finding Same(string printed, string computed) => printed == computed
        ? new(printed, computed, Verdict.Holds)
        : new(printed, computed, Verdict.Refuted) { Counterexample = computed };

    /// <summary>
    /// Holds if each printed decimal is the correct rounding of its value; is a rounding slip if the worst is one
    /// unit off in its last place.
    /// </summary>
    /// <param name="printed">Decimals separated by spaces.</param>
    /// <param name="values">Their values.</param>
    public static Finding Figures(string printed, params Real[] values)
    {
        string[] figures = printed.Split(' ');
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, figures.Length);
        (string Computed, BigInteger Error)[] compared = [.. figures.Zip(values, Compare)];
        BigInteger worst = compared.Max(c => c.Error);
        string computed = Facts.List(compared.Select(c => c.Computed));
        return new(Facts.List(figures), computed, worst.IsZero ? Verdict.Holds : worst.IsOne ? Verdict.Rounding : Verdict.Refuted) { Counterexample = worst > 1 ? computed : null };
    }

    /// <summary>Holds if <paramref name="fault"/> finds nothing wrong with any case, of which there must be one.</summary>
    public static Finding Always<T>(string printed, string what, IEnumerable<T> cases, Func<T, string?> fault)
    {
        long count = 0;
        foreach (T item in cases)
        {
            count++;
            if (fault(item) is { } counterexample)
            {
                return new(printed, "fails: " + counterexample, Verdict.Refuted) { Counterexample = counterexample };
            }
        }

        return new(printed, $"true for {count} {what}", count > 0 ? Verdict.Holds : Verdict.Unsupported);
    }

    /// <summary>Holds if every case satisfies the condition.</summary>
    public static Finding Always<T>(string printed, string what, IEnumerable<T> cases, Func<T, bool> holds) =>
        Always(printed, what, cases, item => holds(item) ? null : $"{item}");

    /// <summary>Vacuous if the situation that the claim speaks of arises in none of the cases.</summary>
    public static Finding Arises<T>(string printed, string what, IReadOnlyCollection<T> cases, Func<T, bool> arises) =>
        cases.Count(arises) is var count && count > 0
            ? new(printed, $"arises in {count} of {cases.Count} {what}", Verdict.Holds)
            : new(printed, $"arises in none of {cases.Count} {what}", Verdict.Vacuous);

    /// <summary>Holds if the condition does, for the computed values shown.</summary>
    public static Finding That(string printed, bool holds, string computed) =>
        new(printed, computed, holds ? Verdict.Holds : Verdict.Refuted) { Counterexample = holds ? null : computed };

    /// <summary>Holds if the engine confirms every claim of a witness.</summary>
    public static Finding Confirms(string printed, Witness witness)
    {
        string? fault = witness.FirstFault();
        return That(printed, fault is null, $"{Describe(witness)}: {fault ?? witness.Claims[^1].ToString()}");
    }

    /// <summary>Holds if Z3 proves each obligation and satisfies its twin.</summary>
    public static Finding Proved(string printed, params string[] ids)
    {
        try
        {
            (Obligation Obligation, Answer Answer)[] results =
            [
                .. from id in ids
                   from name in (string[])[id, id + ".twin"]
                   let obligation = Obligation.BuiltIn.Single(o => o.Id == name)
                   select (obligation, obligation.Solve(Solver.DefaultTimeout)),
            ];
            return results.Any(r => r.Answer == Answer.Unknown)
                ? new(printed, "not checked: Z3 gave no answer", Verdict.NotChecked)
                : results.FirstOrDefault(r => r.Answer != r.Obligation.Expected).Obligation is { } wrong
                    ? That(printed, false, $"Z3 contradicts {wrong.Id}")
                    : That(printed, true, $"Z3 proves {Facts.List(ids)}");
        }
        catch (SolverMissingException)
        {
            return new(printed, NoSolver, Verdict.NotChecked);
        }
    }

    /// <summary>A claim in several parts has the verdict of its worst part.</summary>
    public static Finding Parts(params Finding[] parts) => new(
        string.Join("; ", parts.Select(part => part.Printed).Where(text => text != "")),
        string.Join("; ", parts.Select(part => part.Computed)),
        parts.Any(part => part.Verdict == Verdict.Refuted) ? Verdict.Refuted : parts.Max(part => part.Verdict))
    {
        Counterexample = parts.Select(part => part.Counterexample).FirstOrDefault(text => text is not null),
    };

    /// <summary>Measurements can agree with a growth rate, but never establish one.</summary>
    public static Finding Trend(Finding finding) => finding.Verdict == Verdict.Holds ? finding with { Verdict = Verdict.Asymptotic } : finding;

    /// <summary>Where the paper gives no construction, our own failing to work refutes nothing.</summary>
    public static Finding OnOurReading(Finding finding) =>
        finding.Verdict == Verdict.Refuted ? finding with { Verdict = Verdict.Unsupported, Counterexample = null } : finding;

    public static string Describe(Witness witness) => $"N = {witness.Plan.N}, tones {Facts.Set(witness.Tones.Select(t => t.Frequency))}";

    public static IEnumerable<int> Range(int first, int last) => Enumerable.Range(first, last - first + 1);

    // The value to two more places than were printed, and how many units of the last printed place the figure is off.
    private static (string Computed, BigInteger Error) Compare(string figure, Real value)
    {
        string[] parts = figure.Split('e');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int places = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        var digits = BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        return (parts.Length > 1 ? value.ToScientific(exponent, places + 2) : value.ToFixed(places + 2), BigInteger.Abs(value.Rounded(places - exponent) - digits));
    }
}
