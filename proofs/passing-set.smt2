; Proves: for any c other than 0 and any unit w, the triple (c, cq, z) has equal magnitudes and the phasor w
; exactly when |q| = 1 and z = c q^2 w (Theorem B.6, Equation (16)). Every occupied triple that could pass has
; that form, with c its first value and q its first ratio.
; Does not prove: that this set has measure zero in the coefficients.
(set-info :status unsat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const cr Real) (declare-const ci Real)
(declare-const qr Real) (declare-const qi Real)
(declare-const zr Real) (declare-const zi Real)
(declare-const wr Real) (declare-const wi Real)
; The middle value m = cq; then mw, and the shape's last value s = mwq.
(define-fun mr () Real (re cr ci qr qi))
(define-fun mi () Real (im cr ci qr qi))
(define-fun tr () Real (re mr mi wr wi))
(define-fun ti () Real (im mr mi wr wi))
(define-fun sr () Real (re tr ti qr qi))
(define-fun si () Real (im tr ti qr qi))
; The screen: equal magnitudes, and (z/m)/(m/c) = w with its denominators cleared.
(define-fun passes () Bool (and (= (norm cr ci) (norm mr mi) (norm zr zi))
  (= (re zr zi cr ci) (re tr ti mr mi)) (= (im zr zi cr ci) (im tr ti mr mi))))
(define-fun shaped () Bool (and (= (norm qr qi) 1.0) (= zr sr) (= zi si)))
; The phasor is a unit.
(assert (= (norm wr wi) 1.0))
; The bin is occupied.
(assert (> (norm cr ci) 0.0))
; Suppose that the triple passes, or has the shape, but not both.
(assert (xor passes shaped))
(check-sat)
