namespace Workbench.Engine;

/// <summary>A cyclotomic number at level 0; above that, A + B·√r for the level's own radicand r, with A and B of lower levels.</summary>
internal sealed record Surd(int Level, Cyclotomic Value, Surd? A = null, Surd? B = null)
{
    public static Surd Zero { get; } = new(0, 0);

    public static Surd Of(int level, Surd a, Surd b) => new(level, 0, a, b);

    /// <summary>This as A + B·√r at a level that is no lower than its own.</summary>
    public (Surd A, Surd B) At(int level) => level == Level ? (A!, B!) : (this, Zero);

    /// <summary>Applies a map that is linear over the reals.</summary>
    public Surd Map(Func<Cyclotomic, Cyclotomic> map) => Level == 0 ? new(0, map(Value)) : Of(Level, A!.Map(map), B!.Map(map));
}

/// <summary>A rule in exact arithmetic. An absolute value is seldom cyclotomic, so each one adjoins a positive square root.</summary>
internal sealed class SurdRing(int[] shifts, IReadOnlyList<Cyclotomic> z) : RuleRing<Surd>
{
    // The work of a sign is exponential in this.
    private const int MostRadicands = 8;

    private static readonly Surd Unit = new(0, 1);

    private readonly List<Surd> radicands = [];

    protected override Surd One => Unit;

    protected override Surd Constant(Cyclotomic value, bool conjugated) => new(0, conjugated ? value.Conjugate() : value);

    protected override Surd Reading(int shift, bool conjugated) => Constant(z[Array.IndexOf(shifts, shift)], conjugated);

    protected override Surd Add(Surd a, Surd b, bool subtracts)
    {
        int level = Math.Max(a.Level, b.Level);
        return level == 0
            ? new(0, subtracts ? a.Value - b.Value : a.Value + b.Value)
            : Surd.Of(level, Add(a.At(level).A, b.At(level).A, subtracts), Add(a.At(level).B, b.At(level).B, subtracts));
    }

    protected override Surd Multiply(Surd a, Surd b)
    {
        if (a.Level < b.Level || ReferenceEquals(a, Unit))
        {
            (a, b) = (b, a);
        }

        return ReferenceEquals(b, Unit) ? a
            : a.Level == 0 ? new(0, a.Value * b.Value)
            : b.Level < a.Level ? Surd.Of(a.Level, Multiply(a.A!, b), Multiply(a.B!, b))
            : Surd.Of(
                a.Level,
                Add(Multiply(a.A!, b.A!), Multiply(Multiply(a.B!, b.B!), radicands[a.Level - 1]), false),
                Add(Multiply(a.A!, b.B!), Multiply(a.B!, b.A!), false));
    }

    protected override Surd Magnitude(Surd a)
    {
        if (ReferenceEquals(a, Unit) || IsZero(a))
        {
            return a;
        }

        Surd square = Multiply(a, a.Map(x => x.Conjugate()));
        if (!radicands.Contains(square))
        {
            radicands.Add(radicands.Count < MostRadicands ? square : throw new LimitExceededException(
                $"the rule adds up more than the limit of {MostRadicands} different absolute values. Compare their squares."));
        }

        return Surd.Of(radicands.IndexOf(square) + 1, Surd.Zero, Unit);
    }

    protected override bool IsZero(Surd value) => value.Level == 0
        ? value.Value.IsZero
        : Sign(value.Map(x => x.Real)) == 0 && Sign(value.Map(x => x.Imaginary)) == 0;

    protected override ulong? RootIndex(Surd above, Surd below, ulong n)
    {
        if (above.Level == 0 && below.Level == 0)
        {
            return new ExactArithmetic(n).RootIndex(above.Value, below.Value);
        }

        // Within a half plane, the side of ω^g on which the quotient lies tells whether g is too large.
        Surd direction = Multiply(above, below.Map(x => x.Conjugate()));
        int Side(ulong g) => Sign(direction.Map(x => (x * Cyclotomic.E(n, -(BigInteger)g)).Imaginary));
        bool upper = Side(0) > 0 || (Side(0) == 0 && Sign(direction.Map(x => x.Real)) > 0);
        (ulong low, ulong high) = upper ? (0, (n - 1) / 2) : (Math.Min(n - (n / 2), n - 1), n - 1);
        while (low < high)
        {
            ulong middle = high - ((high - low) / 2);
            (low, high) = Side(middle) >= 0 ? (middle, high) : (low, middle - 1);
        }

        return IsZero(Add(above, below.Map(x => x * Cyclotomic.E(n, low)), subtracts: true)) ? low : null;
    }

    // For real A and B of opposite signs, the larger of A² and B²·r decides.
    private int Sign(Surd real)
    {
        if (real is not { A: { } a, B: { } b })
        {
            return real.Value.Sign;
        }

        (int first, int second) = (Sign(a), Sign(b));
        return first * second >= 0
            ? Math.Sign(first + second)
            : first * Sign(Add(Multiply(a, a), Multiply(Multiply(b, b), radicands[real.Level - 1].Map(x => x.Real)), subtracts: true));
    }
}
