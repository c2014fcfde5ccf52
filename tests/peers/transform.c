// FFTW as a peer. "transform N" prints the median seconds of one planned transform.
// "transform N FILE" transforms the complex128 samples at the end of a .npy file, and prints the largest entry's frequency.
#include <complex.h>
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static int ascending(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

int main(int count, char **words) {
  long n = atol(words[1]);
  fftw_complex *x = fftw_alloc_complex(n), *y = fftw_alloc_complex(n);
  fftw_plan plan = fftw_plan_dft_1d(n, x, y, FFTW_FORWARD, count > 2 ? FFTW_ESTIMATE : FFTW_MEASURE);
  if (count > 2) {
    FILE *file = fopen(words[2], "rb");
    if (!file || fseek(file, -n * (long)sizeof *x, SEEK_END) || fread(x, sizeof *x, n, file) != (size_t)n) return 1;
    fftw_execute(plan);
    long largest = 0;
    double most = 0;
    for (long f = 0; f < n; f++) {
      double size = creal(y[f] * conj(y[f]));
      if (size > most) most = size, largest = f;
    }
    printf("%ld\n", largest);
    return 0;
  }

  double times[9];
  for (long i = 0; i < n; i++) x[i] = i % 7 + I * (i % 5);
  for (int i = 0; i < 9; i++) {
    double start = now();
    fftw_execute(plan);
    times[i] = now() - start;
  }
  qsort(times, 9, sizeof *times, ascending);
  printf("%g\n", times[4]);
}
