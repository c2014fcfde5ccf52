(** What the operations on sums compute, and why the zero test decides. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Workbench Require Import RewriteOrder Fourier Conjugates Sums.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma firstP (T : eqType) (test : pred T) s :
  if first test s is Some t then (t \in s) && test t else ~~ has test s.
Proof.
elim: s => //= t s shorter; case passes: (test t); first by rewrite mem_head.
by case: first shorter => // u /andP[inside ->]; rewrite inE inside orbT.
Qed.

Section Evaluation.
Variable C : numClosedFieldType.

(** * The value of a sum at z *)

Definition whole (c : Z) : C := (int_of_Z c)%:~R.
Definition zpow (z : C) (e : Z) := z ^ int_of_Z e.
Definition ev z (P : roots) := \sum_(t <- P) whole t.2 * zpow z t.1.

Lemma wholeD a b : whole (Z.add a b) = whole a + whole b.
Proof. by rewrite /whole -rmorphD; congr intmul; lia. Qed.

Lemma wholeM a b : whole (Z.mul a b) = whole a * whole b.
Proof. by rewrite /whole -rmorphM; congr intmul; lia. Qed.

Lemma whole_eq0 a : (whole a == 0) = Z.eqb a Z0.
Proof. by rewrite intr_eq0; lia. Qed.

Lemma zpow_nat z k : zpow z (Z.of_nat k) = z ^+ k.
Proof. by rewrite /zpow (_ : int_of_Z _ = k) //; lia. Qed.

Lemma ev_cons z t P : ev z (t :: P) = whole t.2 * zpow z t.1 + ev z P.
Proof. exact: big_cons. Qed.

Lemma ev_put z t P : ev z (put t P) = ev z (t :: P).
Proof. by rewrite /put -whole_eq0; case: eqP => // zero; rewrite ev_cons zero mul0r add0r. Qed.

Lemma ev_tidy z P : ev z (tidy P) = ev z P.
Proof.
rewrite /tidy {2}/ev -(perm_big _ (permEl (perm_sort (fun t u : Z * Z => Z.leb t.1 u.1) P))) -/(ev _ _).
elim: sort => //= t Q shorter; rewrite ev_cons -shorter /join; case: foldr => [|u R]; first by rewrite ev_put ev_cons.
by case: Z.eqb_spec => [same|_]; rewrite ev_put !ev_cons //= wholeD same mulrDl addrA.
Qed.

(** * The ring operations, at any M-th root of unity *)

Variables (M : nat) (m : Z).
Hypotheses (order : Z.of_nat M = m) (M_gt0 : (0 < M)%N).
Definition reduced e := Z.to_nat (Z.modulo e m).
Lemma mod_range e : Z.le Z0 (Z.modulo e m) /\ Z.lt (Z.modulo e m) m.
Proof. by apply: Z.mod_pos_bound; lia. Qed.

Lemma reduced_lt e : (reduced e < M)%N.
Proof. by move: (mod_range e); rewrite /reduced; move: (Z.modulo _ _); lia. Qed.

Lemma reduced_eq a b : (reduced a == reduced b) = Z.eqb (Z.modulo a m) (Z.modulo b m).
Proof. by move: (mod_range a) (mod_range b); rewrite /reduced; move: (Z.modulo a _) (Z.modulo b _); lia. Qed.

Section Unity.
Variable z : C.
Hypothesis unity : z ^+ M = 1.
Lemma z_neq0 : z != 0.
Proof. by apply: contra_eq_neq unity => ->; rewrite expr0n gtn_eqF // eq_sym oner_neq0. Qed.

Lemma zpowD a b : zpow z (Z.add a b) = zpow z a * zpow z b.
Proof. by rewrite /zpow -expfzDr ?z_neq0 //; congr exprz; lia. Qed.

Lemma zpowN a : zpow z (Z.opp a) = (zpow z a)^-1.
Proof. by rewrite /zpow invr_expz; congr exprz; lia. Qed.

Lemma zpow_period a : zpow z (Z.mul m a) = 1.
Proof. by rewrite /zpow (_ : int_of_Z _ = M%:Z * int_of_Z a) -?exprz_exp -?exprnP ?unity ?exp1rz //; lia. Qed.

Lemma zpow_mod a : zpow z (Z.modulo a m) = zpow z a.
Proof. by rewrite {2}(Z_div_mod_eq_full a m) zpowD zpow_period mul1r. Qed.

Lemma zpow_reduced a : zpow z a = z ^+ reduced a.
Proof. by rewrite -zpow_nat Z2Nat.id ?zpow_mod //; case: (mod_range a). Qed.

Lemma zpow_wrap a : zpow z (wrap m a) = zpow z a.
Proof. by rewrite /wrap; case: ifP => // _; rewrite /Z.sub zpowD zpowN -order zpow_nat unity divr1. Qed.

Lemma ev_shift e c P : ev z (shift m e c P) = whole c * zpow z e * ev z P.
Proof.
rewrite /ev big_map mulr_sumr; apply: eq_bigr => t _ /=.
by rewrite zpow_wrap zpowD zpow_mod wholeM mulrACA.
Qed.

Lemma ev_flatten (T : Type) (F : T -> roots) s : ev z (flatten (map F s)) = \sum_(t <- s) ev z (F t).
Proof. by rewrite /ev big_flatten big_map. Qed.

Lemma ev_times P Q : ev z (times m P Q) = ev z P * ev z Q.
Proof. by rewrite ev_tidy ev_flatten mulr_suml; apply: eq_bigr => t _; rewrite ev_shift. Qed.

Lemma ev_less e P Q : ev z (less m e P Q) = ev z P - zpow z e * ev z Q.
Proof. by rewrite ev_tidy {1}/ev big_cat -!/(ev _ _) ev_shift -mulrA mulN1r. Qed.

Lemma ev_project cofactors P : ev z (project m cofactors P) = \prod_(d <- cofactors) (1 - zpow z d) * ev z P.
Proof.
elim: cofactors => [|d cofactors shorter] /=; first by rewrite big_nil mul1r.
by rewrite ev_less big_cons -mulrA -shorter mulrBl mul1r.
Qed.

Lemma ev_poly P : ev z P = (map_poly ratr (\sum_(t <- P) ((int_of_Z t.2)%:~R *: 'X^(reduced t.1)))).[z].
Proof.
rewrite rmorph_sum horner_sum; apply: eq_bigr => t _ /=.
by rewrite map_polyZ /= map_polyXn hornerZ hornerXn ratr_int zpow_reduced.
Qed.
End Unity.

(** * Coefficients mod X^M − 1 *)

Lemma coefficientE P e : whole (coefficient_at m P e) = \sum_(t <- P | reduced t.1 == reduced e) whole t.2.
Proof.
rewrite /coefficient_at; elim: P => [|t P shorter] /=; first by rewrite big_nil.
by rewrite big_cons reduced_eq; case: ifP; rewrite ?wholeD shorter.
Qed.

Lemma coefficient_has P e : whole (coefficient_at m P e) != 0 -> has (fun t => reduced t.1 == reduced e) P.
Proof. by apply: contraR => none; rewrite coefficientE big_hasC. Qed.

Lemma lead_none z P : z ^+ M = 1 -> lead m P = None -> ev z P = 0.
Proof.
move=> unity none; have := firstP (fun t => ~~ Z.eqb (coefficient_at m P t.1) Z0) P.
rewrite -/(lead m P) none => /hasPn zero.
rewrite /ev (partition_big (fun t => Ordinal (reduced_lt t.1)) predT) //= big1 // => i _.
have [/hasP[u u_in_P /eqP<-] | absent] := boolP (has (fun t => Ordinal (reduced_lt t.1) == i) P); last exact: big_hasC.
rewrite (eq_bigr (fun t => whole t.2 * z ^+ reduced u.1)) => [|t /eqP[<-]]; last by rewrite zpow_reduced.
by move: (zero u u_in_P); rewrite negbK -whole_eq0 coefficientE -mulr_suml => /eqP->; rewrite mul0r.
Qed.

Lemma lead_some P u : lead m P = Some u -> whole (coefficient_at m P u.1) != 0.
Proof.
move=> some; have := firstP (fun t => ~~ Z.eqb (coefficient_at m P t.1) Z0) P.
by rewrite -/(lead m P) some whole_eq0 => /andP[].
Qed.

(** * The zero test, at a primitive root *)

Variables (ζ : C) (factorisation : seq nat).
Hypotheses (primitive : M.-primitive_root ζ) (primes : all prime factorisation) (factors : M = (\prod_(p <- factorisation) p)%N).
Local Notation cofactors := [seq Z.of_nat (M %/ p) | p <- undup factorisation].
Let unity := prim_expr_order primitive.
Lemma unityX j : (ζ ^+ j) ^+ M = 1.
Proof. by rewrite exprAC unity expr1n. Qed.

Lemma ev_bar P : ev ζ (bar m P) = (ev ζ P)^*.
Proof.
rewrite /ev big_map rmorph_sum; apply: eq_bigr => t _ /=.
rewrite rmorphM rmorph_int zpow_mod // zpowN invC_norm zpow_reduced //.
by rewrite (norm_power primitive) expr1n invr1 mul1r.
Qed.

(** The values at all the M-th roots give the coefficients back. *)
Lemma coefficient_by_dft P e : \sum_(j < M) ev (ζ ^+ j) P / zpow (ζ ^+ j) e = whole (coefficient_at m P e) * M%:R.
Proof.
under eq_bigr => j _ do rewrite mulr_suml.
rewrite exchange_big coefficientE mulr_suml [RHS]big_mkcond; apply: eq_bigr => t _ /=.
under eq_bigr => j _ do rewrite -mulrA !(zpow_reduced (unityX j)) -!exprM !(mulnC j).
by rewrite -mulr_sumr (orthogonality primitive) !modn_small ?reduced_lt //; case: ifP; rewrite ?mulr0.
Qed.

Lemma listed p : prime p -> (p %| M)%N = (p \in factorisation).
Proof.
move=> p_prime; rewrite factors Euclid_dvd_prod // big_has -has_pred1; apply: eq_in_has => q /(allP primes) q_prime.
by rewrite /= dvdn_prime2 // eq_sym.
Qed.

Lemma projector_neq0 : \prod_(d <- cofactors) (1 - zpow ζ d) != 0.
Proof.
rewrite big_map prodf_seq_neq0; apply/allP => p; rewrite mem_undup => inside /=.
have p_prime := allP primes p inside; rewrite -listed // in inside.
rewrite zpow_nat subr_eq0 eq_sym -(prim_order_dvd primitive) gtnNdvd ?ltn_Pdiv ?prime_gt1 //.
by rewrite divn_gt0 ?prime_gt0 // dvdn_leq.
Qed.

(** What vanishes at ζ vanishes, once projected, at every M-th root of unity: at a primitive one
    as a conjugate, and at any other by a factor of the projection. *)
Lemma everywhere P j : ev ζ P = 0 -> \prod_(d <- cofactors) (1 - zpow (ζ ^+ j) d) * ev (ζ ^+ j) P = 0.
Proof.
move=> zero; apply/eqP; rewrite mulf_eq0; apply/orP; have [co | common] := boolP (coprime j M).
  right; rewrite (ev_poly (unityX j)); apply: (conjugate_root primitive); first by rewrite prim_root_exp_coprime.
  by rewrite rootE -ev_poly // zero.
have /pdivP[p p_prime] : (1 < gcdn j M)%N by rewrite ltn_neqAle eq_sym common gcdn_gt0 M_gt0 orbT.
rewrite dvdn_gcd => /andP[in_j in_M]; left; rewrite big_map prodf_seq_eq0; apply/hasP; exists p.
  by rewrite mem_undup -listed.
by rewrite /= zpow_nat -exprM subr_eq0 eq_sym -(prim_order_dvd primitive) -{1}(divnK in_M) mulnC dvdn_mul.
Qed.

(** The test is an equivalence, so it also proves a sum nonzero. *)
Theorem is_zeroE P : is_zero m cofactors P = (ev ζ P == 0).
Proof.
rewrite /is_zero; case found: lead => [u|] /=; apply/esym.
  apply: contraNF (lead_some found) => /eqP zero; apply/eqP/(mulIf (order_neq0 primitive)).
  by rewrite -coefficient_by_dft mul0r big1 // => j _; rewrite (ev_project (unityX j)) everywhere ?mul0r.
by move/eqP: (lead_none unity found); rewrite ev_project // mulf_eq0 (negPf projector_neq0).
Qed.

(** The search for a root index misses none. *)
Theorem ratiosP A B g : ev ζ B != 0 -> ev ζ A = zpow ζ g * ev ζ B -> Z.modulo g m \in ratios m cofactors A B.
Proof.
rewrite -is_zeroE /is_zero /ratios; case found: lead => [u|] // _ turned.
have zero : ev ζ (less m g A B) = 0 by rewrite ev_less // turned subrr.
have same : whole (coefficient_at m (project m cofactors A) (Z.add g u.1)) = whole (coefficient_at m (project m cofactors B) u.1).
  apply: (mulIf (order_neq0 primitive)); rewrite -!coefficient_by_dft; apply: eq_bigr => j _.
  move/eqP: (everywhere j zero); rewrite (ev_less (unityX j)) mulrBr subr_eq0 mulrCA -!(ev_project (unityX j)).
  move/eqP->; rewrite (zpowD (unityX j)) -mulf_div divff ?mul1r //.
  by rewrite expfz_neq0 // (power_neq0 primitive).
move: (lead_some found); rewrite -same => /coefficient_has/hasP[t inside]; rewrite reduced_eq => /Z.eqb_spec at_t.
by apply/mapP; exists t; rewrite // -Zminus_mod_idemp_l at_t Zminus_mod_idemp_l Z.add_simpl_r.
Qed.
End Evaluation.
