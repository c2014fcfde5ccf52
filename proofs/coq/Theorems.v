(** Each statement of Statements.v, proved at every length. The ledger cites these names. *)
From Workbench Require Import Statements Fourier Screen Verifier Phantoms.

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
