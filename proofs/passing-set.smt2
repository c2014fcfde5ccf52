; Proves: a triple scaled to (1, q, z) that has equal magnitudes and z = q^2 w has |q| = |w| = 1, and
; conversely any unit q and w give equal magnitudes. So the triples that emit g are c(1, q, q^2 w)
; with w the g-th root (Theorem B.6, Equation (16)).
; Does not prove: that this set has measure zero in the coefficients.
(set-info :status unsat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const qr Real) (declare-const qi Real)
(declare-const wr Real) (declare-const wi Real)
(define-fun sr () Real (re qr qi qr qi))
(define-fun si () Real (im qr qi qr qi))
(define-fun zr () Real (re sr si wr wi))
(define-fun zi () Real (im sr si wr wi))
; The first two magnitudes are equal.
(assert (= (norm qr qi) 1.0))
; Suppose that the third magnitude is equal to them, or w is a unit, but not both.
(assert (xor (= (norm zr zi) 1.0) (= (norm wr wi) 1.0)))
(check-sat)
