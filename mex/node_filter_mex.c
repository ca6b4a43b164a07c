/* [state, u, impossible, summary] = node_filter_mex(step arrays, reader, weight, predicted, u, y,
 *                                                   yq, risk, action)
 * One step of the filter for a batch of runs, by the alpha-functions risk and action. `predicted`
 * is empty unless the beliefs are. Shapes are in node_filter.h. */
#include "node_filter.h"
#include "node_summary.h"
#include "step_arguments.h"

enum { READER = GW_STEP_ARGUMENTS, WEIGHT, PREDICTED, APPLIED, Y, YQ, RISK, ACTION, ARGUMENTS };

static pr_node_runs get_runs(const mxArray *prhs[], const pr_node_step *step,
                             const pr_node_sensor *sensor)
{
    pr_node_runs runs = {.predicted = !mxIsEmpty(prhs[PREDICTED])};
    runs.belief = gw_columns(prhs[WEIGHT], "weight",
                             (runs.predicted ? step->to : step->from) * step->modes, &runs.count);
    runs.action = gw_indices(prhs[APPLIED], "action", runs.count, step->actions);
    runs.y = gw_real(prhs[Y], "y", pr_times(sensor->outputs, runs.count));
    const double *yq = gw_real(prhs[YQ], "yq", runs.count);
    int32_t *clue = gw_workspace(runs.count, sizeof *clue);
    int32_t *reading = gw_workspace(runs.count, sizeof *reading);
    for (size_t k = 0; k < runs.count; k++) {
        gw_require(isnan(yq[k]) || (yq[k] >= 1 && yq[k] <= (double)step->readings), "yq",
                   "made of indices within their range");
        reading[k] = isnan(yq[k]) ? (int32_t)step->readings : (int32_t)yq[k] - 1;
        clue[k] = pr_node_clue(step, sensor, (size_t)runs.action[k], runs.y + sensor->outputs * k);
    }
    runs.cell = clue;
    runs.reading = reading;
    return runs;
}

static mxArray *summarise(const mxArray *x, const pr_node_step *step, size_t count,
                          const pr_node_filtered *result, const double *risk)
{
    static const char *names[] = {"mean", "covariance", "modes", "probability"};
    const size_t n = gw_size(x, 0);
    const pr_node_layer layer = {n, step->to, step->modes, gw_real(x, "x", pr_times(n, step->to))};
    double *data[4];
    mxArray *const fields[] = {
        gw_matrix(n, count, &data[0]), gw_array(3, (const size_t[]){n, n, count}, &data[1]),
        gw_matrix(step->modes, count, &data[2]), gw_matrix(1, count, &data[3])};
    const size_t states = step->to * step->modes;
    for (size_t k = 0; k < count && states > 0; k++) {
        const double *belief = result->belief + states * k;
        pr_node_moments(&layer, belief, data[0] + n * k, data[1] + n * n * k,
                        data[2] + step->modes * k);
        data[3][k] = pr_node_success(states, belief, risk + states * (size_t)result->best[k]);
    }
    return gw_struct(4, names, fields);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    static const char *names[] = {"weight", "predicted"};
    gw_arity(nlhs, nrhs, 4, ARGUMENTS);
    const pr_node_step step = gw_node_step(prhs);
    const pr_node_sensor sensor = gw_node_sensor(prhs[READER], &step);
    const pr_node_runs runs = get_runs(prhs, &step, &sensor);
    size_t alphas = 0;
    const double *risk = gw_next_risk(prhs[RISK], &step, &alphas);
    const double *action = gw_real(prhs[ACTION], "action", alphas);
    pr_node_filtered result = {.best = gw_workspace(runs.count, sizeof *result.best)};
    double *u = NULL;
    mxArray *const state[] = {gw_matrix(step.to * step.modes, runs.count, &result.belief),
                              gw_matrix(0, runs.count, &u)};
    mxArray *results[] = {gw_struct(2, names, state), gw_matrix(1, runs.count, &u),
                          mxCreateLogicalMatrix(1, (mwSize)runs.count), NULL};
    result.impossible = mxGetData(results[2]);

    const gw_call call = gw_begin();
    gw_end(&call, pr_node_filter(&call.context, &step, &sensor, &runs, alphas, risk, &result));
    for (size_t k = 0; k < runs.count; k++) {
        u[k] = action[result.best[k]];
    }
    if (nlhs > 3) {
        results[3] = summarise(gw_field(prhs[READER], "x"), &step, runs.count, &result, risk);
    }
    gw_return(nlhs, plhs, nlhs > 3 ? 4 : 3, results);
}
