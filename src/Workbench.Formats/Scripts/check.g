# Rechecks a witness for the sparse FFT of Flouro and Chadwick. Run: gap -q FILE
# The last line is true if every claim holds, and false otherwise.
#
# A number is a list of terms [e, c], standing for the sum of c * E(M)^e. A tone is
# [f, numerator, denominator]. The label phasor is w = u1^pair[1] * u2^pair[2].
# A screen that is a rule has conditions and a label, which are trees such as ["/", ["z", 1], ["z", 0]].
# With no pair and no label, a bin must show a lone tone's pattern at every shift.
@DATA@

Tidy := function(a)
  local sum, t;
  sum := [];
  for t in SortedList(List(a, t -> [t[1] mod M, t[2]])) do
    if sum <> [] and sum[Length(sum)][1] = t[1] then sum[Length(sum)][2] := sum[Length(sum)][2] + t[2];
    else Add(sum, t); fi;
  od;
  return Filtered(sum, t -> t[2] <> 0);
end;;
Total := numbers -> Tidy(Concatenation(numbers));;
Times := function(a, b) return Total(List(a, s -> List(b, t -> [s[1] + t[1], s[2] * t[2]]))); end;;
TimesAll := numbers -> Iterated(Concatenation([[[0, 1]]], numbers), Times);;
Minus := function(a, b) return Total([a, Times([[0, -1]], b)]); end;;
Bar := a -> List(a, t -> [-t[1], t[2]]);;
Turn := function(a, e) return Times(a, [[e * M / N, 1]]); end;;

# GAP's own cyclotomics decide, up to the orders that they can hold. Beyond those: the product of the
# 1 - x^(M/p) vanishes at every M-th root but the primitive ones, so it takes exactly the zeros to 0.
SetCyclotomicsLimit(4 * 10^6);;
Vanishes := function(a)
  local v, t;
  if a = [] then return true; fi;
  if M > 4 * 10^6 then return TimesAll(Concatenation([a], List(PrimeDivisors(M), p -> [[0, 1], [M / p, -1]]))) = []; fi;
  v := ListWithIdenticalEntries(M, 0);
  for t in a do v[t[1] mod M + 1] := v[t[1] mod M + 1] + t[2]; od;
  return CycList(v) = 0;
end;;

# Every claim is homogeneous, so all tones are multiplied by the product of their distinct denominators.
Cleared := function(list)
  local below;
  below := Set(list, t -> t[3]);
  return List(list, t -> [t[1], TimesAll(Concatenation([t[2]], Difference(below, [t[3]])))]);
end;;
cleared := Filtered(Cleared(tones), t -> not Vanishes(t[2]));;
Sample := function(list, n) return Total(List(list, t -> Turn(t[2], t[1] * n))); end;;
InBin := function(p, r) return Filtered(cleared, t -> (t[1] - r) mod p = 0); end;;
Triple := function(p, r) return List(shifts, s -> Sample(InBin(p, r), s)); end;;
IsTone := g -> ForAny(cleared, t -> t[1] = g);;

PreScreen := z -> not Vanishes(z[1]) and ForAll(z, y -> Vanishes(Minus(Times(y, Bar(y)), Times(z[1], Bar(z[1])))));;
Pattern := function(z, g) return ForAll([2 .. Length(z)], i -> Vanishes(Minus(z[i], Turn(z[1], g * shifts[i])))); end;;

# A tree's value as [numerator, denominator], or fail if it divides by zero.
Evaluated := function(tree, z)
  local a, b;
  if tree[1] = "number" then return [tree[2], tree[3]]; fi;
  if tree[1] = "z" then return [z[Position(shifts, tree[2])], [[0, 1]]]; fi;
  a := Evaluated(tree[2], z);
  if a = fail or (tree[1] = "^" and tree[3] < 0 and Vanishes(a[1])) then return fail; fi;
  if tree[1] = "conj" then return List(a, Bar); fi;
  if tree[1] = "^" and tree[3] < 0 then a := Reversed(a); fi;
  if tree[1] = "^" then return List(a, x -> TimesAll(ListWithIdenticalEntries(AbsInt(tree[3]), x))); fi;
  b := Evaluated(tree[3], z);
  if b = fail or (tree[1] = "/" and Vanishes(b[1])) then return fail; fi;
  if tree[1] = "/" then b := Reversed(b); fi;
  if tree[1] in ["*", "/"] then return [Times(a[1], b[1]), Times(a[2], b[2])]; fi;
  if tree[1] = "-" then b := [Minus([], b[1]), b[2]]; fi;
  return [Total([Times(a[1], b[2]), Times(b[1], a[2])]), Times(a[2], b[2])];
end;;
Obeys := function(z, g)
  local condition, value;
  for condition in conditions do
    value := Evaluated(["-", condition[2], condition[3]], z);
    if value = fail or Vanishes(value[1]) <> (condition[1] = "=") then return false; fi;
  od;
  value := Evaluated(label, z);
  return not ForAll(z, Vanishes) and value <> fail and Vanishes(Minus(value[1], Turn(value[2], g)));
end;;

Reads := function(z, g)
  local powers, side;
  if label <> [] then return Obeys(z, g); fi;
  if pair = [] then return not Vanishes(z[1]) and Pattern(z, g); fi;
  powers := [-pair[1], pair[1] - pair[2], pair[2]];
  side := sign -> TimesAll(Concatenation(List([1 .. 3], i -> ListWithIdenticalEntries(Maximum(0, sign * powers[i]), z[i]))));
  return PreScreen(z) and Vanishes(Minus(side(1), Turn(side(-1), g)));
end;;

Emits := function(p, g) return Reads(Triple(p, g), g); end;;
Phantom := function(p, g) return Emits(p, g) and not IsTone(g); end;;
Impersonation := function(p, g) return Phantom(p, g) and Pattern(Triple(p, g), g); end;;
Masked := function(p, g) return Emits(p, g) and IsTone(g) and Length(InBin(p, g)) > 1; end;;
Survivor := g -> stages <> [] and ForAll(stages, p -> Phantom(p, g));;
UnequalMagnitudes := function(p, r) return not ForAll(Triple(p, r), Vanishes) and not PreScreen(Triple(p, r)); end;;
WrongClass := function(p, r, g) return Reads(Triple(p, r), g) and g mod p <> r; end;;
TupleCount := count -> stages <> [] and count = Product(stages, p -> Number([0 .. p - 1], r -> PreScreen(Triple(p, r))));;
FalsePass := function(window, estimate)
  local residual;
  residual := Cleared(Concatenation(tones, List(estimate, t -> [t[1], Minus([], t[2]), t[3]])));
  return ForAll([0 .. window - 1], n -> Vanishes(Sample(residual, n)))
    and ForAny(residual, t -> not Vanishes(Sample(Filtered(residual, u -> u[1] = t[1]), 0)));
end;;

claims := [
@CLAIMS@
];;
SetPrintFormattingStatus("*stdout*", false);;
for claim in claims do Print(claim[1], ": ", claim[2], "\n"); od;
Print(ForAll(claims, claim -> claim[2]), "\n");
QUIT_GAP(0);
