/* The filter's inner loops. A tile goes mode by mode, so that each product takes many runs. */
#include "node_filter_work.h"

#include "blas.h"

#include <string.h>

enum { TILE = PR_FILTER_TILE, PAD = PR_FILTER_PAD };

/* Columns are short, so loops over whole vectors beat the compilers' general ones. */
typedef float lanes __attribute__((vector_size(PAD * sizeof(float)), aligned(4), may_alias));
#define AT(array, index) (*(lanes *)((array) + (index)))
#define OF(array, index) (*(const lanes *)((array) + (index)))

/* The runs of a tile that may be in one next mode, and that share a kernel there. */
typedef struct {
    size_t mode, count;
    int32_t kernel;
    size_t run[TILE + 1];
} group;

static inline void flush(size_t count, float *x)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        x[i] = x[i] > PR_FILTER_FLOOR ? x[i] : 0;
    }
}

/* sum += a b, where only a and sum are padded. */
static inline void add_product(size_t count, const float *a, const float *b, float *sum)
{
    size_t i = 0;
    for (; i + PAD <= count; i += PAD) {
        AT(sum, i) += OF(a, i) * OF(b, i);
    }
    for (; i < count; i++) {
        sum[i] += a[i] * b[i];
    }
}

static void predict(const pr_filter *filter, const pr_filter_room *room, const group *same)
{
    const pr_node_step *step = filter->step;
    const pr_node_runs *runs = filter->runs;
    const size_t nodes = runs->predicted ? step->to : step->from;
    const size_t rows = runs->predicted ? filter->to : filter->from;
    float *sums = runs->predicted ? room->moved : room->source;
    memset(sums, 0, rows * same->count * sizeof *sums);
    for (size_t g = 0; g < same->count; g++) {
        const size_t pair = same->mode + step->modes * (size_t)runs->action[same->run[g]];
        for (size_t slot = runs->slots * same->run[g]; slot < runs->slots * (same->run[g] + 1);
             slot++) {
            const size_t mode = (size_t)runs->mode[slot];
            if (!runs->predicted) {
                add_product(nodes, filter->carry + rows * (mode + step->modes * pair),
                            runs->weight + nodes * slot, sums + rows * g);
            } else if (mode == same->mode) {
                add_product(nodes, filter->live + rows * mode, runs->weight + nodes * slot,
                            sums + rows * g);
            }
        }
    }
    if (!runs->predicted) {
        flush(rows * same->count, sums);
        pr_sgemm('N', 'N', filter->to, same->count, nodes,
                 filter->kernel + filter->to * nodes * (size_t)same->kernel, filter->to, sums, rows,
                 0, room->moved, filter->to);
    }
    flush(filter->to * same->count, room->moved);
}

/* Adds the logarithm of the density of y at each node. */
static void fill_exponent(const pr_filter *filter, size_t run, size_t page, float *exponent)
{
    const size_t p = filter->sensor->outputs;
    const float share = (float)filter->sensor->log_scale[page] / (float)p;
    for (size_t k = 0; k < p; k++) {
        const double far = pr_whitened(filter, run, page, k);
        const float z = fabs(far) < 1e15 ? (float)far : 1e15F;
        const float *centre = filter->centre + filter->to * (k + p * page);
        for (size_t j = 0; j < filter->to; j += PAD) {
            const lanes gap = OF(centre, j) - z;
            AT(exponent, j) += share - 0.5F * gap * gap;
        }
    }
}

/* factor = the likelihood of each run's y. */
static void read_sensor(const pr_filter *filter, const pr_filter_room *room, const group *same)
{
    const pr_node_step *step = filter->step;
    size_t exact = 0;
    memset(room->factor, 0, filter->to * same->count * sizeof *room->factor);
    for (size_t g = 0; g < same->count; g++) {
        const size_t run = same->run[g];
        const size_t pair = same->mode + step->modes * (size_t)filter->runs->action[run];
        if ((size_t)filter->runs->clue[run] > step->most_cells) {
            fill_exponent(filter, run, (size_t)step->sensor_index[pair],
                          room->factor + filter->to * g);
            exact++;
        }
    }
    const size_t entries = exact > 0 ? filter->to * same->count : 0;
#pragma omp simd
    for (size_t i = 0; i < entries; i++) {
        const float exponent = room->factor[i];
        const float density = expf(exponent > -41 ? exponent : -41);
        room->factor[i] = exponent > -41 ? density : 0;
    }
    for (size_t g = 0; exact < same->count && g < same->count; g++) {
        const size_t run = same->run[g];
        const size_t clue = (size_t)filter->runs->clue[run];
        const size_t pair = same->mode + step->modes * (size_t)filter->runs->action[run];
        const size_t column = clue + step->most_cells * (size_t)step->sensor_index[pair];
        if (clue <= step->most_cells) {
            memcpy(room->factor + filter->to * g,
                   clue < step->most_cells ? filter->regrets.likelihood + step->to * column
                                           : filter->live + filter->to * same->mode,
                   step->to * sizeof *room->factor);
        }
    }
}

