(** Where the program excludes every pattern, no survivor has five tones.

    It remains to see that the program misses no support. Put the five tones of a survivor in the order of their keys.
    At each stage p, the parts of their turns are p-th roots of unity. Take the first that is not 1 as the root d p,
    and write the others as its powers. The exponents are then one of the program's lists of residues. This free choice
    of roots is the symmetry under Galois maps, and is why Reduction.v allows any primitive roots. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Workbench Require Import RewriteOrder Statements Residues Supports Remainders Turns TwoTones LabelBins.
From Workbench Require Import Reduction Exclusion.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The program's lists are complete *)

(** One item from each list is among the picks. *)
Lemma in_picks (I X : eqType) (index : seq I) (pick : I -> X) options :
  {in index, forall i, pick i \in options i} -> map pick index \in picks (map options index).
Proof.
elim: index => // i rest shorter listed; apply: (allpairs_f cons); first exact/listed/mem_head.
by apply: shorter => j inside; apply: listed; rewrite inE inside orbT.
Qed.

(** Five marks of which at most two are set are among the markings. *)
Lemma in_markings (out : nat -> bool) : count out (iota 0 5) <= 2 -> map out (iota 0 5) \in markings.
Proof.
move=> few; rewrite mem_filter count_map few andTb.
by apply: (in_picks (index := iota 0 5) (options := fun=> [:: false; true])) => i _; case: (out i).
Qed.

(** Residues below p, of which the first that is not 0 is 1, are among the lists for their marks. *)
Lemma in_residue_lists p (first : bool) l : all (fun e => e < p) l -> (first -> head 1 [seq e <- l | e != 0] = 1) ->
  l \in residue_lists p first (marks l).
Proof.
elim: l first => // e l shorter first /andP[small others] normal; apply: (allpairs_f cons).
  case: e small normal => // e small; case: first => [/(_ isT) /= -> // | _].
  by rewrite [X in _ \in X]/= mem_iota add1n (ltn_predK small).
by apply: shorter others _; case: e {small} normal => [|e]; rewrite ?andbT ?andbF.
Qed.

(** A key is not 0 if some mark is set. *)
Lemma key_gt0 out : has id out -> 0 < key out.
Proof. by elim: out => //= -[] //= l less /less; rewrite add0n double_gt0. Qed.

(** The parts hold every pattern between them. *)
Lemma parts_cover T (A : arithmetic T) stages parts : 0 < parts ->
  (forall n, n < parts -> part_excluded A stages parts n = true) -> all (pattern_excluded A) (patterns stages).
Proof.
rewrite /part_excluded; move: (patterns stages) => listed positive each; apply/(all_nthP [::]) => i inside.
by apply: (allP (each _ (ltn_pmod i positive))); rewrite mem_filter eqxx mem_iota.
Qed.

(** * Roots of unity of a prime order, as powers of the first *)

Section Logarithms.
Local Open Scope ring_scope.
Variables (C : fieldType) (p : nat) (ζ : C) (s : seq C).
Hypotheses (prime_p : prime p) (primitive : p.-primitive_root ζ) (unity : {in s, forall c, c ^+ p = 1}).

(** The first of the roots s that is not 1, or ζ if there is none; and the exponent of c to that base. *)
Definition base := head ζ [seq c <- s | c != 1].
Definition logarithm c := index c (mkseq (fun n => base ^+ n) p).

(** The base is primitive. *)
Lemma base_order : p.-primitive_root base.
Proof.
rewrite /base; case found: (filter _ _) => [//|c rest] /=.
by have := mem_head c rest; rewrite -found mem_filter => /andP[proper /unity root]; apply: prime_order.
Qed.

(** So every p-th root of unity is its power, with an exponent below p. *)
Lemma logarithm_spec c : c ^+ p = 1 -> base ^+ logarithm c = c /\ (logarithm c < p)%N.
Proof.
case/(prim_rootP base_order)=> i at_c; set listed := mkseq (fun n => base ^+ n) p.
have inside : c \in listed by rewrite at_c map_f // mem_iota /=.
have small : (logarithm c < p)%N by move: inside; rewrite -index_mem size_mkseq.
by rewrite -(nth_mkseq 0 (fun n => base ^+ n) small) nth_index.
Qed.

(** Only 1 has the exponent 0. *)
Lemma logarithm_eq0 c : c ^+ p = 1 -> (logarithm c == 0%N) = (c == 1).
Proof. by case/logarithm_spec=> power small; rewrite -{2}power -(prim_order_dvd base_order) /dvdn modn_small. Qed.

(** The first exponent that is not 0 is that of the base itself, which is 1. *)
Lemma logarithms_listed : map logarithm s \in residue_lists p true (marks (map logarithm s)).
Proof.
apply: in_residue_lists => [|_]; first by apply/allP => _ /mapP[c /unity/logarithm_spec[_ small] ->].
have own : logarithm base = 1%N.
  have [/eqP + small] := logarithm_spec (prim_expr_order base_order).
  by rewrite -[X in _ == X]expr1 (eq_prim_root_expr base_order) !modn_small ?prime_gt1 // => /eqP.
rewrite filter_map (@eq_in_filter _ _ (fun c => c != 1)) => [|c /unity root]; last by rewrite /= logarithm_eq0.
by move: (logarithm) own => log; rewrite /base; case: (filter _ _).
Qed.
End Logarithms.

(** * The support of a survivor *)

Section Survivor.
Variables (C : numClosedFieldType) (N : nat) (ω : C) (stages : seq nat) (x : nat -> C) (g : 'I_N).
Hypotheses (primitive : (N.-primitive_root ω)%R) (plan : factored N stages) (survivor : survives N ω x stages g).
Hypothesis plain : all (fun p => all (coprime p) gaps) stages.
Local Notation T := (tones N (spectrum N ω x)).
Hypothesis five : #|T| = 5.

(** The key of a tone, and the tone number i in the order of the keys. *)
Let key_of (h : 'I_N) := key [seq h != g %[mod p] | p <- stages].
Let ordered := sort (relpre key_of leq) (enum T).
Let f := nth g ordered.

(** The part of its turn at the stage p; the root of that stage; and the five residues there. *)
Let part p i := (turn ω g (f i) ^+ selector N p)%R.
Let parts p := map (part p) (iota 0 5).
Let d p := base (ω ^+ (N %/ p))%R (parts p).
Let e p := map (logarithm p (ω ^+ (N %/ p))%R (parts p)) (parts p).

(** The ordered tones are those with the numbers 0 to 4. *)
Lemma ordered_tones : ordered = map f (iota 0 5).
Proof. by rewrite -five cardE -(size_sort (relpre key_of leq)) -[LHS](mkseq_nth g). Qed.

(** They are all the tones, each once. *)
Lemma tones_numbered : perm_eq (enum T) (map f (iota 0 5)).
Proof. by rewrite -ordered_tones perm_sym perm_sort. Qed.

(** A turn is an N-th root of unity. *)
Lemma turn_is_root i : (turn ω g (f i) ^+ N = 1)%R.
Proof. by apply/eqP; rewrite (turn_eq1 primitive) !modnMl. Qed.

(** The residues at a stage are the exponents of the parts, and are 0 for the tones in the label's bin. *)
Lemma stage_residues p : p \in stages ->
  [/\ (p.-primitive_root (d p))%R, e p \in residue_lists p true (marks (e p)),
      {in iota 0 5, forall i, d p ^+ nth 0%N (e p) i = part p i}%R
    & marks (e p) = [seq f i != g %[mod p] | i <- iota 0 5]].
Proof.
move=> stage; have prime_p := stage_prime plan stage.
have order := dvdn_prim_root primitive (stage_divides plan stage).
have root i : (part p i ^+ p = 1)%R := part_is_root plan (turn_is_root i) stage.
have unity : {in parts p, forall c, c ^+ p = 1}%R by move=> _ /mapP[i _ ->].
split; [exact: base_order | exact: logarithms_listed | move=> i | ].
  rewrite mem_iota => /andP[_ small]; rewrite /e [X in map _ X]/parts -map_comp (nth_map 0) // nth_iota //.
  by case: (logarithm_spec prime_p order unity (root i)).
rewrite /marks /e [X in map _ (map _ X)]/parts -!map_comp; apply: eq_map => i.
by rewrite /comp (logarithm_eq0 prime_p order unity (root i)) (turn_eq1 primitive) (eq_selected plan).
Qed.

(** So the mark of a tone says whether the stage leaves it out. *)
Lemma mark_of p i : p \in stages -> i \in iota 0 5 -> nth false (marks (e p)) i = (f i != g %[mod p]).
Proof. by case/stage_residues=> _ _ _ ->; rewrite mem_iota => /andP[_ small]; rewrite (nth_map 0) // nth_iota. Qed.

(** The residues give the turn back, as the product of its parts. *)
Lemma turn_from_residues i : i \in iota 0 5 -> turn_by stages e d i = turn ω g (f i).
Proof.
move=> inside; rewrite -[RHS](product_of_parts plan (turn_is_root i)).
by apply: eq_big_seq => p /stage_residues[_ _ power _]; apply: power.
Qed.

(** So two tones never have the same residues. *)
Lemma residues_distinct : are_distinct (map e stages).
Proof.
rewrite /are_distinct map_inj_in_uniq ?iota_uniq // => i j has_i has_j; rewrite -!map_comp => /eq_in_map same.
have /(turn_inj primitive)/eqP : turn ω g (f i) = turn ω g (f j).
  by rewrite -!turn_from_residues //; apply: eq_big_seq => p /same; rewrite /comp => ->.
have inside k : k \in iota 0 5 -> k < size ordered by rewrite size_sort -cardE five mem_iota.
by rewrite nth_uniq ?inside ?sort_uniq ?enum_uniq // => /eqP.
Qed.

(** Each bin, as the program sees it, is geometric. *)
Lemma bins_geometric p : p \in stages ->
  geometric (fun σ => \sum_(i <- kept (marks (e p))) spectrum N ω x (f i) * turn_by stages e d i ^+ σ)%R.
Proof.
move=> stage; have := stage_is_geometric primitive plan survivor tones_numbered stage.
apply: (geometric_factor (c := 1%R)) => σ; rewrite mul1r big_filter big_seq_cond [RHS]big_seq_cond.
apply: eq_big => [i | i /andP[inside _]]; last by rewrite turn_from_residues.
by apply: andb_id2l => inside; rewrite mark_of // negbK.
Qed.

(** No gap allows a pair, so each bin has three tones, and a stage leaves out at most two. *)
Lemma marking_listed p : p \in stages -> marks (e p) \in markings.
Proof.
move=> stage; have [_ _ _ ->] := stage_residues stage; apply: in_markings.
have no_pairs : plain_except p stages by apply: sub_all plain => q ->; rewrite orbT.
have := three_in_bin primitive plan survivor no_pairs stage (subxx _).
have -> : #|tones_in N ω x p (g %% p)| = count (fun i => f i == g %[mod p]) (iota 0 5).
  by rewrite -sum1dep_card -big_enum_cond (perm_big _ tones_numbered) big_map sum1_count.
move=> three; rewrite -(leq_add2l 3) -[3 + 2]/(size (iota 0 5)) -(count_predC (fun i => f i == g %[mod p])).
exact: leq_add.
Qed.

(** The keys ascend, and the first is not 0 since some stage leaves its tone out. *)
Lemma pattern_is_ordered : is_ordered [seq (p, marks (e p)) | p <- stages].
Proof.
rewrite /is_ordered; set keys := map _ (iota 0 5); have -> : keys = map key_of ordered.
  rewrite ordered_tones -map_comp; apply/eq_in_map => i inside; rewrite -map_comp; congr key.
  by apply/eq_in_map => p stage; apply: mark_of.
rewrite path_min_sorted; first by rewrite sorted_map sort_sorted // => h h'; apply: leq_total.
apply/allP => _ /mapP[h + ->]; rewrite mem_sort mem_enum => /(left_out plan survivor) some.
by apply: key_gt0; rewrite has_map; apply/hasP.
Qed.

(** The survivor's pattern is in the program's list, and is not excluded. *)
Lemma some_pattern_stays X (A : arithmetic X) : faithful A stages -> ~~ all (pattern_excluded A) (patterns stages).
Proof.
have orders : {in stages, forall p, p.-primitive_root (d p)}%R by move=> p /stage_residues[].
case/(_ C d orders)=> R right roots; apply/allPn; exists [seq (p, marks (e p)) | p <- stages].
  rewrite mem_filter pattern_is_ordered andTb; apply: in_picks => p stage.
  exact: (map_f (pair p) (marking_listed stage)).
apply/negbT/(pattern_stays right orders roots bins_geometric residues_distinct).
by move=> p /stage_residues[].
Qed.
End Survivor.

(** So where five tones are needed, and the search succeeds in a faithful arithmetic, six are needed. *)
Theorem six_needed (C : numClosedFieldType) N (ω : C) stages X (A : arithmetic X) :
  (N.-primitive_root ω)%R -> factored N stages -> all (fun p => all (coprime p) gaps) stages ->
  faithful A stages -> all (pattern_excluded A) (patterns stages) ->
  survivors_need N ω 5 stages -> survivors_need N ω 6 stages.
Proof.
move=> primitive plan plain right searched at_least_five x g survivor.
rewrite ltn_neqAle (at_least_five x g survivor) andbT eq_sym; apply/eqP => five.
exact: (negP (some_pattern_stays primitive plan survivor plain five right) searched).
Qed.
