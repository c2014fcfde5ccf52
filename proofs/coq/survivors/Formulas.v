(** The three tests that exclude a support of five tones.

    Read a triple as a point of the projective plane. Each tone has two: its column v, and its mirror w, which is the
    conjugate column backwards. In a bin that emits the label, Σ a·v and Σ conj(a)·w over its tones are one and the
    same point (1, t, t²) of the conic x0·x2 = x1².

    Number the tones 1 to 5, so that some bin holds 3, 4 and 5, and call its point P = (1, t, t²). P fixes the ratios
    of a3, a4 and a5. From there each test constructs the points of other bins, with lines and their intersections.
    It gives two polynomials in t, which both vanish at a survivor, as Geometry.v proves.

    The formulas are written once, over any operations. The proof takes complex numbers, and the search takes
    polynomials in t mod q. No formula divides, so a degenerate case gives zero and needs no care. *)
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Workbench Require Import Residues.
Set Implicit Arguments.
Unset Strict Implicit.

(** A point, or the coefficients of a line. *)
Record triple T := Triple { x0 : T; x1 : T; x2 : T }.

(** The tones of the third bin in the first test. *)
Inductive third_bin := Bin123 | Bin134 | Bin1234.

(** A second bin of three tones shares two tones with the bin 345, or shares one, or there is no second. *)
Inductive test := ShareTwo (third : third_bin) | ShareOne | LoneTriple.

(** The bins that a test needs, besides 345. *)
Definition needs (kind : test) : seq (seq nat) :=
  match kind with
  | ShareTwo Bin123 => [:: [:: 1; 4; 5]; [:: 1; 3; 2]]
  | ShareTwo Bin134 => [:: [:: 1; 4; 5]; [:: 1; 3; 4]]
  | ShareTwo Bin1234 => [:: [:: 1; 4; 5]; [:: 1; 3; 4; 2]]
  | ShareOne => [:: [:: 1; 2; 5]; [:: 1; 2; 3; 4]]
  | LoneTriple => [:: [:: 1; 2; 3; 4]; [:: 1; 2; 4; 5]; [:: 1; 2; 5; 3]]
  end.

(** Whether the third bin holds the tone 4. *)
Definition has_fourth third := if third is Bin123 then false else true.

Section Formulas.
Variables (T : Type) (o : operations T).
Local Infix "+" := (plus o).
Local Infix "-" := (minus o).
Local Infix "*" := (times o).
Implicit Types u v : triple T.

(** * The plane *)

(** The multiple s·v, and the sum and difference of two triples. *)
Definition scaled s v := Triple (s * x0 v) (s * x1 v) (s * x2 v).
Definition added u v := Triple (x0 u + x0 v) (x1 u + x1 v) (x2 u + x2 v).
Definition subtracted u v := Triple (x0 u - x0 v) (x1 u - x1 v) (x2 u - x2 v).
Local Infix "·" := scaled (at level 40).
Local Infix "⊕" := added (at level 50, left associativity).
Local Infix "⊖" := subtracted (at level 50, left associativity).

(** This is zero when the point v is on the line u. *)
Definition dot u v := x0 u * x0 v + x1 u * x1 v + x2 u * x2 v.

(** The line through two points, or the point on two lines. *)
Definition cross u v := Triple (x1 u * x2 v - x2 u * x1 v) (x2 u * x0 v - x0 u * x2 v) (x0 u * x1 v - x1 u * x0 v).

(** This is zero when v is on the conic. *)
Definition conic v := x0 v * x2 v - x1 v * x1 v.

(** The line (x2, −2·x1, x0), for which conic (u ⊕ v) = conic u + dot (polar u) v + conic v. *)
Definition polar v := Triple (x2 v) (x1 v - x1 v - x1 v - x1 v) (x0 v).

(** The point a3·v3 + a4·v4: what is left of P without the tone 5. *)
Definition without_last P v3 v4 v5 := let n := cross v3 v4 in dot n v5 · P ⊖ dot n P · v5.

(** * The first test: the bins 345 and 145, and a third *)

