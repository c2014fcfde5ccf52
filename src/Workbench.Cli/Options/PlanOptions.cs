using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options that name a plan, for every command that takes one.</summary>
internal sealed class PlanOptions(
    Verb verb,
    bool needsStages = false,
    string? kHelp = "The most tones that the signal may have.",
    string? shiftsHelp = "The screen's shifts (default 0,31,63).")
{
    private readonly Option<string> primes = verb.Value("--primes", "P,P,...", "The stage primes, in order; N is their product.");
    private readonly Option<string>? k = kHelp is null ? null : verb.Value("--k", "K", kHelp);
    private readonly Option<string> n = verb.Value("--n", "N", "The length, in place of --primes.");
    private readonly Option<string>? shifts = shiftsHelp is null ? null : verb.Value("--shifts", "0,A,B...", shiftsHelp);

    public ReadOptions Read(ParseResult parsed)
    {
        var given = new ReadOptions
        {
            K = k is not null && parsed.Has(k) ? parsed.Get(k, TextValues.Small) : null,
            Primes = parsed.GetList(primes, TextValues.Prime),
            N = parsed.Has(n) ? parsed.Get(n, TextValues.Positive) : null,
            Shifts = shifts is null ? null : parsed.GetList(shifts, TextValues.Small),
        };
        return needsStages && given.Primes is null ? given with { Primes = StagesOf(given.N) } : given;
    }

    /// <summary>The options of a command that has the paper's screen and no other.</summary>
    public ReadOptions ReadForPapersScreen(ParseResult parsed) => Read(parsed) is { Shifts: null or { Count: 3 } } given
        ? given
        : throw new InputException(
            "shifts: the paper's screen takes three shifts, starting from 0; search least and search alphabet take other screens");

    /// <summary>The plan for the paper's screen, with a k of the command's own where none is given.</summary>
    public Plan Read(ParseResult parsed, int usualK)
    {
        ReadOptions given = ReadForPapersScreen(parsed);
        return (given with { K = given.K ?? usualK }).ToPlan();
    }

    private IReadOnlyList<int> StagesOf(ulong? length)
    {
        if (length is null)
        {
            throw new InputException($"give the stage primes with --primes, or their product with --n. For example: {verb.Example}");
        }

        return Plan.ForLength(1, length.Value).Primes is { Count: > 0 } stages ? stages : throw new InputException(
            $"--n: {length} is not a product of two or more distinct odd primes, so it has no stages. One that is, is 46189");
    }
}
