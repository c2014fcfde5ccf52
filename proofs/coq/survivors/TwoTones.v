(** Two tones pass the pre-screen only if a gap turns them alike.

    With the coefficients a and b, the size of a reading is |a + b·u^σ|, where u is the turn of one tone against the
    other. Equal sizes put 1, u^31 and u^63 on a circle about −a/b. That circle meets the unit circle at most twice,
    so two of the three coincide: u^31, u^32 or u^63 is 1. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Statements Fourier Screen Remainders Turns.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The gaps between the shifts 0, 31 and 63. *)
Definition gaps := [:: 31; 32; 63]%N.

(** A circle about −a/b through 1 meets the unit circle in at most one other point. *)
Lemma second_point (C : numClosedFieldType) (a b u : C) : a != 0 -> b != 0 -> `|u| = 1 ->
  `|a + b| = `|a + b * u| -> u = 1 \/ u = a * b^* / (a^* * b).
Proof.
move=> a_neq0 b_neq0 unit same_size.
have squares : (a + b) * (a^* + b^*) = (a + b * u) * (a^* + b^* * u^*).
  by have := congr1 (fun t => t ^+ 2) same_size; rewrite !normCK !rmorphD rmorphM.
have : (u - 1) * (u * (a^* * b) - a * b^*) = 0.
  move: a^* b^* u^* squares (unit_conjugate unit) => A B U squares inverse.
  transitivity (u * ((a + b * u) * (A + B * U) - (a + b) * (A + B)) + (1 - u * U) * (a + b * u) * B); first by ring.
  by rewrite squares inverse !subrr mulr0 !mul0r addr0.
move/eqP; rewrite mulf_eq0 !subr_eq0 => /orP[/eqP | /eqP<-]; [by left | right].
by rewrite mulfK // mulf_neq0 ?conjC_eq0.
Qed.

(** So if |a + b·u^σ| is the same at the three shifts, u^gap is 1 for some gap. *)
Lemma some_gap_closes (C : numClosedFieldType) (a b u : C) : a != 0 -> b != 0 -> (forall σ, `|u ^+ σ| = 1) ->
  `|a + b| = `|a + b * u ^+ 31| -> `|a + b| = `|a + b * u ^+ 63| -> has (fun gap => u ^+ gap == 1) gaps.
Proof.
move=> a_neq0 b_neq0 unit /(second_point a_neq0 b_neq0 (unit _))[one _ | at31].
  by apply/hasP; exists 31%N => //; apply/eqP.
case/(second_point a_neq0 b_neq0 (unit _)) => [one | at63]; first by apply/hasP; exists 63%N => //; apply/eqP.
apply/hasP; exists 32%N => //; apply/eqP/(mulfI (unit_neq0 (unit 31%N))).
by rewrite -exprD mulr1 at31.
Qed.

Section TwoTones.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation bin := (bin N ω).
Local Notation tones_in := (tones_in N ω).

(** Both tones of a pair have a coefficient that is not zero, and lie in the bin's class. *)
Lemma pair_of_tones x p r (f h : 'I_N) : tones_in x p r = [set f; h] ->
  [/\ spectrum x f != 0, spectrum x h != 0, (f %% p = r)%N & (h %% p = r)%N].
Proof.
move=> pair; have := set21 f h; have := set22 f h.
by rewrite -pair !inE => /andP[? /eqP ?] /andP[? /eqP ?].
Qed.

(** The argument above, for the two tones of a bin. *)
Lemma two_tones_need_a_gap_holds : TwoTonesNeedAGap N ω.
Proof.
move=> x p r f h divides different pair /and3P[/eqP first /eqP second _].
have [a_neq0 b_neq0 class _] := pair_of_tones pair.
have small : (r < p)%N by rewrite -class (class_small primitive).
have size σ : `|bin x p r σ| = `|p%:R / N%:R : C| * `|spectrum x f + spectrum x h * turn ω f h ^+ σ|.
  transitivity `|bin x p r σ / (ω ^+ f) ^+ σ|; first by rewrite normrM normfV -exprM (norm_power primitive) divr1.
  rewrite (bin_by_turns primitive) // pair big_setU1 ?inE //= big_set1 normrM.
  by rewrite {1}/turn divff ?(power_neq0 primitive) // expr1n mulr1.
have as_at_0 σ : `|bin x p r 0| = `|bin x p r σ| ->
    `|spectrum x f + spectrum x h| = `|spectrum x f + spectrum x h * turn ω f h ^+ σ|.
  by rewrite !size expr0 mulr1; apply: mulfI; rewrite normr_eq0 (scale_neq0 primitive).
have := some_gap_closes a_neq0 b_neq0 (turn_unit primitive f h) (as_at_0 _ first) (as_at_0 _ (etrans first second)).
by apply: sub_has => gap; rewrite (turn_eq1 primitive) eq_sym.
Qed.

(** A bin of at most two tones that emits g holds g alone, or else two tones that some gap turns alike. *)
Lemma small_bin x p r g : (p %| N)%N -> (#|tones_in x p r| <= 2)%N -> emit N ω x p r = Some g ->
  tones_in x p r = [set g] \/
  exists f h gap, [/\ f != h, tones_in x p r = [set f; h], gap \in gaps & (f * gap = h * gap %[mod N])%N].
Proof.
move=> divides few emits; have [passes class] := emitted emits.
have small : (r < p)%N by rewrite -class (class_small primitive).
have /and3P[_ _ /(occupied primitive divides small)] := passes.
rewrite -card_gt0 leq_eqVlt eq_sym => /orP[/cards1P[f lone] | several]; [left | right].
  have [_ here] := only_tone lone; have alone_f : alone N ω x p f by rewrite /alone here.
  by move: emits; rewrite -{1}here lone_tone_emits_holds // => -[<-].
have /cards2P[f [h [different pair]]] : #|tones_in x p r| == 2%N by rewrite eqn_leq few.
have /hasP[gap listed /eqP alike] := two_tones_need_a_gap_holds divides different pair passes.
by exists f, h, gap.
Qed.

(** A gap that is coprime to N/p turns no two tones of one class alike: it cancels from their quotients by p. *)
Lemma gap_separates p gap (f h : 'I_N) : (p %| N)%N -> coprime (N %/ p) gap ->
  (f = h %[mod p])%N -> (f * gap = h * gap %[mod N])%N -> f = h.
Proof.
move=> divides apart class alike; have p_gt0 := stage_gt0 primitive divides.
have below (e : 'I_N) : (e %/ p < N %/ p)%N by rewrite ltn_divLR // divnK.
suff quotients : (f %/ p = h %/ p)%N by apply: val_inj; rewrite /= (divn_eq f p) quotients class -divn_eq.
rewrite -(modn_small (below f)) -(modn_small (below h)); apply: (cancel_factor apart).
apply/eqP; rewrite -(eqn_pmul2r p_gt0) !muln_modl divnK // ![(_ * gap * p)%N]mulnAC.
by rewrite -(eqn_modDr (f %% p * gap)) -!mulnDl {2}class -!divn_eq alike.
Qed.

(** So where every gap is coprime to N/p, only the lone tone is left. *)
Lemma no_two_tone_phantom_holds : NoTwoTonePhantom N ω.
Proof.
move=> x p r g divides /allP apart few /(small_bin divides few)[// | [f [h [gap [different pair listed alike]]]]].
have [_ _ class_f class_h] := pair_of_tones pair.
by case/eqP: different; apply: (gap_separates divides (apart _ listed)) alike; rewrite class_f.
Qed.
End TwoTones.
