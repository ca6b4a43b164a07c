/* The SplitMix64 generator (Steele, Lea and Flood, 2014). Any word starts a stream. */
#ifndef PR_RANDOM_H
#define PR_RANDOM_H

#include "context.h"

#define PR_GOLDEN_STEP UINT64_C(0x9e3779b97f4a7c15)

static inline uint64_t pr_mix(uint64_t z)
{
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

/* The start of one of many independent streams under a key. */
static inline uint64_t pr_stream(uint64_t key, uint64_t number)
{
    return pr_mix(key + PR_GOLDEN_STEP * number);
}

static inline uint64_t pr_random_bits(uint64_t *stream)
{
    *stream += PR_GOLDEN_STEP;
    return pr_mix(*stream);
}

/* Uniform on [0, 1), from the top 53 bits. */
static inline double pr_unit(uint64_t bits)
{
    return (double)(int64_t)(bits >> 11U) * 0x1p-53;
}

static inline double pr_uniform(uint64_t *stream)
{
    return pr_unit(pr_random_bits(stream));
}

/* The index at which the running sum of count >= 1 probabilities, `stride` apart, passes u. */
static inline size_t pr_quantile(size_t count, const double *probability, size_t stride, double u)
{
    size_t i = 0;
    for (; i + 1 < count && u >= probability[stride * i]; i++) {
        u -= probability[stride * i];
    }
    return i;
}

#endif
