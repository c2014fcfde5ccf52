(** The paper's lemmas on counting, on separation and on rank. *)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From Workbench Require Import RewriteOrder Statements Fourier Screen.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Counting by the Chinese remainder theorem *)

Lemma card_count n (P : pred nat) : #|[set f : 'I_n | P f]| = count P (iota 0 n).
Proof. by rewrite -sum1dep_card -sum1_count -(big_mkord P (fun=> 1)) /index_iota subn0. Qed.

Lemma count_periods (P : pred nat) a j :
  count (fun f => P (f %% a)) (iota 0 (j * a)) = j * count P (iota 0 a).
Proof.
elim: j => // j shorter; rewrite mulSnr iotaD count_cat shorter mulSnr.
congr (_ + _); rewrite addnC iotaDl count_map; apply: eq_in_count => f.
by rewrite mem_iota /= => small; rewrite modnMDl modn_small.
Qed.

Lemma count_pairs (P Q : pred nat) a b : 0 < a -> 0 < b -> coprime a b ->
  count (fun f => P (f %% a) && Q (f %% b)) (iota 0 (a * b)) = count P (iota 0 a) * count Q (iota 0 b).
Proof.
move=> a_gt0 b_gt0 co; rewrite -!card_count -cardsX.
pose residues (f : 'I_(a * b)) := (Ordinal (ltn_pmod f a_gt0), Ordinal (ltn_pmod f b_gt0)).
have one_to_one : injective residues.
  move=> f g [at_a at_b]; apply/val_inj/eqP; move: (chinese_remainder co f g).
  by rewrite at_a at_b !eqxx !modn_small.
have onto : bijective residues by apply: inj_card_bij; rewrite // card_prod !card_ord.
by rewrite -[RHS](on_card_preimset (onW_bij _ onto)); apply: eq_card => f; rewrite !inE.
Qed.

Lemma primes_product_gt0 stages : all prime stages -> 0 < \prod_(p <- stages) p.
Proof. by move/allP=> primes; rewrite big_seq prodn_cond_gt0 // => p /primes/prime_gt0. Qed.

Lemma all_residues_mod (A : nat -> pred nat) stages f :
  all (fun p => A p (f %% (\prod_(q <- stages) q) %% p)) stages = all (fun p => A p (f %% p)) stages.
Proof. by apply: eq_in_all => p listed; rewrite modn_dvdm // (big_rem p) //= dvdn_mulr. Qed.

Lemma count_tuples (A : nat -> pred nat) stages : uniq stages -> all prime stages ->
  count (fun f => all (fun p => A p (f %% p)) stages) (iota 0 (\prod_(p <- stages) p)) =
  \prod_(p <- stages) count (A p) (iota 0 p).
Proof.
elim: stages => [|p rest shorter]; first by rewrite !big_nil.
case/andP=> new distinct /andP[p_prime primes]; rewrite !big_cons -shorter //.
rewrite -count_pairs ?primes_product_gt0 ?prime_gt0 //.
  by apply: eq_count => f /=; rewrite all_residues_mod.
rewrite prime_coprime // Euclid_dvd_prod // big_has; apply/hasPn => q listed.
by rewrite dvdn_prime2 ?(allP primes q) //; apply: contraNneq new => ->.
Qed.

Lemma card_tuples (A : nat -> pred nat) N stages :
  uniq stages -> all prime stages -> \prod_(p <- stages) p %| N ->
  #|[set f : 'I_N | all (fun p => A p (f %% p)) stages]| =
  N %/ (\prod_(p <- stages) p) * \prod_(p <- stages) count (A p) (iota 0 p).
Proof.
move=> distinct primes divides; rewrite -count_tuples // -count_periods divnK //.
rewrite (card_count N (fun f => all (fun p => A p (f %% p)) stages)).
by apply: eq_count => f; rewrite all_residues_mod.
Qed.

Lemma product_divides d stages : pairwise coprime stages -> all (dvdn^~ d) stages ->
  \prod_(p <- stages) p %| d.
Proof.
elim: stages => [|p rest shorter] /=; first by rewrite big_nil dvd1n.
case/andP=> /allP new co /andP[first others]; rewrite big_cons Gauss_dvd ?first ?shorter //.
rewrite big_seq; apply: (big_ind (coprime p)) => [|a b|q /new //]; first exact: coprimen1.
by rewrite coprimeMr => ->.
Qed.

(** * Separation *)

(** N divides (f − g)·Δ1 and (f − g)·Δ2, and so their gcd, which is f − g. *)
Lemma coprime_shifts_separate_holds N : CoprimeShiftsSeparate N.
Proof.
move=> Δ1 Δ2 f g /eqP co; split=> [|-> //].
wlog ordered : f g / (g <= f) => [symmetric [first second]|].
  by case/orP: (leq_total g f) => /symmetric => [-> | <-].
case=> /eqP + /eqP; rewrite !eqn_mod_dvd ?leq_mul2r ?ordered ?orbT // -!mulnBl => first second.
have : (N %| (f - g) * gcdn Δ1 Δ2) by rewrite muln_gcdr dvdn_gcd first.
by rewrite co muln1 -eqn_mod_dvd // !modn_small // => /eqP/val_inj.
Qed.

Lemma no_pair_collides_everywhere_holds N : NoPairCollidesEverywhere N.
Proof.
move=> f g stages ordered; have collides p := eqn_mod_dvd p (ltnW ordered); split=> // co large.
apply/negP; rewrite (eq_all collides) => /(product_divides co)/dvdn_leq.
by move: (ltn_ord f) large; move: (\prod_(p <- stages) p) => product; lia.
Qed.

(** * Bins *)

Local Open Scope ring_scope.

Section Appendix.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation bin := (bin N ω).
Local Notation tones_in := (tones_in N ω).

Lemma tuple_count_holds : TupleCount N ω.
Proof. by move=> x stages; apply: (card_tuples (fun p r => prescreen (bin x p r))). Qed.

(** An occupied bin is the class of some tone. *)
Lemma decimation_keeps_sparsity_holds : DecimationKeepsSparsity N ω.
Proof.
move=> x k p σ divides; apply: leq_trans.
pose class (f : 'I_N) := Ordinal (class_small primitive f divides).
apply: leq_trans (leq_imset_card class _); apply/subset_leq_card/subsetP => r; rewrite inE.
case/(occupied primitive divides (ltn_ord r))/set0Pn=> f; rewrite inE => /andP[present /eqP at_r].
by apply/imsetP; exists f => //; apply: val_inj.
Qed.

(** Two opposite tones cancel at the shift 0, and by Theorem B.1 not at both of the others. *)
Lemma collisions_pass_on_a_quadric_holds : CollisionsPassOnAQuadric N ω.
Proof.
move=> p r support divides /card_gt1P[f [g [has_f has_g different]]] class.
have small : (r < p)%N by rewrite -(class f) // (class_small primitive).
have [σ listed apart] : exists2 σ, σ \in [:: 31; 63]%N & ω ^+ (f * σ) != ω ^+ (g * σ).
  apply/hasP; apply: contraR different; rewrite /= orbF negb_or !negbK => /andP[at31 at63].
  apply/eqP/(coprime_shifts_separate_holds (Δ1 := 31%N) (Δ2 := 63%N)) => //.
  by split; apply/eqP; rewrite -(eq_prim_root_expr primitive).
exists σ; split=> [Y|].
  rewrite /emit; case: ifP => // /and3P[/eqP first /eqP second _] _.
  by move: listed; rewrite !inE => /orP[] /eqP->; rewrite first ?second.
pose Y : {ffun 'I_N -> C} := [ffun h => (h == f)%:R - (h == g)%:R].
have reading s : bin (signal N ω Y) p r s = p%:R / N%:R * (ω ^+ (f * s) - ω ^+ (g * s)).
  rewrite (aliasing_holds primitive) // (spectrum_of_signal primitive); congr (_ * _).
  have only a : a \in support -> \sum_(h : 'I_N | (h %% p == r)%N) (h == a)%:R * ω ^+ (h * s) = ω ^+ (a * s).
    move=> /class/eqP inside; rewrite (bigD1 a) //= eqxx mul1r big1 ?addr0 // => h /andP[_ /negPf->].
    by rewrite mul0r.
  by rewrite -!only // -sumrB; apply: eq_bigr => h _; rewrite ffunE mulrBl.
exists Y.
  apply/subsetP => h; rewrite inE ffunE; case: (h =P f) => [-> //|_]; case: (h =P g) => [-> //|_].
  by rewrite subrr eqxx.
rewrite !reading !muln0 subrr mulr0 normr0 expr0n /= => /eqP.
by rewrite sqrf_eq0 normr_eq0 mulf_eq0 subr_eq0 (negPf apart) (negPf (scale_neq0 primitive divides)).
Qed.

(** The readings are c·α^σ. *)
Lemma lone_tone_diagonal_term_holds : LoneToneDiagonalTerm N ω.
Proof.
move=> x p f g divides /(lone_tone_turns_holds primitive divides)[turns _ _]; cbv zeta.
rewrite !turns !exprM expr0 (exprS _ 62) (exprD _ 31 31) !expr2.
by move: (_ * spectrum x f) (ω ^+ f ^+ 31) (ω ^+ f) (ω ^+ g) => c u α w; ring.
Qed.

(** By the window lemma, m tones have independent rows at m or more consecutive powers. *)
Lemma vandermonde_free (root : C) (A : {set 'I_N}) W : N.-primitive_root root -> (#|A| <= W)%N ->
  row_free (\matrix_(t < #|A|, j < W) root ^+ (enum_val t * j)).
Proof.
move=> prim enough; rewrite -kermx_eq0; apply/rowV0P => v /sub_kermxP/rowP kernel.
pose Y (f : 'I_N) := \sum_(t | enum_val t == f) v 0 t.
suff silent : forall f, Y f = 0.
  apply/rowP => t; rewrite mxE -(silent (enum_val t)) /Y (big_pred1 t) // => u.
  exact: (inj_eq enum_val_inj).
apply: (window prim (W := W) (n0 := 0%N)) => [|j inside].
  apply/(leq_trans _ enough)/subset_leq_card/subsetP => f; rewrite inE; apply: contraR => absent.
  by rewrite /Y big1 // => t /eqP here; rewrite -here enum_valP in absent.
move: (kernel (Ordinal inside)); rewrite !mxE => <-.
rewrite (partition_big (fun t : 'I_#|A| => enum_val t) predT) //=; apply: eq_bigr => f _.
by rewrite mulr_suml; apply: eq_bigr => t /eqP<-; rewrite mxE.
Qed.

(** The Hankel matrix is V_P^T · diag(X) · V_Q, and each factor has the full rank m. *)
Lemma hankel_rank_counts_tones_holds : HankelRankCountsTones N ω.
Proof.
move=> x p r Δ P Q divides small co; rewrite leq_min => /andP[tall wide].
have prim : N.-primitive_root (ω ^+ Δ) by rewrite prim_root_exp_coprime.
set A := tones_in x p r in tall wide *.
pose V W := \matrix_(t < #|A|, j < W) (ω ^+ Δ) ^+ (enum_val t * j).
pose D := diag_mx (\row_(t < #|A|) (p%:R / N%:R * spectrum x (enum_val t))).
have -> : \matrix_(i < P, j < Q) bin x p r (Δ * (i + j)) = (V P)^T *m D *m V Q.
  apply/matrixP => i j; rewrite mul_mx_diag !mxE (bin_of_tones primitive) // -/A.
  rewrite mulr_sumr big_enum_val; apply: eq_bigr => t _; rewrite !mxE mulnCA exprM mulnDr exprD.
  by move: (spectrum _ _) (_ ^+ (_ * i)) (_ ^+ (_ * j)) (p%:R / _) => a b c d; ring.
rewrite !mxrankMfree ?mxrank_tr; try exact: vandermonde_free; first exact/eqP/vandermonde_free.
rewrite row_free_unit unitmxE det_diag unitfE; apply/prodf_neq0 => t _.
rewrite mxE mulf_neq0 ?(scale_neq0 primitive) //.
by move: (enum_valP t); rewrite !inE => /andP[].
Qed.
End Appendix.
