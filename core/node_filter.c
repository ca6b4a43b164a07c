#include "node_filter.h"

#include "blas.h"
#include "node_regret.h"
#include "vector.h"

#include <string.h>

enum { TILE = 64 };

/* Readings less likely than this, about 12 standard deviations out, count as impossible. */
static const double least_mass = 1e-32;

typedef struct {
    double *work, *predicted, *z;
    float *weight, *score, *least;
} workspace;

typedef struct {
    const pr_context *context;
    const pr_node_step *step;
    const pr_node_sensor *sensor;
    const pr_node_runs *runs;
    const pr_node_filtered *result;
    pr_regrets regrets;
    workspace *space;
} job;

typedef struct {
    size_t action, cell, reading;
    const double *y;
    bool far; /* y may lie so far out that its density must be taken from the nearest node */
} evidence;

static double mode_likelihood(const pr_node_step *step, size_t mode, const evidence *seen)
{
    return seen->reading < step->readings ? pr_node_Q(step, mode, seen->reading, seen->action) : 1;
}

static evidence evidence_of(const job *work, size_t run)
{
    const pr_node_runs *runs = work->runs;
    return (evidence){(size_t)runs->action[run], (size_t)runs->cell[run],
                      (size_t)runs->reading[run], runs->y + work->sensor->outputs * run, false};
}

/* Half the squared distance from z to the nearest node. */
static double nearest(size_t count, size_t outputs, const double *centre, const double *z)
{
    double least = INFINITY;
    for (size_t j = 0; j < count; j++) {
        double sum = 0;
        for (size_t k = 0; k < outputs; k++) {
            sum += (z[k] - centre[j + count * k]) * (z[k] - centre[j + count * k]);
        }
        least = fmin(least, sum / 2);
    }
    return least;
}

/* Multiplies one mode's belief by the likelihood of y, and returns its mass. */
static double weigh(const job *work, const workspace *space, size_t mode, const evidence *seen,
                    double *belief)
{
    const pr_node_step *step = work->step;
    const size_t M = step->to;
    if (seen->cell <= step->most_cells) {
        const double *likelihood =
            seen->cell < step->most_cells
                ? pr_node_likelihood(step, mode, seen->action) + M * seen->cell
                : step->live + M * mode;
        const double mass = PR_DISPATCH(work->context, pr_dot)(M, likelihood, belief);
        PR_DISPATCH(work->context, pr_sum_products)(M, 1, likelihood, belief, belief);
        return mass;
    }
    const size_t p = work->sensor->outputs;
    const size_t page = (size_t)step->sensor_index[mode + step->modes * seen->action];
    const double *centre = work->sensor->centre + M * p * page;
    for (size_t i = 0; i < p; i++) {
        space->z[i] = 0;
        for (size_t k = 0; k < p; k++) {
            space->z[i] += work->sensor->whiten[i + p * (k + p * page)] * seen->y[k];
        }
    }
    const double shift =
        seen->far ? nearest(M, p, centre, space->z) : work->sensor->log_scale[page];
    return PR_DISPATCH(work->context, pr_weigh_density)(M, p, centre, space->z, shift, belief,
                                                        space->work);
}

/* Bayes' rule, in place; `weight` gets a copy whose modes lie M TILE apart. Fails, leaving
 * rubbish, if the readings are impossible. Modes that are ruled out are not read. */
static bool correct(const job *work, const workspace *space, const evidence *seen, double *belief,
                    float *weight)
{
    const pr_node_step *step = work->step;
    const size_t M = step->to;
    double mass = 0;
    for (size_t mode = 0; mode < step->modes; mode++) {
        const double Q = mode_likelihood(step, mode, seen);
        mass += Q > 0 ? Q * weigh(work, space, mode, seen, belief + M * mode) : 0;
    }
    if (!(mass > least_mass && mass < INFINITY)) {
        return false;
    }
    for (size_t mode = 0; mode < step->modes; mode++) {
        PR_DISPATCH(work->context, pr_rescale)
        (M, mode_likelihood(step, mode, seen) / mass, belief + M * mode, weight + M * TILE * mode);
    }
    return true;
}

/* Trusts the readings before the belief, and the mode reading before y. */
static void recover(const job *work, const workspace *space, size_t run, float *weight)
{
    const pr_node_step *step = work->step;
    const size_t states = step->to * step->modes;
    double *belief = work->result->belief + states * run;
    const double *predicted = work->runs->belief + states * run;
    if (!work->runs->predicted) {
        pr_node_predict(work->context, step, 1, work->runs->action + run,
                        work->runs->belief + step->from * step->modes * run, space->predicted,
                        space->work);
        predicted = space->predicted;
    }
    work->result->impossible[run] = true;
    for (unsigned attempt = 1; attempt < 8; attempt++) {
        evidence seen = evidence_of(work, run);
        seen.far = true;
        seen.cell = attempt & 2U ? step->most_cells : seen.cell;
        seen.reading = attempt & 4U ? step->readings : seen.reading;
        memcpy(belief, attempt & 1U ? work->sensor->prior : predicted, states * sizeof *belief);
        if (correct(work, space, &seen, belief, weight)) {
            return;
        }
    }
    memset(belief, 0, states * sizeof *belief);
    for (size_t mode = 0; mode < step->modes; mode++) {
        memset(weight + step->to * TILE * mode, 0, step->to * sizeof *weight);
    }
}

