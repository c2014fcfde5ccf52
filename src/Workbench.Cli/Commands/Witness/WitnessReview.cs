using DiffPlex.Renderer;

namespace Workbench.Cli;

/// <summary>Compares a witness's files with what the engine gives today, and on request rewrites them.</summary>
internal sealed class WitnessReview(Terminal terminal, bool update)
{
    private const string SourceLine = "Source: ";

    private readonly List<(string Id, Witness Witness)> reviewed = [];

    /// <summary>The first claim that fails, with the reason; null if all hold.</summary>
    public static string? Fault(Witness witness) => witness.Claims
        .Select(claim => witness.Refute(claim) is { } why ? $"{claim}. In fact {why}" : null)
        .FirstOrDefault(fault => fault is not null);

    /// <summary>Reports on one witness, and gives its exit code.</summary>
    public int Of(WitnessFolder folder)
    {
        (int code, string verdict) = Judge(folder);
        terminal.Print($"{UserText.Printable(folder.Id)}: {verdict}\n");
        terminal.Cancellation.ThrowIfCancellationRequested();
        return code;
    }

    /// <summary>Has Coq check the claims of all the witnesses so far, and gives the exit code.</summary>
    public int InCoq()
    {
        IReadOnlyList<IReadOnlyList<FormalResult>> results = FormalClaims.Check(terminal, reviewed.ConvertAll(item => item.Witness));
        (string Id, WitnessClaim Claim, FormalResult Result)[] claims =
            [.. reviewed.SelectMany((item, w) => item.Witness.Claims.Select((claim, c) => (item.Id, claim, results[w][c])))];
        foreach ((string id, WitnessClaim claim, FormalResult result) in claims.Where(item => item.Result.Status != FormalStatus.Proved))
        {
            terminal.Print($"{UserText.Printable(id)}: {claim}: {FormalClaims.Words(result).Text}\n");
        }

        int proved = claims.Count(item => item.Result.Status == FormalStatus.Proved);
        terminal.Print($"Coq {CoqDevelopment.CoqVersion} has proved {proved} of their {claims.Length} claims, with no assumptions\n");
        return FormalClaims.ExitCode(claims.Select(item => item.Result));
    }

    // An earlier version cited the paper by its LaTeX labels, which name the same places.
    private static string WithPrintedPlaces(string snapshot) => string.Join('\n', snapshot.Split('\n').Select(
        line => line.StartsWith(SourceLine, StringComparison.Ordinal) ? SourceLine + Paper.Place(line[SourceLine.Length..]) : line));

    private (int Code, string Verdict) Judge(WitnessFolder folder)
    {
        try
        {
            CatalogueEntry? entry = folder.BuiltIn;
            if (folder.Root is null && BuiltInWitnesses.Reviewed(folder.Id, WitnessFolder.SnapshotName) is null)
            {
                throw new InputException("no snapshot of it is built in; `witness update` makes one, and `check` checks its claims");
            }

            Witness witness = entry?.Build() ?? Read(folder);
            reviewed.Add((folder.Id, witness));
            string? fault = Fault(witness);
            bool rewrite = update && fault is null;
            bool sameSignal = entry is null || Compare(folder, folder.SignalPath, SignalFile.ToJson(witness), rewrite);
            string snapshot = entry is null ? Snapshot.Of(folder.Title, witness) : Snapshot.Of(entry);
            bool same = Compare(folder, folder.SnapshotPath, snapshot, rewrite);
            return fault is not null ? (Exit.No, $"FAILS: {fault}.")
                : same && sameSignal ? (Exit.Yes, "ok")
                : update ? (Exit.Yes, "updated")
                : (Exit.No, "DIFFERS");
        }
        catch (InvalidOperationException failure)
        {
            return (Exit.No, $"FAILS: {failure.Message}");
        }
        catch (Exception failure) when (failure is InputException or LimitExceededException or ArgumentException)
        {
            (int code, string message) = Failures.Explain(failure);
            return (code, $"NOT CHECKED: {message}");
        }
    }

    private Witness Read(WitnessFolder folder) => Directory.Exists(folder.Folder) && Path.Exists(folder.SignalPath)
        ? terminal.ReadWitness(terminal.Open(folder.SignalPath))
        : throw new InputException($"a witness is a folder with a readable {WitnessFolder.SignalName}; `workbench witness add` makes one");

    private bool Compare(WitnessFolder folder, string path, string fresh, bool rewrite)
    {
        string stored = folder.Root is null ? BuiltInWitnesses.Reviewed(folder.Id, Path.GetFileName(path)) ?? ""
            : File.Exists(path) ? terminal.Open(path).ReadText()
            : "";
        if ((update ? stored : WithPrintedPlaces(stored)) == fresh)
        {
            return true;
        }

        string diff = UnidiffRenderer.GenerateUnidiff(stored, fresh, path, "regenerated", ignoreWhitespace: false);
        terminal.Print(diff.TrimEnd().ReplaceLineEndings("\n") + "\n");
        if (rewrite)
        {
            terminal.Save(path, fresh);
        }

        return false;
    }
}
