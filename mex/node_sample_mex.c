/* [weight, share] = node_sample_mex(step arrays, weight, share, action, risk, predicted, most, seed)
 * Well-spread successors. If `predicted`, the beliefs are sources, each with its action.
 * Otherwise they are parents, and action and risk are the policy. Shapes are in node_sample.h. */
#include "node_sample.h"
#include "step_arguments.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    enum { WEIGHT = GW_STEP_ARGUMENTS, SHARE, ACTION, RISK, PREDICTED, MOST, SEED, ARGUMENTS };
    gw_arity(nlhs, nrhs, 2, ARGUMENTS);
    const pr_node_step step = gw_node_step(prhs);
    const bool predicted = gw_count(prhs[PREDICTED], "predicted", 1) == 1;
    const size_t before = step.from * step.modes;
    const size_t after = step.to * step.modes;
    pr_node_parents parents;
    parents.weight = gw_columns(prhs[WEIGHT], "weight", predicted ? after : before, &parents.count);
    parents.share = gw_real(prhs[SHARE], "share", parents.count);
    parents.risk = gw_columns(prhs[RISK], "risk", before, &parents.alphas);
    parents.action =
        gw_indices(prhs[ACTION], "action", predicted ? parents.count : parents.alphas, step.actions);
    const pr_node_sources sources = {parents.count, parents.weight, parents.action, parents.share};
    const size_t most = gw_count(prhs[MOST], "most", 1000000);
    const uint64_t seed = gw_count(prhs[SEED], "seed", SIZE_MAX);
    pr_node_samples samples = {0};
    mxArray *const results[] = {gw_matrix(after, most, &samples.weight),
                                gw_matrix(1, most, &samples.share)};

    const gw_call call = gw_begin();
    gw_end(&call, predicted ? pr_node_sample(&call.context, &step, &sources, most, seed, &samples)
                            : pr_node_explore(&call.context, &step, &parents, most, seed, &samples));
    mxSetN(results[0], (mwSize)samples.count);
    mxSetN(results[1], (mwSize)samples.count);
    gw_return(nlhs, plhs, 2, results);
}
