using System.Globalization;
using System.Text.Json;

namespace Workbench.Cli;

/// <summary>What makes two alphabet searches the same search.</summary>
internal sealed record SearchIdentity(int[] Primes, int Stage, int Size, Cyclotomic[] Alphabet, Shifts Shifts)
{
    public AlphabetSearch ToSearch() => new(new Plan(1, Primes, Shifts), Stage, Size, Alphabet);

    /// <summary>The first setting that differs, or null.</summary>
    public string? Difference(SearchIdentity other) =>
        !Primes.SequenceEqual(other.Primes) ? "primes"
        : Stage != other.Stage ? "stage"
        : Size != other.Size ? "size"
        : !Alphabet.SequenceEqual(other.Alphabet) ? "alphabet"
        : Shifts != other.Shifts ? "shifts"
        : null;
}

/// <summary>The result of a search or a shard; with a round to resume from, a checkpoint. docs/formats.md describes both.</summary>
internal sealed record SearchFile(SearchIdentity Search, Shard Shard, AlphabetTally Tally, long? Round = null)
{
    public static Shard ParseShard(string text) => text.Split('/') is [var index, var count] && new Shard(Values.Int(index), Values.Int(count)) is var shard && shard.Index < shard.Count
        ? shard
        : throw new InputException($"{InputException.Quote(text)} is not I/COUNT with I from 0 to COUNT - 1");

    public static SearchFile Read(string path, Terminal terminal)
    {
        string text = TextFile.Read(path, terminal);
        return InputException.At(TextFile.Name(path), () => Read(text));
    }

    public static SearchFile Read(string text)
    {
        JsonInput file = JsonInput.Parse(text).OfKnownFormat();
        JsonInput search = (file.Optional("search") ?? throw file.Fault("this is no output or checkpoint of an alphabet search")).With("primes", "stage", "size", "alphabet", "shifts");
        file.With("format", "search", "shard", "round", "space", "passing", "phantoms", "complete", "totalSpace", "missingShards", "finds");
        if (file.Optional("missingShards") is { } partial)
        {
            throw partial.Fault("this is the result of a partial merge; merge the shards' own outputs");
        }

        static BigInteger Count(string digits) => digits.Length < 1000 && BigInteger.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out BigInteger n) ? n : throw new InputException("expected a count");
        static long Place(string digits) => Count(digits) is var n && n <= long.MaxValue ? (long)n : throw new InputException("the number is too large");
        var identity = new SearchIdentity(
            search.Required("primes").AsList(Values.Prime),
            search.Required("stage").As(Values.Int),
            search.Required("size").As(Values.Int),
            search.Required("alphabet").AsList(letter => Cyclotomic.Parse(letter)),
            Values.Shifts(search.Required("shifts").AsList(Values.Int)));
        List<AlphabetFind> finds = file.Required("finds").Items().ConvertAll(find => new AlphabetFind(
            find.With("tones", "letters", "label", "unit").Required("tones").AsList(Values.Whole),
            find.Required("letters").AsList(digits => Values.Int(digits) is var i && i < identity.Alphabet.Length ? i : throw new InputException("the alphabet has no such letter")),
            find.Required("label").As(Values.Whole))
        {
            Unit = find.Required("unit").As(Place),
        });
        var tally = new AlphabetTally(file.Required("space").As(Count), file.Required("passing").As(Count), file.Required("phantoms").As(Count), finds);
        return new(identity, file.Required("shard").As(ParseShard), tally, file.Optional("round")?.As(Place));
    }

    /// <summary>Whether this is the result of the whole search.</summary>
    public bool IsComplete(BigInteger totalSpace) => Round is null && Shard.Count == 1 && Tally.Space == totalSpace;

    public string Write(BigInteger totalSpace, int[]? missingShards = null) => JsonOutput.Object(json =>
    {
        json.WriteNumber("format", JsonInput.Format);
        json.Object("search", Search, search => Write(json, search));
        json.WriteString("shard", Shard.ToString());
        if (Round is { } round)
        {
            json.WriteNumber("round", round);
        }

        json.Integer("space", Tally.Space);
        json.Integer("passing", Tally.Passing);
        json.Integer("phantoms", Tally.Phantoms);
        json.WriteBoolean("complete", missingShards is null && IsComplete(totalSpace));
        json.Integer("totalSpace", totalSpace);
        if (missingShards is not null)
        {
            json.Integers("missingShards", missingShards);
        }

        json.Objects("finds", Tally.Finds, find =>
        {
            json.Integers("tones", find.Frequencies);
            json.Integers("letters", find.Letters);
            json.WriteNumber("label", find.Label);
            json.WriteNumber("unit", find.Unit);
        });
    });

    private static void Write(Utf8JsonWriter json, SearchIdentity search)
    {
        json.Integers("primes", search.Primes);
        json.WriteNumber("stage", search.Stage);
        json.WriteNumber("size", search.Size);
        json.Strings("alphabet", search.Alphabet.Select(letter => letter.ToString()));
        json.Integers("shifts", search.Shifts.All);
    }
}
