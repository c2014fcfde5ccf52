; The twin of label-inversion.smt2, with one hypothesis dropped: "a63 is 63f mod N."
; Proves: the other hypotheses are consistent and the dropped one is needed.
; Does not prove: the lemma itself.
(set-info :status sat)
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
; Suppose that either reading is not f mod N.
(assert (not (and (is-f (over32 (- a63 a31)) (+ (ite small (* 27 f) (* 23 f)) (over32 (- i j))))
                  (is-f (- a63 (* 2 a31)) (- (* 2 i) j)))))
(check-sat)
