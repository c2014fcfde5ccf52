using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>run</c>: a signal goes in, and its spectrum comes out with a trace of how.</summary>
internal sealed class RunCommand(Verb verb, Terminal terminal)
{
    private readonly RunArguments arguments = new(verb, terminal);

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "run",
            "Run the sparse FFT on a signal, and show every decision.",
            "workbench run --primes 11,13,17,19 --k 8 --tone 67=1 --tone 300=1+2i");
        return verb.Does(new RunCommand(verb, terminal).Run);
    }

    /// <summary>Runs a tiny signal, only so that the code which it needs is loaded.</summary>
    public static void Preload()
    {
        Witness tiny = SignalFile.Parse("""{"k": 1, "primes": [3], "tones": [{"f": 1, "coefficient": "1"}]}""");
        _ = new TraceReport(SparseFft.Attempt(tiny.Plan, tiny.Signal), tiny.Signal).Spectrum().ToString();
    }

    private int Run(ParseResult parsed)
    {
        RunRequest request = arguments.Read(parsed);
        RunTrace trace = Attempt(request);
        var output = new RunOutput(request, trace, terminal);
        output.ShowAttempt();

        // A refused or interrupted dense route still leaves the trace to show.
        Certificate? certificate = null;
        try
        {
            trace = FallBack(request, trace);
            certificate = Certify(request, trace);
        }
        finally
        {
            output.ShowResult(trace, certificate);
        }

        return Exit.Yes;
    }

    private RunTrace Attempt(RunRequest request)
    {
        RunOptions watched = request.Options with { Progress = terminal.Progress.Begin("sparse attempt") };
        RunTrace attempt = SparseFft.Attempt(request.Input.Plan, request.Signal, watched);
        RunAdvice.RefuseRounded(request.Input, attempt);
        return attempt;
    }

    private RunTrace FallBack(RunRequest request, RunTrace attempt) => request.FallsBack
        ? SparseFft.Complete(attempt, request.Signal, terminal.Progress.Begin("dense route"), terminal.Cancellation)
        : attempt;

    private Certificate? Certify(RunRequest request, RunTrace trace) => request.Certifies && trace.Spectrum is { } spectrum
        ? Certificate.Of(request.Signal, spectrum, terminal.Progress.Begin("certificate"), terminal.Cancellation)
        : null;
}
