(** The program that goes through every support of five tones. It is not trusted: Exclusion.v proves that what it
    excludes has no survivor, and SixTones.v that it misses none.

    The label is moved to 0, and the tones are numbered 0 to 4. A support gives each tone a residue at each stage.
    Its pattern says which tones each stage leaves out of the label's bin: those whose residue is not 0. For each
    pattern the program picks a test of Formulas.v. For each support with that pattern, it computes the test's two
    polynomials mod q, and checks that they have no common root. *)
From mathcomp Require Import all_ssreflect.
From Workbench Require Import Residues Formulas.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Patterns *)

(** Each stage, with a mark for each tone that it leaves out. *)
Definition pattern := seq (nat * seq bool).

(** Every way to pick one item from each list. *)
Definition picks X : seq (seq X) -> seq (seq X) := foldr (fun s rest => [seq x :: l | x <- s, l <- rest]) [:: [::]].

(** A bin has at least three of the five tones, so a stage leaves out at most two. *)
Definition markings := [seq out <- picks (nseq 5 [:: false; true]) | count id out <= 2].

(** The stages that leave a tone out, as the binary digits of a number. *)
Definition key := foldr (fun (out : bool) n => out + n.*2) 0.

(** The tones are in the order of their keys. No key is 0, since a tone in every bin would be the label. *)
Definition is_ordered (P : pattern) := path leq 1 [seq key [seq nth false s.2 i | s <- P] | i <- iota 0 5].

(** The patterns that a survivor of five tones may have. *)
Definition patterns stages : seq pattern :=
  filter is_ordered (picks [seq [seq (p, out) | out <- markings] | p <- stages]).

(** The residues that the tones may have at the stage p. The first that is not 0 is taken to be 1. *)
Fixpoint residue_lists p (first : bool) (out : seq bool) : seq (seq nat) :=
  if out is marked :: rest then
    let options := if marked then if first then [:: 1] else iota 1 p.-1 else [:: 0] in
    [seq e :: l | e <- options, l <- residue_lists p (first && ~~ marked) rest]
  else [:: [::]].

(** * The choice of a test *)

(** The tones in the label's bin. *)
Definition kept (out : seq bool) := [seq i <- iota 0 5 | ~~ nth false out i].

(** The tone that a test calls k, for k from 1 to 5, when the tones are put in some order. *)
Definition role (order : seq nat) k := nth 0 order k.-1.

(** The pattern has all the bins that the test needs, with the tones in this order. *)
Definition applies (P : pattern) kind order :=
  all (fun bin => has (fun s => perm_eq (map (role order) bin) (kept s.2)) P) ([:: 3; 4; 5] :: needs kind).

(** Every test with every order of the tones, in the order of trying. *)
Definition attempts :=
  [seq (kind, order) | kind <- [:: ShareTwo Bin123; ShareTwo Bin1234; ShareTwo Bin134; ShareOne; LoneTriple],
                       order <- permutations (iota 0 5)].

(** Every pick of one item from each list passes. This is [all passes (picks lists)], without storing the picks. *)
Fixpoint all_picks X (passes : seq X -> bool) (lists : seq (seq X)) :=
  if lists is s :: rest then all (fun x => all_picks (fun l => passes (x :: l)) rest) s else passes [::].

Section Program.
Variables (T : Type) (A : arithmetic T).
Let add := plus A.
Let sub := minus A.
Let mul := times A.

(** * Polynomials in t, as lists with the constant term first *)

(** The sum f + g. *)
Fixpoint poly_plus f g := if f is a :: f' then if g is b :: g' then add a b :: poly_plus f' g' else f else g.

(** The difference f − g. *)
Fixpoint poly_minus f g :=
  if f is a :: f' then if g is b :: g' then sub a b :: poly_minus f' g' else f else map (sub (zero A)) g.

(** The multiple a·f. *)
Fixpoint poly_scale a f := if f is b :: f' then mul a b :: poly_scale a f' else [::].

(** The product f·g. *)
Fixpoint poly_times f g :=
  match f with
  | [::] => [::]
  | [:: a] => poly_scale a g
  | a :: f' => poly_plus (poly_scale a g) (zero A :: poly_times f' g)
  end.

