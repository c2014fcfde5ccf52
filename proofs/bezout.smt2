; Proves: at each of the twelve lengths of Table III, no nonzero difference d of
; frequencies is turned back to 0 by both increments 31 and 32 (Theorem B.1).
; Does not prove: anything about sums of phasors, so it does not exclude phantoms.
(set-info :status unsat)
(set-logic QF_LIA)
(declare-const N Int) (declare-const d Int) (declare-const i Int) (declare-const j Int)
; x = qN, for a length of the table.
(define-fun multiple ((x Int) (q Int)) Bool (or
  (and (= N 46189) (= x (* 46189 q)))
  (and (= N 1062347) (= x (* 1062347 q)))
  (and (= N 30808063) (= x (* 30808063 q)))
  (and (= N 215441) (= x (* 215441 q)))
  (and (= N 6678671) (= x (* 6678671 q)))
  (and (= N 247110827) (= x (* 247110827 q)))
  (and (= N 765049) (= x (* 765049 q)))
  (and (= N 31367009) (= x (* 31367009 q)))
  (and (= N 1348781387) (= x (* 1348781387 q)))
  (and (= N 12780049) (= x (* 12780049 q)))
  (and (= N 907383479) (= x (* 907383479 q)))
  (and (= N 66238993967) (= x (* 66238993967 q)))))
; 31d is a multiple of N.
(assert (multiple (* 31 d) i))
; 32d is a multiple of N.
(assert (multiple (* 32 d) j))
; Suppose that d is not 0 mod N.
(assert (< 0 d N))
(check-sat)
