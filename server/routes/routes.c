/* The handlers. One that fails gives a 400, unless it has set another status in its reply. */
#include "server/routes/routes.h"

#include "io/events/event_json.h"
#include "io/events/pair_write.h"
#include "io/results/study_write.h"
#include "paint/image.h"
#include "scene/scene_json.h"
#include "server/routes/documents.h"
#include "views/place.h"

#include <string.h>

static bool give_event(ShsCall *call, ShsReply *reply, GError **error G_GNUC_UNUSED)
{
    GString *text = g_string_new(NULL);
    shs_event_write_json(call->whole, SHS_JSON_LINE_PER_STEP, text);
    g_string_append_c(text, '\n');
    *reply = (ShsReply){SHS_HTTP_OK, "application/json", g_string_free_to_bytes(text)};
    return true;
}

static bool give_comparison(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsPair) pair =
        shs_pair_new(call->history, shs_options_follower(&call->options, call->history),
                     call->options.pairing, error);
    if (!pair)
        return false;
    GString *text = g_string_new(NULL);
    shs_pair_write_json(pair, text);
    *reply = (ShsReply){SHS_HTTP_OK, "application/json", g_string_free_to_bytes(text)};
    return true;
}

static bool give_striking(ShsCall *call, ShsReply *reply, GError **error)
{
    int64_t event;
    if (call->history->source)
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "this searches generated events, not those of a file");
    if (!shs_twins_find_striking(&call->history->settings,
                                 shs_options_follower(&call->options, call->history), &event,
                                 error))
        return false;
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "event", event);
    *reply = shs_reply_json(object);
    return true;
}

static bool give_typical(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *query = shs_place_typical(&call->settings, error);
    if (!query)
        return false;
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "query", query);
    *reply = shs_reply_json(object);
    return true;
}

static bool give_recoil_study(ShsCall *call, ShsReply *reply, GError **error)
{
    if (!shs_recoil_check(&call->options.test, error))
        return false;
    g_autoptr(ShsStudy) study = shs_recoil_study(&call->options.test, SHS_RECOIL_PITCH);
    *reply =
        shs_reply_json(shs_study_to_json(study, shs_json_values(&shs_test_table, &call->options)));
    return true;
}

static bool not_found(ShsReply *reply)
{
    reply->status = SHS_HTTP_NOT_FOUND;
    return false;
}

static bool give_scene(ShsCall *call, ShsReply *reply, GError **error)
{
    const ShsView *view = shs_view_find(call->tail, error);
    if (!view)
        return not_found(reply);
    if (!shs_view_options_resolve(&call->options, call->history, error))
        return false;
    g_autoptr(ShsScene) scene = shs_view_build(view, call->history, &call->options);
    *reply = shs_reply_json(shs_scene_to_json(scene));
    return true;
}

static bool give_image(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *name = g_strndup(call->tail, strcspn(call->tail, "."));
    ShsPicture picture;
    ShsImageFormat format;
    if (!shs_picture_find(name, &picture, error) ||
        !shs_image_format_of(call->tail, &format, error))
        return not_found(reply);
    if (!shs_view_options_resolve(&call->options, call->history, error))
        return false;
    GBytes *image = shs_image_render(picture, call->history, &call->options, format, error);
    if (image)
        *reply = (ShsReply){SHS_HTTP_OK, shs_image_formats[format].label, image};
    return image != NULL;
}

static bool give_screen(ShsCall *call, ShsReply *reply, GError **error)
{
    const ShsScreen *screen = shs_screen_find(call->tail, error);
    if (!screen)
        return not_found(reply);
    if (!call->has_step)
        call->options.step = shs_view_opening_step(call->history);
    shs_view_options_clamp(&call->options, call->history);
    if (!shs_view_options_resolve(&call->options, call->history, error))
        return false;

    bool is_from_lhe = call->request->body && !call->is_saved;
    *reply =
        shs_reply_json(shs_document_screen(screen, call->history, &call->options,
                                           is_from_lhe ? &call->settings : &call->history->settings,
                                           is_from_lhe      ? "lhe"
                                           : call->is_saved ? "saved"
                                                            : "generated"));
    return true;
}

static bool give_settings(ShsCall *call G_GNUC_UNUSED, ShsReply *reply,
                          GError **error G_GNUC_UNUSED)
{
    *reply = shs_reply_json(shs_document_tables());
    return true;
}

static bool give_openapi(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error G_GNUC_UNUSED)
{
    *reply = shs_reply_json(shs_openapi_document());
    return true;
}

