/* base/job.h without threads: the work is done by whoever takes its pieces. */
#include "wasm/pieces.h"

enum { FIRST_PIECES = 8 }; /* are this much shorter, so that a picture comes soon */

typedef struct {
    int64_t number;
    int lane;
    json_object *outcome; /* NULL until it is back */
} Piece;

struct ShsJob {
    const ShsPieceKind *kind;
    void *work;
    int64_t since;
    double start; /* the progress then */
    ShsJobState state;
    char *failure;
    int64_t handed_out[SHS_MOST_LANES]; /* events */
    int64_t pieces;
    GQueue out; /* of Piece, the earliest first */
};

static void free_piece(void *data)
{
    Piece *piece = data;
    json_object_put(piece->outcome);
    g_free(piece);
}

int shs_job_spare_threads(void)
{
    return 1;
}

ShsJob *shs_job_new(const ShsTask *task, void *work, int threads G_GNUC_UNUSED)
{
    ShsJob *job = g_rc_box_new(ShsJob);
    *job = (ShsJob){shs_piece_kinds, work, g_get_monotonic_time(), task->progress(work)};
    while (job->kind->task != task)
        job->kind++;
    return job;
}

json_object *shs_job_hand_out(ShsJob *job)
{
    ShsLane lanes[SHS_MOST_LANES];
    int count = job->kind->lanes(job->work, lanes), behind = 0;
    for (int n = 0; n < count; n++) {
        job->handed_out[n] = MAX(job->handed_out[n], lanes[n].done);
        behind = job->handed_out[n] < job->handed_out[behind] ? n : behind;
    }
    int64_t first = job->handed_out[behind], usual = lanes[behind].usual_piece;
    int64_t size = MIN(CLAMP(first, usual / FIRST_PIECES, usual), lanes[behind].wanted - first);
    if (job->state != SHS_JOB_RUNNING || size <= 0)
        return NULL;
    job->handed_out[behind] += size;
    g_queue_push_tail(&job->out, g_memdup2(&(Piece){++job->pieces, behind}, sizeof(Piece)));

    g_autoptr(json_object) blank = job->kind->blank(job->work, behind);
    json_object *piece = json_object_new_object();
    shs_json_add_whole(piece, "number", job->pieces);
    shs_json_add_whole(piece, "kind", job->kind - shs_piece_kinds);
    shs_json_add_whole(piece, "first", first);
    shs_json_add_whole(piece, "count", size);
    shs_json_add_string(piece, "blank", shs_json_text(blank));
    return piece;
}

static void count_in(ShsJob *job, const Piece *piece)
{
    const char *filled = shs_json_get_text(piece->outcome, "filled", NULL);
    g_autoptr(ShsStream) stream =
        filled ? shs_stream_from_memory("a piece", filled, strlen(filled)) : NULL;
    g_autoptr(GError) error = NULL;
    if (!stream || !job->kind->absorb(job->work, piece->lane, stream, &error)) {
        job->state = SHS_JOB_FAILED;
        job->failure =
            g_strdup(error ? error->message : shs_json_get_text(piece->outcome, "failure", ""));
    } else if (job->kind->task->progress(job->work) >= 1) {
        job->state = SHS_JOB_DONE;
    }
}

void shs_job_take_back(ShsJob *job, const char *filled)
{
    g_autoptr(json_object) outcome = json_tokener_parse(filled);
    int64_t number = json_object_get_int64(json_object_object_get(outcome, "number"));
    for (GList *link = job->out.head; link; link = link->next)
        if (((Piece *)link->data)->number == number)
            ((Piece *)link->data)->outcome = json_object_get(outcome);
    for (Piece *piece; job->state == SHS_JOB_RUNNING && (piece = g_queue_peek_head(&job->out)) &&
                       piece->outcome;) {
        count_in(job, piece);
        free_piece(g_queue_pop_head(&job->out));
    }
}

void *shs_job_copy_work(ShsJob *job, const ShsTask *task)
{
    if (task != job->kind->task)
        return NULL;
    return task->copy(job->work, job->state, job->failure,
                      shs_seconds_left(job->since, job->start, task->progress(job->work)));
}

bool shs_job_is_running(ShsJob *job)
{
    return job->state == SHS_JOB_RUNNING;
}

void shs_job_stop(ShsJob *job)
{
    job->state = shs_job_is_running(job) ? SHS_JOB_STOPPED : job->state;
}

static void clear(void *data)
{
    ShsJob *job = data;
    g_queue_clear_full(&job->out, free_piece);
    job->kind->task->free(job->work);
    g_free(job->failure);
}

ShsJob *shs_job_ref(ShsJob *job)
{
    return g_rc_box_acquire(job);
}

void shs_job_unref(ShsJob *job)
{
    if (job)
        g_rc_box_release_full(job, clear);
}

void shs_job_free(ShsJob *job)
{
    if (job)
        shs_job_stop(job);
    shs_job_unref(job);
}

/* A task's own turn is never taken here, but its code is linked. */

int shs_job_threads(const ShsJob *job G_GNUC_UNUSED)
{
    return 1;
}

bool shs_job_goes_on(void *job, int64_t delivered G_GNUC_UNUSED)
{
    return shs_job_is_running(job);
}

void shs_job_lock(ShsJob *job G_GNUC_UNUSED)
{
}

void shs_job_unlock(ShsJob *job G_GNUC_UNUSED)
{
}
