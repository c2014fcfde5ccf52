; Proves: at a first stage of 11 bins, G has at most one label in each bin, and no more labels than
; the stage has occupied bins (Theorem VI.6).
; Does not prove: other primes, where the argument is the same; nor that a label in G is a tone.
(set-info :status unsat)
(set-logic QF_UFLIA)
(declare-fun emitted (Int) Int) (declare-fun occupied (Int) Bool) (declare-fun later (Int) Bool)
(declare-const g Int) (declare-const h Int) (declare-const k Int)
; A label is in G if its own bin is occupied and emits it, and every later stage emits it too.
(define-fun inG ((x Int)) Bool (and (occupied (mod x 11)) (= (emitted (mod x 11)) x) (later x)))
(define-fun kept ((r Int)) Int (ite (and (= (mod (emitted r) 11) r) (inG (emitted r))) 1 0))
(define-fun used ((r Int)) Int (ite (occupied r) 1 0))
; At most k bins are occupied.
(assert (<= (+ (used 0) (used 1) (used 2) (used 3) (used 4) (used 5) (used 6) (used 7) (used 8) (used 9) (used 10)) k))
; k is the sparsity 8 of the running example.
(assert (= k 8))
; Suppose that two labels of G share a bin, or that G has more than k.
(assert (or (and (inG g) (inG h) (distinct g h) (= (mod g 11) (mod h 11)))
            (> (+ (kept 0) (kept 1) (kept 2) (kept 3) (kept 4) (kept 5) (kept 6) (kept 7) (kept 8) (kept 9) (kept 10)) k)))
(check-sat)
