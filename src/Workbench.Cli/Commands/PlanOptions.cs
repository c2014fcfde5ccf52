using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options that name a plan, for every command that takes one.</summary>
internal sealed class PlanOptions(Verb verb, bool primesRequired = false, string? kHelp = "The most tones that the signal may have.", bool withLength = false)
{
    private readonly Option<string> primes = verb.Value("--primes", "P,P,...", "The stage primes, in order; N is their product.", primesRequired);
    private readonly Option<string>? k = kHelp is null ? null : verb.Value("--k", "K", kHelp);
    private readonly Option<string>? n = withLength ? verb.Value("--n", "N", "The length, in place of --primes.") : null;
    private readonly Option<string> shifts = verb.Value("--shifts", "0,A,B", "The screen's shifts (default 0,31,63).");

    public PlanChoice Read(ParseResult parsed) => new(
        k is null || parsed.GetValue(k) is null ? null : parsed.Get(k, Values.Int),
        parsed.Get<int[]?>(primes, Values.PrimeList),
        n is null || parsed.GetValue(n) is null ? null : parsed.Get(n, Values.Positive),
        parsed.Get<Shifts?>(shifts, Values.Shifts));

    /// <summary>The plan, with a k of the command's own where none is given.</summary>
    public Plan Read(ParseResult parsed, int usualK)
    {
        PlanChoice choice = Read(parsed);
        return (choice with { K = choice.K ?? usualK }).ToPlan();
    }
}
