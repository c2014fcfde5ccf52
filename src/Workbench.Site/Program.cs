using Workbench.Site;

if (args is not [var repository, var output])
{
    Console.Error.WriteLine("usage: Workbench.Site REPOSITORY OUTPUT; scripts/site runs it");
    return 2;
}

try
{
    var site = new SiteFolder(repository, output);
    new MarkdownPages(site).Write("README.md");
    new Gallery(site).Write();
    site.WriteExplorer();
    return 0;
}
catch (InputException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 2;
}
