/* Runnalls' reduction (IEEE Trans. Aerospace and Electronic Systems 43, 2007): merge,
 * again and again, the pair with the least bound on the Kullback-Leibler divergence,
 *
 *   (w_i + w_j) log det Sigma_ij - w_i log det Sigma_i - w_j log det Sigma_j.
 *
 * No table of pairs is kept. Each component remembers its best partner among those it
 * has been compared with, and each pair has been compared by one of its two. When a
 * partner is merged away, the old cost is still a lower bound, so the component looks
 * again only once that bound is the least of all. Time is quadratic, memory linear. */
#include "merge_simd.h"
#include "reduce.h"
#include "unrolled.h"

#include <string.h>

/* Added to each standardised variance, for the costs only, if a covariance is singular. */
#define RIDGE 1e-6
#define LEAST_SHARE 1e-200
#define GONE SIZE_MAX

enum {
    ROWS_PER_TASK = 16,
    MOST_PIECES = 8,
    THREADED_WORK = 4096 /* components times n that make one search worth a task */
};

struct pr_merge_work {
    size_t capacity, threads;
    const pr_context *context;
    pr_lanes lanes; /* the sum, with unit mass and unit variances */
    double center[PR_MAX_DIM], scale[PR_MAX_DIM], mass, ridge;
    double *entropy; /* w log det Sigma */
    double *cost;    /* of merging with the partner */
    size_t *partner; /* by name: components move, and a merged one gets a new name */
    size_t *name;    /* by place */
    size_t *place;   /* by name, or GONE */
};

pr_merge_work *pr_merge_work_new(pr_arena *arena, size_t n, size_t capacity, size_t threads)
{
    pr_merge_work *work = PR_TAKE(arena, pr_merge_work, 1);
    if (work != NULL) {
        *work = (pr_merge_work){.capacity = capacity,
                                .threads = threads,
                                .lanes = pr_lanes_new(arena, n, capacity),
                                .entropy = PR_TAKE(arena, double, pr_padded(capacity)),
                                .cost = PR_TAKE(arena, double, pr_padded(capacity)),
                                .partner = PR_TAKE(arena, size_t, capacity),
                                .name = PR_TAKE(arena, size_t, capacity),
                                .place = PR_TAKE(arena, size_t, pr_times(2, capacity))};
    }
    return work;
}

PR_INLINE void copy_component(size_t n, pr_gmix *f, size_t from, size_t to)
{
    f->w[to] = f->w[from];
    unrolled_copy(n, f->mu + from * n, f->mu + to * n);
    unrolled_copy(n * n, f->Sigma + from * n * n, f->Sigma + to * n * n);
}

/* Component i becomes the Gaussian with the moments of i and j together. */
PR_INLINE void merge_pair(size_t n, pr_gmix *f, size_t i, size_t j)
{
    const double w = f->w[i] + f->w[j], a = f->w[i] / w, b = f->w[j] / w;
    double *mu = f->mu + i * n, *Sigma = f->Sigma + i * n * n;
    const double *other_mu = f->mu + j * n, *other_Sigma = f->Sigma + j * n * n;
    for (size_t c = 0; c < n; c++) {
        for (size_t r = 0; r < n; r++) {
            const double spread = (other_mu[r] - mu[r]) * (other_mu[c] - mu[c]);
            Sigma[r + c * n] = a * Sigma[r + c * n] + b * (other_Sigma[r + c * n] + a * spread);
        }
    }
    for (size_t r = 0; r < n; r++) {
        const double d = other_mu[r] - mu[r];
        mu[r] = a >= b ? mu[r] + b * d : other_mu[r] - a * d;
    }
    f->w[i] = w;
}

PR_INLINE void set_lane(size_t n, pr_merge_work *work, const pr_gmix *f, size_t i, size_t lane)
{
    const pr_lanes *lanes = &work->lanes;
    const double share = f->w[i] / work->mass, *scale = work->scale;
    lanes->w[lane] = share > LEAST_SHARE ? share : LEAST_SHARE;
    for (size_t r = 0; r < n; r++) {
        lanes->mu[r * lanes->stride + lane] = (f->mu[r + i * n] - work->center[r]) * scale[r];
        for (size_t c = 0; c <= r; c++) {
            const double entry = f->Sigma[r + (c + i * n) * n] * scale[r] * scale[c];
            lanes->Sigma[(pr_triangle(r) + c) * lanes->stride + lane] =
                r == c ? entry + work->ridge * (1 + RIDGE * entry) : entry;
        }
    }
}

/* Fills the lanes, and says whether every covariance in them is definite. */
PR_INLINE bool load(size_t n, pr_merge_work *work, const pr_gmix *f, double ridge)
{
    work->ridge = ridge;
    work->lanes.count = f->count;
    for (size_t lane = 0; lane < pr_padded(f->count); lane++) {
        set_lane(n, work, f, pr_min(lane, f->count - 1), lane);
    }
    return PR_DISPATCH(work->context, pr_merge_entropies)(&work->lanes, work->entropy);
}

static void set_partner(pr_merge_work *work, size_t i, pr_least nearest)
{
    work->cost[i] = nearest.value - work->entropy[i];
    work->partner[i] = work->name[nearest.index];
}

