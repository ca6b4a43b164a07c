/* Random draws for Monte Carlo runs. A draw is a function of a key and of its
 * run's number alone. So a run meets the same noise whatever the other runs do,
 * however runs are batched, and on any number of threads. */
#ifndef PR_DRAW_H
#define PR_DRAW_H

#include "context.h"

/* The runs that draw together. Draws under different keys, or for different
 * run numbers, are independent. */
typedef struct {
    uint64_t key;
    size_t count;
    const int32_t *number; /* count */
    const int32_t *page;   /* count: the page of the tables that each run uses, from 0 */
} pr_runs;

/* A key that depends on each of the values, and on their order. */
uint64_t pr_draw_key(size_t count, const double *values);

/* A choice for each run, as an index from 1. `cumulative` is choices-by-pages
 * and holds running sums of weights; a choice of weight 0 is never drawn. Equal
 * keys give ordered draws from ordered distributions. Needs choices >= 1. */
pr_status pr_draw_choice(const pr_context *context, const pr_runs *runs, size_t choices,
                         const double *cumulative, double *choice);

/* The distribution N(gain x + offset, factor factor'), in pages. */
typedef struct {
    size_t rows, columns; /* columns may be 0 */
    const double *gain;   /* rows-by-columns-by-pages */
    const double *offset; /* rows-by-pages */
    const double *factor; /* rows-by-rows-by-pages */
} pr_noisy_map;

/* x is columns-by-count, and the draws y are rows-by-count. */
pr_status pr_draw_gaussian(const pr_context *context, const pr_runs *runs, const pr_noisy_map *map,
                           const double *x, double *y);

#endif
