(** The paper's two-tone phantom, and how many shifts it takes to admit none. *)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From Workbench Require Import RewriteOrder Statements Fourier Screen.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Phantoms.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation signal := (signal N ω).
Local Notation bin := (bin N ω).
Local Notation tones_in := (tones_in N ω).

Lemma bin_of_tone p (g : 'I_N) a σ : (p %| N)%N ->
  bin (tone N ω g a) p (g %% p) σ = p%:R / N%:R * (a * ω ^+ (g * σ)).
Proof.
move=> divides; rewrite (aliasing_holds primitive) ?(class_small primitive) //.
rewrite (spectrum_of_signal primitive) (bigD1 g) //= ffunE eqxx big1 ?addr0 // => f /andP[_ other].
by rewrite ffunE (negPf other) mul0r.
Qed.

(** α^31 = 1, so the shifts 0, 31 and 63 turn the tone d by 1, 1 and α. *)
Lemma two_tone_phantom_holds : TwoTonePhantom N ω.
Proof.
move=> o d h length at_o at_d at_h α x.
have divides : (23 %| N)%N by lia.
have [class_o class_d class_h] : [/\ o %% 23 = 0, d %% 23 = 0 & h %% 23 = 0]%N by split; lia.
have [d_o h_o h_d] : [/\ d != o, h != o & h != d] by rewrite -!val_eqE /=; split; lia.
have cycle : α ^+ 31 = 1.
  by rewrite -exprM (_ : d * 31 = N)%N ?(prim_expr_order primitive) //; lia.
have turn63 : α ^+ 63 = α by rewrite (exprS α 62) (exprM α 31 2) cycle expr1n mulr1.
have sum_neq0 : 1 + α != 0.
  rewrite addrC addr_eq0; apply: contra_eqN cycle => /eqP->.
  by rewrite -signr_odd expr1 eq_sym -addr_eq0 (pnatr_eq0 _ 2).
have two : tones_in x 23 0 = [set o; d].
  apply/setP => f; rewrite !inE (spectrum_of_signal primitive) ffunE.
  case: (f =P o) => [->|_]; first by rewrite oppr_eq0 (power_neq0 primitive) class_o.
  by case: (f =P d) => [->|_]; rewrite ?sum_neq0 ?class_d ?eqxx.
have triple : {in [:: 0; 31; 63]%N, forall σ, bin x 23 0 σ = 23%:R / N%:R * ω ^+ (h * σ)}.
  move=> σ listed; rewrite (bin_of_tones primitive) // two; congr (_ * _).
  rewrite big_setU1 ?inE 1?eq_sym //= big_set1 (spectrum_of_signal primitive) !ffunE.
  rewrite (negPf d_o) !eqxx at_o at_h mul0n expr0 -mulnA (mulnC 2%N) !exprM -/α.
  by move: listed; rewrite !inE => /or3P[] /eqP->; rewrite ?cycle ?turn63 ?expr0; move: (α) => a; ring.
have [passes phasor] := turning_passes primitive (scale_neq0 primitive divides) triple.
split=> //.
- by rewrite inE (spectrum_of_signal primitive) ffunE (negPf h_o) (negPf h_d) eqxx.
- by move: (emit_phasor primitive (x := x) (p := 23) (g := h)); rewrite class_h; apply.
- by move=> σ /triple->; move: (bin_of_tone h 1 σ divides); rewrite class_h mul1r.
Qed.

(** z(s + 1) − ω^g z(s) is a wave of at most k tones, without g, and has k consecutive zeros. *)
Lemma consecutive_screen_admits_no_phantom_holds : ConsecutiveScreenAdmitsNoPhantom N ω.
Proof.
move=> x k p r g divides small few; have scale := scale_neq0 primitive divides.
split=> [[nonzero turns] | lone]; last first.
  have [present _] := only_tone lone.
  split=> [|s _]; rewrite !(bin_of_tones primitive) // lone !big_set1.
    by rewrite mulf_neq0 // mulf_neq0 // (power_neq0 primitive).
  by rewrite mulnS exprD; move: (spectrum x g) (p%:R / _) => a b; ring.
pose Y f := if f \in tones_in x p r then spectrum x f else 0.
have wave s : bin x p r s = p%:R / N%:R * wave ω Y s.
  rewrite (bin_of_tones primitive) // big_mkcond; congr (_ * _); apply: eq_bigr => f _.
  by rewrite /Y; case: ifP; rewrite ?mul0r.
have silent : forall f, Y f * (ω ^+ f - ω ^+ g) = 0.
  apply: (window primitive (W := k) (n0 := 0%N)) => [|s inside].
    apply/(leq_trans _ few)/subset_leq_card/subsetP => f; rewrite !inE /Y.
    by apply: contra => /eqP->; rewrite if_same mul0r.
  apply: (mulfI scale); rewrite wave_step mulrBr mulrCA -!wave add0n.
  by rewrite turns // subrr mulr0.
have : tones_in x p r \subset [set g].
  apply/subsetP => f inside; move/eqP: (silent f); rewrite /Y inside mulf_eq0 subr_eq0.
  by move: inside; rewrite !inE (eq_powers primitive) => /andP[/negPf->].
by rewrite subset1 (negPf (occupied primitive divides small nonzero)) orbF => /eqP.
Qed.

(** Any k + 1 columns of k entries are dependent. *)
Lemma dependent k (column : 'I_k.+1 -> 'I_k -> C) :
  exists v : 'I_k.+1 -> C, exists2 j0, v j0 != 0 & forall i, \sum_j v j * column j i = 0.
Proof.
pose A := \matrix_(j, i) column j i.
have /rowV0Pn[v /sub_kermxP/rowP kernel /rV0Pn[j0 nonzero]] : kermx A != 0.
  by rewrite -mxrank_eq0 mxrank_ker subn_eq0 -ltnNge ltnS rank_leq_col.
exists (v 0), j0 => // i; move: (kernel i); rewrite !mxE.
by under eq_bigr => j _ do rewrite mxE.
Qed.

(** Take the dependence among the tones 0, p, ..., kp, and move a tone that it involves to g. *)
Lemma impostor k (shift : 'I_k -> nat) p (g : 'I_N) a : (p %| N)%N -> (k < N %/ p)%N ->
  exists x, [/\ sparse N ω k x, g \notin tones N (spectrum x) &
    forall i, bin x p (g %% p) (shift i) = bin (tone N ω g a) p (g %% p) (shift i)].
Proof.
move=> divides room; have p_gt0 := stage_gt0 primitive divides.
have [v [j0 involved cancel]] := dependent (fun j (i : 'I_k) => ω ^+ (j * p * shift i)).
have below (j : 'I_k.+1) : (j * p < N)%N.
  by rewrite -ltn_divRL //; apply: leq_trans (ltn_ord j) room.
pose move_by := (g + (N - j0 * p))%N.
pose place (j : 'I_k.+1) := Ordinal (ltn_pmod (move_by + j * p) (prim_order_gt0 primitive)).
have place_j0 : place j0 = g.
  by apply: val_inj; rewrite /= -addnA subnK 1?ltnW // modnDr modn_small.
have distinct : injective place.
  move=> i j /(congr1 val)/eqP; rewrite /= eqn_modDl !modn_small // eqn_pmul2r //.
  by move/eqP/val_inj.
have class j : (place j %% p == g %% p)%N.
  by rewrite -place_j0 /= !modn_dvdm // !(addnC move_by) !modnMDl.
pose Y := [ffun f => \sum_(j | (j != j0) && (place j == f)) - a / v j0 * v j].
have within : tones N Y \subset place @: [set~ j0].
  apply/subsetP => f; rewrite inE ffunE; apply: contraR => absent.
  rewrite big1 // => j /andP[other /eqP here].
  by rewrite -here imset_f ?inE in absent.
exists (signal Y); rewrite /sparse (spectrum_of_signal primitive); split.
- by rewrite (leq_trans (subset_leq_card within)) // card_imset // cardsC1 card_ord.
- by apply: contraTN isT => /(subsetP within); rewrite -place_j0 mem_imset // !inE eqxx.
move=> i; rewrite bin_of_tone // (aliasing_holds primitive) ?(class_small primitive) //.
rewrite (spectrum_of_signal primitive); congr (_ * _).
have : \sum_j v j * ω ^+ (place j * shift i) = 0.
  under eq_bigr => j _ do rewrite exprM (prim_expr_mod primitive) -exprM mulnDl exprD mulrCA.
  by rewrite -mulr_sumr cancel mulr0.
rewrite (bigD1 j0) // place_j0 => /addr0_eq rest.
transitivity (- a / v j0 * - (v j0 * ω ^+ (g * shift i))); last first.
  by rewrite mulNr mulrNN mulrA divfK.
rewrite rest mulr_sumr (partition_big place (fun f => f %% p == g %% p)%N) //.
apply: eq_bigr => f _; rewrite ffunE mulr_suml.
by apply: eq_bigr => j /andP[_ /eqP<-]; rewrite mulrA.
Qed.

(** Build the impostor for the shifts that the rule chooses on the lone tone. It then chooses the same. *)
Lemma k_shifts_never_suffice_holds : KShiftsNeverSuffice N ω.
Proof.
move=> rule k p g a divides room; set z := bin (tone _ _ _ _) _ _.
have [x [few absent alike]] := impostor (fun i : 'I_k => rule (readings rule z i)) g a divides room.
exists x; split=> //; elim: {1 3 4}k (leqnn k) => //= j earlier inside.
by rewrite earlier 1?ltnW // (alike (Ordinal inside)).
Qed.
End Phantoms.
