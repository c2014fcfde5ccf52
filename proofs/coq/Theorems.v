(** Each statement of Statements.v, but for the one in survivors/long/LongTheorems.v. The ledger cites these names. *)
From Coq Require Import ZArith.
From mathcomp Require Import seq.
From Workbench Require Import Statements Fourier Screen Verifier Phantoms Multiplicity Appendix AnyPlan OffGrid.
From Workbench Require Computation TwoTones FiveTones FewTones.
Import Claims.

Theorem aliasing : always (@Aliasing).
Proof. exact @aliasing_holds. Qed.

Theorem lone_tone_turns : always (@LoneToneTurns).
Proof. exact @lone_tone_turns_holds. Qed.

Theorem lone_tone_label_formula : always (@LoneToneLabelFormula).
Proof. exact @lone_tone_label_formula_holds. Qed.

Theorem lone_tone_coefficient : always (@LoneToneCoefficient).
Proof. exact @lone_tone_coefficient_holds. Qed.

Theorem lone_tone_emits : always (@LoneToneEmits).
Proof. exact @lone_tone_emits_holds. Qed.

Theorem failed_screen_is_collision : always (@FailedScreenIsCollision).
Proof. exact @failed_screen_is_collision_holds. Qed.

Theorem label_count : always (@LabelCount).
Proof. exact @label_count_holds. Qed.

Theorem guards_are_inactive : always (@GuardsAreInactive).
Proof. exact @guards_are_inactive_holds. Qed.

Theorem alone_everywhere_is_candidate : always (@AloneEverywhereIsCandidate).
Proof. exact @alone_everywhere_is_candidate_holds. Qed.

Theorem verifier_is_sound : always (@VerifierIsSound).
Proof. exact @verifier_is_sound_holds. Qed.

Theorem hybrid_returns_spectrum : always (@HybridReturnsSpectrum).
Proof. exact @hybrid_returns_spectrum_holds. Qed.

Theorem sparse_path_completes : always (@SparsePathCompletes).
Proof. exact @sparse_path_completes_holds. Qed.

Theorem two_tone_phantom : always (@TwoTonePhantom).
Proof. exact @two_tone_phantom_holds. Qed.

Theorem consecutive_screen_admits_no_phantom : always (@ConsecutiveScreenAdmitsNoPhantom).
Proof. exact @consecutive_screen_admits_no_phantom_holds. Qed.

Theorem k_shifts_never_suffice : always (@KShiftsNeverSuffice).
Proof. exact @k_shifts_never_suffice_holds. Qed.

Theorem phantom_at_every_multiplicity : always (@PhantomAtEveryMultiplicity).
Proof. exact @phantom_at_every_multiplicity_holds. Qed.

Theorem family_emits_the_missing_tone : always (@FamilyEmitsTheMissingTone).
Proof. exact @family_emits_the_missing_tone_holds. Qed.

Theorem decimation_keeps_sparsity : always (@DecimationKeepsSparsity).
Proof. exact @decimation_keeps_sparsity_holds. Qed.

Theorem tuple_count : always (@TupleCount).
Proof. exact (fun C N ω _ => @tuple_count_holds C N ω). Qed.

Theorem coprime_shifts_separate : forall N, CoprimeShiftsSeparate N.
Proof. exact @coprime_shifts_separate_holds. Qed.

Theorem collisions_pass_on_a_quadric : always (@CollisionsPassOnAQuadric).
Proof. exact @collisions_pass_on_a_quadric_holds. Qed.

Theorem lone_tone_diagonal_term : always (@LoneToneDiagonalTerm).
Proof. exact @lone_tone_diagonal_term_holds. Qed.

Theorem hankel_rank_counts_tones : always (@HankelRankCountsTones).
Proof. exact @hankel_rank_counts_tones_holds. Qed.

Theorem no_pair_collides_everywhere : forall N, NoPairCollidesEverywhere N.
Proof. exact @no_pair_collides_everywhere_holds. Qed.

Theorem shortest_verifier : always (@ShortestVerifier).
Proof. exact @shortest_verifier_holds. Qed.

Theorem off_grid_screen : always (@OffGridScreen).
Proof. exact @off_grid_screen_holds. Qed.

Theorem off_grid_verifier : always (@OffGridVerifier).
Proof. exact @off_grid_verifier_holds. Qed.

Theorem papers_screen_is_the_default : always (@PapersScreenIsTheDefault).
Proof. exact @papers_screen_is_the_default_holds. Qed.

Theorem every_attempt_is_exact : always (@EveryAttemptIsExact).
Proof. exact @every_attempt_is_exact_holds. Qed.

Theorem three_tone_phantom : ThreeTonePhantom.
Proof. Computation.by_computation [:: 11; 13; 17; 19]%Z. Qed.

Theorem phantom_survives : PhantomSurvives.
Proof. Computation.by_computation [:: 11; 13; 17; 19]%Z. Qed.

Theorem mixed_tuples : MixedTuples.
Proof. Computation.by_computation [:: 3; 5]%Z. Qed.

Theorem two_tones_need_a_gap : always (@TwoTonesNeedAGap).
Proof. exact @TwoTones.two_tones_need_a_gap_holds. Qed.

Theorem no_two_tone_phantom : always (@NoTwoTonePhantom).
Proof. exact @TwoTones.no_two_tone_phantom_holds. Qed.

Theorem survivors_need_five_tones : always (@SurvivorsNeedFiveTones).
Proof. exact @FiveTones.survivors_need_five_tones_holds. Qed.

Theorem least_survivor_is_five : always (@LeastSurvivorIsFive).
Proof. exact @FewTones.least_survivor_is_five_holds. Qed.
