; Proves: for every modulus p, two distinct tones in an interval of at most p frequencies lie in
; different bins, so a short support survives (Condition II.3).
; Does not prove: that a support which survives is short.
(set-info :status unsat)
(set-logic QF_NIA)
(declare-const start Int) (declare-const length Int) (declare-const p Int) (declare-const f Int) (declare-const g Int) (declare-const q Int)
; f and g are distinct tones of the interval.
(assert (and (<= start f) (< f g) (< g (+ start length))))
; p is a modulus.
(assert (> p 1))
; The interval is no longer than p.
(assert (<= length p))
; Suppose that they collide.
(assert (= (- g f) (* p q)))
(check-sat)