/* Compares each of a few components with those before it. */
static pr_status first_search(void *data, size_t task, size_t thread)
{
    (void)thread;
    pr_merge_work *work = data;
    const size_t end = work->lanes.count - task * ROWS_PER_TASK;
    for (size_t i = end - pr_min(end, ROWS_PER_TASK); i < end; i++) {
        set_partner(
            work, i,
            PR_DISPATCH(work->context, pr_merge_nearest)(&work->lanes, work->entropy, i, 0, i));
    }
    return PR_OK;
}

typedef struct {
    const pr_merge_work *work;
    size_t i, length;
    pr_least found[MOST_PIECES];
} split_search;

static pr_status search_piece(void *data, size_t piece, size_t thread)
{
    (void)thread;
    split_search *split = data;
    const pr_merge_work *work = split->work;
    const size_t first = piece * split->length;
    split->found[piece] = PR_DISPATCH(work->context, pr_merge_nearest)(
        &work->lanes, work->entropy, split->i, first,
        pr_min(first + split->length, work->lanes.count));
    return PR_OK;
}

/* Compares component i with all the others. */
static pr_status search(pr_merge_work *work, size_t i)
{
    const size_t count = work->lanes.count;
    const size_t most = pr_min(work->context->threads, MOST_PIECES);
    const size_t pieces = pr_max(1, pr_min(most, count * work->lanes.n / (THREADED_WORK / 2)));
    split_search split;
    split.work = work;
    split.i = i;
    split.length = pr_padded(pieces == 1 ? count : count / pieces + 1);
    const pr_status status = pieces == 1 ? search_piece(&split, 0, 0)
                                         : pr_parallel(work->context, pieces, search_piece, &split);
    if (status != PR_OK) {
        return status;
    }
    pr_least best = split.found[0];
    for (size_t piece = 1; piece < pieces; piece++) {
        best = split.found[piece].value < best.value ? split.found[piece] : best;
    }
    set_partner(work, i, best);
    return PR_OK;
}

/* Merges the pair into the place of `keep`; the last component fills that of `drop` > keep. */
PR_INLINE void join(size_t n, pr_merge_work *work, pr_gmix *f, size_t keep, size_t drop,
                    size_t new_name)
{
    const size_t last = work->lanes.count = --f->count;
    merge_pair(n, f, keep, drop);
    set_lane(n, work, f, keep, keep);
    work->place[work->name[keep]] = work->place[work->name[drop]] = GONE;
    work->name[keep] = new_name;
    work->place[new_name] = keep;
    if (drop != last) {
        copy_component(n, f, last, drop);
        set_lane(n, work, f, drop, drop);
        work->entropy[drop] = work->entropy[last];
        work->cost[drop] = work->cost[last];
        work->partner[drop] = work->partner[last];
        work->name[drop] = work->name[last];
        work->place[work->name[drop]] = drop;
    }
    work->cost[last] = INFINITY;
}

PR_INLINE pr_status merge_down(size_t n, pr_merge_work *work, pr_gmix *f, size_t most)
{
    const pr_context *context = work->context;
    if (!load(n, work, f, 0)) {
        load(n, work, f, RIDGE);
    }
    size_t names = f->count;
    for (size_t i = 0; i < f->count; i++) {
        work->name[i] = work->place[i] = i;
    }
    for (size_t i = f->count; i < pr_padded(f->count); i++) {
        work->cost[i] = INFINITY;
    }
    const size_t tasks = (f->count + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    pr_status status = pr_parallel(context, tasks, first_search, work);
    while (status == PR_OK && f->count > most) {
        const pr_least best = PR_DISPATCH(context, pr_merge_least)(f->count, work->cost);
        if (!isfinite(best.value)) {
            return PR_INVALID;
        }
        size_t i = best.index;
        const size_t j = work->place[work->partner[i]];
        if (j != GONE) {
            /* The cost is the entropy gained, so the new entropy needs no factorisation. */
            const double entropy = best.value + work->entropy[i] + work->entropy[j];
            join(n, work, f, pr_min(i, j), pr_max(i, j), names++);
            i = pr_min(i, j);
            work->entropy[i] = entropy;
        }
        status = pr_interrupted(context) ? PR_INTERRUPTED : search(work, i);
    }
    return status;
}

pr_status pr_gmix_merge(const pr_context *context, pr_gmix *f, size_t most, pr_merge_work *work)
{
    const size_t n = f->n;
    pr_gmix_prune(f, 0);
    if (f->count <= most) {
        return PR_OK;
    }
    if (most == 0 || n != work->lanes.n || f->count > work->capacity) {
        return PR_INVALID;
    }
    double covariance[PR_MAX_SQUARE];
    work->mass = pr_gmix_moments(f, work->center, covariance);
    for (size_t r = 0; r < n; r++) {
        const double variance = covariance[r + r * n];
        if (!isfinite(variance) || !isfinite(work->mass)) {
            return PR_INVALID;
        }
        work->scale[r] = variance > 0 ? 1 / sqrt(variance) : 0;
    }
    if (most == 1) {
        f->count = 1;
        f->w[0] = work->mass;
        memcpy(f->mu, work->center, n * sizeof(double));
        memcpy(f->Sigma, covariance, n * n * sizeof(double));
        return PR_OK;
    }
    pr_context own = *context;
    own.threads = f->count * n < THREADED_WORK / 8 ? 1 : pr_min(context->threads, work->threads);
    work->context = &own;
    const pr_status status = PR_BY_ORDER(n, merge_down, work, f, most);
    work->context = NULL;
    return status;
}
