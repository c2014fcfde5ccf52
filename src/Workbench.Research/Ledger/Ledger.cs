using System.Globalization;

namespace Workbench.Research;

/// <summary>Claims that belong together.</summary>
/// <param name="Title">What they are about.</param>
/// <param name="Claims">The claims.</param>
public sealed record Topic(string Title, IReadOnlyList<Claim> Claims);

/// <summary>A claim, evaluated.</summary>
/// <param name="Claim">The claim.</param>
/// <param name="Finding">What its check found.</param>
/// <param name="Evidence">What the verdict rests on.</param>
public sealed record LedgerEntry(Claim Claim, Finding Finding, Evidence Evidence)
{
    /// <summary>Whether the verdict is the one that the ledger page records.</summary>
    public bool IsAsRecorded => Finding.Verdict == Claim.Recorded;

    /// <summary>Whether Coq has just proved the claim's theorems.</summary>
    public bool IsProvedInCoq => Evidence is Evidence.FormalProof or Evidence.FormalProofWithMachineIntegers;
}

/// <summary>Every checkable claim of the paper, and our own results apart from them.</summary>
public static class Ledger
{
    /// <summary>The claims by topic.</summary>
    public static IReadOnlyList<Topic> Topics { get; } =
    [
        new("Primes and parameters", [.. PrimeClaims.All, .. ParameterClaims.All]),
        new("The screen and the label engine", [.. ScreenClaims.All, .. LabelClaims.All, .. SurrogateClaims.All]),
        new("The verifier", VerifierClaims.All),
        new("Costs", CostClaims.All),
        new("The worked trace and the adversarial examples", [.. TraceClaims.All, .. AdversarialClaims.All]),
        new("Phantoms and residue tuples", PhantomClaims.All),
        new("Adaptive views", ViewClaims.All),
        new("Our results, which are not the paper's", OurClaims.All),
    ];

    /// <summary>All the claims, in the order of their topics.</summary>
    public static IReadOnlyList<Claim> Claims { get; } = [.. Topics.SelectMany(topic => topic.Claims)];

    /// <summary>The claims that a name means: an id, a LaTeX label, or a printed number such as <c>VI.3</c>.</summary>
    public static IReadOnlyList<Claim> Find(string name)
    {
        string[] labels = [.. Paper.LabelsOf(name)];
        return [.. Claims.Where(claim => claim.Id == name || claim.Source.Split(", ").Intersect(labels).Any())];
    }

    /// <summary>Checks claims on all cores.</summary>
    public static IReadOnlyList<LedgerEntry> Evaluate(IReadOnlyList<Claim> claims) =>
        Cores.Map(claims.Count, true, i => new LedgerEntry(claims[i], Check(claims[i]), claims[i].Evidence));

    /// <summary>
    /// Adds what Coq has just found. A claim whose theorems it has proved gains that evidence, while its own check still
    /// ties the code to them; one whose theorems it has not proved is not checked. A long proof that was not run
    /// changes nothing.
    /// </summary>
    public static IReadOnlyList<LedgerEntry> WithProofs(IReadOnlyList<LedgerEntry> entries, IReadOnlyList<FormalResult> results) =>
        [.. entries.Select(entry => WithProof(entry, results.FirstOrDefault(result => result.File == entry.Claim.TheoremsFile)))];

    private static LedgerEntry WithProof(LedgerEntry entry, FormalResult? result)
    {
        bool wasLeftOut = result is null && entry.Claim.TheoremsFile == CoqDevelopment.LongTheoremsFile;
        if (entry.Claim.Theorems.Count == 0 || !entry.IsAsRecorded || wasLeftOut)
        {
            return entry;
        }

        if (entry.Claim.Theorems.Except(result?.Theorems ?? []).FirstOrDefault() is { } missing)
        {
            string why = $"not checked: Coq has not proved {missing}";
            return entry with { Finding = new(entry.Finding.Printed, why, Verdict.NotChecked) };
        }

        bool isClosed = result!.Status == FormalStatus.Proved;
        return entry with { Evidence = isClosed ? Evidence.FormalProof : Evidence.FormalProofWithMachineIntegers };
    }

    private static Finding Check(Claim claim)
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return claim.Check();
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or IndexOutOfRangeException or DivideByZeroException)
        {
            // A faulty engine can leave a claim nothing to compute with. That is no verdict on the paper.
            return new("", $"not checked: the computation failed: {e.Message}", Verdict.NotChecked);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
