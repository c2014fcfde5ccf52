; The twin of survivor-count.smt2, with one hypothesis dropped: "No tone is in that bin at every
; stage, for it would be the label."
; Proves: the other hypotheses are consistent and the dropped one is needed.
; Does not prove: the lemma itself.
(set-info :status sat)
(set-logic QF_UF)
; a11 says that the tone a shares the bin of the label at stage 11.
(declare-const a11 Bool) (declare-const a13 Bool) (declare-const a17 Bool) (declare-const a19 Bool)
(declare-const b11 Bool) (declare-const b13 Bool) (declare-const b17 Bool) (declare-const b19 Bool)
(declare-const c11 Bool) (declare-const c13 Bool) (declare-const c17 Bool) (declare-const c19 Bool)
; Suppose that three tones fill the bin at every stage.
(assert (and a11 b11 c11 a13 b13 c13 a17 b17 c17 a19 b19 c19))
(check-sat)
