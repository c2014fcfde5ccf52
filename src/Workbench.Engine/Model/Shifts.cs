namespace Workbench.Engine;

/// <summary>The three time shifts {0, Δ1, Δ1 + Δ2} of the screen, with coprime increments.</summary>
public sealed record Shifts
{
    /// <summary>The triple {0, <paramref name="middle"/>, <paramref name="last"/>}.</summary>
    /// <exception cref="ArgumentException">The shifts do not ascend, or the increments share a factor.</exception>
    public Shifts(int middle, int last)
    {
        if (middle <= 0 || last <= middle)
        {
            throw new ArgumentException("the shifts must ascend from 0, as 0,31,63 do");
        }

        if (Modular.Gcd((ulong)middle, (ulong)last) != 1)
        {
            throw new ArgumentException(
                $"the increments {middle} and {last - middle} of the shifts share a factor, so no label can be read from them");
        }

        (Middle, Last) = (middle, last);

        // The least |a| + |b| has the a nearest zero on one side or the other, and the lower a has the larger b.
        long first = middle, second = last - middle, a = (long)Modular.Inverse((ulong)first, (ulong)second);
        (long A, long B) above = (a, (1 - (a * first)) / second), below = (above.A - second, above.B + first);
        long Size((long A, long B) pair) => Math.Abs(pair.A) + Math.Abs(pair.B);
        Bezout = Size(below) <= Size(above) ? below : above;
    }

    /// <summary>The paper's triple {0, 31, 63}.</summary>
    public static Shifts Paper { get; } = new(31, 63);

    /// <summary>Δ1.</summary>
    public int Middle { get; }

    /// <summary>Δ1 + Δ2.</summary>
    public int Last { get; }

    /// <summary>The three shifts, ascending.</summary>
    public IReadOnlyList<int> All => [0, Middle, Last];

    /// <summary>The exponents of w = u1^A·u2^B: A·Δ1 + B·Δ2 = 1, with least |A| + |B| and then largest B.</summary>
    public (long A, long B) Bezout { get; }

    /// <summary>The triple as <c>0,31,63</c>.</summary>
    public override string ToString() => $"0,{Middle},{Last}";
}
