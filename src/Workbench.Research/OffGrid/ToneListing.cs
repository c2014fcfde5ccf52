namespace Workbench.Research;

/// <summary>
/// Decides which of a model's tones to believe. Enough tones can fit anything: a decay or a chirp becomes a crowd of
/// them, and a trend one of less than a cycle. So a crowd is listed as one unresolved tone, and a drift as none.
/// </summary>
internal sealed class ToneListing
{
    // A crowd is believed only if it is a pair, and each of the two stands so many times above the bound for noise.
    // One tone that swells and fades looks like a row of three or more, which may be a little wider than a crowd.
    private const double CrowdMargin = 4, RowGap = 1.9;

    // More close tones than this are believed only if nothing is against them. A tone that starts or stops makes such a row.
    private const int LongestBand = 6;

    // A tone is so many times as strong as a neighbour that hardly disturbs it.
    private const double Dominance = 3;

    // Below so many cycles, noise that grows towards the frequency 0 can pass for a tone.
    private const double FewCycles = 32;

    private readonly ToneModel model;
    private readonly Func<double, NoiseLevel> noiseAt;
    private readonly SortedSet<Misfit> misfits = [];
    private readonly List<Entry> entries = [];

    public ToneListing(ToneModel model, Func<double, NoiseLevel> noiseAt, Func<double, bool> isSteady, bool isWhite, int k)
    {
        (this.model, this.noiseAt) = (model, noiseAt);
        foreach (int[] band in Chains(model.Tones, 2 * ToneModel.Crowded))
        {
            AddBand(band, isSteady, isWhite);
        }

        Entry[] kept = [.. entries.Where(entry => !entries.Any(other => IsSkirt(entry, other)))];
        Note(Misfit.MoreTones, kept.Length > k);
        Note(Misfit.NotWhite, !isWhite);
        entries = [.. kept.OrderByDescending(entry => entry.Amplitude.Magnitude).Take(k)];
    }

    /// <summary>Whether the search ran out of room while peaks were left, as it does sooner if the tones change.</summary>
    public bool WasCutShort
    {
        init => Note(Misfit.MoreTones, value);
    }

    public IReadOnlyList<Misfit> Misfits => [.. misfits];

    /// <summary>The listed tones, with their complex amplitudes at the middle of the signal.</summary>
    public IEnumerable<(double F, Complex Amplitude)> Waves => entries.Select(entry => (entry.F, entry.Amplitude));

    private FrequencyAxis Axis => model.Seen.Axis;

    public FittedTone[] Tones(double unit) => [.. entries.Select(entry => Tone(entry, unit)).OrderBy(tone => tone.Frequency)];

    private FittedTone Tone(Entry entry, double unit) => new()
    {
        Frequency = entry.F >= 0 ? entry.F : (entry.F + Axis.N) % Axis.N,
        HalfWidth = entry.HalfWidth,
        Amplitude = unit * entry.Amplitude.Magnitude,
        Phase = (entry.Amplitude * Axis.Wave(entry.F, 0)).Phase,
        IsResolved = entry.IsResolved,
    };

    private void Note(Misfit misfit, bool isSo) => misfits.UnionWith(isSo ? [misfit] : []);

    private double Gap(int one, int other) => Axis.Gap(model.Frequencies[one], model.Frequencies[other]);

    private double Size(int tone) => model.Amplitudes[tone].Magnitude;

    // Groups of tones, in which each is within some gap of the next.
    private List<int[]> Chains(IEnumerable<int> tones, double gap)
    {
        List<int[]> chains = [];
        foreach (int tone in tones)
        {
            List<int[]> touched = chains.FindAll(chain => chain.Any(other => Gap(tone, other) < gap));
            chains = [.. chains.Except(touched), [tone, .. touched.SelectMany(chain => chain)]];
        }

        return chains;
    }

