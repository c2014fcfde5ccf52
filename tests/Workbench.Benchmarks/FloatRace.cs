using System.Diagnostics;
using System.Globalization;

namespace Workbench.Benchmarks;

/// <summary>Rounded data against NumPy and FFTW: whole processes on files that NumPy saves, and the dense route in process.</summary>
internal sealed class FloatRace(string tool, string python, string fftw, string folder)
{
    private const int Runs = 5;

    private int disagreements;

    public int Run()
    {
        Timing.Header("whole process", "ours", "its memory", "peer", "its time", "ours / peer");
        Table("23,29,31,37", 765_049, noise: 0);
        Table("23,29,31,37", 765_049, noise: 1e-3);
        Table("17,19,23,29,37", 7_971_317, noise: 1e-3);
        Array("11,13,17,19,23,29", 30_808_063);
        Console.WriteLine();
        Timing.Header("dense route, in process", "ours", "FFTW", "ours / FFTW", "error / largest coefficient");
        foreach (int n in (int[])[46_189, 215_441, 765_049, 1_062_347, 6_678_671, 1 << 20, 1_000_003])
        {
            Dense(n);
        }

        Console.WriteLine($"\nAnswers that disagree: {disagreements}.");
        return disagreements == 0 ? 0 : 1;
    }

    // The median time of a program, its peak memory in MB, and what it printed.
    private static (double Seconds, long Memory, string Output) Measure(string program, params string[] arguments)
    {
        (double, long, string) Once()
        {
            var start = new ProcessStartInfo("time", ["-f", "%M", program, .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true };
            long began = Stopwatch.GetTimestamp();
            using Process process = Process.Start(start)!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? (Stopwatch.GetElapsedTime(began).TotalSeconds, long.Parse(errors.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024, output)
                : throw new InvalidOperationException($"{program} failed: {errors.Result}");
        }

        return Enumerable.Range(0, Runs).Select(_ => Once()).OrderBy(run => run.Item1).ElementAt(Runs / 2);
    }

    private void Save(long n, double noise, string statement)
    {
        string script = $"""
            import numpy as np
            n = np.arange({n})
            x = sum(a * np.exp(2j * np.pi * (f * n % {n}) / {n}) for f, a in [(67, 3), (68, 2j), (70, -1)])
            x += {noise:R} * np.random.default_rng(1).normal(size={n})
            {statement}
            """;
        using Process process = Process.Start(python, ["-c", script]);
        process.WaitForExit();
    }

    private void Table(string primes, long n, double noise)
    {
        string path = Path.Combine(folder, "samples.txt");
        Save(n, noise, $"np.savetxt('{path}', np.c_[x.real, x.imag])");
        var theirs = Measure(python, "-c", $"import numpy as np; t = np.loadtxt('{path}'); print(abs(np.fft.fft(t[:, 0] + 1j * t[:, 1])).argmax())");
        Row($"a table of {n} samples, {(noise == 0 ? "sparse route" : "noisy, dense route")}", primes, path, "NumPy", theirs);
    }

    private void Array(string primes, long n)
    {
        string path = Path.Combine(folder, "samples.npy");
        Save(n, 0, $"np.save('{path}', x)");
        var theirs = Measure(fftw, $"{n}", path);
        Row($"an array of {n} samples, sparse route", primes, path, "FFTW", theirs);
        Row("the same with `--certify`", primes, path, "FFTW", theirs, "--certify");
        Save(n, 1, $"np.save('{path}', x)");
        Row("the same under noise, with `--noise auto`", primes, path, "FFTW", Measure(fftw, $"{n}", path), "--noise", "auto");
    }

    private void Row(string name, string primes, string path, string peer, (double Seconds, long Memory, string Output) theirs, params string[] more)
    {
        var ours = Measure(tool, ["run", "--samples", path, "--primes", primes, "--k", "3", "--arithmetic", "float", "--json", .. more]);
        disagreements += theirs.Output.Trim() == "67" && ours.Output.Contains("\"f\": 67,", StringComparison.Ordinal) ? 0 : 1;
        Timing.Row(name, Timing.Show(ours.Seconds), $"{ours.Memory} MB", peer, Timing.Show(theirs.Seconds), $"{ours.Seconds / theirs.Seconds:G2}");
    }

    // The tones 0 and 1 collide with the other two, which forces the dense route.
    private void Dense(int n)
    {
        Plan plan = Plan.ForLength(4, (ulong)n);
        ulong p = plan.Primes.Count > 0 ? (ulong)plan.Primes[0] : 2;
        (ulong F, double A)[] tones = [(0, 1), (1, -2), (p, 3), (plan.N - p + 1, 0.5)];
        Complex Root(ulong e) => Complex.FromPolarCoordinates(1, Math.Tau * Math.IEEERemainder(e % plan.N, n) / n);
        Complex[] samples = [.. Enumerable.Range(0, n).Select(i => tones.Aggregate(Complex.Zero, (sum, tone) => sum + (tone.A * Root(tone.F * (ulong)i))))];
        Signal signal = Signal.FromDoubles(plan.N, i => samples[i]);
        RunTrace attempt = SparseFft.Attempt(plan, signal, new RunOptions { Arithmetic = Arithmetic.FloatingPoint });
        IReadOnlyList<Tone> found = SparseFft.Complete(attempt, signal).Spectrum!;
        disagreements += !attempt.IsSparse && found.Select(tone => tone.Frequency).SequenceEqual(tones.Select(tone => tone.F)) ? 0 : 1;
        double error = found.Zip(tones, (tone, given) => (tone.Coefficient.ToComplex() - (given.A * n)).Magnitude).Max() / (3.0 * n);
        double ours = Timing.Seconds(() => SparseFft.Complete(attempt, signal));
        using Process peer = Process.Start(new ProcessStartInfo(fftw, [$"{n}"]) { RedirectStandardOutput = true })!;
        double theirs = double.Parse(peer.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
        Timing.Row($"N = {n}", Timing.Show(ours), Timing.Show(theirs), $"{ours / theirs:G2}", $"{error:0e0}");
    }
}
