namespace Workbench.Research;

/// <summary>A prover or a folder that must not outlive this process, even if that is ended in the middle of a run.</summary>
internal sealed class Leftover : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Leftover> Live = [];

    private readonly Action remove;

    static Leftover() => AppDomain.CurrentDomain.ProcessExit += (_, _) => RemoveAll();

    private Leftover(Action remove) => this.remove = remove;

    /// <summary>Makes something that is removed at <see cref="Dispose"/>, or else when the process ends.</summary>
    public static Leftover Make<T>(Func<T> make, Action<T> remove, out T made)
    {
        lock (Gate)
        {
            T thing = made = make();
            Live.Add(new(() => remove(thing)));
            return Live[^1];
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            if (Live.Remove(this))
            {
                remove();
            }
        }
    }

    // The gate stays shut, so that no thread starts another prover. The newest go first: a prover before its folder.
    private static void RemoveAll()
    {
        Gate.Enter();
        while (Live.Count > 0)
        {
            Live[^1].Dispose();
        }
    }
}
