(** Algorithm 1 with any screen and at any plan, and how it extends the paper's. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Statements Fourier Screen Verifier.
Import GRing.Theory Num.Theory Claims.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section AnyPlan.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.

Lemma every_attempt_is_exact_holds : EveryAttemptIsExact N ω.
Proof.
move=> root_of sc x k stages Y few; rewrite /any_attempt; case: and3P => // -[_ _ passes] [<-].
apply: (verifier_is_sound_holds primitive few _ passes); apply/subsetP => g.
by rewrite inE ffunE; case: ifP; rewrite ?eqxx.
Qed.

Lemma papers_screen_reads root_of z g :
  reads ω root_of papers_screen z g = prescreen z && (phasor z == ω ^+ g).
Proof.
rewrite /reads /papers_screen /equal_magnitudes /prescreen /phasor /power /shifts_of /all.
rewrite -[Z.to_nat 0]/0%N -[Z.to_nat 1]/1%N -[Z.to_nat 31]/31%N -[Z.to_nat 63]/63%N !expr1 mulrC eqxx.
congr (_ && _); rewrite andbT andTb andbC andbA (eq_sym `|z 31%N|); congr (_ && _).
by case: eqP => // ->; rewrite eq_sym.
Qed.

Lemma papers_screen_emits root_of x p (g : 'I_N) :
  emits N ω root_of papers_screen x p g = (emit N ω x p (g %% p) == Some g).
Proof.
rewrite /emits papers_screen_reads; apply/andP/eqP => [[passes /eqP] | ]; first exact: emit_phasor.
by rewrite /emit; case: prescreen => //; case: pickP => // h /andP[+ _] [same]; rewrite same.
Qed.

Lemma papers_screen_is_the_default_holds : PapersScreenIsTheDefault N ω.
Proof.
move=> root_of x; split=> [|k c stages plan]; first exact: papers_screen_emits.
have label p (g : 'I_N) : p \in stages -> emits N ω root_of papers_screen x p g = (g \in labels N ω x p).
  by case/(engineered_stage plan) => divides _; rewrite papers_screen_emits; apply/eqP/labelP.
rewrite /any_attempt /attempt plan andTb.
have -> : common_labels N ω root_of papers_screen x stages = candidates N ω x stages.
  apply/setP => g; rewrite inE; apply/allP/candidateP => all_emit p listed.
    by rewrite -label // all_emit.
  by rewrite label // all_emit.
congr (if _ && _ then _ else _); apply: eq_in_all => p listed.
have [_ passing bins _] := label_count_holds primitive x listed.
have [_ budget] := engineered_stage plan listed.
rewrite (leq_trans passing (leq_trans bins budget)) andbT.
by apply/existsP/card_gt0P => -[g emitted]; exists g; rewrite ?label // -label.
Qed.
End AnyPlan.
