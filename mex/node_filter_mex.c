/* [weight, best, impossible] = node_filter_mex(step arrays, whiten, centre, log_scale, weight,
 *                                              predicted, action, cell, y, yq, prior, risk)
 * One step of the filter for a batch of runs. Shapes are in node_filter.h. */
#include "node_filter.h"
#include "step_arguments.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    enum { WHITEN = GW_STEP_ARGUMENTS, CENTRE, LOG_SCALE, WEIGHT, PREDICTED, ACTION, CELL };
    enum { Y = CELL + 1, READING, PRIOR, RISK, ARGUMENTS };
    gw_arity(nlhs, nrhs, 3, ARGUMENTS);
    const pr_node_step step = gw_node_step(prhs);
    const size_t states = step.to * step.modes;
    const size_t p = gw_size(prhs[Y], 0);
    const size_t columns = pr_times(p, step.sensors);
    const pr_node_density density = {p, gw_real(prhs[WHITEN], "whiten", pr_times(p, columns)),
                                     gw_real(prhs[CENTRE], "centre", pr_times(step.to, columns)),
                                     gw_real(prhs[LOG_SCALE], "log_scale", step.sensors)};
    pr_node_runs runs = {.predicted = gw_count(prhs[PREDICTED], "predicted", 1) == 1};
    runs.belief = gw_columns(prhs[WEIGHT], "weight",
                             runs.predicted ? states : step.from * step.modes, &runs.count);
    runs.action = gw_indices(prhs[ACTION], "action", runs.count, step.actions);
    runs.cell = gw_indices(prhs[CELL], "cell", runs.count, step.most_cells + 2);
    runs.y = gw_real(prhs[Y], "y", pr_times(p, runs.count));
    runs.reading = gw_indices(prhs[READING], "yq", runs.count, step.readings + 1);
    const double *prior = gw_real(prhs[PRIOR], "prior", states);
    size_t alphas = 0;
    const double *risk = gw_next_risk(prhs[RISK], &step, &alphas);
    pr_node_filtered result = {.best = gw_workspace(runs.count, sizeof *result.best)};
    mxArray *results[] = {gw_matrix(states, runs.count, &result.belief), NULL,
                          gw_matrix(1, runs.count, &result.impossible)};

    const gw_call call = gw_begin();
    gw_end(&call,
           pr_node_filter(&call.context, &step, &density, &runs, prior, alphas, risk, &result));
    results[1] = gw_index_matrix(1, runs.count, result.best);
    gw_return(nlhs, plhs, 3, results);
}
