using System.Globalization;

namespace Workbench.Research;

/// <summary>A printed value beside the computed one, and the verdict derived from them.</summary>
public sealed record Finding
{
    internal Finding(string printed, string computed, Verdict verdict) => (Printed, Computed, Verdict) = (printed, computed, verdict);

    /// <summary>What the claim's source gives.</summary>
    public string Printed { get; }

    /// <summary>What the workbench computes.</summary>
    public string Computed { get; }

    /// <summary>How they compare.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>The case that refutes the claim, if one does.</summary>
    public string? Counterexample { get; internal init; }

    /// <summary>Measurements too many for one line: a header row, then data rows.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Table { get; internal init; } = [];

    /// <summary>Whether the claim went unchecked for want of Z3.</summary>
    public bool LacksSolver { get; private init; }

    /// <summary>Holds if the condition does, for the computed values shown.</summary>
    internal static Finding That(string printed, bool holds, string computed) =>
        new(printed, computed, holds ? Verdict.Holds : Verdict.Refuted) { Counterexample = holds ? null : computed };

    /// <summary>Holds if the computed text is the printed one.</summary>
    internal static Finding Matches(string printed, string computed) => That(printed, printed == computed, computed);

    /// <summary>Holds if each of the printed decimals, which spaces separate, is the correct rounding of its value.</summary>
    internal static Finding Figures(string printed, params Real[] values)
    {
        string[] figures = printed.Split(' ');
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, figures.Length);
        (string Computed, BigInteger Error)[] compared = [.. figures.Zip(values, Compare)];
        BigInteger worst = compared.Max(figure => figure.Error);
        string computed = compared.Select(figure => figure.Computed).AsList();
        return worst.IsOne ? new(figures.AsList(), computed, Verdict.Rounding) : That(figures.AsList(), worst.IsZero, computed);
    }

    /// <summary>Holds if <paramref name="fault"/> finds nothing wrong with any case, of which there must be one.</summary>
    internal static Finding NoFault<T>(string printed, string what, IEnumerable<T> cases, Func<T, string?> fault)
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
    internal static Finding ForAll<T>(string printed, string what, IEnumerable<T> cases, Func<T, bool> holds) =>
        NoFault(printed, what, cases, item => holds(item) ? null : $"{item}");

    /// <summary>Vacuous if the situation that the claim speaks of arises in none of the cases.</summary>
    internal static Finding Arises<T>(string printed, string what, IReadOnlyCollection<T> cases, Func<T, bool> arises) =>
        cases.Count(arises) is var count && count > 0
            ? new(printed, $"arises in {count} of {cases.Count} {what}", Verdict.Holds)
            : new(printed, $"arises in none of {cases.Count} {what}", Verdict.Vacuous);

    /// <summary>Holds if the engine confirms every claim of a witness.</summary>
    internal static Finding Confirms(string printed, Witness witness)
    {
        string? fault = witness.FirstFault();
        return That(printed, fault is null, $"{witness.Describe()}: {fault ?? witness.Claims[^1].ToString()}");
    }

    /// <summary>Holds if Z3 proves each obligation and satisfies its twin.</summary>
    internal static Finding Proved(string printed, params string[] ids)
    {
        try
        {
            foreach (string name in ids.SelectMany(id => (string[])[id, id + ".twin"]))
            {
                Obligation obligation = Obligation.BuiltIn.Single(known => known.Id == name);
                Answer answer = obligation.Solve(Obligation.DefaultTimeout).Answer;
                if (answer != obligation.Expected)
                {
                    return answer == Answer.Unknown
                        ? new(printed, "not checked: Z3 gave no answer", Verdict.NotChecked)
                        : That(printed, false, $"Z3 contradicts {name}");
                }
            }

            return That(printed, true, $"Z3 proves {ids.AsList()}");
        }
        catch (ProverMissingException)
        {
            return new(printed, "not checked: Z3 is not installed", Verdict.NotChecked) { LacksSolver = true };
        }
    }

    /// <summary>A claim in several parts has the verdict of its worst part.</summary>
    internal static Finding AllOf(params Finding[] parts)
    {
        string printed = string.Join("; ", parts.Select(part => part.Printed));
        string computed = string.Join("; ", parts.Select(part => part.Computed));
        Finding? refuted = Array.Find(parts, part => part.Verdict == Verdict.Refuted);
        return new(printed, computed, refuted?.Verdict ?? parts.Max(part => part.Verdict))
        {
            Counterexample = refuted?.Counterexample,
            LacksSolver = parts.Any(part => part.LacksSolver),
        };
    }

    /// <summary>Measurements can agree with a growth rate, but never establish one.</summary>
    internal Finding AsTrend() => Verdict == Verdict.Holds ? this with { Verdict = Verdict.Asymptotic } : this;

    /// <summary>Where the paper gives no construction, our own failing to work refutes nothing.</summary>
    internal Finding OnOurReading() =>
        Verdict == Verdict.Refuted ? this with { Verdict = Verdict.Unsupported, Counterexample = null } : this;

    // The value to three more places than were printed, and how many units of the last printed place the figure is off.
    private static (string Computed, BigInteger Error) Compare(string figure, Real value)
    {
        const int morePlaces = 3;
        string[] parts = figure.Split('e');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int places = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        var digits = BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        string computed = parts.Length > 1 ? value.ToScientific(exponent, places + morePlaces) : value.ToFixed(places + morePlaces);
        return (computed, BigInteger.Abs(value.Rounded(places - exponent) - digits));
    }
}
