(** Whatever the checker accepts is true. An exported witness ends each theorem with [by_computation]. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Workbench Require Import RewriteOrder Statements Fourier Screen Appendix Sums Fractions Checker Refinement.
Import GRing.Theory Num.Theory Claims.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Soundness.
Variables (C : numClosedFieldType) (ζ : C) (M N : nat) (m : Z) (cofactors : seq Z).
Hypotheses (ring : setting ζ M m cofactors) (holds_ω : (N %| M)%N).
Local Notation n := (Z.of_nat N).
Local Notation ω := (ζ ^+ (M %/ N)).
Local Notation root_of := (fun k : Z => ζ ^+ (M %/ Z.to_nat k)).
Let primitive := primitive_ω ring holds_ω.

Variables (sc : screen) (T : table) (X : {ffun 'I_N -> C}) (stages : seq nat).
Hypotheses (listed : lists ζ M m T X) (divides : {in stages, forall p, (p %| N)%N}).
Local Notation x := (signal N ω X).
Local Notation emits := (emits N ω root_of sc x).
Local Notation bin_of := (bin_of m cofactors n T).

Let in_bin p r (stage : p \in stages) := @is_bin _ _ _ _ _ _ ring holds_ω _ _ listed p r (divides stage).
Let in_class p g (stage : p \in stages) := in_bin stage (class_small primitive g (divides stage)).

Lemma is_labelE p g :
  [&& p \in stages, Z.ltb (clip g) n & does_read m cofactors n sc (bin_of p (class_of p g)) g] =
  [&& p \in stages, (Z.to_nat g < N)%N & emits p (Z.to_nat g)].
Proof.
by apply: andb_id2l => stage; rewrite clipE ltb_nat class_ofE (does_readE ring holds_ω (in_class _ stage)).
Qed.

(** * A whole run *)

Lemma labels_ofP p g : has_three_shifts sc -> p \in stages ->
  reflect (exists2 f : 'I_N, g = Z.of_nat f & emits p f) (g \in labels_of m cofactors n sc T p).
Proof.
move=> three stage; rewrite mem_pmap; apply: (iffP mapP) => [[r] | [f -> emitted]].
  rewrite mem_iota => /andP[_ small]; have := label_ofP ring holds_ω (in_bin stage small) three.
  case: label_of => // _ [f -> only]; rewrite class_ofE Nat2Z.id; case: eqP => // class [->].
  by exists f; rewrite // /Claims.emits class only.
exists (f %% p)%N; first by rewrite mem_iota (class_small primitive) ?divides.
have := label_ofP ring holds_ω (in_class f stage) three; case: label_of => [_ [h -> only] | /(_ f)/negP //].
by move: emitted; rewrite /Claims.emits only => /eqP<-; rewrite class_ofE Nat2Z.id eqxx.
Qed.

Lemma labels_ofE p (f : 'I_N) : has_three_shifts sc -> p \in stages ->
  (Z.of_nat f \in labels_of m cofactors n sc T p) = emits p f.
Proof. by move=> three stage; apply/labels_ofP/idP => // [[h /Nat2Z.inj->] | ] //; exists f. Qed.

Lemma card_listed (G : seq Z) : uniq G -> {in G, forall g, in_range n g} ->
  #|[set f : 'I_N | Z.of_nat f \in G]| = size G.
Proof.
move=> distinct range; rewrite cardE -(size_map (fun f : 'I_N => Z.of_nat f)); apply/perm_size/uniq_perm => //.
  by rewrite map_inj_uniq ?enum_uniq // => f h /Nat2Z.inj/val_inj.
move=> g; apply/mapP/idP => [[f + ->] | inside]; first by rewrite mem_enum inE.
by have /(in_rangeP ring holds_ω)[f here] := range g inside; exists f; rewrite // mem_enum inE -here.
Qed.

Lemma lists_estimate p (G : seq Z) : p \in stages -> uniq G ->
  lists ζ M m [seq (g, class_sum m n T p (class_of p g) Z0) | g <- G]
    (estimate N ω x p [set f : 'I_N | Z.of_nat f \in G]).
Proof.
move=> stage distinct; set row := (fun g => _).
have /(lists_rows ring holds_ω G) := fun g => is_class_sum ring holds_ω listed p (class_of p g) Z0 : is_ ζ (row g).2 _.
congr lists; apply/ffunP => f; rewrite !ffunE inE -big_mkcond.
rewrite (eq_bigl (pred1 (Z.of_nat f))) //; case: ifPn => [inside | absent]; last by rewrite big_hasC // has_pred1.
rewrite -big_filter filter_pred1_uniq // big_seq1 class_ofE Nat2Z.id.
rewrite (aliasing_holds primitive) ?(class_small primitive) ?divides // (spectrum_of_signal primitive).
by rewrite mulrA -invf_div mulVf ?mul1r // (scale_neq0 primitive) ?divides.
Qed.

Lemma check_run_sound k given matching result :
  check_run m cofactors n sc T stages (Z.to_nat k) given matching result ->
  means N ω root_of sc x stages (Run k given matching result).
Proof.
rewrite /check_run /means /any_attempt; cbv zeta; set labels := map _ stages; set G := undup _.
case/and5P=> three some same_list.
have top : head 0%N stages \in stages by case: (stages) some => // p rest; rewrite mem_head.
have in_G g : (g \in G) = all (fun p => g \in labels_of m cofactors n sc T p) stages.
  rewrite mem_undup mem_filter all_map; apply: andb_idr => /allP/(_ _ top).
  by rewrite /labels; case: (stages) some.
have -> : common_labels N ω root_of sc x stages = [set f : 'I_N | Z.of_nat f \in G].
  by apply/setP => f; rewrite !inE in_G; apply: eq_in_all => p stage; rewrite labels_ofE.
have distinct : uniq G by apply: undup_uniq.
have estimated := lists_estimate top distinct.
rewrite /verifier card_listed // => [|g]; last first.
  by rewrite in_G => /allP/(_ _ top)/(labels_ofP _ three top)[f -> _]; apply: (in_range_ord ring holds_ω).
rewrite (matching_samplesE ring holds_ω _ listed estimated) => matches returns; apply/and3P; split=> //.
  apply/eqP/setP => f; rewrite !inE (perm_mem same_list) -has_pred1.
  by apply: eq_has => g; rewrite Z.eqb_sym.
have emitting : all (fun l => l != [::]) labels = all (fun p => [exists g : 'I_N, emits p g]) stages.
  rewrite all_map; apply: eq_in_all => p stage /=; apply/idP/existsP => [|[f]].
    case found: labels_of => [|g rest] // _; have := mem_head g rest.
    by rewrite -found => /(labels_ofP _ three stage)[f _]; exists f.
  by rewrite -labels_ofE //; case: labels_of.
have no_failure (P : pred nat) W : (find (fun t => ~~ P t) (iota 0 W) == W) = all P (iota 0 W).
  by rewrite -[RHS]negbK -has_predC has_find -[X in _ == X](size_iota 0) eqn_leq find_size leqNgt.
move: returns; rewrite emitting no_failure; case: result => [tones /andP[->] | /negPf-> //].
by rewrite (same_spectrumE ring holds_ω estimated (lists_given ring holds_ω tones)).
Qed.

(** * Every claim *)

Lemma masked_sound p g f : has_tone m cofactors n T g -> clip f != clip g -> class_of p f = class_of p g ->
  has_tone m cofactors n T f -> (1 < #|tones_in N ω x p (Z.to_nat g %% p)|)%N.
Proof.
rewrite !(has_toneE ring holds_ω listed) !class_ofE !clipE /tones_in (spectrum_of_signal primitive).
case/exists_inP=> one has_one /eqP<- different class /exists_inP[other has_other /eqP here].
apply/card_gt1P; exists one, other; rewrite inE has_one inE has_other here class !eqxx; split=> //.
by apply: contraNneq different => ->; rewrite here.
Qed.

Lemma check_sound c : check m cofactors n sc T stages c -> means N ω root_of sc x stages c.
Proof.
have tone g : has_tone m cofactors n T g = [exists f in tones N (spectrum N ω x), f == Z.to_nat g :> nat].
  by rewrite (spectrum_of_signal primitive) (has_toneE ring holds_ω listed).
elim: c => [p g | p g | p g | p g | g | p r | p r g | p r | p r | total | g | W given | g | given
  | k | k given | k given matching result | c first d second]; last 2 first.
- exact: check_run_sound.
- by case/andP=> /first holds_c /second holds_d; apply/andP.
all: cbv beta iota zeta delta [check means].
- by rewrite is_labelE.
- by rewrite is_labelE tone.
- rewrite is_labelE tone class_ofE => /and3P[label -> turns]; rewrite label; case/and3P: label => stage _ _.
  by rewrite -(has_turnsE ring holds_ω (in_class _ stage)).
- rewrite is_labelE -tone => /and3P[-> has_g /hasP[f _ /and3P[different /eqP class has_f]]].
  by rewrite has_g (masked_sound has_g different class).
- by rewrite (eq_all (is_labelE^~ g)) tone.
- case/and3P=> /andP[stage small]; rewrite stage small.
  by rewrite (has_signalE ring holds_ω (in_bin stage small)) (has_one_sizeE ring holds_ω (in_bin stage small)) => -> ->.
- case/and4P=> /andP[stage small]; rewrite stage small clipE ltb_nat class_ofE.
  by rewrite (does_readE ring holds_ω (in_bin stage small)) => -> -> ->.
- case/and4P=> /andP[stage small]; rewrite stage small (has_one_sizeE ring holds_ω (in_bin stage small)) => -> three /eqP none.
  by have := label_ofP ring holds_ω (in_bin stage small) three; rewrite none => /forallP.
- by case/andP=> /andP[stage small]; rewrite stage small (has_signalE ring holds_ω (in_bin stage small)).
- rewrite !product_ofE eqb_nat => /and4P[distinct primes /eqP length /Z.eqb_eq<-].
  rewrite (card_tuples (fun p r => equal_magnitudes (shifts_of sc) (bin N ω x p r))) ?length //.
  rewrite divnn (prim_order_gt0 primitive) mul1n Nat2Z.id big_map; apply/eqP/eq_big_seq => p stage.
  by apply: eq_in_count => r; rewrite mem_iota => /andP[_ small]; rewrite (has_one_sizeE ring holds_ω (in_bin stage small)).
- rewrite clipE ltb_nat => /andP[-> /allP passing]; apply/allP => p stage.
  by rewrite -(has_one_sizeE ring holds_ω (in_class _ stage)) -class_ofE passing.
- have estimated := lists_given ring holds_ω given; rewrite (spectrum_of_signal primitive).
  by rewrite (same_spectrumE ring holds_ω estimated listed) (matching_samplesE ring holds_ω _ listed estimated).
- by rewrite tone.
- by rewrite (spectrum_of_signal primitive) (same_spectrumE ring holds_ω (lists_given ring holds_ω given) listed).
- by rewrite /sparse (spectrum_of_signal primitive); apply: (few_tones_sound ring holds_ω listed).
- exact: (few_tones_sound ring holds_ω (lists_given ring holds_ω given)).
Qed.
End Soundness.

Theorem accepted_holds primes w c : accepts primes w c = true -> holds w c.
Proof.
rewrite /accepts /holds; move: (common_order w c) => m; cbv zeta; move: (flatten _) => factors.
case/andP=> /andP[/and4P[formed all_prime /Z.eqb_eq order divides_m] no_zero_divisor].
move: (formed) => /and3P[positive divide_n _]; rewrite {}formed.
have {positive} : length w = Z.of_nat (Z.to_nat (length w)) by lia.
move: (Z.to_nat (length w)) => N at_N; rewrite {}at_N in divides_m divide_n *.
rewrite product_ofE in order; rewrite -{}order Nat2Z.id in divides_m no_zero_divisor * => checked.
split=> //; split=> [|C ζ primitive]; first exact: primes_product_gt0.
have zero a b : Z.eqb (Z.modulo (Z.of_nat a) (Z.of_nat b)) Z0 = (b %| a)%N by rewrite mod_nat (eqb_nat _ 0).
move: no_zero_divisor checked; set M := (\prod_(p <- factors) p)%N; set cofactors := map _ (undup _).
have ring : setting ζ M (Z.of_nat M) cofactors.
  by split=> //; exists factors => //; apply: eq_map => p; rewrite div_nat.
rewrite zero in divides_m => no_zero_divisor checked; split.
  apply: sub_all no_zero_divisor => a.
  by rewrite (is_definedE ring divides_m (z := fun=> 0)) // => σ; apply: (is_whole ring Z0).
apply: (check_sound ring divides_m (lists_given ring divides_m _)) checked => _ /mapP[p /(allP divide_n) + ->].
by case/andP=> /Z.ltb_lt/Z.lt_le_incl natural; rewrite -zero Z2Nat.id.
Qed.

(** Proves [holds w c], given the primes of the order. A false claim is rejected at Qed. *)
Ltac by_computation primes := apply: (@accepted_holds primes); vm_cast_no_check (erefl true).
