(** Which tones of a survivor lie in the label's bin at which stage.

    No tone is there at every stage, for it would be the label. A bin needs three tones, or a pair that a gap turns
    alike. Let at most one stage, s, share a factor with a gap; such a pair then differs at s alone. Counting shows
    that a survivor has at least four tones. With four tones and four stages, each stage leaves out its own. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Statements Fourier Screen Remainders Turns TwoTones.
Set Implicit Arguments.
Unset Strict Implicit.

(** No stage but s shares a factor with a gap. *)
Definition plain_except s (stages : seq nat) := all (fun p => (p == s) || all (coprime p) gaps) stages.

Section LabelBins.
Variables (C : numClosedFieldType) (N : nat) (ω : C) (stages : seq nat) (x : nat -> C) (g : 'I_N).
Hypotheses (primitive : (N.-primitive_root ω)%R) (plan : factored N stages) (survivor : survives N ω x stages g).

(** T is the set of tones, and B p holds those in the label's bin at the stage p. *)
Local Notation T := (tones N (spectrum N ω x)).
Local Notation B p := (tones_in N ω x p (g %% p)).

(** A tone is in the bin if it has the label's residue. *)
Lemma in_label_bin p f : (f \in B p) = (f \in T) && (f == g %[mod p]).
Proof. by rewrite [LHS]inE. Qed.

(** The bin holds only tones. *)
Lemma bin_within p : B p \subset T.
Proof. by apply/subsetP => f; rewrite in_label_bin => /andP[]. Qed.

(** Every stage emits the label. *)
Lemma stage_emits p : p \in stages -> emit N ω x p (g %% p) = Some g.
Proof.
move=> stage; apply/(labelP primitive _ _ (stage_divides plan stage)).
by case: survivor => /candidateP each _; apply: each.
Qed.

(** So every stage's bin is geometric. Here the tones are f i, for the i of some list. *)
Lemma stage_is_geometric (f : nat -> 'I_N) (names : seq nat) p : perm_eq (enum T) (map f names) -> p \in stages ->
  geometric (fun σ => \sum_(i <- names | (f i == g %[mod p])%N) spectrum N ω x (f i) * turn ω g (f i) ^+ σ)%R.
Proof.
move=> listed stage; have := emitting_is_geometric primitive (stage_divides plan stage) (stage_emits stage).
apply: (geometric_factor (c := 1%R)) => σ.
by rewrite GRing.mul1r (eq_bigl _ _ (in_label_bin p)) -big_enum_cond (perm_big _ listed) big_map.
Qed.

(** Every tone is left out at some stage. *)
Lemma left_out f : f \in T -> exists2 p, p \in stages & f != g %[mod p].
Proof.
move=> tone; apply/allPn; case: survivor => _; apply: contra => /allP same.
by rewrite -(equal_by_stages plan (f := f) (h := g)) // => p /same/eqP.
Qed.

(** A stage that leaves a tone out has fewer than all. *)
Lemma bin_is_smaller p f : f \in T -> f != g %[mod p] -> #|B p| < #|T|.
Proof.
move=> tone out; apply/proper_card/properP; split; first exact: bin_within.
by exists f; rewrite // in_label_bin tone.
Qed.

(** * At least four tones *)

Variable s : nat.
Hypothesis plain : plain_except s stages.

(** A bin of fewer than three tones has two that differ at the stage s, and at no other. *)
Lemma short_bin p : p \in stages -> #|B p| <= 2 ->
  exists f h, [/\ f \in B p, h \in B p, f != h %[mod s] & {in stages, forall q, q != s -> f = h %[mod q]}].
Proof.
move=> stage few; have [lone | [f [h [gap [different pair listed alike]]]]] :=
  small_bin primitive (stage_divides plan stage) few (stage_emits stage).
  by case: survivor => _ /negP[]; apply: (subsetP (bin_within p)); rewrite lone set11.
have elsewhere : {in stages, forall q, q != s -> f = h %[mod q]}.
  move=> q inside /negPf other; have divides := stage_divides plan inside.
  have apart : coprime q gap by have := allP plain _ inside; rewrite other => /allP; apply.
  by apply: (cancel_factor apart); rewrite -(modn_dvdm _ divides) alike modn_dvdm.
exists f, h; rewrite pair set21 set22; split=> //; apply: contra different => /eqP same.
by apply/eqP/(equal_by_stages plan) => q inside; case: (q =P s) => [-> // | /eqP]; apply: elsewhere.
Qed.

(** So a bin whose tones are all in the bin at s has at least three. *)
Lemma three_in_bin p : p \in stages -> B p \subset B s -> 3 <= #|B p|.
Proof.
move=> stage /subsetP within; rewrite ltnNge; apply/negP => /(short_bin stage)[f [h [/within + /within + + _]]].
by rewrite !in_label_bin => /andP[_ /eqP->] /andP[_ /eqP->]; rewrite eqxx.
Qed.

Hypothesis has_s : s \in stages.

(** With three tones the bin at s would hold all, so every bin would need three, and none could be left out. *)
Lemma four_tones : 4 <= #|T|.
Proof.
have three := three_in_bin has_s (subxx _); rewrite ltnNge; apply/negP => few.
have /eqP whole : B s == T by rewrite eqEcard bin_within (leq_trans few).
have /card_gt0P[f tone] : 0 < #|T| by rewrite -whole (leq_trans _ three).
have [p stage /(bin_is_smaller tone) less] := left_out tone.
have many : 3 <= #|B p| by rewrite three_in_bin // whole bin_within.
by have := leq_trans (leq_ltn_trans many less) few.
Qed.

(** * Exactly four tones *)

Hypothesis four : #|T| = 4.

(** A bin of three that leaves one tone out holds every other. *)
Lemma holds_the_rest p f h : 3 <= #|B p| -> f \in T -> f != g %[mod p] -> h \in T -> h != f -> h == g %[mod p].
Proof.
move=> three tone out tone_h other; have /eqP rest : B p == T :\ f.
  rewrite eqEcard subsetD1 bin_within in_label_bin tone out /=.
  by move: four; rewrite (cardsD1 f) tone => -[->].
by have := in_label_bin p h; rewrite rest in_setD1 other tone_h.
Qed.

(** No bin is a pair. One tone f of the pair would be left out at s, and the other, h, at some other stage q.
    That stage leaves out f as well, and so has a bin of two tones within the bin at s. *)
Lemma no_pair p : p \in stages -> 3 <= #|B p|.
Proof.
move=> stage; rewrite ltnNge; apply/negP => /(short_bin stage)[f [h [+ + differ elsewhere]]].
rewrite !in_label_bin => /andP[tone_f _] /andP[tone_h _].
wlog out : f h tone_f tone_h differ elsewhere / f != g %[mod s].
  move=> sym; case: (f %% s =P g %% s) => [same | /eqP]; last exact: (sym f h).
  by apply: (sym h f); rewrite -?same 1?eq_sym // => q inside /(elsewhere q inside).
have at_s := holds_the_rest (three_in_bin has_s (subxx _)) tone_f out.
have other : h != f by apply: contraNneq differ => ->.
have [q inside h_out] := left_out tone_h.
have f_out : f != g %[mod q] by rewrite elsewhere //; apply: contraNneq h_out => ->; apply: at_s.
have within : B q \subset B s.
  apply/subsetP => e; rewrite !in_label_bin => /andP[tone_e here]; rewrite tone_e at_s //.
  by apply: contraNneq f_out => <-.
by case/negP: h_out; apply: holds_the_rest (three_in_bin inside within) tone_f f_out tone_h other.
Qed.

(** The tone that the stage p leaves out. *)
Definition omitted p := odflt g [pick f in T | f != g %[mod p]].

(** There is no other. *)
Lemma omitted_only p f : p \in stages -> f \in T -> f != g %[mod p] -> omitted p = f.
Proof.
move=> stage tone out; rewrite /omitted; case: pickP => [h /andP[tone_h] | /(_ f)]; last by rewrite tone out.
by apply: contraNeq; apply: holds_the_rest (no_pair stage) tone out tone_h.
Qed.

Hypothesis four_stages : size stages = 4.

(** Every tone is left out somewhere, so the four stages leave out the four tones. *)
Lemma all_omitted : perm_eq (enum T) (map omitted stages).
Proof.
have covered : {subset enum T <= map omitted stages}.
  by move=> f; rewrite mem_enum => tone; have [p stage /(omitted_only stage tone)<-] := left_out tone; apply: map_f.
have short : size (map omitted stages) <= size (enum T) by rewrite size_map four_stages -cardE four.
have [_ same] := uniq_min_size (enum_uniq _) covered short.
exact: uniq_perm (enum_uniq _) (leq_size_uniq (enum_uniq _) covered short) same.
Qed.

(** In particular each stage does leave out a tone. *)
Lemma omitted_is_tone p : p \in stages -> omitted p \in T.
Proof. by move=> stage; rewrite -mem_enum (perm_mem all_omitted) map_f. Qed.

(** That tone is in the label's bin at every other stage. *)
Lemma omitted_residue p q : p \in stages -> q \in stages -> (omitted p == g %[mod q]) = (p != q).
Proof.
move=> stage_p stage_q; have tone := omitted_is_tone stage_p.
have distinct : uniq (map omitted stages) by rewrite -(perm_uniq all_omitted) enum_uniq.
have own r : r \in stages -> omitted p != g %[mod r] -> r = p.
  move=> stage /(omitted_only stage tone) equal; rewrite -(nth_index 0 stage) -(nth_index 0 stage_p); congr nth.
  apply/eqP; rewrite -(nth_uniq g _ _ distinct) ?size_map ?index_mem // !(nth_map 0) ?index_mem // !nth_index //.
  exact/eqP.
case: (p =P q) => [<- | other]; last by apply/negPn/negP => /(own _ stage_q)/esym.
by have [r stage out] := left_out tone; move: (out); rewrite (own _ stage out) => /negPf.
Qed.
End LabelBins.
