(** Each test of Formulas.v gives two zeros at a survivor.

    Everything here is an identity in a field. The columns v, the mirrors w and their coefficients a and b are
    arbitrary: we forget that they are conjugate, and keep only that in each bin Σ a·v and Σ b·w are one point of
    the conic. The lemmas on one side, columns or mirrors, say that each construction gives the point or the line
    that it is named for. The tests then put the two sides together. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Residues Formulas Reduction.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Geometry.
Variable C : fieldType.
Local Notation o := (exactly C).
Local Notation cross := (cross o).
Local Notation dot := (dot o).
Local Notation conic := (conic o).
Local Notation polar := (polar o).
Local Infix "·" := (scaled o) (at level 40).
Local Infix "⊕" := (added o) (at level 50, left associativity).
Local Infix "⊖" := (subtracted o) (at level 50, left associativity).
Local Notation O := (Triple 0 0 0).
Implicit Types (B L U : triple C) (k t : C).

(** Proves an identity by writing every triple in coordinates. *)
Local Ltac in_coordinates :=
  clear; repeat match goal with v : triple _ |- _ => lazymatch goal with |- context [v] => case: (v) => ? ? ? end end;
  cbv beta iota zeta delta [Formulas.cross Formulas.dot Formulas.conic Formulas.polar scaled added subtracted
    shared without_last exactly plus minus times x0 x1 x2];
  lazymatch goal with |- Triple _ _ _ = _ => congr Triple; ring | _ => ring end.

(** * Points of the conic *)

(** The point with the ratio t. *)
Definition point t := Triple 1 t (t * t).

(** The triple z is that point, up to a factor that is not zero. *)
Definition is_at t z := exists2 k, k != 0 & z = k · point t.

(** Factors multiply. *)
Lemma scaled_twice k k' z : k · (k' · z) = (k * k') · z.
Proof. by in_coordinates. Qed.

(** A factor comes out of a product with a line. *)
Lemma dot_scaled L k z : dot L (k · z) = k * dot L z.
Proof. by in_coordinates. Qed.

(** A factor comes out of the conic's equation as its square. *)
Lemma conic_scaled k z : conic (k · z) = k * k * conic z.
Proof. by in_coordinates. Qed.

(** Every multiple of the point is on the conic. *)
Lemma on_conic k t : conic (k · point t) = 0.
Proof. by rewrite /point; in_coordinates. Qed.

(** So z is on the conic. *)
Lemma at_conic t z : is_at t z -> conic z = 0.
Proof. by case=> k _ ->; apply: on_conic. Qed.

(** The point is a multiple of z in turn. *)
Lemma at_multiple t z : is_at t z -> exists k, point t = k · z.
Proof. by case=> k nonzero ->; exists k^-1; rewrite scaled_twice mulVf // /point; in_coordinates. Qed.

(** Two lines through a point of the conic meet there, or else their cross product is zero. *)
Lemma lines_meet t z z' L L' : is_at t z -> is_at t z' -> dot L z = 0 -> dot L' z' = 0 ->
  exists k, cross L L' = k · point t.
Proof.
have through K y : is_at t y -> dot K y = 0 -> x0 K = - (x1 K * t + x2 K * (t * t)).
  case/at_multiple=> k at_y incident; apply/eqP; rewrite -addr_eq0 addrA -[x0 K]mulr1; apply/eqP.
  by rewrite -[LHS]/(dot K (point t)) at_y dot_scaled incident mulr0.
move=> at_z at_z' /(through _ _ at_z) + /(through _ _ at_z'); case: L L' => a b c [d e f] /= -> ->.
by exists (b * f - c * e); rewrite /point; in_coordinates.
Qed.

(** Either way the cross product is on the conic. *)
Lemma meet_on_conic t z z' L L' : is_at t z -> is_at t z' -> dot L z = 0 -> dot L' z' = 0 -> conic (cross L L') = 0.
Proof. by move=> at_z at_z' on_L /(lines_meet at_z at_z' on_L)[k ->]; apply: on_conic. Qed.

(** The eliminant of the third test is zero if some m on the line n puts m + r, m + s and m + u on the conic. *)
Lemma eliminant_zero n m r s u : dot n m = 0 -> conic (m ⊕ r) = 0 -> conic (m ⊕ s) = 0 -> conic (m ⊕ u) = 0 ->
  eliminant o n r s u = 0.
