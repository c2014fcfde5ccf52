using System.Text.Json;

namespace Workbench.Formats;

/// <summary>The JSON form of a run; docs/formats.md describes it.</summary>
/// <param name="Trace">The run.</param>
public sealed record TraceJson(RunTrace Trace)
{
    /// <summary>The tones found in the bins that failed the screen.</summary>
    public IReadOnlyList<ResolvedBin> Resolved { get; init; } = [];

    /// <summary>What a reader must know.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What each column was taken for, if the signal came from a table.</summary>
    public IReadOnlyList<Column>? Columns { get; init; }

    /// <summary>The certificate of the spectrum, if one was made.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>The samples in a second, if that is known.</summary>
    public double? Rate { get; init; }

    /// <summary>Whether each bin has its readings, which the run must have kept by <see cref="RunOptions.KeepValues"/>.</summary>
    public bool HasReadings { get; init; }

    /// <summary>One object.</summary>
    public override string ToString() => JsonOutput.Document(json =>
    {
        json.WriteFormat();
        json.WriteNumber("n", Trace.Plan.N);
        json.WriteNumber("k", Trace.Plan.K);
        json.WriteBoolean("exact", Trace.IsExact);
        if (Columns is not null)
        {
            json.WriteObject("input", Columns, columns => json.WriteStrings("columns", columns.Select(column => Names.Of(column))));
        }

        json.WriteObjects("stages", Trace.Stages, stage => WriteStage(json, stage));
        if (!Trace.Strategy.Traits.IsPapers)
        {
            WritePeeling(json);
        }

        json.WriteIntegers("candidates", Trace.Candidates);
        json.WriteObject("verifier", Trace.Verifier, verifier =>
        {
            json.WriteNumber("window", verifier.Window);
            json.WriteBoolean("passed", verifier.Passed);
            json.WriteInteger("firstFailure", verifier.FirstFailure);
        });
        json.WriteString("route", Trace.IsSparse ? "sparse" : "dense");
        json.WriteString("reason", Trace.Reason is { } reason ? Names.Of(reason) : null);
        json.WriteNumber("samplesRead", Trace.SamplesRead);
        json.WriteTones("spectrum", Trace.Spectrum, Trace.IsExact);
        json.WriteObjects("values", Trace.Spectrum, tone => WriteValue(json, ToneValue.Of(tone, Trace.Plan.N, Rate)));
        if (!Trace.IsExact && (Trace.Noise > 0 || Trace.Options.EstimatesNoise))
        {
            json.WriteNumber("noise", Trace.Noise);
            json.WriteNumber("floor", Trace.Floor);
        }

        if (Certificate is not null)
        {
            json.WriteObject("certificate", Certificate, certificate =>
            {
                json.WriteString("bound", certificate.Bound);
                json.WriteBoolean("largest", certificate.Largest);
            });
        }

        json.WriteStrings("notes", Notes);
    });

    private static void WriteValue(Utf8JsonWriter json, ToneValue tone)
    {
        json.WriteNumber("f", tone.Frequency);
        WriteParts(json, tone.Coefficient);
        if (tone.Hertz is { } hertz)
        {
            json.WriteNumber("hz", hertz);
        }
    }

    private static void WriteParts(Utf8JsonWriter json, Complex? value)
    {
        if (value is { } z)
        {
            json.WriteNumber("re", z.Real);
            json.WriteNumber("im", z.Imaginary);
        }
        else
        {
            json.WriteNull("re");
            json.WriteNull("im");
        }
    }

    private void WriteReading(Utf8JsonWriter json, int shift, Cyclotomic value)
    {
        json.WriteNumber("shift", shift);
        json.WriteString("value", Trace.IsExact ? value.ToString() : TextValues.Doubles(value));
        WriteParts(json, value.IsZero ? Complex.Zero : ToneValue.Doubles(value));
    }

    private void WriteStage(Utf8JsonWriter json, StageTrace stage)
    {
        json.WriteNumber("prime", stage.Prime);
        json.WriteIntegers("labels", stage.Labels);
        json.WriteObjects("bins", stage.Bins, bin =>
        {
            json.WriteNumber("residue", bin.Residue);
            json.WriteString("outcome", Names.Of(bin.Outcome));
            json.WriteInteger("label", bin.Label);
            if (bin.Failure is not null)
            {
                json.WriteString("failure", bin.Failure);
            }

            if (HasReadings)
            {
                json.WriteObjects("readings", stage.Shifts.Zip(bin.Observations), at => WriteReading(json, at.First, at.Second));
            }

            if (Resolved.Count > 0 && Resolved.FirstOrDefault(r => r.Stage == stage.Prime && r.Residue == bin.Residue) is { } found)
            {
                json.WriteNumber("toneCount", found.Tones.Count);
                json.WriteIntegers("tones", found.Tones);
            }
        });
    }

    private void WritePeeling(Utf8JsonWriter json)
    {
        json.WriteObjects("peeled", Trace.Peeled, step =>
        {
            json.WriteNumber("round", step.Round);
            json.WriteNumber("view", step.View);
            json.WriteNumber("label", step.Label);
        });
        json.WriteIntegers("addedViews", Trace.AddedViews);
        if (Trace.Strategy.Traits.Escalates)
        {
            json.WriteObjects("resolved", Trace.Resolved, bin =>
            {
                json.WriteNumber("view", bin.Stage);
                json.WriteNumber("residue", bin.Residue);
                json.WriteIntegers("tones", bin.Tones);
            });
        }
    }
}
