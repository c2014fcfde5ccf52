namespace Workbench.Engine;

/// <summary>
/// Finds the amplitudes a_f of a signal Σ a_f·ω^(fs) whose tones are known. It splits the tones into classes, and each
/// class again, until one tone is left, whose sample at the time 0 is its amplitude.
/// </summary>
/// <remarks>
/// No system is solved, and no two quotients are added: every value on the way is a sample of some of the tones, so it
/// is as short as their amplitudes are. Taking the smallest class first keeps m tones within m(m + 1)/2 samples.
/// </remarks>
internal sealed class Amplitudes
{
    // The most samples that the transforms on the way to one tone may multiply up to.
    private const ulong MostSamples = 1 << 20;

    private readonly ulong n;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<ulong, Cyclotomic> found = [];

    private Amplitudes(ulong n, CancellationToken cancellation) => (this.n, this.cancellation) = (n, cancellation);

    /// <summary>The amplitude of each tone; null if too many of them can be parted only at a large prime.</summary>
    public static Dictionary<ulong, Cyclotomic>? Of(
        ulong n, ulong[] tones, Func<ulong, Cyclotomic> signal, CancellationToken cancellation)
    {
        var amplitudes = new Amplitudes(n, cancellation);
        return tones.Length == 0 || amplitudes.TrySolve(tones, signal, samples: 1) ? amplitudes.found : null;
    }

    /// <summary>The sample that some tones give at a time.</summary>
    public static Cyclotomic Sample(ulong n, IEnumerable<KeyValuePair<ulong, Cyclotomic>> tones, ulong time) =>
        Cyclotomic.Sum(tones.Select(tone => tone.Value * Cyclotomic.E(n, Modular.Multiply(tone.Key, time, n))));

    /// <summary>The same function of time, asked only once for each.</summary>
    public static Func<ulong, T> Remembered<T>(Func<ulong, T> function)
    {
        Dictionary<ulong, T> known = [];
        return time => known.TryGetValue(time, out T? value) ? value : known[time] = function(time);
    }

    // One value of this signal costs so many samples of the first.
    private bool TrySolve(ulong[] tones, Func<ulong, Cyclotomic> signal, ulong samples)
    {
        if (tones is [var only])
        {
            found[only] = signal(0);
            return true;
        }

        if (Split.Of(n, tones) is not { } split || samples * split.Samples > MostSamples)
        {
            return false;
        }

        signal = Remembered(signal);
        Func<ulong, Cyclotomic[]> shares = Remembered(time => split.Transform(signal, time));
        List<KeyValuePair<ulong, Cyclotomic>> solved = [];
        foreach ((int place, ulong[] members) in split.Classes.Index())
        {
            Cyclotomic Unsolved(ulong time) => signal(time) - Sample(n, solved, time);
            Cyclotomic Share(ulong time) =>
                split.IsFew ? split.Filter(place, Unsolved, time, cancellation) : shares(time)[place];
            if (!TrySolve(members, Share, samples * split.Samples))
            {
                return false;
            }

            solved.AddRange(members.Select(f => KeyValuePair.Create(f, found[f])));
        }

        return true;
    }
}
