/* The arguments that the gateways of random draws share. */
#ifndef GW_RUNS_H
#define GW_RUNS_H

#include "draw.h"
#include "gateway.h"

/* Unpacks three consecutive arguments: each run's page (from 1 to `pages`), the
 * key (a vector) and each run's number (from 1). */
static inline pr_runs gw_runs(const mxArray *const arguments[], size_t pages)
{
    const size_t count = (size_t)mxGetNumberOfElements(arguments[2]);
    const size_t length = (size_t)mxGetNumberOfElements(arguments[1]);
    return (pr_runs){.key = pr_draw_key(length, gw_real(arguments[1], "key", length)),
                     .count = count,
                     .number = gw_indices(arguments[2], "runs", count, INT32_MAX),
                     .page = gw_indices(arguments[0], "mode and action", count, pages)};
}

#endif
