; Proves: with four stages that each need three tones in the bin of a label, a survivor needs at least
; four tones (findings.md, result 3).
; Does not prove: that four or five suffice; six-tones.md shows that at N = 46189 they do not.
(set-info :status unsat)
(set-logic QF_UF)
; a11 says that the tone a shares the bin of the label at stage 11.
(declare-const a11 Bool) (declare-const a13 Bool) (declare-const a17 Bool) (declare-const a19 Bool)
(declare-const b11 Bool) (declare-const b13 Bool) (declare-const b17 Bool) (declare-const b19 Bool)
(declare-const c11 Bool) (declare-const c13 Bool) (declare-const c17 Bool) (declare-const c19 Bool)
; No tone is in that bin at every stage, for it would be the label.
(assert (not (or (and a11 a13 a17 a19) (and b11 b13 b17 b19) (and c11 c13 c17 c19))))
; Suppose that three tones fill the bin at every stage.
(assert (and a11 b11 c11 a13 b13 c13 a17 b17 c17 a19 b19 c19))
(check-sat)
