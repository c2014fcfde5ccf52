namespace Workbench.Research;

/// <summary>SplitMix64 (Steele, Lea and Flood 2014): the same stream on every runtime, from any seed.</summary>
internal sealed class SplitMix(ulong seed)
{
    private ulong state = Mix(seed);

    public static ulong Mix(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    public ulong Next() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>Uniform in [0, bound).</summary>
    public ulong Below(ulong bound)
    {
        while (true)
        {
            if (Next() is var x && x >= (0 - bound) % bound)
            {
                return x % bound;
            }
        }
    }

    /// <summary>A complex normal value with mean square 1.</summary>
    public Complex Gaussian() => Complex.FromPolarCoordinates(Math.Sqrt(-Math.Log(Unit())), Math.Tau * Unit());

    /// <summary>A uniform support, with nonzero Gaussian integers of parts from −9 to 9 as coefficients.</summary>
    public Signal Tones(ulong n, int count)
    {
        var tones = new Dictionary<ulong, Cyclotomic>();
        while (tones.Count < count)
        {
            if ((long)Below(19) - 9 + (((long)Below(19) - 9) * Cyclotomic.I) is { IsZero: false } coefficient)
            {
                tones.TryAdd(Below(n), coefficient);
            }
        }

        return Signal.FromTones(n, tones.Select(t => new Tone(t.Key, t.Value)));
    }

    private double Unit() => Math.ScaleB((Next() >> 11) + 1, -53);
}
