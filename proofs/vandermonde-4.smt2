; Proves: for 4 complex exponentials, a1 times the product of the differences x1 - xj equals a linear
; form in 4 consecutive samples. So if those vanish and the nodes are distinct, a1 is zero, and by
; symmetry so is every coefficient (Theorem VI.3 at W = 4).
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
(declare-const a4r Real) (declare-const a4i Real)
(declare-const x1r Real) (declare-const x1i Real)
(declare-const x2r Real) (declare-const x2i Real)
(declare-const x3r Real) (declare-const x3i Real)
(declare-const x4r Real) (declare-const x4i Real)
; tj_n is the term aj xj^n, and r0_n is the residual sample n.
(define-fun t1_0r () Real a1r) (define-fun t1_0i () Real a1i)
(define-fun t1_1r () Real (re t1_0r t1_0i x1r x1i)) (define-fun t1_1i () Real (im t1_0r t1_0i x1r x1i))
(define-fun t1_2r () Real (re t1_1r t1_1i x1r x1i)) (define-fun t1_2i () Real (im t1_1r t1_1i x1r x1i))
(define-fun t1_3r () Real (re t1_2r t1_2i x1r x1i)) (define-fun t1_3i () Real (im t1_2r t1_2i x1r x1i))
(define-fun t2_0r () Real a2r) (define-fun t2_0i () Real a2i)
(define-fun t2_1r () Real (re t2_0r t2_0i x2r x2i)) (define-fun t2_1i () Real (im t2_0r t2_0i x2r x2i))
(define-fun t2_2r () Real (re t2_1r t2_1i x2r x2i)) (define-fun t2_2i () Real (im t2_1r t2_1i x2r x2i))
(define-fun t2_3r () Real (re t2_2r t2_2i x2r x2i)) (define-fun t2_3i () Real (im t2_2r t2_2i x2r x2i))
(define-fun t3_0r () Real a3r) (define-fun t3_0i () Real a3i)
(define-fun t3_1r () Real (re t3_0r t3_0i x3r x3i)) (define-fun t3_1i () Real (im t3_0r t3_0i x3r x3i))
(define-fun t3_2r () Real (re t3_1r t3_1i x3r x3i)) (define-fun t3_2i () Real (im t3_1r t3_1i x3r x3i))
(define-fun t3_3r () Real (re t3_2r t3_2i x3r x3i)) (define-fun t3_3i () Real (im t3_2r t3_2i x3r x3i))
(define-fun t4_0r () Real a4r) (define-fun t4_0i () Real a4i)
(define-fun t4_1r () Real (re t4_0r t4_0i x4r x4i)) (define-fun t4_1i () Real (im t4_0r t4_0i x4r x4i))
(define-fun t4_2r () Real (re t4_1r t4_1i x4r x4i)) (define-fun t4_2i () Real (im t4_1r t4_1i x4r x4i))
(define-fun t4_3r () Real (re t4_2r t4_2i x4r x4i)) (define-fun t4_3i () Real (im t4_2r t4_2i x4r x4i))
(declare-const r0_0r Real) (declare-const r0_0i Real)
(declare-const r0_1r Real) (declare-const r0_1i Real)
(declare-const r0_2r Real) (declare-const r0_2i Real)
(declare-const r0_3r Real) (declare-const r0_3i Real)
; Each filter r[n + 1] - xj r[n] removes one node, and p collects a1 (x1 - xj).
(define-fun r1_0r () Real (- r0_1r (re x2r x2i r0_0r r0_0i))) (define-fun r1_0i () Real (- r0_1i (im x2r x2i r0_0r r0_0i)))
(define-fun r1_1r () Real (- r0_2r (re x2r x2i r0_1r r0_1i))) (define-fun r1_1i () Real (- r0_2i (im x2r x2i r0_1r r0_1i)))
(define-fun r1_2r () Real (- r0_3r (re x2r x2i r0_2r r0_2i))) (define-fun r1_2i () Real (- r0_3i (im x2r x2i r0_2r r0_2i)))
(define-fun p1r () Real (re a1r a1i (- x1r x2r) (- x1i x2i))) (define-fun p1i () Real (im a1r a1i (- x1r x2r) (- x1i x2i)))
(define-fun r2_0r () Real (- r1_1r (re x3r x3i r1_0r r1_0i))) (define-fun r2_0i () Real (- r1_1i (im x3r x3i r1_0r r1_0i)))
(define-fun r2_1r () Real (- r1_2r (re x3r x3i r1_1r r1_1i))) (define-fun r2_1i () Real (- r1_2i (im x3r x3i r1_1r r1_1i)))
(define-fun p2r () Real (re p1r p1i (- x1r x3r) (- x1i x3i))) (define-fun p2i () Real (im p1r p1i (- x1r x3r) (- x1i x3i)))
(define-fun r3_0r () Real (- r2_1r (re x4r x4i r2_0r r2_0i))) (define-fun r3_0i () Real (- r2_1i (im x4r x4i r2_0r r2_0i)))
(define-fun p3r () Real (re p2r p2i (- x1r x4r) (- x1i x4i))) (define-fun p3i () Real (im p2r p2i (- x1r x4r) (- x1i x4i)))
; Sample 0 is the sum of its terms.
(assert (and (= r0_0r (+ t1_0r t2_0r t3_0r t4_0r)) (= r0_0i (+ t1_0i t2_0i t3_0i t4_0i))))
; Sample 1 is the sum of its terms.
(assert (and (= r0_1r (+ t1_1r t2_1r t3_1r t4_1r)) (= r0_1i (+ t1_1i t2_1i t3_1i t4_1i))))
; Sample 2 is the sum of its terms.
(assert (and (= r0_2r (+ t1_2r t2_2r t3_2r t4_2r)) (= r0_2i (+ t1_2i t2_2i t3_2i t4_2i))))
; Sample 3 is the sum of its terms.
(assert (and (= r0_3r (+ t1_3r t2_3r t3_3r t4_3r)) (= r0_3i (+ t1_3i t2_3i t3_3i t4_3i))))
; Suppose that the filtered sample is not that product.
(assert (not (and (= r3_0r p3r) (= r3_0i p3i))))
(check-sat)
