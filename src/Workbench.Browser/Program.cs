using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Workbench.Explorer;

namespace Workbench.Browser;

/// <summary>The one call that the page's worker makes.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Program
{
    [JSExport]
    public static string Answer(string route, string request) => ExplorerApi.Answer(route, request);

    private static void Main()
    {
    }
}
