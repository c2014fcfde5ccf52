; The twin of short-support.smt2, with one hypothesis dropped: "The interval is no longer than p."
; Proves: the other hypotheses are consistent and the dropped one is needed.
; Does not prove: the lemma itself.
(set-info :status sat)
(set-logic QF_NIA)
(declare-const start Int) (declare-const length Int) (declare-const p Int) (declare-const f Int) (declare-const g Int) (declare-const q Int)
; f and g are distinct tones of the interval.
(assert (and (<= start f) (< f g) (< g (+ start length))))
; p is a modulus.
(assert (> p 1))
; Suppose that they collide.
(assert (= (- g f) (* p q)))
(check-sat)
