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
    Tone 16 ((E(46189)^2879-E(46189)^3231-E(46189)^4243+E(46189)^4936+E(46189)^6003
      -E(3553)^488)/(E(46189)^1845-E(46189)^2186-E(3553)^169+E(46189)^2879+E(2717)^170
      -E(46189)^3231));
    Tone 27 ((-E(46189)^2186+E(2717)^170+E(46189)^3550-E(46189)^4936-E(2431)^298+E(3553)^488)
      /(E(46189)^1845-E(46189)^2186-E(3553)^169+E(46189)^2879+E(2717)^170-E(46189)^3231));
    Tone 38 ((E(46189)^1845-E(3553)^169-E(46189)^3550+E(46189)^4243+E(2431)^298-E(46189)^6003)
      /(E(46189)^1845-E(46189)^2186-E(3553)^169+E(46189)^2879+E(2717)^170-E(46189)^3231)) ] |}.

(** Stage 11 emits 82, which is no tone. *)
Theorem claim_1 : holds the_witness (Phantom 11 82).
Proof. Computation.by_computation [:: 11; 13; 17; 19]. Qed.

(** At stage 11 a collision has the triple of a lone tone at 82, which is no tone. *)
Theorem claim_2 : holds the_witness (Impersonation 11 82).
Proof. Computation.by_computation [:: 11; 13; 17; 19]. Qed.
