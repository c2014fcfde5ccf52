; Proves: if two tones, with coefficients scaled to 1 and b, have equal magnitudes at three shifts,
; then two of their relative phasors 1, u, v coincide (findings.md, result 1).
; Does not prove: for which N and which tones they do coincide; two-tone-partners.smt2 has that.
(set-info :status unsat)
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
; The second tone is present.
(assert (not (and (= br 0.0) (= bi 0.0))))
; |1 + bu| = |1 + b|, which for a unit u says that bu and b have the same real part.
(assert (= (re br bi ur ui) br))
; Likewise |1 + bv| = |1 + b|.
(assert (= (re br bi vr vi) br))
; Suppose that 1, u and v are distinct.
(assert (not (or (and (= ur 1.0) (= ui 0.0)) (and (= vr 1.0) (= vi 0.0)) (and (= ur vr) (= ui vi)))))
(check-sat)
