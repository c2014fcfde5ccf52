namespace Workbench.Numbers;

/// <summary>
/// Arithmetic mod a prime q. Elimination and polynomials are written once against this, and run on machine words
/// (<see cref="Montgomery"/>) or, since an order near 2^64 needs a longer q, on <see cref="LongResidues"/>.
/// </summary>
/// <typeparam name="T">A residue. Each has one form, so that residues are compared as numbers.</typeparam>
internal interface IResidues<T>
{
    T One { get; }

    T Minus(T a, T b);

    T Times(T a, T b);

    /// <summary>The inverse of a residue that is not zero.</summary>
    T Inverse(T a);
}