/* Only the modes that the mode reading allows are predicted. */
static void predict(const job *work, const workspace *space, size_t first, size_t count)
{
    const pr_node_step *step = work->step;
    const size_t states = step->to * step->modes;
    double *belief = work->result->belief + states * first;
    if (work->runs->predicted) {
        memcpy(belief, work->runs->belief + states * first, states * count * sizeof *belief);
        return;
    }
    for (size_t mode = 0; mode < step->modes; mode++) {
        int32_t action[TILE];
        for (size_t k = 0; k < count; k++) {
            const evidence seen = evidence_of(work, first + k);
            action[k] = mode_likelihood(step, mode, &seen) > 0 ? (int32_t)seen.action : -1;
        }
        pr_node_predict_mode(work->context, step, mode, count, action,
                             work->runs->belief + step->from * step->modes * first, belief,
                             space->work);
    }
}

/* Runs with one mode reading rule out the same modes, so `order` brings them together. */
static size_t sort_by_reading(const job *work, size_t first, size_t count, size_t *order)
{
    const int32_t *reading = work->runs->reading + first;
    size_t placed = 0;
    for (int32_t value = -1; placed < count;) {
        int32_t next = INT32_MAX;
        for (size_t k = 0; k < count; k++) {
            next = reading[k] > value && reading[k] < next ? reading[k] : next;
        }
        value = next;
        for (size_t k = 0; k < count; k++) {
            order[placed] = first + k;
            placed += reading[k] == value;
        }
    }
    return placed;
}

static pr_status filter_tile(void *data, size_t tile, size_t thread)
{
    const job *work = data;
    const pr_node_step *step = work->step;
    const workspace *space = &work->space[thread];
    const size_t M = step->to;
    const size_t J = work->regrets.alphas;
    size_t order[TILE + 1];
    const size_t count =
        sort_by_reading(work, TILE * tile, pr_min(TILE, work->runs->count - TILE * tile), order);
    predict(work, space, TILE * tile, count);
    bool recovered = false;
    for (size_t k = 0; k < count; k++) {
        const evidence seen = evidence_of(work, order[k]);
        work->result->impossible[order[k]] = false;
        if (!correct(work, space, &seen, work->result->belief + M * step->modes * order[k],
                     space->weight + M * k)) {
            recover(work, space, order[k], space->weight + M * k);
            recovered = true;
        }
    }
    /* score = regrets * belief, over the span of runs that have mass in each mode */
    memset(space->score, 0, J * count * sizeof *space->score);
    for (size_t mode = 0; mode < step->modes; mode++) {
        size_t from = count;
        size_t to = 0;
        for (size_t k = 0; k < count; k++) {
            const evidence seen = evidence_of(work, order[k]);
            if (recovered || mode_likelihood(step, mode, &seen) > 0) {
                from = pr_min(from, k);
                to = k + 1;
            }
        }
        pr_sgemm('N', 'N', J, to - pr_min(from, to), M, work->regrets.factor[mode].basis, J,
                 space->weight + M * (from + TILE * mode), M, 1, space->score + J * from, J);
    }
    int32_t best[TILE];
    PR_DISPATCH(work->context, pr_least_rows)(J, count, space->score, best, space->least);
    for (size_t k = 0; k < count; k++) {
        work->result->best[order[k]] = best[k];
    }
    return PR_OK;
}

pr_status pr_node_filter(const pr_context *context, const pr_node_step *step,
                         const pr_node_sensor *sensor, const pr_node_runs *runs, size_t alphas,
                         const double *risk, const pr_node_filtered *result)
{
    pr_arena arena = pr_arena_new(context);
    pr_context own = *context;
    own.threads = runs->count > TILE ? context->threads : 1;
    arena.context = &own;
    job work = {&own, step, sensor, runs, result, {0}, NULL};
    const size_t states = step->to * step->modes;
    const size_t columns = pr_min(TILE, runs->count);
    work.space = PR_TAKE(&arena, workspace, own.threads);
    for (size_t thread = 0; !arena.failed && thread < own.threads; thread++) {
        work.space[thread] = (workspace){PR_TAKE(&arena, double, pr_node_work(step, columns) + 8),
                                         PR_TAKE(&arena, double, states),
                                         PR_TAKE(&arena, double, sensor->outputs),
                                         PR_TAKE(&arena, float, pr_times(states, TILE)),
                                         PR_TAKE(&arena, float, pr_times(alphas, columns)),
                                         PR_TAKE(&arena, float, columns)};
    }
    pr_status status = pr_regrets_new(&arena, step, alphas, risk, 0, &work.regrets);
    if (status == PR_OK) {
        status = pr_parallel(&own, (runs->count + TILE - 1) / TILE, filter_tile, &work);
    }
    pr_arena_free(&arena);
    return status;
}
