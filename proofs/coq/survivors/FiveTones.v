(** At the paper's lengths of four primes, a survivor needs five tones.

    By LabelBins.v it has at least four. With just four, each stage p leaves out one tone, whose turn d_p is then a
    primitive p-th root of unity. A geometric bin satisfies four equations z(σ)·conj z(τ) = z(σ')·conj z(τ'), which are
    linear in the products a_j·conj a_k of the coefficients. The four stages give 16 equations in those 16 products.
    Their rank is full mod q, whichever roots the d_p are. So every |a_j|² is zero, which is absurd. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ring ssrZ.
From Workbench Require Import RewriteOrder Statements Residues Remainders Turns LabelBins Reduction Pivots.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * The equations of one bin *)

(** The shifts (σ, τ) and (σ', τ') of the four equations. They say that z·z* is a Toeplitz matrix. *)
Definition toeplitz := [:: ((0, 0), (31, 31)); ((31, 31), (63, 63)); ((31, 0), (63, 31)); ((0, 31), (31, 63))]%N.

(** The entry z(σ)·conj z(τ) of that matrix. *)
Definition gram (C : numClosedFieldType) (z : nat -> C) (στ : nat * nat) := z στ.1 * (z στ.2)^*.

(** In each equation, the second side of a geometric bin is the first times t·conj t, which is 1. *)
Lemma geometric_toeplitz (C : numClosedFieldType) (z : nat -> C) e :
  geometric z -> e \in toeplitz -> gram z e.1 = gram z e.2.
Proof.
case=> t [unit _ at31 at63] listed; rewrite -[LHS]mulr1 -(unit_conjugate unit).
move: listed; rewrite !inE /gram => /or4P[] /eqP-> /=; rewrite ?at31 ?at63 !product_conjugate;
  by move: (z 0%N) (z 0%N)^* t^* => c c' t'; ring.
Qed.

(** * The 16 equations mod q *)

Section Equations.
Variables (stages : seq nat) (A : arithmetic Z).

(** A tone is named by the stage that leaves it out. The unknown (j, k) is a_j·conj a_k. *)
Definition unknowns := [seq (j, k) | j <- stages, k <- stages].

