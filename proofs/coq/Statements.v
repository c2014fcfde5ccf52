(** The algorithm of Flouro and Chadwick, "Certificate-Governed CRT Sparse FFT",
    and what we prove about it. Numbers are the paper's. This file holds no proof:
    compare it with the paper, and see in Theorems.v that each statement is proved.

    To read MathComp: 'I_N is {0, ..., N - 1}; z ^+ n and z ^- n are powers; n%:R is n
    as a complex number; %%, %/ and %| are mod, div and "divides"; #|A| is a size. *)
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

(** * Our own: k + 1 shifts suffice, and k never do *)

Definition consecutive_screen z k g := z 0%N != 0 /\ forall s, (s < k)%N -> z s.+1 = ω ^+ g * z s.
Definition ConsecutiveScreenAdmitsNoPhantom := forall x k p r g, (p %| N)%N -> (r < p)%N ->
  sparse k x -> consecutive_screen (bin x p r) k g <-> tones_in x p r = [set g].

(** A rule reads a bin k times, and may choose each shift from the values seen so far. *)
Fixpoint readings (rule : seq C -> nat) z k :=
  if k is j.+1 then let seen := readings rule z j in rcons seen (z (rule seen)) else [::].
Definition KShiftsNeverSuffice := forall rule k p g a, (p %| N)%N -> (k < N %/ p)%N ->
  exists x, [/\ sparse k x, g \notin tones (spectrum x) &
    readings rule (bin x p (g %% p)) k = readings rule (bin (tone g a) p (g %% p)) k].
End Model.

(** A statement holds always if it holds at every length, with any primitive root of that order. *)
Definition always (statement : forall C : numClosedFieldType, nat -> C -> Prop) :=
  forall (C : numClosedFieldType) (N : nat) (ω : C), N.-primitive_root ω -> statement C N ω.
