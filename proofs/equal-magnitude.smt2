; Proves: a lone tone passes the pre-screen: turning a complex number by unit phasors keeps its
; magnitude (Theorem V.1).
; Does not prove: the converse, which is false.
(set-info :status unsat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const cr Real) (declare-const ci Real)
(declare-const ur Real) (declare-const ui Real)
(declare-const vr Real) (declare-const vi Real)
; u is a unit phasor.
(assert (= (norm ur ui) 1.0))
; v is a unit phasor.
(assert (= (norm vr vi) 1.0))
; Suppose that cu or cv differs from c in magnitude.
(assert (or (distinct (norm (re cr ci ur ui) (im cr ci ur ui)) (norm cr ci))
            (distinct (norm (re cr ci vr vi) (im cr ci vr vi)) (norm cr ci))))
(check-sat)
