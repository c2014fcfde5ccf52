namespace Workbench.Research;

/// <summary>
/// A rule mod q, at one length. An equation that fails mod q fails in truth, so this can prove that a bin is rejected. It
/// never accepts one: what it lets through goes to the engine.
/// </summary>
internal sealed class RuleImage
{
    private const ulong LargestTable = 1 << 22;

    private readonly ulong n;
    private readonly ulong step;
    private readonly ulong[]? roots;
    private readonly Dictionary<Cyclotomic, Residues> images = new(ReferenceEqualityComparer.Instance);

    /// <summary>Takes the rule into a field that has the images of some other numbers too.</summary>
    public RuleImage(RuleScreen rule, ulong n, IReadOnlyList<Cyclotomic> others)
    {
        (Shifts, Label, this.n) = ([.. rule.ReadsAt], rule.AlgebraicLabel, n);
        Equations = [.. rule.Conditions.Select(condition => condition.Algebraic).OfType<RuleCondition>().Where(condition => condition.IsEquation)];
        IEnumerable<Formula> formulas = Equations.SelectMany(both => new[] { both.Left, both.Right }).Append(Label).OfType<Formula>();
        Cyclotomic[] numbers = [.. formulas.SelectMany(formula => formula.Parts).Select(part => part.Value), .. others];
        ulong order = numbers.Aggregate(n, (lcm, number) => Modular.Lcm(lcm, number.Order));
        var primeField = new PrimeField(order, 1L << 50);
        while (numbers.Any(number => primeField.Image(number) is null || primeField.Image(number.Conjugate()) is null))
        {
            primeField = primeField.Next;
        }

        Field = new WordField(primeField);
        step = order / n;
        roots = n <= LargestTable ? Field.Roots((int)n) : null;
        foreach (Cyclotomic number in numbers)
        {
            images[number] = Residues.Of(number, primeField, Field);
        }
    }

    public WordField Field { get; }

    public int[] Shifts { get; }

    /// <summary>The conditions that a residue can refute.</summary>
    public RuleCondition[] Equations { get; }

    public Formula? Label { get; }

    /// <summary>The images of one of the rule's constants, or of the other numbers.</summary>
    public Residues Of(Cyclotomic number) => images[number];

    /// <summary>The images of ω^(f·σ).</summary>
    public Residues Phasor(ulong f, int shift)
    {
        ulong Root(ulong e) => roots?[e] ?? Field.Root(e * step);
        ulong exponent = Modular.Multiply(f, (ulong)shift, n);
        return new(Root(exponent), Root(Modular.Negate(exponent, n)));
    }

    /// <summary>False proves that the tones do not emit a label g with ω^(g·power) = target.</summary>
    public bool MayEmit(ReadOnlySpan<ulong> tones, ReadOnlySpan<Residues> coefficients, ulong power, ulong target)
    {
        var z = new Residues[Shifts.Length];
        for (int s = 0; s < z.Length; s++)
        {
            for (int i = 0; i < tones.Length; i++)
            {
                Residues term = coefficients[i].Times(Phasor(tones[i], Shifts[s]), Field);
                z[s] = z[s].Plus(term, Field);
            }
        }

        var ring = new Words(this, z);
        if (Array.Exists(Equations, equation => ring.Difference(equation.Left, equation.Right) != 0))
        {
            return false;
        }

        (ulong above, ulong below) = Label is null ? default : ring.Evaluate(Label);
        return Field.Power(above, power) == Field.Multiply(target, Field.Power(below, power));
    }

    private sealed class Words(RuleImage image, Residues[] z) : FormulaRing<ulong>
    {
        protected override ulong One => image.Field.One;

        protected override ulong Constant(Cyclotomic value, bool conjugated) => image.Of(value).Side(conjugated);

        protected override ulong Reading(int shift, bool conjugated) => z[Array.IndexOf(image.Shifts, shift)].Side(conjugated);

        protected override ulong Add(ulong a, ulong b, bool subtracts) => subtracts ? image.Field.Subtract(a, b) : image.Field.Add(a, b);

        protected override ulong Multiply(ulong a, ulong b) => image.Field.Multiply(a, b);
    }
}
