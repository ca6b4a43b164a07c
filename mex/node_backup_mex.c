/* [action, next, ahead, risk, place] = node_backup_mex(step arrays, weight, root_predicted,
 *                                                      root_risk, next_risk, prior, slack)
 * The distinct alpha-functions that are best for the beliefs and the roots; place says which is
 * whose. Shapes are in node_backup.h. */
#include "node_backup.h"
#include "step_arguments.h"

static mxArray *successor_table(const pr_node_step *step, size_t count, const int32_t *next)
{
    const mwSize size[] = {(mwSize)step->most_cells + 1, (mwSize)step->readings, (mwSize)count};
    mxArray *table = mxCreateNumericArray(3, size, mxINT32_CLASS, mxREAL);
    int32_t *entry = mxGetData(table);
    for (size_t i = 0; i < pr_successors(step) * count; i++) {
        entry[i] = next[i] + 1;
    }
    return table;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    enum { WEIGHT = GW_STEP_ARGUMENTS, PREDICTED, RISK, NEXT_RISK, PRIOR, SLACK, ARGUMENTS };
    gw_arity(nlhs, nrhs, 5, ARGUMENTS);
    const pr_node_step step = gw_node_step(prhs);
    const size_t before = step.from * step.modes;
    const size_t after = step.to * step.modes;
    pr_node_beliefs beliefs;
    beliefs.weight = gw_columns(prhs[WEIGHT], "weight", before, &beliefs.count);
    beliefs.risk = gw_columns(prhs[RISK], "root risk", step.actions, &beliefs.roots);
    beliefs.predicted =
        gw_real(prhs[PREDICTED], "predicted", pr_times(after, step.actions * beliefs.roots));
    size_t alphas = 0;
    const double *next_risk = gw_next_risk(prhs[NEXT_RISK], &step, &alphas);
    const double *prior = gw_real(prhs[PRIOR], "prior", after);
    const double slack = gw_scalar(prhs[SLACK], "slack");
    const size_t count = beliefs.count + beliefs.roots;
    int32_t *action = gw_workspace(count, sizeof *action);
    int32_t *place = gw_workspace(count, sizeof *place);
    int32_t *next = gw_workspace(pr_times(pr_successors(&step), count), sizeof *next);

    gw_call call = gw_begin();
    gw_end(&call, pr_node_choose(&call.context, &step, &beliefs, alphas, next_risk, prior, slack,
                                 action, next));
    const size_t kept = pr_node_distinct(&step, count, action, next, place);
    double *ahead = NULL;
    double *risk = NULL;
    mxArray *const results[] = {gw_index_matrix(1, kept, action),
                                successor_table(&step, kept, next), gw_matrix(after, kept, &ahead),
                                gw_matrix(before, kept, &risk), gw_index_matrix(1, count, place)};
    call = gw_begin();
    gw_end(&call, pr_node_evaluate(&call.context, &step, alphas, next_risk, kept, action, next,
                                   ahead, risk));
    gw_return(nlhs, plhs, 5, results);
}
