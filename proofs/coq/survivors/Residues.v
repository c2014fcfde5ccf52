(** Arithmetic mod q, in which Coq can compute with roots of unity.

    Each stage p is given a residue whose p-th power is 1, to stand for a root of unity of order p. A number that is
    built from such roots then has a residue too, and is not zero if the residue is not. This file only defines the
    arithmetic, and nothing in it is trusted: Reduction.v proves that it is right. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
Set Implicit Arguments.
Unset Strict Implicit.

(** Sum, difference and product, of numbers, of residues or of polynomials. *)
Record operations T := Operations { plus : T -> T -> T; minus : T -> T -> T; times : T -> T -> T }.

(** A way to compute with residues: its constants, its operations, a test that shows a number not to be zero,
    and the residue of each stage's root. *)
Record arithmetic T :=
  Arithmetic { zero : T; one : T; operations_of :> operations T; is_nonzero : T -> bool; root_at : nat -> T }.

(** The power a^n, by repeated squaring. *)
Fixpoint squarings T (o : operations T) a (n : positive) :=
  match n with
  | xH => a
  | xO half => let b := squarings o a half in times o b b
  | xI half => let b := squarings o a half in times o a (times o b b)
  end.
Definition raised T (A : arithmetic T) a n := if n is 0 then one A else squarings A a (Pos.of_nat n).

(** The conjugate of the stage's root, which is its power p − 1. *)
Definition conjugate_at T (A : arithmetic T) p := raised A (root_at A p) p.-1.

Section Binary.
(** The modulus q, and a root mod q for each stage, in the order of the stages. *)
Variables (stages : seq nat) (q : Z) (roots : seq Z).
Local Open Scope Z_scope.

(** The root that is listed for the stage p. *)
Definition listed_root p := nth 0 roots (index p stages) mod q.

(** The product of 1 − root over the stages. A residue counts as nonzero if it stays so when multiplied by this.
    That spares us a proof that q is prime. *)
Definition projector := foldr (fun p => Z.mul (Z.sub 1 (listed_root p))) 1 stages mod q.

(** Arithmetic mod q on Coq's binary integers, which rest on no axiom. *)
Definition binary := {|
  zero := 0;
  one := 1;
  operations_of := Operations (fun a b => Z.add a b mod q) (fun a b => Z.sub a b mod q) (fun a b => Z.mul a b mod q);
  is_nonzero a := ~~ Z.eqb (Z.mul projector a mod q) 0;
  root_at := listed_root |}.

(** All that is asked of the modulus and the roots: q > 1, and the root of the stage p has the p-th power 1. *)
Definition roots_fit := Z.ltb 1 q && all (fun p => Z.eqb (raised binary (listed_root p) p) 1) stages.
End Binary.
