namespace Workbench.Cli;

/// <summary>How <c>run</c> reports: the attempt as soon as it ends, and the result when the dense route has.</summary>
internal sealed class RunOutput
{
    private readonly RunRequest request;
    private readonly Terminal terminal;
    private readonly RunAdvice? advice;
    private readonly TraceReport attempt;
    private readonly Document readings = new();

    public RunOutput(RunRequest request, RunTrace trace, Terminal terminal)
    {
        (this.request, this.terminal) = (request, terminal);
        advice = request.GivesTolerance ? null : RunAdvice.OnTolerance(request.Input, trace);
        advice ??= RunAdvice.OnRoute(request.Input, trace);
        attempt = new TraceReport(trace, request.Signal)
        {
            Resolved = request.CountsTones ? Prony.ResolveFailures(trace, request.Signal) : [],
            Abridges = true,
        };
        if (request.HasReadings && !request.AsJson)
        {
            readings.Heading("Readings").Table(["stage", "bin", "shift", "value"], ReadingRows(trace));
        }
    }

    public void ShowAttempt()
    {
        if (SignalOptions.HowItWasRead(request.Input) is { } reading)
        {
            Action<string> say = request.AsJson ? terminal.Note : line => terminal.Print(line + "\n");
            say(reading);
        }

        if (!request.AsJson)
        {
            terminal.Show(request.HasReadings ? attempt.Attempt().Append(readings) : attempt.Attempt());
        }
    }

    public void ShowResult(RunTrace trace, Certificate? certificate)
    {
        terminal.Progress.Begin("writing the result");
        var report = new TraceReport(trace, request.Signal)
        {
            Abridges = true,
            Certificate = certificate,
            Rate = request.Rate,
            IsReal = request.Input.IsReal,
        };
        List<string> notes = Notes(report, trace);
        if (request.AsJson)
        {
            PrintJson(trace, certificate, notes);
        }
        else
        {
            PrintText(report, notes);
        }

        if (request.HtmlPath is { } path)
        {
            terminal.Save(path, HtmlReport.Of(trace, request.Signal));
        }
    }

    private static IEnumerable<Row> ReadingRows(RunTrace trace) =>
        from stage in trace.Stages
        from bin in stage.Bins
        from reading in stage.Shifts.Zip(bin.Observations)
        let value = trace.IsExact ? $"{reading.Second}" : TextValues.Doubles(reading.Second)
        select new Row(Mood.Plain, $"{stage.Prime}", $"{bin.Residue}", $"{reading.First}", value);

    private List<string> Notes(TraceReport report, RunTrace trace)
    {
        List<string> notes = [.. report.Notes()];
        bool restsOnPromise = request.Signal.Tones is null && trace.IsSparse && !trace.Options.CheckAllSamples;
        if (restsOnPromise && report.Certificate is null)
        {
            notes.Add(trace.IsExact
                ? "--check-all makes that check."
                : trace.Floor > 0 ? "--check-all looks in all the samples, for far weaker tones too. --certify proves a bound."
                : "--check-all makes that check, and --certify proves a bound.");
        }

        notes.AddRange(request.Remarks);
        foreach (RunAdvice given in new[] { advice, RunAdvice.OnEntries(request.Input, trace) }.OfType<RunAdvice>())
        {
            notes.Add(Failures.WithOptions(given.Text, given.Remedy) + ".");
        }

        if (request.Certifies && trace.Spectrum is null)
        {
            notes.Add("There is no spectrum to certify.");
        }

        return notes;
    }

    private void PrintJson(RunTrace trace, Certificate? certificate, List<string> notes)
    {
        var json = new TraceJson(trace)
        {
            Resolved = attempt.Resolved,
            Notes = notes,
            HasReadings = request.HasReadings,
            Columns = request.Input.Columns,
            Certificate = certificate,
            Rate = request.Rate,
        };
        terminal.Print(json.ToString());
        notes.ForEach(terminal.Note);
    }

    private void PrintText(TraceReport report, List<string> notes)
    {
        Document result = report.Spectrum().Append(report.Certified());
        if (attempt.HasCut || report.HasCut)
        {
            notes.Add("Long tables and values are cut short here. --json has them whole.");
        }

        notes.ForEach(note => result.Text("Note: " + note, Mood.Warning));
        terminal.Print("\n");
        terminal.Show(result);
    }
}
