namespace Workbench.Benchmarks;

/// <summary>Compares random expressions and random small signals with GAP, which computes each from the same text.</summary>
internal sealed class GapComparison(int seed)
{
    private const string Functions = """
        sqrt := Sqrt;; conj := ComplexConjugate;;
        Describe := function(x, printed)
          local index;
          index := -1;
          if x * conj(x) = 1 and x^2520 = 1 then index := DescriptionOfRootOfUnity(x); index := (index[2] * 2520 / index[1]) mod 2520; fi;
          Print([x = printed, x = 0, IsRat(x), x = conj(x), index], "\n");
        end;;
        Transform := function(k, primes, tones, spectrum)
          local N, x;
          N := Product(primes);
          x := List([0 .. N - 1], n -> Sum(tones, t -> t[2] * E(N)^(t[1] * n)) / N);
          Print(SparseAttempt(k, primes, tones), Filtered(List([0 .. N - 1], f -> [f, x * List([0 .. N - 1], n -> E(N)^(-f * n))]), t -> t[2] <> 0) = spectrum, "\n");
        end;;
        """;

    private static readonly Plan[] Plans = [new(3, [3, 5]), new(3, [7, 3]), new(4, [5, 7]), new(4, [3, 11]), new(5, [5, 11])];
    private static readonly int[] Orders = [8, 9, 12, 15, 20, 21, 24, 25, 27, 28, 36, 40, 45, 60];

    private static readonly int[] DenseOrders = [31, 63, 64, 101, 105, 120, 135];

    private readonly Random random = new(seed);

    public static int Run(int seed, int expressions)
    {
        int signals = expressions / 10;
        var comparison = new GapComparison(seed);
        (string Call, string Ours)[] cases = [.. Enumerable.Range(0, expressions + signals).Select(i => i < expressions ? comparison.ExpressionCase() : comparison.SignalCase())];
        string[] theirs = Peer.Gap(Functions + string.Join('\n', cases.Select(c => c.Call)), TimeSpan.FromHours(3)) ?? [];
        int[] wrong = [.. Enumerable.Range(0, cases.Length).Where(i => i >= theirs.Length || theirs[i] != cases[i].Ours)];
        foreach (int i in wrong.Take(10))
        {
            Console.WriteLine($"{cases[i].Call}\n  ours: {cases[i].Ours}\n  GAP:  {theirs.ElementAtOrDefault(i) ?? "no answer"}");
        }

        int Having(string part) => cases.Count(c => c.Ours.Contains(part, StringComparison.Ordinal));
        Console.WriteLine($"{expressions - wrong.Count(i => i < expressions)} of {expressions} expressions agree with GAP ({Having("[true,true")} are zero).");
        Console.WriteLine($"{signals - wrong.Count(i => i >= expressions)} of {signals} signals agree with GAP ({Having(",-1]true")} pass the verifier).");
        return wrong.Length == 0 ? 0 : 1;
    }

    private (string, string) ExpressionCase()
    {
        while (true)
        {
            string text = random.Next(10) switch
            {
                0 => ChainOfDivisions(Orders[random.Next(Orders.Length)]),
                1 => DenseOperands(DenseOrders[random.Next(DenseOrders.Length)]),
                _ => Expression(Orders[random.Next(Orders.Length)], 3),
            };
            try
            {
                Cyclotomic x = Cyclotomic.Parse(text);
                return ($"Describe({text}, {x});", Peer.List<object>([true, x.IsZero, x.AsRational() is not null, x.IsReal, (long?)x.RootIndex(2520) ?? -1]).ToLowerInvariant());
            }
            catch (ExpressionException)
            {
                // A division by zero would stop GAP's script. One that we missed would, and show as a disagreement.
            }
        }
    }

    private string Sum(int order, int terms, int bits)
    {
        string Coefficient() => $"({random.Next(-9, 10)}*2^{random.Next(bits)}+{random.Next(3)})";
        return $"({string.Join('+', Enumerable.Range(0, terms).Select(_ => $"{Coefficient()}*E({order})^{random.Next(order)}"))})";
    }

    // Quotients of quotients, and sums of them, which must give way to true inverses.
    private string ChainOfDivisions(int order)
    {
        string Quotient() => $"({Sum(order, 2, 1)}/{Sum(order, random.Next(2, 6), 1)})";
        string Step(string chain, int _) => random.Next(4) switch
        {
            0 => $"({Quotient()}+{chain})",
            1 => $"({Quotient()}/{chain})",
            2 => $"({chain}*{Quotient()})",
            _ => $"({Sum(order, 2, 1)}-1/{chain})",
        };
        return Enumerable.Range(0, random.Next(2, 7)).Aggregate(Quotient(), Step);
    }

    // Products by transform, with coefficients on both sides of each limb's edge.
    private string DenseOperands(int order)
    {
        string Operand() => Sum(order, order, 1 + random.Next(random.Next(2) == 0 ? 50 : 200));
        (string a, string b) = (Operand(), Operand());
        return random.Next(4) switch
        {
            0 => $"{a}*{b}",
            1 => $"{a}^{random.Next(2, 6)}-{b}",
            2 => $"{a}*conj({a})",
            _ => $"({a}+{b})*({a}-{b})+{b}^2-{a}^2",
        };
    }

    private string Expression(int order, int depth)
    {
        int[] divisors = [.. Enumerable.Range(1, order).Where(d => order % d == 0)];
        string Part() => Expression(order, depth - 1);
        (string a, string b) = depth > 0 ? (Part(), Part()) : ("", "");
        return random.Next(depth == 0 ? 4 : 13) switch
        {
            0 or 1 => $"(E({divisors[random.Next(divisors.Length)]})^({random.Next(-order, order)}))",
            2 => random.Next(8) == 0 ? $"(2^{random.Next(60, 66)}-1)" : $"({random.Next(-3, 4)})",
            3 => random.Next(3) == 0 ? $"sqrt({random.Next(-3, 6)}/{1 + (3 * random.Next(2))})" : $"(1+E({order})^{random.Next(order)})",
            4 or 5 => $"({a}+{b})",
            6 => $"({a}-{b})",
            7 or 8 => $"({a}*{b})",
            9 => $"({a}/{b})",
            10 => $"({a}^({random.Next(-2, 4)}))",
            11 => $"conj({a})",
            _ => $"(({a}+{b})*({a}-{b})-{a}^2+{b}*{(random.Next(2) == 0 ? b : $"conj({b})")})",
        };
    }

    // A third of the signals are built to fool the screen.
    private (string, string) SignalCase()
    {
        Plan plan = Plans[random.Next(Plans.Length)];
        int n = (int)plan.N, p = plan.Primes[0];
        ulong[] Draw(int count, int step) => [.. Enumerable.Range(0, n / step).Select(j => (ulong)(j * step)).OrderBy(_ => random.Next()).Take(count)];
        Signal signal = (random.Next(3) == 0 ? Phantoms.Construct(plan, p, Draw(random.Next(2, 4), p), Draw(1, p)[0], (TripleKind)random.Next(3)).Witness?.Signal : null)
            ?? Signal.FromTones(plan.N, Draw(random.Next(plan.K + 1), 1).Select(f => new Tone(f, random.Next(-2, 3) + (random.Next(2) * plan.Omega(random.Next(n))))));
        RunTrace trace = SparseFft.Run(plan, signal);
        return ($"Transform({Peer.GapArguments(plan, signal)}, {Peer.List(trace.Spectrum!.Select(t => $"[{t.Frequency},{t.Coefficient}]"))});", Peer.Answer(trace) + "true");
    }
}
