namespace Workbench.Engine;

/// <summary>
/// Our answer to the paper's second open direction: accept a label from any view, subtract its tone from every
/// view, and repeat. When no bin emits and signal is left, add a view at a product of two stage primes.
/// </summary>
/// <remarks>
/// An accepted phantom leaves its own negative behind in the other views, where it can be accepted in turn and
/// cancel. Each bin is accepted from at most once, so that cannot go on for ever; an honest bin is empty
/// afterwards and loses nothing. The verifier gates the result as it does the paper's.
/// </remarks>
internal sealed class Peeling<T>(Session<T> session)
    where T : struct
{
    private readonly IArithmetic<T> arithmetic = session.Arithmetic;
    private readonly ulong n = session.Plan.N;
    private readonly List<Residual> views = [];
    private readonly SortedDictionary<ulong, T> claimed = [];
    private readonly List<PeelStep> steps = [];

    // A view with more than k occupied bins shows that the signal is not k-sparse, and larger views would not help.
    private bool overfull;

    public RunTrace Run()
    {
        List<StageTrace> stages = [];
        foreach (int p in session.Plan.Primes)
        {
            T[]?[] bins = session.View(p);
            stages.Add(session.Judge(bins));
            Add(bins);
        }

        IReadOnlyList<int> primes = session.Plan.Primes;
        var spare = new Queue<int>(
            from p in primes
            from q in primes
            where p < q && (ulong)(p * q) < n && p * q <= EngineLimits.View
            orderby p * q
            select p * q);
        bool stuck = false;
        for (int round = 1; !stuck && views.Exists(view => view.Bins.Any(z => z is not null));)
        {
            if (Round(round))
            {
                round++;
            }
            else if (!overfull && spare.TryDequeue(out int size))
            {
                Add(session.View(size));
            }
            else
            {
                stuck = true;
            }
        }

        RunTrace trace = session.Begin() with { Stages = stages, Peeled = steps, AddedViews = [.. views.Skip(primes.Count).Select(v => v.Bins.Length)] };
        return stuck
            ? trace with { Reason = FallbackReason.NoLabels }
            : session.Verify(trace, [.. claimed.Select(c => new Entry<T>(c.Key, c.Value))], n);
    }

    // Every view is scaled to size N, so that a tone has the same value in all of them.
    private void Add(T[]?[] bins)
    {
        var view = new Residual(Array.ConvertAll(bins, z => z is null ? null : Array.ConvertAll(z, v => arithmetic.Scale(v, n / (ulong)bins.Length))));
        views.Add(view);
        overfull |= bins.Count(z => z is not null) > session.Plan.K;
        foreach ((ulong g, T value) in claimed)
        {
            Subtract(view, g, value);
        }
    }

    private bool Round(int round)
    {
        int before = steps.Count;
        foreach (Residual view in views)
        {
            for (int r = 0; r < view.Bins.Length; r++)
            {
                if (view.Bins[r] is not { } z || view.Judged[r] || view.Spent[r])
                {
                    continue;
                }

                view.Judged[r] = true;
                if (session.Screen.Judge(z, r, view.Bins.Length).Label is { } g)
                {
                    view.Spent[r] = true;
                    steps.Add(new(round, view.Bins.Length, g));
                    Accept(g, z[0]);
                }
            }
        }

        return steps.Count > before;
    }

    private void Accept(ulong g, T value)
    {
        views.ForEach(view => Subtract(view, g, value));
        claimed[g] = arithmetic.Combine([claimed.GetValueOrDefault(g), value], [0, 0]);
        if (arithmetic.IsZero(claimed[g]))
        {
            claimed.Remove(g);
        }
    }

    private void Subtract(Residual view, ulong g, T value)
    {
        ulong r = g % (ulong)view.Bins.Length;
        T negative = arithmetic.Scale(value, -1);
        T[] z = [.. session.Screen.Shifts.Select((shift, s) =>
            arithmetic.Combine([view.Bins[r]?[s] ?? default, negative], [0, Modular.Multiply(g, (ulong)shift, n)]))];
        (view.Bins[r], view.Judged[r]) = (z.All(arithmetic.IsZero) ? null : z, false);
    }

    private sealed class Residual(T[]?[] bins)
    {
        public T[]?[] Bins => bins;

        /// <summary>Screened, and unchanged since.</summary>
        public bool[] Judged { get; } = new bool[bins.Length];

        /// <summary>Already accepted from.</summary>
        public bool[] Spent { get; } = new bool[bins.Length];
    }
}
