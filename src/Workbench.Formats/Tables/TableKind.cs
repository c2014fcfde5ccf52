namespace Workbench.Formats;

/// <summary>What is known of a table before it is read.</summary>
/// <param name="N">The length of the signal; null if the table is to give it.</param>
/// <param name="OfTones">Whether its rows are tones, and not samples.</param>
/// <param name="Columns">The columns, if the user has named them.</param>
internal sealed record TableKind(ulong? N, bool OfTones, IReadOnlyList<Column>? Columns);
