namespace Workbench.Numbers;

/// <summary>The sizes past which a number is refused; docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int Nesting = 256;
    public const int ExpressionLength = 1 << 24;
    public const int CoefficientBits = 1 << 20;
    public const int Terms = 1 << 20;

    /// <summary>Word multiplications in one sparse product.</summary>
    public const long ProductWork = 40_000_000;

    /// <summary>Terms in all outputs of one prime-length transform.</summary>
    public const int TransformTerms = 1 << 23;

    /// <summary>Distinct irrational denominators that are cleared together.</summary>
    public const int Divisors = 64;

    /// <summary>The degree of the field in which the square root of an irrational is sought.</summary>
    public const int SquareRootDegree = 256;

    public const int SquareRootPrime = 1_000_000;
    public const int Digits = 10_000;
    public const int PrecisionBits = 1 << 17;
    public const int PowerBasisOrder = 1 << 22;

    /// <summary>Bits in all coefficients of one number in the power basis.</summary>
    public const long PowerBasisBits = 1L << 28;

    /// <summary>Bits in all coefficients of a true inverse, by Hadamard's bound.</summary>
    public const long InverseBits = 1L << 26;

    public static LimitExceededException TooManyTerms() => new(
        $"the value needs more than the limit of {Terms} terms. Use a smaller power, or fewer distinct denominators.");

    public static LimitExceededException ProductTooLarge() => new(
        $"a product needs more than the limit of {ProductWork} word operations, and is too long for a transform. Use a smaller power, or shorter factors.");

    public static LimitExceededException TooManyBits() => new(
        $"a coefficient needs more than the limit of {CoefficientBits} bits. Use a smaller exponent.");

    public static LimitExceededException TooMuchPrecision() => new(
        $"the decimals need more than the limit of {PrecisionBits} bits of precision. Scale the value toward 1, or test equality, which needs none.");
}
