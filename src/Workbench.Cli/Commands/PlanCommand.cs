using System.CommandLine;
using Rationals;
using Workbench.Numbers.Primitives;

namespace Workbench.Cli;

/// <summary><c>plan</c>: designs a plan, and says what to expect of it.</summary>
internal static class PlanCommand
{
    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "plan", "Design or judge a plan: its length, samples, chance of completing, and phantoms.", "workbench plan --k 8 --min-length 1000000");
        var planOptions = new PlanOptions(verb);
        Option<string> least = verb.Value("--min-length", "N", "Take the smallest primes from k upward whose product reaches this.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            ReadOptions choice = planOptions.ReadForPapersScreen(parsed);
            int k = choice.K ?? throw new InputException("--k is missing; give the bound on the number of tones");
            if ((choice.Primes is null && choice.N is null) == (parsed.GetValue(least) is null))
            {
                throw new InputException("give exactly one of --primes, --min-length and --n");
            }

            (Plan? plan, string? reason) = choice switch
            {
                { Primes: not null } => (choice.ToPlan(), null),
                { N: { } n } => AmongDivisors(n, choice),
                _ => (Reaching(parsed.Get(least, TextValues.Positive), k, choice), null),
            };
            if (parsed.GetValue(asJson))
            {
                terminal.Print(Json(plan, reason));
            }
            else
            {
                terminal.Show(plan is null ? new Document().Text(reason!) : ForPeople(plan));
            }

            return plan is null ? Exit.No : Exit.Yes;
        });
    }

    private static Plan Reaching(ulong length, int k, ReadOptions choice) =>
        Plan.AtLeast(k, length, choice.Shifts is { } shifts ? TextValues.Triple(shifts) : null);

    // The stage primes must multiply to N exactly, so the only candidates are N's own prime divisors.
    private static (Plan? Plan, string? Reason) AmongDivisors(ulong n, ReadOptions choice)
    {
        (ulong[] primes, int k) = (Primes.Divisors(n), choice.K!.Value);
        string? fault = n % 2 == 0 ? "it is even"
            : primes.FirstOrDefault(p => n / p % p == 0) is var repeated and > 0 ? $"the prime {repeated} divides it twice"
            : primes.Length < 2 ? "it has fewer than two prime factors"
            : primes[0] < (ulong)k ? $"its prime {primes[0]} is below k"
            : null;
        if (fault is null)
        {
            return (choice.ToPlan(), null);
        }

        int[] usable = [.. primes.Where(p => p > 2 && p >= (ulong)k && p <= (ulong)Plan.LargestPrime).Select(p => (int)p)];
        string nearest = usable.Length >= 2
            ? $"Its divisor {new Plan(k, usable).N} has one, with --primes {string.Join(',', usable)}, but that is another transform."
            : "No divisor of it has one either.";
        const string rule = "a length must be a product of two or more distinct odd primes, none below k";
        return (null, $"N = {n} has no plan, because {fault}: {rule}. {nearest} Use --min-length {n} for a longer one that has.");
    }

    private static long TwoTonePairs(Plan plan) =>
        ShiftSearch.Judge(plan, plan.Shifts) is { PhantomLabels.IsZero: false } census ? census.Pairs : 0;

    private static string Text(Rational value) => value.Denominator.IsOne ? $"{value.Numerator}" : $"{value.Numerator}/{value.Denominator}";

    private static Document ForPeople(Plan plan)
    {
        Cyclotomic chance = plan.Survival;
        int stageSamples = 3 * plan.Primes.Sum();
        string completion = chance.IsZero
            ? $"It never finds {plan.K} tones that way, since a stage has fewer bins than that."
            : $"That is enough for one in {(1 / chance).Approximate(5)} signals of {plan.K} random tones, a chance of {chance.Approximate(4)}; "
                + "the others need the full transform.";
        long pairs = TwoTonePairs(plan);
        string[][] rows =
        [
            ["stages", $"{plan.Primes.Count}: --primes {string.Join(',', plan.Primes)}"],
            ["samples", $"{stageSamples} for the stages, and at most {2 * plan.K} for the verifier"],
            ["one of the paper's plans", plan.Departures.Count == 0 ? "yes" : $"no: {string.Join("; ", plan.Departures)}"],
            ["least c", $"{Text(plan.LeastC)}; the paper asks that no stage prime exceed c times k"],
            ["two tones can make a phantom", pairs > 0 ? $"yes, {pairs} pairs over all stages; see `search shifts`" : "no"],
        ];
        return new Document()
            .Heading($"{plan}")
            .Text($"The paper's algorithm reads at most {stageSamples + (2 * plan.K)} of the {plan.N} samples. {completion}")
            .Table(["property", "value"], rows.Select(row => new Row(Mood.Plain, row)))
            .Text("`run --strategy complete` does not depend on that chance. --json adds its exact fraction, and the paper's adaptive views.");
    }

    private static string Json(Plan? plan, string? reason) => JsonOutput.Document(json =>
    {
        if (plan is null)
        {
            json.WriteNull("primes");
            json.WriteString("reason", reason);
            return;
        }

        json.WriteNumber("n", plan.N);
        json.WriteNumber("k", plan.K);
        json.WriteIntegers("primes", plan.Primes);
        json.WriteNumber("stages", plan.Primes.Count);
        json.WriteString("c", Text(plan.LeastC));
        json.WriteBoolean("inFamily", plan.Departures.Count == 0);
        json.WriteStrings("departures", plan.Departures);
        json.WriteNumber("stageSamples", 3 * plan.Primes.Sum());
        json.WriteNumber("mostSamples", (3 * plan.Primes.Sum()) + (2 * plan.K));
        json.WriteString("survival", $"{plan.Survival.Numerator}/{plan.Survival.Denominator}");
        json.WriteBoolean("twoTonePhantoms", TwoTonePairs(plan) > 0);
        json.WriteObject("adaptiveViews", AdaptiveViews.For(plan.N, plan.K), views =>
        {
            json.WriteBoolean("operative", false);
            json.WriteNumber("thetaMin", views.LeastTheta);
            json.WriteNumber("theta", views.Theta);
            json.WriteIntegers("moduli", views.Moduli);
        });
    });
}
