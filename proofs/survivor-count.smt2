; Proves: at N = 46189, no three or fewer frequencies, none of them 0, fill the bin of the label 0 at all four
; stages in a way that could emit 0 (findings.md, result 3). Moving all tones together gives any other label.
; Does not prove: what one tone and two tones can emit, which it takes from Lemma V.2 and two-tone-circle.smt2;
; nor that four or five tones suffice. six-tones.md shows that they do not.
(set-info :status unsat)
(set-logic ALL)
; A frequency is its residues mod the four primes, in 16 bits so that no product below wraps.
(define-sort Word () (_ BitVec 16))
(declare-datatype Tone ((tone (given Bool) (r11 Word) (r13 Word) (r17 Word) (r19 Word))))
(define-fun reduced ((f Tone)) Bool (and (bvult (r11 f) (_ bv11 16)) (bvult (r13 f) (_ bv13 16))
  (bvult (r17 f) (_ bv17 16)) (bvult (r19 f) (_ bv19 16))))
(define-fun zero ((f Tone)) Bool (= (r11 f) (r13 f) (r17 f) (r19 f) (_ bv0 16)))
; Three frequencies. The signal has those that are given, and no two of them are the same.
(declare-const a Tone) (declare-const b Tone) (declare-const c Tone)
(assert (and (reduced a) (reduced b) (reduced c) (distinct a b c)))
; Two tones have equal magnitudes only if a gap between the shifts turns them alike.
(define-fun agree ((gap Word) (x Word) (y Word) (p Word)) Bool
  (= (bvurem (bvmul gap x) p) (bvurem (bvmul gap y) p)))
(define-fun alike ((gap Word) (f Tone) (g Tone)) Bool
  (and (agree gap (r11 f) (r11 g) (_ bv11 16)) (agree gap (r13 f) (r13 g) (_ bv13 16))
       (agree gap (r17 f) (r17 g) (_ bv17 16)) (agree gap (r19 f) (r19 g) (_ bv19 16))))
(define-fun pair ((f Tone) (g Tone)) Bool (or (alike (_ bv31 16) f g) (alike (_ bv32 16) f g) (alike (_ bv63 16) f g)))
; Whether the bin may emit 0, given which tones it holds. One tone emits itself, and an empty bin nothing.
(define-fun inside ((f Tone) (residue Word)) Bool (and (given f) (= residue (_ bv0 16))))
(define-fun emits ((inA Bool) (inB Bool) (inC Bool)) Bool
  (or (and inA inB inC)
      (and inA inB (pair a b)) (and inA inC (pair a c)) (and inB inC (pair b c))
      (and inA (zero a)) (and inB (zero b)) (and inC (zero c))))
; No tone is the label.
(assert (not (or (and (given a) (zero a)) (and (given b) (zero b)) (and (given c) (zero c)))))
; Suppose that every stage emits 0.
(assert (emits (inside a (r11 a)) (inside b (r11 b)) (inside c (r11 c))))
(assert (emits (inside a (r13 a)) (inside b (r13 b)) (inside c (r13 c))))
(assert (emits (inside a (r17 a)) (inside b (r17 b)) (inside c (r17 c))))
(assert (emits (inside a (r19 a)) (inside b (r19 b)) (inside c (r19 c))))
(check-sat)
