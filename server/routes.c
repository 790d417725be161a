/* The handlers. One that fails gives a 400, unless it has set another status in its reply. */
#include "server/routes.h"

#include "io/event_json.h"
#include "io/pair_write.h"
#include "io/study_write.h"
#include "scene/image.h"
#include "scene/place.h"
#include "scene/scene_json.h"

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
    if (!shs_parting_find_striking(&call->history->settings,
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

/* What the page needs to show its controls and to write its URL. */
static void add_state(json_object *object, const ShsCall *call)
{
    ShsSettings settings = call->history->settings;
    shs_settings_simplify(&settings);
    bool is_from_lhe = call->request->body && !call->is_saved;
    ShsSettings asked = is_from_lhe ? call->settings : settings;
    shs_settings_simplify(&asked);
    g_autofree char *query = shs_settings_to_query(&asked);
    shs_json_add_string(object, "origin",
                        is_from_lhe      ? "lhe"
                        : call->is_saved ? "saved"
                                         : "generated");
    if (call->options.job)
        shs_job_describe(shs_json_add_object(object, "job"), &call->options);
    shs_json_add(object, "settings", shs_json_values(&shs_settings_table, &settings));
    shs_json_add_string(object, "query", query);
    shs_json_add(object, "options", shs_json_values(&shs_view_table, &call->options));
    g_autofree char *options = shs_view_options_to_query(&call->options, call->history);
    shs_json_add_string(object, "options_query", options);
    shs_json_add_whole(object, "last_step", shs_history_branchings(call->history));

    json_object *offers = shs_json_add_object(object, "offers");
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        json_object *names = row->choices.count ? shs_json_add_array(offers, row->name) : NULL;
        for (int choice = 0; choice < row->choices.count; choice++)
            if (shs_settings_offers(&settings, row, choice))
                shs_json_add_string(names, NULL, shs_choices_at(&row->choices, choice)->name);
    }
}

static void add_names(json_object *object, const char *key, const char *const *names)
{
    json_object *list = shs_json_add_array(object, key);
    for (; *names; names++)
        shs_json_add_string(list, NULL, *names);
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

    g_autoptr(ShsBoard) board = shs_board_new(screen, call->history, &call->options);
    json_object *object = json_object_new_object();
    add_state(object, call);
    shs_json_add(object, "caption", shs_caption_to_json(board->caption));
    add_names(object, "controls", board->controls);
    json_object *scenes = shs_json_add_array(object, "scenes");
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        shs_json_add(scenes, NULL, shs_scene_to_json(board->scenes[slot]));
    *reply = shs_reply_json(object);
    return true;
}

static bool give_settings(ShsCall *call, ShsReply *reply, GError **error G_GNUC_UNUSED)
{
    ShsSettings defaults = shs_settings_default();
    call->options.with = SHS_RECOIL_ANTENNA;
    call->options.map = SHS_MAP_DENSITY;
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "version", SHS_VERSION);
    shs_json_add(object, "settings", shs_json_table(&shs_settings_table, &defaults));
    shs_json_add(object, "options", shs_json_table(&shs_view_table, &call->options));
    shs_json_add(object, "image", shs_json_table(&shs_image_table, &call->options));
    add_names(object, "toolbar", shs_toolbar_settings);
    add_names(object, "strip", shs_strip_controls);
    json_object *views = shs_json_add_array(object, "views");
    for (int n = 0; n < SHS_VIEW_COUNT; n++)
        shs_json_add_choice(views, &shs_views[n].choice);
    json_object *buttons = shs_json_add_array(object, "buttons");
    for (int n = 0; n < SHS_BUTTON_COUNT; n++)
        shs_json_add_choice(buttons, &shs_buttons[n]);
    json_object *screens = shs_json_add_array(object, "screens");
    for (int n = 0; n < SHS_SCREEN_COUNT; n++) {
        const ShsSubjectInfo *subject = &shs_subjects[shs_screens[n].subject];
        json_object *screen = shs_json_add_choice(screens, &shs_screens[n].choice);
        shs_json_add_string(screen, "subject", subject->name);
        add_names(screen, "toolbar", subject->toolbar);
        shs_json_add_boolean(screen, "more_settings", subject->has_more_settings);
    }
    shs_json_add(object, "styles", shs_styles_to_json());
    g_autoptr(ShsCaption) help = shs_caption_new_help();
    shs_json_add(object, "help", shs_caption_to_json(help));
    *reply = shs_reply_json(object);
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
    },
    {
        .path = "typical",
        .summary =
            "The query of a page that shows the recoil behind Δψ12, in an event after this one",
        .tables = {&shs_settings_table},
        .handle = give_typical,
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
        .gives_image = true,
    },
    {
        .path = "screen/{screen}",
        .summary = "All that a screen shows: its scenes, its caption and its state",
        .tables = {&shs_settings_table, &shs_view_table, &shs_grab_table, &shs_job_table},
        .handle = give_screen,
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
        .methods = SHS_POST,
        .body = "YODA, or HEPData's CSV or JSON",
    },
    {
        .path = "settings",
        .summary = "The tables of settings, options, views, screens and styles",
        .handle = give_settings,
    },
    {.path = "openapi.json", .summary = "This document", .handle = give_openapi},
    {0},
};
