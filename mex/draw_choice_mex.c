/* choice = draw_choice_mex(cumulative, page, key, runs)
 * cumulative is choices-by-pages, in any number of axes; page, runs and choice
 * are 1-by-R. */
#include "runs.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    gw_arity(nlhs, nrhs, 1, 4);
    const size_t choices = gw_size(prhs[0], 0);
    gw_require(choices > 0, "probabilities", "non-empty");
    const size_t pages = (size_t)mxGetNumberOfElements(prhs[0]) / choices;
    const double *cumulative = gw_real(prhs[0], "probabilities", choices * pages);
    const pr_runs runs = gw_runs(prhs + 1, pages);
    double *choice = NULL;
    plhs[0] = gw_matrix(1, runs.count, &choice);

    const gw_call call = gw_begin();
    gw_end(&call, pr_draw_choice(&call.context, &runs, choices, cumulative, choice));
}
