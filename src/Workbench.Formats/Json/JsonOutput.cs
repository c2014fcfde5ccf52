using System.Buffers;
using System.ComponentModel;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Workbench.Formats;

/// <summary>Writes JSON as every file and command does: indented, with \n line ends, the same bytes everywhere.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonOutput
{
    /// <summary>One object, whose members <paramref name="members"/> writes.</summary>
    public static string Document(Action<Utf8JsonWriter> members)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    /// <summary>An integer of any size, or null.</summary>
    public static void WriteInteger(this Utf8JsonWriter json, string name, BigInteger? value) =>
        json.Raw(name, value?.ToString(CultureInfo.InvariantCulture) ?? "null");

    /// <summary>A list of integers, on one line.</summary>
    public static void WriteIntegers<T>(this Utf8JsonWriter json, string name, IEnumerable<T> values)
        where T : IBinaryInteger<T> => json.Raw(name, $"[{string.Join(", ", values)}]");

    /// <summary>A list of strings.</summary>
    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    /// <summary>A list of objects, or null.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<T> members)
    {
        if (items is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An object, or null.</summary>
    public static void WriteObject<T>(this Utf8JsonWriter json, string name, T? item, Action<T> members)
        where T : class
    {
        if (item is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        members(item);
        json.WriteEndObject();
    }

    internal static void WriteFormat(this Utf8JsonWriter json) => json.WriteNumber("format", JsonInput.Format);

    internal static void WriteTones(this Utf8JsonWriter json, string name, IEnumerable<Tone>? tones, bool exact = true) => json.WriteObjects(name, tones, tone =>
    {
        json.WriteNumber("f", tone.Frequency);
        json.WriteString("coefficient", exact ? tone.Coefficient.ToString() : TextValues.Doubles(tone.Coefficient));
    });

    private static void Raw(this Utf8JsonWriter json, string name, string text)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(text, skipInputValidation: true);
    }
}
