(** The theorems are not vacuous: their hypotheses can be met. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra all_field zify.
From Workbench Require Import RewriteOrder Statements Fourier Screen Theorems.
From Workbench Require FewTones.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** The algebraic numbers are such a field, with a primitive root of every order. *)
Fact roots_exist N : (0 < N)%N -> exists ω : algC, N.-primitive_root ω.
Proof. by case/C_prim_root_exists=> ω; exists ω. Qed.

(** The paper's plan for k = 10, with c = 2. *)
Fact plans_exist N : N = (11 * 13 * 17 * 19)%N -> engineered N 10 2 [:: 11; 13; 17; 19]%N.
Proof. by move=> length; rewrite /engineered /= !big_cons big_nil; lia. Qed.

Fact odd_lengths_invert_32 N : odd N -> exists by32, (32 * by32 = 1 %[mod N])%N.
Proof.
move=> length; exists (N.+1./2 ^ 5)%N; rewrite -(expnMn 2 _ 5) -modnXm.
by rewrite (_ : 2 * _ = 1 + N)%N ?modnDr ?modnXm //; lia.
Qed.

Fact the_witness_has_frequencies N : N = (23 * 29 * 31 * 37)%N ->
  exists o d h : 'I_N, [/\ o = 0 :> nat, d = N %/ 31 :> nat & h = 2 * d :> nat]%N.
Proof.
move=> length; have [o d h] : [/\ 0 < N, N %/ 31 < N & 2 * (N %/ 31) < N]%N by split; lia.
by exists (Ordinal o), (Ordinal d), (Ordinal h).
Qed.

(** For Proposition B.9: two primes above m make a plan with k > m. We let c be as large as they need. *)
Fact every_multiplicity_has_a_plan m : (3 <= m)%N -> exists N c stages p,
  [/\ engineered N m.+1 c stages, p \in stages, coprime 3 N & m < N %/ p]%N.
Proof.
move=> three; have [p above_m p_prime] := prime_above m; have [q above_p q_prime] := prime_above p.
exists (p * q)%N, q, [:: p; q], p; rewrite mem_head mulKn ?prime_gt0 //; split=> //; last by lia.
  by rewrite /engineered /= !big_cons big_nil inE p_prime q_prime; nia.
by rewrite coprimeMr !prime_coprime // !dvdn_prime2 //; lia.
Qed.

(** At N = 15 and p = 3 there is room for k = 4. *)
Fact classes_have_room : (3 %| 15 /\ 4 < 15 %/ 3)%N.
Proof. by []. Qed.

(** For the survivors: each of the four plans has a length, a root, and a signal with a survivor. *)
Fact survivors_exist stages : stages \in four_prime_plans -> exists N (ω : algC) x g,
  [/\ N = (\prod_(p <- stages) p)%N, N.-primitive_root ω & survives N ω x stages g].
Proof.
move=> listed; have /allP primes : all prime stages by apply/(allP (isT : all (all prime) four_prime_plans)).
have /roots_exist[ω primitive] : (0 < \prod_(p <- stages) p)%N.
  by rewrite big_seq prodn_cond_gt0 // => p /primes/prime_gt0.
have [x [g [survivor _]]] := FewTones.six_suffice primitive listed erefl.
by exists (\prod_(p <- stages) p)%N, ω, x, g.
Qed.

(** At N = 143 and p = 11 no gap shares a factor with N/p. A lone tone then meets the other hypotheses. *)
Fact gaps_can_be_coprime : (11 %| 143)%N /\ all (coprime (143 %/ 11)) [:: 31; 32; 63]%N.
Proof. by []. Qed.

Section Signals.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.

Fact every_spectrum_occurs Y : spectrum N ω (signal N ω Y) = Y.
Proof. exact: spectrum_of_signal. Qed.

(** One tone is sparse, and alone at every stage. *)
Fact lone_tones_exist (g : 'I_N) : let x := tone N ω g 1 in
  [/\ tones N (spectrum N ω x) = [set g], sparse N ω 1 x & forall p, alone N ω x p g].
Proof.
have one : tones N (spectrum N ω (tone N ω g 1)) = [set g].
  apply/setP => f; rewrite !inE every_spectrum_occurs ffunE.
  by case: (f == g); rewrite ?oner_neq0 ?eqxx.
split=> // [|p]; rewrite /sparse /alone /tones_in one ?cards1 //.
by apply/setP => f; rewrite !inE; case: eqP => // ->; rewrite eqxx.
Qed.

Fact lone_tones_have_indices x p (f : 'I_N) σ : (p %| N)%N -> alone N ω x p f ->
  exists a : 'I_N, bin N ω x p (f %% p) σ / bin N ω x p (f %% p) 0 = ω ^+ a.
Proof.
move=> divides /(lone_tone_turns _ _ _ primitive _ _ _ divides)[turns /and3P[_ _ nonzero] _].
exists (Ordinal (ltn_pmod (f * σ) (prim_order_gt0 primitive))).
by rewrite (prim_expr_mod primitive) -[RHS](mulfK nonzero) !turns muln0 mulr1 (mulrC (ω ^+ _)).
Qed.

Fact the_verifier_can_pass x k G n0 : verifier N ω x k G (spectrum N ω x) n0.
Proof. by apply/allP => n _; rewrite (signal_of_spectrum primitive) (signal_mod primitive). Qed.

(** Two opposite tones of one class cancel at the shift 0. *)
Fact the_screen_can_fail p (f g : 'I_N) : (p %| N)%N -> f != g -> (g %% p = f %% p)%N ->
  exists2 x, tones_in N ω x p (f %% p) != set0 & emit N ω x p (f %% p) = None.
Proof.
move=> divides different class.
pose x := signal N ω [ffun h => if h == f then 1 else if h == g then -1 else 0].
have two : tones_in N ω x p (f %% p) = [set f; g].
  apply/setP => h; rewrite !inE every_spectrum_occurs ffunE.
  case: (h =P f) => [->|_]; first by rewrite oner_neq0 eqxx.
  by case: (h =P g) => [->|_]; rewrite ?oppr_eq0 ?oner_neq0 ?class ?eqxx.
exists x; first by rewrite two; apply/set0Pn; exists f; rewrite set21.
suff silent : bin N ω x p (f %% p) 0 = 0 by rewrite /emit /prescreen silent eqxx !andbF.
rewrite (bin_of_tones primitive) ?(class_small primitive) // two big_setU1 ?inE //= big_set1.
by rewrite every_spectrum_occurs !ffunE !eqxx eq_sym (negPf different) !muln0 !mulr1 subrr mulr0.
Qed.

(** Two tones can pass the pre-screen: those of Proposition B.8 do. *)
Fact two_tones_can_pass : N = (23 * 29 * 31 * 37)%N ->
  exists x (f g : 'I_N), [/\ f != g, tones_in N ω x 23 0 = [set f; g] & prescreen (bin N ω x 23 0)].
Proof.
move=> length; have [o [d [h [at_o at_d at_h]]]] := the_witness_has_frequencies _ length.
have [pair _ /emitted[passes _] _] := two_tone_phantom _ _ _ primitive _ _ _ length at_o at_d at_h.
by eexists; exists o, d; split; [rewrite -val_eqE /=; lia | exact: pair | exact: passes].
Qed.
End Signals.

(** * Nothing holds of a witness that is not well formed *)

Import Claims.
Local Open Scope Z_scope.

Definition at_15 given :=
  {| length := 15; stage_primes := [:: 3; 5]; chosen_screen := papers_screen; given_tones := given |}.

(** A tone that is negative, too large or repeated, a reading in a coefficient, and a root of no order. *)
Fact ill_formed_tones_prove_nothing c :
  [/\ ~ holds (at_15 [:: Tone (-1) 1]) c, ~ holds (at_15 [:: Tone 15 1]) c, ~ holds (at_15 [:: Tone 1 1; Tone 1 1]) c,
      ~ holds (at_15 [:: Tone 1 (Reading 0)]) c & ~ holds (at_15 [:: Tone 1 (E (-3))]) c].
Proof. by split; case. Qed.

(** MathComp takes 1/0 to be 0, but a witness may not. *)
Fact a_zero_divisor_proves_nothing c : ~ holds (at_15 [:: Tone 1 (1 / 0)]) c.
Proof.
case=> _ [/roots_exist[ζ primitive] /(_ _ ζ primitive)[/andP[/and3P[_ _ /eqP nonzero] _] _]].
exact: nonzero.
Qed.