(** The residue of that unknown's coefficient in z(σ)·conj z(τ), at the stage p. *)
Definition gram_residue p (στ jk : nat * nat) :=
  if (jk.1 != p) && (jk.2 != p)
  then times A (raised A (root_at A jk.1) στ.1) (raised A (conjugate_at A jk.2) στ.2) else zero A.

(** One row for each stage and each equation. *)
Definition equations :=
  [seq [seq minus A (gram_residue p e.1 jk) (gram_residue p e.2 jk) | jk <- unknowns] | p <- stages, e <- toeplitz].

(** Now let the tone j have the coefficient a j and the turn d j. *)
Variables (C : numClosedFieldType) (a d : nat -> C).
Hypothesis orders : {in stages, forall p, p.-primitive_root (d p)}.
Let z p σ := \sum_(j <- stages | j != p) a j * d j ^+ σ.
Let unknown (jk : nat * nat) := a jk.1 * (a jk.2)^*.
Let coefficient p (στ jk : nat * nat) := if (jk.1 != p) && (jk.2 != p) then d jk.1 ^+ στ.1 * (d jk.2)^* ^+ στ.2 else 0.

(** An entry of z·z* is linear in the unknowns. *)
Lemma gram_is_linear p στ : gram (z p) στ = \sum_(jk <- unknowns) coefficient p στ jk * unknown jk.
Proof.
rewrite big_allpairs /gram /z rmorph_sum mulr_suml [LHS]big_mkcond; apply: eq_bigr => j _.
rewrite /coefficient /unknown /=; case: (j != p); last by rewrite big1 // => k _; rewrite mul0r.
rewrite mulr_sumr big_mkcond; apply: eq_bigr => k _ /=; case: (k != p); last by rewrite mul0r.
by rewrite product_conjugate power_conjugate mulrACA mulrC.
Qed.

(** If all the bins are geometric and the rank is full, every coefficient is zero. *)
Lemma no_coefficients : faithful A stages -> has_full_rank A (size unknowns) equations ->
  {in stages, forall p, geometric (z p)} -> {in stages, forall p, a p = 0}.
Proof.
move=> /(_ C d orders)[R right roots] full passes.
have residue p στ : {in unknowns, forall jk, R (coefficient p στ jk) (gram_residue p στ jk)}.
  move=> _ /allpairsP[[j k] [/= has_j has_k ->]]; rewrite /coefficient /gram_residue /=.
  case: (_ && _); last exact: (follows_zero right).
  apply: (follows_times right); apply: (follows_power right); first exact: roots.
  exact: (follows_conjugate right (orders has_k) (roots _ has_k)).
have solved : {in equations, forall row, combination R (map unknown unknowns) row 0}.
  move=> _ /allpairsP[[p e] [stage listed ->]]; rewrite [(p, e).1]/= [(p, e).2]/= in stage listed *.
  have -> : 0 = \sum_(jk <- unknowns) (coefficient p e.1 jk - coefficient p e.2 jk) * unknown jk.
    under eq_bigr do rewrite mulrBl.
    by rewrite sumrB -!gram_is_linear (geometric_toeplitz (passes _ stage) listed) subrr.
  by apply: sum_is_combination => jk inside; apply: (follows_minus right); apply: residue.
have /allP zeros : all (pred1 0) (map unknown unknowns) by apply: (full_rank_sound right) solved; rewrite size_map.
by move=> p stage; apply/eqP; rewrite -mul_conjC_eq0; apply/zeros/(map_f unknown (allpairs_f pair stage stage)).
Qed.
End Equations.

(** * The bound *)

(** What Coq computes for a plan, given its stage s that may share a factor with a gap, and roots mod q. *)
Definition four_excluded stages s q roots := let A := binary stages q roots in
  [&& uniq stages && all prime stages, size stages == 4%N, (s \in stages) && plain_except s stages,
      roots_fit stages q roots & has_full_rank A (size (unknowns stages)) (equations stages A)].

Section FiveTones.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.

(** A tone that differs from the label at the stage p alone has a turn of the order p. *)
Lemma order_of_turn stages p (f g : 'I_N) : factored N stages -> p \in stages ->
  {in stages, forall q, (f == g %[mod q])%N = (p != q)} -> p.-primitive_root (turn ω g f).
Proof.
move=> plan stage residues; apply: (prime_order (stage_prime plan stage)).
  apply/eqP; rewrite (turn_eq1 primitive); apply/eqP/(congruent_by_stages plan) => q other.
  case: (p =P q) => [-> | /eqP]; first by rewrite !modnMl.
  by rewrite -residues // -modnMml => /eqP->; rewrite modnMml.
rewrite -[turn _ _ _]expr1 (turn_eq1 primitive) !muln1 !modn_small //; apply/eqP => same.
by have := residues p stage; rewrite same !eqxx.
Qed.

(** Where that computation succeeds, a survivor needs five tones. *)
Lemma five_needed (s : nat) q roots stages :
  four_excluded stages s q roots -> N = (\prod_(p <- stages) p)%N -> survivors_need N ω 5 stages.
Proof.
case/and5P=> /andP[distinct primes] /eqP count /andP[has_s plain] fit full product x g survivor.
have plan := Factored distinct primes product.
rewrite ltn_neqAle (four_tones primitive plan survivor plain has_s) andbT eq_sym; apply/eqP => four.
have listed := all_omitted primitive plan survivor plain has_s four count.
have residues := omitted_residue primitive plan survivor plain has_s four count.
have := omitted_is_tone primitive plan survivor plain has_s four count has_s.
move: (omitted _ _ _) listed residues => f listed residues; rewrite inE => /eqP; apply.
have orders : {in stages, forall p, p.-primitive_root (turn ω g (f p))}.
  by move=> p stage; apply: (order_of_turn plan stage) => r; apply: residues.
apply: (no_coefficients (a := fun p => spectrum N ω x (f p)) orders (binary_is_faithful fit plan) full _ has_s).
move=> p stage; apply: (geometric_factor (c := 1)) (stage_is_geometric primitive plan survivor listed stage) => σ.
rewrite mul1r big_seq_cond [RHS]big_seq_cond; apply: eq_bigl => j.
by apply: andb_id2l => inside; rewrite residues.
Qed.

Local Open Scope Z_scope.

(** It succeeds at all four plans. Each q is a prime that is 1 mod N. *)
Lemma survivors_need_five_tones_holds : SurvivorsNeedFiveTones N ω.
Proof.
move=> stages; rewrite !inE => /or4P[] /eqP->;
  [ apply: (@five_needed 11 461891 [:: 369974; 93887; 277530; 194709])
  | apply: (@five_needed 17 430883 [:: 413291; 205285; 318958; 371209])
  | apply: (@five_needed 31 16831079 [:: 14974419; 16504474; 598676; 5533533])
  | apply: (@five_needed 53 230040883 [:: 53526848; 133982203; 19807342; 76916284]) ];
  vm_cast_no_check (erefl true).
Qed.
End FiveTones.
