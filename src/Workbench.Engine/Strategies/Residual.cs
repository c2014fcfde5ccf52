namespace Workbench.Engine;

/// <summary>The views of what is left of a signal as tones are peeled from it.</summary>
internal sealed class Residual(Session session)
{
    private readonly List<View> views = [];
    private readonly HashSet<Bin> screened = [];
    private readonly HashSet<(int Size, int Residue)> spent = [];

    public List<Candidate> Accepted { get; } = [];

    public IReadOnlyList<View> Views => views;

    public bool IsZero => views.TrueForAll(view => !view.Bins.Any());

    /// <summary>A view had more than k occupied bins, so the signal is not k-sparse and larger views would not help.</summary>
    public bool IsOverfull { get; private set; }

    /// <summary>Whether some view has been read, and nothing is left in any.</summary>
    public bool IsExplained => views.Count > 0 && IsZero;

    /// <summary>
    /// Reads views and peels them, until nothing is left, or one shows that there are more than k tones.
    /// </summary>
    public static Residual AfterViews(Session session, IEnumerable<int> sizes)
    {
        var residual = new Residual(session);
        int round = 1;
        foreach (int size in sizes)
        {
            View view = session.Read(size);
            session.ScreenStage(view);
            residual.Add(view);
            while (residual.Peel(round))
            {
                round++;
            }

            if (residual.IsZero || residual.IsOverfull)
            {
                break;
            }
        }

        return residual;
    }

    public void Add(View view)
    {
        IsOverfull |= view.Bins.Count() > session.Plan.K;
        Accepted.ForEach(view.Subtract);
        views.Add(view);
    }

    /// <summary>Screens each bin that has changed, and says whether any was accepted.</summary>
    public bool Peel(int round)
    {
        int before = Accepted.Count;
        foreach (Bin bin in views.SelectMany(view => view.Bins))
        {
            if (spent.Contains((bin.Size, bin.Residue)) || !screened.Add(bin) || session.Screen(bin).Label is not { } g)
            {
                continue;
            }

            Candidate tone = bin.AsToneAt(g);
            views.ForEach(view => view.Subtract(tone));
            Accepted.Add(tone);
            spent.Add((bin.Size, bin.Residue));
            session.Record(new PeelStep(round, bin.Size, g));
        }

        return Accepted.Count > before;
    }
}
