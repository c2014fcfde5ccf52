using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Numbers.Primitives;

/// <summary>
/// Evaluates one polynomial mod q at many points. Every point takes the same steps, so each has a lane of the SIMD
/// registers. All the arithmetic is exact, so the residues are the same with any number of lanes, or none.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LaneProgram
{
    /// <summary>The modulus must be below this.</summary>
    public const ulong Bound = LaneResidues.Bound;

    // A row holds one value at this many points: enough to hide a step's latency, and few enough to stay in the cache.
    private const int Width = 32;

    // The first rows hold 0 and 1, and the inputs follow.
    private const int RowOfOne = 1, FirstInput = 2;

    private readonly ulong q;
    private readonly int inputs, rows, result;
    private readonly List<Step> steps = [];

    /// <summary>Prepares the steps of a term.</summary>
    /// <exception cref="ArgumentException">The modulus is out of range, or the term has another input.</exception>
    public LaneProgram(ulong q, IReadOnlyList<LaneTerm> inputs, LaneTerm term)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(term);
        this.q = q is > 1 and < Bound ? q : throw new ArgumentException("the modulus must be from 2 up to 2^50");
        this.inputs = inputs.Count;
        LaneTerm[] given = [LaneTerm.Zero, LaneTerm.One, .. inputs];
        Dictionary<LaneTerm, int> values = given.Index().ToDictionary(known => known.Item, known => known.Index);
        int last = Schedule(term, values);
        int[] rowOf = ShareRows(values.Count);
        (rows, result) = (rowOf.Max() + 1, rowOf[last]);
    }

    /// <summary>Whether the residue is nonzero at each point.</summary>
    /// <param name="points">For each input in turn, its residue at every point.</param>
    /// <param name="isNonzero">Takes the answers, one for each point.</param>
    /// <exception cref="ArgumentException">The lengths disagree, or a residue is not below q.</exception>
    public void Test(ReadOnlySpan<ulong> points, Span<bool> isNonzero)
    {
        int count = isNonzero.Length;
        if (points.Length != (long)inputs * count || points.ContainsAnyExceptInRange(0UL, q - 1))
        {
            throw new ArgumentException("each input needs one residue below the modulus for each point");
        }

        var table = new double[rows * Width];
        table.AsSpan(RowOfOne * Width, Width).Fill(1);
        for (int first = 0; first < count; first += Width)
        {
            int used = Math.Min(Width, count - first);
            for (int input = 0; input < inputs; input++)
            {
                Load(points.Slice((input * count) + first, used), table.AsSpan((FirstInput + input) * Width));
            }

            Run(MemoryMarshal.Cast<double, Vector<double>>(table.AsSpan()));
            for (int lane = 0; lane < used; lane++)
            {
                isNonzero[first + lane] = table[(result * Width) + lane] != 0;
            }
        }
    }

    private static void Load(ReadOnlySpan<ulong> residues, Span<double> row)
    {
        for (int lane = 0; lane < residues.Length; lane++)
        {
            row[lane] = (long)residues[lane];
        }
    }

    // Lists the steps of a term after those of its operands, and gives each value a number.
    private int Schedule(LaneTerm term, Dictionary<LaneTerm, int> values)
    {
        if (values.TryGetValue(term, out int known))
        {
            return known;
        }

        (LaneTerm c, int sign, LaneTerm a, LaneTerm b) =
            term.Step ?? throw new ArgumentException("the term has an input that is not listed");
        (int first, int second, int sum) = (Schedule(a, values), Schedule(b, values), Schedule(c, values));
        steps.Add(new(values.Count, sum, sign, first, second));
        values.Add(term, values.Count);
        return steps[^1].Target;
    }

    // Gives each value a row, and hands the row on after the value's last use. The steps then name rows.
    private int[] ShareRows(int values)
    {
        var lastUse = new int[values];
        foreach (Step step in steps)
        {
            lastUse[step.C] = lastUse[step.A] = lastUse[step.B] = step.Target;
        }

        int[] rowOf = [.. Enumerable.Range(0, values)];
        Stack<int> free = [];
        int unused = FirstInput + inputs;
        foreach (ref Step step in CollectionsMarshal.AsSpan(steps))
        {
            foreach (int operand in new HashSet<int> { step.A, step.B, step.C })
            {
                if (operand >= FirstInput + inputs && lastUse[operand] == step.Target)
                {
                    free.Push(rowOf[operand]);
                }
            }

            rowOf[step.Target] = free.Count > 0 ? free.Pop() : unused++;
            step = new(rowOf[step.Target], rowOf[step.C], step.Sign, rowOf[step.A], rowOf[step.B]);
        }

        return rowOf;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(Span<Vector<double>> table)
    {
        var field = new LaneResidues(q);
        int size = Width / Vector<double>.Count;
        foreach (Step step in CollectionsMarshal.AsSpan(steps))
        {
            Span<Vector<double>> a = table.Slice(step.A * size, size), b = table.Slice(step.B * size, size);
            Span<Vector<double>> c = table.Slice(step.C * size, size), target = table.Slice(step.Target * size, size);
            var sign = new Vector<double>(step.Sign);
            for (int i = 0; i < size; i++)
            {
                target[i] = field.MultiplyAdd(sign * a[i], b[i], c[i]);
            }
        }
    }

    // Target ← C + Sign·A·B.
    private readonly record struct Step(int Target, int C, double Sign, int A, int B);
}
