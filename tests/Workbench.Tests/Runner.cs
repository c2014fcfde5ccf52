using System.Reflection;

namespace Workbench.Tests;

/// <summary>Starts xunit's console runner, whose path comes first. scripts/check-platforms runs tests so where there is no SDK.</summary>
internal static class Runner
{
    private static int Main(string[] args) => (int)Assembly.LoadFrom(args[0]).EntryPoint!.Invoke(null, [args[1..]])!;
}
