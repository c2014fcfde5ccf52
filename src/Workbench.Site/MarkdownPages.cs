using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Workbench.Site;

/// <summary>Renders a Markdown file, and every file that its links lead to. A link that leads nowhere stops the build.</summary>
internal sealed class MarkdownPages(SiteFolder site)
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly HashSet<string> written = [];

    /// <summary>Writes the page for a path in the repository, and gives its path in the site.</summary>
    public string Write(string path)
    {
        string page = Path.GetFileName(path) == "README.md" ? path[..^"README.md".Length] + "index.html" : Path.ChangeExtension(path, "html");
        if (!written.Add(path))
        {
            return page;
        }

        MarkdownDocument document = Markdown.Parse(File.ReadAllText(site.Source(path)), Pipeline);
        foreach (LinkInline link in document.Descendants<LinkInline>().Where(link => !link.Url!.StartsWith('#') && !link.Url.Contains(':')))
        {
            string[] parts = link.Url!.Split('#', 2);
            link.Url = string.Join('#', [SiteFolder.Link(page, Target(path, parts[0])), .. parts[1..]]);
        }

        string title = string.Concat(document.Descendants<HeadingBlock>().First().Inline!.Descendants<LiteralInline>());
        string body = document.ToHtml(Pipeline)
            .Replace("<table>", "<div class=\"scroll\" tabindex=\"0\"><table>", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal)
            .Replace("<pre>", "<pre tabindex=\"0\">", StringComparison.Ordinal);
        body = Figures.Fitted(body, address => File.ReadAllText(site.Source(Path.Combine(Path.GetDirectoryName(page)!, address))));
        site.WritePage(page, title, page == "index.html" ? WithInvitation(body) : body);
        return page;
    }

    private static string WithInvitation(string body) => body.Insert(
        body.IndexOf("</p>", StringComparison.Ordinal) + "</p>".Length,
        $"<p><a class=\"button primary\" href=\"{SiteFolder.TourPage}\">Take the tour</a></p>");

    private string Target(string from, string address)
    {
        string target = site.Source(Path.Combine(Path.GetDirectoryName(from)!, address));
        string path = Path.GetRelativePath(site.Source("."), target).Replace('\\', '/').TrimEnd('/');
        if (path == "witnesses")
        {
            return SiteFolder.GalleryPage;
        }

        switch (File.Exists(site.Source(path)) ? Path.GetExtension(path) : null)
        {
            case null:
                throw new InputException($"{from}: the link {address} leads to no file");
            case ".md":
                return Write(path);
            case ".svg" or ".png":
                site.Copy(path);
                return path;
            default:
                return site.WriteListing(path);
        }
    }
}
