#:project Lessons/Lessons.csproj
#:property PublishAot=false
using Lessons;
using Workbench.Engine;
using Workbench.Reports;
using Workbench.Research;

var page = new Page("5. Why residue tuples explode, and a first search");
page.Text("""
    Why read whole labels at all? A bin already gives a tone's residue mod p, and the Chinese remainder theorem
    joins residues into a frequency. The trouble is that nothing says **which** residues belong together
    (Flouro and Chadwick, Example A.3).
    """);

static Signal Tones(Plan plan, int count) => Signal.FromTones(plan.N, Enumerable.Range(1, count).Select(f => new Tone((ulong)f, 1)));
var small = new Plan(k: 2, primes: [3, 5]);
IReadOnlyList<CascadeStage> cascade = TupleCascade.Run(small, Tones(small, 2));
page.Code();

page.Table(["frequency", "mod 3", "mod 5", "a tone?"], cascade[^1].Tuples.Select(f => new object[] { f, f % 3, f % 5, f <= 2 ? "yes" : "no: mixed residues" }));
page.Text("Each further stage multiplies the tuples by the number of tones. Intersecting labels can only shrink the set.");

var plan = new Plan(k: 8, primes: [11, 13, 17, 19, 23, 29, 31]);
IEnumerable<(int, double)> Tuples(int count) => TupleCascade.Run(plan, Tones(plan, count)).Select((stage, l) => (l + 1, (double)stage.Tuples.Count));
IEnumerable<(int, double)> labels = SparseFft.Attempt(plan, Tones(plan, 4)).Stages.Select((stage, l) => (l + 1, (double)stage.Labels.Count));
page.Code();

page.Figure(
    LineChart.Logarithmic("stages", "candidates", ("residue tuples of 4 tones", Tuples(4)), ("residue tuples of 2 tones", Tuples(2)), ("labels of 4 tones", labels)),
    "Tuples grow exponentially with the stages, and labels stay level");

page.Heading("A search of your own");
page.Text("The phantoms so far had carefully solved coefficients. Can plain 1 and −1 forge a label? Try every three tones of one bin with every choice of signs.");

var search = new AlphabetSearch(new Plan(k: 3, primes: [5, 7, 31]), stage: 5, size: 3, alphabet: [1, -1]);
AlphabetTally tally = search.Run();
Witness found = search.ToWitness(tally.Finds[^1]);
page.Code();

page.Text($"""
    Of {tally.Space} cases, {tally.Phantoms} are phantoms. In one of them the tones {Page.Set(found.Tones.Select(t => t.Frequency))},
    with the coefficients {string.Join(", ", found.Tones.Select(t => t.Coefficient))}, emit {found.Claims[0].Label}.
    """);
page.Figure(PhasorFigure.Svg(found.Plan, found.Signal, 5, 0), "Three arrows of unit length, two of which cancel at each shift");
page.Text("So even plain coefficients can fool the paper's screen. Could another screen do better? Write one in [lesson 6](6-your-screen.md).");
return page.Finish("""
    Repeat the search with the primes 11, 13, 17, 19 at stage 11, and then with a larger alphabet. Make a guess about what you
    see, and compare it with result 4 of [the findings](../proofs/findings.md).
    """);
