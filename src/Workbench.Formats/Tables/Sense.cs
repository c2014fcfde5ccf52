namespace Workbench.Formats;

/// <summary>What the name of a column says of it. A foreign one is understood, and is nothing that we can read.</summary>
internal enum Sense
{
    Unknown,
    Foreign,
    Unnamed,
    Remark,
    Index,
    Time,
    Frequency,
    Value,
    Real,
    Imaginary,
    Magnitude,
    Phase,
    Radians,
    Degrees,
}
