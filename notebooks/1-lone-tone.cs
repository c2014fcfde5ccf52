#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Numbers;
using Workbench.Research;

var page = new Page("1. A lone tone only rotates");
page.Text("""
    A sparse FFT looks for a few tones among N frequencies without reading all N samples. It reads p
    evenly spaced samples, for a small prime p that divides N, and takes their DFT. That folds the
    spectrum into p **bins**: the tone f lands in bin f mod p. Each prime is one **stage**.
    """);

var plan = new Plan(k: 8, primes: [11, 13, 17, 19]);
var tone = new Tone(67, 2 + Cyclotomic.I);
var signal = Signal.FromTones(plan.N, [tone]);
BinTrace bin = SparseFft.Stage(plan, signal, 11).Bins.Single();
page.Code();

page.Text($"""
    Here N = {plan.N}, and the tone {tone.Frequency} is in bin {bin.Residue}. The stage is read three times, starting at the
    samples {Page.Set(plan.Shifts.All)}. Starting s samples later turns the tone by ω^(sf), where ω = exp(2πi/N), and does nothing else.
    """);
page.Figure(PhasorFigure.Svg(plan, signal, 11, tone.Frequency), "One arrow turns between the three shifts and stays on its circle");
page.Table(["shift", "the bin, z", "its magnitude squared"], plan.Shifts.All.Zip(bin.Observations, (s, z) => new object[] { s, z.Approximate(), z.MagnitudeSquared }));

page.Heading("The turns spell out the frequency");
page.Text("The first step is 31 samples and the second 32, so the second turn exceeds the first by exactly ω^f.");

var z = bin.Observations;
Cyclotomic w = (z[2] / z[1]) / (z[1] / z[0]);
ulong? label = w.RootIndex(plan.N);
page.Code();

page.Text($"""
    This gives w = `{w}`, and so the **label** {label}. The **screen** asks three things of a bin: are the
    magnitudes equal, is w an N-th root of unity, and does its label belong in this bin? A lone tone always says yes three times.
    """);

page.Heading("So a failure is decisive");

var pair = Signal.FromTones(plan.N, [tone, new Tone(67 + 11 * 40, 1)]);
BinTrace shared = SparseFft.Stage(plan, pair, 11).Bins.Single();
page.Code();

page.Figure(PhasorFigure.Svg(plan, pair, 11, tone.Frequency), "Two arrows turn at different speeds, and their sum leaves the circle");
page.Text($"""
    Two tones turn at different speeds, and their sum changes length. The screen's verdict is `{shared.Outcome}`.
    A lone tone can never do that, so this bin **surely** holds a collision. Does a pass prove the opposite? See [lesson 2](2-two-tones.md).
    """);
return page.Finish("Shrink the second tone's coefficient to `Cyclotomic.Parse(\"1e-50\")`. The picture will show a lone tone. What does the screen say?");
