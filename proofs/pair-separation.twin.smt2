; The twin of pair-separation.smt2, with one hypothesis dropped: "The pair collides at stage 4."
; Proves: the other hypotheses are consistent and the dropped one is needed. A pair can collide at
; three stages.
; Does not prove: the lemma itself.
(set-info :status sat)
(set-logic QF_BV)
(declare-const small Bool)
(declare-const d (_ BitVec 20))
(define-fun collide ((p (_ BitVec 20))) Bool (= (bvurem d p) (_ bv0 20)))
; The pair collides at stage 1.
(assert (ite small (collide (_ bv11 20)) (collide (_ bv23 20))))
; The pair collides at stage 2.
(assert (ite small (collide (_ bv13 20)) (collide (_ bv29 20))))
; The pair collides at stage 3.
(assert (ite small (collide (_ bv17 20)) (collide (_ bv31 20))))
; Suppose that its difference d is not 0 mod N.
(assert (and (bvult (_ bv0 20) d) (bvult d (ite small (_ bv46189 20) (_ bv765049 20)))))
(check-sat)
