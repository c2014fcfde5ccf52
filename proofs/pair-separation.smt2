; Proves: at N = 46189 and N = 765049, no two distinct frequencies share a bin at all four stages
; (Lemma B.17).
; Does not prove: that a tone is alone at any stage: it may meet a different tone at each.
(set-info :status unsat)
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
; The pair collides at stage 4.
(assert (ite small (collide (_ bv19 20)) (collide (_ bv37 20))))
; Suppose that its difference d is not 0 mod N.
(assert (and (bvult (_ bv0 20) d) (bvult d (ite small (_ bv46189 20) (_ bv765049 20)))))
(check-sat)
