namespace Workbench.Cli;

/// <summary>The exit codes, which scripts rely on.</summary>
internal static class Exit
{
    public const int Yes = 0, No = 1, BadInput = 2, CannotTell = 3, Interrupted = 130;
}

/// <summary>Turns a failure into an exit code and a message, and names the options that would get past it.</summary>
internal static class Failures
{
    private static readonly (Remedy Remedy, string Option)[] Options =
    [
        (Remedy.Complete, "--strategy complete"),
        (Remedy.EstimateNoise, "--noise auto"),
        (Remedy.UseFloats, "--arithmetic float"),
        (Remedy.AllowRounding, "--tolerance auto"),
        (Remedy.Peel, "--strategy peel"),
        (Remedy.RaiseDenseLimit, "--dense-limit N"),
        (Remedy.SkipFallback, "--no-fallback"),
        (Remedy.NameColumns, "--columns, in order, from n, t, f, value, re, im, mag, rad, deg and - to skip one"),
        (Remedy.UsePattern, "--screen pattern"),
        (Remedy.FitTones, "workbench tones FILE"),
        (Remedy.GiveK, "--k 8"),
        (Remedy.GiveLength, "--primes 11,13,17,19 or --n N"),
    ];

    /// <summary>The libraries report some bad input as a plain <see cref="ArgumentException"/>.</summary>
    public static (int Code, string Message) Explain(Exception failure) => failure switch
    {
        InputException input => (Exit.BadInput, WithOptions(input.Message, input.Remedy)),
        ExpressionException or IOException or UnauthorizedAccessException => (Exit.BadInput, failure.Message),
        _ when failure.GetType() == typeof(ArgumentException) => (Exit.BadInput, failure.Message),
        LimitExceededException limit => (Exit.CannotTell, WithOptions(limit.Message, limit.Remedy)),
        ProverMissingException => (Exit.CannotTell, failure.Message),
        OutOfMemoryException => (Exit.CannotTell, "memory ran out. Allow the process more, or use a smaller input."),
        OperationCanceledException => (Exit.Interrupted, "interrupted"),
        _ => (Exit.CannotTell, $"internal error ({failure.GetType().Name}): {failure.Message}"),
    };

    public static string WithOptions(string message, Remedy remedy)
    {
        string[] named = [.. Options.Where(option => remedy.HasFlag(option.Remedy)).Select(option => option.Option)];
        return named.Length == 0 ? message : $"{message.TrimEnd('.')} ({string.Join("; ", named)})";
    }
}
