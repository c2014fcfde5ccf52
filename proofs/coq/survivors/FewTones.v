(** Survivors with few tones: six at each of the paper's lengths of four primes, and five at N = 765049.

    Split the stages into two sides. Tones that are multiples of one side's product lie in the label's bin at just the
    stages of that side. So a group of them that emits the label serves the whole side. Three tones can do so, and two
    can if a gap turns them alike. The checker of Computation.v confirms each witness. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Statements Screen AnyPlan Checker Refinement Computation FiveTones.
Import GRing.Theory Claims.
Set Implicit Arguments.
Unset Strict Implicit.

(** A witness for the paper's screen, at the length that is the product of the stages. *)
Definition at_stages (stages : seq nat) given :=
  {| length := product_of stages; stage_primes := map Z.of_nat stages;
     chosen_screen := papers_screen; given_tones := given |}.

(** The checker accepts that the label 0 survives, from at most n tones whose coefficients lie in Q(ω). *)
Definition is_survivor (n : nat) stages given :=
  let w := at_stages stages given in let c := Both (Survivor Z0) (Sparse (Z.of_nat n)) in
  Z.eqb (common_order w c) (product_of stages) && accepts (stage_primes w) w c.

(** That is a survivor in the words of the lower bounds. *)
Lemma survivor_of_witness (C : numClosedFieldType) N (ω : C) n stages given : (N.-primitive_root ω)%R ->
  is_survivor n stages given -> N = \prod_(p <- stages) p -> some_survivor_has N ω n stages.
Proof.
move=> primitive /andP[/Z.eqb_eq order /accepted_holds[_]] + product; rewrite order.
cbn [at_stages length stage_primes chosen_screen given_tones].
rewrite product_ofE -product Nat2Z.id (mapK Nat2Z.id) => -[positive /(_ C ω primitive)[_]].
rewrite divnn positive expr1; set x := signal _ _ _; case/andP=> /and3P[_ /allP emitted /exists_inPn absent] few.
exists x, (Ordinal positive); split; last by rewrite -[n]Nat2Z.id.
split; last by apply/negP => /absent.
apply/candidateP => p stage; have /and3P[_ _] := emitted p stage.
have divides : p %| N by rewrite product (big_rem _ stage) dvdn_mulr.
by rewrite (papers_screen_emits primitive _ _ _ (Ordinal positive)) => /eqP/(labelP primitive _ _ divides).
Qed.

Local Open Scope Z_scope.

(** The tones f, 2f and 3f, with a multiple of the triple of a lone tone at 0, by Cramer's rule. *)
Definition three_for (N f : Z) :=
  let minor g h := Sub (Pow (E N) (31 * g + 63 * h)) (Pow (E N) (31 * h + 63 * g)) in
  let det g h k := Add (Add (minor g h) (minor h k)) (minor k g) in
  [:: Tone f (det 0 (2 * f) (3 * f)); Tone (2 * f) (det f 0 (3 * f)); Tone (3 * f) (det f (2 * f) 0)].

(** Three tones for the first stage, and three for all the others. *)
Definition six_tones (stages : seq nat) := let N := product_of stages in
  three_for N (Z.of_nat (head 0%nat stages)) ++ three_for N (product_of (behead stages)).

(** At N = 765049 the stage 23 needs only two. They are N/31 apart, so that the gap 31 turns them alike. *)
Definition five_tones :=
  [:: Tone 23 (- E 1073 ^ 2 + E 33263 ^ 1136); Tone 24702 (E 1073 ^ 2 - E 33263 ^ 63)] ++ three_for 765049 33263.

Section FewTones.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : (N.-primitive_root ω)%R.

(** Six tones make a survivor at each of the four plans. *)
Lemma six_suffice stages :
  stages \in four_prime_plans -> N = (\prod_(p <- stages) p)%nat -> some_survivor_has N ω 6 stages.
Proof.
have /allP each : all (fun s => is_survivor 6 s (six_tones s)) four_prime_plans by vm_cast_no_check (erefl true).
by move/each; apply: survivor_of_witness.
Qed.

(** Five do at N = 765049, and by FiveTones.v no fewer. *)
Lemma least_survivor_is_five_holds : LeastSurvivorIsFive N ω.
Proof.
move=> product; split; first by apply: (survivors_need_five_tones_holds primitive) product.
by apply: (survivor_of_witness (given := five_tones) primitive) product; vm_cast_no_check (erefl true).
Qed.
End FewTones.
