namespace Workbench.Formats;

/// <summary>Collects tones from any source, so that each fault is met at the tone that causes it.</summary>
internal sealed class ToneList(Plan plan)
{
    private readonly List<Tone> tones = [];

    // Strings share the runtime's precompiled set, which shortens start-up.
    private readonly HashSet<string> seen = [];
    private int nonzero;

    public Tone Add(string frequency, Cyclotomic coefficient)
    {
        ulong f = TextValues.Frequency(frequency, plan.N);
        if (!seen.Add($"{f}"))
        {
            throw new InputException($"the frequency {f} is a duplicate: it is given twice");
        }

        if (!coefficient.IsZero && ++nonzero > plan.K)
        {
            throw new InputException($"the signal has more tones than k = {plan.K}");
        }

        tones.Add(new(f, coefficient));
        return tones[^1];
    }

    public Signal ToSignal() => Signal.FromTones(plan.N, tones);
}
