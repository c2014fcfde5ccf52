namespace Workbench.Formats;

/// <summary>What a column of a table holds.</summary>
public enum Column
{
    /// <summary>Nothing that is read.</summary>
    Skip,

    /// <summary>The index n of a sample, from 0.</summary>
    Index,

    /// <summary>An evenly spaced time, which orders the rows.</summary>
    Time,

    /// <summary>The frequency of a tone.</summary>
    Frequency,

    /// <summary>A whole sample or coefficient.</summary>
    Value,

    /// <summary>A real part.</summary>
    Real,

    /// <summary>An imaginary part.</summary>
    Imaginary,

    /// <summary>A magnitude.</summary>
    Magnitude,

    /// <summary>A phase in radians.</summary>
    Radians,

    /// <summary>A phase in degrees.</summary>
    Degrees,
}
