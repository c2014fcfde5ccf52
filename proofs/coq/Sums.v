(** Exact arithmetic that Coq can run: sums of roots of unity, and fractions of them.
    Nothing here is trusted. ZeroTest.v and Fractions.v prove what each operation computes. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path ssrZ.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(** Coq's virtual machine evaluates both sides of &&, and only the chosen side of an if. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

Fixpoint first {T} (test : T -> bool) s :=
  if s is t :: rest then if test t then Some t else first test rest else None.

(** The first that passes among some cheap guesses, or failing those, in a list that is costly to make. *)
Definition first_of {T} (test : T -> bool) guesses (more : unit -> seq T) :=
  if first test guesses is Some t then Some t else first test (more tt).

(** The terms (e, c) of Σ c·ζ^e. *)
Definition roots := seq (Z * Z).

(** A sum over a product of sums, which is kept as its factors so that they can cancel. *)
Definition fraction := (roots * seq roots)%type.

Section Ring.
(** ζ has the order m, and the cofactors are m/p for the primes p of m. *)
Variables (m : Z) (cofactors : seq Z).

(** * Sums *)

Definition wrap e := if Z.ltb e m then e else Z.sub e m.

(** c·ζ^e·P. *)
Definition shift e c (P : roots) : roots :=
  let e := e mod m in [seq (wrap (Z.add e t.1), Z.mul c t.2) | t <- P].

Definition put (t : Z * Z) (P : roots) := if Z.eqb t.2 0 then P else t :: P.
Definition join (t : Z * Z) (P : roots) :=
  if P is u :: rest then if Z.eqb t.1 u.1 then put (t.1, Z.add t.2 u.2) rest else put t P else put t P.

(** The same sum with its like terms collected. *)
Definition tidy (P : roots) := foldr join [::] (sort (fun t u => Z.leb t.1 u.1) P).

Definition times (P Q : roots) := tidy (flatten [seq shift t.1 t.2 Q | t <- P]).
Definition times_all (P : roots) := foldr times P.

(** P − ζ^e·Q. *)
Definition less e (P Q : roots) := tidy (P ++ shift e (-1) Q).

Definition bar (P : roots) : roots := [seq (Z.opp t.1 mod m, t.2) | t <- P].

(** * The zero test

    ∏(1 − X^(m/p)) vanishes at every m-th root of unity but the primitive ones. So, mod X^m − 1,
    it takes exactly the sums that are zero to the empty sum. *)
Definition project (P : roots) := foldr (fun d Q => less d Q Q) P cofactors.

Definition coefficient_at (P : roots) e :=
  let e := e mod m in foldr (fun t c => if Z.eqb (t.1 mod m) e then Z.add t.2 c else c) 0 P.
Definition lead (P : roots) := first (fun t => ~~ Z.eqb (coefficient_at P t.1) 0) P.
Definition is_zero P := ~~ lead (project P).

(** If A = ζ^e·B, the projections are turned alike, so e is among these. *)
Definition ratios A B :=
  if lead (project B) is Some u then [seq Z.sub t.1 u.1 mod m | t <- project A] else [::].

(** Mostly A is ζ^e·B term by term. *)
Definition guesses (A B : roots) := [seq Z.sub t.1 (head (0, 0) B).1 mod m | t <- A].

(** * Fractions *)

Definition monomial e c : fraction := ([:: (e mod m, c)], [::]).
Definition vanishes (F : fraction) := is_zero F.1.

(** The factors that are wanted, less those that one has. *)
Definition missing (have want : seq roots) := foldr (@rem _) want have.

Definition plus (F G : fraction) : fraction :=
  (tidy (times_all F.1 (missing F.2 G.2) ++ times_all G.1 (missing G.2 F.2)), F.2 ++ missing F.2 G.2).
Definition turn e c (F : fraction) : fraction := (shift e c F.1, F.2).
Definition minus F G := plus F (turn 0 (-1) G).
Definition product (F G : fraction) : fraction := (times F.1 G.1, F.2 ++ G.2).
Definition conjugate (F : fraction) : fraction := (bar F.1, map bar F.2).

(** A quotient by zero is zero, as in MathComp. *)
Definition quotient (F G : fraction) : fraction :=
  if vanishes G then monomial 0 0 else (times_all F.1 (missing F.2 G.2), G.1 :: missing G.2 F.2).

Fixpoint positive_power F (e : positive) :=
  match e with
  | xH => F
  | xO half => let H := positive_power F half in product H H
  | xI half => let H := positive_power F half in product F (product H H)
  end.
Definition raise F (e : Z) :=
  match e with
  | Z0 => monomial 0 1
  | Zpos e => positive_power F e
  | Zneg e => quotient (monomial 0 1) (positive_power F e)
  end.

Definition equal F G := vanishes (minus F G).
Definition same_size F G := equal (product F (conjugate F)) (product G (conjugate G)).

(** The first that passes among the things made from each e for which F may be ζ^e. *)
Definition search {T} (make : Z -> seq T) (test : T -> bool) (F : fraction) :=
  let below := times_all [:: (0, 1)] F.2 in
  first_of test (flatten (map make (guesses F.1 below))) (fun=> flatten (map make (ratios F.1 below))).

(** F as one term if it is ±ζ^e, so that its high powers stay short. *)
Definition shortened F := odflt F (search (fun e => [:: monomial e 1; monomial e (-1)]) (equal F) F).
End Ring.
