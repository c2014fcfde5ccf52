(** What the screen does to a lone tone, and how many labels there can be. *)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From Workbench Require Import RewriteOrder Statements Fourier.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Screen.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation bin := (bin N ω).
Local Notation tones_in := (tones_in N ω).
Local Notation emit := (emit N ω).
Local Notation labels := (labels N ω).
Let N_neq0 := order_neq0 primitive.

Lemma stage_neq0 p : (p %| N)%N -> p%:R != 0 :> C.
Proof. by move/(stage_gt0 primitive); rewrite pnatr_eq0 -lt0n. Qed.

Lemma scale_neq0 p : (p %| N)%N -> p%:R / N%:R != 0 :> C.
Proof. by move=> divides; rewrite mulf_neq0 ?invr_eq0 ?stage_neq0. Qed.

Lemma class_small p f : (p %| N)%N -> (f %% p < p)%N.
Proof. by move/(stage_gt0 primitive); rewrite ltn_mod. Qed.

Lemma bin_of_tones x p r σ : (p %| N)%N -> (r < p)%N ->
  bin x p r σ = p%:R / N%:R * \sum_(f in tones_in x p r) spectrum x f * ω ^+ (f * σ).
Proof.
move=> divides small; rewrite (aliasing_holds primitive) //; congr (_ * _).
rewrite big_mkcond [RHS]big_mkcond; apply: eq_bigr => f _; rewrite !inE.
by case: (spectrum x f =P 0) => [->|] //=; rewrite mul0r if_same.
Qed.

Lemma occupied x p r σ : (p %| N)%N -> (r < p)%N -> bin x p r σ != 0 -> tones_in x p r != set0.
Proof.
by move=> divides small; apply: contra => /eqP none; rewrite bin_of_tones // none big_set0 mulr0.
Qed.

