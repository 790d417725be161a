#include "wasm/pieces.h"

#include "analysis/ensemble.h"
#include "io/results/accuracy_json.h"
#include "io/results/result_json.h"

enum { BATCHES_IN_A_PIECE = 8, PIECES_OF_A_STUDY = 50 };

G_STATIC_ASSERT((int)SHS_MAX_CONFIGURATIONS <= SHS_MOST_LANES);

static int ensemble_lanes(const void *work, ShsLane *lanes)
{
    const ShsEnsemble *ensemble = work;
    for (int n = 0; n < ensemble->count; n++) {
        int64_t batch = shs_run_batch_size(&ensemble->results[n]->settings, false);
        lanes[n] =
            (ShsLane){ensemble->results[n]->events, ensemble->events, BATCHES_IN_A_PIECE * batch};
    }
    return ensemble->count;
}

static json_object *blank_result(const void *work, int lane)
{
    g_autoptr(ShsResult) blank = shs_result_new_like(((const ShsEnsemble *)work)->results[lane]);
    return shs_result_to_json(blank, NULL);
}

static json_object *fill_result(ShsStream *blank, ShsRange range, GError **error)
{
    g_autoptr(ShsResult) result = shs_result_read(blank, error);
    ShsRunReport report;
    if (!result || !shs_result_fill(result, &(ShsFeed){result->settings, range, .threads = 1}, NULL,
                                    NULL, &report, error))
        return NULL;
    g_array_append_vals(result->parts, &(ShsPart){.range = range}, 1);
    return shs_result_to_json(result, NULL);
}

static bool absorb_result(void *work, int lane, ShsStream *filled, GError **error)
{
    g_autoptr(ShsResult) more = shs_result_read(filled, error);
    if (more)
        shs_ensemble_absorb(work, lane, more);
    return more != NULL;
}

static int study_lanes(const void *work, ShsLane *lanes)
{
    const ShsAccuracyJob *study = work;
    for (int n = 0; n < study->count; n++)
        lanes[n] = (ShsLane){study->entries[n]->events, study->events,
                             shs_plan_usual_events(&study->entries[n]->plan) / PIECES_OF_A_STUDY};
    return study->count;
}

static json_object *blank_study(const void *work, int lane)
{
    g_autoptr(ShsAccuracy) blank =
        shs_accuracy_new(&((const ShsAccuracyJob *)work)->entries[lane]->plan);
    return shs_accuracy_to_json(blank);
}

static json_object *fill_study(ShsStream *blank, ShsRange range, GError **error)
{
    g_autoptr(ShsAccuracy) study = shs_accuracy_read(blank, error);
    return study && shs_accuracy_fill(study, range, &(ShsThreads){1}, error)
               ? shs_accuracy_to_json(study)
               : NULL;
}

static bool absorb_study(void *work, int lane, ShsStream *filled, GError **error)
{
    g_autoptr(ShsAccuracy) more = shs_accuracy_read(filled, error);
    return more && shs_accuracy_merge(((ShsAccuracyJob *)work)->entries[lane], more, error);
}

const ShsPieceKind shs_piece_kinds[SHS_PIECE_KINDS] = {
    {&shs_ensemble_task, ensemble_lanes, blank_result, fill_result, absorb_result},
    {&shs_accuracy_job_task, study_lanes, blank_study, fill_study, absorb_study},
};

static int64_t whole(json_object *piece, const char *key)
{
    return json_object_get_int64(json_object_object_get(piece, key));
}

json_object *shs_piece_fill(const char *text)
{
    g_autoptr(json_object) piece = json_tokener_parse(text);
    const char *blank = shs_json_get_text(piece, "blank", "");
    g_autoptr(ShsStream) stream = shs_stream_from_memory("a piece", blank, strlen(blank));
    g_autoptr(GError) error = NULL;
    g_autoptr(json_object) filled = shs_piece_kinds[whole(piece, "kind")].fill(
        stream, (ShsRange){whole(piece, "first"), whole(piece, "count"), 1}, &error);

    json_object *reply = json_object_new_object();
    shs_json_add_whole(reply, "number", whole(piece, "number"));
    shs_json_add_string(reply, filled ? "filled" : "failure",
                        filled ? shs_json_text(filled) : error->message);
    return reply;
}
