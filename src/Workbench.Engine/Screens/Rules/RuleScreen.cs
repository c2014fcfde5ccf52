using System.ComponentModel;

namespace Workbench.Engine;

/// <summary>
/// A screen that is written as equations in the readings, where zσ is the reading at the shift σ. A bin emits g if every condition
/// holds and the label is ω^g, for a g of its class. A division by zero rejects the bin.
/// </summary>
public sealed class RuleScreen : IScreen
{
    private const int LongestName = 60, LongestText = 4000;

    // Besides the divisors of N, lone tones are tried at these orders, where a rule is likeliest to have a special case.
    private static readonly ulong[] TrialOrders = [101, .. Enumerable.Range(1, 12).Select(order => (ulong)order)];

    private readonly int[] shifts;

    /// <summary>Reads a rule.</summary>
    /// <param name="name">What a report calls it.</param>
    /// <param name="shifts">From 2 to 16 shifts that ascend from 0.</param>
    /// <param name="require">Conditions such as <c>z0*z2 = z1^2</c>, with = or != between two expressions.</param>
    /// <param name="label">An expression such as <c>z1/z0</c>.</param>
    /// <exception cref="ArgumentException">The text has a mistake, or the rule depends on the size or the phase of a bin.</exception>
    /// <exception cref="LimitExceededException">There are too many shifts, or a formula is too long.</exception>
    public RuleScreen(string name, IReadOnlyList<int> shifts, IReadOnlyList<string> require, string label)
    {
        ArgumentNullException.ThrowIfNull(shifts);
        ArgumentNullException.ThrowIfNull(require);
        Name = !string.IsNullOrWhiteSpace(name) && name.Length <= LongestName && !name.Any(char.IsControl)
            ? name
            : throw new ArgumentException($"name: it must be one line of 1 to {LongestName} characters");
        this.shifts = PatternScreen.Checked(shifts, "rule");
        Require = [.. require.Select(OneLine)];
        Label = OneLine(label);

        Conditions = [.. Require.SelectMany((text, i) => At($"require[{i}]", text, ReadConditions))];
        LabelFormula = At("label", Label, text => Formula.Parse(text, shifts));
        Grading grading = At("label", Label, _ => GradingOfLabel(LabelFormula));
        AlgebraicLabel = LabelFormula.WithoutMagnitudes();

        Formula[] formulas = [.. Conditions.SelectMany(both => new[] { both.Left, both.Right }), LabelFormula];
        bool keepsConditions = Conditions.All(condition => GradingOf(condition) is not { Weight: null });
        KeepsTranslation = grading.Weight == 1 && keepsConditions && formulas.All(Grading.KeepsPoles);
        Order = formulas.SelectMany(formula => formula.Parts).Aggregate(1UL, (lcm, part) => Modular.Lcm(lcm, part.Value.Order));
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The shifts at which it reads a bin.</summary>
    public IReadOnlyList<int> ReadsAt => Array.AsReadOnly(shifts);

    /// <summary>The conditions, as they were written.</summary>
    public IReadOnlyList<string> Require { get; }

    /// <summary>The label, as it was written.</summary>
    public string Label { get; }

    /// <summary>The conditions as formulas.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<RuleCondition> Conditions { get; }

    /// <summary>The label as a formula without abs; null if none is known.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Formula? AlgebraicLabel { get; }

    /// <summary>An order at which all its constants can be written.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ulong Order { get; }

    /// <summary>Whether moving all tones together is known to keep the verdict, and to move the label with them.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool KeepsTranslation { get; }

    ScreenTraits IScreen.Traits => new()
    {
        Rule = this,
        KeepsTranslation = KeepsTranslation,
        KeepsGalois = IsAlgebraic,
        OrderOfConstants = Order,
    };

    internal Formula LabelFormula { get; }

    private string NoRoot => $"the label {Label} is no N-th root of unity";

    private bool IsAlgebraic => AlgebraicLabel is not null && Conditions.All(condition => condition.Algebraic is not null);

    /// <inheritdoc/>
    public IReadOnlyList<int> Shifts(Plan plan) => ReadsAt;

    /// <inheritdoc/>
    public BinTrace Judge(Bin bin)
    {
        ArgumentNullException.ThrowIfNull(bin);
        if (!bin.Shifts.SequenceEqual(shifts))
        {
            throw new ArgumentException("the bin was read at other shifts than the rule's");
        }

        (ulong? index, string? failure) = bin.IsExact
            ? new SurdRing(shifts, bin.ExactReadings()).Decide(this, bin.Plan.N)
            : new RoughRing(shifts, bin.RoughReadings()).Decide(this, bin.Plan.N);
        return index is { } g ? bin.Emit(g) : failure is null ? bin.Reject(BinOutcome.NotARoot) : bin.RejectFor(failure);
    }

    /// <summary>
    /// Looks for a lone tone that the rule rejects or misreads, at the length n and at some short ones.
    /// </summary>
    /// <returns>An example in words; null if none was found.</returns>
    /// <exception cref="ArgumentException">The length is 0.</exception>
    public string? Vet(ulong n)
    {
        // Of the tones of one order, a rule that Galois maps keep treats all alike.
        IEnumerable<(ulong N, ulong Tone)> atLength = Primes.AllDivisors(Engine.Require.Length(n)).Take(256).Select(d => (n, d % n));
        IEnumerable<(ulong N, ulong Tone)> scattered = Scatter.Times(n, 16).Select(f => (n, f));
        IEnumerable<(ulong N, ulong Tone)> elsewhere = TrialOrders.SelectMany(order => Scatter.Times(order, 12).Select(f => (order, f)));
        foreach ((ulong length, ulong f) in atLength.Concat(scattered).Concat(elsewhere))
        {
            (ulong? index, string? failure) = OnLoneTone(length, f);
            if (index != f)
            {
                string verdict = index is { } g ? $"is misread as {g}" : $"is rejected: {failure ?? NoRoot}";
                return $"at N = {length}, the lone tone {f} {verdict}";
            }
        }

        return null;
    }

    /// <summary>The label that the rule reads from a lone tone at the length n; null if it rejects it.</summary>
    /// <exception cref="ArgumentException">The length is 0.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ulong? LabelOfLoneTone(ulong n, ulong frequency) => OnLoneTone(Engine.Require.Length(n), frequency).Index;

    /// <summary>Whether the Galois maps of the n-th roots of unity are known to keep the verdict: they must fix its constants, and do not keep abs.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool KeepsGalois(ulong n) => IsAlgebraic && Modular.Gcd(Order, n) <= 2;

    /// <summary>This rule, once it is known to need no square root or sign, which other systems cannot check exactly.</summary>
    /// <exception cref="LimitExceededException">It needs one.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RuleScreen RequireAlgebraic() => IsAlgebraic ? this : throw new LimitExceededException(
        $"the rule cannot be exported, because of abs in '{Conditions.FirstOrDefault(both => both.Algebraic is null)?.Text ?? Label}'. "
        + "Use abs only in even powers, or in a product of absolute values on each side.");

