(** What the screen and the verifier do with tones off the grid. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Statements Fourier.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Exponentials.
Variable C : numClosedFieldType.
Implicit Types waves : seq (C * C).

(** One step, less the turn ζ of the first tone, takes that tone out and keeps the turns of the others. *)
Lemma step_without (a ζ : C) rest n :
  exponentials ((a, ζ) :: rest) n.+1 - ζ * exponentials ((a, ζ) :: rest) n =
  exponentials [seq (w.1 * (w.2 - ζ), w.2) | w <- rest] n.
Proof.
rewrite /exponentials big_map mulr_sumr -sumrB big_cons /= exprS mulrCA subrr add0r.
by apply: eq_bigr => w _; rewrite exprS; ring.
Qed.

(** At most W tones that cancel at W consecutive times cancel at all times. *)
Lemma silent_for_ever W n0 : forall waves, (size waves <= W)%N -> all (fun w => w.2 != 0) waves ->
  (forall j, (j < W)%N -> exponentials waves (n0 + j) = 0) -> forall n, exponentials waves n = 0.
Proof.
elim: W => [|W shorter] [|[a ζ] rest] // few; try by move=> *; rewrite /exponentials big_nil.
case/andP=> turns others silent; set x := exponentials _ in silent *.
have steps n : x n.+1 = ζ * x n.
  apply/subr0_eq; rewrite step_without; apply: shorter; rewrite ?size_map ?all_map // => j inside.
  by rewrite -(step_without a) -/x -addnS !silent ?mulr0 ?subr0 // ltnW.
have geometric n : x n = ζ ^+ n * x 0%N by elim: n => [|n less]; rewrite ?mul1r // steps less exprS mulrA.
have start : x 0%N = 0.
  by apply: (mulfI (expf_neq0 n0 turns)); rewrite -geometric -[n0]addn0 silent // mulr0.
by move=> n; rewrite geometric start mulr0.
Qed.
End Exponentials.

Section OffGrid.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.

(** The residual is the signal's tones and the estimate's together, at most k + |G| of them. *)
Lemma off_grid_verifier_holds : OffGridVerifier N ω.
Proof.
move=> waves k G Y n0 few turning /subsetP within fits /allP passes n.
pose residual := waves ++ [seq (- (N%:R^-1 * Y g), ω ^+ g) | g : 'I_N <- enum G].
have difference t : exponentials residual t = exponentials waves t - signal N ω Y t.
  rewrite /exponentials big_cat big_map big_enum /signal mulr_sumr -sumrN /=; congr (_ + _).
  rewrite big_mkcond; apply: eq_bigr => g _; rewrite exprM mulNr mulrA; case: ifPn => // /(contra (within g)).
  by rewrite inE negbK => /eqP->; rewrite mulr0 mul0r oppr0.
apply/subr0_eq; rewrite -difference; apply: (@silent_for_ever _ (k + #|G|) n0) => [||j inside].
- by rewrite size_cat size_map -cardE leq_add2r.
- by rewrite all_cat turning all_map; apply/allP => g _; apply: (power_neq0 primitive).
have unwrapped : (n0 + j < N)%N by apply: leq_trans fits; rewrite -addnA ltn_add2l.
have /passes/eqP : (n0 + j)%N \in iota n0 (k + #|G|) by rewrite mem_iota leq_addr ltn_add2l.
by rewrite modn_small // difference => ->; rewrite subrr.
Qed.

Section LoneTone.
Variables (a ζ : C) (p r : nat).
Hypotheses (divides : (p %| N)%N) (present : a != 0) (off_grid : ζ ^+ N != 1).
Let M := (N %/ p)%N.
Let ratio := ζ ^+ M / ω ^+ M ^+ r.

(** Every bin is a geometric sum, which the shift only turns. *)
Lemma leaks σ : (σ < M)%N -> bin N ω (exponentials [:: (a, ζ)]) p r σ = ζ ^+ σ * (a * \sum_(m < p) ratio ^+ m).
Proof.
move=> small; rewrite /bin /dft !mulr_sumr; apply: eq_bigr => m _.
have unwrapped : (σ + m * M < N)%N.
  by rewrite -[X in (_ < X)%N](divnK divides) (@leq_trans (m.+1 * M)) ?mulSn ?ltn_add2r // -mulSn mulnC leq_mul.
rewrite modn_small // /exponentials big_seq1 /= expr_div_n exprD (mulnC m) !exprM -/M.
by rewrite -!mulrA mulrCA.
Qed.

(** That sum is not zero, since the p-th power of its ratio is ζ^N, which is not 1. *)
Lemma leakage_neq0 : (a * \sum_(m < p) ratio ^+ m)%R != 0.
Proof.
have power : ratio ^+ p = ζ ^+ N.
  by rewrite expr_div_n (exprAC _ r) -!(exprM _ M) divnK // (prim_expr_order primitive) expr1n divr1.
by rewrite mulf_neq0 //; apply: contra_neq off_grid => none; apply/subr0_eq; rewrite -power subrX1 none mulr0.
Qed.
End LoneTone.

Lemma off_grid_screen_holds : OffGridScreen N ω.
Proof.
move=> a ζ p r divides long present unit off_grid x.
have := @leaks a ζ p r divides; have := leakage_neq0 r divides present off_grid; move: (a * _) => c nonzero turns.
have turning : ζ != 0 by rewrite -normr_eq0 unit oner_neq0.
have [at0 at31 at63] : [/\ bin N ω x p r 0 = c, bin N ω x p r 31 = ζ ^+ 31 * c & bin N ω x p r 63 = ζ ^+ 63 * c].
  by rewrite !turns ?mul1r //; apply: leq_trans long.
have passes : prescreen (bin N ω x p r).
  by rewrite /prescreen at0 at31 at63 !(normrM _ c) !normrX unit !expr1n mul1r eqxx.
have reads : phasor (bin N ω x p r) = ζ.
  rewrite /phasor at0 at31 at63 mulfK // -[63%N]/(32 + 31)%N exprD -(mulrA _ _ c) mulfK ?mulf_neq0 ?expf_neq0 //.
  by rewrite exprS mulfK // expf_neq0.
split=> //; rewrite /emit passes reads; case: pickP => // g /andP[/eqP on_grid _].
by move: off_grid; rewrite on_grid exprAC (prim_expr_order primitive) expr1n eqxx.
Qed.
End OffGrid.
