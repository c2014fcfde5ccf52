(** A survivor at N = 46189 takes exactly six tones. The ledger cites this name.

    Five are needed by FiveTones.v, the four parts of the search exclude five, and FewTones.v has a survivor of six.
    The search runs on Coq's machine integers, so the theorem rests on their laws, and on no other axiom. *)
From mathcomp Require Import all_ssreflect.
From Workbench Require Import RewriteOrder Statements Remainders Reduction FiveTones SixTones FewTones.
From Workbench Require Import Words WordsAgree.
From Workbench Require SearchPart0 SearchPart1 SearchPart2 SearchPart3.

Theorem least_survivor_is_six : always (@LeastSurvivorIsSix).
Proof.
move=> C N ω primitive stages product; have listed : stages \in four_prime_plans by [].
split; last exact: (six_suffice primitive listed product).
have plan : factored N stages by apply: Factored product.
have right : faithful words_46189 stages.
  by apply: words_are_faithful; [split | apply: binary_is_faithful plan; vm_compute].
have parts n : n < 4 -> searched n.
  case: n => [_ | [_ | [_ | [_ | n]]]]; last by rewrite !ltnS ltn0 => /notF[].
  - exact SearchPart0.part_0.
  - exact SearchPart1.part_1.
  - exact SearchPart2.part_2.
  - exact SearchPart3.part_3.
exact (six_needed primitive plan isT right (@parts_cover _ words_46189 [:: 11; 13; 17; 19] 4 isT parts)
  (survivors_need_five_tones_holds primitive listed product)).
Qed.
