/* [weight, share] = node_sample_mex(step arrays, predicted, action, share, draws, most, seed)
 * Well-spread successors of predicted beliefs. Shapes are in node_sample.h. */
#include "node_sample.h"
#include "step_arguments.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    enum { PREDICTED = GW_STEP_ARGUMENTS, ACTION, SHARE, DRAWS, MOST, SEED, ARGUMENTS };
    gw_arity(nlhs, nrhs, 2, ARGUMENTS);
    const pr_node_step step = gw_node_step(prhs);
    const size_t states = step.to * step.modes;
    pr_node_sources sources;
    sources.predicted = gw_columns(prhs[PREDICTED], "predicted", states, &sources.count);
    sources.action = gw_indices(prhs[ACTION], "action", sources.count, step.actions);
    sources.share = gw_real(prhs[SHARE], "share", sources.count);
    const size_t draws = gw_count(prhs[DRAWS], "draws", 10000000);
    const size_t most = gw_count(prhs[MOST], "most", draws);
    const uint64_t seed = gw_count(prhs[SEED], "seed", SIZE_MAX);
    double *weight = NULL;
    double *share = NULL;
    mxArray *const results[] = {gw_matrix(states, most, &weight), gw_matrix(1, most, &share)};

    size_t kept = 0;
    const gw_call call = gw_begin();
    gw_end(&call,
           pr_node_sample(&call.context, &step, &sources, draws, most, seed, weight, share, &kept));
    mxSetN(results[0], (mwSize)kept);
    mxSetN(results[1], (mwSize)kept);
    gw_return(nlhs, plhs, 2, results);
}
