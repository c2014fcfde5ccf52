(** The verifier, and Algorithm 1 as a whole. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Statements Fourier Screen.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Verifier.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).

(** The residual has at most k + |G| tones, and that many consecutive zeros. *)
Lemma verifier_is_sound_holds : VerifierIsSound N ω.
Proof.
move=> x k G Y n0 few within /allP passes; apply/ffunP => g; apply/esym/subr0_eq; move: g.
apply: (window primitive (W := (k + #|G|)%N) (n0 := n0)) => [|j inside].
  apply: leq_trans (leq_add few (subset_leq_card within)); apply: leq_trans (leq_card_setU _ _).
  apply/subset_leq_card/subsetP => f; rewrite !inE -negb_and; apply: contra.
  by case/andP=> /eqP-> /eqP->; rewrite subrr.
have /passes/eqP : (n0 + j)%N \in iota n0 (k + #|G|) by rewrite mem_iota leq_addr ltn_add2l.
rewrite (signal_of_spectrum primitive) (signal_mod primitive).
move/(mulfI (invr_neq0 (order_neq0 primitive))) => same.
by rewrite /wave; under eq_bigr => f _ do rewrite mulrBl; rewrite sumrB same subrr.
Qed.

Lemma hybrid_returns_spectrum_holds : HybridReturnsSpectrum N ω.
Proof.
move=> x k c stages few; rewrite /hybrid /attempt; case: and4P => // [[_ _ _]].
apply: verifier_is_sound_holds => //; apply/subsetP => g.
by rewrite inE ffunE; case: ifP; rewrite ?eqxx.
Qed.

Lemma engineered_stage k c stages p : engineered N k c stages -> p \in stages ->
  (p %| N /\ p <= c * k)%N.
Proof.
case/and4P=> _ /allP sized _ /eqP-> listed; have /and3P[_ _ small] := sized p listed.
by rewrite (big_rem p listed) dvdn_mulr.
Qed.

Lemma engineered_head k c stages : engineered N k c stages -> head 0%N stages \in stages.
Proof. by case/and4P; case: stages => // p rest; rewrite mem_head. Qed.

Lemma guards_are_inactive_holds : GuardsAreInactive N ω.
Proof.
move=> x k c stages plan few; split.
  apply/allP => p listed; have [_ passing bins _] := label_count_holds primitive x listed.
  by have [_] := engineered_stage plan listed; apply/leq_trans/leq_trans/bins.
have listed := engineered_head plan; have [divides _] := engineered_stage plan listed.
have [within _ _ bound] := label_count_holds primitive x listed.
exact: leq_trans within (bound k divides few).
Qed.

(** If every tone is alone everywhere, every occupied bin emits its tone: G is the support. *)
Lemma sparse_path_completes_holds : SparsePathCompletes N ω.
Proof.
move=> x k c stages plan few occupied lone.
have divides p : p \in stages -> (p %| N)%N by case/(engineered_stage plan).
have first := engineered_head plan.
have labels p : p \in stages -> labels N ω x p = tones N (spectrum x).
  move=> listed; have emits f present := lone_tone_emits_holds primitive (divides p listed) (lone p f listed present).
  apply/setP => g; apply/idP/idP => [|/emits/(labelP primitive _ _ (divides p listed)) //].
  by case/(label_has_tone primitive (divides p listed)) => f present; rewrite emits // => -[<-].
have support : candidates N ω x stages = tones N (spectrum x).
  apply/setP => g; apply/candidateP/idP => [/(_ _ first) | present p listed]; by rewrite labels.
have exact : estimate N ω x (head 0%N stages) (tones N (spectrum x)) = spectrum x.
  apply/ffunP => g; rewrite ffunE; case: ifPn => [present|]; last by rewrite inE negbK => /eqP.
  by rewrite -(lone_tone_coefficient_holds primitive) ?divides //; apply: lone.
have [/allP budget _] := guards_are_inactive_holds plan few.
rewrite /attempt support exact plan [(_ <= k)%N]few ifT //=; apply/andP; split; apply/allP => n listed.
  by rewrite budget // labels // card_gt0 occupied.
by rewrite (signal_of_spectrum primitive) (signal_mod primitive).
Qed.
End Verifier.
