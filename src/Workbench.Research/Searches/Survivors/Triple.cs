namespace Workbench.Research;

/// <summary>
/// Three readings, as polynomials in t. Up to a factor they are a point of the projective plane, or a line: the cross
/// product of two points is the line through them, and that of two lines is the point where they meet.
/// </summary>
internal sealed record Triple(LanePolynomial Z0, LanePolynomial Z1, LanePolynomial Z2)
{
    /// <summary>z0·z2 − z1², which is zero at the multiples of (1, t, t²).</summary>
    public LanePolynomial Conic => (Z0 * Z2).Minus(Z1, Z1);

    /// <summary>The line with Conic(u + v) = Conic(u) + Polar(u)·v + Conic(v).</summary>
    public Triple Polar => new(Z2, LanePolynomial.Zero - Z1 - Z1, Z0);

    public static Triple operator +(Triple u, Triple v) => new(u.Z0 + v.Z0, u.Z1 + v.Z1, u.Z2 + v.Z2);

    public static Triple operator -(Triple u, Triple v) => new(u.Z0 - v.Z0, u.Z1 - v.Z1, u.Z2 - v.Z2);

    public static Triple operator *(LanePolynomial s, Triple v) => new(s * v.Z0, s * v.Z1, s * v.Z2);

    public static LanePolynomial Dot(Triple u, Triple v) => (u.Z0 * v.Z0).Plus(u.Z1, v.Z1).Plus(u.Z2, v.Z2);

    public static Triple Cross(Triple u, Triple v) => new(
        (u.Z1 * v.Z2).Minus(u.Z2, v.Z1),
        (u.Z2 * v.Z0).Minus(u.Z0, v.Z2),
        (u.Z0 * v.Z1).Minus(u.Z1, v.Z0));
}
