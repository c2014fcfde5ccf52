using System.Net;

namespace Workbench.Site;

/// <summary>The folder that is written, and the frame of its pages. Every link is relative, so it works under any path.</summary>
internal sealed class SiteFolder(string repository, string output)
{
    public const string GalleryPage = "witnesses/index.html", TourPage = "explorer/index.html";

    private static readonly (string Name, string Page)[] Sections =
    [
        ("Tour", TourPage), ("Lessons", "docs/teaching.html"), ("Ledger", "docs/ledger.html"), ("Witnesses", GalleryPage),
        ("Proofs", "proofs/index.html"), ("Glossary", "docs/glossary.html"),
    ];

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    /// <summary>The address of one page of the site, as seen from another.</summary>
    public static string Link(string from, string to) =>
        string.Concat(Enumerable.Repeat("../", from.Count('/'))) + string.Join('/', to.Split('/').Select(Uri.EscapeDataString));

    public string Source(string path) => Path.Combine(repository, path);

    public void Write(string path, string text) => OutputFile.Write(Path.Combine(output, path), text);

    public void Copy(string path) => OutputFile.Write(Path.Combine(output, path), stream => stream.Write(File.ReadAllBytes(Source(path))));

    public void WritePage(string page, string title, string body) => Write(page, $"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Text(title)}</title><link rel="icon" href="data:,"><link rel="stylesheet" href="{Link(page, "site.css")}"></head>
        <body>{Masthead(page)}<main>
        {body}
        </main></body></html>

        """);

    /// <summary>A page that shows a text file as it is, and its name.</summary>
    public string WriteListing(string path)
    {
        string page = path + ".html";
        WritePage(page, path, $"<h1>{Text(path)}</h1><pre tabindex=\"0\">{Text(File.ReadAllText(Source(path)))}</pre>");
        return page;
    }

    /// <summary>The page that the command line serves, told to use the engine in the browser; and the site's style sheet.</summary>
    public void WriteExplorer()
    {
        foreach (string file in ExplorerPage.Files.Where(file => file != "explorer.html"))
        {
            Write($"explorer/{file}", ExplorerPage.Read(file));
        }

        Write(TourPage, ExplorerPage.Read("explorer.html")
            .Replace("data-engine=\"server\"", "data-engine=\"browser\"", StringComparison.Ordinal)
            .Replace("<!-- masthead -->", Masthead(TourPage), StringComparison.Ordinal));
        using var style = new StreamReader(typeof(SiteFolder).Assembly.GetManifestResourceStream("site.css")!);
        Write("site.css", Html.Stylesheet + style.ReadToEnd());
    }

    private static string Masthead(string page)
    {
        IEnumerable<string> links = Sections.Select(section =>
            $"<a href=\"{Link(page, section.Page)}\"{(section.Page == page ? " aria-current=\"page\"" : "")}>{section.Name}</a>");
        return $"<nav class=\"masthead\" aria-label=\"Site\"><a class=\"name\" href=\"{Link(page, "index.html")}\">Workbench</a>{string.Concat(links)}</nav>";
    }
}
