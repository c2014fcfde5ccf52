(** A phantom at every multiplicity, and a fooled verifier at every shorter length. *)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From Workbench Require Import RewriteOrder Statements Fourier Screen Phantoms.
Import Order.POrderTheory GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Polynomials.
Variable C : numClosedFieldType.

(** A polynomial of degree m with no zero coefficient. *)
Definition full m (Q : {poly C}) := size Q = m.+1 /\ forall j, (j <= m)%N -> Q`_j != 0.

Lemma outside (s : seq C) : exists t, t \notin s.
Proof.
pose wide := [seq j%:R : C | j <- iota 0 (size s).+1].
suff /allPn[t _ new] : ~~ all (mem s) wide by exists t.
have distinct : uniq wide by rewrite map_inj_uniq ?iota_uniq // => i j /eqP; rewrite eqr_nat => /eqP.
by apply/negP => /allP/(uniq_leq_size distinct); rewrite size_map size_iota ltnn.
Qed.

(** Only finitely many t give Q·(X − t) a zero coefficient. *)
Lemma stay_full m Q : full m Q -> exists t, full m.+1 (Q * ('X - t%:P)).
Proof.
case=> degree nonzero; have [t new] := outside [seq (Q * 'X)`_j / Q`_j | j <- iota 0 m.+1].
exists t; split=> [|j].
  by rewrite size_Mmonic ?monicXsubC -?size_poly_eq0 ?size_XsubC ?degree ?addn2.
rewrite mulrBr coefB coefMC leq_eqVlt ltnS => /orP[/eqP-> | inner].
  by rewrite coefMX /= [Q`_m.+1]nth_default ?degree // mul0r subr0 nonzero.
apply: contra new; rewrite subr_eq0 => /eqP vanishes; apply/mapP; exists j; first by rewrite mem_iota.
by rewrite vanishes mulrAC divff ?mul1r ?nonzero.
Qed.

