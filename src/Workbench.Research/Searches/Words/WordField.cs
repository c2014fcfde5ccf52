namespace Workbench.Research;

/// <summary>A prime field on machine words in Montgomery form.</summary>
internal sealed class WordField
{
    // The small integers that are kept ready, as points of interpolation.
    private const int Points = 64;

    private readonly Montgomery modulus;
    private readonly ulong root;
    private readonly ulong[] integers;
    private readonly ulong[] inverses;

    public WordField(PrimeField field)
    {
        modulus = field.Q < long.MaxValue
            ? new((ulong)field.Q)
            : throw new LimitExceededException("N is too large for a prime field on words. Use fewer stages.");
        root = modulus.Scale((ulong)field.Root);
        integers = [.. Enumerable.Range(0, Points).Select(n => modulus.Scale((ulong)n))];
        inverses = [0, .. Enumerable.Range(1, Points - 1).Select(n => modulus.Scale(Modular.Inverse((ulong)n, modulus.Q)))];
    }

    public Montgomery Modulus => modulus;

    public ulong Integer(int n) => integers[n];

    public ulong InverseOf(int n) => inverses[n];

    public ulong Add(ulong a, ulong b) => modulus.Add(a, b);

    public ulong Subtract(ulong a, ulong b) => modulus.Subtract(a, b);

    public ulong Multiply(ulong a, ulong b) => modulus.Multiply(a, b);

    public ulong Negate(ulong a) => modulus.Subtract(0, a);

    public ulong Inverse(ulong a) => Power(a, modulus.Q - 2);

    /// <summary>ab − cd.</summary>
    public ulong Cross(ulong a, ulong b, ulong c, ulong d) => modulus.Subtract(Multiply(a, b), Multiply(c, d));

    /// <summary>The image of ω^exponent.</summary>
    public ulong Root(ulong exponent) => Power(root, exponent);

    public ulong Power(ulong a, ulong exponent)
    {
        ulong power = Integer(1);
        for (ulong square = a; exponent != 0; exponent >>= 1, square = Multiply(square, square))
        {
            power = (exponent & 1) == 0 ? power : Multiply(power, square);
        }

        return power;
    }
}
