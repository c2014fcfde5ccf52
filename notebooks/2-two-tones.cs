#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Numbers;
using Workbench.Research;

var page = new Page("2. How two tones forge one");
page.Text("""
    A collision usually leaves the circle. To stay on it, two tones need help: two of the three shifts must turn
    them **alike**. If 31 divides N, then tones N/31 apart turn alike over 31 samples. This is the
    two-tone witness of Flouro and Chadwick (Proposition B.8).
    """);

var plan = new Plan(k: 20, primes: [23, 29, 31, 37]);
ulong d = plan.N / 31;
Cyclotomic alpha = Cyclotomic.E(31);
var forged = Signal.FromTones(plan.N, [new Tone(0, -alpha), new Tone(d, 1 + alpha)]);
BinTrace bin = SparseFft.Stage(plan, forged, 23).Bins.Single();
page.Code();

page.Figure(PhasorFigure.Svg(plan, forged, 23, 0), "Two arrows whose sum is on the circle at all three shifts");
page.Text($"The bin passes the screen and emits the label **{bin.Label}**. The tones are 0 and {d}, so that label is a **phantom**. Compare a true tone there:");

var honest = Signal.FromTones(plan.N, [new Tone(bin.Label!.Value, 1)]);
BinTrace twin = SparseFft.Stage(plan, honest, 23).Bins.Single();
page.Code();

page.Figure(PhasorFigure.Svg(plan, honest, 23, 0), "One arrow with the same three positions");
page.Table(["shift", "two tones", "one tone", "equal?"], plan.Shifts.All.Select((s, i) =>
    new object[] { s, $"`{bin.Observations[i]}`", $"`{twin.Observations[i]}`", bin.Observations[i] == twin.Observations[i] ? "exactly" : "no" }));
page.Text("The screen sees only these three numbers. No cleverer test of them could tell the signals apart: **a pass proves nothing**.");

page.Heading("A sharper picture");
page.Text("The paper's two arrows are nearly opposite. The same trick works for every multiple of N/31, and the library can solve for the coefficients:");

Witness wide = Phantoms.Construct(plan, stage: 23, tones: [0, 7 * d], label: 17 * d).Witness!;
page.Code();

page.Figure(PhasorFigure.Svg(plan, wide.Signal, 23, 0), "Two tones at a wide angle, whose sum still ends on the circle at every shift");

page.Heading("Which plans allow it?");
page.Table(["N", "stage", "partners of the tone 0", "phantoms"], new[] { plan, new Plan(8, [11, 13, 17, 19]), new Plan(5, [5, 7, 11]) }.Select(p =>
{
    var census = new TwoToneCensus(p, p.Primes[0]);
    return new object[] { p.N, p.Primes[0], census.Pairs, census.PhantomLabels };
}));
page.Text("The gaps between the shifts are 31, 32 and 63, so an odd N needs a factor 3, 7 or 31. [Three tones](3-three-tones.md) need no such luck.");
return page.Finish("Give the plan `shifts: new Shifts(1, 2)` and take its census. Then find shifts under which N = 46189 does have two-tone phantoms.");
