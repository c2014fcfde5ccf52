using System.Text.Json;

namespace Workbench.Cli;

/// <summary>
/// Answers the explorer's requests, each a signal file with the stage and the frequency whose bin is watched.
/// Every verdict comes from the engine.
/// </summary>
internal static class ExplorerApi
{
    private const int MostTones = 64, LargestPrime = 100, MostTerms = 1000, ShownResiduals = 4;

    /// <summary>The built-in witnesses that are small enough to explore, each with the bin that it is about.</summary>
    public static string Witnesses => field ??= JsonOutput.Object(json => json.Objects(
        "witnesses",
        Catalogue.Entries.Select(entry => (Entry: entry, Witness: entry.Build())).Where(w => w.Witness.Plan.Primes.Max() <= LargestPrime),
        w =>
        {
            WitnessClaim claim = w.Witness.Claims[0];
            json.WriteString("id", w.Entry.Id);
            json.WriteString("title", w.Entry.Title);
            json.WriteNumber("stage", claim.Stage > 0 ? claim.Stage : w.Witness.Plan.Primes[0]);
            json.WriteNumber("member", claim.Kind is ClaimKind.Emits or ClaimKind.Survivor ? claim.Label : w.Witness.Tones[0].Frequency);
            json.Object("signal", w.Witness, witness => SignalJson.Write(json, witness));
        }));

    public static void WarmUp()
    {
        _ = Witnesses;
        Run($$"""{"signal": {{SignalJson.Write(Catalogue.Get("two-tone"))}}}""");
    }

    public static string Run(string body)
    {
        (Witness witness, int stage, ulong member, JsonInput request) = Read(body);
        (Plan plan, Signal signal) = (witness.Plan, witness.Signal);
        var floats = new RunOptions { Arithmetic = Arithmetic.FloatingPoint };
        floats = floats with { Tolerance = request.Optional("tolerance")?.As(Values.Real) ?? floats.Tolerance };
        RunTrace exact = SparseFft.Attempt(plan, signal, new RunOptions { KeepValues = true }), rough = SparseFft.Attempt(plan, signal, floats);
        return JsonOutput.Object(json =>
        {
            json.WriteString("plan", plan.ToString());
            json.WriteNumber("stage", stage);
            json.WriteString("residue", $"{member % (ulong)stage}");
            json.Strings("stages", plan.Primes.Select(p => $"{p}"));
            json.Objects("bins", witness.Tones.GroupBy(t => t.Frequency % (ulong)stage).OrderBy(bin => bin.Key), bin =>
            {
                json.WriteString("residue", $"{bin.Key}");
                json.Strings("tones", bin.Select(t => $"{t.Frequency}"));
            });
            json.Objects("coefficients", request.Required("signal").Required("tones").Items(), tone =>
            {
                Cyclotomic value = Cyclotomic.Parse(tone.Required("coefficient").Text, plan.N);
                json.WriteNumber("re", value.ToComplex().Real);
                json.WriteNumber("im", value.ToComplex().Imaginary);
                json.WriteString("decimal", value.Approximate());
            });
            json.WriteString("figure", PhasorFigure.Svg(plan, signal, stage, member));
            json.Object("exact", exact, trace => Verdicts(json, trace, signal, stage, member));
            json.Object("float", rough, trace => Verdicts(json, trace, signal, stage, member));
            json.WriteString("residuals", Html.Residuals(exact, signal, ShownResiduals));
            json.WriteString("file", SignalJson.Write(witness with { Claims = [] }));
        });
    }

    /// <summary>New coefficients for the watched bin's tones, with which it emits a phantom.</summary>
    public static string Snap(string body)
    {
        (Witness witness, int stage, ulong member, _) = Read(body);
        Plan plan = witness.Plan;
        ulong[] tones = [.. Bins.TonesIn(witness.Signal, stage, member).Select(t => t.Frequency)];
        if (tones.Length < 2)
        {
            throw new InputException($"a phantom needs a collision: add a tone that is also {member % (ulong)stage} mod {stage}");
        }

        // Continuing the tones' progression gives the paper's two-tone witness back; any other free label serves too.
        ulong next = Modular.Add(tones[^1], tones[^1] - tones[^2], plan.N);
        ulong label = Enumerable.Range(0, tones.Length + 1).Select(j => Modular.Add(next, (ulong)(j * stage) % plan.N, plan.N)).FirstOrDefault(g => !tones.Contains(g), plan.N);
        Construction result = label < plan.N ? Phantoms.Construct(plan, stage, tones, label) : new(null, "every frequency of this bin is a tone");
        IReadOnlyList<Tone> solved = result.Witness?.Tones ?? throw new InputException($"these tones can make no phantom: {result.Obstruction}. Add a third tone to the bin");
        Cyclotomic sum = Bins.Sum(plan, solved, 0);
        return JsonOutput.Object(json => json.Objects("tones", solved, tone =>
        {
            json.WriteString("f", $"{tone.Frequency}");
            json.WriteString("coefficient", $"{tone.Coefficient / sum}");
        }));
    }

    private static (Witness Witness, int Stage, ulong Member, JsonInput Request) Read(string body)
    {
        JsonInput request = JsonInput.Parse(body).With("signal", "stage", "member", "tolerance");
        Witness witness = SignalJson.Read(request.Required("signal"), new PlanChoice());
        Plan plan = witness.Plan;
        if (plan.Primes.Count == 0 || plan.K > MostTones || plan.Primes.Max() > LargestPrime || witness.Tones.Sum(t => t.Coefficient.TermCount) > MostTerms
            || witness.Tones.Any(t => t.Coefficient.Numerator.Weight.GetBitLength() + t.Coefficient.Denominator.GetBitLength() > 10_000))
        {
            throw new LimitExceededException($"the explorer takes k up to {MostTones}, stage primes up to {LargestPrime}, and {MostTerms} terms of 10000 bits. Use `workbench run --html` beyond that.");
        }

        // A choice that an edit has left behind falls back to the first stage and the first tone.
        int stage = request.Optional("stage")?.As(Values.Int) is { } p && plan.Primes.Contains(p) ? p : plan.Primes[0];
        ulong member = request.Optional("member")?.As(Values.Whole) is { } f && Bins.TonesIn(witness.Signal, stage, f).Length > 0 ? f : witness.Tones is [var first, ..] ? first.Frequency : 0;
        return (witness, stage, member, request);
    }

    private static void Verdicts(Utf8JsonWriter json, RunTrace trace, Signal signal, int stage, ulong member)
    {
        var words = new TraceText(trace, signal);
        BinTrace? bin = SparseFft.Stage(trace.Plan, signal, stage, trace.Options).Bins.FirstOrDefault(b => (ulong)b.Residue == member % (ulong)stage);
        int met = bin?.Outcome switch { null => -1, BinOutcome.Emitted => 3, BinOutcome.WrongClass => 2, BinOutcome.NotARoot => 1, _ => 0 };
        json.Strings("conditions", Enumerable.Range(0, 3).Select(i => i < met ? "yes" : i == met ? "no" : "not reached"));
        json.WriteString("screen", bin is null ? "the bin is empty" : bin.Label is { } g ? $"emits {g}{(words.IsPhantom(g) ? ", a phantom" : "")}" : "rejects the bin");
        json.WriteString("mood", Html.Class(bin is null ? Mood.Plain : words.MoodOf(stage, bin)));
        json.WriteString("candidates", words.Labels(trace.Candidates));
        json.WriteString("verifier", trace.Verifier switch { null => "not reached", { FirstFailure: { } n } => $"FAIL at sample {n}", _ => "PASS" });
        json.WriteString("route", words.Route);
    }
}
