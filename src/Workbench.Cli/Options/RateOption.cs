using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>--rate</c>, which a column of times may make needless.</summary>
internal sealed class RateOption(Verb verb)
{
    private readonly Option<string> rate = verb.Value(
        "--rate", "HZ", "The samples in a second, to show frequencies in hertz. A column of times gives it too.");

    /// <summary>The rate, if it is known. What the times say of it is added to the remarks.</summary>
    public double? Read(ParseResult parsed, SignalInput input, List<string> remarks)
    {
        double? chosen = parsed.Get<double?>(rate, text => Positive(text), input.Rate);
        if (input.Rate is { } timed)
        {
            string ending = chosen == timed ? "." : "; --rate overrides that.";
            remarks.Add(FormattableString.Invariant(
                $"The times give {timed} samples a second, taking any without a unit for seconds{ending}"));
        }

        return chosen;
    }

    private static double Positive(string text) => TextValues.Real(text) is var x and > 0 and < 1e100
        ? x
        : throw new InputException("the rate must be a positive number");
}
