/*
 * The daily steps of the base case's window, with Provisor's arithmetic: xoshiro128++ in each of
 * 256 lanes, the same rational normal quantile, and two Brownian bridges with their Euler rate
 * integrals, in single precision. The line is worth 10 for a cost of 110.
 *
 * step BLOCKS prints the paths, the seconds, the PDD and the variance of one path.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { LANES = 256, DAYS = 252, WINDOW = DAYS / 2 };
static const double COST = 110, PRICE = 10, VOLATILITY = 0.3, THRESHOLD = 0.8, RHO = 0.1;
static const double INITIAL = 0.02, MEAN = 0.025, SPEED = 0.2, RATE_VOLATILITY = 0.01;
static const float TAIL_FROM = 0.99875f;

typedef float Block[LANES] __attribute__((aligned(64)));
static uint32_t s0[LANES], s1[LANES], s2[LANES], s3[LANES];

static uint32_t rotate(uint32_t word, int bits) { return word << bits | word >> (32 - bits); }

static float tail(float y) {
  static const float terms[] = {5.199681e-5f,  -2.837628e-4f, 6.611947e-4f,
                                -0.0010057461f, 0.001529298f,  -0.0029013676f,
                                0.004635919f,  1.4246331f,    4.717089f};
  double x = sqrt(-log(fmax(0x1p-23, 1 - (double)y * y))) - 3.5, sum = 0;
  for (int k = 0; k < 9; k++) sum = sum * x + terms[k];
  return y * sum;
}

static void normals(float *restrict out) {
  Block y;
  int inTail = 0;
  for (int i = 0; i < LANES; i++) {
    uint32_t word = rotate(s0[i] + s3[i], 7) + s0[i], shifted = s1[i] << 9;
    s2[i] ^= s0[i];
    s3[i] ^= s1[i];
    s1[i] ^= s2[i];
    s0[i] ^= s3[i];
    s2[i] ^= shifted;
    s3[i] = rotate(s3[i], 11);
    float u = y[i] = (((int32_t)word >> 7) | 1) * 0x1p-24f, r = (1 - u) * (1 + u);
    float p = ((((((0.4240315f * r + 4.8513565f) * r + 5.7030296f) * r + 1.4405849f) * r +
                 0.09406806f) * r + 0.0016156534f) * r + 6.4587907e-6f) * r + 3.853313e-9f;
    float q = ((((((r + 4.6355295f) * r + 3.6111286f) * r + 0.7004204f) * r + 0.037646968f) * r +
                5.517993e-4f) * r + 1.9062926e-6f) * r + 9.572502e-10f;
    out[i] = p / q * u;
    inTail |= fabsf(u) > TAIL_FROM;
  }
  for (int from = 0; inTail && from < LANES; from += 32) {
    int here = 0;
    for (int i = from; i < from + 32; i++) here |= fabsf(y[i]) > TAIL_FROM;
    for (int i = from; here && i < from + 32; i++)
      if (fabsf(y[i]) > TAIL_FROM) out[i] = tail(y[i]);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  if (count != 2) return 2;
  long blocks = atol(arguments[1]);
  for (int i = 0; i < LANES; i++) s0[i] = rand(), s1[i] = rand(), s2[i] = rand(), s3[i] = rand();
  const double h = 1.0 / DAYS;
  double means[DAYS + 1] = {log(PRICE / COST)}, rate = INITIAL;
  for (int day = 1; day <= DAYS; day++) {
    means[day] = means[day - 1] + (rate - VOLATILITY * VOLATILITY / 2) * h;
    rate += SPEED * (MEAN - rate) * h;
  }
  /* Over the first half-year, J is jointly normal with W. The moments are the sums of its steps. */
  double load = 0, loads = 0, squares = 0;
  for (int day = 0; day < WINDOW; day++) {
    loads += load;
    squares += load * load;
    load += h * pow(1 - SPEED * h, day);
  }
  const float slope = RATE_VOLATILITY * loads / WINDOW;
  const float residual = RATE_VOLATILITY * sqrt(h * (squares - loads * loads / WINDOW));
  const float kept = 1 - SPEED * h, gained = RATE_VOLATILITY * h, root = sqrt(0.5);
  const float sigma = VOLATILITY, shared = RHO, apart = sqrt(1 - RHO * RHO);

  double sum = 0, sumOfSquares = 0, start = now();
  Block w[2], j[2], end[2], z[2], x, survival;
  for (long block = 0; block < blocks; block++) {
    for (int f = 0; f < 2; f++) {
      normals(w[f]), normals(j[f]), normals(end[f]);
      for (int i = 0; i < LANES; i++) {
        w[f][i] *= root;
        j[f][i] = slope * w[f][i] + residual * j[f][i];
        end[f][i] = w[f][i] + root * end[f][i];
        survival[i] = 1;
      }
    }
    for (int left = WINDOW; left > 0; left--) {
      float pull = 1.f / left, spread = sqrt(h * (1 - pull)), barrier = -means[DAYS + 1 - left];
      normals(z[0]), normals(z[1]);
      for (int i = 0; i < LANES; i++) {
        for (int f = 0; f < 2; f++) {
          j[f][i] = kept * j[f][i] + gained * w[f][i];
          w[f][i] = (1 - pull) * w[f][i] + pull * end[f][i] + spread * z[f][i];
        }
        x[i] = sigma * w[0][i] + shared * j[0][i] + apart * j[1][i];
        float held = survival[i];
        survival[i] = x[i] <= barrier ? held : 0;
      }
    }
    for (int i = 0; i < LANES; i++) {
      double price = expf(x[i] + means[DAYS]);
      double charge = price <= THRESHOLD ? survival[i] * COST * (1 - price) : 0;
      sum += charge;
      sumOfSquares += charge * charge;
    }
  }
  double paths = (double)blocks * LANES, mean = sum / paths;
  printf("%.0f %.9g %.9g %.9g\n", paths, now() - start, mean, sumOfSquares / paths - mean * mean);
}
