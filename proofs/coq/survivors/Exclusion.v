(** What the program excludes has no survivor.

    Take a support, as the residues e p of five tones at each stage p, and a primitive p-th root of unity d p for each.
    The tone i turns by the product of the d p ^ (e p)_i. The program's columns and mirrors are the residues of the
    true ones. If every bin is geometric, then the test that the program picks gives two zeros (Geometry.v), and so
    its polynomials are not found free of common roots (CommonRoots.v). *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Workbench Require Import RewriteOrder Residues Formulas Supports Turns Reduction Geometry CommonRoots.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** If every pick passes, then any one does. *)
Lemma all_picks_one (I Y : eqType) X (index : seq I) (make : I -> Y -> X) options (pick : I -> Y) passes :
  {in index, forall i, pick i \in options i} -> all_picks passes [seq map (make i) (options i) | i <- index] ->
  passes [seq make i (pick i) | i <- index].
Proof.
elim: index passes => //= i rest shorter passes listed; rewrite all_map => /allP/(_ _ (listed _ (mem_head _ _))).
by apply: shorter => j inside; apply: listed; rewrite inE inside orbT.
Qed.

(** The tones that a stage leaves out are those whose residue is not 0. *)
Definition marks (residues : seq nat) := [seq e != 0%N | e <- residues].

Section Exclusion.
Variable C : numClosedFieldType.

(** Three powers of u. The column of a tone with the turn u has the powers 0, 31 and 63 of u, and its mirror has
    the powers 63, 31 and 0 of the conjugate. *)
Definition powers (i j k : nat) (u : C) := Triple (u ^+ i) (u ^+ j) (u ^+ k).

(** A geometric bin c·(1, t, t²) passes at t: its mirror is conj c·(1/t², 1/t, 1), which is the same point. *)
Lemma geometric_passes (a u : nat -> C) bin : geometric (fun σ => \sum_(i <- bin) a i * u i ^+ σ) ->
  exists2 t, t != 0 &
    passes_at (fun i => powers 0 31 63 (u i)) (fun i => powers 63 31 0 (u i)^*) a (fun i => (a i)^*) t bin.
Proof.
have mirrored σ : \sum_(i <- bin) (a i)^* * (u i)^* ^+ σ = (\sum_(i <- bin) a i * u i ^+ σ)^*.
  by rewrite rmorph_sum; apply: eq_bigr => i _; rewrite -power_conjugate -product_conjugate.
case=> t [unit nonzero at31 at63]; have t_neq0 := unit_neq0 unit; exists t => //.
rewrite /passes_at !bin_sum_entries; cbn [powers x0 x1 x2]; rewrite !mirrored at31 at63 !product_conjugate.
move: (\sum_(i <- bin) _) nonzero => c nonzero; split; first by exists c; rewrite // /scaled /= mulr1.
exists (c^* * (t^* * t^*)); first by rewrite !mulf_neq0 ?conjC_eq0.
have inverse : t^* * t = 1 by rewrite mulrC unit_conjugate.
by rewrite /scaled /= mulr1 -!(mulrA c^*) mulrACA -(mulrA t^*) inverse !mulr1.
Qed.

Variables (T : Type) (A : arithmetic T) (R : C -> T -> Prop) (stages : seq nat) (e : nat -> seq nat).
Hypothesis right : follows A R.

(** The turn of the tone i, given the root d p of each stage. *)
Definition turn_by (d : nat -> C) i := \prod_(p <- stages) d p ^+ nth 0%N (e p) i.

(** Its conjugate is the turn by the conjugate roots. *)
Lemma turn_by_conjugate d i : (turn_by d i)^* = turn_by (fun p => (d p)^*) i.
Proof. by rewrite rmorph_prod; apply: eq_bigr => p _; rewrite -power_conjugate. Qed.