const ShsRoute shs_routes[] = {
    {
        .path = "event",
        .summary = "One event's whole history",
        .tables = {&shs_settings_table},
        .handle = give_event,
    },
    {
        .path = "compare",
        .summary = "An event and its twin under another recoil",
        .tables = {&shs_settings_table, &shs_pair_table},
        .handle = give_comparison,
    },
    {
        .path = "striking",
        .summary = "The number of the event, among the next 300, whose twins part most",
        .tables = {&shs_settings_table, &shs_pair_table},
        .handle = give_striking,
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "typical",
        .summary =
            "The query of a page that shows the recoil behind Δψ12, in an event after this one",
        .tables = {&shs_settings_table},
        .handle = give_typical,
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "study/recoil",
        .summary = "The two-gluon test",
        .tables = {&shs_test_table},
        .handle = give_recoil_study,
    },
    {
        .path = "scene/{view}",
        .summary = "The marks of one picture",
        .tables = {&shs_settings_table, &shs_view_table, &shs_job_table},
        .handle = give_scene,
    },
    {
        .path = "image/{picture}.{format}",
        .summary = "One picture as a file",
        .tables = {&shs_settings_table, &shs_view_table, &shs_image_table, &shs_job_table},
        .handle = give_image,
        .cost = SHS_COST_HEAVY,
        .gives_image = true,
    },
    {
        .path = "screen/{screen}",
        .summary = "All that a screen shows: its scenes, its caption and its state",
        .tables = {&shs_settings_table, &shs_view_table, &shs_grab_table, &shs_job_table},
        .handle = give_screen,
        .is_constant = true,
    },
    {
        .path = "jobs",
        .summary = "Starts a job that fills an ensemble or tests accuracy, and gives its id",
        .handle = shs_route_start_job,
        .methods = SHS_POST,
        .body = "{\"configurations\": [settings, …], \"events\": N, \"data\": [tables, …]}, "
                "{\"check\": NAME, \"configurations\": [settings], \"events\": N} or "
                "{\"continue\": JOB}",
    },
    {
        .path = "jobs/{job}",
        .summary = "A job's state and its results so far. DELETE also stops it",
        .handle = shs_route_job,
        .methods = SHS_GET | SHS_DELETE,
    },
    {
        .path = "numbers.csv",
        .summary = "The curves of a job that tests accuracy",
        .tables = {&shs_job_table},
        .handle = shs_route_numbers,
        .media_type = "text/csv",
    },
    {
        .path = "data/{name}",
        .summary = "The tables in a file of measured data, as a job takes them",
        .handle = shs_route_data,
        .cost = SHS_COST_HEAVY,
        .methods = SHS_POST,
        .body = "YODA, or HEPData's CSV or JSON",
    },
    {
        .path = "lessons/{lesson}",
        .summary = "A lesson's cards, with their numbers. One that the presenter posts is also "
                   "there for the class",
        .handle = shs_route_lesson,
        .methods = SHS_GET | SHS_POST,
        .body = "A lesson's file, whose name is then the path's last part",
        .cost = SHS_COST_HEAVY_IF_POSTED,
        .is_constant = true,
    },
    {
        .path = "export/lessons/{lesson}",
        .summary = "A lesson as one HTML file",
        .handle = shs_route_save_lesson,
        .methods = SHS_GET | SHS_POST,
        .body = "A lesson's file",
        .media_type = "text/html",
        .cost = SHS_COST_HEAVY,
        .is_constant = true,
    },
    {
        .path = "export/{screen}",
        .summary = "Every step of explore or compare as one HTML file",
        .tables = {&shs_settings_table, &shs_view_table},
        .handle = shs_route_save_event,
        .media_type = "text/html",
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "class",
        .summary = "What the presenter shows",
        .tables = {&shs_follow_table},
        .handle = shs_route_follow,
        .cost = SHS_COST_NONE,
    },
    {
        .path = "class/lead",
        .summary = "Shows the class a page. It needs the header 'Authorization: Bearer TOKEN'",
        .handle = shs_route_lead,
        .methods = SHS_POST,
        .body = "{\"query\": the page's, \"job\": ID}",
        .cost = SHS_COST_NONE,
    },
    {
        .path = "class/share",
        .summary = "Opens or closes the server to the local network, and gives the class's "
                   "address. It needs the token",
        .handle = shs_route_share,
        .methods = SHS_POST,
        .body = "{\"network\": true or false}, or {} to ask",
        .cost = SHS_COST_NONE,
    },
    {
        .path = "settings",
        .summary = "The tables of settings, options, views, screens and styles",
        .handle = give_settings,
        .is_constant = true,
    },
    {.path = "openapi.json", .summary = "This document", .handle = give_openapi},
    {0},
};
