(** A program that checks a claim. It is not trusted: Computation.v proves that what it accepts is true. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssrZ.
From Workbench Require Import Statements Sums.
Import Claims.
Set Implicit Arguments.
Unset Strict Implicit.

(** The number that a whole number stands for where a natural one is wanted. *)
Definition clip := Z.max Z0.
Definition product_of (ps : seq nat) := foldr (fun p => Z.mul (Z.of_nat p)) (Zpos 1) ps.

(** Frequencies with their coefficients. *)
Definition table := seq (Z * fraction).

Section Checker.
(** ζ has the order m, and ω = ζ^(m/n) the order n. *)
Variables (m : Z) (cofactors : seq Z) (n : Z).
Local Notation vanishes := (vanishes m cofactors).
Local Notation equal := (equal m cofactors).
Local Notation quotient := (quotient m cofactors).
Local Notation raise := (raise m cofactors).
Local Notation constant c := (monomial m Z0 c).
Implicit Types (z : Z -> fraction) (T : table) (p r : nat) (stages : seq nat).

(** ω^e·F. *)
Definition rotate e F := turn m (Z.mul e (Z.div m n)) (Zpos 1) F.

(** * Screens *)

Fixpoint evaluate z t : fraction :=
  match t with
  | Whole c => constant c
  | E k => monomial m (Z.div m (clip k)) (Zpos 1)
  | Reading σ => z σ
  | Conj t => conjugate m (evaluate z t)
  | Neg t => turn m Z0 (Zneg 1) (evaluate z t)
  | Pow t e => raise (evaluate z t) e
  | Add s t => plus m (evaluate z s) (evaluate z t)
  | Sub s t => minus m (evaluate z s) (evaluate z t)
  | Mul s t => product m (evaluate z s) (evaluate z t)
  | Div s t => quotient (evaluate z s) (evaluate z t)
  end.

Fixpoint is_defined z t :=
  match t with
  | Whole _ | E _ | Reading _ => true
  | Pow t (Zneg _) => is_defined z t && ~~ vanishes (evaluate z t)
  | Conj t | Neg t | Pow t _ => is_defined z t
  | Add s t | Sub s t | Mul s t => is_defined z s && is_defined z t
  | Div s t => [&& is_defined z s, is_defined z t & ~~ vanishes (evaluate z t)]
  end.
Definition is_satisfied z c :=
  match c with
  | Equal s t => [&& is_defined z s, is_defined z t & equal (evaluate z s) (evaluate z t)]
  | Differ s t => [&& is_defined z s, is_defined z t & ~~ equal (evaluate z s) (evaluate z t)]
  end.

Definition has_signal σs z := has (fun σ => ~~ vanishes (z σ)) σs.
Definition has_one_size σs z := ~~ vanishes (z Z0) &&& all (fun σ => same_size m cofactors (z σ) (z Z0)) σs.
Definition has_turns g σs z := all (fun σ => equal (z σ) (rotate (Z.mul (clip g) (clip σ)) (z Z0))) σs.
Definition is_root F g := equal F (rotate (clip g) (constant (Zpos 1))).

Definition step_power F e := raise (if Z.leb (Z.abs e) (Zpos 1) then F else shortened m cofactors F) e.
Definition phasor_of z middle last a b :=
  product m (step_power (quotient (z middle) (z Z0)) a) (step_power (quotient (z last) (z middle)) b).

Definition does_read sc z g :=
  match sc with
  | ThreeShifts middle last a b => has_one_size (shifts_of sc) z &&& is_root (phasor_of z middle last a b) g
  | Consecutive k => ~~ vanishes (z Z0) &&
      all (fun s => equal (z (Z.of_nat s.+1)) (rotate (clip g) (z (Z.of_nat s)))) (iota 0 (Z.to_nat k))
  | Pattern shifts => ~~ vanishes (z Z0) && has_turns g shifts z
  | Rule shifts require label =>
      [&& has_signal shifts z, all (is_satisfied z) require, is_defined z label & is_root (evaluate z label) g]
  end.

Definition in_range g := Z.leb Z0 g &&& Z.ltb g n.

(** The label that three shifts read, if there is one. Whole runs are checked for this screen alone. *)
Definition has_three_shifts sc := if sc is ThreeShifts _ _ _ _ then true else false.
Definition label_of sc z :=
  if sc is ThreeShifts middle last a b then
    if has_one_size (shifts_of sc) z then
      let w := phasor_of z middle last a b in
      search m cofactors (fun e => [:: Z.div e (Z.div m n)]) (fun g => in_range g &&& is_root w g) w
    else None
  else None.

(** * Signals *)

Definition table_of (given : seq given_tone) : table :=
  [seq let: Tone f a := t in (clip f, evaluate (fun=> constant Z0) a) | t <- given].

(** Σ X[f]·ω^(fσ) over the chosen frequencies. *)
Definition wave_of T (chosen : pred Z) σ :=
  foldr (fun t sum => if in_range t.1 &&& chosen t.1 then plus m (rotate (Z.mul t.1 (clip σ)) t.2) sum else sum)
    (constant Z0) T.

Definition class_of p g := Z.to_nat (Z.modulo (clip g) (Z.of_nat p)).
Definition class_sum T p r :=
  let: (size, residue) := (Z.of_nat p, Z.of_nat r) in wave_of T (fun f => Z.eqb (Z.modulo f size) residue).
Definition bin_of T p r σ := product m (quotient (constant (Z.of_nat p)) (constant n)) (class_sum T p r σ).
Definition entry T g := wave_of T (Z.eqb (clip g)) Z0.
Definition has_tone T g := Z.ltb (clip g) n && ~~ vanishes (entry T g).
Definition has_few_tones T k := Z.leb (Z.of_nat (count (has_tone T) (unzip1 T))) k.
Definition same_spectrum T U := all (fun g => equal (entry T g) (entry U g)) (unzip1 (T ++ U)).
Definition matching_samples T U W :=
  find (fun t => ~~ equal (wave_of T predT (Z.of_nat t)) (wave_of U predT (Z.of_nat t))) (iota 0 W).

(** * Algorithm 1 *)

Definition labels_of sc T p :=
  pmap (fun r => if label_of sc (bin_of T p r) is Some g then if class_of p g == r then Some g else None else None)
    (iota 0 p).

Definition check_run sc T stages k listed (matching : option Z) result :=
  let labels := map (labels_of sc T) stages in
  let G := undup [seq g <- head [::] labels | all (fun l => g \in l) labels] in
  let first_stage := head 0 stages in
  let estimate := [seq (g, class_sum T first_stage (class_of first_stage g) Z0) | g <- G] in
  let window := k + size G in
  let matched := matching_samples T estimate window in
  let passes := [&& all (fun l => l != [::]) labels, size G <= k & matched == window] in
  [&& has_three_shifts sc, stages != [::], perm_eq G listed,
      if matching is Some count then matched == Z.to_nat count else true
    & if result is Some given then passes && same_spectrum estimate (table_of given) else ~~ passes].

(** * Claims *)

Fixpoint check sc T stages c : bool :=
  let σs := shifts_of sc in
  let is_bin p r := (p \in stages) && (r < p) in
  let is_label p g := [&& p \in stages, Z.ltb (clip g) n & does_read sc (bin_of T p (class_of p g)) g] in
  let nat := Z.to_nat in
  match c with
  | Emits p g => is_label (nat p) g
  | Phantom p g => is_label (nat p) g && ~~ has_tone T g
  | Impersonation p g =>
      [&& is_label (nat p) g, ~~ has_tone T g & has_turns g σs (bin_of T (nat p) (class_of (nat p) g))]
  | Masked p g =>
      let is_other f := [&& clip f != clip g, class_of (nat p) f == class_of (nat p) g & has_tone T f] in
      [&& is_label (nat p) g, has_tone T g & has is_other (unzip1 T)]
  | Survivor g => [&& stages != [::], all (is_label^~ g) stages & ~~ has_tone T g]
  | UnequalMagnitudes p r =>
      let z := bin_of T (nat p) (nat r) in [&& is_bin (nat p) (nat r), has_signal σs z & ~~ has_one_size σs z]
  | WrongClass p r g =>
      let z := bin_of T (nat p) (nat r) in
      [&& is_bin (nat p) (nat r), Z.ltb (clip g) n, does_read sc z g & class_of (nat p) g != nat r]
  | NotARoot p r =>
      let z := bin_of T (nat p) (nat r) in
      [&& is_bin (nat p) (nat r), has_one_size σs z, has_three_shifts sc & label_of sc z == None]
  | Empty p r => is_bin (nat p) (nat r) && ~~ has_signal σs (bin_of T (nat p) (nat r))
  | Tuples total =>
      let passing p := count (fun r => has_one_size σs (bin_of T p r)) (iota 0 p) in
      [&& uniq stages, all prime stages, Z.eqb (product_of stages) n & Z.eqb (product_of (map passing stages)) total]
  | Accepts g => Z.ltb (clip g) n && all (fun p => has_one_size σs (bin_of T p (class_of p g))) stages
  | FalsePass W given =>
      ~~ same_spectrum (table_of given) T && (matching_samples T (table_of given) (nat W) == nat W)
  | HasTone g => has_tone T g
  | Spectrum given => same_spectrum (table_of given) T
  | Sparse k => has_few_tones T k
  | SparseEstimate k given => has_few_tones (table_of given) k
  | Run k listed matching result => check_run sc T stages (nat k) listed matching result
  | Both c d => check sc T stages c &&& check sc T stages d
  end.
End Checker.

(** p as often as it divides m, which for an m below 2^64 is at most 64 times. *)
Fixpoint repeated (fuel : nat) (m p : Z) :=
  if fuel is less.+1 then if Z.eqb (Z.modulo m p) Z0 then Z.to_nat p :: repeated less (Z.div m p) p else [::] else [::].

(** The primes are a hint, and are checked to be all those of the order. *)
Definition accepts (primes : seq Z) w c :=
  let m := common_order w c in
  let n := length w in
  let factors := flatten (map (repeated 64 m) primes) in
  let cofactors := [seq Z.div m (Z.of_nat p) | p <- undup factors] in
  let stages := map Z.to_nat (stage_primes w) in
  [&& well_formed w c, all prime factors, Z.eqb (product_of factors) m & Z.eqb (Z.modulo m n) Z0]
  &&& all (is_defined m cofactors (fun=> monomial m Z0 Z0)) (coefficients w c)
  &&& check m cofactors n (chosen_screen w) (table_of m cofactors (given_tones w)) stages c.
