(** The Chinese remainder theorem at a length that is a product of distinct primes, its stages.

    A number mod N is known by its residues at the stages. In the same way, an N-th root of unity is a product of
    one p-th root of unity for each stage p, its part there, and any such roots are the parts of their product. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Appendix.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

(** N is the product of the stages, which are distinct primes. *)
Record factored (N : nat) (stages : seq nat) : Prop :=
  Factored { stages_distinct : uniq stages; stages_prime : all prime stages; is_product : N = \prod_(p <- stages) p }.

(** A factor that is coprime to the modulus cancels. *)
Lemma cancel_factor m c a b : coprime m c -> a * c = b * c %[mod m] -> a = b %[mod m].
Proof.
move=> apart; wlog le : a b / b <= a.
  by move=> sym same; case/orP: (leq_total b a) => le; [apply: sym | apply/esym/sym].
by move/eqP; rewrite eqn_mod_dvd ?leq_mul // -mulnBl Gauss_dvdl // -eqn_mod_dvd // => /eqP.
Qed.

(** A p-th root of unity other than 1 is primitive, if p is prime. *)
Lemma prime_order (F : fieldType) p (d : F) : prime p -> (d ^+ p = 1 -> d != 1 -> p.-primitive_root d)%R.
Proof.
move=> prime_p unity proper; have [m order divides] := prim_order_exists (prime_gt0 prime_p) unity.
suff <- : m = p by [].
by apply/(prime_nt_dvdP prime_p) => //; apply: contra_neq proper => one; rewrite -(prim_expr_order order) one.
Qed.

Section Remainders.
Variables (N : nat) (stages : seq nat).
Hypothesis plan : factored N stages.

(** * Numbers *)

(** A stage is prime. *)
Lemma stage_prime p : p \in stages -> prime p.
Proof. exact: (allP (stages_prime plan)). Qed.

(** The length is positive. *)
Lemma length_gt0 : 0 < N.
Proof. by rewrite (is_product plan) primes_product_gt0 ?(stages_prime plan). Qed.

(** A stage divides the length. *)
Lemma stage_divides p : p \in stages -> p %| N.
Proof. by move=> stage; rewrite (is_product plan) (big_rem _ stage) dvdn_mulr. Qed.

(** A prime divides a product of stages only if it is one of them. *)
Lemma divides_product q some : prime q -> {subset some <= stages} -> (q %| \prod_(p <- some) p) = (q \in some).
Proof.
move=> prime_q among; rewrite Euclid_dvd_prod // big_has -has_pred1; apply: eq_in_has => p /among/stage_prime prime_p.
by rewrite /= dvdn_prime2 // eq_sym.
Qed.

(** N/p is a multiple of every stage but p. *)
Lemma divides_cofactor p q : p \in stages -> q \in stages -> (q %| N %/ p) = (q != p).
Proof.
move=> stage other; rewrite (is_product plan) (big_rem _ stage) mulKn ?prime_gt0 ?stage_prime //.
rewrite divides_product ?stage_prime //; last exact: mem_rem.
by rewrite mem_rem_uniq ?(stages_distinct plan) // inE /= other andbT.
Qed.

(** N divides whatever every stage divides. *)
Lemma length_divides m : {in stages, forall p, p %| m} -> N %| m.
Proof.
move=> /allP each; rewrite (is_product plan); apply: product_divides each.
move: (stages_distinct plan); rewrite uniq_pairwise; apply: sub_in_pairwise (stages_prime plan) => p q prime_p prime_q.
by rewrite prime_coprime // dvdn_prime2.
Qed.

(** Numbers that agree at every stage agree mod N. *)
Lemma congruent_by_stages a b : {in stages, forall p, a = b %[mod p]} -> a = b %[mod N].
Proof.
wlog le : a b / b <= a => [sym | ] same.
  by case/orP: (leq_total b a) => le; [apply: sym | apply/esym/sym => // p /same].
by apply/eqP; rewrite eqn_mod_dvd // length_divides // => p /same/eqP; rewrite eqn_mod_dvd.
Qed.

(** So frequencies that agree at every stage are equal. *)
Lemma equal_by_stages (f h : 'I_N) : {in stages, forall p, f = h %[mod p]} -> f = h.
Proof. by move/congruent_by_stages; rewrite !modn_small // => /val_inj. Qed.

(** The number that is 1 at the stage p, and 0 at the others. *)
Definition selector p := chinese p (N %/ p) 1 0.

(** Multiplying by it keeps the residue at p, and clears the others. *)
Lemma selected p q a : p \in stages -> q \in stages -> a * selector p = (if p == q then a else 0) %[mod q].
Proof.
move=> stage other; have apart : coprime p (N %/ p) by rewrite prime_coprime ?stage_prime // divides_cofactor // eqxx.
case: eqP => [<- | /eqP different]; first by rewrite -modnMmr chinese_modl // modnMmr muln1.
have factor : q %| N %/ p by rewrite divides_cofactor // eq_sym.
by rewrite -modnMmr -(modn_dvdm (selector p) factor) chinese_modr // !mod0n muln0 mod0n.
Qed.

(** Two numbers agree at the stage p exactly when their multiples by its selector agree mod N. *)
Lemma eq_selected p a b : p \in stages -> (a * selector p == b * selector p %[mod N]) = (a == b %[mod p]).
Proof.
move=> stage; apply/eqP/eqP => same.
  by have := congr1 (modn^~ p) same; rewrite !modn_dvdm ?stage_divides // !selected // eqxx.
by apply: congruent_by_stages => q other; rewrite !selected //; case: eqP => // <-.
Qed.

(** The selectors add up to 1. *)
Lemma sum_of_selectors : \sum_(p <- stages) selector p = 1 %[mod N].
Proof.
apply: congruent_by_stages => q other; rewrite -modn_summ (bigD1_seq q) ?(stages_distinct plan) //= big1_seq.
  by rewrite addn0 modn_mod -[selector q]mul1n selected // eqxx.
by move=> p /andP[/negPf different stage]; rewrite -[selector p]mul1n selected // different mod0n.
Qed.

(** * Roots of unity, whose part at the stage p is the power [selector p] *)

Local Open Scope ring_scope.
Variable R : comUnitRingType.

(** An N-th root of unity is the product of its parts. *)
Lemma product_of_parts (u : R) : u ^+ N = 1 -> \prod_(p <- stages) u ^+ selector p = u.
Proof. by move=> unity; rewrite prodrXr -(expr_mod _ unity) sum_of_selectors (expr_mod _ unity). Qed.

(** Its part at the stage p is a p-th root of unity. *)
Lemma part_is_root (u : R) p : u ^+ N = 1 -> p \in stages -> (u ^+ selector p) ^+ p = 1.
Proof.
move=> unity stage; have /eqP multiple : (p * selector p == 0 * selector p %[mod N])%N.
  by rewrite eq_selected // modnn mod0n.
by rewrite -exprM mulnC -(expr_mod _ unity) multiple mod0n.
Qed.

Variable d : nat -> R.
Hypothesis unity : {in stages, forall p, d p ^+ p = 1}.

(** A product of one p-th root of unity for each stage is an N-th root of unity. *)
Lemma product_is_root : (\prod_(p <- stages) d p) ^+ N = 1.
Proof.
rewrite -prodrXl big1_seq //= => p stage.
by rewrite -(expr_mod _ (unity stage)) (eqP (stage_divides stage)).
Qed.

(** Its parts are those roots. *)
Lemma part_of_product p : p \in stages -> (\prod_(q <- stages) d q) ^+ selector p = d p.
Proof.
move=> stage; have factor q : q \in stages -> d q ^+ selector p = d q ^+ (if p == q then 1 else 0)%N.
  by move=> other; rewrite -[selector p]mul1n -(expr_mod _ (unity other)) selected // (expr_mod _ (unity other)).
rewrite -prodrXl (bigD1_seq p) ?(stages_distinct plan) //= factor // eqxx big1_seq ?mulr1 //.
by move=> q /andP[different other]; rewrite factor // eq_sym (negPf different).
Qed.
End Remainders.
