(** The checker's screens and signals compute those of Statements.v. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Workbench Require Import RewriteOrder Statements Fourier Screen Sums ZeroTest Fractions Checker.
Import GRing.Theory Num.Theory Claims.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * Binary and natural numbers *)

Lemma clipE g : clip g = Z.of_nat (Z.to_nat g).
Proof. by rewrite /clip; lia. Qed.

Lemma eqb_nat a b : Z.eqb (Z.of_nat a) (Z.of_nat b) = (a == b).
Proof. by lia. Qed.

Lemma ltb_nat a b : Z.ltb (Z.of_nat a) (Z.of_nat b) = (a < b)%N.
Proof. by lia. Qed.

Lemma mul_nat a b : Z.mul (Z.of_nat a) (Z.of_nat b) = Z.of_nat (a * b).
Proof. by lia. Qed.

Lemma div_nat a b : Z.div (Z.of_nat a) (Z.of_nat b) = Z.of_nat (a %/ b).
Proof.
case: (posnP b) => [-> | positive]; first by rewrite divn0 Zdiv_0_r.
apply/esym/(Z.div_unique_pos _ _ _ (Z.of_nat (a %% b))).
  by move: (ltn_pmod a positive); move: (a %% b)%N; lia.
by move: (divn_eq a b); move: (a %% b)%N (a %/ b)%N; lia.
Qed.

Lemma mod_nat a b : Z.modulo (Z.of_nat a) (Z.of_nat b) = Z.of_nat (a %% b).
Proof.
have := Z_div_mod_eq_full (Z.of_nat a) (Z.of_nat b); have := divn_eq a b; rewrite div_nat.
by move: (a %% b)%N (a %/ b)%N (Z.modulo _ _); lia.
Qed.

Lemma product_ofE ps : product_of ps = Z.of_nat (\prod_(p <- ps) p).
Proof. by elim: ps => [|p ps shorter]; rewrite ?big_nil ?big_cons //= shorter mul_nat. Qed.

Lemma class_ofE p g : class_of p g = (Z.to_nat g %% p)%N.
Proof. by rewrite /class_of clipE mod_nat Nat2Z.id. Qed.

(** Every lemma takes all the hypotheses of its section, whichever of them a version of lia happens to use. *)
Set Default Proof Using "All".

Section Refinement.
Variables (C : numClosedFieldType) (ζ : C) (M N : nat) (m : Z) (cofactors : seq Z).
Hypotheses (ring : setting ζ M m cofactors) (holds_ω : (N %| M)%N).
Local Notation n := (Z.of_nat N).
Local Notation ω := (ζ ^+ (M %/ N)).
Local Notation root_of := (fun k : Z => ζ ^+ (M %/ Z.to_nat k)).
Local Notation is_ := (is_ ζ).

Lemma primitive_ω : N.-primitive_root ω.
Proof. exact: (dvdn_prim_root (primitive_of ring) holds_ω). Qed.

Lemma whole_nat k : whole C (Z.of_nat k) = k%:R.
Proof. by rewrite /whole (_ : int_of_Z _ = k) //; lia. Qed.

Lemma is_rotate e F v : is_ F v -> is_ (rotate m n (Z.of_nat e) F) (ω ^+ e * v).
Proof.
move=> value; apply: is_same (is_turn ring _ _ value) _.
by rewrite -{1}(order_of ring) div_nat mul_nat zpow_nat mulnC exprM mul1r.
Qed.

Lemma is_rootE F v g : is_ F v -> is_root m cofactors n F g = (v == ω ^+ Z.to_nat g).
Proof. by move=> value; rewrite /is_root clipE (equalE ring value (is_rotate _ (is_whole ring _))) mulr1. Qed.

