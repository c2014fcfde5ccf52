using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Numbers;

/// <summary>PARI/GP prints an element of Q(ζ_n) as Mod(a(x), Φ_n(x)). This finds x and n, so that x can be read as E(n).</summary>
internal static partial class Polmod
{
    private const int LargestDegree = 100_000;

    /// <summary>The variable and the order of a cyclotomic polynomial; null for any other text.</summary>
    /// <param name="modulus">The polynomial, expanded or as polcyclo(n).</param>
    /// <param name="evaluate">Its value when a variable stands for a number.</param>
    public static (string Variable, ulong Order)? Identify(string modulus, Func<string, Cyclotomic, Cyclotomic> evaluate)
    {
        modulus = string.Concat(modulus.Where(c => !char.IsWhiteSpace(c)));
        if (Named().Match(modulus) is { Success: true } named)
        {
            return (named.Groups[2].Success ? named.Groups[2].Value : "x", ulong.Parse(named.Groups[1].Value, CultureInfo.InvariantCulture));
        }

        if (Expanded().Match(modulus) is not { Success: true } expanded)
        {
            return null;
        }

        string variable = expanded.Groups["x"].Value;
        ulong[] powers = [1, .. expanded.Groups["power"].Captures.Select(power => ulong.Parse(power.Value, CultureInfo.InvariantCulture))];
        ulong degree = powers.Max();
        if (degree > LargestDegree || evaluate(variable, 0).IsZero)
        {
            return null;
        }

        // A nonzero polynomial of degree at most φ(n) with the root E(n) is Φ_n. In this range, n < 6φ(n).
        for (ulong n = degree; n < 6 * degree; n++)
        {
            if (Primes.Totient(n) == degree && evaluate(variable, Cyclotomic.E(n)).IsZero)
            {
                return (variable, n);
            }
        }

        return null;
    }

    [GeneratedRegex(@"^polcyclo\(([1-9][0-9]{0,17})(?:,'?([a-zA-Z]+))?\)$")]
    private static partial Regex Named();

    [GeneratedRegex(@"^(?<x>[a-zA-Z]+)(\^(?<power>[0-9]{1,9}))?([-+]([0-9]+\*)?\k<x>(\^(?<power>[0-9]{1,9}))?)*[-+]1$")]
    private static partial Regex Expanded();
}
