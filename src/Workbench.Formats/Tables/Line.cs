namespace Workbench.Formats;

/// <summary>A stretch of a table's UTF-8 text.</summary>
internal readonly record struct Cell(int Start, int Length);

/// <summary>A line that has something on it, with its number in the file.</summary>
internal readonly record struct Line(int Number, int Start, int Length);
