namespace Workbench.Numbers.Primitives;

/// <summary>A value of a <see cref="CyclotomicRing"/>, which alone can read it. The default is zero in every ring.</summary>
public readonly struct RingElement
{
    internal RingElement(object? storage, ulong order) => (Storage, Order) = (storage, order);

    internal object? Storage { get; }

    /// <summary>The order of the ring that made it.</summary>
    internal ulong Order { get; }
}
