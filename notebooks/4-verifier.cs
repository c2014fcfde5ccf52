#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Numbers;
using Workbench.Reports;
using Workbench.Research;

var page = new Page("4. Why floats cannot decide, and why k + |G| samples can");
page.Text("Phantoms need exact coincidences. Nudge one coefficient of [the two-tone phantom](2-two-tones.md), and ask both kinds of arithmetic.");

Witness phantom = Catalogue.Get("two-tone");
var floats = new RunOptions { Arithmetic = Arithmetic.FloatingPoint, Tolerance = 1e-9 };
BinTrace Screen(Cyclotomic nudge, RunOptions? options = null)
{
    Tone[] tones = [phantom.Tones[0] with { Coefficient = phantom.Tones[0].Coefficient + nudge }, phantom.Tones[1]];
    return SparseFft.Stage(phantom.Plan, Signal.FromTones(phantom.Plan.N, tones), 23, options).Bins.Single();
}
page.Code();

static string Says(BinTrace bin) => bin.Label is { } g ? $"emits {g}" : "rejects";
page.Table(["nudge", "exact screen", "float screen"], "0 1e-3 1e-6 1e-12 1e-30".Split(' ').Select(text =>
    new object[] { text, Says(Screen(Cyclotomic.Parse(text))), Says(Screen(Cyclotomic.Parse(text), floats)) }));

static double Gap(BinTrace bin) => (bin.Observations[2].MagnitudeSquared - bin.Observations[0].MagnitudeSquared).ToComplex().Magnitude;
int[] digits = [.. Enumerable.Range(1, 10).Select(i => 3 * i)];
page.Figure(
    LineChart.Logarithmic("the decimal place of the nudge", "gap between squared magnitudes",
        ("the true gap, which is never zero", digits.Select(d => (d, Gap(Screen(Cyclotomic.Parse($"1e-{d}")))))),
        ("a float tolerance", digits.Select(d => (d, floats.Tolerance)))),
    "The true gap falls steadily and passes below any fixed tolerance");
page.Text("Whatever the tolerance, some collision lies under it. The same goes for a float verifier. So the workbench decides in exact arithmetic.");

page.Heading("The verifier");
page.Text("""
    Suppose that the signal has at most k tones, and that we claim a spectrum on the set G. The **residual**, signal minus
    claim, has at most k + |G| tones. And m tones cannot cancel on m consecutive samples: those equations have a
    Vandermonde matrix, which is invertible. So if the residual is zero on k + |G| consecutive samples, the claim is right
    (Flouro and Chadwick, Theorem VI.3).
    """);
page.Text("One sample fewer will not do. This signal and this wrong claim have three tones each:");

Witness close = Catalogue.Get("window-2k");
var claim = Signal.FromTones(close.Plan.N, close.Claims[0].Estimate);
Cyclotomic Residual(int n) => close.Signal.Sample((ulong)n) - claim.Sample((ulong)n);
page.Code();

int window = close.Plan.K + claim.Tones!.Count;
page.Table(["sample", "residual", "exactly zero?"], Enumerable.Range(0, window).Select(n => new object[] { n, Residual(n).Approximate(3), Residual(n).IsZero ? "yes" : "**no**" }));
page.Text($"""
    The last sample of the window gives the claim away, by {Residual(window - 1).ToComplex().Magnitude:0e0} in a signal of size
    {close.Signal.Sample(0).ToComplex().Magnitude:0e0}. Doubles cannot see that. **A failed screen is decisive, a passed one proves nothing, and an exact verifier settles it.**
    But why read whole labels, when a bin's number already says much of its tone? See [lesson 5](5-tuples.md).
    """);
return page.Finish("Tighten the tolerance to 1e-17, and screen the phantom with no nudge at all. What goes wrong now, and what would it do to an honest tone?");
