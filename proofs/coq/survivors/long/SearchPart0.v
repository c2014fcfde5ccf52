(** One of the four parts of the search at N = 46189. Coq's kernel runs it at Qed. *)
From Workbench Require Import Words.

Lemma part_0 : searched 0.
Proof. vm_cast_no_check (eq_refl true). Qed.