Lemma only_tone x p r (f : 'I_N) : tones_in x p r = [set f] -> spectrum x f != 0 /\ (f %% p = r)%N.
Proof. by move/setP/(_ f); rewrite !inE eqxx => /andP[? /eqP]. Qed.

(** Any triple that turns as the tone f does passes, with the phasor ω^f. *)
Lemma turning_passes (z : nat -> C) a f : a != 0 ->
  {in [:: 0; 31; 63]%N, forall σ, z σ = a * ω ^+ (f * σ)} -> prescreen z /\ phasor z = ω ^+ f.
Proof.
move=> nonzero turns; rewrite /prescreen /phasor !turns //; split.
  by rewrite !normrM !(norm_power primitive) !eqxx mulf_neq0 ?(power_neq0 primitive).
have -> : (f * 63 = f * 31 + f * 31 + f)%N by lia.
rewrite muln0 expr0 !exprD; move: (power_neq0 primitive (f * 31)).
move: (ω ^+ (f * 31)) (ω ^+ f) => u w unit.
have -> : a * (u * u * w) = w * u * (a * u) by ring.
by rewrite mulfK ?mulf_neq0 // mulr1 (mulrC a) !mulfK.
Qed.

Lemma emit_phasor x p (g : 'I_N) : let z := bin x p (g %% p) in
  prescreen z -> phasor z = ω ^+ g -> emit x p (g %% p) = Some g.
Proof.
rewrite /Statements.emit /= => -> ->; case: pickP => [h | /(_ g)]; last by rewrite !eqxx.
by rewrite (eq_powers primitive) => /andP[/eqP->].
Qed.

Lemma emitted x p r (g : 'I_N) : emit x p r = Some g -> prescreen (bin x p r) /\ (g %% p = r)%N.
Proof. by rewrite /Statements.emit; case: ifP => // _; case: pickP => // h /andP[_ /eqP <-] [->]. Qed.

Lemma lone_tone_turns_holds : LoneToneTurns N ω.
Proof.
move=> x p f divides lone z.
have turns σ : z σ = p%:R / N%:R * spectrum x f * ω ^+ (f * σ).
  by rewrite /z bin_of_tones ?class_small // lone big_set1 mulrA.
have [present _] := only_tone lone.
by have [] := turning_passes (mulf_neq0 (scale_neq0 divides) present) (in1W turns).
Qed.

Lemma lone_tone_emits_holds : LoneToneEmits N ω.
Proof. by move=> x p f divides /(lone_tone_turns_holds divides)[_]; apply: emit_phasor. Qed.

Lemma lone_tone_coefficient_holds : LoneToneCoefficient N ω.
Proof.
move=> x p f divides /(lone_tone_turns_holds divides)[-> _ _]; rewrite muln0 expr0.
by rewrite mulr1 -invf_div mulKf ?scale_neq0.
Qed.

Lemma lone_tone_label_formula_holds : LoneToneLabelFormula N ω.
Proof.
move=> x p f a31 a63 by32 divides lone z.
have [turns /and3P[_ _ nonzero] _] := lone_tone_turns_holds divides lone.
have index σ a : z σ / z 0%N = ω ^+ a -> (f * σ = a %[mod N])%N.
  have -> : z σ = ω ^+ (f * σ) * z 0%N by rewrite /z !turns muln0 expr0 mulr1 mulrC.
  by rewrite mulfK // => /eqP; rewrite (eq_prim_root_expr primitive) => /eqP.
move=> /index at31 /index at63 inverse.
have step : (a63 + (N - a31) = f * 32 %[mod N])%N.
  apply/eqP; rewrite -(eqn_modDr a31) -addnA subnK 1?ltnW // modnDr.
  by rewrite -at63 -modnDmr -at31 modnDmr -mulnDr.
by rewrite -modnMml step modnMml -mulnA -modnMmr inverse modnMmr muln1 modn_small.
Qed.

Lemma failed_screen_is_collision_holds : FailedScreenIsCollision N ω.
Proof.
move=> x p r divides; rewrite -card_gt0 leq_eqVlt eq_sym => /orP[/cards1P[f lone] | //].
by have [_ class] := only_tone lone; move: lone; rewrite -class => /lone_tone_emits_holds->.
Qed.

Lemma labelP x p (g : 'I_N) : (p %| N)%N -> reflect (emit x p (g %% p) = Some g) (g \in labels x p).
Proof.
move=> divides; rewrite inE; apply: (iffP existsP) => [[r /eqP emits] | emits].
  by have [_ ->] := emitted emits.
by exists (Ordinal (class_small g divides)); apply/eqP.
Qed.

(** A label's bin is occupied, so the label comes from the class of some tone. *)
Lemma label_has_tone x p g : (p %| N)%N -> g \in labels x p ->
  exists2 f, f \in tones N (spectrum x) & emit x p (f %% p) = Some g.
Proof.
move=> divides /(labelP _ _ divides) emits; have [/and3P[_ _ nonzero] _] := emitted emits.
have /set0Pn[f] := occupied divides (class_small g divides) nonzero.
by rewrite inE => /andP[present /eqP class]; exists f; rewrite ?class.
Qed.

Lemma few_values (I : finType) (from : {set I}) (value : I -> option 'I_N) (A : {set 'I_N}) :
  (forall g, g \in A -> exists2 i, i \in from & value i = Some g) -> (#|A| <= #|from|)%N.
Proof.
move=> covered; rewrite -(card_imset A (@Some_inj _)); apply: leq_trans (leq_imset_card value _).
by apply/subset_leq_card/subsetP => _ /imsetP[g /covered[i inside <-] ->]; apply: imset_f.
Qed.

Lemma candidateP x stages g :
  reflect (forall p, p \in stages -> g \in labels x p) (g \in candidates N ω x stages).
Proof.
suff -> : (g \in candidates N ω x stages) = all (fun p => g \in labels x p) stages by apply: allP.
rewrite /candidates; elim: stages => [|p rest shorter]; first by rewrite big_nil inE.
by rewrite big_cons in_setI shorter.
Qed.

Lemma label_count_holds : LabelCount N ω.
Proof.
move=> x stages p listed passing; split.
- by apply/subset_leq_card/subsetP => g /candidateP; apply.
- apply: (few_values (value := fun r : 'I_p => emit x p r)) => g.
  rewrite inE => /existsP[r /eqP emits].
  by exists r; rewrite // inE; have [] := emitted emits.
- by rewrite -[p in (_ <= p)%N]card_ord max_card.
- move=> k divides; apply: leq_trans.
  by apply: (few_values (value := fun f : 'I_N => emit x p (f %% p))) => g; apply: label_has_tone.
Qed.

Lemma alone_everywhere_is_candidate_holds : AloneEverywhereIsCandidate N ω.
Proof.
move=> x stages f survives; apply/candidateP => p /survives[divides lone].
exact/(labelP _ _ divides)/lone_tone_emits_holds.
Qed.
End Screen.
