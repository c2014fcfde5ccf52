using System.Buffers;
using System.Buffers.Binary;

namespace Workbench.Numbers;

/// <summary>Exact polynomial products by transform.</summary>
/// <remarks>
/// A long coefficient is cut into limbs of a few bytes, and the limbs of all coefficients are laid out in one list with
/// room between them (Kronecker's substitution). Each sum of limb products is then small enough for one or two
/// transform primes to fix it.
/// </remarks>
internal sealed class Convolution
{
    // A sum of products must stay below half of the modulus.
    private const int OnePrimeBits = 48, TwoPrimeBits = 98;

    // A whole coefficient is one limb if it is a residue as it stands.
    private const int WholeBits = 48;

    private readonly int limbBytes, stride, primes;
    private readonly long size;

    /// <summary>Plans a product from the lengths of the factors and the bits of their coefficients.</summary>
    public Convolution(int aLength, long aBits, int bLength, long bBits)
    {
        int shorter = Math.Min(aLength, bLength);
        long bits = aBits + bBits + int.Log2(shorter) + 1;
        (limbBytes, stride, primes) = (8, 1, bits <= OnePrimeBits ? 1 : 2);
        if (bits > TwoPrimeBits || Math.Max(aBits, bBits) > WholeBits)
        {
            long products = shorter * ((Math.Min(aBits, bBits) / 40) + 1);
            limbBytes = products < 1L << (TwoPrimeBits - 80) ? 5 : 4;
            stride = (int)((aBits / (8 * limbBytes)) + (bBits / (8 * limbBytes)) + 1);
        }

        size = Math.Max(TransformPrime.LeastSize, (long)BitOperations.RoundUpToPowerOf2((ulong)(((long)aLength + bLength - 1) * stride)));
    }

    public bool IsAffordable => size <= TransformPrime.LargestSize;

    /// <summary>About its time, in nanoseconds.</summary>
    public double Cost => 1000 + (size * primes * (4 + (0.6 * long.Log2(size))));

    /// <summary>The product mod x^period − 1.</summary>
    public static Polynomial Multiply(Polynomial a, Polynomial b, int period)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return default;
        }

        var plan = new Convolution(a.Length, a.Bits, b.Length, b.Bits);
        return plan.IsAffordable ? plan.Run(a, b, period) : throw Limits.ProductTooLarge();
    }

    /// <summary>The product mod x^period − 1 of the factors that this was planned for.</summary>
    public Polynomial Run(Polynomial a, Polynomial b, int period)
    {
        int n = (int)size, length = a.Length + b.Length - 1;
        bool square = a.SameAs(b);
        double[] rented = ArrayPool<double>.Shared.Rent((square ? 4 : 6) * n);
        Span<double> Part(int index) => rented.AsSpan(index * n, n);
        Span<double> low = Part(0), high = Part(1), x = Part(3), y = square ? x : Part(4), spare = square ? default : Part(5);
        Lay(a, x);
        if (!square)
        {
            Lay(b, y);
        }

        TransformPrime.First.Convolve(x, y, low, Part(2), spare);
        if (primes == 2)
        {
            TransformPrime.Second.Convolve(x, y, high, Part(2), spare);
            TransformPrime.Second.ToDigits(high, low, TransformPrime.First.Q);
        }

        Polynomial product = primes == 1 ? GatherWords(low[..length], period) : GatherWide(low, high, length, period);
        ArrayPool<double>.Shared.Return(rented);
        return product;
    }

    private static Polynomial GatherWords(Span<double> sums, int period)
    {
        var coefficients = new long[Math.Min(sums.Length, period)];
        for (int i = 0, at = 0; i < sums.Length; i++, at = at + 1 == period ? 0 : at + 1)
        {
            coefficients[at] += (long)sums[i];
        }

        return Polynomial.Of(coefficients);
    }

    // Each limb takes the sign of its coefficient.
    private void Lay(Polynomial a, Span<double> limbs)
    {
        limbs.Clear();
        if (limbBytes == 8)
        {
            long[] words = a.Words;
            for (int i = 0; i < words.Length; i++)
            {
                limbs[i] = words[i];
            }

            return;
        }

        var bytes = new byte[(stride * limbBytes) + 16];
        ulong mask = (1UL << (8 * limbBytes)) - 1;
        for (int i = 0; i < a.Length; i++)
        {
            BigInteger c = a[i];
            BigInteger.Abs(c).TryWriteBytes(bytes, out int written, isUnsigned: true);
            bytes.AsSpan(written, 8).Clear();
            double sign = c.Sign;
            for (int at = 0, limb = i * stride; at < written; at += limbBytes)
            {
                limbs[limb++] = sign * (long)(BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(at)) & mask);
            }
        }
    }

    // Adds up each coefficient's sums with their carries, in two's complement.
    private Polynomial GatherWide(Span<double> low, Span<double> high, int length, int period)
    {
        var coefficients = new BigInteger[Math.Min(length, period)];
        var bytes = new byte[(stride * limbBytes) + 16];
        long q = (long)TransformPrime.First.Q;
        for (int i = 0; i < coefficients.Length; i++)
        {
            Int128 carry = 0;
            for (int limb = 0; limb < stride; limb++)
            {
                for (long at = i; at < length; at += period)
                {
                    int slot = ((int)at * stride) + limb;
                    carry += Math.BigMul(double.ConvertToIntegerNative<long>(high[slot]), q) + double.ConvertToIntegerNative<long>(low[slot]);
                }

                BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(limb * limbBytes), (ulong)carry);
                carry >>= 8 * limbBytes;
            }

            BinaryPrimitives.WriteInt128LittleEndian(bytes.AsSpan(stride * limbBytes), carry);
            coefficients[i] = new BigInteger(bytes);
        }

        return Polynomial.Of(coefficients);
    }
}
