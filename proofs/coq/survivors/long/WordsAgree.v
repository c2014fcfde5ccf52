(** The arithmetic on machine integers is faithful, because it agrees with that on binary integers.

    Every residue is below q < 2^31, so no sum or product reaches 2^63. This is the one place where the laws of machine
    integers are used. They are axioms of Coq's standard library. *)
From Coq Require Import ZArith Uint63 Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool.
From Workbench Require Import RewriteOrder Residues Reduction Words.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Section Agreement.
Variables (stages : list nat) (q : Z) (roots : list Z).
Hypothesis range : 1 < q < 2 ^ 31.
Local Notation B := (binary stages q roots).
Local Notation W := (words stages q roots).

(** The word m is the residue n. *)
Definition agrees (n : Z) (m : int) := to_Z m = n /\ 0 <= n < q.

(** A number that fits a word does not wrap. *)
Lemma no_overflow n : 0 <= n < 2 ^ 63 -> n mod wB = n.
Proof. exact: Z.mod_small. Qed.

(** A remainder mod q is a residue. *)
Lemma remainder_range n : 0 <= n mod q < q.
Proof. by apply: Z.mod_pos_bound; lia. Qed.

(** The modulus fits a word. *)
Lemma modulus_word : to_Z (of_Z q) = q.
Proof. by rewrite of_Z_spec no_overflow //; lia. Qed.

(** So does a residue. *)
Lemma remainder_agrees n : agrees (n mod q) (of_Z (n mod q)).
Proof. by have := remainder_range n; move: (n mod q) => r ?; rewrite /agrees of_Z_spec no_overflow //; lia. Qed.

(** The three operations agree. A difference is taken after adding q, so that it is not negative. *)
Lemma operations_agree : keeps B W agrees.
Proof.
split=> _ m _ n [<- m_range] [<- n_range]; (split; last exact: remainder_range);
  cbn [binary words operations_of plus minus times]; rewrite mod_spec modulus_word.
- by rewrite add_spec no_overflow //; lia.
- rewrite sub_spec add_spec modulus_word (@no_overflow (_ + q)) ?no_overflow; try lia.
  by rewrite -[RHS](Z.mod_add _ 1); [congr Z.modulo | ]; lia.
by rewrite mul_spec no_overflow //; nia.
Qed.

(** So do the tests for a nonzero number. *)
Lemma nonzero_agrees n m : agrees n m -> is_nonzero W m -> is_nonzero B n.
Proof.
have factor : agrees (projector stages q roots) (of_Z (projector stages q roots)) := remainder_agrees _.
move=> /(keeps_times operations_agree factor)[product _].
by apply: contra => /Z.eqb_eq none; apply/Uint63.eqb_spec/to_Z_inj; apply: etrans product none.
Qed.

(** A word stands for whatever number its residue stands for. *)
Theorem words_are_faithful : faithful B stages -> faithful W stages.
Proof.
move=> on_binary C d /on_binary[R right at_roots]; exists (fun c m => exists2 n, R c n & agrees n m); last first.
  by move=> p /at_roots residue; exists (root_at B p); last exact: remainder_agrees.
split.
- by exists 0; [exact: (follows_zero right) | split; [exact: to_Z_0 | lia]].
- by exists 1; [exact: (follows_one right) | split; [exact: to_Z_1 | lia]].
- move=> a m b n [i Ra at_m] [j Rb at_n].
  by exists (plus B i j); [apply: (follows_plus right) | apply: (keeps_plus operations_agree)].
- move=> a m b n [i Ra at_m] [j Rb at_n].
  by exists (minus B i j); [apply: (follows_minus right) | apply: (keeps_minus operations_agree)].
- move=> a m b n [i Ra at_m] [j Rb at_n].
  by exists (times B i j); [apply: (follows_times right) | apply: (keeps_times operations_agree)].
by move=> a m [i Ra /nonzero_agrees same] /same; apply: (follows_nonzero right Ra).
Qed.
End Agreement.
