using System.Text.RegularExpressions;

namespace Workbench.Tests;

/// <summary>The Python that a refusal prints is run as printed, on files that NumPy and SciPy wrote, and its result is read.</summary>
public partial class RemedyTests
{
    // Each file holds the signal v = 3, 1, 4, 1, 5, 9, whose sum is 23.
    private const string Prelude = "import numpy as np, scipy.io, scipy.io.wavfile; v = np.array([3, 1, 4, 1, 5, 9]); ";

    [TheoryWith(Need.Python)]
    [InlineData("np.array([v, 0 * v])")]
    [InlineData("np.array([v, 0 * v]).T")]
    [InlineData("np.array([v, 0 * v, 0 * v])")]
    [InlineData("np.array([[v, 0 * v]] * 3)")]
    [InlineData("np.rec.fromarrays([np.arange(6), v], names='t,volts')")]
    [InlineData("np.rec.fromarrays([0 * v, v, np.arange(6)], names='im,re,t')")]
    [InlineData("np.rec.fromarrays([v], names=['a\\'); b'])")]
    [InlineData("v.astype(object)")]
    [InlineData("v.astype(np.longdouble)")]
    [InlineData("v.astype(str)")]
    public void EachWayToSaveARefusedArrayWorks(string array)
    {
        using var scratch = new Scratch();
        RunPython(scratch, $"np.save('x.npy', {array})");
        Outcome refusal = Read(scratch["x.npy"]);
        refusal.Refuses(2, "; save ");
        string[] remedies = refusal.Error.Trim().Split("; save ")[1].Split(", or ");
        RunPython(scratch, $"x = {array}; " + string.Concat(remedies.Select((remedy, i) => $"np.save('{i}.npy', {remedy}); ")));
        Assert.All(remedies.Index(), remedy => Read(scratch[$"{remedy.Index}.npy"]).Succeeds("\"23+0*i\""));
    }

    [TheoryWith(Need.Python)]
    [InlineData("a.wav", "scipy.io.wavfile.write('a.wav', 8000, v.astype(np.int16))")]
    [InlineData("a.mat", "scipy.io.savemat('a.mat', {'v': v})")]
    [InlineData("a.npz", "np.savez('a.npz', v)")]
    [InlineData("a.cf32", "v.astype(np.complex64).tofile('a.cf32')")]
    [InlineData("a.cf64", "v.astype(complex).tofile('a.cf64')")]
    [InlineData("a.bin", "v.astype(np.complex64).tofile('a.bin')")]
    [InlineData("a.cs16", "np.c_[v, 0 * v].astype(np.int16).tofile('a.cs16')")]
    [InlineData("a.cs8", "np.c_[v, 0 * v].astype(np.int8).tofile('a.cs8')")]
    [InlineData("a.cu8", "np.c_[v + 127 + np.arange(6) % 2, 127 + np.arange(6) % 2].astype(np.uint8).tofile('a.cu8')")]
    public void TheLineThatConvertsAForeignFileWorks(string name, string save)
    {
        using var scratch = new Scratch();
        RunPython(scratch, save);
        RunPython(scratch, CommandLine().Match(Read(scratch[name]).Error).Groups[1].Value);
        Read(scratch["samples.npy"]).Succeeds("\"23+0*i\"");
    }

    private static Outcome Read(string file) => Tool.Run("run --n 6 --k 6 --arithmetic float --json --samples", file);

    private static void RunPython(Scratch scratch, string code) =>
        Tool.Execute(Needs.Python, ["-c", $"import os, sys; os.chdir(sys.argv[1]); {Prelude}{code}", scratch.Folder]).Succeeds();

    [GeneratedRegex("python3 -c \"(.*)\"")]
    private static partial Regex CommandLine();
}
