#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Numbers;
using Workbench.Research;

var page = new Page("6. Try your own screen");
page.Text("""
    Here is a screen that the paper does not have. It reads a bin at the shifts 0, 1 and 2, and asks that the three readings
    be a geometric sequence, as a lone tone's are. Their ratio is then the label. Written as equations, a screen is called a rule.
    """);

var rule = new RuleScreen("geometric", shifts: [0, 1, 2], require: ["z0*z2 = z1^2"], label: "z1/z0");
page.Code();

page.Text("The same rule [as a file](../docs/searching.md#your-own-screen) works on the command line, with no C# at all.");

page.Heading("Which witnesses fool it?");
page.Text("A screen is fooled when a bin emits a label although the tone with that label is not alone in it.");

var mine = new RunOptions { CustomScreen = rule };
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
    Ask for the fewest tones that fool it.
    """);

var plan = new Plan(k: 8, primes: [11, 13, 17, 19]);
LeastCollision least = LeastCollision.Against(plan, stage: 11, rule);
Signal forged = least.Witness!.Signal;
RunTrace run = SparseFft.Run(plan, forged, mine);
page.Code();

page.Text($"""
    The answer is {least.Least}, and stage 11 emits {Page.Set(run.Stages[0].Labels)}. Yet the run ends on the {(run.IsSparse ? "sparse" : "dense")} route with the right tones,
    {Page.Set(run.Spectrum!.Select(tone => tone.Frequency))}. The verifier checks every result, so no screen can make a run wrong.
    """);

page.Heading("The same screen in C#");
page.Text("When equations cannot say what you mean, write a class. This one asks that both steps be the same root ω^g.");
page.Type("TwoStepScreen");

LeastCollision asProgram = LeastCollision.Against(plan, stage: 11, new TwoStepScreen());
page.Code();

page.Text($"""
    The search fools it with {asProgram.Witness!.Tones.Count} tones again. But it cannot read a program as it reads equations, so this time it
    does not prove that fewer fail.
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
return page.Finish("Add the shift 3 and the condition z1*z3 = z2^2 to the rule. Does the forged signal still fool it? How many tones now do?");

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
