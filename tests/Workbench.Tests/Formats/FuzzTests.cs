using System.Text;

namespace Workbench.Tests;

/// <summary>Seeded mutations of good input. Whatever comes of them must be a result or a message, never an internal error.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "(", ")", "[", "]", "{", "}", "\"", "'", ",", ";", "\t", "\n", "\\\n", "\\", " ", "#", "-", "+", "*", "/", "^", "**", ".", "e", "E(", "i", "z", "ζ_", "−", "0", "1", "7",
        "99999999999999999999", "1e400", "sqrt(", "conj(", "null", "true", ":", "\\ud800", "\0", "sep=", "=", "re", "f",
        "z1", "*0", "abs(", "!=",
    ];

    private const string Rule =
        """{"shifts":[0,1,2],"require":["z0*z2=z1^2","abs(z0)=abs(z1)","z0+z1!=0"],"label":"(z1+z2)/(z0+z1)"}""";

    [Theory]
    [InlineData("eval - --n 12 --basis power", "(1+2i)/(3-E(12)^5)^2*sqrt(3)-conj(z)+0.5e-1")]
    [InlineData("run - --primes 5,7 --k 3", "Title\nf;coefficient\n1;0,5\n2;\"1+2i\"\n9;z^2\n")]
    [InlineData("run - --primes 5,7 --k 3 --strategy peel --count-tones", "[ [ 1, 1/2 ], [ 6, E(5) ] ]")]
    [InlineData("run --samples - --n 3 --k 3", "n,value\n0,1\n1,E(3)\n2,(1+2j)\n")]
    [InlineData("run --samples - --n 4 --k 3 --arithmetic float", "1.5 0\n0 1\n-1 0\n0 -1e0\n")]
    [InlineData("check -", """{"format":1,"k":3,"primes":[5,7],"shifts":[0,1,3],"tones":[{"f":0,"coefficient":"1/(2+z)"},{"f":5,"coefficient":2}],"claims":[{"kind":"phantom","stage":5,"label":10},{"kind":"false-pass","window":1,"estimate":[{"f":1,"coefficient":"3"}]}]}""")]
    [InlineData("search merge -", """{"format":1,"search":{"primes":[5,7],"stage":5,"size":3,"alphabet":["1","-1"],"shifts":[0,31,63]},"shard":"0/1","space":120,"passing":0,"phantoms":0,"finds":[{"tones":[0,5,10],"letters":[0,1,0],"label":15,"unit":0}]}""")]
    [InlineData("run tuples-n15 --screen -", Rule)]
    [InlineData("search least --primes 3,5 --stage 3 --screen -", Rule)]
    public void NoMutationCausesAnInternalError(string command, string seed)
    {
        Assert.InRange(Tool.Pipe(seed, command).Code, 0, 1);
        Gen.Select(Gen.Int[0, 10_000], Gen.Int[0, 3], Gen.OneOfConst([.. Pieces, "", "", "", "", "", ""])).Array[1, 3].ForAll(1500, edits =>
        {
            var text = new StringBuilder(seed);
            foreach ((int place, int length, string piece) in edits)
            {
                int at = place % (text.Length + 1);
                text.Remove(at, Math.Min(length, text.Length - at)).Insert(at, piece);
            }

            Outcome outcome = Tool.Pipe(text.ToString(), command);
            Assert.False(outcome.Error.Contains("internal error", StringComparison.Ordinal), $"{text}\n{outcome.Error}");
        });
    }
}
