namespace Workbench.Numbers.Primitives;

/// <summary>A value of a <see cref="CyclotomicRing"/>, which alone can read it. The default is zero in every ring.</summary>
public readonly struct RingElement
{
    internal RingElement(object? storage) => Storage = storage;

    internal object? Storage { get; }
}