    // One crowd that is a mere blur casts doubt on all that is near it.
    private void AddBand(int[] band, Func<double, bool> isSteady, bool isWhite)
    {
        List<int[]> crowds = [.. Chains(band, RowGap).SelectMany(row => row.Length > 2 ? [row] : Chains(row, ToneModel.Crowded))];
        bool isClean = isWhite && crowds.TrueForAll(IsParted) && band.All(tone => isSteady(model.Frequencies[tone]));
        bool isBlur = crowds.Exists(crowd => !IsParted(crowd) && !HasLeaders(crowd)) || (band.Length > LongestBand && !isClean);
        if (Axis.IsReal && band.Any(tone => model.Frequencies[tone] < (isBlur ? 3 : 0.9)))
        {
            misfits.Add(Misfit.Drift);
        }
        else if (isBlur)
        {
            misfits.Add(Misfit.Unsteady);
            entries.Add(AsOne(band));
        }
        else
        {
            crowds.ForEach(crowd => AddCrowd(crowd, isSteady));
        }
    }

    private void AddCrowd(int[] crowd, Func<double, bool> isSteady)
    {
        entries.AddRange(IsParted(crowd)
            ? crowd.Select(tone => Alone(tone, isSteady(model.Frequencies[tone])))
            : crowd.Where(IsLeader).Select(tone => Alone(tone, isSteady: false)));
    }

    private bool IsLeader(int tone) => model.Tones.All(
        other => other == tone || Gap(tone, other) >= RowGap || Size(tone) > Dominance * Size(other));

    // Whether the crowd is some strong tones with much weaker ones beside them, as the lines of a tide are.
    private bool HasLeaders(int[] crowd) => crowd.All(tone => IsLeader(tone) || Dominance * Size(tone) < crowd.Max(Size));

    private Entry Alone(int tone, bool isSteady)
    {
        double f = model.Frequencies[tone];
        bool mayBeDrift = MayBeDrift(tone), meetsMirror = Axis.GapToMirror(f) < 1;
        Note(Misfit.Unsteady, !isSteady);
        Note(Misfit.Drift, mayBeDrift);

        // The interval of a steady tone is too narrow for one that is not.
        double halfWidth = isSteady ? HalfWidth(tone) : Math.Max(HalfWidth(tone), 0.5);
        return new(f, model.Amplitudes[tone], halfWidth, isSteady && !mayBeDrift && !meetsMirror);
    }

    // How many times a tone passes the bound for noise.
    private double Margin(int tone) => model.Gain(tone) / noiseAt(model.Frequencies[tone]).Bound(Axis.Threshold);

    private double HalfWidth(int tone)
    {
        double ofNoise = noiseAt(model.Frequencies[tone]).HalfWidth(model.Variance(tone));
        return Math.Clamp(ofNoise, 1e-15 * Axis.N, 1);
    }

    // Brown noise falls as 1/f². It could be as high as this tone, and yet be lost in the white noise eight bins on.
    private bool MayBeDrift(int tone)
    {
        double cycles = Math.Abs(model.Frequencies[tone]);
        bool isConstant = cycles < 2 * HalfWidth(tone);
        return cycles < FewCycles && !isConstant && Margin(tone) < Math.Pow(1 + (8 / Math.Max(cycles, 1)), 2);
    }

    private bool IsParted(int[] crowd)
    {
        bool AreApart(int[] pair) => Gap(pair[0], pair[1]) > Math.Max(3 * pair.Sum(HalfWidth), 2 * FrequencyAxis.LeastGap);
        return crowd.Length == 1 || (crowd.Length == 2 && crowd.All(tone => Margin(tone) > CrowdMargin) && AreApart(crowd));
    }

    // The one tone that is most like the crowd, with an interval that covers it all.
    private Entry AsOne(int[] crowd)
    {
        double[] together = model.PartOf(crowd);
        ToneModel start = crowd.Select(tone => new ToneModel(model.Seen, [model.Frequencies[tone]], together)).MinBy(one => one.Left)!;
        ToneModel best = start.Refined(one => 1e-6 * one.Left, default);
        double reach = crowd.Max(tone => Axis.Gap(model.Frequencies[tone], best.Frequencies[0]));
        return new(best.Frequencies[0], best.Amplitudes[0], Math.Max(reach, 0.5), IsResolved: false) { IsCrowd = true };
    }

    // A tone that changes leaks, by up to about its amplitude over the distance.
    private bool IsSkirt(Entry entry, Entry other) =>
        other.IsCrowd && entry != other && entry.Amplitude.Magnitude * Axis.Gap(entry.F, other.F) < other.Amplitude.Magnitude;

    private sealed record Entry(double F, Complex Amplitude, double HalfWidth, bool IsResolved)
    {
        public bool IsCrowd { get; init; }
    }
}
