(** Orthogonality, inversion, aliasing, and the window lemma. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Statements.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Roots.
Variables (C : numClosedFieldType) (n : nat) (z : C).
Hypothesis primitive : n.-primitive_root z.

Lemma order_neq0 : n%:R != 0 :> C.
Proof. by rewrite pnatr_eq0 -lt0n (prim_order_gt0 primitive). Qed.

Lemma norm_power e : `|z ^+ e| = 1.
Proof.
suff unit : `|z| = 1 by rewrite normrX unit expr1n.
apply/eqP; rewrite -(pexpr_eq1 (prim_order_gt0 primitive)) //.
by rewrite -normrX (prim_expr_order primitive) normr1.
Qed.

Lemma power_neq0 e : z ^+ e != 0.
Proof. by rewrite -normr_eq0 norm_power oner_neq0. Qed.

Lemma eq_powers (a b : 'I_n) : (z ^+ a == z ^+ b) = (a == b).
Proof. by rewrite (eq_prim_root_expr primitive) !modn_small. Qed.

(** The sum is geometric, with the ratio q = z^a / z^b, and q^n = 1. *)
Lemma orthogonality a b :
  \sum_(t < n) z ^+ (a * t) * z ^- (b * t) = if (a == b %[mod n])%N then n%:R else 0.
Proof.
pose q := z ^+ a / z ^+ b.
under eq_bigr => t _ do rewrite !exprM -expr_div_n -/q.
rewrite -(eq_prim_root_expr primitive); case: eqP => [same | different].
  under eq_bigr => t _ do rewrite /q same divff ?power_neq0 // expr1n.
  by rewrite sumr_const card_ord.
have : q ^+ n - 1 == 0.
  rewrite expr_div_n (exprAC z a) (exprAC z b) (prim_expr_order primitive).
  by rewrite !expr1n divr1 subrr.
by rewrite subrX1 mulf_eq0 subr_eq0 => /orP[/eqP/divr1_eq | /eqP].
Qed.

Lemma sum_one_place (F : 'I_n -> C) (a : 'I_n) :
  \sum_(b < n) F b * (if (b == a %[mod n])%N then n%:R else 0) = F a * n%:R.
Proof.
rewrite (bigD1 a) //= eqxx big1 ?addr0 // => b other.
by rewrite !modn_small // ifN ?mulr0.
Qed.
End Roots.

Section Fourier.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation signal := (signal N ω).
Let N_neq0 := order_neq0 primitive.

Lemma stage_gt0 p : (p %| N)%N -> (0 < p)%N.
Proof. exact/dvdn_gt0/(prim_order_gt0 primitive). Qed.

Lemma power_mod f t : ω ^+ (f * (t %% N)) = ω ^+ (f * t).
Proof. by rewrite -(prim_expr_mod primitive) modnMmr (prim_expr_mod primitive). Qed.

Lemma signal_mod Y t : signal Y (t %% N) = signal Y t.
Proof. by congr (_ * _); apply: eq_bigr => f _; rewrite power_mod. Qed.

Lemma spectrum_of_signal Y : spectrum (signal Y) = Y.
Proof.
apply/ffunP => g; rewrite ffunE /dft.
under eq_bigr => t _ do rewrite -mulrA mulr_suml.
rewrite -mulr_sumr exchange_big /=.
under eq_bigr => f _.
  under eq_bigr => t _ do rewrite -mulrA.
  rewrite -mulr_sumr (orthogonality primitive); over.
by rewrite sum_one_place mulrC mulfK.
Qed.

Lemma signal_of_spectrum x t : x (t %% N)%N = signal (spectrum x) t.
Proof.
rewrite -signal_mod /Statements.signal.
pose s := Ordinal (ltn_pmod t (prim_order_gt0 primitive)); rewrite -[(t %% N)%N]/(val s).
under eq_bigr => f _ do rewrite ffunE mulr_suml.
rewrite exchange_big /=.
under eq_bigr => u _.
  under eq_bigr => f _ do rewrite mulrAC -mulrA ![(f * _)%N]mulnC.
  rewrite -mulr_sumr (orthogonality primitive) eq_sym; over.
by rewrite (sum_one_place (fun u => x u) s) mulrC mulfK.
Qed.

(** Write each sample by its tones. Orthogonality at the stage's root keeps one class. *)
Lemma aliasing_holds : Aliasing N ω.
Proof.
move=> x p r σ divides small; rewrite /bin /dft.
under eq_bigr => m _ do rewrite signal_of_spectrum -mulrA mulr_suml.
rewrite -mulr_sumr exchange_big /= [p%:R / _]mulrC -mulrA; congr (_ * _).
rewrite mulr_sumr [RHS]big_mkcond; apply: eq_bigr => f _ /=.
under eq_bigr => m _.
  rewrite mulnDr exprD [(f * (m * _))%N]mulnA [(f * m * _)%N]mulnC (exprM ω (N %/ p)).
  rewrite mulrA -mulrA; over.
rewrite -mulr_sumr (orthogonality (dvdn_prim_root primitive divides)) (modn_small small).
by case: ifP; rewrite ?mulr0 // mulrC.
Qed.

Definition wave (Y : 'I_N -> C) t := \sum_f Y f * ω ^+ (f * t).

(** One step, less the turn of g, takes the tone g out and keeps the others. *)
Lemma wave_step Y g t :
  wave (fun f => Y f * (ω ^+ f - ω ^+ g)) t = wave Y t.+1 - ω ^+ g * wave Y t.
Proof.
rewrite /wave mulr_sumr -sumrB; apply: eq_bigr => f _.
by rewrite mulnS exprD; ring.
Qed.

(** At most W tones that cancel at W consecutive times are all zero: take them out one by one. *)
Lemma window W : forall (Y : 'I_N -> C) n0, (#|[set f | (Y f != 0)%R]| <= W)%N ->
  (forall j, (j < W)%N -> wave Y (n0 + j) = 0) -> forall g, Y g = 0.
Proof.
elim: W => [|W shorter] Y n0 few silent g; apply/eqP/negPn/negP => present.
  by move: few; rewrite (cardsD1 g) inE present.
have others : forall f, Y f * (ω ^+ f - ω ^+ g) = 0.
  apply: (shorter _ n0) => [|j inside]; last first.
    by rewrite wave_step -addnS !silent ?mulr0 ?subr0 // ltnW.
  move: few; rewrite (cardsD1 g) inE present ltnS; apply/leq_trans/subset_leq_card/subsetP => f.
  by rewrite !inE mulf_eq0 subr_eq0 (eq_powers primitive) negb_or andbC.
move/eqP: (silent 0%N isT); rewrite /wave (bigD1 g) //= big1 => [|f other].
  by rewrite addr0 mulf_eq0 (negPf present) (negPf (power_neq0 primitive _)).
move/eqP: (others f); rewrite mulf_eq0 subr_eq0 (eq_powers primitive) (negPf other) orbF.
by move/eqP->; rewrite mul0r.
Qed.
End Fourier.
