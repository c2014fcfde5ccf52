namespace Workbench.Research;

/// <summary>The images in a prime field of a number and of its conjugate.</summary>
internal readonly record struct Residues(ulong Value, ulong Conjugate)
{
    /// <summary>The images of a number whose denominator the field does not take to zero.</summary>
    public static Residues Of(Cyclotomic number, PrimeField prime, WordField field) =>
        new(field.From((ulong)prime.Image(number)!), field.From((ulong)prime.Image(number.Conjugate())!));

    public ulong Side(bool conjugated) => conjugated ? Conjugate : Value;

    public Residues Plus(Residues other, WordField field) =>
        new(field.Add(Value, other.Value), field.Add(Conjugate, other.Conjugate));

    public Residues Times(Residues other, WordField field) =>
        new(field.Multiply(Value, other.Value), field.Multiply(Conjugate, other.Conjugate));

    /// <summary>The image of the number's squared magnitude.</summary>
    public ulong Norm(WordField field) => field.Multiply(Value, Conjugate);
}
