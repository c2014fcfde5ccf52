// The first conic test in plain C, one support at a time, as a peer of `search survivor --exhaust`.
// "conics P1 P2 ..." lists the supports of five tones for up to six stage primes below 80, and tests those that have the
// bins 345, 145 and 123. It prints the number of supports, those tested, those not excluded, and the seconds taken.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef unsigned long word;
typedef struct { int n; word c[17]; } polynomial;
typedef struct { polynomial a, b, c; } triple;

// A support that one prime does not exclude is put to the next.
enum { FIELDS = 3 };
static word q, moduli[FIELDS], roots[FIELDS][6][80];
static int stages, primes[6], masks[5], residues[5][6], numbering[5], is_covered;
static long supports, tested, left;

static polynomial constant(word x) {
  polynomial f;
  f.n = 1, f.c[0] = x;
  return f;
}

static polynomial times(polynomial *f, polynomial *g) {
  polynomial h;
  h.n = f->n + g->n - 1;
  memset(h.c, 0, 8 * h.n);
  for (int i = 0; i < f->n; i++)
    for (int j = 0; j < g->n; j++) h.c[i + j] += f->c[i] * g->c[j];
  for (int i = 0; i < h.n; i++) h.c[i] %= q;
  return h;
}

static polynomial combine(polynomial f, polynomial g, int subtracts) {
  polynomial h;
  h.n = f.n > g.n ? f.n : g.n;
  for (int i = 0; i < h.n; i++) {
    word a = i < f.n ? f.c[i] : 0, b = i < g.n ? g.c[i] : 0;
    a += subtracts ? q - b : b;
    h.c[i] = a >= q ? a - q : a;
  }
  return h;
}

#define TIMES(f, g) times(&(f), &(g))
#define PLUS(f, g) combine(f, g, 0)
#define MINUS(f, g) combine(f, g, 1)

static triple cross(triple x, triple y) {
  return (triple){MINUS(TIMES(x.b, y.c), TIMES(x.c, y.b)), MINUS(TIMES(x.c, y.a), TIMES(x.a, y.c)),
                  MINUS(TIMES(x.a, y.b), TIMES(x.b, y.a))};
}

static polynomial dot(triple x, triple y) { return PLUS(PLUS(TIMES(x.a, y.a), TIMES(x.b, y.b)), TIMES(x.c, y.c)); }
static triple scale(polynomial s, triple x) { return (triple){TIMES(s, x.a), TIMES(s, x.b), TIMES(s, x.c)}; }
static polynomial conic(triple x) { return MINUS(TIMES(x.b, x.b), TIMES(x.a, x.c)); }

static triple third_line(triple *v, triple shared, triple other, triple pair, triple point) {
  polynomial first = dot(other, shared), share = dot(pair, point), tie = dot(other, v[0]), third = TIMES(share, tie);
  triple x = scale(first, cross(v[1], v[0])), y = scale(third, cross(v[2], v[1]));
  return (triple){MINUS(x.a, y.a), MINUS(x.b, y.b), MINUS(x.c, y.c)};
}

static int share_no_root(polynomial f, polynomial g) {
  while (g.n > 1) {
    polynomial h;
    h.n = f.n - 1;
    for (int i = 1; i < f.n; i++) h.c[i - 1] = (g.c[0] * f.c[i] + (i < g.n ? (q - f.c[0]) * g.c[i] : 0)) % q;
    if (h.n < g.n) f = g, g = h;
    else f = h;
  }
  return g.c[0] != 0;
}

