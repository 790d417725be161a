/* The handlers for events and their pictures. */
#include "io/events/event_json.h"
#include "io/events/pair_write.h"
#include "io/results/study_write.h"
#include "paint/image.h"
#include "scene/scene_json.h"
#include "server/routes/documents.h"
#include "server/routes/routes.h"
#include "views/place.h"

#include <string.h>

bool shs_route_event(ShsCall *call, ShsReply *reply, GError **error G_GNUC_UNUSED)
{
    GString *text = g_string_new(NULL);
    shs_event_write_json(call->whole, SHS_JSON_LINE_PER_STEP, text);
    g_string_append_c(text, '\n');
    *reply = (ShsReply){SHS_HTTP_OK, "application/json", g_string_free_to_bytes(text)};
    return true;
}

bool shs_route_comparison(ShsCall *call, ShsReply *reply, GError **error)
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

bool shs_route_striking(ShsCall *call, ShsReply *reply, GError **error)
{
    ShsStriking found;
    if (!shs_place_striking(call->history, &call->options, &found, error))
        return false;
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "event", found.event);
    shs_json_add_whole(object, "step", found.step);
    shs_json_add_string(object, "change", found.change);
    *reply = shs_reply_json(object);
    return true;
}

bool shs_route_typical(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *query = shs_place_typical(&call->settings, error);
    if (!query)
        return false;
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "query", query);
    *reply = shs_reply_json(object);
    return true;
}

bool shs_route_recoil_study(ShsCall *call, ShsReply *reply, GError **error)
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

static bool resolve(ShsCall *call, ShsPicture picture, GError **error)
{
    if (shs_picture_subject(picture) == SHS_SUBJECT_MATCHING)
        shs_view_options_heed_spin(&call->options, &call->settings);
    return shs_view_options_resolve(&call->options, call->history, error);
}

bool shs_route_scene(ShsCall *call, ShsReply *reply, GError **error)
{
    const ShsView *view = shs_view_find(call->tail, error);
    if (!view)
        return not_found(reply);
    if (!resolve(call, (ShsPicture){view}, error))
        return false;
    g_autoptr(ShsScene) scene = shs_view_build(view, call->history, &call->options);
    *reply = shs_reply_json(shs_scene_to_json(scene));
    return true;
}

bool shs_route_image(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *name = g_strndup(call->tail, strcspn(call->tail, "."));
    ShsPicture picture;
    ShsImageFormat format;
    if (!shs_picture_find(name, &picture, error) ||
        !shs_image_format_of(call->tail, &format, error))
        return not_found(reply);
    if (!resolve(call, picture, error))
        return false;
    GBytes *image = shs_image_render(picture, call->history, &call->options, format, error);
    if (image)
        *reply = (ShsReply){SHS_HTTP_OK, shs_image_formats[format].label, image};
    return image != NULL;
}

bool shs_route_screen(ShsCall *call, ShsReply *reply, GError **error)
{
    const ShsScreen *screen = shs_screen_find(call->tail, error);
    if (!screen)
        return not_found(reply);
    if (!call->has_step)
        call->options.step = SHS_OPENING_STEP;
    shs_view_options_clamp(&call->options, call->history);
    if (!resolve(call, (ShsPicture){.screen = screen}, error))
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