(** Three unit numbers add up to zero only as the cube roots of unity do. *)
Lemma triangle (u v : C) : `|u| = 1 -> `|v| = 1 -> 1 + u + v = 0 -> u ^+ 2 + u + 1 = 0.
Proof.
move=> unit_u unit_v /addr0_eq at_v.
have inverse (y : C) : `|y| = 1 -> y * y^* = 1 by move=> unit; rewrite -normCK unit expr1n.
move: (inverse v unit_v); rewrite -at_v rmorphN rmorphD rmorph1 mulrNN => product.
transitivity (u * ((1 + u) * (1 + u^*) - 1) + (1 + u) * (1 - u * u^*)).
  by move: u^* => w; ring.
by rewrite product inverse // !subrr !mulr0 addr0.
Qed.

Lemma full_with_roots (u v : C) m : u != 0 -> v != 0 -> 1 + u + v != 0 -> u + v + u * v != 0 ->
  (3 <= m)%N -> exists2 Q, full m Q & all (root Q) [:: 1; u; v].
Proof.
move=> u_neq0 v_neq0 first second /subnK<-; elim: (m - 3)%N => [|d [Q /stay_full[t larger] /allP roots]].
  exists (Poly [:: - (u * v); u + v + u * v; - (1 + u + v); 1]); last first.
    by rewrite /all /root !horner_Poly /= andbT; apply/and3P; split; apply/eqP; ring.
  rewrite /full (@PolyK _ 0) ?oner_neq0 //; split=> //.
  by case=> [|[|[|[|]]]] //= _; rewrite ?oppr_eq0 ?oner_neq0 ?mulf_neq0.
by exists (Q * ('X - t%:P)) => //; apply/allP => y /roots; rewrite rootM => ->.
Qed.
End Polynomials.

Section Multiplicity.
Variables (C : numClosedFieldType) (N : nat) (ω : C).
Hypothesis primitive : N.-primitive_root ω.
Local Notation spectrum := (spectrum N ω).
Local Notation signal := (signal N ω).
Local Notation bin := (bin N ω).

(** The spectrum with the coefficient v j at each of some distinct places. *)
Section Placed.
Variables (I : finType) (place : I -> 'I_N) (v : I -> C).
Hypothesis distinct : injective place.
Definition placed := [ffun f => \sum_(j | place j == f) v j].

Lemma placed_at j : placed (place j) = v j.
Proof. by rewrite ffunE (big_pred1 j) // => i; apply: inj_eq. Qed.

Lemma placed_within f : placed f != 0 -> exists j, f = place j.
Proof.
case: (pickP (fun j => place j == f)) => [j /eqP<- | none]; first by exists j.
by rewrite ffunE big_pred0 // eqxx.
Qed.

Lemma placed_sum (P : pred 'I_N) t : (forall j, P (place j)) ->
  \sum_(f | P f) placed f * ω ^+ (f * t) = \sum_j v j * ω ^+ (place j * t).
Proof.
move=> inside; rewrite [RHS](partition_big place P) //; apply: eq_bigr => f _.
by rewrite ffunE mulr_suml; apply: eq_bigr => j /eqP->.
Qed.
End Placed.

Lemma no_triangle a b : coprime 3 N -> 1 + ω ^+ a + ω ^+ b != 0.
Proof.
move=> co; apply/eqP => /(triangle (norm_power primitive a) (norm_power primitive b)) quadratic.
have : ω ^+ (a * 3) == 1.
  rewrite exprM -subr_eq0 -(mulr0 (ω ^+ a - 1)) -quadratic; apply/eqP.
  by move: (ω ^+ a) => u; ring.
rewrite -(prim_order_dvd primitive) Gauss_dvdl 1?coprime_sym // (prim_order_dvd primitive) => /eqP one.
by move/eqP: quadratic; rewrite one expr1n -addrA (pnatr_eq0 _ 3).
Qed.

(** Take Q of degree m that vanishes at α^σ for the three shifts, where α = ω^p. Any one of the tones 0, p, ..., mp,
    say ip, is then impersonated by the others, with the coefficients −Q_j/Q_i. *)
Lemma others_impersonate p m (i : 'I_m.+1) : (p %| N)%N -> coprime 3 N -> (3 <= m < N %/ p)%N ->
  exists x (h : 'I_N), [/\ h = i * p :> nat, tones N (spectrum x) = [set f : 'I_N | p %| f & f <= m * p] :\ h,
    #|tones N (spectrum x)| = m /\ #|tones_in N ω x p 0| = m, emit N ω x p 0 = Some h
    & {in [:: 0; 31; 63], bin x p 0 =1 bin (tone N ω h 1%R) p 0}]%N.
Proof.
move=> divides co /andP[three room]; have p_gt0 := stage_gt0 primitive divides.
have second : ω ^+ (p * 31) + ω ^+ (p * 63) + ω ^+ (p * 31) * ω ^+ (p * 63) != 0.
  rewrite (_ : _ + _ = ω ^+ (p * 31) * (1 + ω ^+ (p * 32) + ω ^+ (p * 63))).
    by rewrite mulf_neq0 ?(power_neq0 primitive) ?no_triangle.
  by rewrite !mulrDr mulr1 -!exprD -!mulnDr.
have [Q [degree full_Q] roots] :=
  full_with_roots (power_neq0 primitive _) (power_neq0 primitive _) (no_triangle _ _ co) second three.
have nonzero (j : 'I_m.+1) : Q`_j != 0 by apply/full_Q/leq_ord.
have below (j : 'I_m.+1) : (j * p < N)%N by rewrite -ltn_divRL //; apply: leq_ltn_trans (leq_ord j) room.
pose multiple j := Ordinal (below j); pose h := multiple i; pose place j := multiple (lift i j).
have apart : injective multiple by move=> j k /(congr1 val)/eqP; rewrite /= eqn_pmul2r // => /eqP/val_inj.
have distinct : injective place by move=> j k /apart/lift_inj.
pose Y := placed place (fun j => - Q`_(lift i j) / Q`_i).
have support : tones N Y = place @: setT.
  apply/setP => f; rewrite inE; apply/idP/imsetP => [/placed_within[j ->] | [j _ ->]]; first by exists j.
  by rewrite placed_at // mulf_neq0 ?oppr_eq0 ?invr_eq0 ?nonzero.
have many : #|tones N Y| = m by rewrite support card_imset // cardsT card_ord.
have triple : {in [:: 0; 31; 63]%N, forall σ, bin (signal Y) p 0 σ = p%:R / N%:R * ω ^+ (h * σ)}.
  move=> σ listed; rewrite (aliasing_holds primitive) // (spectrum_of_signal primitive); congr (_ * _).
  rewrite placed_sum => [|j]; last by rewrite /= modnMl.
  have : root Q (ω ^+ (p * σ)).
    by case/and4P: roots; move: listed; rewrite !inE => /or3P[] /eqP->; rewrite ?muln0 ?expr0.
  have power j : ω ^+ (p * σ) ^+ j = ω ^+ (j * p * σ) by rewrite -exprM mulnC mulnA.
  rewrite /root horner_coef degree (bigD1_ord i) //= addr_eq0 power => /eqP own.
  apply: (mulfI (nonzero i)); rewrite own -sumrN mulr_sumr; apply: eq_bigr => j _.
  by rewrite power mulrA (mulrC Q`_i) divfK // mulNr.
have [passes phasor] := turning_passes primitive (scale_neq0 primitive divides) triple.
have class_h : (h %% p = 0)%N by rewrite modnMl.
exists (signal Y), h; rewrite /tones_in (spectrum_of_signal primitive); split=> //.
- apply/setP => f; rewrite support !inE; apply/imsetP/and3P => [[j _ ->] | [other /dvdnP[j at_f]]].
    by rewrite (inj_eq apart) eq_sym neq_lift dvdn_mull // leq_pmul2r // leq_ord.
  rewrite at_f leq_pmul2r // -ltnS => small; have {}at_f : f = multiple (Ordinal small) by apply: val_inj.
  by move: other; rewrite at_f (inj_eq apart) eq_sym => /unlift_some[k -> _]; exists k.
- split=> //; rewrite -[RHS]many; apply: eq_card => f; rewrite [LHS]inE andb_idr // support.
  by case/imsetP=> j _ ->; rewrite /= modnMl.
- by move: (emit_phasor primitive (x := signal Y) (p := p) (g := h)); rewrite class_h; apply.
- by move=> σ /triple->; move: (bin_of_tone primitive h 1 σ divides); rewrite class_h mul1r.
Qed.

Lemma phantom_at_every_multiplicity_holds : PhantomAtEveryMultiplicity N ω.
Proof.
move=> p m divides co room; have [x [h [_ support [many in_bin] emits alike]]] := others_impersonate ord0 divides co room.
by exists x, h; rewrite /sparse many support setD11.
Qed.

Lemma family_emits_the_missing_tone_holds : FamilyEmitsTheMissingTone N ω.
Proof.
move=> p m divides co room; have /andP[three _] := room.
have [x [h [at_h support [_ in_bin] emits alike]]] := others_impersonate (@Ordinal m.+1 3 three) divides co room.
by exists x, h.
Qed.

(** Add k frequencies to G. Their columns at the times are dependent, say by d. The signal d off G
    and the estimate −d on G then differ, and agree at every one of the times. *)
Lemma shortest_verifier_holds : ShortestVerifier N ω.
Proof.
move=> k G times /andP[short room].
have /card_geqP[more [distinct_more k_more off_G]] : (k <= #|~: G|)%N.
  by move: (cardsC G); rewrite card_ord; move: #|G| #|~: G| room => a b; lia.
pose pool := more ++ enum G; pose f0 := Ordinal (prim_order_gt0 primitive).
have inside (j : 'I_(size times).+1) : (j < size pool)%N.
  by rewrite size_cat k_more -cardE; apply: leq_trans short.
have distinct_pool : uniq pool.
  rewrite cat_uniq distinct_more enum_uniq andbT; apply/hasPn => g; rewrite mem_enum.
  by apply: contraL => /off_G; rewrite inE.
pose place (j : 'I_(size times).+1) := nth f0 pool j.
have distinct : injective place by move=> i j /eqP; rewrite nth_uniq // => /eqP/val_inj.
have [v [j0 involved cancel]] := dependent (fun j (i : 'I_(size times)) => ω ^+ (place j * nth 0%N times i)).
pose d := placed place v.
pose X := [ffun f => if f \in G then 0 else d f]; pose Y := [ffun f => if f \in G then - d f else 0].
have difference f : X f - Y f = d f by rewrite [X f]ffunE [Y f]ffunE; case: ifP; rewrite ?sub0r ?opprK ?subr0.
exists (signal X), Y; rewrite /sparse (spectrum_of_signal primitive); split.
- rewrite -k_more; apply/(leq_trans _ (card_size more))/subset_leq_card/subsetP => f.
  rewrite inE ffunE; case: ifPn => [|absent /placed_within[j here]]; first by rewrite eqxx.
  by move: (mem_nth f0 (inside j)); rewrite -/(place j) -here mem_cat mem_enum (negPf absent) orbF.
- by apply/subsetP => f; rewrite inE ffunE; case: ifP; rewrite ?eqxx.
- by apply: contraNneq involved => same; rewrite -(placed_at v distinct) -/d -difference same subrr.
move=> t /(nthP 0%N)[i small <-]; congr (_ * _); apply: subr0_eq; rewrite -sumrB.
by under eq_bigr => f _ do rewrite -mulrBl difference; rewrite placed_sum // (cancel (Ordinal small)).
Qed.
End Multiplicity.
