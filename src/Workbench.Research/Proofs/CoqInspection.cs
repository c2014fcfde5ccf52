using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>Asks Coq what everything in a compiled file rests on.</summary>
internal sealed partial class CoqInspection(CoqFolder coq, string file, CoqIndex index)
{
    private const string Closed = "Closed under the global context";

    // The modules of Coq's own library that postulate the machine integers and their laws, before version 9 and since.
    // A user's names all begin with Workbench, so none can be taken for these.
    private static readonly string[] MachineIntegers =
    [
        "Coq.Numbers.Cyclic.Int63.PrimInt63", "Coq.Numbers.Cyclic.Int63.Uint63",
        "Corelib.Numbers.Cyclic.Int63.PrimInt63", "Corelib.Numbers.Cyclic.Int63.Uint63Axioms",
    ];

    private readonly string module = Path.GetFileNameWithoutExtension(file);

    [GeneratedRegex(@"The\s+reference\s+Workbench\.[^.]+\.(\S+)\s+was\s+not\s+found")]
    private static partial Regex OutOfReach { get; }

    // The first line of an axiom. Any other assumption, such as a recursion that was not checked, is a sentence.
    [GeneratedRegex(@"^(?<name>[\w'.]+)( :.*)?$")]
    private static partial Regex Axiom { get; }

    [GeneratedRegex(@"^Expands to:\s+Constant\s+(?<module>\S+)\.[^.\s]+", RegexOptions.Multiline)]
    private static partial Regex FullName { get; }

    public FormalResult Result()
    {
        // The index has every name that was written, and a search those that Coq made up. Rocq hides local ones unless told.
        ProgramOutput? listed = coq.Ask(module, $"""
            Set Search Output Name Only.
            Unset Search Blacklist Locals.
            Remove Search Blacklist "_subproof" "_subterm" "Private_".
            Search _ inside Workbench.{module}.
            """);
        if (coq.FaultOf(file, listed) is { } unlisted)
        {
            return CannotTell(unlisted.Reason);
        }

        string[] found = listed!.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        IEnumerable<string> declared = index.Declarations.Select(known => $"Workbench.{module}.{known.Name}");
        ProgramOutput? printed = Assumptions([.. declared, .. found]);
        string? hidden = OutOfReach.Match(printed?.Errors ?? "") is { Success: true } missing ? missing.Groups[1].Value : null;
        printed = hidden is null ? printed : Assumptions(found);
        return coq.FaultOf(file, printed) is { } unprinted ? CannotTell(unprinted.Reason) : Judge(printed!.Text.Trim(), hidden);
    }

    private FormalResult CannotTell(string? reason) => new(file, FormalStatus.Unknown, [], reason);

    private FormalResult Judge(string assumptions, string? hidden)
    {
        if (assumptions != Closed && !AreMachineIntegers(assumptions))
        {
            return new(file, FormalStatus.Assumes, [], assumptions);
        }

        if (index.HasAdmitted)
        {
            return new(file, FormalStatus.Assumes, [], "Admitted");
        }

        if (index.Gap is { } gap)
        {
            return CannotTell($"Coq accepts {file}, but {gap}.");
        }

        if (hidden is not null)
        {
            return CannotTell(
                $"Coq cannot be asked what {hidden} rests on, "
                + "as it is aborted, or inside a functor, a module type or a sealed module.");
        }

        IEnumerable<Declaration> proofs = index.Declarations.Where(known => known.Kind == "prf");
        string[] theorems = [.. proofs.Select(known => known.Name.Split('.')[^1])];
        return new(file, assumptions == Closed ? FormalStatus.Proved : FormalStatus.ProvedWithMachineIntegers, theorems);
    }

    // One term that mentions all the names rests on all that any of them does.
    private ProgramOutput? Assumptions(IEnumerable<string> names)
    {
        string everything = string.Concat(names.Select(name => $"let _ := @{name} in "));
        return coq.Ask(module, $"Definition everything := {everything}Set.\nPrint Assumptions everything.");
    }

    // Coq prints the shortest name of each axiom, which a user's own may share. So it is asked for the full names.
    private bool AreMachineIntegers(string assumptions)
    {
        string[] lines = assumptions.ReplaceLineEndings("\n").Split('\n');
        Match[] axioms = [.. lines.Skip(1).Where(line => !line.StartsWith(' ')).Select(line => Axiom.Match(line))];
        if (lines[0] != "Axioms:" || axioms.Length == 0 || !axioms.All(axiom => axiom.Success))
        {
            return false;
        }

        ProgramOutput? about = coq.Ask(module, string.Concat(axioms.Select(axiom => $"About {axiom.Groups["name"]}.\n")));
        string[] modules = [.. FullName.Matches(about?.Text ?? "").Select(name => name.Groups["module"].Value)];
        return about?.ExitCode == 0 && modules.Length == axioms.Length && modules.All(MachineIntegers.Contains);
    }
}
