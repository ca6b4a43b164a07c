#include "node_filter.h"

#include "node_regret.h"

/* Whole vectors only: a scalar exp for the last few nodes would cost more than all the rest. */
enum { LANES = 8 };

double PR_SIMD(pr_weigh_density)(size_t count, size_t outputs, const double *centre,
                                 const double *z, double shift, double *belief, double *work)
{
    const size_t padded = (count + LANES - 1) / LANES * LANES;
    for (size_t j = 0; j < padded; j++) {
        work[j] = shift;
    }
    for (size_t k = 0; k < outputs; k++) {
#pragma omp simd
        for (size_t j = 0; j < count; j++) {
            const double gap = z[k] - centre[j + count * k];
            work[j] -= 0.5 * gap * gap;
        }
    }
#pragma omp simd
    for (size_t j = 0; j < padded; j++) {
        work[j] = pr_exp(work[j] > 0 ? 0 : work[j]);
    }
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t j = 0; j < count; j++) {
        belief[j] *= work[j];
        sum += belief[j];
    }
    return sum;
}

void PR_SIMD(pr_rescale)(size_t count, double scale, double *belief, float *copy)
{
#pragma omp simd
    for (size_t j = 0; j < count; j++) {
        const double value = scale * belief[j];
        belief[j] = value > 1e-100 ? value : 0;
        copy[j] = pr_coarse(value);
    }
}
