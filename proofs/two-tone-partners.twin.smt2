; The twin of two-tone-partners.smt2, with one hypothesis dropped: "N is 46189, and not 765049."
; Proves: the other hypotheses are consistent and the dropped one is needed. The paper's two-tone
; witness is a model.
; Does not prove: the lemma itself.
(set-info :status sat)
(set-logic QF_LIA)
(declare-const small Bool)
(declare-const d Int) (declare-const q Int)
(define-fun multiple ((x Int)) Bool (= x (ite small (* 46189 q) (* 765049 q))))
; d is not 0 mod N.
(assert (< 0 d (ite small 46189 765049)))
; Suppose that one gap between shifts turns d back to 0.
(assert (or (multiple (* 31 d)) (multiple (* 32 d)) (multiple (* 63 d))))
(check-sat)
