using System.ComponentModel;
using System.Text.RegularExpressions;

namespace Workbench.Engine;

/// <summary>One condition of a <see cref="RuleScreen"/>: two formulas that must be equal, or must differ.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class RuleCondition
{
    private RuleCondition(string text, Formula left, Formula right, bool isEquation) =>
        (Text, Left, Right, IsEquation) = (text, left, right, isEquation);

    /// <summary>The condition as it was written.</summary>
    public string Text { get; }

    /// <summary>The left side.</summary>
    public Formula Left { get; }

    /// <summary>The right side.</summary>
    public Formula Right { get; }

    /// <summary>Whether the sides must be equal.</summary>
    public bool IsEquation { get; }

    /// <summary>An equivalent condition without abs, which needs no square root or sign; null if none is known.</summary>
    public RuleCondition? Algebraic { get; private set; }

    [GeneratedRegex("==|!=|<>|<=|>=|[=≠<>≤≥]")]
    private static partial Regex Relation { get; }

    /// <summary>The conditions of a text, of which a chain a = b = c has several.</summary>
    internal static List<RuleCondition> Parse(string text, IReadOnlyList<int> shifts)
    {
        Match[] relations = [.. Relation.Matches(text).Cast<Match>()];
        if (relations.Length == 0)
        {
            throw new ExpressionException(text.Length + 1, "expected = or != between two expressions");
        }

        foreach (Match relation in relations.Where(relation => relation.Value is not ("=" or "==")))
        {
            if (relations.Length > 1 || relation.Value is not ("!=" or "<>" or "≠"))
            {
                throw new ExpressionException(relation.Index + 1, "a condition has one != or a chain of =, and nothing else compares");
            }
        }

        // Blanks stand for what comes before a side, so that a position counts from the start of the condition.
        int[] starts = [0, .. relations.Select(relation => relation.Index + relation.Length)];
        int[] ends = [.. relations.Select(relation => relation.Index), text.Length];
        Formula[] sides = [.. starts.Zip(ends, (start, end) => Formula.Parse(text[start..end].PadLeft(end), shifts))];
        bool isEquation = relations[0].Value is "=" or "==";
        return [.. sides.Zip(sides[1..], (left, right) => new RuleCondition(text, left, right, isEquation).WithAlgebraicForm())];
    }

    // Two numbers that are not negative are equal exactly when their squares are.
    private RuleCondition WithAlgebraicForm()
    {
        RuleCondition? Between(Formula? left, Formula? right) => left is null || right is null ? null : new(Text, left, right, IsEquation);
        Algebraic = Between(Left.WithoutMagnitudes(), Right.WithoutMagnitudes()) ?? Between(Left.Square(), Right.Square());
        return this;
    }
}
