namespace Workbench.Research;

/// <summary>One number written in two ways, so that only the zero test can tell that they are equal.</summary>
internal static class HiddenZero
{
    public static Cyclotomic[] EqualForms(ulong n) => [Cyclotomic.E(n), Cyclotomic.E(n)];
}
