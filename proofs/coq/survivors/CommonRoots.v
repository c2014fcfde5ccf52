(** If a test gives two zeros at some t ≠ 0, the program does not find its polynomials free of common roots.

    A list of residues stands for a polynomial over the complex numbers, and so for its value at t. The operations on
    lists keep that relation, and therefore so do the formulas. Each step of Euclid's algorithm keeps the value zero,
    which a constant with a nonzero residue cannot have. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Residues Formulas Supports Reduction Geometry.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * The formulas keep any relation that the operations keep *)

Section Related.
Variables (X Y : Type) (o : operations X) (o' : operations Y) (R : X -> Y -> Prop).

(** Two triples are related entry by entry. *)
Inductive entrywise : triple X -> triple Y -> Prop :=
  Entrywise a m b n c k : R a m -> R b n -> R c k -> entrywise (Triple a b c) (Triple m n k).

Hypothesis kept : keeps o o' R.

(** The operations of the plane are built from sums and products, and the formulas from those. *)
Lemma values_related kind P P' v v' w w' :
  entrywise P P' -> (forall i, entrywise (v i) (v' i)) -> (forall i, entrywise (w i) (w' i)) ->
  R (values o kind P v w).1 (values o' kind P' v' w').1 /\ R (values o kind P v w).2 (values o' kind P' v' w').2.
Proof.
case: kept => Rplus Rminus Rtimes.
have Rscaled s m a b : R s m -> entrywise a b -> entrywise (scaled o s a) (scaled o' m b).
  by move=> ? [*]; split=> /=; auto.
have Rplane a m b n : entrywise a m -> entrywise b n ->
    [/\ entrywise (added o a b) (added o' m n), entrywise (subtracted o a b) (subtracted o' m n),
        entrywise (cross o a b) (cross o' m n) & R (dot o a b) (dot o' m n)].
  by do 2 case=> ? ? ? ? ? ? ? ? ?; do ?split; rewrite /dot /=; auto 6.
have Rconic a m : entrywise a m ->
    [/\ R (conic o a) (conic o' m), entrywise (polar o a) (polar o' m) & R (x2 a) (x2 m)].
  by case=> *; do ?split; rewrite /conic /=; auto 6.
move=> RP Rv Rw; case: kind => [[] | | ]; cbv beta iota zeta delta
  [values share_two third_line shared share_one outer_point second_line lone_triple eliminant without_last
   has_fourth fst snd];
  split; repeat lazymatch goal with
  | |- entrywise (v _) _ => apply Rv | |- entrywise (w _) _ => apply Rw | |- entrywise P _ => exact RP
  | |- entrywise (scaled _ _ _) _ => apply Rscaled
  | |- R (plus _ _ _) _ => apply Rplus | |- R (minus _ _ _) _ => apply Rminus | |- R (times _ _ _) _ => apply Rtimes
  | |- entrywise (polar _ _) _ => apply Rconic | |- R (conic _ _) _ => apply Rconic | |- R (x2 _) _ => apply Rconic
  | |- _ => apply Rplane
  end.
Qed.
End Related.

(** * Lists of residues as polynomials *)

Section Polynomials.
Variables (C : numClosedFieldType) (T : Type) (A : arithmetic T) (R : C -> T -> Prop) (t : C).
Hypothesis right : follows A R.

(** Some polynomial whose coefficients have these residues takes this value at t. *)
Inductive takes : C -> seq T -> Prop :=
| TakesNil : takes 0 [::]
| TakesCons c n w rest v : R c n -> takes w rest -> v = c + t * w -> takes v (n :: rest).

(** The same, read backwards. *)
Lemma takes_inverse v f :
  takes v f -> if f is n :: rest then exists c w, [/\ R c n, takes w rest & v = c + t * w] else v = 0.
Proof. by case=> // c n w rest y *; exists c, w. Qed.

(** A constant takes its own value. *)
Lemma takes_constant c n : R c n -> takes c [:: n].
Proof. by move=> Rc; apply: TakesCons Rc TakesNil _; rewrite mulr0 addr0. Qed.

(** A zero in front multiplies by t. *)
Lemma takes_shifted v f : takes v f -> takes (t * v) (zero A :: f).
Proof. by move=> at_f; apply: TakesCons (follows_zero right) at_f _; rewrite add0r. Qed.

(** The sum of two lists takes the sum of their values. *)
Lemma takes_plus a f b g : takes a f -> takes b g -> takes (a + b) (poly_plus A f g).
Proof.
move=> at_f; elim: at_f b g => [b g | c n w rest v Rc at_rest shorter -> b g [|e m u more y Re at_more ->]] /=.
- by rewrite add0r.
- by apply: TakesCons Rc at_rest _; rewrite addr0.
by apply: TakesCons (follows_plus right Rc Re) (shorter _ _ at_more) _; ring.
Qed.

(** Their difference takes the difference. *)
Lemma takes_minus a f b g : takes a f -> takes b g -> takes (a - b) (poly_minus A f g).
Proof.
move=> at_f; elim: at_f b g => [b g | c n w rest v Rc at_rest shorter -> b g [|e m u more y Re at_more ->]] /=.
- elim=> [|e m u more y Re _ negated ->] /=; first by rewrite subrr; apply: TakesNil.
  by apply: TakesCons (follows_minus right (follows_zero right) Re) negated _; ring.
- by apply: TakesCons Rc at_rest _; rewrite subr0.
by apply: TakesCons (follows_minus right Rc Re) (shorter _ _ at_more) _; ring.
Qed.

(** A multiple takes the multiple. *)
Lemma takes_scale c n b g : R c n -> takes b g -> takes (c * b) (poly_scale A n g).
Proof.
move=> Rc; elim=> [|e m u more y Re _ scaled_more ->] /=; first by rewrite mulr0; apply: TakesNil.
by apply: TakesCons (follows_times right Rc Re) scaled_more _; ring.
Qed.

(** A product takes the product. *)
Lemma takes_times a f b g : takes a f -> takes b g -> takes (a * b) (poly_times A f g).
Proof.
move=> + at_g; elim=> [|c n w rest v Rc at_rest shorter ->] /=; first by rewrite mul0r; apply: TakesNil.
have : takes ((c + t * w) * b) (poly_plus A (poly_scale A n g) (zero A :: poly_times A rest g)).
  by rewrite mulrDl -mulrA; apply: takes_plus (takes_scale Rc at_g) (takes_shifted shorter).
by case: at_rest => // _; rewrite mulr0 addr0; apply: takes_scale.
Qed.

(** * Euclid's algorithm *)

Hypothesis t_neq0 : t != 0.

(** If f and g vanish at t, so does (g(0)·f − f(0)·g)/t. *)
Lemma step_vanishes a f b g : takes 0 (a :: f) -> takes 0 (b :: g) ->
  takes 0 (poly_minus A (poly_scale A b f) (poly_scale A a g)).
Proof.
move=> /takes_inverse[c [v [Rc at_f f_zero]]] /takes_inverse[e [w [Re at_g g_zero]]].
suff -> : 0 = e * v - c * w by apply: takes_minus; apply: takes_scale.
apply: (mulfI t_neq0); transitivity (e * (c + t * v) - c * (e + t * w)); last by ring.
by rewrite -f_zero -g_zero !mulr0 subrr.
Qed.

(** A constant that vanishes fails the test for a nonzero number. *)
Lemma constant_vanishes b : takes 0 [:: b] -> is_nonzero A b = false.
Proof.
case/takes_inverse=> c [w [Rc /takes_inverse->]]; rewrite mulr0 addr0 => none.
by apply/negP => /(follows_nonzero right Rc); rewrite -none eqxx.
Qed.

(** So the algorithm never succeeds on two polynomials that vanish at t. *)
Lemma common_root_found steps f g : takes 0 f -> takes 0 g -> no_common_root A steps f g = false.
Proof.
elim: steps f g => [|steps fewer] [|a f] [|b [|b' g]] // at_f at_g; try exact: constant_vanishes.
by have at_h := step_vanishes at_f at_g; cbn [no_common_root]; case: ifP => _; apply: fewer.
Qed.

(** Nor, then, on the polynomials of a test that gives two zeros at t. *)
Theorem test_is_sound kind v v' w w' steps :
  (forall i, entrywise R (v i) (v' i)) -> (forall i, entrywise R (w i) (w' i)) ->
  values (exactly C) kind (point t) v w = (0, 0) ->
  let fg := values (on_polynomials A) kind (moving_point A) (fun i => constants (v' i)) (fun i => constants (w' i)) in
  no_common_root A steps fg.1 fg.2 = false.
Proof.
move=> Rv Rw zeros fg.
have kept : keeps (exactly C) (on_polynomials A) takes.
  by split; [apply: takes_plus | apply: takes_minus | apply: takes_times].
have constant u u' : entrywise R u u' -> entrywise takes u (constants u') by case=> *; split; apply: takes_constant.
have moving : entrywise takes (point t) (moving_point A).
  have at_1 := takes_constant (follows_one right); have := takes_shifted at_1; rewrite mulr1 => at_t.
  by split=> //; apply: takes_shifted.
have := values_related kept kind moving (fun i => constant _ _ (Rv i)) (fun i => constant _ _ (Rw i)).
by rewrite zeros => -[]; apply: common_root_found.
Qed.
End Polynomials.
