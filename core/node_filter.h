/* One step of the run-time filter on Gauss nodes, for a batch of runs: predict,
 * correct by the readings, and find the best alpha-function. */
#ifndef PR_NODE_FILTER_H
#define PR_NODE_FILTER_H

#include "node_sensor.h"
#include "simd.h"

typedef struct {
    size_t count;
    bool predicted;         /* the beliefs have already been predicted */
    const double *belief;   /* (N modes)-by-count, or (M modes)-by-count if predicted */
    const int32_t *action;  /* that was applied */
    const int32_t *cell;    /* what to use of y: see pr_node_clue */
    const double *y;        /* outputs-by-count */
    const int32_t *reading; /* of the mode sensor; step->readings if it was missed */
} pr_node_runs;

typedef struct {
    double *belief;   /* (M modes)-by-count, of mass 1; all 0 if no state is live */
    int32_t *best;    /* the alpha-function of least risk */
    bool *impossible; /* the readings were impossible, and the belief was made anew */
} pr_node_filtered;

/* `risk` is (M modes)-by-alphas. After impossible readings, the filter starts again from
 * the sensor's prior, and if that does not explain them either, drops one or both. */
pr_status pr_node_filter(const pr_context *context, const pr_node_step *step,
                         const pr_node_sensor *sensor, const pr_node_runs *runs, size_t alphas,
                         const double *risk, const pr_node_filtered *result);

/* belief(j) *= exp(shift - |z - centre(j, :)|^2 / 2), capped at 1, with centre
 * count-by-outputs. Returns the new sum. `work` holds count + 8. */
PR_SIMD_DECLARE(double, pr_weigh_density,
                (size_t count, size_t outputs, const double *centre, const double *z, double shift,
                 double *belief, double *work));

/* belief *= scale, with what is negligible set to 0, and its copy in single precision. */
PR_SIMD_DECLARE(void, pr_rescale, (size_t count, double scale, double *belief, float *copy));

#endif
