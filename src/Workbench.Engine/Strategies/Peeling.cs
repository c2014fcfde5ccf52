namespace Workbench.Engine;

/// <summary>
/// Our answer to the paper's second open direction: accept a label from any view, subtract its tone from every
/// view, and repeat. When no bin emits and signal is left, add a view at a product of two stage primes.
/// </summary>
/// <remarks>
/// An accepted phantom leaves its own negative behind in the other views, where it can be accepted in turn and
/// cancel. Each bin is accepted from at most once, so that cannot go on for ever; an honest bin is empty
/// afterwards and loses nothing.
/// </remarks>
public sealed class Peeling : IStrategy
{
    /// <inheritdoc/>
    public string Name => "peel";

    /// <inheritdoc/>
    public Proposal Propose(Session session)
    {
        var residual = new Residual(session);
        foreach (int p in session.Plan.Primes)
        {
            View view = session.Read(p);
            session.ScreenStage(view);
            residual.Add(view);
        }

        Queue<int> spare = SpareSizes(session.Plan);
        for (int round = 1; !residual.IsZero;)
        {
            if (residual.Peel(round))
            {
                round++;
            }
            else if (!residual.IsOverfull && spare.TryDequeue(out int size))
            {
                residual.Add(session.Read(size));
            }
            else
            {
                return Proposal.GiveUp(FallbackReason.NoLabels);
            }
        }

        return Proposal.Of(residual.Accepted);
    }

    private static Queue<int> SpareSizes(Plan plan) => new(
        from p in plan.Primes
        from q in plan.Primes
        where p < q && (ulong)(p * q) < plan.N && p * q <= EngineLimits.View
        orderby p * q
        select p * q);

    // The views of what is left of the signal.
    private sealed class Residual(Session session)
    {
        private readonly List<View> views = [];
        private readonly HashSet<Bin> screened = [];
        private readonly HashSet<(int Size, int Residue)> spent = [];

        public List<Candidate> Accepted { get; } = [];

        public bool IsZero => views.TrueForAll(view => !view.Bins.Any());

        /// <summary>A view had more than k occupied bins, so the signal is not k-sparse and larger views would not help.</summary>
        public bool IsOverfull { get; private set; }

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
}
