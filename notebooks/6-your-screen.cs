#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Numbers;
using Workbench.Research;

var page = new Page("6. Try your own screen");
page.Text("""
    The engine has three seams: the screen, the strategy and the arithmetic. Here is a screen that the paper does not
    have. It reads the shifts 0, 1 and 2, and asks that both steps be the same root ω^g.
    """);
page.Type("TwoStepScreen");

page.Heading("Which witnesses fool it?");
page.Text("A screen is fooled when a bin emits a label although the tone with that label is not alone in it.");

var mine = new RunOptions { CustomScreen = new TwoStepScreen() };
static bool Fools(Witness witness, RunOptions options) => witness.Plan.Primes.Any(p =>
    SparseFft.Stage(witness.Plan, witness.Signal, p, options).Labels.Any(g =>
        witness.Tones.Where(tone => tone.Frequency % (ulong)p == g % (ulong)p).ToArray() is not [var only] || only.Frequency != g));
page.Code();

static string Says(bool fooled) => fooled ? "**fooled**" : "not fooled";
page.Table(
    ["witness", "the paper's screen", "this screen"],
    from id in Catalogue.Ids
    let witness = Catalogue.Get(id)
    where witness.Options.Screen == Screen.Paper
    let verdicts = (Paper: Fools(witness, new RunOptions()), Mine: Fools(witness, mine))
    where verdicts.Paper || verdicts.Mine
    select new object[] { id, Says(verdicts.Paper), Says(verdicts.Mine) });
page.Text("""
    Those built against the shifts 0, 31, 63 miss it. That proves nothing: three tones can match any three values.
    Solve for coefficients that give the tones 0, 11 and 22 the values of a lone tone at 33.
    """);

var plan = new Plan(k: 8, primes: [11, 13, 17, 19]);
ulong[] support = [0, 11, 22];
int[] shifts = [0, 1, 2];
Cyclotomic[][] columns = [.. shifts.Select(s => support.Select(f => plan.Omega(s * (long)f)).ToArray())];
IReadOnlyList<Cyclotomic> solved = LinearAlgebra.Solve(columns, [.. shifts.Select(s => plan.Omega(s * 33))])!;
var forged = Signal.FromTones(plan.N, support.Zip(solved, (f, coefficient) => new Tone(f, coefficient)));
RunTrace run = SparseFft.Run(plan, forged, mine);
page.Code();

page.Text($"""
    Stage 11 emits {Page.Set(run.Stages[0].Labels)}. Yet the run ends on the {(run.IsSparse ? "sparse" : "dense")} route with the tones
    {Page.Set(run.Spectrum!.Select(tone => tone.Frequency))}. The verifier gates every result, so no screen can make a run wrong.
    """);

page.Heading("An arithmetic of your own");
page.Text("The engine touches numbers only through `IArithmetic<T>`. This one rounds every result to single precision.");
page.Type("SinglePrecision");
page.Text("How long can a signal be before single precision loses a lone tone?");

RunTrace InSingles(Plan plan) => SparseFft.Attempt(
    plan,
    Signal.FromTones(plan.N, [new Tone(plan.N / 3, 1)]),
    new RunOptions().WithArithmetic(new SinglePrecision(plan.N)));
page.Code();

int[] primes = [11, 13, 17, 19, 23, 29, 31, 37];
page.Table(
    ["N", "route", "called exact?"],
    from stages in Enumerable.Range(3, 6)
    let trace = InSingles(new Plan(8, primes[..stages]))
    select new object[] { trace.Plan.N, trace.IsSparse ? "sparse" : "dense", trace.IsExact ? "yes" : "no" });
page.Text("""
    Neighbouring roots are 2π/N apart, and single precision resolves about 1e-7. No run here is called exact, because this
    arithmetic does not say that it is.
    """);
return page.Finish("Add the shift 3 and a third step to the screen. Does the forged signal still fool it? How many tones now do?");

internal sealed class TwoStepScreen : IScreen
{
    public IReadOnlyList<int> Shifts(Plan plan) => [0, 1, 2];

    public BinTrace Judge(Bin bin)
    {
        // Turn(a, b) is the g with z_b = ω^g·z_a, if there is one.
        if (bin.Turn(0, 1) is not { } g)
        {
            return bin.Reject(BinOutcome.NotARoot);
        }

        // Emit checks that the label belongs to this bin.
        return bin.Turn(1, 2) == g ? bin.Emit(g) : bin.Reject();
    }
}

internal sealed class SinglePrecision(ulong n) : IArithmetic<Complex>
{
    private const double Tolerance = 1e-5;

    public ulong N => n;

    public Complex From(Cyclotomic value) => Round(value.ToComplex());

    public Cyclotomic ToCyclotomic(Complex z) =>
        Cyclotomic.FromDouble(z.Real) + (Cyclotomic.FromDouble(z.Imaginary) * Cyclotomic.I);

    public Complex Multiply(Complex a, Complex b) => Round(a * b);

    public Complex Combine(Complex[] values, ulong[] exponents)
    {
        Complex sum = values.Zip(exponents, (z, e) => Multiply(z, Root(e))).Aggregate((a, b) => Round(a + b));
        return sum.Magnitude <= Tolerance * values.Sum(z => z.Magnitude) ? 0 : sum;
    }

    public bool IsZero(Complex z) => z == 0;

    public bool HaveEqualMagnitudes(Complex[] values) =>
        values.All(z => Math.Abs(z.Magnitude - values[0].Magnitude) <= Tolerance * z.Magnitude);

    public ulong? RootIndex(Complex a, Complex b)
    {
        Complex w = Round(a / b);
        ulong g = (ulong)Math.Round((1 + (w.Phase / Math.Tau)) * n) % n;
        return (w - Root(g)).Magnitude <= Tolerance ? g : null;
    }

    private static Complex Round(Complex z) => new((float)z.Real, (float)z.Imaginary);

    private Complex Root(ulong e) => Round(Complex.FromPolarCoordinates(1, Math.Tau * e / n));
}