(** The operations with which the formulas give polynomials. *)
Definition on_polynomials := Operations poly_plus poly_minus poly_times.

(** f has fewer coefficients than g. *)
Fixpoint is_shorter (f g : seq T) := if g is _ :: g' then if f is _ :: f' then is_shorter f' g' else true else false.

(** Euclid's algorithm, from the constant term up. A common root t ≠ 0 of f and g is also a root of
    h = (g(0)·f − f(0)·g)/t. So there is none if these steps reach a constant that is not zero. *)
Fixpoint no_common_root steps f g :=
  match steps, f, g with
  | _, _, [:: b] => is_nonzero A b
  | fewer.+1, a :: f', b :: g' =>
      let h := poly_minus (poly_scale b f') (poly_scale a g') in
      if is_shorter h g then no_common_root fewer g h else no_common_root fewer h g
  | _, _, _ => false
  end.

(** A triple of constant polynomials. *)
Definition constants (v : triple T) := Triple [:: x0 v] [:: x1 v] [:: x2 v].

(** The point (1, t, t²). *)
Definition moving_point := Triple [:: one A] [:: zero A; one A] [:: zero A; zero A; one A].

(** * One support *)

(** For each residue e, the powers i, j and k of root^e. *)
Definition factors root (i j k : nat) (residues : seq nat) :=
  [seq let u := raised A root e in Triple (raised A u i) (raised A u j) (raised A u k) | e <- residues].

(** One stage's share of a support: the five residues, and the factors that they give the columns and the mirrors. *)
Record share := Share { residues_of : seq nat; column_factors : seq (triple T); mirror_factors : seq (triple T) }.
Definition share_of p residues :=
  Share residues (factors (root_at A p) 0 31 63 residues) (factors (conjugate_at A p) 63 31 0 residues).

(** The product of the tone i's factors over the stages, entry by entry. *)
Definition multiplied (by_stage : seq (seq (triple T))) i :=
  let ones := Triple (one A) (one A) (one A) in
  let entrywise u v := Triple (mul (x0 u) (x0 v)) (mul (x1 u) (x1 v)) (mul (x2 u) (x2 v)) in
  foldr (fun s => entrywise (nth ones s i)) ones by_stage.

(** No two of the five tones have the same residues at every stage. *)
Definition are_distinct (residues : seq (seq nat)) := uniq [seq [seq nth 0 l i | l <- residues] | i <- iota 0 5].

(** The test's polynomials have no common root, or else these are not five tones at all. *)
Definition support_excluded kind order (support : seq share) :=
  let v k := constants (multiplied (map column_factors support) (role order k)) in
  let w k := constants (multiplied (map mirror_factors support) (role order k)) in
  let fg := values on_polynomials kind moving_point v w in
  if no_common_root (size fg.1 + size fg.2) fg.1 fg.2 then true else ~~ are_distinct (map residues_of support).

(** Some test applies to the pattern, and the first that does excludes all its supports. *)
Definition pattern_excluded (P : pattern) :=
  let: (kind, order) := nth (LoneTriple, [::]) attempts (find (fun a => applies P a.1 a.2) attempts) in
  applies P kind order &&
  all_picks (support_excluded kind order) [seq map (share_of s.1) (residue_lists s.1 true s.2) | s <- P].

(** The patterns are dealt out in turn into so many parts. This checks the part n, counting from 0. *)
Definition part_excluded stages parts n :=
  let listed := patterns stages in
  all (fun i => pattern_excluded (nth [::] listed i)) [seq i <- iota 0 (size listed) | i %% parts == n].
End Program.
