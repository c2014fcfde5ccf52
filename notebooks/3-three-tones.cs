#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Research;

var page = new Page("3. Three tones forge anything, and a phantom that survives");
page.Text("""
    The screen sees three numbers, each linear in the coefficients. Three tones give three unknowns, so
    unless a determinant vanishes they can be made to show **any** three numbers.
    """);

var plan = new Plan(k: 8, primes: [11, 13, 17, 19]);
ulong[] tones = [0, 550, 2101];
Witness Forge(ulong label) => Phantoms.Construct(plan, stage: 11, tones, label).Witness!;
Witness forged = Forge(33000);
page.Code();

page.Figure(PhasorFigure.Svg(plan, forged.Signal, 11, 0), "Three arrows head to tail, ending on the circle at every shift");
page.Table(["label wanted", .. tones.Select(f => $"X[{f}]"), "stage 11 emits"], new ulong[] { 33000, 1100, 11 }.Select(Forge).Select(w =>
    (object[])[w.Claims[0].Label, .. w.Tones.Select(t => t.Coefficient.Approximate(4)), Page.Set(SparseFft.Stage(plan, w.Signal, 11).Labels)]));

page.Heading("The other stages usually notice");
page.Text("The algorithm keeps only the labels that **every** stage emits. These tones collide mod 11, but the other primes part them.");

RunTrace trace = SparseFft.Attempt(plan, forged.Signal);
page.Code();

page.Table(["stage", "labels"], trace.Stages.Select(s => new object[] { s.Prime, Page.Set(s.Labels) }).Append(["all", Page.Set(trace.Candidates)]));

page.Heading("But a phantom can fool them all");
page.Text("Use two gangs of three. One shares the phantom's bin at the first stage, and the other at the rest.");

Witness survivor = Survivors.Construct(plan, label: 0)!;
RunTrace run = SparseFft.Run(plan, survivor.Signal);
page.Code();

page.Text($"The tones are {Page.Set(survivor.Tones.Select(t => t.Frequency))}. Here is the second gang at stage 13:");
page.Figure(PhasorFigure.Svg(plan, survivor.Signal, 13, 0), "Three other tones forge the same label at another stage");
page.Table(["stage", "labels"], run.Stages.Select(s => new object[] { s.Prime, Page.Set(s.Labels) }).Append(["all", $"**{Page.Set(run.Candidates)}**"]));
page.Text($"""
    Only the **verifier** is left. It compares the claimed spectrum with the first {run.Verifier!.Window} samples, and finds a
    difference at sample {run.Verifier.FirstFailure}. The run falls back to a full transform, which returns
    {Page.Set(run.Spectrum!.Select(t => t.Frequency))}. Why can the verifier not be fooled as well? See [lesson 4](4-verifier.md).
    """);
return page.Finish("Ask `Forge` for the label 550, which is one of the tones. The bin then emits a true frequency. Why must the run still fail?");
