/* The formulas of weigh.h, written once on vectors whose lanes are different terms. */
#include "weigh.h"

#if defined(__AVX512F__)
enum { LANES = 8 };
#elif defined(__AVX2__)
enum { LANES = 4 };
#else
enum { LANES = 2 };
#endif
enum { MOST = PR_TERM_MOST_AXES };

typedef double lanes __attribute__((vector_size(LANES * sizeof(double))));
#define INLINE static inline __attribute__((always_inline))

/* Calls an inline f(n, r, ...) with constant sizes where they are small, which unrolls it. */
#define UNROLLED(f, n, r, ...)                                                                     \
    ((n) == 1 && (r) == 1   ? f(1, 1, __VA_ARGS__)                                                 \
     : (n) == 2 && (r) == 2 ? f(2, 2, __VA_ARGS__)                                                 \
     : (n) == 3 && (r) == 3 ? f(3, 3, __VA_ARGS__)                                                 \
                            : f(n, r, __VA_ARGS__))

/* Base terms, and what the view makes of them. */
typedef struct {
    lanes term[PR_TERM_MOST_SIZE];
    lanes mean[MOST];              /* M m + c */
    lanes gain[MOST * MOST];       /* K, n-by-r */
    lanes covariance[MOST * MOST]; /* M S M' */
} viewed;

/* Sums over factors of k, k g and k (g g' - P): the value, gradient and Hessian of the
 * factors, blurred by M S M', at M m + c. */
typedef struct {
    lanes mass, first[MOST], second[MOST * MOST];
} moments;

INLINE lanes broadcast(double x)
{
    return x - (lanes){0};
}

/* Lane l gets the term at index[l]. */
INLINE void gather(size_t n, const double *terms, const size_t *index, lanes *term)
{
    const size_t size = pr_term_size(n);
    for (size_t k = 0; k < size; k++) {
        lanes entry = {0};
        for (size_t l = 0; l < LANES; l++) {
            entry[l] = terms[index[l] * size + k];
        }
        term[k] = entry;
    }
}

INLINE void project(size_t n, size_t r, const pr_view *view, viewed *base)
{
    const lanes *m = base->term + 1, *S = m + n;
    for (size_t a = 0; a < r; a++) {
        base->mean[a] = broadcast(view->offset[a]);
        for (size_t k = 0; k < n; k++) {
            base->mean[a] += view->map[a + r * k] * m[k];
            base->gain[k + n * a] = broadcast(0);
            for (size_t l = 0; l < n; l++) {
                base->gain[k + n * a] += S[k + n * l] * view->map[a + r * l];
            }
        }
        for (size_t b = 0; b < r; b++) {
            base->covariance[b + r * a] = broadcast(0);
            for (size_t k = 0; k < n; k++) {
                base->covariance[b + r * a] += view->map[b + r * k] * base->gain[k + n * a];
            }
        }
    }
}

/* Gauss-Jordan inversion of a positive definite P, in place. Returns 1 / det(2 pi P). */
INLINE lanes invert(size_t r, lanes *P)
{
    lanes scale = broadcast(1);
    for (size_t k = 0; k < r; k++) {
        const lanes pivot = 1 / P[k + r * k];
        scale *= pivot * (0.5 / PR_PI);
        P[k + r * k] = broadcast(1);
        for (size_t b = 0; b < r; b++) {
            P[k + r * b] *= pivot;
        }
        for (size_t a = 0; a < r; a++) {
            if (a == k) {
                continue;
            }
            const lanes multiple = P[a + r * k];
            P[a + r * k] = broadcast(0);
            for (size_t b = 0; b < r; b++) {
                P[a + r * b] -= multiple * P[k + r * b];
            }
        }
    }
    return scale;
}

/* sqrt(scale) exp(-distance / 2) */
INLINE lanes density(lanes scale, lanes distance)
{
    union {
        lanes all;
        double at[LANES];
    } root = {scale}, value = {distance};
#pragma omp simd
    for (size_t l = 0; l < LANES; l++) {
        value.at[l] = sqrt(root.at[l]) * pr_exp(-0.5 * value.at[l]);
    }
    return value.all;
}

INLINE void clear(size_t r, moments *sum)
{
    sum->mass = broadcast(0);
    for (size_t a = 0; a < r; a++) {
        sum->first[a] = broadcast(0);
        for (size_t b = 0; b < r; b++) {
            sum->second[a + r * b] = broadcast(0);
        }
    }
}

