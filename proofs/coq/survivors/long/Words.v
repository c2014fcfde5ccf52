(** Arithmetic mod q on Coq's 63-bit machine integers, and the search at N = 46189 in that arithmetic.

    The search would take most of a day on binary integers. The laws of machine integers are axioms of Coq's standard
    library, so they are used in this folder only. Nothing here is trusted: WordsAgree.v proves it right. *)
From Coq Require Import ZArith Uint63.
From mathcomp Require Import ssreflect ssrbool seq.
From Workbench Require Import Residues Supports.

(** The same arithmetic as [binary], for a q below 2^31, so that no product overflows. *)
Definition words stages q roots :=
  let m := of_Z q in
  let factor := of_Z (projector stages q roots) in
  {| zero := 0;
     one := 1;
     operations_of := Operations (fun a b => (a + b) mod m) (fun a b => (a + m - b) mod m) (fun a b => (a * b) mod m);
     is_nonzero a := ~~ ((factor * a) mod m =? 0);
     root_at p := of_Z (listed_root stages q roots p) |}%uint63.

(** A prime that is 1 mod 46189, with roots of the orders 11, 13, 17 and 19. *)
Definition words_46189 :=
  words [:: 11; 13; 17; 19]%nat 2146864721%Z [:: 1474746558; 322144781; 1044065719; 1018751469]%Z.

(** The part n of four is excluded. Each part has a file of its own, so that they can be compiled side by side. *)
Definition searched n := part_excluded words_46189 [:: 11; 13; 17; 19]%nat 4 n = true.
