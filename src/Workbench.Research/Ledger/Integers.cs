namespace Workbench.Research;

/// <summary>Ranges as a mathematician writes them.</summary>
internal static class Integers
{
    /// <summary>The integers from first to last, both included.</summary>
    public static IEnumerable<int> From(int first, int last) => Enumerable.Range(first, last - first + 1);
}
