using System.Buffers;

namespace Workbench.Engine;

/// <summary>Room for complex numbers, not cleared, from the shared pool. Fresh memory costs as much as a transform of it.</summary>
internal sealed class Rented(int length) : IDisposable
{
    private readonly Complex[] room = ArrayPool<Complex>.Shared.Rent(length);

    public Span<Complex> Span => room.AsSpan(0, length);

    public Memory<Complex> Memory => room.AsMemory(0, length);

    public void Dispose() => ArrayPool<Complex>.Shared.Return(room);
}
