; The twin of passing-set.smt2, with one hypothesis dropped: "The first two magnitudes are equal."
; Proves: the other hypotheses are consistent and the dropped one is needed.
; Does not prove: the lemma itself.
(set-info :status sat)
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
; Suppose that the third magnitude is equal to them, or w is a unit, but not both.
(assert (xor (= (norm zr zi) 1.0) (= (norm wr wi) 1.0)))
(check-sat)
