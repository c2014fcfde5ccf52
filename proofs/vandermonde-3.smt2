; Proves: for 3 complex exponentials, a1 times the product of the differences x1 - xj equals a linear
; form in 3 consecutive samples. So if those vanish and the nodes are distinct, a1 is zero, and by
; symmetry so is every coefficient (Theorem VI.3 at W = 3).
; Does not prove: longer windows; nor the last step, that a product of nonzero complex numbers is
; nonzero, which is vandermonde-2.smt2.
(set-info :status unsat)
(set-logic QF_NRA)
; A complex number z is the pair zr, zi; re and im are the parts of a product.
(define-fun re ((a Real) (b Real) (c Real) (d Real)) Real (- (* a c) (* b d)))
(define-fun im ((a Real) (b Real) (c Real) (d Real)) Real (+ (* a d) (* b c)))
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(declare-const a1r Real) (declare-const a1i Real)
(declare-const a2r Real) (declare-const a2i Real)
(declare-const a3r Real) (declare-const a3i Real)
(declare-const x1r Real) (declare-const x1i Real)
(declare-const x2r Real) (declare-const x2i Real)
(declare-const x3r Real) (declare-const x3i Real)
; tj_n is the term aj xj^n, and r0_n is the residual sample n.
(define-fun t1_0r () Real a1r) (define-fun t1_0i () Real a1i)
(define-fun t1_1r () Real (re t1_0r t1_0i x1r x1i)) (define-fun t1_1i () Real (im t1_0r t1_0i x1r x1i))
(define-fun t1_2r () Real (re t1_1r t1_1i x1r x1i)) (define-fun t1_2i () Real (im t1_1r t1_1i x1r x1i))
(define-fun t2_0r () Real a2r) (define-fun t2_0i () Real a2i)
(define-fun t2_1r () Real (re t2_0r t2_0i x2r x2i)) (define-fun t2_1i () Real (im t2_0r t2_0i x2r x2i))
(define-fun t2_2r () Real (re t2_1r t2_1i x2r x2i)) (define-fun t2_2i () Real (im t2_1r t2_1i x2r x2i))
(define-fun t3_0r () Real a3r) (define-fun t3_0i () Real a3i)
(define-fun t3_1r () Real (re t3_0r t3_0i x3r x3i)) (define-fun t3_1i () Real (im t3_0r t3_0i x3r x3i))
(define-fun t3_2r () Real (re t3_1r t3_1i x3r x3i)) (define-fun t3_2i () Real (im t3_1r t3_1i x3r x3i))
(declare-const r0_0r Real) (declare-const r0_0i Real)
(declare-const r0_1r Real) (declare-const r0_1i Real)
(declare-const r0_2r Real) (declare-const r0_2i Real)
; Each filter r[n + 1] - xj r[n] removes one node, and p collects a1 (x1 - xj).
(define-fun r1_0r () Real (- r0_1r (re x2r x2i r0_0r r0_0i))) (define-fun r1_0i () Real (- r0_1i (im x2r x2i r0_0r r0_0i)))
(define-fun r1_1r () Real (- r0_2r (re x2r x2i r0_1r r0_1i))) (define-fun r1_1i () Real (- r0_2i (im x2r x2i r0_1r r0_1i)))
(define-fun p1r () Real (re a1r a1i (- x1r x2r) (- x1i x2i))) (define-fun p1i () Real (im a1r a1i (- x1r x2r) (- x1i x2i)))
(define-fun r2_0r () Real (- r1_1r (re x3r x3i r1_0r r1_0i))) (define-fun r2_0i () Real (- r1_1i (im x3r x3i r1_0r r1_0i)))
(define-fun p2r () Real (re p1r p1i (- x1r x3r) (- x1i x3i))) (define-fun p2i () Real (im p1r p1i (- x1r x3r) (- x1i x3i)))
; Sample 0 is the sum of its terms.
(assert (and (= r0_0r (+ t1_0r t2_0r t3_0r)) (= r0_0i (+ t1_0i t2_0i t3_0i))))
; Sample 1 is the sum of its terms.
(assert (and (= r0_1r (+ t1_1r t2_1r t3_1r)) (= r0_1i (+ t1_1i t2_1i t3_1i))))
; Sample 2 is the sum of its terms.
(assert (and (= r0_2r (+ t1_2r t2_2r t3_2r)) (= r0_2i (+ t1_2i t2_2i t3_2i))))
; Suppose that the filtered sample is not that product.
(assert (not (and (= r2_0r p2r) (= r2_0i p2i))))
(check-sat)
