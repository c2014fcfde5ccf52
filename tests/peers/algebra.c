/* The workloads of `scripts/bench algebra` in FLINT, as integer polynomials mod the cyclotomic polynomial.
 * Usage: algebra WORKLOAD ORDER [EXPONENT]. It prints the result at x = 2 mod 2^31 - 1, and its least time in seconds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

static fmpz_poly_t phi, a, b, result;
static slong order, exponent;
static ulong digest;

static slong small(slong i, slong seed) { return (i * i * seed + 3 * i + seed) % 10007 % 19 - 9; }

/* Folding mod x^order - 1 first leaves only a short division. */
static void reduce(fmpz_poly_t f) {
    for (slong i = f->length - 1; i >= order; i--) fmpz_add(f->coeffs + i - order, f->coeffs + i - order, f->coeffs + i);
    fmpz_poly_truncate(f, order);
    _fmpz_poly_normalise(f);
    fmpz_poly_rem(f, f, phi);
}

static void record(const fmpz_poly_t f) { digest = (digest + fmpz_poly_evaluate_mod(f, 2, 2147483647)) % 2147483647; }

static void power(void) {
    fmpz_poly_set(result, a);
    for (int bit = FLINT_BIT_COUNT(exponent) - 2; bit >= 0; bit--) {
        fmpz_poly_sqr(result, result);
        if (exponent >> bit & 1) fmpz_poly_mul(result, result, a);
        reduce(result);
    }
}

static void product(void) {
    fmpz_poly_mul(result, a, b);
    reduce(result);
}

static void binomials(void) {
    fmpz_poly_one(result);
    for (slong j = 1; j < order; j++) {
        fmpz_poly_shift_left(a, result, j);
        fmpz_poly_sub(result, result, a);
        for (slong i = result->length - 1; i >= order; i--) fmpz_add(result->coeffs + i - order, result->coeffs + i - order, result->coeffs + i);
        fmpz_poly_truncate(result, order);
        _fmpz_poly_normalise(result);
    }
    reduce(result);
}

static void transform(void) {
    for (slong f = order - 1; f >= 0; f--) {
        fmpz_poly_fit_length(result, order);
        _fmpz_vec_zero(result->coeffs, order);
        for (slong n = 0; n < order; n++) {
            fmpz *c = result->coeffs + (order - f * n % order) % order;
            fmpz_add_si(c, c, small(n, 7));
        }
        _fmpz_poly_set_length(result, order);
        _fmpz_poly_normalise(result);
        reduce(result);
        if (f == 1) fmpz_poly_set(b, result);
    }
    fmpz_poly_set(result, b);
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec / 1e9;
}

int main(int count, char **words) {
    void (*work)(void) = product;
    order = atol(words[2]);
    exponent = count > 3 ? atol(words[3]) : 0;
    fmpz_poly_init(phi), fmpz_poly_init(a), fmpz_poly_init(b), fmpz_poly_init(result);
    fmpz_poly_cyclotomic(phi, order);
    if (!strcmp(words[1], "power")) {
        fmpz_poly_set_str(a, "2  1 1");
        work = power;
    } else if (!strcmp(words[1], "gauss")) {
        for (slong i = 0; i <= order / 2; i++) fmpz_poly_set_coeff_si(a, i * i % order, i ? 2 : 1);
        fmpz_poly_neg(b, a); /* For an order of 3 mod 4 the sum is i times the root. */
    } else if (!strcmp(words[1], "dense")) {
        for (slong i = 0; i < order; i++) fmpz_poly_set_coeff_si(a, i, small(i, 5)), fmpz_poly_set_coeff_si(b, i, small(i, 11));
    } else {
        work = !strcmp(words[1], "binomials") ? binomials : transform;
    }

    double least = 1e9;
    for (double start = now(), before; (before = now()) < start + 1;) {
        work();
        least = FLINT_MIN(least, now() - before);
    }

    record(result);
    printf("%lu\n%.9f\n", digest, least);
    return 0;
}
