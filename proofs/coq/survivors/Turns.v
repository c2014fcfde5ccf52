(** A bin as its label sees it.

    Move the label g to 0. The tone f then turns by u = ω^f/ω^g at each step, and a bin reads z(σ) = Σ a·u^σ over its
    tones, up to a factor. If the bin emits g, then z(0), z(31) and z(63) are c·(1, t, t²) with c ≠ 0 and |t| = 1.
    That is all that the lower bounds use of the screen. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Statements Fourier Screen.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Circle.
Variable C : numClosedFieldType.
Implicit Types (u : C) (z : nat -> C).

(** A point of the unit circle is not zero. *)
Lemma unit_neq0 u : `|u| = 1 -> u != 0.
Proof. by move=> unit; rewrite -normr_eq0 unit oner_neq0. Qed.

(** Its conjugate is its inverse. *)
Lemma unit_conjugate u : `|u| = 1 -> u * u^* = 1.
Proof. by move=> unit; rewrite -normCK unit expr1n. Qed.

(** So the conjugate of a root of unity of order p is its power p − 1. *)
Lemma root_conjugate p u : p.-primitive_root u -> u^* = u ^+ p.-1.
Proof.
move=> order; have unit : `|u| = 1 := norm_power order 1.
apply: (mulfI (unit_neq0 unit)).
by rewrite unit_conjugate // -exprS prednK ?(prim_expr_order order) ?(prim_order_gt0 order).
Qed.

(** The conjugate of a product is the product of the conjugates. *)
Lemma product_conjugate u v : (u * v)^* = u^* * v^*.
Proof. by rewrite rmorphM. Qed.

(** The conjugate of a power is the power of the conjugate. *)
Lemma power_conjugate u n : (u ^+ n)^* = u^* ^+ n.
Proof. by elim: n => [|n less]; rewrite ?expr0 ?rmorph1 // !exprS product_conjugate less. Qed.

(** The three readings are c·(1, t, t²), with c ≠ 0 and |t| = 1. *)
Definition geometric z :=
  exists t, [/\ `|t| = 1, z 0%N != 0, z 31%N = z 0%N * t & z 63%N = z 0%N * (t * t)].

(** A common factor does not matter. *)
Lemma geometric_factor c z y : (forall σ, z σ = c * y σ) -> geometric z -> geometric y.
Proof.
move=> multiple [t [unit]]; rewrite !multiple mulf_eq0 negb_or -!(mulrA c) => /andP[c_neq0 nonzero].
by move=> /(mulfI c_neq0) at31 /(mulfI c_neq0) at63; exists t.
Qed.

(** Readings that pass the pre-screen with the phasor u are geometric once u^σ is divided out. *)
Lemma passing_is_geometric z u : `|u| = 1 -> prescreen z -> phasor z = u -> geometric (fun σ => z σ / u ^+ σ).
Proof.
move=> unit /and3P[/eqP same_size _ first_neq0] turns.
have middle_neq0 : z 31%N != 0 by rewrite -normr_eq0 -same_size normr_eq0.
pose step := z 31%N / z 0%N; have step_neq0 : step != 0 by rewrite mulf_neq0 ?invr_eq0.
have at31 : z 31%N = step * z 0%N by rewrite divfK.
have at63 : z 63%N = u * step * z 31%N by rewrite -turns !divfK.
exists (step / u ^+ 31); rewrite expr0 divr1; split=> //.
- by rewrite !normrM !normfV normrX unit expr1n divr1 same_size divff // normr_eq0.
- by rewrite at31 mulrA (mulrC step).
rewrite at63 at31 (exprS u 62) (exprD u 31 31) !invfM -[RHS]mul1r -(divff (unit_neq0 unit)).
by move: (step) (u ^- 31) u^-1 (z 0%N) => s a b c; ring.
Qed.
End Circle.

Section Turns.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.

(** How far the tone f turns in one step, less the turn of g. *)
Definition turn (g f : nat) := ω ^+ f / ω ^+ g.

(** A turn lies on the unit circle. *)
Lemma turn_unit g f n : `|turn g f ^+ n| = 1.
Proof. by rewrite normrX normrM normfV !(norm_power primitive) divr1 expr1n. Qed.

(** n turns make a whole one exactly when n·f = n·g mod N. *)
Lemma turn_eq1 g f n : (turn g f ^+ n == 1) = (f * n == g * n %[mod N])%N.
Proof.
rewrite expr_div_n -!exprM -(eq_prim_root_expr primitive).
by apply/eqP/eqP => [/divr1_eq | ->]; rewrite ?divff ?(power_neq0 primitive).
Qed.

(** Different tones have different turns. *)
Lemma turn_inj g : injective (fun f : 'I_N => turn g f).
Proof.
by move=> f h /(mulIf (invr_neq0 (power_neq0 primitive g)))/eqP; rewrite (eq_powers primitive) => /eqP.
Qed.

(** A bin is a sum of its tones' turns, once the turn of any g is divided out. *)
Lemma bin_by_turns x p r g σ : (p %| N)%N -> (r < p)%N ->
  bin N ω x p r σ / (ω ^+ g) ^+ σ = p%:R / N%:R * \sum_(f in tones_in N ω x p r) spectrum N ω x f * turn g f ^+ σ.
Proof.
move=> divides small; rewrite (bin_of_tones primitive) // -[LHS]mulrA mulr_suml; congr (_ * _).
by apply: eq_bigr => f _; rewrite expr_div_n exprM mulrA.
Qed.

(** That sum is geometric in a bin that emits g. *)
Lemma emitting_is_geometric x p r (g : 'I_N) : (p %| N)%N -> emit N ω x p r = Some g ->
  geometric (fun σ => \sum_(f in tones_in N ω x p r) spectrum N ω x f * turn g f ^+ σ).
Proof.
move=> divides emits; have [passes class] := emitted emits.
have small : (r < p)%N by rewrite -class (class_small primitive).
have turns : phasor (bin N ω x p r) = ω ^+ g.
  by move: emits; rewrite /emit passes; case: pickP => // h /andP[/eqP-> _] [->].
apply: geometric_factor (passing_is_geometric (norm_power primitive g) passes turns) => σ.
exact: bin_by_turns.
Qed.
End Turns.
