; The twin of two-tone-circle.smt2, with one hypothesis dropped: "The second tone is present."
; Proves: the other hypotheses are consistent and the dropped one is needed. A lone tone has equal
; magnitudes at any shifts.
; Does not prove: the lemma itself.
(set-info :status sat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const br Real) (declare-const bi Real)
(declare-const ur Real) (declare-const ui Real)
(declare-const vr Real) (declare-const vi Real)
; u and v are unit phasors.
(assert (and (= (norm ur ui) 1.0) (= (norm vr vi) 1.0)))
; |1 + bu| = |1 + b|, which for a unit u says that bu and b have the same real part.
(assert (= (re br bi ur ui) br))
; Likewise |1 + bv| = |1 + b|.
(assert (= (re br bi vr vi) br))
; Suppose that 1, u and v are distinct.
(assert (not (or (and (= ur 1.0) (= ui 0.0)) (and (= vr 1.0) (= vi 0.0)) (and (= ur vr) (= ui vi)))))
(check-sat)
