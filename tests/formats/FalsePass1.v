(** A witness for the sparse FFT of Flouro and Chadwick. Statements.v defines every word that
    the theorems use; E(n) is exp(2πi/n), and a tone is a frequency f with its X[f]. *)
From Coq Require Import ZArith.
From mathcomp Require Import seq.
From Workbench Require Import Statements.
From Workbench Require Computation.
Import Claims.
Local Open Scope Z_scope.

Definition the_witness := {|
  length := 46189;
  stage_primes := [:: 11; 13; 17; 19];
  chosen_screen := papers_screen;
  given_tones := [::
    Tone 0 (E(4199));
    Tone 1 (1);
    Tone 11 (-1-E(4199));
    Tone 22 (1) ] |}.

(** A wrong spectrum on {1} matches the first 2 samples. *)
Theorem claim_1 : holds the_witness (FalsePass 2 [::
    Tone 1 (1) ]).
Proof. Computation.by_computation [:: 11; 13; 17; 19]. Qed.