(** The program's product of factors is the residue of the powers of the turn. *)
Lemma multiplied_follows d root (l m n : nat) i : {in stages, forall p, R (d p) (root p)} ->
  entrywise R (powers l m n (turn_by d i)) (multiplied A [seq factors A (root p) l m n (e p) | p <- stages] i).
Proof.
have ones : entrywise R (powers l m n 1) (Triple (one A) (one A) (one A)).
  by rewrite /powers !expr1n; split; apply: (follows_one right).
rewrite /turn_by; elim: stages => [|p rest shorter] roots; first by rewrite big_nil.
have factor : entrywise R (powers l m n (d p ^+ nth 0%N (e p) i))
    (nth (Triple (one A) (one A) (one A)) (factors A (root p) l m n (e p)) i).
  have [inside | beyond] := ltnP i (size (e p)); last by rewrite !nth_default ?size_map.
  by rewrite (nth_map 0%N) //; split; do 2 apply: (follows_power right); apply/roots/mem_head.
have /shorter others : {in rest, forall q, R (d q) (root q)} by move=> q inside; apply: roots; rewrite inE inside orbT.
have entries u u' : entrywise R u u' -> [/\ R (x0 u) (x0 u'), R (x1 u) (x1 u') & R (x2 u) (x2 u')] by case.
have [? ? ?] := entries _ _ factor; have [? ? ?] := entries _ _ others.
by rewrite big_cons /powers !exprMn; split; apply: (follows_times right).
Qed.

Variables (d a : nat -> C).
Hypothesis orders : {in stages, forall p, p.-primitive_root (d p)}.
Hypothesis roots : {in stages, forall p, R (d p) (root_at A p)}.
Hypothesis all_geometric :
  {in stages, forall p, geometric (fun σ => \sum_(i <- kept (marks (e p))) a i * turn_by d i ^+ σ)}.
Hypothesis distinct : are_distinct (map e stages).
Let P : pattern := [seq (p, marks (e p)) | p <- stages].

(** A test that applies to the pattern gives two zeros, at the ratio of its first bin. *)
Lemma applied_test_vanishes kind order : applies P kind order -> exists2 t, t != 0 &
  values (exactly C) kind (point t) (fun k => powers 0 31 63 (turn_by d (role order k)))
    (fun k => powers 63 31 0 (turn_by d (role order k))^*) = (0, 0).
Proof.
move=> /allP needed; have passing bin : bin \in [:: 3; 4; 5]%N :: needs kind ->
    geometric (fun σ => \sum_(k <- bin) a (role order k) * turn_by d (role order k) ^+ σ).
  case/needed/hasP=> _ /mapP[p stage ->] same; apply: (geometric_factor (c := 1)) (all_geometric stage) => σ.
  by rewrite mul1r -(perm_big _ same) big_map.
have /geometric_passes[t nonzero first_bin] := passing _ (mem_head _ _); exists t => //.
apply: (values_zero first_bin) => bin inside.
have /passing/geometric_passes[r _ passes] : bin \in [:: 3; 4; 5]%N :: needs kind by rewrite inE inside orbT.
by exists r.
Qed.

(** So that test does not exclude the support. *)
Lemma support_stays kind order : applies P kind order ->
  support_excluded A kind order [seq share_of A p (e p) | p <- stages] = false.
Proof.
case/applied_test_vanishes=> t nonzero zeros; rewrite /support_excluded -!map_comp; cbv zeta.
rewrite (test_is_sound right nonzero _ _ _ zeros); first exact/negbF/distinct.
  by move=> k; apply: multiplied_follows.
move=> k; rewrite turn_by_conjugate; apply: (multiplied_follows (root := conjugate_at A)) => p stage.
exact: (follows_conjugate right (orders stage) (roots stage)).
Qed.

(** Nor is the pattern excluded, if the support is among those that the program lists for it. *)
Theorem pattern_stays :
  {in stages, forall p, e p \in residue_lists p true (marks (e p))} -> pattern_excluded A P = false.
Proof.
move=> listed; rewrite /pattern_excluded; case: (nth _ attempts _) => kind order.
apply/negP => /andP[/support_stays/negP stays]; rewrite -map_comp => excluded; apply: stays.
exact: (all_picks_one (make := share_of A) listed excluded).
Qed.
End Exclusion.
