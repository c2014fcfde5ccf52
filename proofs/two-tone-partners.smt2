; Proves: at N = 46189, no nonzero difference d makes two of the phasors at shifts 0, 31 and 63
; coincide. With two-tone-circle.smt2, that plan has no two-tone phantom (findings.md, result 1).
; Does not prove: the same at any length that 3, 7 or 31 divides.
(set-info :status unsat)
(set-logic QF_LIA)
(declare-const small Bool)
(declare-const d Int) (declare-const q Int)
(define-fun multiple ((x Int)) Bool (= x (ite small (* 46189 q) (* 765049 q))))
; N is 46189, and not 765049.
(assert small)
; d is not 0 mod N.
(assert (< 0 d (ite small 46189 765049)))
; Suppose that one gap between shifts turns d back to 0.
(assert (or (multiple (* 31 d)) (multiple (* 32 d)) (multiple (* 63 d))))
(check-sat)