(** The point a4·v4 + a5·v5 that the two bins share, where the line v4 v5 meets the line v3 P. *)
Definition shared P v3 v4 v5 := cross (cross v4 v5) (cross v3 P).

(** The line through v2 and the third bin's point. M is the shared point, and B is another line through the point
    of the bin 145, which fixes a1. Cramer's rule gives a3 and a4 from P. *)
Definition third_line (fourth : bool) P v1 v2 v3 v4 v5 M B :=
  let from3 := dot (cross v4 v5) P · cross v2 v3 in
  dot B M · cross v2 v1 ⊕ dot B v1 · (if fourth then from3 ⊕ dot (cross v5 v3) P · cross v2 v4 else from3).

(** The columns give a line A through the point of the bin 145, and the mirrors give a line B. So A and B meet on the
    conic, and so do the two lines of the third bin. The degrees in t are 16 and 8. *)
Definition share_two fourth P v1 v2 v3 v4 v5 w1 w2 w3 w4 w5 :=
  let M := shared P v3 v4 v5 in let A := cross v1 M in
  let K := shared P w3 w4 w5 in let B := cross w1 K in
  (conic (cross (third_line fourth P v1 v2 v3 v4 v5 M B) (third_line fourth P w1 w2 w3 w4 w5 K A)), conic (cross A B)).

(** * The second test: the bins 345, 125 and 1234

    If their sums are X, Y and Z, then Z = X + Y − 2·a5·v5. *)

(** A line through Y. It says that conic Z − conic X − conic Y = 0, which is linear in Y. *)
Definition second_line P v1 v2 v3 v4 v5 :=
  let s := without_last P v3 v4 v5 in let n := cross v1 v2 in let h := dot (polar v5) s in
  dot n v5 · polar (s ⊖ dot (cross v3 v4) P · v5) ⊖ (h + h) · n.

(** The point Z, given the point U of the bin 125. *)
Definition outer_point P v1 v2 v3 v4 v5 U :=
  let e := dot (cross v3 v4) P in let n := cross v1 v2 in
  dot n U · (without_last P v3 v4 v5 ⊖ e · v5) ⊕ (dot n v5 * e) · U.

(** The lines from the columns and from the mirrors meet at U, which is on the conic. Both then give the same point Z.
    The degrees in t are 12 and 8. *)
Definition share_one P v1 v2 v3 v4 v5 w1 w2 w3 w4 w5 :=
  let U := cross (second_line P v1 v2 v3 v4 v5) (second_line P w1 w2 w3 w4 w5) in
  (x2 (cross (outer_point P v1 v2 v3 v4 v5 U) (outer_point P w1 w2 w3 w4 w5 U)), conic U).

(** * The third test: the bins 345, 1234, 1245 and 1235 *)

(** This is zero if some m on the line n puts m + r, m + s and m + u on the conic. The differences of those equations
    are linear in m, so Cramer's rule gives m, which is put into the first. *)
Definition eliminant n r s u :=
  let l := polar (r ⊖ s) in let k := polar (r ⊖ u) in
  conic ((conic s - conic r) · cross k n ⊕ (conic u - conic r) · cross n l ⊕ dot n (cross l k) · r).

(** Here m = a1·v1 + a2·v2. The degree in t is 12, and the mirrors give the second polynomial in the same way. *)
Definition lone_triple P v1 v2 v3 v4 v5 :=
  eliminant (cross v1 v2) (without_last P v3 v4 v5) (without_last P v4 v5 v3) (without_last P v5 v3 v4).

(** The two values of a test, from the columns v and the mirrors w of the tones 1 to 5. *)
Definition values (kind : test) P (v w : nat -> triple T) :=
  match kind with
  | ShareTwo third => share_two (has_fourth third) P (v 1) (v 2) (v 3) (v 4) (v 5) (w 1) (w 2) (w 3) (w 4) (w 5)
  | ShareOne => share_one P (v 1) (v 2) (v 3) (v 4) (v 5) (w 1) (w 2) (w 3) (w 4) (w 5)
  | LoneTriple => (lone_triple P (v 1) (v 2) (v 3) (v 4) (v 5), lone_triple P (w 1) (w 2) (w 3) (w 4) (w 5))
  end.
End Formulas.
