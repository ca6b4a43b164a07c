/* kernel = node_kernel_mex(nodes, weights, means)
 * kernel(j, i, d) = weights(j, d) N(nodes(j, :, d); means(i, :, d), I), for nodes M-by-n-by-D,
 * weights M-by-D and means N-by-n-by-D. */
#include "node_kernel.h"
#include "region_argument.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    gw_arity(nlhs, nrhs, 1, 3);
    const size_t to = gw_size(prhs[0], 0);
    const size_t from = gw_size(prhs[2], 0);
    const size_t n = gw_size(prhs[0], 1);
    const size_t pages = gw_size(prhs[0], 2);
    gw_require(n >= 1 && n <= PR_AXES, "nodes", "in one to three dimensions");
    const double *nodes = gw_finite(prhs[0], "nodes", pr_times(to, n * pages));
    const double *weights = gw_finite(prhs[1], "weights", pr_times(to, pages));
    const double *means = gw_finite(prhs[2], "means", pr_times(from, n * pages));
    double *kernel = NULL;
    plhs[0] = gw_array(3, (const size_t[]){to, from, pages}, &kernel);

    const gw_call call = gw_begin();
    pr_status status = PR_OK;
    for (size_t d = 0; d < pages && to > 0 && from > 0 && status == PR_OK; d++) {
        status = pr_node_kernel(&call.context, n, to, nodes + to * n * d, weights + to * d, from,
                                means + from * n * d, kernel + to * from * d);
    }
    gw_end(&call, status);
}
