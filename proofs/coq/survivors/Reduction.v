(** From arithmetic mod q to the complex numbers: a number whose residue is not zero is not zero.

    Take a primitive p-th root of unity for each stage p, and let ζ be their product, which has the order N. Let η be
    the product of the listed roots mod q. For a polynomial P over the integers, P(ζ) is said to have the residue
    P(η). Sums and products are plainly kept.

    If P(ζ) = 0, then P vanishes at every primitive N-th root of unity, since those are conjugate. A fixed polynomial
    vanishes at all the other N-th roots. Its product with P is then a multiple of X^N − 1, and so vanishes at η.
    Its own value at η is the projector of Residues.v, which the test for a nonzero residue multiplies by. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Workbench Require Import RewriteOrder Conjugates Residues Remainders Turns.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * What it means for an arithmetic to be right *)

(** The operations o and o' keep a relation between their values. *)
Record keeps X Y (o : operations X) (o' : operations Y) (R : X -> Y -> Prop) : Prop := Keeps {
  keeps_plus : forall a m b n, R a m -> R b n -> R (plus o a b) (plus o' m n);
  keeps_minus : forall a m b n, R a m -> R b n -> R (minus o a b) (minus o' m n);
  keeps_times : forall a m b n, R a m -> R b n -> R (times o a b) (times o' m n) }.

(** The operations of a field. *)
Definition exactly (C : fieldType) := Operations (fun a b : C => a + b) (fun a b => a - b) (fun a b => a * b).

(** Read [R c m] as "the number c has the residue m". The arithmetic A follows the numbers if it keeps R,
    and if its test for a nonzero number is never wrong. *)
Record follows (C : numClosedFieldType) T (A : arithmetic T) (R : C -> T -> Prop) : Prop := Follows {
  follows_zero : R 0 (zero A);
  follows_one : R 1 (one A);
  follows_plus : forall a m b n, R a m -> R b n -> R (a + b) (plus A m n);
  follows_minus : forall a m b n, R a m -> R b n -> R (a - b) (minus A m n);
  follows_times : forall a m b n, R a m -> R b n -> R (a * b) (times A m n);
  follows_nonzero : forall a m, R a m -> is_nonzero A m -> a != 0 }.

(** It is faithful if its roots can stand for any primitive roots of the stages' orders. *)
Definition faithful T (A : arithmetic T) (stages : seq nat) := forall (C : numClosedFieldType) (d : nat -> C),
  {in stages, forall p, p.-primitive_root (d p)} ->
  exists2 R : C -> T -> Prop, follows A R & {in stages, forall p, R (d p) (root_at A p)}.

(** A relation that holds of 1, and is kept by products, is kept by powers. *)
Lemma raised_related (F : comUnitRingType) T (A : arithmetic T) (R : F -> T -> Prop) c m n :
  R 1 (one A) -> (forall a i b j, R a i -> R b j -> R (a * b) (times A i j)) -> R c m -> R (c ^+ n) (raised A m n).
Proof.
move=> at_1 product residue; have squares e : R (c ^+ Pos.to_nat e) (squarings A m e).
  have twice k : (2 * k)%coq_nat = (k + k)%N by lia.
  by elim: e => [e half | e half | //]; rewrite ?Pos2Nat.inj_xI ?Pos2Nat.inj_xO twice ?exprS exprD /=; auto.
by case: n => [//|n]; have := squares (Pos.of_nat n.+1); rewrite Nat2Pos.id.
Qed.

Section Powers.
Variables (C : numClosedFieldType) (T : Type) (A : arithmetic T) (R : C -> T -> Prop).
Hypothesis right : follows A R.

(** Such an arithmetic follows powers. *)
Lemma follows_power c m n : R c m -> R (c ^+ n) (raised A m n).
Proof. exact: raised_related (follows_one right) (follows_times right). Qed.

(** So it follows the conjugates of its roots. *)
Lemma follows_conjugate p d : p.-primitive_root d -> R d (root_at A p) -> R d^* (conjugate_at A p).
Proof. by move/root_conjugate->; apply: follows_power. Qed.
End Powers.

(** * Polynomials over the integers *)

Section Values.
Variables (F : comUnitRingType) (z : F).

(** The value of P at z, which keeps constants, sums and products. *)
Definition value_at (P : {poly int}) := (map_poly intr P).[z].

Lemma value_at0 : value_at 0 = 0.
Proof. by rewrite /value_at rmorph0 horner0. Qed.

Lemma value_atX n : value_at 'X^n = z ^+ n.
Proof. by rewrite /value_at map_polyXn hornerXn. Qed.

Lemma value_at1 : value_at 1 = 1.
Proof. exact: (value_atX 0). Qed.

Lemma value_atD P Q : value_at (P + Q) = value_at P + value_at Q.
Proof. by rewrite /value_at rmorphD hornerD. Qed.

Lemma value_atB P Q : value_at (P - Q) = value_at P - value_at Q.
Proof. by rewrite /value_at rmorphB hornerD hornerN. Qed.

Lemma value_atM P Q : value_at (P * Q) = value_at P * value_at Q.
Proof. by rewrite /value_at rmorphM hornerM. Qed.

(** At an N-th root of unity, P has the value of its remainder mod X^N − 1. *)
Lemma value_of_remainder N P : (0 < N)%N -> z ^+ N = 1 -> value_at (P %% ('X^N - 1)) = value_at P.
Proof.
move=> positive unity; have monic : ('X^N - 1 : {poly int}) \is monic by apply: monic_Xn_sub_1.
rewrite {2}(Pdiv.IdomainMonic.divp_eq monic P) value_atD value_atM.
by rewrite (value_atB 'X^N) value_atX value_at1 unity subrr mulr0 add0r.
Qed.
End Values.

(** A polynomial that vanishes at all N complex roots of unity has the remainder 0. So it vanishes at an N-th root
    of unity in any ring. *)
Lemma vanishes_in_any_ring (C : numClosedFieldType) (F : comUnitRingType) N (ζ : C) (η : F) P :
  N.-primitive_root ζ -> η ^+ N = 1 -> (forall j, value_at (ζ ^+ j) P = 0) -> value_at η P = 0.
Proof.
move=> primitive unity vanishes; have positive := prim_order_gt0 primitive.
suff none : P %% ('X^N - 1) = 0 by rewrite -(value_of_remainder _ positive unity) none value_at0.
apply: (@map_inj_poly _ C intr intr_inj) => //; rewrite rmorph0.
apply: (@roots_geq_poly_eq0 _ _ [seq ζ ^+ j | j <- iota 0 N]).
- apply/allP => _ /mapP[j _ ->]; rewrite rootE -/(value_at _ _) value_of_remainder ?vanishes //.
  by rewrite exprAC (prim_expr_order primitive) expr1n.
- rewrite map_inj_in_uniq ?iota_uniq // => i j; rewrite !mem_iota /= => i_lt j_lt /eqP.
  by rewrite (eq_prim_root_expr primitive) !modn_small // => /eqP.
have degree : size ('X^N - 1 : {poly int}) = N.+1 by apply: size_Xn_sub_1.
by rewrite size_map size_iota (size_map_inj_poly intr_inj) // -ltnS -degree ltn_modp -size_poly_eq0 degree.
Qed.

Section Zero.
Variables (N : nat) (stages : seq nat) (C : numClosedFieldType) (d : nat -> C).
Hypotheses (plan : factored N stages) (orders : {in stages, forall p, p.-primitive_root (d p)}).
Let ζ := \prod_(p <- stages) d p.
Let unity : {in stages, forall p, d p ^+ p = 1}.
Proof. by move=> p /orders/prim_expr_order. Qed.

(** The order of ζ is a multiple of the order of each of its parts, and so it is N. *)
Lemma product_is_primitive : N.-primitive_root ζ.
Proof.
have [m order divides] := prim_order_exists (length_gt0 plan) (product_is_root plan unity).
suff /eqP-> : N == m by [].
rewrite eqn_dvd divides andbT (length_divides plan) // => p stage.
by rewrite (prim_order_dvd (orders stage)) -(part_of_product plan unity stage) exprAC (prim_expr_order order) expr1n.
Qed.

(** An N-th root of unity is primitive, or else its part at some stage is 1. *)
Lemma primitive_or_part_one j : N.-primitive_root (ζ ^+ j) \/ exists2 p, p \in stages & (ζ ^+ j) ^+ selector N p = 1.
Proof.
have [/hasP[p stage multiple] | /hasPn none] := boolP (has (dvdn^~ j) stages); [right | left].
  by exists p => //; apply/eqP; rewrite exprAC (part_of_product plan unity stage) -(prim_order_dvd (orders stage)).
rewrite prim_root_exp_coprime; last exact: product_is_primitive.
rewrite (is_product plan) big_seq; apply: (big_ind (coprime j)) => [|a b|p stage]; first exact: coprimen1.
  by rewrite coprimeMr => ->.
by rewrite coprime_sym prime_coprime ?none ?(stage_prime plan).
Qed.

(** If P(ζ) = 0, then ∏(1 − γ p)·P(∏ γ p) = 0, for any p-th roots of unity γ p in any ring. *)
Lemma residue_of_zero (F : comUnitRingType) (γ : nat -> F) P : {in stages, forall p, γ p ^+ p = 1} ->
  value_at ζ P = 0 -> \prod_(p <- stages) (1 - γ p) * value_at (\prod_(p <- stages) γ p) P = 0.
Proof.
move=> γ_unity vanishes; pose W := \prod_(p <- stages) (1 - 'X^(selector N p)) * P.
have at_W (K : comUnitRingType) (z : K) : value_at z W = \prod_(p <- stages) (1 - z ^+ selector N p) * value_at z P.
  rewrite value_atM (big_morph _ (value_atM z) (value_at1 z)); congr (_ * _).
  by apply: eq_bigr => p _; rewrite value_atB value_at1 value_atX.
have at_conjugates (z : C) : N.-primitive_root z -> value_at z P = 0.
  have rational (y : C) : (value_at y P == 0) = root (map_poly ratr (map_poly intr P : {poly rat})) y.
    by rewrite -map_poly_comp (eq_map_poly (@ratr_int _)).
  by move=> primitive; apply/eqP; rewrite rational (conjugate_root product_is_primitive) // -rational vanishes.
have at_every_root j : value_at (ζ ^+ j) W = 0.
  rewrite at_W; have [/at_conjugates-> | [p stage part]] := primitive_or_part_one j; first exact: mulr0.
  by rewrite (big_rem _ stage) /= part subrr !mul0r.
rewrite -[RHS](vanishes_in_any_ring product_is_primitive (product_is_root plan γ_unity) at_every_root) at_W.
by congr (_ * _); apply: eq_big_seq => p stage; rewrite (part_of_product plan γ_unity stage).
Qed.
End Zero.

(** * The arithmetic on binary integers *)

Section Binary.
Variables (stages : seq nat) (q : Z) (roots : seq Z).
Hypothesis fit : roots_fit stages q roots.
Local Notation A := (binary stages q roots).

Let large : Z.lt (Zpos 1) q.
Proof. by case/andP: fit => /Z.ltb_lt. Qed.
Let two_classes : (1 < Z.to_nat q)%N.
Proof. by move: large; clear; lia. Qed.

(** The class of an integer in the ring Z/q, which keeps sums and products. *)
Definition class_mod (n : Z) : 'Z_(Z.to_nat q) := (int_of_Z n)%:~R.

Lemma class_modD m n : class_mod (Z.add m n) = class_mod m + class_mod n.
Proof. by rewrite /class_mod -rmorphD; congr intmul; clear; lia. Qed.

Lemma class_modB m n : class_mod (Z.sub m n) = class_mod m - class_mod n.
Proof. by rewrite /class_mod -rmorphB; congr intmul; clear; lia. Qed.

Lemma class_modM m n : class_mod (Z.mul m n) = class_mod m * class_mod n.
Proof. by rewrite /class_mod -rmorphM; congr intmul; clear; lia. Qed.

(** The class of a natural number is its remainder. *)
Lemma class_of_natural n : Z.le Z0 n -> class_mod n = (Z.to_nat n %% Z.to_nat q)%N :> nat.
Proof.
move=> natural; rewrite /class_mod; have -> : int_of_Z n = Z.to_nat n by move: natural; clear; lia.
exact: val_Zp_nat.
Qed.

(** Reducing mod q keeps the class. *)
Lemma class_reduced n : class_mod (Z.modulo n q) = class_mod n.
Proof.
have modulus : class_mod q = 0 by apply: ord_inj; rewrite class_of_natural ?modnn //; move: large; clear; lia.
by rewrite {2}(Z_div_mod_eq_full n q) class_modD class_modM modulus mul0r add0r.
Qed.

(** Only multiples of q have the class 0. *)
Lemma class_zero n : class_mod n = 0 -> Z.modulo n q = Z0.
Proof.
rewrite -class_reduced; have [] := Z.mod_pos_bound n q (Z.lt_trans _ _ _ Z.lt_0_1 large).
move: (Z.modulo n q) => r low high /(congr1 (@nat_of_ord _)).
by rewrite class_of_natural // modn_small /=; move: low high; clear; lia.
Qed.

Let γ p := class_mod (listed_root stages q roots p).

(** The listed roots are roots of unity in Z/q. *)
Lemma listed_unity : {in stages, forall p, γ p ^+ p = 1}.
Proof.
have power m n : class_mod (raised A m n) = class_mod m ^+ n.
  apply: (raised_related (R := fun c i => class_mod i = c)) => // _ i _ j <- <-.
  by rewrite class_reduced class_modM.
by case/andP: fit => _ /allP each p /each/Z.eqb_eq; rewrite -power => ->.
Qed.

(** The projector is ∏(1 − γ p). *)
Lemma class_of_projector : class_mod (projector stages q roots) = \prod_(p <- stages) (1 - γ p).
Proof.
rewrite class_reduced /γ; move: (listed_root _ _ _) => root; elim: (stages) => [|p rest less]; rewrite ?big_nil //.
by rewrite big_cons -less -(class_modB (Zpos 1)) -class_modM.
Qed.

(** The arithmetic is faithful, with P(η) as the residue of P(ζ). *)
Theorem binary_is_faithful N : factored N stages -> faithful A stages.
Proof.
move=> plan C d orders; pose ζ := \prod_(p <- stages) d p; pose η := \prod_(p <- stages) γ p.
have unity : {in stages, forall p, d p ^+ p = 1} by move=> p /orders/prim_expr_order.
exists (fun c n => exists P, value_at ζ P = c /\ value_at η P = class_mod n); last first.
  move=> p stage; exists 'X^(selector N p).
  by rewrite !value_atX (part_of_product plan unity stage) (part_of_product plan listed_unity stage).
split.
- by exists 0; rewrite !value_at0.
- by exists 1; rewrite !value_at1.
- by move=> _ m _ n [P [<- at_P]] [Q [<- at_Q]]; exists (P + Q); rewrite !value_atD class_reduced class_modD at_P at_Q.
- by move=> _ m _ n [P [<- at_P]] [Q [<- at_Q]]; exists (P - Q); rewrite !value_atB class_reduced class_modB at_P at_Q.
- by move=> _ m _ n [P [<- at_P]] [Q [<- at_Q]]; exists (P * Q); rewrite !value_atM class_reduced class_modM at_P at_Q.
move=> _ m [P [<- at_P]]; apply: contraNneq => vanishes; apply/Z.eqb_eq/class_zero.
by rewrite class_modM class_of_projector -at_P (residue_of_zero plan orders listed_unity).
Qed.
End Binary.
