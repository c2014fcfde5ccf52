namespace Workbench.Research;

/// <summary>
/// What is known of a bin that emits the label t: polynomials that are zero there, and some that are not. Each is
/// listed with its conjugate, so that a reading and its conjugate can be solved for as two unknowns.
/// </summary>
internal sealed record BinConditions(ReadingPolynomial[] Zeros, ReadingPolynomial[] Nonzeros)
{
    // How many times a proof may ask whether a reading is zero, and go both ways.
    private const int MostCaseSplits = 2;

    /// <summary>
    /// What a rule asks. Whatever needs abs, or is very long, is left out, which can only prove less.
    /// </summary>
    public static BinConditions Of(RuleScreen rule)
    {
        var ring = new Ring([.. rule.ReadsAt]);
        List<ReadingPolynomial> zeros = [];
        foreach (RuleCondition both in rule.Conditions.Select(written => written.Algebraic).OfType<RuleCondition>())
        {
            IfShort(() => (both.IsEquation ? zeros : ring.Nonzeros).Add(ring.Difference(both.Left, both.Right)));
        }

        if (rule.AlgebraicLabel is { } label)
        {
            IfShort(() =>
            {
                (ReadingPolynomial above, ReadingPolynomial below) = ring.Evaluate(label);
                zeros.Add(above - (ReadingPolynomial.Of(rule.ReadsAt.Count, 1, powerOfT: 1) * below));
                ring.Nonzeros.Add(above);
            });
        }

        return new([.. zeros.SelectMany(AndConjugate)], [.. ring.Nonzeros.SelectMany(AndConjugate)]);
    }

    public BinConditions WithZero(ReadingPolynomial zero) => this with { Zeros = [.. Zeros, .. AndConjugate(zero)] };

    public BinConditions WithNonzero(ReadingPolynomial nonzero) =>
        this with { Nonzeros = [.. Nonzeros, .. AndConjugate(nonzero)] };

    /// <summary>True proves that no bin meets them all; false proves nothing.</summary>
    public bool AreContradictory(CancellationToken cancellation)
    {
        bool proved = false;
        IfShort(() => proved = Refute(MostCaseSplits, cancellation));
        return proved;
    }

    private static ReadingPolynomial[] AndConjugate(ReadingPolynomial polynomial) => [polynomial, polynomial.Conjugate()];

    // Work that would be too long is given up.
    private static void IfShort(Action work)
    {
        try
        {
            work();
        }
        catch (LimitExceededException)
        {
        }
    }

    // Solves for one unknown after another, until something must be both zero and not.
    private bool Refute(int splits, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Array.Exists(Nonzeros, nonzero => nonzero.IsZero))
        {
            return true;
        }

        var factors = new NonzeroFactors(Nonzeros);
        IEnumerable<ReadingPolynomial> cancelled = Zeros.Where(zero => !zero.IsZero).Select(factors.Cancel);
        BinConditions simpler = this with { Zeros = [.. cancelled.OrderBy(zero => zero.TermCount)] };
        if (Array.Exists(simpler.Zeros, zero => zero.IsUnit))
        {
            return true;
        }

        if (simpler.WithOneSolved(factors) is { } solved)
        {
            return solved.Refute(splits, cancellation);
        }

        // An unknown that divides an equation is zero, or else it cancels.
        return splits > 0
            && simpler.UnknownFactor() is { } unknown
            && simpler.WithNonzero(unknown).Refute(splits - 1, cancellation)
            && simpler.WithZero(unknown).Refute(splits - 1, cancellation);
    }

    // A·z + B = 0 determines the unknown z, if A cannot vanish. Null if no equation is of that kind.
    private BinConditions? WithOneSolved(NonzeroFactors factors)
    {
        foreach (ReadingPolynomial zero in Zeros)
        {
            foreach (int z in zero.Variables.Reverse())
            {
                if (zero.AsLinearIn(z) is var (a, b) && factors.Cancel(a).IsUnit)
                {
                    ReadingPolynomial Replaced(ReadingPolynomial polynomial) => polynomial.With(z, -b, a);
                    return new(Array.ConvertAll(Zeros, Replaced), Array.ConvertAll(Nonzeros, Replaced));
                }
            }
        }

        return null;
    }

    private ReadingPolynomial? UnknownFactor() =>
        Zeros.SelectMany(zero => zero.VariablesThatDivide.Select(zero.Variable)).FirstOrDefault();

    // The factors of some nonzero polynomials, as far as they show: single variables, and what is left of each.
    private sealed class NonzeroFactors
    {
        private readonly HashSet<int> variables;
        private readonly ReadingPolynomial[] others;

        public NonzeroFactors(ReadingPolynomial[] nonzeros)
        {
            variables = [.. nonzeros.SelectMany(nonzero => nonzero.VariablesThatDivide)];
            others = [.. nonzeros.Where(sum => sum.TermCount > 1).Select(sum => sum.WithoutPowersOf(variables))];
        }

        /// <summary>A polynomial that is not 0, with these factors divided out. It vanishes at the same bins.</summary>
        public ReadingPolynomial Cancel(ReadingPolynomial polynomial)
        {
            polynomial = polynomial.WithoutPowersOf(variables);
            foreach (ReadingPolynomial factor in others)
            {
                while (polynomial.Over(factor) is { } quotient)
                {
                    polynomial = quotient;
                }
            }

            return polynomial;
        }
    }

    // A division by zero rejects the bin, so every divisor is among the nonzeros.
    private sealed class Ring(int[] shifts) : FormulaRing<ReadingPolynomial>
    {
        public List<ReadingPolynomial> Nonzeros { get; } = [];

        protected override ReadingPolynomial One => Constant(1, conjugated: false);

        protected override ReadingPolynomial Constant(Cyclotomic value, bool conjugated) =>
            ReadingPolynomial.Of(shifts.Length, conjugated ? value.Conjugate() : value);

        protected override ReadingPolynomial Reading(int shift, bool conjugated)
        {
            var reading = ReadingPolynomial.Reading(shifts.Length, Array.IndexOf(shifts, shift));
            return conjugated ? reading.Conjugate() : reading;
        }

        protected override ReadingPolynomial Add(ReadingPolynomial a, ReadingPolynomial b, bool subtracts) =>
            subtracts ? a - b : a + b;

        protected override ReadingPolynomial Multiply(ReadingPolynomial a, ReadingPolynomial b) => a * b;

        protected override void Divides(ReadingPolynomial divisor) => Nonzeros.Add(divisor);
    }
}
