namespace Workbench.Research;

/// <summary>What every file of claims for Coq's checker is written with.</summary>
internal static class CoqSyntax
{
    public const string Imports = """
        From Coq Require Import ZArith.
        From mathcomp Require Import seq.
        From Workbench Require Import Statements.
        From Workbench Require Computation.
        Import Claims.
        Local Open Scope Z_scope.

        """;

    public static string List<T>(IEnumerable<T> items) => items.Any() ? $"[:: {string.Join("; ", items)}]" : "[::]";
}
