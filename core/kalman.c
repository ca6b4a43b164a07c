#include "kalman.h"

#include "arena.h"
#include "dense.h"
#include "simd.h"

#include <string.h>

enum { BLOCK = 256 }; /* Gaussians in a task */

static const double FARTHEST = 37;     /* standard deviations; the normal density ends here */
static const double ROUND_OFF = 1e-13; /* of a variance, relative to what was subtracted */

typedef struct {
    pr_kalman_batch batch;
    pr_kalman_maps maps;
    const double *lo, *hi;
    double *log_likelihood;
    double *workspace;
    size_t stride;
} kalman_job;

/* The joint Gaussian of (x, z), in the lower triangle of a size-by-size matrix with z first. */
typedef struct {
    size_t size;
    double *mean, *covariance;
    double *floor; /* for each entry, the variance that round-off cannot be told from */
} joint_gaussian;

/* Writes the mean of z for Gaussian g, and then its covariance. */
static void push_forward(const kalman_job *job, size_t g, double *work)
{
    const size_t n = job->batch.n, rows = job->maps.rows, page = (size_t)job->maps.page[g];
    const double *A = job->maps.A + rows * n * page, *mu = job->batch.mu + n * g;
    for (size_t i = 0; i < rows; i++) {
        work[i] = job->maps.offset[i + rows * page];
        for (size_t k = 0; k < n; k++) {
            work[i] += A[i + rows * k] * mu[k];
        }
    }
    pr_congruence(rows, n, A, job->batch.Sigma + n * n * g, job->maps.W + rows * rows * page,
                  work + rows);
}

static pr_status predict_block(void *data, size_t index, size_t thread)
{
    const kalman_job *job = data;
    const size_t n = job->batch.n;
    double *work = job->workspace + job->stride * thread;
    for (size_t g = index * BLOCK; g < pr_min((index + 1) * BLOCK, job->batch.count); g++) {
        push_forward(job, g, work);
        memcpy(job->batch.mu + n * g, work, n * sizeof *work);
        memcpy(job->batch.Sigma + n * n * g, work + n, n * n * sizeof *work);
    }
    return PR_OK;
}

static joint_gaussian form_joint(const kalman_job *job, size_t g, double *work)
{
    const size_t n = job->batch.n, p = job->maps.rows, size = n + p;
    const double *A = job->maps.A + p * n * (size_t)job->maps.page[g];
    const double *Sigma = job->batch.Sigma + n * n * g;
    double *pushed = work + (size + 2) * size;
    const joint_gaussian joint = {size, work, work + 2 * size, work + size};
    double *spread = pushed + p, *product = spread + p * p;
    push_forward(job, g, pushed);
    pr_multiply('N', 'N', p, n, n, A, Sigma, product);
    for (size_t j = 0; j < p; j++) {
        double *column = joint.covariance + size * j;
        double scale = fabs(spread[j + p * j]);
        memcpy(column, spread + p * j, p * sizeof *column);
        for (size_t k = 0; k < n; k++) {
            column[p + k] = product[j + p * k];
            scale += A[j + p * k] * A[j + p * k] * fabs(Sigma[k + n * k]);
        }
        joint.mean[j] = pushed[j];
        joint.floor[j] = ROUND_OFF * scale + 1e-24 * pushed[j] * pushed[j] + 1e-300;
    }
    for (size_t k = 0; k < n; k++) {
        memcpy(joint.covariance + size * (p + k) + p, Sigma + n * k, n * sizeof *Sigma);
        joint.mean[p + k] = job->batch.mu[k + n * g];
        joint.floor[p + k] = ROUND_OFF * Sigma[k + n * k];
    }
    return joint;
}

pr_innovation pr_truncate_normal(double a, double b)
{
    const double side = a + b > 0 ? -1 : 1; /* work in the lower tail, where erfc is accurate */
    const double lo = fmax(side > 0 ? a : -b, -2 * FARTHEST);
    const double hi = fmin(side > 0 ? b : -a, 2 * FARTHEST);
    if (hi < -FARTHEST) {
        return (pr_innovation){0, 0, -INFINITY};
    }
    if (hi - lo < 1e-4) { /* the differences below would cancel */
        const double middle = (lo + hi) / 2;
        return (pr_innovation){side * middle, 1,
                               log((hi - lo) / sqrt(2 * PR_PI)) - middle * middle / 2};
    }
    const double mass = (erfc(-hi * PR_SQRT_HALF) - erfc(-lo * PR_SQRT_HALF)) / 2;
    const double at_lo = pr_exp(-lo * lo / 2) / sqrt(2 * PR_PI) / mass;
    const double at_hi = pr_exp(-hi * hi / 2) / sqrt(2 * PR_PI) / mass;
    const double shift = at_lo - at_hi;
    const double shrink = shift * shift + hi * at_hi - lo * at_lo;
    return (pr_innovation){side * shift, fmin(fmax(shrink, 0), 1), log(mass)};
}

