using System.Text.Json;

namespace Workbench.Formats;

/// <summary>A screen's rule as JSON; docs/formats.md describes it. Bad input throws <see cref="InputException"/>.</summary>
public static class RuleFile
{
    /// <summary>Reads a file. A rule with no name is called by the file's.</summary>
    public static RuleScreen Read(InputFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        string text = file.ReadText();
        return InputException.At(file.Name, () => Read(JsonInput.Parse(text), Path.GetFileNameWithoutExtension(file.Name)));
    }

    /// <summary>The warning that a rule rejects or misreads a lone tone; null if none was found that it does.</summary>
    public static string? Warning(RuleScreen rule, ulong n)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return rule.Vet(n) is { } example ? $"the screen {UserText.Quote(rule.Name)} does not read every lone tone: {example}" : null;
    }

    internal static RuleScreen Read(JsonInput rule, string usualName = "rule")
    {
        rule.OfKnownFormat().With("format", "name", "shifts", "require", "label", "note");
        int[] shifts = rule.Required("shifts").AsList(TextValues.Small);
        string[] require = rule.Optional("require")?.AsList(text => text) ?? [];
        (string name, string label) = (rule.Optional("name")?.Text ?? usualName, rule.Required("label").Text);
        try
        {
            return new RuleScreen(name, shifts, require, label);
        }
        catch (ArgumentException fault)
        {
            throw rule.Fault(fault.Message);
        }
    }

    /// <summary>The options for a member "screen", which is a name or a rule.</summary>
    internal static ReadOptions ReadScreen(JsonInput? screen) => screen is null ? new()
        : screen.IsObject ? new() { Rule = Read(screen) }
        : new() { Screen = screen.As(Names.Parse<Screen>) };

    /// <summary>Writes the member "screen", unless it is the paper's.</summary>
    /// <exception cref="ArgumentException">The screen is written in C#.</exception>
    internal static void WriteScreen(Utf8JsonWriter json, ScreenTraits screen)
    {
        if (screen.Rule is { } written)
        {
            json.WriteObject("screen", written, rule =>
            {
                json.WriteString("name", rule.Name);
                json.WriteIntegers("shifts", rule.ReadsAt);
                json.WriteStrings("require", rule.Require);
                json.WriteString("label", rule.Label);
            });
        }
        else if (screen.SavedAs is not { } name)
        {
            throw new ArgumentException("a screen of your own cannot be written to a file, unless it is a RuleScreen");
        }
        else if (!screen.IsPapers)
        {
            json.WriteString("screen", Names.Of(name));
        }
    }
}
