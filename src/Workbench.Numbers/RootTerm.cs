using Rationals;

namespace Workbench.Numbers;

/// <summary>The term c·ζ^e of a sum of roots of unity.</summary>
/// <param name="Exponent">The exponent e, below the order of ζ.</param>
/// <param name="Coefficient">The coefficient c, in lowest terms.</param>
public readonly record struct RootTerm(ulong Exponent, Rational Coefficient);
