namespace Workbench.Engine;

/// <summary>The guards of the engine's public edge. Each returns what it has checked, or throws an <see cref="ArgumentException"/>.</summary>
internal static class Require
{
    public static ulong Length(ulong n) => n > 0 ? n : throw new ArgumentException("N must be at least 1");

    public static ulong Frequency(ulong f, ulong n) => f < n ? f : throw new ArgumentException($"the frequency {f} is outside [0, {n})");

    public static T Named<T>(T value)
        where T : struct, Enum => Enum.IsDefined(value) ? value : throw new ArgumentException($"{value} is no {typeof(T).Name}");

    public static void SameLength(Signal signal, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(signal);
        ArgumentNullException.ThrowIfNull(plan);
        if (signal.N != plan.N)
        {
            throw new ArgumentException($"the signal has length {signal.N}, and the plan {plan.N}");
        }
    }

    public static void OneEach<T, TOther>(T[] values, TOther[] others, string name)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(others);
        if (values.Length != others.Length)
        {
            throw new ArgumentException($"there are {values.Length} values and {others.Length} {name}");
        }
    }

    public static void Powers<T>(T[] values, long[] powers)
    {
        OneEach(values, powers, "powers");
        if (powers.Sum() != 0)
        {
            throw new ArgumentException("the powers of a product must add up to zero");
        }
    }

    public static void TransformLength<T>(T[] samples, ulong n)
    {
        ArgumentNullException.ThrowIfNull(samples);
        if (samples.Length == 0 || n % (ulong)samples.Length != 0)
        {
            throw new ArgumentException($"the length of a transform must divide N = {n}, and {samples.Length} does not");
        }
    }
}
