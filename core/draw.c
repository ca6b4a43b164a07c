/* Each run has its own SplitMix64 stream (Steele, Lea and Flood, 2014), started
 * from a hash of the key and its number. Normal variates come from Marsaglia and
 * Tsang's ziggurat (2000), with separate bits for the layer and the position. */
#include "draw.h"

#include <math.h>
#include <string.h>

enum { LAYERS = 256, BLOCK = 2048 };

static const uint64_t golden_step = 0x9e3779b97f4a7c15U;

static uint64_t mix(uint64_t z)
{
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

static uint64_t next_bits(uint64_t *stream)
{
    *stream += golden_step;
    return mix(*stream);
}

static uint64_t open_stream(const pr_runs *runs, size_t i)
{
    return mix(runs->key + golden_step * (uint64_t)runs->number[i]);
}

/* Uniform on [0, 1), from the top 53 bits. */
static double unit(uint64_t bits)
{
    return (double)(int64_t)(bits >> 11U) * 0x1p-53;
}

uint64_t pr_draw_key(size_t count, const double *values)
{
    uint64_t key = 0;
    for (size_t i = 0; i < count; i++) {
        const double value = values[i] + 0.0; /* -0 is 0 */
        uint64_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        key = mix(mix(key + golden_step) ^ bits);
    }
    return key;
}

/* Layers of equal area under exp(-x^2 / 2). Layer i is width[i] wide and spans
 * height[i] to height[i + 1]; layer 0 stands for the base and the tail. */
typedef struct {
    double width[LAYERS + 1], height[LAYERS + 1];
} ziggurat;

static void build_ziggurat(ziggurat *z)
{
    const double edge = 3.6541528853610088; /* makes the top layer end at height 1 */
    const double root_half_pi = 1.2533141373155003;
    const double base = exp(-edge * edge / 2);
    const double area = edge * base + root_half_pi * erfc(edge / sqrt(2));
    z->width[0] = area / base;
    z->height[0] = 0;
    z->width[1] = edge;
    z->height[1] = base;
    for (size_t i = 2; i < LAYERS; i++) {
        z->height[i] = z->height[i - 1] + area / z->width[i - 1];
        z->width[i] = sqrt(-2 * log(z->height[i]));
    }
    z->width[LAYERS] = 0;
    z->height[LAYERS] = 1;
}

static double normal_beyond(double edge, uint64_t *stream)
{
    for (;;) {
        const double excess = -log(1 - unit(next_bits(stream))) / edge;
        if (-2 * log(1 - unit(next_bits(stream))) > excess * excess) {
            return edge + excess;
        }
    }
}

static double normal(const ziggurat *z, uint64_t *stream)
{
    for (;;) {
        const uint64_t bits = next_bits(stream);
        const size_t i = bits % LAYERS;
        const double x = (2 * unit(bits) - 1) * z->width[i];
        if (fabs(x) < z->width[i + 1]) {
            return x;
        }
        if (i == 0) {
            return copysign(normal_beyond(z->width[1], stream), x);
        }
        const double rise = unit(next_bits(stream)) * (z->height[i + 1] - z->height[i]);
        if (z->height[i] + rise < exp(-x * x / 2)) {
            return x;
        }
    }
}

static size_t count_blocks(const pr_runs *runs)
{
    return (runs->count + BLOCK - 1) / BLOCK;
}

typedef struct {
    const pr_runs *runs;
    size_t choices;
    const double *cumulative;
    double *choice;
} choice_job;

static pr_status choice_block(void *data, size_t block, size_t thread)
{
    (void)thread;
    const choice_job *job = data;
    const size_t end = pr_min(job->runs->count, (block + 1) * BLOCK);
    for (size_t i = block * BLOCK; i < end; i++) {
        const double *sums = job->cumulative + job->choices * (size_t)job->runs->page[i];
        uint64_t stream = open_stream(job->runs, i);
        const double level = unit(next_bits(&stream)) * sums[job->choices - 1];

        /* The first sum above the level, by a bisection with no branch to mispredict. */
        size_t first = 0;
        for (size_t left = job->choices; left > 1; left -= left / 2) {
            first += (size_t)(sums[first + left / 2 - 1] <= level) * (left / 2);
        }
        job->choice[i] = (double)(int64_t)(first + 1);
    }
    return PR_OK;
}

pr_status pr_draw_choice(const pr_context *context, const pr_runs *runs, size_t choices,
                         const double *cumulative, double *choice)
{
    if (choices == 0) {
        return PR_INVALID;
    }
    choice_job job = {.runs = runs, .choices = choices, .cumulative = cumulative};
    job.choice = choice;
    return pr_parallel(context, count_blocks(runs), choice_block, &job);
}

typedef struct {
    const pr_runs *runs;
    const pr_noisy_map *map;
    const double *x;
    double *y;
    ziggurat layers;
} gaussian_job;

static inline void gaussian_run(const gaussian_job *job, size_t i, size_t rows, size_t columns)
{
    const size_t page = (size_t)job->runs->page[i];
    const double *gain = job->map->gain + page * rows * columns;
    const double *factor = job->map->factor + page * rows * rows;
    const double *x = job->x + i * columns;
    double *restrict y = job->y + i * rows;
    for (size_t r = 0; r < rows; r++) {
        double mean = job->map->offset[page * rows + r];
        for (size_t c = 0; c < columns; c++) {
            mean += gain[r + c * rows] * x[c];
        }
        y[r] = mean;
    }
    uint64_t stream = open_stream(job->runs, i);
    for (size_t c = 0; c < rows; c++) {
        const double z = normal(&job->layers, &stream);
        for (size_t r = 0; r < rows; r++) {
            y[r] += factor[r + c * rows] * z;
        }
    }
}

static pr_status gaussian_block(void *data, size_t block, size_t thread)
{
    (void)thread;
    const gaussian_job *job = data;
    const size_t rows = job->map->rows;
    const size_t columns = job->map->columns;
    const size_t end = pr_min(job->runs->count, (block + 1) * BLOCK);
    for (size_t i = block * BLOCK; i < end; i++) {
        if (rows == 1 && columns == 1) {
            gaussian_run(job, i, 1, 1); /* constant sizes remove the loops */
        } else {
            gaussian_run(job, i, rows, columns);
        }
    }
    return PR_OK;
}

pr_status pr_draw_gaussian(const pr_context *context, const pr_runs *runs, const pr_noisy_map *map,
                           const double *x, double *y)
{
    gaussian_job job = {.runs = runs, .map = map, .x = x};
    job.y = y;
    build_ziggurat(&job.layers);
    return pr_parallel(context, count_blocks(runs), gaussian_block, &job);
}
