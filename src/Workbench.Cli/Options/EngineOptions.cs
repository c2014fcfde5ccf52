using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options that say how the engine runs.</summary>
internal sealed class EngineOptions(Verb verb)
{
    private readonly Option<string> arithmetic = verb.Value(
        "--arithmetic", "exact|power-basis|float", "The numbers to compute with (default exact). Float is not a proof.");

    private readonly Option<string> strategy = verb.Value(
        "--strategy",
        "paper|peel|complete",
        "Intersect labels as the paper does (default); or ours: peel, or complete, which takes any length.");

    private readonly Option<string> denseLimit = verb.Value(
        "--dense-limit", "N", "The longest signal that the dense route may read (default 10000000).");

    private readonly Option<bool> checkAll = verb.Flag(
        "--check-all", "Verify all N samples, so that a PASS does not rest on the promise of k tones.");

    /// <summary>Some defaults, with whatever was typed in their place.</summary>
    public RunOptions Read(ParseResult parsed, RunOptions usual) => usual with
    {
        // An option that is absent is not converted, which keeps a short run from loading code.
        Arithmetic = parsed.Has(arithmetic) ? parsed.Get(arithmetic, Names.Parse<Arithmetic>) : usual.Arithmetic,
        Strategy = parsed.Has(strategy) ? parsed.Get(strategy, Names.Parse<Strategy>) : usual.Strategy,
        DenseLimit = parsed.Get(denseLimit, TextValues.Whole, usual.DenseLimit),
        CheckAllSamples = parsed.GetValue(checkAll),
    };
}
