using System.Globalization;
using System.Text.Json;

namespace Workbench.Formats;

/// <summary>
/// The result of an alphabet search or of a shard; with a round to resume from, a checkpoint. docs/formats.md describes
/// both.
/// </summary>
/// <param name="Search">Which search.</param>
/// <param name="Shard">Which part of it.</param>
/// <param name="Tally">What has been counted.</param>
public sealed record SearchFile(SearchIdentity Search, Shard Shard, AlphabetTally Tally)
{
    private static readonly string[] Keys =
    [
        "format", "search", "shard", "round", "letters", "space", "passing", "phantoms", "complete", "totalSpace",
        "missingShards", "finds",
    ];

    /// <summary>For a checkpoint, the round to resume from.</summary>
    public long? Round { get; init; }

    /// <summary>For a checkpoint within a round, <see cref="SearchState.Letters"/>.</summary>
    public IReadOnlyList<int> Letters { get; init; } = [];

    /// <summary>For a partial merge, the shards that it lacks.</summary>
    public IReadOnlyList<int>? MissingShards { get; init; }

    /// <summary>Reads a shard written as <c>I/COUNT</c>.</summary>
    /// <exception cref="InputException">The text is not that.</exception>
    public static Shard ParseShard(string text)
    {
        Shard? shard = text.Split('/') is [var index, var count] ? new(TextValues.Small(index), TextValues.Small(count)) : null;
        return shard?.Index < shard?.Count
            ? shard
            : throw new InputException($"{UserText.Quote(text)} is not I/COUNT with I from 0 to COUNT - 1");
    }

    /// <summary>Reads a shard's output or a checkpoint.</summary>
    /// <exception cref="InputException">The file is neither.</exception>
    public static SearchFile Read(InputFile file) => JsonInput.In(file, Read);

    /// <summary>Whether this is the result of the whole search.</summary>
    public bool IsComplete(BigInteger totalSpace) =>
        Round is null && MissingShards is null && Shard.Count == 1 && Tally.Space == totalSpace;

    /// <summary>The text of the file, given the number of raw cases in the whole search.</summary>
    public string ToJson(BigInteger totalSpace) => JsonOutput.Document(json =>
    {
        json.WriteFormat();
        json.WriteObject("search", Search, search => Write(json, search));
        WritePlace(json, Shard, Round);
        if (Letters.Count > 0)
        {
            json.WriteIntegers("letters", Letters);
        }

        json.WriteInteger("space", Tally.Space);
        json.WriteInteger("passing", Tally.Passing);
        json.WriteInteger("phantoms", Tally.Phantoms);
        json.WriteBoolean("complete", IsComplete(totalSpace));
        json.WriteInteger("totalSpace", totalSpace);
        if (MissingShards is not null)
        {
            json.WriteIntegers("missingShards", MissingShards);
        }

        json.WriteObjects("finds", Tally.Finds, find =>
        {
            json.WriteIntegers("tones", find.Frequencies);
            json.WriteIntegers("letters", find.Letters);
            json.WriteNumber("label", find.Label);
            json.WriteNumber("unit", find.Unit);
        });
    });

    /// <summary>The shard and the round, which the files of every long search have.</summary>
    internal static void WritePlace(Utf8JsonWriter json, Shard shard, long? round)
    {
        json.WriteString("shard", shard.ToString());
        if (round is not null)
        {
            json.WriteNumber("round", round.Value);
        }
    }

    internal static (Shard Shard, long? Round) ReadPlace(JsonInput file) => file.Optional("missingShards") is { } partial
        ? throw partial.Fault("this is the result of a partial merge; merge the shards' own outputs")
        : (file.Required("shard").As(ParseShard), file.Optional("round")?.As(Place));

    internal static long Place(string digits) =>
        Count(digits) is var n && n <= long.MaxValue ? (long)n : throw new InputException("the number is too large");

    private static SearchFile Read(JsonInput file)
    {
        JsonInput search = file.Optional("search") ?? throw file.Fault(file.Optional("tones") is null
            ? "this is no output or checkpoint of an alphabet search"
            : "this is a signal, and no shard or checkpoint of a search");
        (Shard shard, long? round) = ReadPlace(file.With(Keys));
        SearchIdentity identity = ReadIdentity(search.With("primes", "stage", "size", "alphabet", "shifts", "screen", "patternShifts"));
        var tally = new AlphabetTally(
            file.Required("space").As(Count),
            file.Required("passing").As(Count),
            file.Required("phantoms").As(Count),
            file.Required("finds").Items().ConvertAll(find => ReadFind(find, identity)));
        return new(identity, shard, tally)
        {
            Round = round,
            Letters = file.Optional("letters")?.AsList(digits => Letter(digits, identity)) ?? [],
        };
    }

    private static SearchIdentity ReadIdentity(JsonInput search) => new(
        search.Required("primes").AsList(TextValues.Prime),
        search.Required("stage").As(TextValues.Small),
        search.Required("size").As(TextValues.Small),
        search.Required("alphabet").AsList(letter => Cyclotomic.Parse(letter)),
        TextValues.Triple(search.Required("shifts").AsList(TextValues.Small)))
    {
        Screen = (RuleFile.ReadScreen(search.Optional("screen")) with { Shifts = search.Optional("patternShifts")?.AsList(TextValues.Small) }).ToScreen(),
    };

    private static AlphabetFind ReadFind(JsonInput find, SearchIdentity search)
    {
        find.With("tones", "letters", "label", "unit");
        ulong[] tones = find.Required("tones").AsList(TextValues.Whole);
        int[] letters = find.Required("letters").AsList(digits => Letter(digits, search));
        return tones.Length == search.Size && letters.Length == search.Size
            ? new(tones, letters, find.Required("label").As(TextValues.Whole)) { Unit = find.Required("unit").As(Place) }
            : throw find.Fault($"a find needs {search.Size} tones and as many letters");
    }

    private static int Letter(string digits, SearchIdentity search) =>
        TextValues.Small(digits) is var i && i < search.Alphabet.Count ? i : throw new InputException("the alphabet has no such letter");

    private static BigInteger Count(string digits) =>
        digits.Length < 1000 && BigInteger.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out BigInteger n)
            ? n
            : throw new InputException("expected a count");

    private static void Write(Utf8JsonWriter json, SearchIdentity search)
    {
        json.WriteIntegers("primes", search.Primes);
        json.WriteNumber("stage", search.Stage);
        json.WriteNumber("size", search.Size);
        json.WriteStrings("alphabet", search.Alphabet.Select(letter => letter.ToString()));
        json.WriteIntegers("shifts", search.Shifts.All);
        search.WriteScreen(json);
    }
}