static int is_excluded(int field) {
  q = moduli[field];
  triple v[5], w[5], point = {{1, {1}}, {2, {0, 1}}, {3, {0, 0, 1}}};
  for (int i = 0; i < 5; i++) {
    word z[4] = {1, 1, 1, 1};
    for (int l = 0; l < stages; l++) {
      int e = residues[numbering[i]][l], p = primes[l];
      if (!e) continue;
      word *root = roots[field][l];
      z[0] = z[0] * root[31 * e % p] % q, z[1] = z[1] * root[63 * e % p] % q;
      z[2] = z[2] * root[31 * (p - e) % p] % q, z[3] = z[3] * root[63 * (p - e) % p] % q;
    }
    v[i] = (triple){constant(1), constant(z[0]), constant(z[1])};
    w[i] = (triple){constant(z[3]), constant(z[2]), constant(1)};
  }
  triple pair_v = cross(v[3], v[4]), shared_v = cross(pair_v, cross(v[2], point)), line_v = cross(v[0], shared_v);
  triple pair_w = cross(w[3], w[4]), shared_w = cross(pair_w, cross(w[2], point)), line_w = cross(w[0], shared_w);
  triple third = cross(third_line(v, shared_v, line_w, pair_v, point), third_line(w, shared_w, line_v, pair_w, point));
  return share_no_root(conic(third), conic(cross(line_v, line_w)));
}

static void judge(void) {
  for (int i = 0; i < 5; i++)
    for (int j = 0; j < i; j++)
      if (!memcmp(residues[i], residues[j], sizeof residues[0])) return;
  supports++;
  if (is_covered) tested++, left += !is_excluded(0) && !is_excluded(1) && !is_excluded(2);
}

// At each stage the first nonzero residue is 1.
static void place(int stage, int tone, int is_first) {
  if (stage == stages) judge();
  else if (tone == 5) place(stage + 1, 0, 1);
  else if (!(masks[tone] >> stage & 1)) residues[tone][stage] = 0, place(stage, tone + 1, is_first);
  else
    for (int e = 1; e < (is_first ? 2 : primes[stage]); e++) residues[tone][stage] = e, place(stage, tone + 1, 0);
}

static int outside(int stage, int tones) {
  int set = 0;
  for (int i = 0; i < tones; i++) set |= (masks[i] >> stage & 1) << i;
  return set;
}

static int some_stage_omits(int i, int j) {
  for (int l = 0; l < stages; l++)
    if (outside(l, 5) == (1 << numbering[i] | 1 << numbering[j])) return 1;
  return 0;
}

static int find_numbering(void) {
  for (int code = 0; code < 3125; code++) {
    int used = 0;
    for (int i = 0, rest = code; i < 5; i++, rest /= 5) used |= 1 << (numbering[i] = rest % 5);
    if (used == 31 && some_stage_omits(0, 1) && some_stage_omits(1, 2) && some_stage_omits(3, 4)) return 1;
  }
  return 0;
}

// Each tone is outside the label's bin at the stages of its mask, and no stage omits three.
static void patterns(int tone) {
  if (tone == 5) {
    is_covered = find_numbering();
    place(0, 0, 1);
    return;
  }
  for (masks[tone] = tone ? masks[tone - 1] : 1; masks[tone] < (1 << stages) - 1; masks[tone]++) {
    int fits = 1;
    for (int l = 0; l < stages; l++) fits &= __builtin_popcount(outside(l, tone + 1)) < 3;
    if (fits) patterns(tone + 1);
  }
}

static word power(word a, word e) {
  word x = 1;
  for (; e; e >>= 1, a = a * a % q) x = e & 1 ? x * a % q : x;
  return x;
}

static int is_prime(word n) {
  for (word d = 3; d * d <= n; d += 2)
    if (n % d == 0) return 0;
  return 1;
}

int main(int count, char **words) {
  word n = 1;
  stages = count - 1;
  for (int l = 0; l < stages; l++) n *= primes[l] = atoi(words[l + 1]);
  q = 1;
  for (int field = 0; field < FIELDS; field++) {
    do q += 2 * n;
    while (!is_prime(q));
    if (q > 1400000000) return fputs("the sums of products would overflow\n", stderr), 1;
    moduli[field] = q;
    for (int l = 0; l < stages; l++) {
      word root = 1;
      for (word seed = 2; root == 1; seed++) root = power(seed, (q - 1) / primes[l]);
      for (int e = 0; e < primes[l]; e++) roots[field][l][e] = power(root, e);
    }
  }
  clock_t start = clock();
  patterns(0);
  printf("%ld %ld %ld %f\n", supports, tested, left, (double)(clock() - start) / CLOCKS_PER_SEC);
}
