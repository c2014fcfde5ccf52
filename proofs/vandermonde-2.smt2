; Proves: two complex exponentials with distinct nodes that vanish on two consecutive samples have
; zero coefficients (Theorem VI.3 at W = 2).
; Does not prove: longer windows.
(set-info :status unsat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const ar Real) (declare-const ai Real)
(declare-const br Real) (declare-const bi Real)
(declare-const xr Real) (declare-const xi Real)
(declare-const yr Real) (declare-const yi Real)
; The nodes x and y are distinct.
(assert (not (and (= xr yr) (= xi yi))))
; Sample 0 vanishes.
(assert (and (= (+ ar br) 0.0) (= (+ ai bi) 0.0)))
; Sample 1 vanishes.
(assert (and (= (+ (re ar ai xr xi) (re br bi yr yi)) 0.0) (= (+ (im ar ai xr xi) (im br bi yr yi)) 0.0)))
; Suppose that a coefficient is not zero.
(assert (not (and (= ar 0.0) (= ai 0.0))))
(check-sat)
