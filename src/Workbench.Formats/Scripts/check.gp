\\ Rechecks a witness for the sparse FFT of Flouro and Chadwick. Run: gp -q FILE, or read("FILE")
\\ The last line is true if every claim holds, and false otherwise.
\\
\\ A number is a vector of terms [e, c], standing for the sum of c * exp(2 Pi I e / M). A tone is
\\ [f, numerator, denominator]. The label phasor is w = u1^pair[1] * u2^pair[2].
\\ A screen that is a rule has conditions and a label, which are trees such as ["/", ["z", 1], ["z", 0]].
\\ With no pair and no label, a bin must show a lone tone's pattern at every shift.
default(debugmem, 0);
@DATA@

Join(lists) = if(#lists, concat(lists), []);
Every(f, v) = for(i = 1, #v, if(!f(v[i]), return(0))); 1;
Tidy(a) = {
  my(out = List());
  foreach(vecsort([[t[1] % M, t[2]] | t <- a], 1), t,
    if(#out && out[#out][1] == t[1], out[#out] = [t[1], out[#out][2] + t[2]], listput(out, t)));
  [t | t <- Vec(out), t[2]];
}
Total(numbers) = Tidy(Join(numbers));
Times(a, b) = Total([[[s[1] + t[1], s[2] * t[2]] | t <- b] | s <- a]);
TimesAll(numbers) = fold(Times, concat([[[0, 1]]], numbers));
Minus(a, b) = Total([a, Times([[0, -1]], b)]);
Bar(a) = [[-t[1], t[2]] | t <- a];
Turn(a, e) = Times(a, [[e * M / N, 1]]);

\\ The product of the 1 - x^(M/p) vanishes at every M-th root but the primitive ones, so mod x^M - 1 it
\\ takes exactly the zeros to 0.
Vanishes(a) = !#TimesAll(concat([a], [[[0, 1], [M / p, -1]] | p <- factor(M)[, 1]~]));

\\ Every claim is homogeneous, so all tones are multiplied by the product of their distinct denominators.
Cleared(list) = my(below = Set([t[3] | t <- list])); [[t[1], TimesAll(concat([t[2]], setminus(below, [t[3]])))] | t <- list];
Sample(list, n) = Total([Turn(t[2], t[1] * n) | t <- list]);
InBin(p, r) = [t | t <- cleared, (t[1] - r) % p == 0];
Triple(p, r) = [Sample(InBin(p, r), s) | s <- shifts];
IsTone(g) = #[t | t <- cleared, t[1] == g] > 0;

PreScreen(z) = !Vanishes(z[1]) && Every(y -> Vanishes(Minus(Times(y, Bar(y)), Times(z[1], Bar(z[1])))), z);
Side(z, powers) = TimesAll(Join([vector(max(0, powers[i]), j, z[i]) | i <- [1 .. 3]]));
Pattern(z, g) = Every(i -> Vanishes(Minus(z[i], Turn(z[1], g * shifts[i]))), [2 .. #z]);

\\ A tree's value as [numerator, denominator], or [] if it divides by zero.
Evaluated(tree, z) = {
  my(sign = tree[1], a, b);
  if(sign == "number", return([tree[2], tree[3]]));
  if(sign == "z", return([z[vecsearch(shifts, tree[2])], [[0, 1]]]));
  a = Evaluated(tree[2], z);
  if(!#a || (sign == "^" && tree[3] < 0 && Vanishes(a[1])), return([]));
  if(sign == "conj", return(apply(Bar, a)));
  if(sign == "^", return([TimesAll(vector(abs(tree[3]), j, part)) | part <- if(tree[3] < 0, Vecrev(a), a)]));
  b = Evaluated(tree[3], z);
  if(!#b || (sign == "/" && Vanishes(b[1])), return([]));
  if(sign == "/", b = Vecrev(b));
  if(sign == "*" || sign == "/", return([Times(a[1], b[1]), Times(a[2], b[2])]));
  if(sign == "-", b = [Minus([], b[1]), b[2]]);
  [Total([Times(a[1], b[2]), Times(b[1], a[2])]), Times(a[2], b[2])];
}
Obeys(z, g) = {
  my(value);
  foreach(conditions, condition,
    value = Evaluated(["-", condition[2], condition[3]], z);
    if(!#value || Vanishes(value[1]) != (condition[1] == "="), return(0)));
  value = Evaluated(label, z);
  !Every(Vanishes, z) && #value && Vanishes(Minus(value[1], Turn(value[2], g)));
}

Reads(z, g) = {
  if(#label, return(Obeys(z, g)));
  if(!#pair, return(!Vanishes(z[1]) && Pattern(z, g)));
  my(powers = [-pair[1], pair[1] - pair[2], pair[2]]);
  PreScreen(z) && Vanishes(Minus(Side(z, powers), Turn(Side(z, -powers), g)));
}

Emits(p, g) = Reads(Triple(p, g), g);
Phantom(p, g) = Emits(p, g) && !IsTone(g);
Impersonation(p, g) = Phantom(p, g) && Pattern(Triple(p, g), g);
Masked(p, g) = Emits(p, g) && IsTone(g) && #InBin(p, g) > 1;
Survivor(g) = #stages && Every(p -> Phantom(p, g), stages);
UnequalMagnitudes(p, r) = !Every(Vanishes, Triple(p, r)) && !PreScreen(Triple(p, r));
WrongClass(p, r, g) = Reads(Triple(p, r), g) && g % p != r;
TupleCount(count) = #stages && count == vecprod([sum(r = 0, p - 1, PreScreen(Triple(p, r))) | p <- stages]);
FalsePass(window, estimate) = {
  my(residual = Cleared(concat(tones, [[t[1], Minus([], t[2]), t[3]] | t <- estimate])));
  for(n = 0, window - 1, if(!Vanishes(Sample(residual, n)), return(0)));
  !Every(t -> Vanishes(Sample([u | u <- residual, u[1] == t[1]], 0)), residual);
}

Word(truth) = if(truth, "true", "false");
Report() = {
  cleared = [t | t <- Cleared(tones), !Vanishes(t[2])];
  my(claims = [
@CLAIMS@
  ]);
  foreach(claims, claim, print(claim[1], ": ", Word(claim[2])));
  print(Word(Every(claim -> claim[2], claims)));
  quit();
}

\\ Growing the stack drops the rest of a file that read() is reading, so it is grown only if it proves too small.
iferr(Report(), fault, print("The stack is being enlarged. If no verdict follows, read this file again."), errname(fault) == "e_STACK");
default(parisizemax, 2^30);
Report();
print("cannot tell");
quit();
