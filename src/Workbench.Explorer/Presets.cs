using System.Text.Json;

namespace Workbench.Explorer;

/// <summary>A signal that the page can show, with a line on what to look at.</summary>
internal sealed record Preset(string Id, string Title, string Look, Witness Witness);

/// <summary>The examples of the tour, and the built-in witnesses whose point lies in one bin.</summary>
internal static class Presets
{
    private const ulong Label = 8;

    // Found by trying all triples of tones at small lengths, for arrows within 12% of one length that are over 20° from
    // parallel at each shift that is read. With 67 frequencies in a bin, the sum does not repeat within 63 shifts.
    private static readonly Plan Small = new(6, [11, 67]);
    private static readonly ulong[] AtEleven = [96, 140, 173], AtSixtySeven = [75, 209, 410];

    public static IReadOnlyList<Preset> Tour => field ??=
    [
        Teaching("lone", "A lone tone", "The arrow only turns, and all three readings are exactly on the circle.", [new(Label, 1)]),
        Teaching(
            "collision", "A collision", "The sum of two arrows is off the circle at the shifts 31 and 63.", [new(Label, 1), new(41, Cyclotomic.I / 2)]),
        Teaching("phantom", "A phantom", "Three tones give exactly the readings of a lone tone at 8.", Forging(11, AtEleven)),
        Teaching(
            "survivor-six",
            "A phantom in every stage",
            "Change the stage: both emit 8, so only the verifier is left to catch it.",
            [.. Forging(11, AtEleven), .. Forging(67, AtSixtySeven)]),
    ];

    public static IReadOnlyList<Preset> Witnesses => field ??=
    [
        BuiltIn("two-tone", "The arrows are nearly opposite, and the readings at 0 and 31 coincide. Stage 31 parts the tones, which removes the phantom."),
        BuiltIn("three-tone", "The arrows are long and almost cancel, so the circle is tiny on the left. On the right it is enlarged."),
        BuiltIn("trace-67", "The paper's worked example. Every stage emits 67, and the verifier passes."),
        BuiltIn("near-phantom", "The readings miss the circle, but two have nearly one length, which is all that the float test of lengths asks."),
        BuiltIn("guard", "The reading at 31 is exactly 0, at the centre of the circle."),
        BuiltIn("wrong-class", "All three readings are on the circle and name the label 83, but 83 does not belong in this bin."),
        BuiltIn("masked", "The bin emits 16, a real tone, and hides the two others that are in it."),
        BuiltIn("plus-minus-one", "The coefficients are just 1, 1 and −1, and the bin still emits a phantom."),
        BuiltIn("survivor-four", "Change the stage: each has its own pair of tones that emits 0."),
        BuiltIn("survivor", "At the paper's own length, all four stages emit 0."),
    ];

    /// <summary>All the presets. Those of the tour come with their answers at each stage.</summary>
    public static string ToJson() => JsonOutput.Document(json => json.WriteObjects("presets", Tour.Concat(Witnesses), preset =>
    {
        bool inTour = Tour.Contains(preset);
        json.WriteString("id", preset.Id);
        json.WriteString("group", inTour ? "From the tour" : "The paper's witnesses, and ours");
        json.WriteString("title", preset.Title);
        json.WriteString("look", preset.Look);
        WriteSignal(json, preset.Witness, inTour ? Label : null);
        json.WriteStartObject("answers");
        foreach (int stage in inTour ? Small.Primes : [])
        {
            json.WritePropertyName($"{stage}");
            json.WriteRawValue(ExplorerApi.Run($$"""{"signal": {{SignalFile.ToJson(preset.Witness)}}, "stage": {{stage}}, "member": {{Label}}}"""));
        }

        json.WriteEndObject();
    }));

    /// <summary>A witness's signal, with the stage and a frequency of the bin to watch.</summary>
    public static void WriteSignal(Utf8JsonWriter json, Witness witness, ulong? member = null)
    {
        (int stage, ulong usual) = BinOf(witness);
        json.WriteNumber("stage", stage);
        json.WriteNumber("member", member ?? usual);
        json.WriteObject("signal", witness, _ => SignalFile.Write(json, witness));
    }

    private static Preset Teaching(string id, string title, string look, IReadOnlyList<Tone> tones) =>
        new(id, title, look, new(Small, Signal.FromTones(Small.N, tones), []));

    // Tones with the readings of a lone tone whose coefficient is near 1. Exactly 1 would take a divisor, which makes every run slower.
    private static IReadOnlyList<Tone> Forging(int stage, ulong[] frequencies)
    {
        IReadOnlyList<Tone> tones = Phantoms.Construct(Small, stage, frequencies, Label, TripleKind.Impersonation).Witness!.Tones;
        Complex sum = Cyclotomic.Sum(tones.Select(tone => tone.Coefficient)).ToComplex();
        Cyclotomic turn = Small.Omega((long)Math.Round(-sum.Phase / Math.Tau * Small.N));
        Cyclotomic scale = Cyclotomic.Fraction((long)Math.Round(1000 / sum.Magnitude), 1000);
        return [.. tones.Select(tone => new Tone(tone.Frequency, tone.Coefficient * turn * scale))];
    }

    private static Preset BuiltIn(string id, string look)
    {
        CatalogueEntry entry = Catalogue.Find(id)!;
        return new(id, entry.Title, look, entry.Build());
    }

    // The stage, and a frequency of the bin, that a witness is about.
    private static (int Stage, ulong Member) BinOf(Witness witness)
    {
        WitnessClaim? claim = witness.Claims is [var first, ..] ? first : null;
        bool namesBin = claim?.Kind is ClaimKind.Emits or ClaimKind.Survivor || witness.Tones.Count == 0;
        return (claim?.Stage > 0 ? claim.Stage : witness.Plan.Primes[0], namesBin ? claim?.Label ?? 0 : witness.Tones[0].Frequency);
    }
}
