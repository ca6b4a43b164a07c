/* Prints the exponentials a second of one thread, on data in the first-level
 * cache, for each of several trials. */
#include "exp_simd.h"

#include <stdio.h>
#include <time.h>

enum { COUNT = 1024, PASSES = 20000, TRIALS = 11 };

static double now(void)
{
    struct timespec time;
    timespec_get(&time, TIME_UTC);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(void)
{
    const pr_context context = pr_default_context();
    _Alignas(64) double x[COUNT];
    _Alignas(64) double y[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        x[i] = -30.0 * (double)i / COUNT;
    }
    for (int trial = 0; trial < TRIALS; trial++) {
        const double start = now();
        for (int pass = 0; pass < PASSES; pass++) {
            PR_DISPATCH(&context, bench_exp)(COUNT, x, y);
        }
        printf("%g\n", (double)COUNT * PASSES / (now() - start));
    }
    return 0;
}