/* Conditions on lo <= entry i <= hi, and returns the log-likelihood. */
static double condition(joint_gaussian joint, size_t i, double lo, double hi)
{
    const double *column = joint.covariance + joint.size * i;
    const bool known = !(column[i] > joint.floor[i]);
    const double variance = known ? joint.floor[i] : column[i], deviation = sqrt(variance);
    const double a = (lo - joint.mean[i]) / deviation, b = (hi - joint.mean[i]) / deviation;
    pr_innovation news = {0, 0, -INFINITY};
    if (a < b) {
        news = pr_truncate_normal(a, b);
    } else if (fabs(a) <= FARTHEST) {
        news = (pr_innovation){a, 1, -(a * a + log(2 * PR_PI * variance)) / 2};
    }
    if (known) { /* the gain would be a ratio of rounding errors */
        return news.log_likelihood;
    }
    const double shift = news.shift / deviation, shrink = news.shrink / variance;
    for (size_t j = i + 1; j < joint.size; j++) {
        const double factor = column[j] * shrink;
        double *other = joint.covariance + joint.size * j;
        joint.mean[j] += column[j] * shift;
        for (size_t k = j; k < joint.size; k++) {
            other[k] -= factor * column[k];
        }
    }
    return news.log_likelihood;
}

/* Copies out the part for x. A variance that has cancelled becomes 0, with its row and column. */
static void take_state(joint_gaussian joint, size_t n, double *mu, double *Sigma)
{
    const size_t p = joint.size - n;
    const double *part = joint.covariance + (joint.size + 1) * p, *floor = joint.floor + p;
    for (size_t j = 0; j < n; j++) {
        mu[j] = joint.mean[p + j];
        for (size_t i = j; i < n; i++) {
            const bool kept =
                part[(joint.size + 1) * i] > floor[i] && part[(joint.size + 1) * j] > floor[j];
            Sigma[i + n * j] = Sigma[j + n * i] = kept ? part[i + joint.size * j] : 0;
        }
    }
}

static pr_status correct_block(void *data, size_t index, size_t thread)
{
    const kalman_job *job = data;
    const size_t n = job->batch.n, p = job->maps.rows;
    for (size_t g = index * BLOCK; g < pr_min((index + 1) * BLOCK, job->batch.count); g++) {
        const joint_gaussian joint = form_joint(job, g, job->workspace + job->stride * thread);
        double sum = 0;
        for (size_t i = 0; i < p && isfinite(sum); i++) {
            const double lo = job->lo[i + p * g], hi = job->hi[i + p * g];
            if (lo <= hi) {
                sum += condition(joint, i, lo, hi);
            }
        }
        job->log_likelihood[g] = isfinite(sum) ? sum : -INFINITY;
        if (isfinite(sum)) {
            take_state(joint, n, job->batch.mu + n * g, job->batch.Sigma + n * n * g);
        }
    }
    return PR_OK;
}

static pr_status run_job(const pr_context *context, kalman_job job, pr_task task)
{
    const size_t size = job.batch.n + job.maps.rows;
    pr_arena arena = pr_arena_new(context);
    job.stride = pr_times(2 * size + 3, size + 8); /* with a gap between the threads' cache lines */
    job.workspace = PR_TAKE(&arena, double, pr_times(job.stride, context->threads));
    const size_t blocks = (job.batch.count + BLOCK - 1) / BLOCK;
    const pr_status status = arena.failed ? PR_NO_MEMORY : pr_parallel(context, blocks, task, &job);
    pr_arena_free(&arena);
    return status;
}

pr_status pr_kalman_predict(const pr_context *context, pr_kalman_batch batch, pr_kalman_maps maps)
{
    if (maps.rows != batch.n) {
        return PR_INVALID;
    }
    return run_job(context, (kalman_job){.batch = batch, .maps = maps}, predict_block);
}

pr_status pr_kalman_correct(const pr_context *context, pr_kalman_batch batch, pr_kalman_maps maps,
                            const double *lo, const double *hi, double *log_likelihood)
{
    kalman_job job = {.batch = batch, .maps = maps, .lo = lo, .hi = hi};
    job.log_likelihood = log_likelihood;
    return run_job(context, job, correct_block);
}
