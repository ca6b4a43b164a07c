#include "chance.h"

#include "dense.h"

/* The distance z in standard deviations, squeezed from (4, Inf) into (4, 10). */
static inline double soften(double z)
{
    const double size = fabs(z) < 1e12 ? fabs(z) : 1e12;
    const double excess = size > 4 ? size - 4 : 0;
    return copysign(size - excess + 6 * excess / (6 + excess), z);
}

/* out = h'mean + shift for each Gaussian, where the entries of h lie `step` apart. */
static void project(size_t n, pr_chance_query query, const double *h, size_t step, double shift,
                    double *restrict out)
{
    for (size_t i = 0; i < query.count; i++) {
        out[i] = shift;
    }
    for (size_t k = 0; k < n; k++) {
        for (size_t i = 0; i < query.count; i++) {
            out[i] += h[k * step] * query.mean[i + query.count * k];
        }
    }
}

/* The mean of h'x, and the reciprocal of its standard deviation. */
static void slab_moments(size_t n, pr_chance_query query, const double *h, double *mean,
                         double *sharpness)
{
    double variance = 0;
    for (size_t j = 0; j < n; j++) {
        double sum = 0;
        for (size_t k = 0; k < n; k++) {
            sum += query.Sigma[k + n * j] * h[k];
        }
        variance += sum * h[j];
    }
    const double reciprocal = 1 / sqrt(variance > 1e-200 ? variance : 1e-200);
    project(n, query, h, 1, 0, mean);
    for (size_t i = 0; i < query.count; i++) {
        sharpness[i] = reciprocal;
    }
}

/* The same for s^(1/3) - 1, s = |root (x - center)|^2, which is nearly normal (Wilson and
 * Hilferty). With d and B the moments of root (x - center), E s = d'd + tr B and
 * var s = 4 d'B d + 2 tr B^2. */
static void ellipsoid_moments(size_t n, pr_chance_query query, const double *center,
                              const double *root, double *work, double *mean, double *sharpness)
{
    double *B = work, *d = B + n * n;
    pr_congruence(n, n, root, query.Sigma, NULL, B);
    for (size_t j = 0; j < n; j++) {
        double shift = 0;
        for (size_t k = 0; k < n; k++) {
            shift -= root[j + n * k] * center[k];
        }
        project(n, query, root + j, n, shift, d + query.count * j);
    }
    for (size_t i = 0; i < query.count; i++) {
        double s = 1e-100, variance = 0;
        for (size_t j = 0; j < n; j++) {
            const double dj = d[i + query.count * j];
            s += dj * dj + B[j + n * j];
            for (size_t k = 0; k < n; k++) {
                variance += B[k + n * j] * (4 * dj * d[i + query.count * k] + 2 * B[k + n * j]);
            }
        }
        const double relative = fmax(variance / (9 * s * s), 1e-100), cube_root = cbrt(s);
        mean[i] = cube_root * (1 - relative) - 1;
        sharpness[i] = 1 / (cube_root * sqrt(relative));
    }
}

/* The probability of a factor is tails[i] - tails[count + i], from 2 count entries each. */
static void factor_tails(const pr_chance_sets *region, size_t count, const double *means,
                         const double *sharpnesses, double *restrict tails)
{
    for (size_t f = 0; f < region->factors; f++) {
        const double *mean = means + count * (size_t)region->axis[f];
        const double *sharpness = sharpnesses + count * (size_t)region->axis[f];
        double *pair = tails + 2 * count * f;
        for (size_t i = 0; i < count; i++) {
            const double a = (region->lo[f] - mean[i]) * sharpness[i];
            const double b = (region->hi[f] - mean[i]) * sharpness[i];
            /* Mirrored into the upper tail, where erfc is accurate. */
            pair[i] = a > -b ? a : -b;
            pair[count + i] = a > -b ? b : -a;
        }
    }
#pragma omp simd
    for (size_t i = 0; i < 2 * count * region->factors; i++) {
        tails[i] = erfc(soften(tails[i]) * PR_SQRT_HALF) / 2;
    }
}

static double unit_interval(double p)
{
    return p > 0 ? (p < 1 ? p : 1) : 0;
}

void PR_SIMD(pr_chances)(const pr_chance_sets *region, pr_chance_query query, double *workspace,
                         double *live, double *target)
{
    const size_t n = region->n, count = query.count;
    const size_t axes = region->directions + region->ellipsoids;
    double *mean = workspace, *sharpness = mean + count * axes, *tails = sharpness + count * axes;
    double *terms = tails + 2 * count * region->factors, *rest = terms + count * region->terms;
    for (size_t a = 0; a < region->directions; a++) {
        slab_moments(n, query, region->direction + n * a, mean + count * a, sharpness + count * a);
    }
    for (size_t e = 0, a = region->directions; a < axes; e++, a++) {
        ellipsoid_moments(n, query, region->center + n * e, region->root + n * n * e, rest,
                          mean + count * a, sharpness + count * a);
    }
    factor_tails(region, count, mean, sharpness, tails);
    for (size_t i = 0; i < count * region->terms; i++) {
        terms[i] = 1;
    }
    for (size_t f = 0; f < region->factors; f++) {
        double *term = terms + count * (size_t)region->term[f];
        for (size_t i = 0; i < count; i++) {
            term[i] *= tails[2 * count * f + i] - tails[(2 * f + 1) * count + i];
        }
    }
    for (size_t i = 0; i < count; i++) {
        double in_live = 0, in_target = 0;
        for (size_t k = 0, at = (size_t)query.mode[i]; k < region->terms; k++) {
            in_live += region->live[at + region->modes * k] * terms[i + count * k];
            in_target += region->target[at + region->modes * k] * terms[i + count * k];
        }
        live[i] = unit_interval(in_live);
        target[i] = unit_interval(in_target);
    }
}
