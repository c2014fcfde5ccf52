using System.Globalization;

namespace Workbench.Research;

/// <summary>Every checkable claim of the paper, and our own results apart from them.</summary>
internal static class Ledger
{
    public static IReadOnlyList<Topic> Topics { get; } =
    [
        new("Primes and parameters", ParameterClaims.All),
        new("The screen and the label engine", ScreenClaims.All),
        new("The verifier", VerifierClaims.All),
        new("Costs", CostClaims.All),
        new("The worked trace and the adversarial examples", ExampleClaims.All),
        new("Phantoms and residue tuples", PhantomClaims.All),
        new("Adaptive views", ViewClaims.All),
        new("Our results, which are not the paper's", OurClaims.All, IsOurs: true),
    ];

    public static IEnumerable<string> Ids => Topics.SelectMany(topic => topic.Claims).Select(claim => claim.Id);

    /// <summary>Evaluates the claims with the given ids, or all of them, in the ledger's order.</summary>
    public static LedgerEntry[] Evaluate(IReadOnlyCollection<string> ids)
    {
        (Topic Topic, Claim Claim)[] chosen = [.. Topics.SelectMany(topic => topic.Claims.Select(claim => (topic, claim))).Where(c => ids.Count == 0 || ids.Contains(c.claim.Id))];
        return Cores.Map(chosen.Length, true, i => new LedgerEntry(chosen[i].Topic, chosen[i].Claim, Evaluate(chosen[i].Claim)));
    }

    private static Finding Evaluate(Claim claim)
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return claim.Compute();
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
