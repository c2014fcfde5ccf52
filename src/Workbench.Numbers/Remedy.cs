namespace Workbench.Numbers;

/// <summary>Settings that would get past a refusal. The libraries name them in words, and a program in its own terms.</summary>
[Flags]
public enum Remedy
{
    /// <summary>No setting helps.</summary>
    None = 0,

    /// <summary>Compute in floats.</summary>
    UseFloats = 1,

    /// <summary>Use the peeling strategy.</summary>
    Peel = 2,

    /// <summary>Raise the limit on the dense route's length.</summary>
    RaiseDenseLimit = 4,

    /// <summary>Stop after the sparse attempt.</summary>
    SkipFallback = 8,

    /// <summary>Say what each column of a table holds.</summary>
    NameColumns = 16,

    /// <summary>Give the bound k on the number of tones.</summary>
    GiveK = 32,

    /// <summary>Give the stage primes or the length.</summary>
    GiveLength = 64,

    /// <summary>Use the pattern screen, which takes any number of shifts.</summary>
    UsePattern = 128,

    /// <summary>Use the complete strategy, which takes any length.</summary>
    Complete = 256,

    /// <summary>Allow for noise, and have it estimated.</summary>
    EstimateNoise = 512,

    /// <summary>Allow for the samples' own rounding.</summary>
    AllowRounding = 1024,

    /// <summary>Fit tones of any real frequency, in place of a DFT.</summary>
    FitTones = 2048,
}
