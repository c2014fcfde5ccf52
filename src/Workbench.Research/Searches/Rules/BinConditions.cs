namespace Workbench.Research;

/// <summary>
/// What is known of a bin that emits the label t: polynomials that are zero there, and some that are not.
/// </summary>
/// <param name="Readings">The number of readings.</param>
/// <param name="Zeros">Those that are zero.</param>
/// <param name="Nonzeros">Those that are not.</param>
internal sealed record BinConditions(int Readings, ReadingPolynomial[] Zeros, ReadingPolynomial[] Nonzeros)
{
    /// <summary>
    /// What a rule asks. A condition with abs, or a very long one, is left out, which can only prove less.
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

        return new(rule.ReadsAt.Count, [.. zeros], [.. ring.Nonzeros]);
    }

    public BinConditions WithZero(ReadingPolynomial zero) => this with { Zeros = [.. Zeros, zero] };

    public BinConditions WithNonzero(ReadingPolynomial nonzero) => this with { Nonzeros = [.. Nonzeros, nonzero] };

    /// <summary>
    /// True proves that no bin meets them all; false proves nothing. It solves for one reading after another, until
    /// something must be both zero and not.
    /// </summary>
    public bool AreContradictory(CancellationToken cancellation)
    {
        bool found = false;
        IfShort(() =>
        {
            for (BinConditions? left = this; left is not null && !found; left = left.Eliminating(out found))
            {
                cancellation.ThrowIfCancellationRequested();
            }
        });
        return found;
    }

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

    // The conditions with one more reading solved for; null if none can be, or a contradiction shows.
    private BinConditions? Eliminating(out bool isContradiction)
    {
        isContradiction = Array.Exists(Nonzeros, nonzero => nonzero.IsZero);
        if (isContradiction)
        {
            return null;
        }

        var factors = new NonzeroFactors(Nonzeros);
        IEnumerable<ReadingPolynomial> cancelled = Zeros.Where(zero => !zero.IsZero).Select(factors.Cancel);
        ReadingPolynomial[] zeros = [.. cancelled.OrderBy(zero => zero.TermCount)];
        isContradiction = Array.Exists(zeros, zero => zero.IsUnit);
        IEnumerable<BinConditions?> solved =
            from zero in zeros
            from equation in (ReadingPolynomial[])[zero, zero.Conjugate()]
            from reading in Enumerable.Range(0, Readings).Reverse()
            select (this with { Zeros = zeros }).Solving(equation, reading, factors);
        return isContradiction ? null : solved.FirstOrDefault(conditions => conditions is not null);
    }

    // A·z + B = 0 determines the reading z, if A cannot vanish.
    private BinConditions? Solving(ReadingPolynomial equation, int reading, NonzeroFactors factors)
    {
        if (equation.AsLinearIn(reading) is not var (a, b) || !factors.Cancel(a).IsUnit)
        {
            return null;
        }

        ReadingPolynomial Replaced(ReadingPolynomial polynomial) => polynomial.With(reading, -b, a);
        return new(Readings, Array.ConvertAll(Zeros, Replaced), Array.ConvertAll(Nonzeros, Replaced));
    }

    // The factors of some nonzero polynomials, as far as they show: single readings, and what is left of each.
    private sealed class NonzeroFactors
    {
        private readonly HashSet<int> readings;
        private readonly ReadingPolynomial[] others;

        public NonzeroFactors(ReadingPolynomial[] nonzeros)
        {
            readings = [.. nonzeros.SelectMany(nonzero => nonzero.ReadingsThatDivide)];
            others =
            [
                .. from nonzero in nonzeros
                   where nonzero.TermCount > 1
                   from factor in (ReadingPolynomial[])[nonzero, nonzero.Conjugate()]
                   select factor.WithoutPowersOf(readings),
            ];
        }

        /// <summary>A polynomial that is not 0, with these factors divided out. It vanishes at the same bins.</summary>
        public ReadingPolynomial Cancel(ReadingPolynomial polynomial)
        {
            polynomial = polynomial.WithoutPowersOf(readings);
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
