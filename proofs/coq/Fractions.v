(** Each operation on fractions computes what its name says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ring zify ssrZ.
From Workbench Require Import RewriteOrder Statements Fourier Sums ZeroTest.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma count_missing have want d : count_mem d (missing have want) = (count_mem d want - count_mem d have)%N.
Proof. by elim: have => [|e have shorter] /=; rewrite ?subn0 // count_mem_rem shorter addnC subnDA. Qed.

(** Both sides are the least common multiple of two lists of factors. *)
Lemma common_multiple a b : perm_eq (a ++ missing a b) (b ++ missing b a).
Proof. by apply/allP => d _; rewrite /= !count_cat !count_missing -!maxnE maxnC. Qed.

Lemma missing_subset have want : {subset missing have want <= want}.
Proof. by move=> d; elim: have => //= e have shorter /mem_rem. Qed.

Lemma first_ofE T (test : T -> bool) s more : first_of test s more = first test (s ++ more tt).
Proof. by rewrite /first_of; elim: s => //= t s; case: (test t). Qed.

(** What a run needs to know of ζ: its order, and that the order's primes are the ones used. *)
Record setting (C : numClosedFieldType) (ζ : C) (M : nat) (m : Z) (cofactors : seq Z) : Prop := Setting {
  primitive_of : M.-primitive_root ζ;
  order_of : Z.of_nat M = m;
  factored : exists2 primes, all prime primes /\ M = (\prod_(p <- primes) p)%N &
    cofactors = [seq Z.of_nat (M %/ p) | p <- undup primes] }.

Section Fractions.
Variables (C : numClosedFieldType) (ζ : C) (M : nat) (m : Z) (cofactors : seq Z).
Hypothesis ring : setting ζ M m cofactors.
Let primitive := primitive_of ring.
Let order := order_of ring.
Let M_gt0 := prim_order_gt0 primitive.
Let unity := prim_expr_order primitive.
Local Notation ev := (ev ζ).

Definition below (factors : seq roots) := \prod_(d <- factors) ev d.

(** The fraction F has the value v. *)
Definition is_ (F : fraction) (v : C) := below F.2 != 0 /\ ev F.1 = v * below F.2.

Lemma zero_test P : is_zero m cofactors P = (ev P == 0).
Proof. by have [ps [primes factors] ->] := factored ring; apply: (is_zeroE order M_gt0 primitive). Qed.

Lemma ev_times_all P factors : ev (times_all m P factors) = ev P * below factors.
Proof.
rewrite /below; elim: factors => [|d factors shorter] /=; first by rewrite big_nil mulr1.
by rewrite big_cons (ev_times order M_gt0 unity) shorter mulrCA.
Qed.

Lemma below_cat a b : below (a ++ b) = below a * below b.
Proof. exact: big_cat. Qed.

Lemma below_missing a b : below b != 0 -> below (missing a b) != 0.
Proof. by rewrite !prodf_seq_neq0 => /allP nonzero; apply/allP => d /missing_subset/nonzero. Qed.

Lemma below_common a b : below a * below (missing a b) = below b * below (missing b a).
Proof. by rewrite -!below_cat; apply/perm_big/common_multiple. Qed.

Lemma is_same F v w : is_ F v -> v = w -> is_ F w.
Proof. by move=> value <-. Qed.

Lemma is_monomial e c : is_ (monomial m e c) (whole C c * zpow ζ e).
Proof. by rewrite /is_ /below big_nil oner_neq0 /ZeroTest.ev big_seq1 /= (zpow_mod order M_gt0 unity) mulr1. Qed.

Lemma is_whole c : is_ (monomial m Z0 c) (whole C c).
Proof. by apply: is_same (is_monomial Z0 c) _; apply: mulr1. Qed.

Lemma vanishesE F v : is_ F v -> vanishes m cofactors F = (v == 0).
Proof. by case=> nonzero value; rewrite /vanishes zero_test value mulf_eq0 (negPf nonzero) orbF. Qed.

Lemma is_plus F G v w : is_ F v -> is_ G w -> is_ (plus m F G) (v + w).
Proof.
case=> F_neq0 at_F [G_neq0 at_G]; split; rewrite /= below_cat; first by rewrite mulf_neq0 ?below_missing.
by rewrite ev_tidy {1}/ZeroTest.ev big_cat -!/(ev _) !ev_times_all at_F at_G -!mulrA mulrDl below_common.
Qed.

Lemma is_turn e c F v : is_ F v -> is_ (turn m e c F) (whole C c * zpow ζ e * v).
Proof. by case=> nonzero value; split; rewrite //= (ev_shift order M_gt0 unity) value mulrA. Qed.

Lemma is_negative F v : is_ F v -> is_ (turn m Z0 (Zneg 1) F) (- v).
Proof. by move/(is_turn Z0 (Zneg 1))/is_same; apply; rewrite mulr1 mulN1r. Qed.

Lemma is_minus F G v w : is_ F v -> is_ G w -> is_ (minus m F G) (v - w).
Proof. by move=> at_F /is_negative; apply: is_plus. Qed.

Lemma is_product F G v w : is_ F v -> is_ G w -> is_ (product m F G) (v * w).
Proof.
case=> F_neq0 at_F [G_neq0 at_G]; split; rewrite /= below_cat ?mulf_neq0 //.
by rewrite (ev_times order M_gt0 unity) at_F at_G mulrACA.
Qed.

Lemma is_conjugate F v : is_ F v -> is_ (conjugate m F) v^*.
Proof.
have barred : below (map (bar m) F.2) = (below F.2)^*.
  by rewrite /below big_map rmorph_prod; apply: eq_bigr => d _; rewrite (ev_bar order M_gt0 primitive).
by case=> nonzero value; split; rewrite /= barred ?conjC_eq0 // (ev_bar order M_gt0 primitive) value rmorphM.
Qed.

Lemma is_quotient F G v w : is_ F v -> is_ G w -> is_ (quotient m cofactors F G) (v / w).
Proof.
move=> [F_neq0 at_F] value; rewrite /quotient (vanishesE value); case: value => G_neq0 at_G.
have [-> | w_neq0] := eqVneq w 0; first by rewrite invr0 mulr0; apply: (is_whole Z0).
split; rewrite /= /below big_cons -/(below _) at_G; first by rewrite !mulf_neq0 ?below_missing.
by rewrite ev_times_all at_F -mulrA below_common -(mulrA w) (mulrA (v / w)) divfK.
Qed.

Lemma is_raise F v e : is_ F v -> is_ (raise m cofactors F e) (Claims.power v e).
Proof.
move=> value; have positive n : is_ (positive_power m F n) (v ^+ Pos.to_nat n).
  elim: n => [n half | n half |] //=.
    by apply: is_same (is_product value (is_product half half)) _; rewrite -exprD -exprS; congr (_ ^+ _); lia.
  by apply: is_same (is_product half half) _; rewrite -exprD; congr (_ ^+ _); lia.
case: e => [|n|n] /=; [exact: (is_whole (Zpos 1)) | exact: positive |].
exact: is_same (is_quotient (is_whole (Zpos 1)) (positive n)) (mul1r _).
Qed.

Lemma equalE F G v w : is_ F v -> is_ G w -> equal m cofactors F G = (v == w).
Proof. by move=> at_F at_G; rewrite /equal (vanishesE (is_minus at_F at_G)) subr_eq0. Qed.

Lemma same_sizeE F G v w : is_ F v -> is_ G w -> same_size m cofactors F G = (`|v| == `|w|).
Proof.
move=> at_F at_G; rewrite /same_size.
rewrite (equalE (is_product at_F (is_conjugate at_F)) (is_product at_G (is_conjugate at_G))).
by rewrite -!normCK -subr_eq0 subr_sqr mulf_eq0 subr_eq0 paddr_eq0 // orb_idr // => /andP[/eqP-> /eqP->].
Qed.

(** What a search finds was made from some exponent, and passes. If it finds nothing, then nothing
    passes that is made from an exponent of F. *)
Lemma searchP (T : eqType) (make : Z -> seq T) (test : pred T) F v : is_ F v ->
  if search m cofactors make test F is Some t then test t /\ exists e, t \in make e
  else forall e, v = zpow ζ e -> ~~ has test (make (Z.modulo e m)).
Proof.
case=> nonzero value; rewrite /search first_ofE -flatten_cat -map_cat.
set tried := flatten _; have := firstP test tried; case: first => [t | /hasPn none e at_e].
  by case/andP=> /flatten_mapP[e _ made] passes; split=> //; exists e.
apply/hasPn => t made; apply/none/flatten_mapP; exists (Z.modulo e m) => //; rewrite mem_cat; apply/orP; right.
have [ps [primes factors] ->] := factored ring.
have one : ev [:: (Z0, Zpos 1)] = 1 by rewrite /ZeroTest.ev big_seq1 mulr1.
by apply: (ratiosP order M_gt0 primitive primes factors); rewrite ev_times_all one mul1r // value at_e.
Qed.

Lemma is_shortened F v : is_ F v -> is_ (shortened m cofactors F) v.
Proof.
move=> value; rewrite /shortened; set make := (fun e => _).
have := searchP make (equal m cofactors F) value; case: search => //= G [same [e made]].
have [w at_G] : exists w, is_ G w by move: made; rewrite !inE => /orP[] /eqP->; eexists; apply: is_monomial.
by move: same; rewrite (equalE value at_G) => /eqP->.
Qed.
End Fractions.
