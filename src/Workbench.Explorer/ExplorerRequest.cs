using System.Text.Json;

namespace Workbench.Explorer;

/// <summary>A request from the page: a signal file, and the stage and the frequency whose bin is watched.</summary>
internal sealed class ExplorerRequest
{
    public const int MostTones = 64, LargestPrime = 100, LongestText = 1 << 18;
    private const int MostTerms = 1000, MostBits = 10_000;

    private static readonly string[] Keys = ["signal", "stage", "member", "tolerance"];

    private readonly JsonElement body;

    public ExplorerRequest(string text)
    {
        body = Parse(text, Keys);
        JsonElement signal = Member(body, "signal") ?? throw new InputException("the key 'signal' is missing");
        Witness = ReadSignal(signal.GetRawText());
        RequireShowable(Witness);
        AsGiven =
        [
            .. from tone in Member(Member(signal, "witness") ?? signal, "tones")!.Value.EnumerateArray()
               let frequency = TextValues.Frequency(Member(tone, "f")!.Value.ToString(), Plan.N)
               select new Tone(frequency, Cyclotomic.Parse(Member(tone, "coefficient")!.Value.ToString(), Plan.N)),
        ];

        // A choice that an edit has left behind falls back to the first stage and the first tone.
        int stage = Optional("stage", TextValues.Small) ?? 0;
        Stage = Plan.Primes.Contains(stage) ? stage : Plan.Primes[0];
        ulong first = Witness.Tones is [var tone0, ..] ? tone0.Frequency : 0;
        Watched = Optional("member", TextValues.Whole) is { } f && TonesWith(f).Length > 0 ? f : first;
        Tolerance = Optional("tolerance", TextValues.Real) ?? new RunOptions().Tolerance;
    }

    public Witness Witness { get; }

    public Plan Plan => Witness.Plan;

    /// <summary>The tones in the order of the request, zeros included.</summary>
    public Tone[] AsGiven { get; }

    public int Stage { get; }

    /// <summary>A frequency in the watched bin.</summary>
    public ulong Watched { get; }

    public int Residue => (int)(Watched % (ulong)Stage);

    public double Tolerance { get; }

    /// <summary>The witness in a request that holds the text of a file.</summary>
    public static Witness ReadFile(string request)
    {
        Witness witness = SignalFile.Parse(Member(Parse(request, ["text"]), "text")?.ToString() ?? "");
        RequireShowable(witness);
        return witness;
    }

    /// <summary>The tones that share a frequency's bin.</summary>
    public Tone[] TonesWith(ulong frequency) => [.. Witness.Tones.Where(tone => tone.Frequency % (ulong)Stage == frequency % (ulong)Stage)];

    private static JsonElement Parse(string text, string[] keys)
    {
        try
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            JsonElement body = text.Length <= LongestText
                ? JsonElement.Parse(text, lenient)
                : throw new LimitExceededException($"the request is past the limit of {LongestText} characters.");
            foreach (JsonProperty member in body.EnumerateObject())
            {
                InputException.At("a key of the request", () => TextValues.Choice(member.Name, keys));
            }

            return body;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new InputException("the request is not a JSON object");
        }
    }

    private static JsonElement? Member(JsonElement element, string key) => element.EnumerateObject()
        .Where(member => member.Name.Trim().Equals(key, StringComparison.OrdinalIgnoreCase) && member.Value.ValueKind != JsonValueKind.Null)
        .Select(member => (JsonElement?)member.Value)
        .FirstOrDefault();

    // The page finds the field at fault by its path from the root of the request.
    private static Witness ReadSignal(string json)
    {
        try
        {
            return SignalFile.Parse(json);
        }
        catch (InputException fault) when (fault.Place is not null)
        {
            throw new InputException("signal." + fault.Message);
        }
    }

    private static void RequireShowable(Witness witness)
    {
        // The page draws one list of shifts, and its three conditions begin with the magnitudes.
        IScreen screen = witness.Options.ToScreen();
        if (!screen.Traits.TestsMagnitudes || screen.ShiftsInView(witness.Plan, size: 1) is not null)
        {
            throw new InputException("the explorer cannot show a rule or the ladder; the command line's HTML report can");
        }

        Plan plan = witness.Plan;
        RootTerm[] terms =
        [
            .. from tone in witness.Tones
               let parts = tone.Coefficient.ToTerms()
               from term in parts.Numerator.Concat(parts.Divisor.Skip(1))
               select term,
        ];
        bool large = terms.Any(term => term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength() > MostBits);
        if (plan.Primes.Count == 0 || plan.K > MostTones || plan.Primes.Max() > LargestPrime || terms.Length > MostTerms || large)
        {
            throw new LimitExceededException(
                $"the explorer takes k up to {MostTones}, stage primes up to {LargestPrime}, and {MostTerms} terms of {MostBits} bits. "
                + "Use the HTML report of a run beyond that.");
        }
    }

    private T? Optional<T>(string key, Func<string, T> convert)
        where T : struct => Member(body, key) is { } value ? InputException.At(key, () => convert(value.ToString())) : null;
}
