using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>--shard</c> and <c>--checkpoint</c>, for every search that has them.</summary>
internal sealed class LongRunOptions(Verb verb, Terminal terminal)
{
    private const double SecondsInAMonth = 30 * 86_400;

    private readonly Option<string> shard = verb.Value(
        "--shard", "I/COUNT", "Do only this part, counting from 0; `search merge` joins the parts.");
    private readonly Option<string> checkpoint = verb.Value(
        "--checkpoint", "FILE", "Keep the state in this file, and resume from it if it exists.");

    public bool HasShard(ParseResult parsed) => parsed.Has(shard);

    public bool HasCheckpoint(ParseResult parsed) => parsed.Has(checkpoint);

    /// <summary>Warns of a shard that would take over a month, given the whole search's seconds on one core.</summary>
    public void WarnIfHopeless(ParseResult parsed, double coreSeconds, string advice)
    {
        double seconds = coreSeconds / ShardOf(parsed).Count / Environment.ProcessorCount;
        if (seconds > SecondsInAMonth)
        {
            terminal.Warn($"this search will take roughly {ProgressMeter.Duration(seconds)} here. {advice}");
        }
    }

    public TFile Finish<TFile>(ParseResult parsed, ILongSearch<TFile> search) =>
        new CheckpointedRun<TFile>(terminal, search, ShardOf(parsed), parsed.GetValue(checkpoint)).Finish();

    private Shard ShardOf(ParseResult parsed) => parsed.Get(shard, SearchFile.ParseShard, Shard.Whole);
}
