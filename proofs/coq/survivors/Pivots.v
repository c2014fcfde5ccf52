(** Gaussian elimination mod q shows that linear equations over the complex numbers have only the solution 0.

    Each step takes a row whose first residue is not zero, so that its first coefficient is not zero either, and
    clears the first unknown from every row without dividing. The new rows are again the residues of true equations. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Residues Reduction.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Pivots.
Variables (T : eqType) (A : arithmetic T).

(** The row m·s − n·r. *)
Fixpoint combined m n (r s : seq T) :=
  if (r, s) is (a :: r', b :: s') then minus A (times A m b) (times A n a) :: combined m n r' s' else [::].

(** The elimination finds a pivot for each of n unknowns. *)
Fixpoint has_full_rank n (rows : seq (seq T)) :=
  if n is fewer.+1 then
    if [seq r <- rows | is_nonzero A (head (zero A) r)] is (m :: r) :: _
    then has_full_rank fewer [seq combined m (head (zero A) s) r (behead s) | s <- rows]
    else false
  else true.

Variables (C : numClosedFieldType) (R : C -> T -> Prop).
Hypothesis right : follows A R.

(** v is a linear combination of the unknowns h, whose coefficients have the residues in the row r. *)
Fixpoint combination (h : seq C) (r : seq T) (v : C) : Prop :=
  if h is y :: more then
    if r is n :: rest then exists c w, [/\ R c n, combination more rest w & v = c * y + w] else False
  else v = 0.

(** A sum of multiples of the unknowns is such a combination. *)
Lemma sum_is_combination (I : eqType) (s : seq I) y c n : {in s, forall i, R (c i) (n i)} ->
  combination (map y s) (map n s) (\sum_(i <- s) c i * y i).
Proof.
elim: s => [|i s shorter] each /=; first by rewrite big_nil.
exists (c i), (\sum_(j <- s) c j * y j); rewrite big_cons; split=> //; first by apply/each/mem_head.
by apply: shorter => j inside; apply: each; rewrite inE inside orbT.
Qed.

(** Combining two rows combines their values. *)
Lemma combined_combination a m b n h : R a m -> R b n -> forall r s v w,
  combination h r v -> combination h s w -> combination h (combined m n r s) (a * w - b * v).
Proof.
move=> Ra Rb; elim: h => [r s v w /= -> -> | y h shorter [//|i r] [//|j s] v w /=]; first by rewrite !mulr0 subrr.
move=> [c [v' [Rc rest_v ->]]] [e [w' [Re rest_w ->]]]; exists (a * e - b * c), (a * w' - b * v').
split; [| exact: shorter | by ring].
by apply: (follows_minus right); apply: (follows_times right).
Qed.

(** A combination of zeros is zero. *)
Lemma combination_of_zeros h r v : all (pred1 0) h -> combination h r v -> v = 0.
Proof.
elim: h r v => [//|y h shorter] [//|n r] v /andP[/eqP-> zeros] [c [w [_ /(shorter _ _ zeros)-> ->]]].
by rewrite mulr0 addr0.
Qed.

(** From two equations, the elimination makes one without the first unknown. *)
Lemma eliminated y h m r s : combination (y :: h) (m :: r) 0 -> combination (y :: h) s 0 ->
  combination h (combined m (head (zero A) s) r (behead s)) 0.
Proof.
case: s => [//|n s] [c [v [Rc rest_v first]]] [e [w [Re rest_w second]]].
suff -> : 0 = c * w - e * v :> C by apply: combined_combination.
by transitivity (c * (e * y + w) - e * (c * y + v)); [rewrite -first -second !mulr0 subrr | ring].
Qed.

(** Equations of full rank leave every unknown zero: the later ones by induction, and then the first by its pivot. *)
Theorem full_rank_sound h rows :
  has_full_rank (size h) rows -> {in rows, forall r, combination h r 0} -> all (pred1 0) h.
Proof.
elim: h rows => [//|y h shorter] rows; rewrite [has_full_rank _ _]/=.
case found: (filter _ rows) => [|[|m r] others] // full solves.
have := mem_head (m :: r) others; rewrite -found mem_filter => /andP[pivot /solves equation].
have zeros : all (pred1 0) h.
  by apply: (shorter _ full) => _ /mapP[s /solves other ->]; apply: eliminated equation other.
case: equation => c [v [Rc /(combination_of_zeros zeros)-> /esym/eqP]].
by rewrite /= zeros andbT addr0 mulf_eq0 (negPf (follows_nonzero right Rc pivot)).
Qed.
End Pivots.
