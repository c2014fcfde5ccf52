using System.Globalization;
using System.Text.Json;

namespace Workbench.Formats;

/// <summary>A JSON value with its path, so that every complaint names its place. Keys match in any letter case.</summary>
internal sealed class JsonInput(JsonElement element, string path)
{
    /// <summary>The version of every file that this tool writes.</summary>
    public const int Format = 1;

    /// <summary>The value as text. A number may be quoted, and an expression that is a number need not be.</summary>
    public string Text => element.ValueKind switch
    {
        JsonValueKind.String => Unescaped(element.GetString)!,
        JsonValueKind.Number => element.GetRawText(),
        _ => throw Fault($"expected a number or a string, found {Kind}"),
    };

    public bool Truth => element.ValueKind is JsonValueKind.True or JsonValueKind.False
        ? element.GetBoolean()
        : throw Fault($"expected true or false, found {Kind}");

    public string Path => path;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    private string Kind => element.ValueKind.ToString().ToLowerInvariant();

    /// <summary>Reads a file of a known version, with its name before any complaint.</summary>
    public static T In<T>(InputFile file, Func<JsonInput, T> read)
    {
        ArgumentNullException.ThrowIfNull(file);
        string text = file.ReadText();
        return InputException.At(file.Name, () => read(Parse(text).OfKnownFormat()));
    }

    public static JsonInput Parse(string text)
    {
        try
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            return new(JsonElement.Parse(text, lenient), "");
        }
        catch (JsonException e)
        {
            bool isOtherText = text.AsSpan().TrimStart() is [not ('{' or '[' or '/'), ..];
            string cause = isOtherText
                ? "a JSON file is needed here, and one begins with {"
                : e.Message.Split(" LineNumber")[0];
            throw new InputException($"line {e.LineNumber + 1}, position {e.BytePositionInLine + 1}: this is not valid JSON: {cause}");
        }
    }

    /// <summary>Checks that this is a file of a known version, before anything else in it is judged.</summary>
    public JsonInput OfKnownFormat()
    {
        if (Optional("format") is { } format && format.As(TextValues.Whole) is var version and not Format)
        {
            throw format.Fault(version > Format
                ? $"the file has format {version}, newer than the format {Format} that this version reads; update workbench"
                : $"there is no format {version}");
        }

        return this;
    }

    /// <summary>Checks that this is an object with no other keys than these, and none twice.</summary>
    public JsonInput With(params string[] keys)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty member in Members())
        {
            string key = Unescaped(() => member.Name)!.Trim();
            if (!Array.Exists(keys, known => known.Equals(key, StringComparison.OrdinalIgnoreCase)))
            {
                throw Fault(
                    $"unknown key {UserText.Quote(key)}{UserText.Suggestion(key, keys, $"; the keys are {string.Join(", ", keys)}")}");
            }

            if (!seen.Add(key))
            {
                throw Fault($"the key {UserText.Quote(key)} is given twice");
            }
        }

        return this;
    }

    public JsonInput? Optional(string key)
    {
        foreach (JsonProperty member in Members())
        {
            bool isNamed = key.Equals(Unescaped(() => member.Name)!.Trim(), StringComparison.OrdinalIgnoreCase);
            if (isNamed && member.Value.ValueKind != JsonValueKind.Null)
            {
                return new(member.Value, path == "" ? key : $"{path}.{key}");
            }
        }

        return null;
    }

    public JsonInput Required(string key) => Optional(key) ?? throw Fault($"the key '{key}' is missing");

    public List<JsonInput> Items()
    {
        List<JsonInput> items = [];
        if (element.ValueKind != JsonValueKind.Array)
        {
            throw Fault($"expected a list, found {Kind}");
        }

        foreach (JsonElement item in element.EnumerateArray())
        {
            items.Add(new(item, $"{path}[{items.Count.ToString(CultureInfo.InvariantCulture)}]"));
        }

        return items;
    }

    public T As<T>(Func<string, T> convert)
    {
        string text = Text;
        return InputException.At(path, () => convert(text));
    }

    public T[] AsList<T>(Func<string, T> convert)
    {
        List<JsonInput> items = Items();
        var values = new T[items.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = items[i].As(convert);
        }

        return values;
    }

    public InputException Fault(string cause) => path == "" ? new(cause) : InputException.In(path, cause);

    private JsonElement.ObjectEnumerator Members() =>
        element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : throw Fault($"expected an object, found {Kind}");

    private string? Unescaped(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault("a string has a broken \\u escape");
        }
    }
}