INLINE void add_factor(size_t r, const viewed *base, const lanes *factor, moments *sum)
{
    lanes P[MOST * MOST], e[MOST], g[MOST], distance = broadcast(0);
    for (size_t a = 0; a < r; a++) {
        e[a] = factor[1 + a] - base->mean[a];
        for (size_t b = 0; b < r; b++) {
            P[a + r * b] = base->covariance[a + r * b] + factor[1 + r + a + r * b];
        }
    }
    const lanes scale = invert(r, P);
    for (size_t a = 0; a < r; a++) {
        g[a] = broadcast(0);
        for (size_t b = 0; b < r; b++) {
            g[a] += P[a + r * b] * e[b];
        }
        distance += e[a] * g[a];
    }
    const lanes k = factor[0] * density(scale, distance);
    sum->mass += k;
    for (size_t a = 0; a < r; a++) {
        sum->first[a] += k * g[a];
        for (size_t b = 0; b < r; b++) {
            sum->second[a + r * b] += k * (g[a] * g[b] - P[a + r * b]);
        }
    }
}

/* With g = first / mass and H = second / mass - g g': mean m + K g, covariance S + K H K'. */
INLINE void finish(size_t n, size_t r, const moments *sum, viewed *base)
{
    lanes mass = sum->mass, divisor = mass, g[MOST], KH[MOST * MOST];
    for (size_t l = 0; l < LANES; l++) {
        divisor[l] = mass[l] > 1e-290 ? mass[l] : INFINITY;
        mass[l] = mass[l] > 1e-290 ? mass[l] : 0;
    }
    const lanes share = 1 / divisor;
    lanes *m = base->term + 1, *S = m + n;
    base->term[0] *= mass;
    for (size_t a = 0; a < r; a++) {
        g[a] = sum->first[a] * share;
    }
    for (size_t k = 0; k < n; k++) {
        for (size_t a = 0; a < r; a++) {
            m[k] += base->gain[k + n * a] * g[a];
            KH[a] = broadcast(0);
            for (size_t b = 0; b < r; b++) {
                KH[a] += base->gain[k + n * b] * (sum->second[b + r * a] * share - g[b] * g[a]);
            }
        }
        for (size_t l = 0; l <= k; l++) {
            for (size_t a = 0; a < r; a++) {
                S[k + n * l] += KH[a] * base->gain[l + n * a];
            }
            S[l + n * k] = S[k + n * l];
        }
    }
}

INLINE void scatter(size_t n, const lanes *term, size_t count, double *out)
{
    const size_t size = pr_term_size(n);
    for (size_t l = 0; l < pr_min(count, LANES); l++) {
        for (size_t k = 0; k < size; k++) {
            out[l * size + k] = term[k][l];
        }
    }
}

INLINE void each(size_t n, size_t r, pr_terms base, const pr_view *view, pr_terms factors,
                 double *out)
{
    const size_t count = base.count * factors.count;
    size_t i = 0, f = 0;
    for (size_t first = 0; first < count; first += LANES) {
        size_t base_index[LANES], factor_index[LANES];
        for (size_t l = 0; l < LANES; l++) {
            base_index[l] = i;
            factor_index[l] = pr_min(f, factors.count - 1);
            i = i + 1 < base.count ? i + 1 : 0;
            f += i == 0;
        }
        viewed block;
        moments sum;
        lanes factor[PR_TERM_MOST_SIZE];
        gather(n, base.data, base_index, block.term);
        gather(r, factors.data, factor_index, factor);
        project(n, r, view, &block);
        clear(r, &sum);
        add_factor(r, &block, factor, &sum);
        finish(n, r, &sum, &block);
        scatter(n, block.term, count - first, out + first * pr_term_size(n));
    }
}

INLINE void merged(size_t n, size_t r, pr_terms base, const pr_view *view, pr_terms factors,
                   double *out)
{
    const size_t size = pr_term_size(r);
    for (size_t first = 0; first < base.count; first += LANES) {
        size_t index[LANES];
        for (size_t l = 0; l < LANES; l++) {
            index[l] = pr_min(first + l, base.count - 1);
        }
        viewed block;
        moments sum;
        gather(n, base.data, index, block.term);
        project(n, r, view, &block);
        clear(r, &sum);
        for (size_t f = 0; f < factors.count; f++) {
            lanes factor[PR_TERM_MOST_SIZE];
            for (size_t k = 0; k < size; k++) {
                factor[k] = broadcast(factors.data[f * size + k]);
            }
            add_factor(r, &block, factor, &sum);
        }
        finish(n, r, &sum, &block);
        scatter(n, block.term, base.count - first, out + first * pr_term_size(n));
    }
}

void PR_SIMD(pr_weigh_each)(pr_terms base, const pr_view *view, pr_terms factors, double *out)
{
    UNROLLED(each, base.n, view->r, base, view, factors, out);
}

void PR_SIMD(pr_weigh_merged)(pr_terms base, const pr_view *view, pr_terms factors, double *out)
{
    UNROLLED(merged, base.n, view->r, base, view, factors, out);
}
