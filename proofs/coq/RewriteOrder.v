(** Our proofs expect a rewrite to leave the main goal first, and its side conditions after it. MathComp chose that
    order for everyone until version 2.6. Each file that rewrites imports this one, after MathComp, and so keeps it. *)
From mathcomp Require Import ssreflect.
#[export] Set SsrOldRewriteGoalsOrder.

(** This fails, before any real proof does, under a Coq that ignores the option. *)
Fact side_conditions_come_last (P : Prop) (a b : nat) : (P -> a = b) -> P -> a = b.
Proof. by move=> equal condition; rewrite equal; [reflexivity | exact condition]. Qed.
