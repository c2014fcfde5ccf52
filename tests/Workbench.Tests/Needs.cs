namespace Workbench.Tests;

/// <summary>What some tests need besides the SDK: a program, or the signals, links and pipes of Unix.</summary>
public enum Need
{
    Gap,
    Pari,
    Coq,
    Z3,
    Python,
    Chromium,
    Bash,
    Unix,
}

/// <summary>A fact that is skipped where a program is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params Need[] needs) => Skip = Needs.WhySkip(needs);
}

/// <summary>A theory that is skipped where a program is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params Need[] needs) => Skip = Needs.WhySkip(needs);
}

/// <summary>Finds those programs.</summary>
public static class Needs
{
    private static readonly Lazy<string?> Interpreter = new(() => Find("python3").Concat(Find("python")).FirstOrDefault(HasModules));

    private static readonly Lazy<bool> HasMathComp = new(() => Find("coqc").Any() && Tool.Execute("coqc", ["-where"]).Out.Trim() is var library
        && Directory.Exists(Path.Combine(library, "user-contrib", "mathcomp", "field")));

    /// <summary>Under WORKBENCH_STRICT nothing is skipped, so a test whose program is missing fails.</summary>
    public static bool IsStrict => Environment.GetEnvironmentVariable("WORKBENCH_STRICT") is not (null or "");

    /// <summary>A Python that has the modules which the tests use.</summary>
    public static string Python => Interpreter.Value ?? throw new FileNotFoundException(Name(Need.Python));

    public static string Bash => Find("bash").First();

    public static string? Chromium => Environment.GetEnvironmentVariable("WORKBENCH_CHROMIUM")
        ?? ((string[])["chromium", "chromium-browser", "google-chrome"]).SelectMany(Find).FirstOrDefault();

    public static string? WhySkip(Need[] needs) => !IsStrict && Array.FindAll(needs, need => !IsMet(need)) is [_, ..] missing
        ? $"Needs {string.Join(" and ", missing.Select(Name))}"
        : null;

    private static string Name(Need need) => need switch
    {
        Need.Gap => "GAP",
        Need.Pari => "PARI/GP",
        Need.Coq => "Coq, with MathComp",
        Need.Python => "Python, with SciPy, SymPy and Matplotlib",
        Need.Bash => "bash, on Unix",
        _ => $"{need}",
    };

    private static bool IsMet(Need need) => need switch
    {
        Need.Gap => Find("gap").Any(),
        Need.Pari => Find("gp").Any(),
        Need.Coq => HasMathComp.Value,
        Need.Z3 => Environment.GetEnvironmentVariable("WORKBENCH_Z3") is { } named
            ? File.Exists(named) || Find(named).Any()
            : Z3Library.Loads || Find("z3").Any(),
        Need.Python => Interpreter.Value is not null,
        Need.Chromium => Chromium is not null,
        Need.Bash => IsMet(Need.Unix) && Find("bash").Any(),
        _ => !OperatingSystem.IsWindows(),
    };

    private static bool HasModules(string python) => Tool.Execute(python, ["-c", "import scipy, sympy, matplotlib"]).Code == 0;

    private static IEnumerable<string> Find(string program) =>
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        let path = Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program)
        where File.Exists(path)
        select path;
}
