#include "exp_simd.h"

void PR_SIMD(bench_exp)(size_t count, const double *restrict x, double *restrict y)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        y[i] = exp(x[i]);
    }
}
