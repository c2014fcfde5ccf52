namespace Workbench.Engine;

/// <summary>The value that was read at a time n.</summary>
internal sealed record Sample<T>(ulong Time, T Value);