Proof.
move=> on_line with_r with_s with_u; rewrite /eliminant; cbv zeta.
have linear y : conic (m ⊕ y) = 0 -> minus o (conic y) (conic r) = dot (polar (r ⊖ y)) m.
  move=> with_y; transitivity (dot (polar (r ⊖ y)) m + conic (m ⊕ y) - conic (m ⊕ r)); first by in_coordinates.
  by rewrite with_y with_r addr0 subr0.
rewrite !linear //; move: (polar (r ⊖ s)) (polar (r ⊖ u)) => l l'.
have by_cramer : dot l m · cross l' n ⊕ dot l' m · cross n l = dot n (cross l l') · m ⊖ dot n m · cross l l'.
  by in_coordinates.
rewrite by_cramer on_line; move: (cross l l') => c; move: (dot n c) => det.
by transitivity (det * det * conic (m ⊕ r)); [in_coordinates | rewrite with_r mulr0].
Qed.

(** * One side *)

Section Side.
Variables (v1 v2 v3 v4 v5 : triple C) (a1 a2 a3 a4 a5 k : C).

(** X, Y and Z are the sums of the bins 345, 125 and 1234, and P is a multiple of X. D and D' are determinants. *)
Let X := a3 · v3 ⊕ (a4 · v4 ⊕ (a5 · v5 ⊕ O)).
Let Y := a1 · v1 ⊕ (a2 · v2 ⊕ (a5 · v5 ⊕ O)).
Let Z := a1 · v1 ⊕ (a2 · v2 ⊕ (a3 · v3 ⊕ (a4 · v4 ⊕ O))).
Let P := k · X.
Let D := dot (cross v3 v4) v5.
Let D' := dot (cross v1 v2) v5.

(** Cramer's rule gives the coefficients from P. *)
Lemma cramer :
  [/\ dot (cross v4 v5) P = k * D * a3, dot (cross v5 v3) P = k * D * a4 & dot (cross v3 v4) P = k * D * a5].
Proof. by split; rewrite /P /X /D; in_coordinates. Qed.

(** The shared point is a4·v4 + a5·v5. *)
Lemma shared_point : shared o P v3 v4 v5 = (- (k * D)) · (a4 · v4 ⊕ (a5 · v5 ⊕ O)).
Proof. by rewrite /P /X /D; in_coordinates. Qed.

(** So the bin 145 is on the line through it and v1. *)
Lemma on_shared_line : dot (cross v1 (shared o P v3 v4 v5)) (a1 · v1 ⊕ (a4 · v4 ⊕ (a5 · v5 ⊕ O))) = 0.
Proof. by rewrite shared_point; move: (- _) (a4 · v4 ⊕ _) => s m; in_coordinates. Qed.

(** Given another line B through the bin 145, the third bin is on its line, whatever the coefficient y of v2 is. *)
Lemma on_third_line fourth B y : dot B (a1 · v1 ⊕ (a4 · v4 ⊕ (a5 · v5 ⊕ O))) = 0 ->
  dot (third_line o fourth P v1 v2 v3 v4 v5 (shared o P v3 v4 v5) B)
    (a1 · v1 ⊕ (a3 · v3 ⊕ (if fourth then a4 · v4 ⊕ (y · v2 ⊕ O) else y · v2 ⊕ O))) = 0.
Proof.
rewrite shared_point /third_line; cbv zeta; have [-> -> _] := cramer.
move: (k * D) (a4 · v4 ⊕ (a5 · _ ⊕ _)) => s m on_B.
have -> : dot B ((- s) · m) = s * a1 * dot B v1 - s * dot B (a1 · v1 ⊕ m) by in_coordinates.
by rewrite on_B; move: (dot B v1) => e; case: fourth; in_coordinates.
Qed.

(** P without the tone 5 is X − a5·v5. *)
Lemma without_fifth : without_last o P v3 v4 v5 = (k * D) · (X ⊖ a5 · v5).
Proof. by rewrite /P /X /D; in_coordinates. Qed.

(** Y gives a5 too. *)
Lemma fifth_from_second : dot (cross v1 v2) Y = D' * a5.
Proof. by rewrite /Y /D'; in_coordinates. Qed.

(** The tone 5 is in X and in Y, and not in Z. *)
Lemma outer_sum : Z = X ⊕ Y ⊖ (a5 + a5) · v5.
Proof. by rewrite /Z /X /Y; in_coordinates. Qed.

(** If X, Y and Z are on the conic, Y is on the second line. *)
Lemma on_second_line : conic X = 0 -> conic Y = 0 -> conic Z = 0 -> dot (second_line o P v1 v2 v3 v4 v5) Y = 0.
Proof.
move=> at_X at_Y at_Z; rewrite /second_line without_fifth -/D'; cbv zeta; have [_ _ ->] := cramer.
have linear L h n y : dot (L ⊖ h · n) y = dot L y - h * dot n y by in_coordinates.
transitivity (k * D * D' * (conic Z - conic X - conic Y)); last by rewrite at_X at_Y at_Z !subrr mulr0.
by rewrite linear fifth_from_second outer_sum; move: (X) (Y) (k * D) (D') => x y s d; in_coordinates.
Qed.

(** From a multiple of Y, the outer point is a multiple of Z. *)
Lemma outer_point_is_sum k' : exists s, outer_point o P v1 v2 v3 v4 v5 (k' · Y) = s · Z.
Proof.
exists (k' * (k * D) * D' * a5); rewrite /outer_point; cbv zeta; have [_ _ ->] := cramer.
rewrite without_fifth -/D' outer_sum dot_scaled fifth_from_second.
by move: (X) (Y) (k * D) (D') => x y s d; in_coordinates.
Qed.

(** If the bins 1234, 1245 and 1235 are on the conic, a multiple of a1·v1 + a2·v2 is the m of the eliminant. *)
Lemma lone_triple_zero : conic Z = 0 -> conic (a1 · v1 ⊕ (a2 · v2 ⊕ (a4 · v4 ⊕ (a5 · v5 ⊕ O)))) = 0 ->
  conic (a1 · v1 ⊕ (a2 · v2 ⊕ (a5 · v5 ⊕ (a3 · v3 ⊕ O)))) = 0 -> lone_triple o P v1 v2 v3 v4 v5 = 0.
Proof.
have on_conic u y s : conic (a1 · v1 ⊕ (a2 · v2 ⊕ y)) = 0 -> u = s · y -> conic (s · (a1 · v1 ⊕ a2 · v2) ⊕ u) = 0.
  by move=> at_y ->; rewrite -[RHS](mulr0 (s * s)) -at_y -conic_scaled; congr (Formulas.conic _); in_coordinates.
move=> without5 without3 without4; apply: (@eliminant_zero _ ((k * D) · (a1 · v1 ⊕ a2 · v2))).
- by move: (k * D) => s; in_coordinates.
- by apply: on_conic without5 _; rewrite /P /X /D; in_coordinates.
- by apply: on_conic without3 _; rewrite /P /X /D; in_coordinates.
- by apply: on_conic without4 _; rewrite /P /X /D; in_coordinates.
Qed.
End Side.

(** * Both sides *)

(** The sum of c i·u i over the tones i of a bin. *)
Definition bin_sum (c : nat -> C) (u : nat -> triple C) := foldr (fun i s => c i · u i ⊕ s) O.

(** It is taken entry by entry. *)
Lemma bin_sum_entries c u bin : bin_sum c u bin =
  Triple (\sum_(i <- bin) c i * x0 (u i)) (\sum_(i <- bin) c i * x1 (u i)) (\sum_(i <- bin) c i * x2 (u i)).
Proof. by elim: bin => [|i rest less]; rewrite ?big_nil // !big_cons /= less. Qed.

Variables (v w : nat -> triple C) (a b : nat -> C).

(** The columns and the mirrors of a bin both add up to the point with the ratio t. *)
Definition passes_at t (bin : seq nat) := is_at t (bin_sum a v bin) /\ is_at t (bin_sum b w bin).

Variable t : C.
Hypothesis first_bin : passes_at t [:: 3; 4; 5]%N.

(** The first test. Both lines of the bin 145 pass through its point, and so do both lines of the third bin. *)
Lemma share_two_zero third u r : passes_at u [:: 1; 4; 5]%N -> passes_at r (last [::] (needs (ShareTwo third))) ->
  values o (ShareTwo third) (point t) v w = (0, 0).
Proof.
move=> [second_v second_w] [third_v third_w]; case: first_bin => /at_multiple[k by_v] /at_multiple[k' by_w].
have shape c z : exists y, bin_sum c z (last [::] (needs (ShareTwo third))) = c 1%N · z 1%N ⊕ (c 3%N · z 3%N ⊕
    (if has_fourth third then c 4%N · z 4%N ⊕ (y · z 2%N ⊕ O) else y · z 2%N ⊕ O)).
  have no_second y : 0 · y ⊕ O = O by in_coordinates.
  by case: (third); [exists (c 2%N) | exists 0; rewrite no_second | exists (c 2%N)].
rewrite /values /share_two; cbv zeta; set A := cross (v 1%N) _; set B := cross (w 1%N) _.
have on_A : dot A (bin_sum a v [:: 1; 4; 5]%N) = 0 by rewrite /A by_v; apply: on_shared_line.
have on_B : dot B (bin_sum b w [:: 1; 4; 5]%N) = 0 by rewrite /B by_w; apply: on_shared_line.
have same_point L y z : is_at u y -> is_at u z -> dot L y = 0 -> dot L z = 0.
  by move=> /at_multiple[s at_y] [s' _ ->] on_L; rewrite at_y !dot_scaled on_L !mulr0.
rewrite (meet_on_conic second_v second_w on_A on_B); congr pair; apply: (meet_on_conic third_v third_w).
  have [y ->] := shape a v; move: (B) (same_point _ _ _ second_w second_v on_B) => L.
  by rewrite by_v; apply: on_third_line.
have [y ->] := shape b w; move: (A) (same_point _ _ _ second_v second_w on_A) => L.
by rewrite by_w; apply: on_third_line.
Qed.

(** The second test. Its two lines meet at the point of the bin 125, from which both sides reach that of 1234. *)
Lemma share_one_zero u r : passes_at u [:: 1; 2; 5]%N -> passes_at r [:: 1; 2; 3; 4]%N ->
  values o ShareOne (point t) v w = (0, 0).
Proof.
move=> [second_v second_w] [outer_v outer_w]; case: first_bin => first_v first_w.
have [k by_v] := at_multiple first_v; have [k' by_w] := at_multiple first_w.
rewrite /values /share_one; cbv zeta; set U := cross (second_line _ _ _ _ _ _ _) _.
have [s ->] : exists s, U = s · point u.
  apply: (lines_meet second_v second_w); [rewrite by_v | rewrite by_w].
    exact: on_second_line (at_conic first_v) (at_conic second_v) (at_conic outer_v).
  exact: on_second_line (at_conic first_w) (at_conic second_w) (at_conic outer_w).
rewrite on_conic; congr pair; set Zv := outer_point _ _ (v _) _ _ _ _ _; set Zw := outer_point _ _ (w _) _ _ _ _ _.
have [c ->] : exists c, Zv = c · bin_sum a v [:: 1; 2; 3; 4]%N.
  by have [e at_e] := at_multiple second_v; rewrite /Zv by_v at_e scaled_twice; apply: outer_point_is_sum.
have [c' ->] : exists c, Zw = c · bin_sum b w [:: 1; 2; 3; 4]%N.
  by have [e at_e] := at_multiple second_w; rewrite /Zw by_w at_e scaled_twice; apply: outer_point_is_sum.
by case: outer_v outer_w => e _ -> [e' _ ->]; move: (point r) => y; in_coordinates.
Qed.

(** The third test works on each side alone. *)
Lemma lone_triples_zero r r' r'' : passes_at r [:: 1; 2; 3; 4]%N -> passes_at r' [:: 1; 2; 4; 5]%N ->
  passes_at r'' [:: 1; 2; 5; 3]%N -> values o LoneTriple (point t) v w = (0, 0).
Proof.
move=> [/at_conic v5 /at_conic w5] [/at_conic v3 /at_conic w3] [/at_conic v4 /at_conic w4].
case: first_bin => /at_multiple[k by_v] /at_multiple[k' by_w]; rewrite /values; congr pair.
  by rewrite by_v; apply: lone_triple_zero v5 v3 v4.
by rewrite by_w; apply: lone_triple_zero w5 w3 w4.
Qed.

(** Any test gives two zeros, if the bins that it needs pass. *)
Theorem values_zero kind :
  {in needs kind, forall bin, exists r, passes_at r bin} -> values o kind (point t) v w = (0, 0).
Proof.
move=> each; have needed i : (i < size (needs kind))%N -> exists r, passes_at r (nth [::] (needs kind) i).
  by move=> inside; apply/each/mem_nth.
case: kind {each} needed => [third | | ] needed.
- have [u second] : exists u, passes_at u [:: 1; 4; 5]%N by case: third needed => /(_ 0%N isT).
  have [r other] : exists r, passes_at r (last [::] (needs (ShareTwo third))) by case: third needed => /(_ 1%N isT).
  exact: share_two_zero second other.
- by have [u second] := needed 0%N isT; have [r outer] := needed 1%N isT; apply: share_one_zero second outer.
have [r one] := needed 0%N isT; have [r' two] := needed 1%N isT; have [r'' three] := needed 2%N isT.
exact: lone_triples_zero one two three.
Qed.
End Geometry.
