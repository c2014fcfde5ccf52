using System.CommandLine;

namespace Workbench.Cli;

/// <summary>A signal as the user gave it.</summary>
/// <param name="Plan">Its plan.</param>
/// <param name="Signal">The signal.</param>
/// <param name="DecimalSamples">The name of the sample file, if it writes any sample as a decimal.</param>
internal sealed record GivenSignal(Plan Plan, Signal Signal, string? DecimalSamples = null);

/// <summary>The four ways to give <c>run</c> a signal.</summary>
internal sealed class SignalOptions(Verb verb)
{
    private readonly Argument<string> file = verb.Positional<string>("FILE", "A JSON signal, or a table of f,coefficient rows; - reads standard input.", ArgumentArity.ZeroOrOne);
    private readonly Option<string[]> tones = verb.Repeated("--tone", "F=COEFFICIENT", "One tone; repeat it for more.");
    private readonly Option<string> samples = verb.Value("--samples", "FILE", "All N time samples: n,value rows, re,im rows or one value a line.");
    private readonly PlanOptions planOptions = new(verb, withLength: true);

    public GivenSignal Read(ParseResult parsed, Terminal terminal)
    {
        (string? path, string? samplePath, string[] flags) = (parsed.GetValue(file), parsed.GetValue(samples), parsed.GetValue(tones) ?? []);
        if ((path is null ? 0 : 1) + (samplePath is null ? 0 : 1) + Math.Sign(flags.Length) != 1)
        {
            throw new InputException($"give the signal in exactly one way: a FILE, --tone or --samples. For example: {verb.Example}");
        }

        PlanChoice choice = planOptions.Read(parsed);
        if ((path ?? samplePath) is not { } source)
        {
            return FromFlags(flags, choice.ToPlan());
        }

        (string text, string name) = (TextFile.Read(source, terminal), TextFile.Name(source));
        return InputException.At(name, () =>
        {
            if (path is not null && (text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..] || path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)))
            {
                Witness witness = SignalJson.Read(text, choice);
                return new GivenSignal(witness.Plan, witness.Signal);
            }

            return FromTable(text, choice.ToPlan(), samplePath is null ? null : name);
        });
    }

    private static GivenSignal FromTable(string text, Plan plan, string? sampleFile)
    {
        (Signal signal, bool decimals) = sampleFile is null ? (SignalTables.Tones(text, plan), false) : SignalTables.Samples(text, plan.N);
        return new(plan, signal, decimals ? sampleFile : null);
    }

    private static GivenSignal FromFlags(string[] flags, Plan plan)
    {
        var list = new ToneList(plan);
        foreach (string flag in flags)
        {
            InputException.At($"--tone {InputException.Quote(flag)}", () => flag.Split('=', 2) is [var f, var coefficient]
                ? list.Add(f, Cyclotomic.Parse(coefficient, plan.N))
                : throw new InputException("expected F=COEFFICIENT, as in 67=1"));
        }

        return new(plan, list.ToSignal());
    }
}
