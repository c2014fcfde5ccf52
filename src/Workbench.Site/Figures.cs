using System.Text.RegularExpressions;

namespace Workbench.Site;

/// <summary>Makes a page's SVG figures fit a phone.</summary>
internal static partial class Figures
{
    /// <summary>A row of four panels becomes two halves that can wrap. Any other figure shrinks, and links to itself at full size.</summary>
    /// <param name="body">The page.</param>
    /// <param name="read">Gives the text of a figure from its address.</param>
    public static string Fitted(string body, Func<string, string> read) => Image().Replace(body, image =>
    {
        string address = image.Groups["address"].Value, svg = read(Uri.UnescapeDataString(address));
        if (FourPanels().Match(svg) is not { Success: true } frame)
        {
            return $"<a class=\"chart\" href=\"{address}\" title=\"Open at full size\">{image.Value}</a>";
        }

        string Half(int left) => svg.Replace(frame.Groups["box"].Value, $"{left} 0 460 {frame.Groups["height"].Value}", StringComparison.Ordinal)
            .Replace("<rect width", $"<rect x=\"{left}\" width", StringComparison.Ordinal);
        return $"<span class=\"halves\" role=\"img\" aria-label=\"{image.Groups["words"].Value}\">{Half(0)}{Half(460)}</span>";
    });

    [GeneratedRegex("""<img src="(?<address>[^"]+\.svg)" alt="(?<words>[^"]*)" />""")]
    private static partial Regex Image();

    [GeneratedRegex(@"class=""phasors"" viewBox=""(?<box>0 0 920 (?<height>\d+))""")]
    private static partial Regex FourPanels();
}
