/* y = draw_gaussian_mex(gain, offset, factor, x, page, key, runs)
 * Draws y ~ N(gain x + offset, factor factor') for each of R runs. gain is
 * p-by-n-by-pages, offset p-by-pages, factor p-by-p-by-pages, x n-by-R, page and
 * runs 1-by-R, and y p-by-R. n may be 0. */
#include "runs.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    gw_arity(nlhs, nrhs, 1, 7);
    const size_t p = gw_size(prhs[1], 0);
    const size_t n = gw_size(prhs[3], 0);
    gw_require(p > 0, "offset", "non-empty");
    const size_t pages = (size_t)mxGetNumberOfElements(prhs[1]) / p;
    const pr_noisy_map map = {.rows = p,
                              .columns = n,
                              .gain = gw_real(prhs[0], "gain", pr_times(p * pages, n)),
                              .offset = gw_real(prhs[1], "offset", p * pages),
                              .factor = gw_real(prhs[2], "factor", pr_times(p * pages, p))};
    const pr_runs runs = gw_runs(prhs + 4, pages);
    const double *x = gw_real(prhs[3], "x", pr_times(n, runs.count));
    double *y = NULL;
    plhs[0] = gw_matrix(p, runs.count, &y);

    const gw_call call = gw_begin();
    gw_end(&call, pr_draw_gaussian(&call.context, &runs, &map, x, y));
}
