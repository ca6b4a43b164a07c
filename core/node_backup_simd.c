#include "node_backup.h"

void PR_SIMD(pr_expect_strip)(size_t cells, const double *likelihood, const double *risk,
                              const int32_t *next, double weight, double *sum)
{
    double part[PR_STRIP] = {0};
    for (size_t c = 0; c < cells; c++) {
        const double *successor = risk + PR_STRIP * (size_t)next[c];
#pragma GCC unroll 32
        for (size_t j = 0; j < PR_STRIP; j++) {
            part[j] += likelihood[j + PR_STRIP * c] * successor[j];
        }
    }
    for (size_t j = 0; j < PR_STRIP; j++) {
        sum[j] += weight * part[j];
    }
}