/* Bayes' rule, short of the division by `mass`; the weights go to each run's next free slot. */
static void correct(const pr_filter *filter, const pr_filter_room *room, const group *same,
                    size_t first, size_t *used, float *mass)
{
    const pr_slim_beliefs *result = &filter->result->belief;
    const size_t M = filter->step->to;
    const float *live = filter->live + filter->to * same->mode;
    for (size_t g = 0; g < same->count; g++) {
        const size_t run = same->run[g];
        const float chance = pr_mode_chances(filter, run)[same->mode];
        float *weight = room->moved + filter->to * g;
        lanes sum = {0};
        for (size_t j = 0; j < filter->to; j += PAD) {
            AT(weight, j) *= OF(room->factor, j + filter->to * g) * OF(live, j) * chance;
            sum += OF(weight, j);
        }
        mass[run - first] +=
            ((sum[0] + sum[4]) + (sum[2] + sum[6])) + ((sum[1] + sum[5]) + (sum[3] + sum[7]));
    }
    flush(filter->to * same->count, room->moved);
    for (size_t g = 0; g < same->count; g++) {
        const size_t slot = used[same->run[g] - first]++ + result->slots * same->run[g];
        memcpy(result->weight + M * slot, room->moved + filter->to * g, M * sizeof(float));
        result->mode[slot] = (int32_t)same->mode;
    }
}

/* score += regrets * weights. With one slot that is the whole sum, and the choice is made. */
static void score(const pr_filter *filter, const pr_filter_room *room, const group *same,
                  size_t first)
{
    const size_t J = filter->regrets.alphas;
    pr_sgemm('N', 'N', J, same->count, filter->step->to, filter->regrets.factor[same->mode].basis,
             J, room->moved, filter->to, 0, room->partial, J);
    if (filter->result->belief.slots == 1) {
        int32_t best[TILE];
        float least[TILE];
        PR_SIMD(pr_least_rows)(J, same->count, room->partial, best, least);
        for (size_t g = 0; g < same->count; g++) {
            filter->result->best[same->run[g]] = best[g];
        }
        return;
    }
    for (size_t g = 0; g < same->count; g++) {
        float *sum = room->score + J * (same->run[g] - first);
#pragma omp simd
        for (size_t a = 0; a < J; a++) {
            sum[a] += room->partial[a + J * g];
        }
    }
}

/* Moves on to the next kernel that some run takes into same->mode. */
static bool next_group(const pr_filter *filter, size_t first, size_t count, group *same)
{
    const int32_t *kernels = filter->step->kernel_index + same->mode;
    int32_t kernel[TILE];
    int32_t next = INT32_MAX;
    for (size_t k = 0; k < count; k++) {
        const int32_t own = kernels[filter->step->modes * (size_t)filter->runs->action[first + k]];
        const int32_t possible = pr_mode_chances(filter, first + k)[same->mode] > 0;
        kernel[k] = (own + 1) * possible - 1;
        const int32_t later = kernel[k] > same->kernel ? kernel[k] : INT32_MAX;
        next = later < next ? later : next;
    }
    same->kernel = next;
    same->count = 0;
    for (size_t k = 0; next < INT32_MAX && k < count; k++) {
        same->run[same->count] = first + k;
        same->count += kernel[k] == next;
    }
    return same->count > 0;
}

static void normalise(const pr_filter *filter, size_t run, size_t used, float mass)
{
    const pr_slim_beliefs *result = &filter->result->belief;
    const size_t M = filter->step->to;
    float *weight = result->weight + M * result->slots * run;
    const float scale = mass > PR_FILTER_LEAST_MASS ? 1 / mass : 0;
    size_t j = 0;
    for (; j + PAD <= M * used; j += PAD) {
        AT(weight, j) *= scale;
    }
    for (; j < M * used; j++) {
        weight[j] *= scale;
    }
    for (size_t slot = used; slot < result->slots; slot++) {
        memset(weight + M * slot, 0, M * sizeof *weight);
        result->mode[slot + result->slots * run] = 0;
    }
}

void PR_SIMD(pr_filter_tile)(const pr_filter *filter, const pr_filter_room *room, size_t first,
                             size_t count, float *mass)
{
    const size_t J = filter->regrets.alphas;
    const bool summed = filter->result->belief.slots > 1;
    size_t used[TILE] = {0};
    memset(mass, 0, count * sizeof *mass);
    memset(room->score, 0, summed * J * count * sizeof *room->score);
    group same;
    for (same.mode = 0; same.mode < filter->step->modes; same.mode++) {
        for (same.kernel = -1; next_group(filter, first, count, &same);) {
            predict(filter, room, &same);
            read_sensor(filter, room, &same);
            correct(filter, room, &same, first, used, mass);
            score(filter, room, &same, first);
        }
    }
    for (size_t k = 0; k < count; k++) {
        normalise(filter, first + k, used[k], mass[k]);
    }
    if (summed) {
        float least[TILE];
        PR_SIMD(pr_least_rows)(J, count, room->score, filter->result->best + first, least);
    }
}
