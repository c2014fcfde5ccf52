(** A rational polynomial that vanishes at one primitive n-th root of unity vanishes at all of
    them. MathComp knows that Φ_n is irreducible; this carries it to any field like the complex numbers. *)
From mathcomp Require Import all_ssreflect all_algebra all_field.
From Workbench Require Import RewriteOrder.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition Phi n : {poly rat} := map_poly intr 'Phi_n.

Lemma Phi_in (C : numFieldType) n : map_poly ratr (Phi n) = map_poly intr 'Phi_n :> {poly C}.
Proof. by rewrite -map_poly_comp; apply: eq_map_poly => a; rewrite /= ratr_int. Qed.

(** z is a root of X^n − 1 = ∏ Φ_d, and of no Φ_d with d < n, since z^d is not 1. *)
Lemma root_Phi (C : numFieldType) n (z : C) : n.-primitive_root z -> root (map_poly ratr (Phi n)) z.
Proof.
move=> primitive; have n_gt0 := prim_order_gt0 primitive; rewrite Phi_in.
have factors d : (0 < d)%N -> z ^+ d - 1 = \prod_(e <- divisors d) (map_poly intr 'Phi_e).[z].
  move=> d_gt0; rewrite -horner_prod -rmorph_prod prod_Cyclotomic //.
  by rewrite rmorphB rmorph1 /= map_polyXn hornerD hornerN hornerXn hornerC.
have /eqP := esym (factors n n_gt0); rewrite (prim_expr_order primitive) subrr prodf_seq_eq0.
case/hasP=> d; rewrite -dvdn_divisors //= => divides zero; have d_gt0 := dvdn_gt0 n_gt0 divides.
suff /eqP-> : n == d by [].
rewrite eqn_dvd divides andbT (prim_order_dvd primitive) -subr_eq0 factors // prodf_seq_eq0.
by apply/hasP; exists d; rewrite ?divisors_id.
Qed.

(** q and Φ_n share a root in C, so they share one among the algebraic numbers, whose minimal polynomial is Φ_n. *)
Lemma Phi_divides (C : numFieldType) n (z : C) (q : {poly rat}) :
  n.-primitive_root z -> root (map_poly ratr q) z -> Phi n %| q.
Proof.
move=> primitive zero; have [u primitive_u] := C_prim_root_exists (prim_order_gt0 primitive).
have coprime_in (F : numFieldType) :
    coprimep (map_poly ratr q : {poly F}) (map_poly ratr (Phi n)) = coprimep q (Phi n).
  by rewrite coprimep_map.
have : ~~ coprimep (map_poly ratr q : {poly algC}) (map_poly ratr (Phi n)).
  rewrite coprime_in -(coprime_in C).
  by apply/negP => /coprimep_root/(_ zero); rewrite -rootE root_Phi.
rewrite coprimep_def => /closed_rootP[v].
rewrite root_gcd /= Phi_in (Cintr_Cyclotomic primitive_u) (root_cyclotomic primitive_u).
case/andP=> root_q primitive_v; have [least [minimal _] divides] := minCpolyP v.
suff : (map_poly ratr (Phi n) : {poly algC}) %| map_poly ratr q by rewrite dvdp_map.
by rewrite Phi_in (Cintr_Cyclotomic primitive_v) -minCpoly_cyclotomic // minimal dvdp_map -divides.
Qed.

Lemma conjugate_root (C : numFieldType) n (z w : C) (q : {poly rat}) :
  n.-primitive_root z -> n.-primitive_root w -> root (map_poly ratr q) z -> root (map_poly ratr q) w.
Proof.
move=> primitive_z primitive_w /(Phi_divides primitive_z)/dvdpP[rest ->].
by rewrite rmorphM rootM /= (root_Phi primitive_w) orbT.
Qed.