Lemma in_rangeP g : reflect (exists f : 'I_N, g = Z.of_nat f) (in_range n g).
Proof.
rewrite /in_range; apply: (iffP andP) => [[low high] | [f ->]]; last by have := ltn_ord f; split; lia.
have below : (Z.to_nat g < N)%N by lia.
by exists (Ordinal below); rewrite /=; lia.
Qed.

Lemma in_range_ord (f : 'I_N) : in_range n (Z.of_nat f).
Proof. by apply/in_rangeP; exists f. Qed.

(** * Screens, for readings that are computed rightly *)

Section Readings.
Variables (readings : Z -> fraction) (z : nat -> C).
Hypothesis right : forall σ, is_ (readings σ) (z (Z.to_nat σ)).

Lemma is_evaluate t : is_ (evaluate m cofactors readings t) (value root_of z t).
Proof.
elim: t => [c | k | σ | t | t | t + e | s + t | s + t | s + t | s + t] /=.
- apply: is_same (is_whole ring c) _; case: c => [|c|c]; rewrite -whole_nat ?positive_nat_Z //.
  by rewrite /whole -rmorphN; congr intmul; lia.
- by apply: is_same (is_monomial ring _ _) _; rewrite clipE -{1}(order_of ring) div_nat zpow_nat mul1r.
- exact: right.
- exact: (is_conjugate ring).
- exact: (is_negative ring).
- exact: (is_raise ring).
- exact: (is_plus ring).
- exact: (is_minus ring).
- exact: (is_product ring).
- exact: (is_quotient ring).
Qed.

Lemma is_definedE t : is_defined m cofactors readings t = defined root_of z t.
Proof.
elim: t => //= [t -> e | s -> t -> | s -> t -> | s -> t -> | s -> t ->] //.
  by rewrite (vanishesE ring (is_evaluate t)).
by rewrite (vanishesE ring (is_evaluate t)).
Qed.

Lemma is_satisfiedE : is_satisfied m cofactors readings =1 satisfied root_of z.
Proof. by case=> s t /=; rewrite !is_definedE (equalE ring (is_evaluate s) (is_evaluate t)). Qed.

Lemma has_signalE σs : has_signal m cofactors σs readings = is_occupied σs z.
Proof. by apply: eq_has => σ; rewrite (vanishesE ring (right σ)). Qed.

Lemma has_one_sizeE σs : has_one_size m cofactors σs readings = equal_magnitudes σs z.
Proof.
rewrite /has_one_size (vanishesE ring (right _)); congr (_ && _).
by apply: eq_all => σ; rewrite (same_sizeE ring (right σ) (right _)).
Qed.

Lemma has_turnsE g σs : has_turns m cofactors n g σs readings = turns_as ω (Z.to_nat g) σs z.
Proof. by apply: eq_all => σ; rewrite !clipE mul_nat (equalE ring (right σ) (is_rotate _ (right _))). Qed.

Lemma is_phasor middle last a b : is_ (phasor_of m cofactors readings middle last a b)
  (power (z (Z.to_nat middle) / z 0%N) a * power (z (Z.to_nat last) / z (Z.to_nat middle)) b).
Proof.
have step F v e : is_ F v -> is_ (step_power m cofactors F e) (power v e).
  by move=> value; apply: (is_raise ring); case: ifP => // _; apply: (is_shortened ring).
by apply: (is_product ring); apply/step/(is_quotient ring); apply: right.
Qed.

Lemma does_readE sc g : does_read m cofactors n sc readings g = reads ω root_of sc z (Z.to_nat g).
Proof.
case: sc => [middle last a b | k | σs | σs require label]; rewrite /does_read /reads.
- by rewrite has_one_sizeE (is_rootE _ (is_phasor _ _ _ _)).
- rewrite (vanishesE ring (right _)); congr (_ && _); apply: eq_all => s.
  by rewrite clipE (equalE ring (right _) (is_rotate _ (right _))) !Nat2Z.id.
- by rewrite (vanishesE ring (right _)) has_turnsE.
by rewrite has_signalE (eq_all is_satisfiedE) is_definedE (is_rootE _ (is_evaluate _)).
Qed.

(** The search finds the label if there is one, and there is at most one. *)
Lemma label_ofP sc : has_three_shifts sc ->
  if label_of m cofactors n sc readings is Some g
  then exists2 f : 'I_N, g = Z.of_nat f & forall h : 'I_N, reads ω root_of sc z h = (h == f)
  else forall h : 'I_N, ~~ reads ω root_of sc z h.
Proof.
case: sc => // middle last a b _; rewrite /label_of /reads has_one_sizeE; case: equal_magnitudes => //.
move: (phasor_of _ _ _ _ _ _ _) (_ * _) (is_phasor middle last a b) => W w value; cbv zeta.
set make := (fun e => _); set test := (fun g => _); have := searchP ring make test value.
case: search => [g [/andP[/in_rangeP[f ->]]] | none h].
  rewrite (is_rootE _ value) Nat2Z.id => /eqP-> _; exists f => // h.
  by rewrite (eq_powers primitive_ω) eq_sym.
have step_gt0 : (0 < M %/ N)%N.
  by rewrite divn_gt0 ?(prim_order_gt0 primitive_ω) // dvdn_leq ?(prim_order_gt0 (primitive_of ring)).
apply/negP => /eqP at_h; have /none : w = zpow ζ (Z.of_nat (M %/ N * h)) by rewrite zpow_nat exprM.
rewrite /make -[in X in has _ X](order_of ring) mod_nat !div_nat modn_small ?mulKn //; last first.
  by rewrite -[X in (_ < X)%N](divnK holds_ω) ltn_pmul2l.
by rewrite /has /test in_range_ord (is_rootE _ value) Nat2Z.id at_h eqxx.
Qed.
End Readings.

(** * Signals, for a table that lists a spectrum *)

Definition lists (T : table) (Y : {ffun 'I_N -> C}) := forall chosen σ,
  is_ (wave_of m n T chosen σ) (\sum_(f : 'I_N | chosen (Z.of_nat f)) Y f * ω ^+ (f * Z.to_nat σ)).

Lemma lists_rows I (rows : seq I) (row : I -> Z * fraction) (v : I -> C) : (forall i, is_ (row i).2 (v i)) ->
  lists (map row rows) [ffun f : 'I_N => \sum_(i <- rows) if Z.eqb (row i).1 (Z.of_nat f) then v i else 0].
Proof.
move=> values chosen σ; under eq_bigr => f _ do rewrite ffunE mulr_suml.
rewrite exchange_big /=; elim: rows => [|i rows rest]; first by rewrite big_nil; apply: (is_whole ring Z0).
rewrite big_cons [wave_of _ _ _ _ _]/= -/(in_range n _); case: in_rangeP => [[g ->] | outside]; last first.
  rewrite big1 => [|f _]; first by rewrite add0r.
  case: Z.eqb_spec => [here | _]; last exact: mul0r.
  by case: outside; exists f.
rewrite big_mkcond (bigD1 g) //= big1 => [|f other]; last first.
  by rewrite eqb_nat val_eqE eq_sym (negPf other) mul0r if_same.
rewrite Z.eqb_refl addr0; case: ifP => _; last by rewrite add0r.
by apply: (is_plus ring) rest; rewrite clipE mul_nat mulrC; apply: is_rotate.
Qed.

Lemma lists_given given : lists (table_of m cofactors given) (spectrum_of N root_of given).
Proof.
pose v t := let: Tone _ a := t in value root_of (fun=> 0) a.
rewrite /table_of; set row := (fun t => _).
have /(lists_rows given) : forall t, is_ (row t).2 (v t).
  by case=> f a; apply: is_evaluate => σ; apply: (is_whole ring Z0).
congr lists; apply/ffunP => f; rewrite !ffunE; apply: eq_bigr => -[g a] _.
by rewrite /= clipE eqb_nat.
Qed.

Section Table.
Variables (T : table) (Y : {ffun 'I_N -> C}).
Hypothesis listed : lists T Y.

Lemma is_class_sum p r σ :
  is_ (class_sum m n T p r σ) (\sum_(f : 'I_N | (f %% p == r)%N) Y f * ω ^+ (f * Z.to_nat σ)).
Proof. by apply: is_same (listed _ _) _; apply: eq_bigl => f; rewrite mod_nat eqb_nat. Qed.

Lemma is_bin p r : (p %| N)%N -> (r < p)%N ->
  forall σ, is_ (bin_of m cofactors n T p r σ) (bin N ω (signal N ω Y) p r (Z.to_nat σ)).
Proof.
move=> divides small σ; rewrite (aliasing_holds primitive_ω) // (spectrum_of_signal primitive_ω) -!whole_nat.
by apply: (is_product ring) (is_class_sum _ _ _); apply: (is_quotient ring); apply: (is_whole ring).
Qed.

Lemma is_entry g : is_ (entry m n T g) (\sum_(f : 'I_N | Z.to_nat g == f) Y f).
Proof.
apply: is_same (listed _ _) _; apply: eq_big => [f | f _]; first by rewrite clipE eqb_nat.
by rewrite muln0 mulr1.
Qed.

Lemma is_entry_at g (f : 'I_N) : Z.to_nat g = f -> is_ (entry m n T g) (Y f).
Proof. by move=> here; apply: is_same (is_entry g) _; rewrite here (big_pred1 f) // => h; rewrite /= eq_sym. Qed.

Lemma has_toneE g : has_tone m cofactors n T g = [exists f in tones N Y, f == Z.to_nat g :> nat].
Proof.
rewrite /has_tone clipE ltb_nat; apply/andP/exists_inP => [[below] | [f present /eqP/esym here]].
  by rewrite (vanishesE ring (@is_entry_at g (Ordinal below) erefl)); exists (Ordinal below); rewrite ?inE.
by rewrite (vanishesE ring (is_entry_at here)) here; rewrite inE in present.
Qed.

Lemma unlisted_is_zero (f : 'I_N) : Z.of_nat f \notin unzip1 T -> Y f = 0.
Proof.
move=> absent; have : entry m n T (Z.of_nat f) = monomial m Z0 Z0.
  rewrite /entry clipE Nat2Z.id; elim: (T) absent => //= t rest shorter.
  by rewrite inE negb_or => /andP[/eqP/Z.eqb_neq-> /shorter]; rewrite if_same.
move=> empty; apply/eqP; rewrite -(vanishesE ring (is_entry_at (Nat2Z.id f))) empty.
by rewrite (vanishesE ring (is_whole ring Z0)).
Qed.

(** Every tone is listed, so there are no more tones than rows that name one. *)
Lemma few_tones_sound k : has_few_tones m cofactors n T k -> (#|tones N Y| <= Z.to_nat k)%N.
Proof.
rewrite /has_few_tones -size_filter; set rows := filter _ _ => few.
apply: (@leq_trans (size rows)); last by move: (size rows) few; lia.
rewrite cardE -(size_map (fun f : 'I_N => Z.of_nat f)); apply: uniq_leq_size => [|_ /mapP[f + ->]].
  by rewrite map_inj_uniq ?enum_uniq // => f h /Nat2Z.inj/val_inj.
rewrite mem_enum mem_filter has_toneE Nat2Z.id => tone; apply/andP; split; first by apply/exists_inP; exists f.
by move: tone; rewrite inE; apply: contraR => /unlisted_is_zero->.
Qed.
End Table.

Lemma same_spectrumE T U X Y : lists T X -> lists U Y -> same_spectrum m cofactors n T U = (X == Y).
Proof.
move=> lists_X lists_Y; apply/allP/eqP => [same | same g _]; last first.
  by rewrite (equalE ring (is_entry lists_X g) (is_entry lists_Y g)) same.
apply/ffunP => f; have [/same | ] := boolP (Z.of_nat f \in unzip1 (T ++ U)).
  by rewrite (equalE ring (is_entry_at lists_X (Nat2Z.id f)) (is_entry_at lists_Y (Nat2Z.id f))) => /eqP.
by rewrite /unzip1 map_cat mem_cat negb_or => /andP[/(unlisted_is_zero lists_X)-> /(unlisted_is_zero lists_Y)->].
Qed.

Lemma matching_samplesE T U X Y W : lists T X -> lists U Y -> matching_samples m cofactors n T U W =
  find (fun t => signal N ω X (t %% N) != signal N ω Y (t %% N)) (iota 0 W).
Proof.
move=> lists_X lists_Y; apply: eq_find => t; rewrite (equalE ring (lists_X _ _) (lists_Y _ _)) Nat2Z.id.
by rewrite !(signal_mod primitive_ω) (inj_eq (mulfI _)) // invr_eq0 (order_neq0 primitive_ω).
Qed.
End Refinement.
