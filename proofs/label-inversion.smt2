; Proves: at N = 46189 and N = 765049, if a31 and a63 are the exponents of a lone tone f at shifts 31
; and 63, then (a63 - a31)/32 mod N is f, and so is the exponent a63 - 2 a31 of w (lem:global-label-
; recovery).
; Does not prove: that a bin whose exponents fit holds a lone tone.
(set-info :status unsat)
(set-logic QF_LIA)
(declare-const small Bool)
(declare-const f Int) (declare-const a31 Int) (declare-const a63 Int) (declare-const i Int) (declare-const j Int)
; qN, and x times the inverse of 32 mod N.
(define-fun times ((q Int)) Int (ite small (* 46189 q) (* 765049 q)))
(define-fun over32 ((x Int)) Int (ite small (* 38972 x) (* 549879 x)))
; Whether x - f is a multiple of N; the quotient is written out, which saves the solver a search.
(define-fun is-f ((x Int) (q Int)) Bool (= (- x f) (times q)))
; a31 is 31f mod N.
(assert (= a31 (- (* 31 f) (times i))))
; a63 is 63f mod N.
(assert (= a63 (- (* 63 f) (times j))))
; Suppose that either reading is not f mod N.
(assert (not (and (is-f (over32 (- a63 a31)) (+ (ite small (* 27 f) (* 23 f)) (over32 (- i j))))
                  (is-f (- a63 (* 2 a31)) (- (* 2 i) j)))))
(check-sat)
