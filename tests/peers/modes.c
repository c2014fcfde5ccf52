// Harminv as a peer, through its library, since its program prints only six digits.
// "modes N FILE REACH F..." reads N complex128 samples, and looks within REACH bins of each F, with a basis function for
// each bin. It prints the frequency of the strongest mode there, in bins, and last the seconds that all of that took.
#include <complex.h>
#include <harminv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int count, char **words) {
  int n = atoi(words[1]), reach = atoi(words[3]);
  double complex *x = malloc(n * sizeof *x);
  if (fread(x, sizeof *x, n, fopen(words[2], "rb")) != (size_t)n) return 1;

  // Its modes turn the other way.
  for (int t = 0; t < n; t++) x[t] = conj(x[t]);
  clock_t start = clock();
  for (int i = 4; i < count; i++) {
    double centre = atof(words[i]), best = NAN, strongest = 0;
    centre -= centre > n / 2 ? n : 0;
    harminv_data modes = harminv_data_create(n, x, (centre - reach) / n, (centre + reach) / n, 2 * reach);
    harminv_solve(modes);
    for (int m = 0; m < harminv_get_num_freqs(modes); m++) {
      double complex amplitude;
      harminv_get_amplitude(&amplitude, modes, m);
      double f = n * harminv_get_freq(modes, m), decay = n * harminv_get_decay(modes, m);
      if (fabs(f - centre) < 1 && fabs(decay) < 1 && cabs(amplitude) > strongest) strongest = cabs(amplitude), best = f;
    }
    printf("%.8f\n", best < 0 ? best + n : best);
    harminv_data_destroy(modes);
  }
  printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC);
}
