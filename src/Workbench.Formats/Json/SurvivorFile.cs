using System.ComponentModel;
using System.Text.Json;

namespace Workbench.Formats;

/// <summary>
/// The result of a survivor search or of a shard; with a round to resume from, a checkpoint. docs/formats.md describes
/// both.
/// </summary>
/// <param name="search">Which search.</param>
/// <param name="shard">Which part of it.</param>
/// <param name="tally">What has been counted.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SurvivorFile(SurvivorSearch search, Shard shard, SurvivorTally tally)
{
    private const string Kind = "survivorSearch";

    private static readonly string[] Keys =
    [
        "format", Kind, "shard", "round", "placings", "supports", "byConics", "byResultants", "byEquations", "undecided",
        "firstUndecided", "complete", "totalPlacings", "missingShards", "atLeast", "atMost", "proof",
    ];

    /// <summary>Which search.</summary>
    public SurvivorSearch Search { get; } = search ?? throw new ArgumentNullException(nameof(search));

    /// <summary>Which part of it.</summary>
    public Shard Shard { get; } = shard ?? throw new ArgumentNullException(nameof(shard));

    /// <summary>What has been counted.</summary>
    public SurvivorTally Tally { get; } = tally ?? throw new ArgumentNullException(nameof(tally));

    /// <summary>For a checkpoint, the round to resume from.</summary>
    public long? Round { get; init; }

    /// <summary>For a partial merge, the shards that it lacks.</summary>
    public IReadOnlyList<int>? MissingShards { get; init; }

    /// <summary>For a whole merge, the bounds that follow. They are written, and never read back.</summary>
    public SurvivorBracket? Conclusion { get; init; }

    /// <summary>Whether a file says that it is from a survivor search.</summary>
    /// <exception cref="InputException">It is no JSON object.</exception>
    public static bool IsOne(InputFile file) => JsonInput.In(file, json => json.Optional(Kind) is not null);

    /// <summary>Reads a shard's output or a checkpoint.</summary>
    /// <exception cref="InputException">The file is neither.</exception>
    public static SurvivorFile Read(InputFile file) => JsonInput.In(file, Read);

    /// <summary>The text of the file.</summary>
    public string ToJson() => JsonOutput.Document(json =>
    {
        json.WriteFormat();
        json.WriteObject(Kind, Search, _ => WriteSearch(json));
        SearchFile.WritePlace(json, Shard, Round);
        WriteTally(json);
        json.WriteBoolean("complete", Round is null && MissingShards is null && Shard.Count == 1);
        json.WriteNumber("totalPlacings", Search.Space);
        if (MissingShards is not null)
        {
            json.WriteIntegers("missingShards", MissingShards);
        }

        if (Conclusion is not null)
        {
            json.WriteInteger("atLeast", Conclusion.AtLeast);
            json.WriteInteger("atMost", Conclusion.Witness?.Tones.Count);
            json.WriteString("proof", Conclusion.Evidence);
        }
    });

    private static SurvivorFile Read(JsonInput file)
    {
        JsonInput search = file.Optional(Kind) ?? throw file.Fault("this is no output or checkpoint of a survivor search");
        (Shard shard, long? round) = SearchFile.ReadPlace(file.With(Keys));
        long Count(string key) => file.Required(key).As(SearchFile.Place);
        var tally = new SurvivorTally
        {
            Placings = Count("placings"),
            Supports = Count("supports"),
            ByConics = Count("byConics"),
            ByResultants = Count("byResultants"),
            ByEquations = Count("byEquations"),
            Undecided = Count("undecided"),
            FirstUndecided = file.Required("firstUndecided").Items().ConvertAll(ReadSupport),
        };
        return new(ReadSearch(search), shard, tally) { Round = round };
    }

    private static ulong[] ReadSupport(JsonInput support) => support.With("tones").Required("tones").AsList(TextValues.Whole);

    private static SurvivorSearch ReadSearch(JsonInput given)
    {
        given.With("primes", "k", "shifts", "label", "size", "crossCheck");
        int[] primes = given.Required("primes").AsList(TextValues.Prime);
        int k = given.Required("k").As(TextValues.Small);
        Shifts shifts = TextValues.Triple(given.Required("shifts").AsList(TextValues.Small));
        ulong label = given.Required("label").As(TextValues.Whole);
        var search = new SurvivorSearch(new Plan(k, primes, shifts), label, given.Required("crossCheck").Truth);
        JsonInput size = given.Required("size");
        return size.As(TextValues.Small) == search.Size ? search : throw size.Fault($"this search is of {search.Size} tones");
    }

    private void WriteSearch(Utf8JsonWriter json)
    {
        json.WriteIntegers("primes", Search.Plan.Primes);
        json.WriteNumber("k", Search.Plan.K);
        json.WriteIntegers("shifts", Search.Plan.Shifts.All);
        json.WriteNumber("label", Search.Label);
        json.WriteNumber("size", Search.Size);
        json.WriteBoolean("crossCheck", Search.IsCrossCheck);
    }

    private void WriteTally(Utf8JsonWriter json)
    {
        json.WriteNumber("placings", Tally.Placings);
        json.WriteNumber("supports", Tally.Supports);
        json.WriteNumber("byConics", Tally.ByConics);
        json.WriteNumber("byResultants", Tally.ByResultants);
        json.WriteNumber("byEquations", Tally.ByEquations);
        json.WriteNumber("undecided", Tally.Undecided);
        json.WriteObjects("firstUndecided", Tally.FirstUndecided, support => json.WriteIntegers("tones", support));
    }
}
