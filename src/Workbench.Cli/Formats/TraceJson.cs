namespace Workbench.Cli;

/// <summary>The tones that Prony's method found in a bin that failed the screen.</summary>
internal sealed record ResolvedBin(int Stage, int Residue, IReadOnlyList<ulong> Tones);

/// <summary>The JSON form of a trace; docs/formats.md describes it.</summary>
internal static class TraceJson
{
    public static string Write(RunTrace trace, List<ResolvedBin> resolved, List<string> notes) => JsonOutput.Object(json =>
    {
        json.WriteNumber("format", JsonInput.Format);
        json.WriteNumber("n", trace.Plan.N);
        json.WriteNumber("k", trace.Plan.K);
        json.WriteBoolean("exact", trace.IsExact);
        json.Objects("stages", trace.Stages, stage =>
        {
            json.WriteNumber("prime", stage.Prime);
            json.Integers("labels", stage.Labels);
            json.Objects("bins", stage.Bins, bin =>
            {
                json.WriteNumber("residue", bin.Residue);
                json.WriteString("outcome", Names.Outcomes[(int)bin.Outcome]);
                json.Integer("label", bin.Label);
                if (resolved.Find(r => r.Stage == stage.Prime && r.Residue == bin.Residue) is { } found)
                {
                    json.WriteNumber("toneCount", found.Tones.Count);
                    json.Integers("tones", found.Tones);
                }
            });
        });
        if (trace.Options.Strategy == Strategy.Peel)
        {
            json.Objects("peeled", trace.Peeled, step =>
            {
                json.WriteNumber("round", step.Round);
                json.WriteNumber("view", step.View);
                json.WriteNumber("label", step.Label);
            });
            json.Integers("addedViews", trace.AddedViews);
        }

        json.Integers("candidates", trace.Candidates);
        json.Object("verifier", trace.Verifier, verifier =>
        {
            json.WriteNumber("window", verifier.Window);
            json.WriteBoolean("passed", verifier.Passed);
            json.Integer("firstFailure", verifier.FirstFailure);
        });
        json.WriteString("route", trace.IsSparse ? "sparse" : "dense");
        json.WriteString("reason", trace.Reason is { } reason ? Names.Reasons[(int)reason] : null);
        json.WriteNumber("samplesRead", trace.SamplesRead);
        json.Tones("spectrum", trace.Spectrum, trace.IsExact);
        json.Strings("notes", notes);
    });
}
