namespace Workbench.Research;

/// <summary>The figures of the paper's adversarial examples, at N = 46189.</summary>
internal static class AdversarialClaims
{
    public static Claim[] All =>
    [
        AdvSupport, AdvZ, AdvStats, AdvW, AdvDense, NmadModuli, NmadStats, TwoToneAtA,
    ];

    private static Claim AdvSupport => new("adv-support", EveryPairCollides)
    {
        Source = "sec:adversarial",
        Statement = "The tones 143, 187, 221, 2431: their residues mod 11, that every pair collides, and the route.",
        Evidence = Evidence.ExactIdentity,
        Remark = "With k = 4 these primes need c >= 19/4, which the paper does not state.",
    };

    private static Finding EveryPairCollides()
    {
        Witness witness = Constructions.Adversarial();
        ulong[] tones = [.. witness.Tones.Select(tone => tone.Frequency)];
        bool Collides(ulong[] pair) => Modular.Gcd(pair[1] - pair[0], witness.Plan.N) > 1;
        return Finding.AllOf(
            Finding.Matches("0, 0, 1, 0", tones.Select(f => f % 11).AsList()),
            Finding.ForAll("every pair collides", "pairs", Combinations.Subsets(tones, 2), Collides),
            Finding.Matches("dense", SparseFft.Attempt(witness.Plan, witness.Signal).IsSparse ? "sparse" : "dense"));
    }

    private static Claim AdvZ => new("adv-z", CollidedBinHasTheseValues)
    {
        Source = "sec:adversarial",
        Statement = "Bin 0 of stage 11, times 10^4.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding CollidedBinHasTheseValues() =>
        TraceClaims.ObservationsOf(Constructions.Adversarial(), "7.1446 2.0271 1.2879 -0.2263 6.8022", 11);

    private static Claim AdvStats => new("adv-stats", CollidedBinHasTheseStatistics)
    {
        Source = "sec:adversarial",
        Statement = "Its three magnitudes, D_max and nMAD.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding CollidedBinHasTheseStatistics()
    {
        var bin = new BinStatistics(Constructions.Adversarial());
        return Finding.Figures("3.000 1.008 2.858 0.664 0.050", [.. bin.Magnitudes, bin.Range, bin.NormalisedMad]);
    }

    private static Claim AdvW => new("adv-w", CollidedBinHasThisPhasor)
    {
        Source = "sec:adversarial",
        Statement = "Its w, |w|, and the rounded guess at a label.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding CollidedBinHasThisPhasor()
    {
        Cyclotomic w = new BinStatistics(Constructions.Adversarial()).W;
        Real guess = Real.Argument(w) * (long)Plans.A.N / (2 * Real.Pi);
        return Finding.AllOf(
            Finding.Figures("7.5083 3.8338 8.4305 3471", Real.Of(w), Real.Of(w.Imaginary), Real.Magnitude(w), guess),
            Finding.Matches("6 mod 11", $"{guess.Rounded(0) % 11} mod 11"));
    }

    private static Claim AdvDense => new("adv-dense", DenseRouteCostsThis)
    {
        Source = "sec:adversarial",
        Statement = "log2 N and N log2 N.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding DenseRouteCostsThis()
    {
        long n = (long)Plans.A.N;
        return Finding.Figures("15.5 7.2e5", Reals.Log2(n), n * Reals.Log2(n));
    }

    private static Claim NmadModuli => new("nmad-moduli", NearPhantomHasTheseMagnitudes)
    {
        Source = "sec:adversarial",
        Statement = "The magnitudes of the tones 0, 11, 22 with coefficients 1, 0.99778, -0.2.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding NearPhantomHasTheseMagnitudes() =>
        Finding.Figures("1.7977800 1.7977808 1.7977800", new BinStatistics(Constructions.NearPhantom()).Magnitudes);

    private static Claim NmadStats => new("nmad-stats", NearPhantomHasTheseStatistics)
    {
        Source = "sec:adversarial",
        Statement = "Their two deviations, nMAD and D_max.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding NearPhantomHasTheseStatistics()
    {
        var bin = new BinStatistics(Constructions.NearPhantom());
        (Real above, Real below, Real nmad) = (bin.Magnitudes[1] - bin.Median, bin.Median - bin.Magnitudes[2], bin.NormalisedMad);
        return Finding.AllOf(
            Finding.Figures("8.0520e-7 1.46149e-10 8.1294e-11 4.48e-7", above, below, nmad, bin.Range),
            Finding.That("nMAD < 8.13e-11", nmad < Reals.Parse("8.13e-11"), nmad.ToScientific(-11, 4)));
    }

    private static Claim TwoToneAtA => new("two-tone-at-a", TheseShiftsAdmitTwoTones)
    {
        Source = "sec:adversarial, app:detailed-example",
        Statement = "Two-tone phantoms are possible under the shifts 0, 31, 63.",
        Evidence = Evidence.ExactIdentity,
        Remark = "The paper cites its witness at N = 765049. We add that they need 3, 7 or 31 to divide N, so N = "
            + "46189 itself has none (two-tone-circle).",
    };

    private static Finding TheseShiftsAdmitTwoTones() => Finding.Confirms("possible", Constructions.TwoTone());
}