    string? IScreen.Explain(BinOutcome outcome) => outcome == BinOutcome.NotARoot ? NoRoot : null;

    private static string OneLine(string text) => text is { Length: <= LongestText }
        ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c))
        : throw new ArgumentException($"a condition or a label must be a text of at most {LongestText} characters");

    private static Grading? GradingOf(RuleCondition both) => Grading.Common(Grading.Of(both.Left), Grading.Of(both.Right));

    private static Grading GradingOfLabel(Formula label) => Grading.Of(label) switch
    {
        { IsUnscaled: true } unchanged => unchanged,
        null => throw new ArgumentException("0 is no root of unity"),
        var other => throw new ArgumentException(
            $"it is not homogeneous of degree 0: scaling the bin by c multiplies it by {other.Factor}, and a label must not change"),
    };

    private static T At<T>(string place, string text, Func<string, T> read)
    {
        try
        {
            return read(text);
        }
        catch (Exception fault) when (fault is ExpressionException or ArgumentException)
        {
            throw new ArgumentException($"{place}, '{text}': {fault.Message}");
        }
    }

    private List<RuleCondition> ReadConditions(string text)
    {
        // Grading refuses a condition that is not homogeneous.
        List<RuleCondition> conditions = RuleCondition.Parse(text, shifts);
        conditions.ForEach(condition => GradingOf(condition));
        return conditions;
    }

    private (ulong? Index, string? Failure) OnLoneTone(ulong n, ulong f) =>
        new SurdRing(shifts, Array.ConvertAll(shifts, shift => Cyclotomic.E(n, (BigInteger)shift * f))).Decide(this, n);
}
