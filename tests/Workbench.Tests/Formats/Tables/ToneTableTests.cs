using System.Text;

namespace Workbench.Tests;

public class ToneTableTests
{
    private const string RunTones = "run - --primes 5,7 --k 3 --json";
    private const string Clean = "f,coefficient\n1,-0.5\n2,1+2i\n3,E(35)^2\n";

    [Theory]
    [InlineData("1,-0.5\n2,1+2i\n3,z^2")]
    [InlineData("\ufeffF,Coefficient\r\n1,-0.5\r\n\r\n2,1+2i\r\n,\r\n3,z^2\r\n")]
    [InlineData("f,coefficient\r1,-0.5\r2,1+2i\r3,z^2\r")]
    [InlineData("coefficient\tFREQUENCY\n−0.5\t1\n(1+2j)\t2\nζ**2\t3\n")]
    [InlineData("f;coefficient\n1;-0,5\n2;1+2,0i\n3;z^2\n")]
    [InlineData("sep=;\nf;coefficient;\n1;-0,5;\n2;1+2i;\n3;z^2;\n")]
    [InlineData("My tones, 2026\n\nf,coefficient\n\"1\",\"-0,5\"\n 2 , 1 + 2i \n3.0,z^2\n")]
    [InlineData("# an \"odd comment\n# coefficient,f\n-0.5,1\n1+2i,2\nz^2,3\n")]
    [InlineData("f,Remarks,coefficient\n1,weak,-0.5\n2,,1+2i\n3,\"a, b\",z^2\n")]
    [InlineData("sep= \n1 -0.5\n2 1+2i\n3 z^2\n")]
    [InlineData("# a comment\n1 -0.5\n2  1+2i\n3 z^2\n")]
    [InlineData(",f,Im,Re\n0,1,0,-0.5\n1,2,2,1\n2,3,0,z^2\n")]
    [InlineData("1,-1/\\\n2\n2,1+2*E(4)\n3,E(3\\\n5)^2\n")]
    [InlineData("[ [ 1, -1/2 ], [ 2, 1+2*E(4) ], \n  [ 3, E(35)\\\n^2 ] ];\n")]
    [InlineData(",f,,value\n,1,,-0.5\n,2,,1+2i\n,3,,z^2\n")]
    [InlineData("-34,-0.5\n-33,1+2j\n-3.2e1,z^2\n")]
    [InlineData("k,X[k]\n1,-0.5\n2,\"(1,2)\"\n3,exp(4*I*pi/35)\n")]
    [InlineData("[(1, -0.5), (2, (1+2j)), (3, zeta35^2)]")]
    [InlineData("bin,magnitude,phase (rad)\n1,0.5,pi\n2,1+2i,0\n3,1,4*pi/35\n")]
    [InlineData("// saved by hand\n{\"Format\": \"1\", \"K\": 3, \"primes\": [\"5\", 7.0], \"tones\": [{\"F\": \"1\", \"coefficient\": -0.5}, {\"coefficient\": \"1+2i\", \"f\": 2}, {\"f\": 3, \"coefficient\": \"z^2\"},]}")]
    public void EverySpellingOfTheTonesGivesTheSameResult(string text) => Assert.Equal(Spectrum(Clean), Spectrum(text));

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void EveryEncodingGivesTheSameResult(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Tool.Pipe(Clean, RunTones).Out, Tool.Pipe([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Données\n" + Clean)], RunTones).Succeeds().Out);
    }

    [Theory]
    [InlineData("1,1\n\n1,2\n", "line 3", "duplicate")]
    [InlineData("35,1\n", "line 1", "outside [0, 35)")]
    [InlineData("-35,1\n", "line 1", "outside")]
    [InlineData("-1,1\n34,2\n", "line 2", "duplicate")]
    [InlineData("a,b\n1,2\n", "line 1", "--columns")]
    [InlineData("freq (Hz),value\n1,2\n", "'freq (Hz)'", "--columns")]
    [InlineData("f,mag,phase\n1,2,90\n", "rad or deg", "--columns")]
    [InlineData("f,mag,phase_rad\n1,2,0.5\n", "line 2", "--arithmetic float")]
    [InlineData("f;value\n1;2 -1\n", "two columns", "--columns")]
    [InlineData("1 2 -E(3)\n", "space before a sign", "--columns")]
    [InlineData(",0\n0,1\n1,2\n", "numbers the columns", "--columns")]
    [InlineData("1,1\n2,1\n3,1\n4,1\n", "line 4", "more tones than k = 3")]
    [InlineData("1,1\\\n+1\n2,1/0\n", "line 3", "exact zero")]
    [InlineData("x1,5\n2,1\n", "line 1", "not a whole number")]
    [InlineData("1,0,5\n", "line 1", "decimal comma")]
    [InlineData("1,\"1,000\"\n", "line 1", "thousands")]
    [InlineData("1;1.000\n2;0,5\n", "line 1", "thousands")]
    [InlineData("f,coefficient,phase\n1,1,2\n", "line 1", "'phase'")]
    [InlineData("1,(0.5)\n", "line 1", "negative")]
    [InlineData("1,1\n#DIV/0!,2\n", "line 2", "#DIV/0!")]
    [InlineData("f\n1\n", "line 1", "no column for the values")]
    [InlineData("1,\n", "line 1", "empty")]
    [InlineData("", "standard input", "no rows")]
    [InlineData("{\"format\": 2, \"novel\": 1}", "format 2", "newer")]
    [InlineData("{\"tone\": []}", "unknown key 'tone'", "'tones'")]
    [InlineData("{\"tones\": [], \"Tones\": []}", "'Tones'", "twice")]
    [InlineData("{\"tones\": [{\"f\": 1, \"coefficient\": \"1+\"}]}", "tones[0].coefficient", "position 3")]
    [InlineData("{\"tones\": [{\"f\": 1}]}", "tones[0]", "'coefficient' is missing")]
    [InlineData("{\"tones\":\n [}", "line 2", "JSON")]
    public void BadTonesAreNamed(string text, string place, string cause) => Tool.Pipe(text, RunTones).Refuses(2, place, cause);

    [Theory]
    [InlineData("f re im\n1 2 -1\n", "", "2-E(4)", "f, re and im")]
    [InlineData("1 2 -1\n", "", "2-E(4)", "f, re and im")]
    [InlineData("1,2.5,-1\n", "", "5/2-E(4)", "f, re and im")]
    [InlineData("f,amplitude,phase_deg\n1,2,90\n", "", "2*E(4)", "f, mag and deg")]
    [InlineData("a,b,c,d\nweak,-1,2,1\n", "--columns -,im,re,f", "2-E(4)", "a skipped column, im, re and f")]
    public void PartsMakeOneCoefficient(string text, string options, string coefficient, string reading)
    {
        Outcome outcome = Tool.Pipe(text, $"{RunTones} {options}").Succeeds($"\"coefficient\": \"{coefficient}\"");
        Assert.StartsWith($"Read 1 tone, as {reading}.\n", outcome.Error, StringComparison.Ordinal);
    }

    private static string Spectrum(string text) => Tool.Pipe(text, RunTones).Succeeds().Json["spectrum"]!.ToJsonString();
}
