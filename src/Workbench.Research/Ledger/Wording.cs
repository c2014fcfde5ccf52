namespace Workbench.Research;

/// <summary>Values as a finding writes them.</summary>
internal static class Wording
{
    public static string AsList<T>(this IEnumerable<T> values) => string.Join(", ", values);

    public static string AsSet<T>(this IEnumerable<T> values) => "{" + values.AsList() + "}";

    public static string Describe(this Witness witness) =>
        $"N = {witness.Plan.N}, tones {witness.Tones.Select(tone => tone.Frequency).AsSet()}";
}
