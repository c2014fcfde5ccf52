namespace Workbench.Cli;

/// <summary>What a <c>run</c> command line asks for, with every default and every conflict settled.</summary>
internal sealed class RunRequest
{
    public required SignalInput Input { get; init; }

    public Signal Signal => Input.Signal;

    public required RunOptions Options { get; init; }

    /// <summary>Whether the user chose the tolerance, and so needs no advice on it.</summary>
    public required bool GivesTolerance { get; init; }

    public required bool FallsBack { get; init; }

    public required bool Certifies { get; init; }

    public required bool CountsTones { get; init; }

    public required bool HasReadings { get; init; }

    /// <summary>The samples in a second, if that is known.</summary>
    public required double? Rate { get; init; }

    public required bool AsJson { get; init; }

    public required string? HtmlPath { get; init; }

    /// <summary>What was taken from the data, for the notes.</summary>
    public required IReadOnlyList<string> Remarks { get; init; }
}
