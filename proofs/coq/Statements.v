(** The algorithm of Flouro and Chadwick, "Certificate-Governed CRT Sparse FFT",
    and what we prove about it. Numbers are the paper's. This file holds no proof:
    compare it with the paper, and see in Theorems.v that each statement is proved.

    To read MathComp: 'I_N is {0, ..., N - 1}; z ^+ n and z ^- n are powers; n%:R is n
    as a complex number; %%, %/ and %| are mod, div and "divides"; #|A| is a size. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra.
Local Open Scope ring_scope.

Section Model.
(** C is any field like the complex numbers, and ω stands for exp(2πi/N). *)
Context {C : numClosedFieldType} (N : nat) (ω : C).
Implicit Types (x z : nat -> C) (Y : {ffun 'I_N -> C}) (f g : 'I_N) (p r k : nat).

(** * Signals: x n is the sample at time n < N *)

Definition dft (n : nat) (root : C) x (f : nat) := \sum_(t < n) x t * root ^- (f * t).
Definition spectrum x := [ffun f : 'I_N => dft N ω x f].
Definition signal Y (t : nat) := N%:R^-1 * \sum_f Y f * ω ^+ (f * t).
Definition tone g (a : C) := signal [ffun f => if f == g then a else 0].
Definition tones Y := [set f | Y f != 0].
Definition sparse k x := (#|tones (spectrum x)| <= k)%N.

(** The bin r of the stage p at the shift σ: a DFT of p samples, N/p apart. *)
Definition bin x p r (σ : nat) :=
  dft p (ω ^+ (N %/ p)) (fun m => x ((σ + m * (N %/ p)) %% N)%N) r.
Definition tones_in x p r := [set f in tones (spectrum x) | (f %% p == r)%N].
Definition alone x p f := tones_in x p (f %% p) = [set f].

(** * The screen (Definitions V.3 and VI.5), and the labels *)

Definition prescreen z := [&& `|z 0%N| == `|z 31%N|, `|z 31%N| == `|z 63%N| & z 0%N != 0].
Definition phasor z := (z 63%N / z 31%N) / (z 31%N / z 0%N).
Definition emit x p r : option 'I_N :=
  if prescreen (bin x p r)
  then [pick g : 'I_N | (phasor (bin x p r) == ω ^+ g) && (g %% p == r)%N]
  else None.
Definition labels x p := [set g | [exists r : 'I_p, emit x p r == Some g]].
Definition candidates x (stages : seq nat) := \bigcap_(p <- stages) labels x p.

(** * The verifier (Definition VI.2), on k + |G| samples from the time n0 *)

Definition verifier x k (G : {set 'I_N}) Y (n0 : nat) :=
  all (fun n => x (n %% N)%N == signal Y (n %% N)) (iota n0 (k + #|G|)).

(** * Algorithm 1 *)

Definition engineered k (c : nat) (stages : seq nat) :=
  [&& uniq stages, all (fun p => prime p && (k <= p <= c * k)) stages,
      2 <= size stages & N == \prod_(p <- stages) p]%N.
Definition estimate x p (G : {set 'I_N}) :=
  [ffun g => if g \in G then N%:R / p%:R * bin x p (g %% p) 0 else 0].
Definition attempt x k c stages :=
  let G := candidates x stages in
  let Y := estimate x (head 0%N stages) G in
  if [&& engineered k c stages,                              (* Step 1 *)
         all (fun p => 0 < #|labels x p| <= c * k) stages,   (* Steps 2 and 3 *)
         #|G| <= k & verifier x k G Y 0]%N                   (* Steps 4 and 5 *)
  then Some Y else None.
Definition hybrid x k c stages := if attempt x k c stages is Some Y then Y else spectrum x.

(** * The paper's theorems *)

(** The aliasing identity. *)
Definition Aliasing := forall x p r σ, (p %| N)%N -> (r < p)%N ->
  bin x p r σ = p%:R / N%:R * \sum_(f : 'I_N | (f %% p == r)%N) spectrum x f * ω ^+ (f * σ).

(** Theorem V.1. *)
Definition LoneToneTurns := forall x p f, (p %| N)%N -> alone x p f ->
  let z := bin x p (f %% p) in
  [/\ forall σ, z σ = p%:R / N%:R * spectrum x f * ω ^+ (f * σ), prescreen z & phasor z = ω ^+ f].

(** Lemma V.2(3) in integers, where [by32] is 1/32 mod N; and V.2(4). *)
Definition LoneToneLabelFormula := forall x p f (a31 a63 : 'I_N) (by32 : nat),
  (p %| N)%N -> alone x p f -> let z := bin x p (f %% p) in
  z 31%N / z 0%N = ω ^+ a31 -> z 63%N / z 0%N = ω ^+ a63 -> (32 * by32 = 1 %[mod N])%N ->
  f = ((a63 + (N - a31)) * by32 %% N)%N :> nat.
Definition LoneToneCoefficient := forall x p f, (p %| N)%N -> alone x p f ->
  spectrum x f = N%:R / p%:R * bin x p (f %% p) 0.

(** Theorem V.4, parts 1 and 2. *)
Definition LoneToneEmits := forall x p f, (p %| N)%N -> alone x p f ->
  emit x p (f %% p) = Some f.
Definition FailedScreenIsCollision := forall x p r, (p %| N)%N ->
  tones_in x p r != set0 -> emit x p r = None -> (2 <= #|tones_in x p r|)%N.

(** Theorem VI.6, and the bound k for a sparse signal. *)
Definition LabelCount := forall x stages p, p \in stages ->
  let passing := [set r : 'I_p | prescreen (bin x p r)] in
  [/\ #|candidates x stages| <= #|labels x p|, #|labels x p| <= #|passing|, #|passing| <= p
    & forall k, p %| N -> sparse k x -> #|labels x p| <= k]%N.

(** The note under Algorithm 1. *)
Definition GuardsAreInactive := forall x k c stages, engineered k c stages -> sparse k x ->
  (all (fun p => #|labels x p| <= c * k) stages /\ #|candidates x stages| <= k)%N.

(** Theorem VI.7. *)
Definition AloneEverywhereIsCandidate := forall x stages f,
  (forall p, p \in stages -> (p %| N)%N /\ alone x p f) -> f \in candidates x stages.

(** Theorem VI.3. *)
Definition VerifierIsSound := forall x k (G : {set 'I_N}) Y n0,
  sparse k x -> tones Y \subset G -> verifier x k G Y n0 -> Y = spectrum x.

(** Theorem VI.13, without its costs; and the case in which no dense transform is needed. *)
Definition HybridReturnsSpectrum := forall x k c stages,
  sparse k x -> hybrid x k c stages = spectrum x.
Definition SparsePathCompletes := forall x k c stages,
  engineered k c stages -> sparse k x -> tones (spectrum x) != set0 ->
  (forall p f, p \in stages -> f \in tones (spectrum x) -> alone x p f) ->
  attempt x k c stages = Some (spectrum x).

(** Proposition B.8: the tones 0 and d show the triple of a lone tone at h = 2d, and emit h. *)
Definition TwoTonePhantom := forall o d h : 'I_N,
  (N = 23 * 29 * 31 * 37 -> o = 0 :> nat -> d = N %/ 31 :> nat -> h = 2 * d :> nat ->
  let α := ω ^+ d in
  let x := signal [ffun f => if f == o then - α else if f == d then 1 + α else 0]%R in
  [/\ tones_in x 23 0 = [set o; d], h \notin tones (spectrum x), emit x 23 0 = Some h
    & {in [:: 0; 31; 63], bin x 23 0 =1 bin (tone h 1%R) 23 0}])%N.

(** Proposition B.9 at every m. Any plan with k > m meets the hypotheses. *)
Definition PhantomAtEveryMultiplicity := forall p m,
  (p %| N)%N -> coprime 3 N -> (3 <= m < N %/ p)%N ->
  exists x h, [/\ sparse m x, #|tones_in x p 0| = m, h \notin tones (spectrum x), emit x p 0 = Some h
    & {in [:: 0; 31; 63]%N, bin x p 0 =1 bin (tone h 1) p 0}].

(** The family in its proof: the multiples of p up to m·p, other than 3p, can impersonate 3p. *)
Definition FamilyEmitsTheMissingTone := forall p m,
  (p %| N)%N -> coprime 3 N -> (3 <= m < N %/ p)%N ->
  exists x (h : 'I_N), [/\ h = 3 * p :> nat, tones (spectrum x) = [set f : 'I_N | p %| f & f <= m * p] :\ h,
    #|tones_in x p 0| = m, emit x p 0 = Some h & {in [:: 0; 31; 63], bin x p 0 =1 bin (tone h 1%R) p 0}]%N.

(** Lemma IV.4. *)
Definition DecimationKeepsSparsity := forall x k p σ, (p %| N)%N -> sparse k x ->
  (#|[set r : 'I_p | (bin x p r σ != 0)%R]| <= k)%N.

(** Proposition A.2: the frequencies whose residues all pass the pre-screen, after any of the stages. *)
Definition TupleCount := forall x stages,
  uniq stages -> all prime stages -> (\prod_(p <- stages) p %| N)%N ->
  #|[set f : 'I_N | all (fun p => prescreen (bin x p (f %% p))) stages]| =
  (N %/ (\prod_(p <- stages) p) * \prod_(p <- stages) count (fun r => prescreen (bin x p r)) (iota 0 p))%N.

(** Theorem B.1. *)
Definition CoprimeShiftsSeparate := forall Δ1 Δ2 f g, coprime Δ1 Δ2 ->
  (f * Δ1 = g * Δ1 %[mod N] /\ f * Δ2 = g * Δ2 %[mod N])%N <-> f = g.

(** Theorem B.6 in its algebraic form. On any two or more frequencies of a class, the coefficients
    that pass satisfy an equation |z_σ|² = |z_0|² which does not hold for all coefficients. *)
Definition CollisionsPassOnAQuadric := forall p r (support : {set 'I_N}),
  (p %| N)%N -> (2 <= #|support|)%N -> {in support, forall f, (f %% p = r)%N} ->
  exists σ, let on_quadric Y := `|bin (signal Y) p r σ| ^+ 2 = `|bin (signal Y) p r 0| ^+ 2 in
    (forall Y, emit (signal Y) p r != None -> on_quadric Y) /\
    exists2 Y, tones Y \subset support & ~ on_quadric Y.

(** Step 3 of its proof: the quadratic of the label g at a lone tone, whose reading at the shift 0 is c. *)
Definition LoneToneDiagonalTerm := forall x p f (g : nat), (p %| N)%N -> alone x p f ->
  let z := bin x p (f %% p) in let c := p%:R / N%:R * spectrum x f in let α := ω ^+ f in
  z 63%N * z 0%N - ω ^+ g * z 31%N ^+ 2 = c ^+ 2 * (α ^+ 62 * (α - ω ^+ g)).

(** Lemma B.12. *)
Definition HankelRankCountsTones := forall x p r Δ (P Q : nat),
  (p %| N)%N -> (r < p)%N -> coprime Δ N -> (#|tones_in x p r| <= minn P Q)%N ->
  \rank (\matrix_(i < P, j < Q) bin x p r (Δ * (i + j))) = #|tones_in x p r|.

(** Lemma B.17. *)
Definition NoPairCollidesEverywhere := forall f g (stages : seq nat), (g < f)%N ->
  (forall p, (f == g %[mod p]) = (p %| f - g))%N /\
  (pairwise coprime stages -> N <= \prod_(p <- stages) p -> ~~ all (fun p => f == g %[mod p]) stages)%N.

(** * Our own: k + 1 shifts suffice, k never do, and no verifier is shorter *)

Definition consecutive_screen z k g := z 0%N != 0 /\ forall s, (s < k)%N -> z s.+1 = ω ^+ g * z s.
Definition ConsecutiveScreenAdmitsNoPhantom := forall x k p r g, (p %| N)%N -> (r < p)%N ->
  sparse k x -> consecutive_screen (bin x p r) k g <-> tones_in x p r = [set g].

(** A rule reads a bin k times, and may choose each shift from the values seen so far. *)
Fixpoint readings (rule : seq C -> nat) z k :=
  if k is j.+1 then let seen := readings rule z j in rcons seen (z (rule seen)) else [::].
Definition KShiftsNeverSuffice := forall rule k p g a, (p %| N)%N -> (k < N %/ p)%N ->
  exists x, [/\ sparse k x, g \notin tones (spectrum x) &
    readings rule (bin x p (g %% p)) k = readings rule (bin (tone g a) p (g %% p)) k].

(** A verifier that chooses its times from k and G is fooled if they are fewer than k + |G|. *)
Definition ShortestVerifier := forall k (G : {set 'I_N}) (times : seq nat),
  (size times < k + #|G| <= N)%N ->
  exists x Y, [/\ sparse k x, tones Y \subset G, Y != spectrum x & {in times, x =1 signal Y}].

(** * Our own: the fewest tones with which a phantom passes every stage *)

(** Two tones pass the pre-screen only if a gap between the shifts 0, 31 and 63 turns them alike. *)
Definition TwoTonesNeedAGap := forall x p r f g, (p %| N)%N ->
  f != g -> tones_in x p r = [set f; g] -> prescreen (bin x p r) ->
  has (fun gap => f * gap == g * gap %[mod N])%N [:: 31; 32; 63]%N.

(** So if no gap shares a factor with N/p, a bin of at most two tones emits only a lone tone's own label. *)
Definition NoTwoTonePhantom := forall x p r g, (p %| N)%N -> all (coprime (N %/ p)) [:: 31; 32; 63]%N ->
  (#|tones_in x p r| <= 2)%N -> emit x p r = Some g -> tones_in x p r = [set g].

(** A survivor is a candidate that is no tone. The coefficients of the signal are any complex numbers. *)
Definition survives x stages g := g \in candidates x stages /\ g \notin tones (spectrum x).
Definition survivors_need (n : nat) stages := forall x g, survives x stages g -> (n <= #|tones (spectrum x)|)%N.
Definition some_survivor_has (n : nat) stages := exists x g, survives x stages g /\ sparse n x.

(** The paper's four lengths of four primes. *)
Definition four_prime_plans :=
  [:: [:: 11; 13; 17; 19]; [:: 17; 19; 23; 29]; [:: 23; 29; 31; 37]; [:: 53; 59; 61; 67]]%N.
Definition SurvivorsNeedFiveTones := forall stages, stages \in four_prime_plans ->
  N = (\prod_(p <- stages) p)%N -> survivors_need 5 stages.

(** At N = 765049 five tones are needed, and suffice. *)
Definition LeastSurvivorIsFive := let stages := [:: 23; 29; 31; 37]%N in
  N = (\prod_(p <- stages) p)%N -> survivors_need 5 stages /\ some_survivor_has 5 stages.

(** At N = 46189 six tones are needed, and suffice. The proof is in survivors/long/LongTheorems.v. *)
Definition LeastSurvivorIsSix := let stages := [:: 11; 13; 17; 19]%N in
  N = (\prod_(p <- stages) p)%N -> survivors_need 6 stages /\ some_survivor_has 6 stages.

(** * Our own: tones off the grid, which are outside the paper's model *)

(** Tones of any frequency. Each is a pair (a, ζ), for a·ζ^n; it is on the grid if ζ^N = 1. *)
Definition exponentials (waves : seq (C * C)) (n : nat) := \sum_(w <- waves) w.1 * w.2 ^+ n.

(** Where no index wraps, one tone off the grid passes the pre-screen in every bin. The screen reads its true
    frequency there, and rejects that as no root of unity. *)
Definition OffGridScreen := forall (a ζ : C) p r, (p %| N)%N -> (63 < N %/ p)%N ->
  a != 0 -> `|ζ| = 1 -> ζ ^+ N != 1 -> let x := exponentials [:: (a, ζ)] in
  [/\ prescreen (bin x p r), phasor (bin x p r) = ζ & emit x p r = None].

(** Theorem VI.3 holds for k tones of any frequency, if the window does not wrap. *)
Definition OffGridVerifier := forall waves k (G : {set 'I_N}) Y n0,
  (size waves <= k)%N -> all (fun w => w.2 != 0) waves -> tones Y \subset G -> (n0 + k + #|G| <= N)%N ->
  verifier (exponentials waves) k G Y n0 -> exponentials waves =1 signal Y.
End Model.

(** A statement holds always if it holds at every length, with any primitive root of that order. *)
Definition always (statement : forall C : numClosedFieldType, nat -> C -> Prop) :=
  forall (C : numClosedFieldType) (N : nat) (ω : C), N.-primitive_root ω -> statement C N ω.

(** * Other screens, any plan, and witnesses

    Whole numbers are binary here, of the type Z, since a length such as 6.6e10 cannot be
    counted out. Where a natural number is wanted, a negative one would stand for 0, so
    [well_formed] below admits none. *)
Module Claims.
Import Num.Theory.
Local Coercion Z.to_nat : Z >-> nat.

(** ** Expressions, as a witness writes its coefficients and a rule its conditions *)

Declare Scope expression_scope.
Inductive term :=
| Whole (c : Z)
| E (n : Z)                  (* exp(2πi/n) *)
| Reading (σ : Z)            (* the bin at the shift σ *)
| Conj (t : term) | Neg (t : term) | Pow (t : term) (e : Z)
| Add (s t : term) | Sub (s t : term) | Mul (s t : term) | Div (s t : term).
Bind Scope expression_scope with term.
Inductive condition := Equal (s t : term) | Differ (s t : term).
Inductive given_tone := Tone (f : Z) (coefficient : term).

Definition digits t := if t is Whole c then Some c else None.
Number Notation term Whole digits : expression_scope.
Notation "- t" := (Neg t) : expression_scope.
Notation "t ^ e" := (Pow t e) : expression_scope.
Notation "s + t" := (Add s t) : expression_scope.
Notation "s - t" := (Sub s t) : expression_scope.
Notation "s * t" := (Mul s t) : expression_scope.
Notation "s / t" := (Div s t) : expression_scope.

(** ** Screens *)

Inductive screen :=
| ThreeShifts (middle last a b : Z)      (* at 0, middle and last, with w = u1^a·u2^b *)
| Consecutive (k : Z)                    (* at 0, 1, ..., k *)
| Pattern (shifts : seq Z)
| Rule (shifts : seq Z) (require : seq condition) (label : term).
Definition papers_screen := ThreeShifts 31 63 (-1) 1.

Definition shifts_of sc : seq Z :=
  match sc with
  | ThreeShifts middle last _ _ => [:: Z0; middle; last]
  | Consecutive k => map Z.of_nat (iota 0 k.+1)
  | Pattern shifts | Rule shifts _ _ => shifts
  end.

Section Screens.
(** [root_of n] stands for exp(2πi/n). *)
Context {C : numClosedFieldType} (N : nat) (ω : C) (root_of : Z -> C).
Implicit Types (x z : nat -> C) (stages : seq nat) (σs : seq Z).
Local Notation bin := (bin N ω).

Definition power (y : C) (e : Z) := if e is Zneg n then y ^- Zpos n else y ^+ e.
Fixpoint value z t : C :=
  match t with
  | Whole c => if c is Zneg n then - (Zpos n)%:R else c%:R
  | E n => root_of n
  | Reading σ => z σ
  | Conj t => (value z t)^*
  | Neg t => - value z t
  | Pow t e => power (value z t) e
  | Add s t => value z s + value z t
  | Sub s t => value z s - value z t
  | Mul s t => value z s * value z t
  | Div s t => value z s / value z t
  end.

(** No divisor is zero. *)
Fixpoint defined z t : bool :=
  match t with
  | Whole _ | E _ | Reading _ => true
  | Pow t (Zneg _) => defined z t && (value z t != 0)
  | Conj t | Neg t | Pow t _ => defined z t
  | Add s t | Sub s t | Mul s t => defined z s && defined z t
  | Div s t => [&& defined z s, defined z t & value z t != 0]
  end.
Definition satisfied z c :=
  match c with
  | Equal s t => [&& defined z s, defined z t & value z s == value z t]
  | Differ s t => [&& defined z s, defined z t & value z s != value z t]
  end.

Definition is_occupied σs z := has (fun σ : Z => z σ != 0) σs.
Definition equal_magnitudes σs z := (z 0%N != 0) && all (fun σ : Z => `|z σ| == `|z 0%N|) σs.
Definition turns_as (g : nat) σs z := all (fun σ : Z => z σ == ω ^+ (g * σ) * z 0%N) σs.

(** The readings z pass the screen, and give the label g. Its class is looked at below. *)
Definition reads sc z (g : nat) : bool :=
  match sc with
  | ThreeShifts middle last a b =>
      equal_magnitudes (shifts_of sc) z &&
      (power (z middle / z 0%N) a * power (z last / z middle) b == ω ^+ g)
  | Consecutive k => (z 0%N != 0) && all (fun s => z s.+1 == ω ^+ g * z s) (iota 0 k)
  | Pattern shifts => (z 0%N != 0) && turns_as g shifts z
  | Rule shifts require label =>
      [&& is_occupied shifts z, all (satisfied z) require, defined z label & value z label == ω ^+ g]
  end.
Definition emits sc x p (g : nat) := reads sc (bin x p (g %% p)) g.

(** ** Algorithm 1 as the workbench runs it: with any screen, and at any plan *)

Definition common_labels sc x stages := [set g : 'I_N | all (fun p => emits sc x p g) stages].
Definition any_attempt sc x k stages :=
  let G := common_labels sc x stages in
  let Y := estimate N ω x (head 0%N stages) G in
  if [&& all (fun p => [exists g : 'I_N, emits sc x p g]) stages, (#|G| <= k)%N & verifier N ω x k G Y 0]
  then Some Y else None.

(** ** What a witness can claim *)

Inductive claim :=
| Emits (p g : Z) | Phantom (p g : Z) | Impersonation (p g : Z) | Masked (p g : Z) | Survivor (g : Z)
| UnequalMagnitudes (p r : Z) | WrongClass (p r g : Z) | NotARoot (p r : Z) | Empty (p r : Z)
| Tuples (count : Z) | Accepts (g : Z) | FalsePass (window : Z) (estimate : seq given_tone)
| HasTone (g : Z) | Spectrum (tones : seq given_tone)
| Sparse (k : Z) | SparseEstimate (k : Z) (estimate : seq given_tone)
| Run (k : Z) (candidates : seq Z) (matching : option Z) (result : option (seq given_tone))
| Both (c d : claim).

Definition spectrum_of (given : seq given_tone) :=
  [ffun f : 'I_N => \sum_(t <- given) let: Tone g a := t in if g == f :> nat then value (fun=> 0) a else 0].

Fixpoint means sc x stages c : bool :=
  let σs := shifts_of sc in
  let is_bin (p r : Z) := ((p : nat) \in stages) && (r < p)%N in
  let is_label (p : nat) (g : Z) := [&& p \in stages, (g < N)%N & emits sc x p g] in
  let is_tone (g : Z) := [exists f in tones N (spectrum N ω x), f == g :> nat] in
  let is_accepted (g : nat) := all (fun p => equal_magnitudes σs (bin x p (g %% p))) stages in
  let matches Y W := find (fun n => x (n %% N)%N != signal N ω Y (n %% N)) (iota 0 W) in
  match c with
  | Emits p g => is_label p g
  | Phantom p g => is_label p g && ~~ is_tone g
  | Impersonation p g => [&& is_label p g, ~~ is_tone g & turns_as g σs (bin x p (g %% p))]
  | Masked p g => [&& is_label p g, is_tone g & (1 < #|tones_in N ω x p (g %% p)|)%N]
  | Survivor g => [&& stages != [::], all (is_label^~ g) stages & ~~ is_tone g]
  | UnequalMagnitudes p r => [&& is_bin p r, is_occupied σs (bin x p r) & ~~ equal_magnitudes σs (bin x p r)]
  | WrongClass p r g => [&& is_bin p r, (g < N)%N, reads sc (bin x p r) g & (g %% p != r)%N]
  | NotARoot p r => [&& is_bin p r, equal_magnitudes σs (bin x p r) & [forall g : 'I_N, ~~ reads sc (bin x p r) g]]
  | Empty p r => is_bin p r && ~~ is_occupied σs (bin x p r)
  | Tuples count => #|[set g : 'I_N | is_accepted g]| == count
  | Accepts g => (g < N)%N && is_accepted g
  | FalsePass W given => (spectrum_of given != spectrum N ω x) && (matches (spectrum_of given) W == W)
  | HasTone g => is_tone g
  | Spectrum given => spectrum_of given == spectrum N ω x
  | Sparse k => sparse N ω k x
  | SparseEstimate k given => (#|tones N (spectrum_of given)| <= k)%N
  | Run k listed matching result =>
      (* The candidates; how many samples of the verifier's window match; and what the attempt returns. *)
      let G := common_labels sc x stages in
      let Y := estimate N ω x (head 0%N stages) G in
      [&& G == [set g : 'I_N | has (Z.eqb (Z.of_nat g)) listed],
          if matching is Some n then matches Y (k + #|G|)%N == n else true
        & any_attempt sc x k stages == omap spectrum_of result]
  | Both c d => means sc x stages c && means sc x stages d
  end.
End Screens.

(** ** Witnesses *)

Record witness := { length : Z; stage_primes : seq Z; chosen_screen : screen; given_tones : seq given_tone }.

(** The least common multiple of N and of the n in every E n. *)
Definition lcm_over {T} (order : T -> Z) := foldr (fun t => Z.lcm (order t)) (Zpos 1).
Fixpoint term_order t : Z :=
  match t with
  | E n => n
  | Whole _ | Reading _ => Zpos 1
  | Conj t | Neg t | Pow t _ => term_order t
  | Add s t | Sub s t | Mul s t | Div s t => Z.lcm (term_order s) (term_order t)
  end.
Definition tones_order := lcm_over (fun '(Tone _ a) => term_order a).
Definition screen_order sc :=
  let sides c := match c with Equal s t | Differ s t => term_order (Add s t) end in
  if sc is Rule _ require label then Z.lcm (lcm_over sides require) (term_order label) else Zpos 1.
Fixpoint claim_order c :=
  match c with
  | FalsePass _ given | Spectrum given | SparseEstimate _ given | Run _ _ _ (Some given) => tones_order given
  | Both c d => Z.lcm (claim_order c) (claim_order d)
  | _ => Zpos 1
  end.
Definition common_order w c :=
  lcm_over id [:: length w; tones_order (given_tones w); screen_order (chosen_screen w); claim_order c].

(** A witness and its claim are well formed if every number in them means what it says. *)
Section WellFormed.
Variable w : witness.
Let natural (n : Z) := Z.leb Z0 n.
Let below (bound n : Z) := Z.leb Z0 n && Z.ltb n bound.
Let frequency := below (length w).
Let stage (p : Z) := has (Z.eqb p) (stage_primes w).
Let frequencies (fs : seq Z) := all frequency fs && pairwise (fun f g => ~~ Z.eqb f g) fs.

(** Every E n has n > 0, and every reading is at one of the given shifts. *)
Fixpoint well_formed_term (shifts : seq Z) t :=
  match t with
  | Whole _ => true
  | E n => Z.ltb Z0 n
  | Reading σ => has (Z.eqb σ) shifts
  | Conj t | Neg t | Pow t _ => well_formed_term shifts t
  | Add s t | Sub s t | Mul s t | Div s t => well_formed_term shifts s && well_formed_term shifts t
  end.

(** The frequencies are distinct and in [0, N), and no coefficient has a reading. A coefficient may be 0:
    that frequency is then no tone, and every claim is about the spectrum, not about the list. *)
Definition well_formed_tones (given : seq given_tone) :=
  frequencies [seq let: Tone f _ := t in f | t <- given] && all (fun '(Tone _ a) => well_formed_term [::] a) given.

(** No shift is negative, and a rule reads only the shifts that it lists. *)
Definition well_formed_screen sc :=
  match sc with
  | ThreeShifts middle last _ _ => natural middle && natural last
  | Consecutive k => natural k
  | Pattern shifts => all natural shifts
  | Rule shifts require label =>
      let sides c := match c with Equal s t | Differ s t => well_formed_term shifts (Add s t) end in
      [&& all natural shifts, all sides require & well_formed_term shifts label]
  end.

(** A stage is one of the witness's, a residue is in [0, p), a label is in [0, N), and no count is negative. *)
Fixpoint well_formed_claim c :=
  match c with
  | Emits p g | Phantom p g | Impersonation p g | Masked p g => stage p && frequency g
  | Survivor g | Accepts g | HasTone g => frequency g
  | UnequalMagnitudes p r | NotARoot p r | Empty p r => stage p && below p r
  | WrongClass p r g => [&& stage p, below p r & frequency g]
  | Tuples n | Sparse n => natural n
  | FalsePass n given | SparseEstimate n given => natural n && well_formed_tones given
  | Spectrum given => well_formed_tones given
  | Run k listed matching result =>
      [&& natural k, frequencies listed, oapp natural true matching & oapp well_formed_tones true result]
  | Both c d => well_formed_claim c && well_formed_claim d
  end.

(** All of that, with a positive length and stages that divide it. *)
Definition well_formed c :=
  [&& Z.ltb Z0 (length w), all (fun p => Z.ltb Z0 p && Z.eqb (Z.modulo (length w) p) Z0) (stage_primes w),
      well_formed_screen (chosen_screen w), well_formed_tones (given_tones w) & well_formed_claim c].
End WellFormed.

(** Every coefficient that the witness or the claim writes. *)
Fixpoint claimed_tones c :=
  match c with
  | FalsePass _ given | Spectrum given | SparseEstimate _ given | Run _ _ _ (Some given) => given
  | Both c d => claimed_tones c ++ claimed_tones d
  | _ => [::]
  end.
Definition coefficients w c := [seq let: Tone _ a := t in a | t <- given_tones w ++ claimed_tones c].

(** The witness and the claim are well formed, and no coefficient divides by zero. And the claim is true of the
    signal with the witness's tones, whichever primitive root ζ is. *)
Definition holds w c :=
  let M : nat := common_order w c in
  let N : nat := length w in
  well_formed w c /\ (0 < M)%N /\ forall (C : numClosedFieldType) (ζ : C), M.-primitive_root ζ ->
    let root_of (n : Z) := ζ ^+ (M %/ n) in
    let ω := root_of (length w) in
    let x := signal N ω (spectrum_of N root_of (given_tones w)) in
    all (defined root_of (fun=> 0)) (coefficients w c) /\
    means N ω root_of (chosen_screen w) x (map Z.to_nat (stage_primes w)) c.

(** ** Theorems about these *)

(** At the paper's screen and plans, these definitions are the ones above. *)
Definition PapersScreenIsTheDefault {C : numClosedFieldType} N (ω : C) := forall root_of x,
  (forall p (g : 'I_N), emits N ω root_of papers_screen x p g = (emit N ω x p (g %% p) == Some g)) /\
  forall k c stages, engineered N k c stages ->
    any_attempt N ω root_of papers_screen x k stages = attempt N ω x k c stages.

(** Theorem VI.13 for every screen and every plan, in the paper's family or not. *)
Definition EveryAttemptIsExact {C : numClosedFieldType} N (ω : C) := forall root_of sc x k stages Y,
  sparse N ω k x -> any_attempt N ω root_of sc x k stages = Some Y -> Y = spectrum N ω x.

Local Open Scope Z_scope.
Definition at_46189 given :=
  {| length := 46189; stage_primes := [:: 11; 13; 17; 19]; chosen_screen := papers_screen; given_tones := given |}.

(** The determinant of three tones' triples, at N = 46189. *)
Definition triples (f g h : Z) : term :=
  let minor f g := Sub (Pow (E 46189) (31 * f + 63 * g)) (Pow (E 46189) (31 * g + 63 * f)) in
  Add (Add (minor f g) (minor g h)) (minor h f).

(** Three tones whose triple is that of a lone tone at h, by Cramer's rule. *)
Definition impersonating (h f1 f2 f3 : Z) :=
  [:: Tone f1 (triples h f2 f3 / triples f1 f2 f3);
      Tone f2 (triples f1 h f3 / triples f1 f2 f3);
      Tone f3 (triples f1 f2 h / triples f1 f2 f3)].

(** The witness of Proposition B.9. *)
Definition ThreeTonePhantom :=
  holds (at_46189 (impersonating 82 16 27 38))
    (Both (Impersonation 11 82) (Both (HasTone 16) (Both (HasTone 27) (HasTone 38)))).

(** Remark VI.8: a phantom can pass every stage, and the verifier then rejects it. *)
Definition PhantomSurvives :=
  holds (at_46189 (impersonating 0 11 22 33 ++ impersonating 0 4199 8398 12597))
    (Both (Survivor 0) (Run 8 [:: 0] None None)).

(** Example A.3: the residues of the tones 1 and 2 admit 7 and 11 as well. *)
Definition MixedTuples :=
  holds {| length := 15; stage_primes := [:: 3; 5]; chosen_screen := papers_screen;
           given_tones := [:: Tone 1 1; Tone 2 1] |}
    (Both (Tuples 4) (Both (Both (Accepts 1) (Accepts 2)) (Both (Accepts 7) (Accepts 11)))).
End Claims.
