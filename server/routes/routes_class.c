/* The handlers for lessons, for the presenter's channel, and for pages to take away. */
#include "io/json_cursor.h"
#include "lessons/lesson.h"
#include "server/routes/qr.h"
#include "server/routes/routes.h"
#include "server/routes/saved_page.h"

static ShsStream *body_of(const ShsCall *call, const char *name)
{
    return shs_stream_from_memory(name, call->request->body->str, call->request->body->len);
}

/* The one posted, under the name that the path gives it; or else a built-in one. */
static ShsLesson *lesson_of(const ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *name = g_utf8_make_valid(call->tail, -1);
    g_autoptr(ShsStream) stream = call->request->body ? body_of(call, name) : NULL;
    ShsLesson *lesson = stream ? shs_lesson_read(stream, error) : shs_lessons_get(name, error);
    reply->status = lesson || stream ? 0 : SHS_HTTP_NOT_FOUND;
    return lesson;
}

bool shs_route_lesson(ShsCall *call, ShsReply *reply, GError **error)
{
    GBytes *shared =
        call->request->body ? NULL : shs_classroom_lesson(call->services->classroom, call->tail);
    if (shared) {
        *reply = (ShsReply){SHS_HTTP_OK, "application/json", shared};
        return true;
    }
    g_autoptr(ShsLesson) lesson = lesson_of(call, reply, error);
    if (!lesson)
        return false;
    *reply = shs_reply_json(shs_lesson_to_json(lesson));
    if (call->request->body &&
        shs_classroom_admits(call->services->classroom, call->request->authorization))
        shs_classroom_set_lesson(call->services->classroom, lesson->name, reply->body);
    return true;
}

static bool give_page(GBytes *page, ShsReply *reply)
{
    if (page)
        *reply = (ShsReply){SHS_HTTP_OK, "text/html; charset=utf-8", page, .is_download = true};
    return page != NULL;
}

bool shs_route_save_lesson(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsLesson) lesson = lesson_of(call, reply, error);
    return lesson && give_page(shs_saved_page_of_lesson(lesson, error), reply);
}

bool shs_route_save_event(ShsCall *call, ShsReply *reply, GError **error)
{
    const ShsScreen *screen = shs_screen_find(call->tail, error);
    reply->status = screen ? 0 : SHS_HTTP_NOT_FOUND;
    return screen && shs_view_options_resolve(&call->options, call->history, error) &&
           give_page(shs_saved_page_of_event(screen, call->history, &call->options, error), reply);
}

static const ShsParameter seen_row = {
    "after",
    "After",
    "The version last seen: the reply waits up to 20 s for another",
    "none",
    SHS_TYPE_WHOLE,
    .offset = offsetof(ShsCall, seen),
    .maximum = SHS_MAX_WHOLE,
};

const ShsParameters shs_follow_table = {"Following", &seen_row, 1};

bool shs_route_follow(ShsCall *call, ShsReply *reply, GError **error)
{
    json_object *state =
        shs_classroom_follow(call->services->classroom, call->seen, call->request->guest);
    if (state)
        *reply = shs_reply_json(state);
    reply->status = state ? SHS_HTTP_OK : SHS_HTTP_TOO_MANY;
    return state || shs_fail(error, SHS_ERROR_LIMIT, NULL, "the class is full; try again shortly");
}

/* What the presenter has posted, or NULL. */
static json_object *presenters_order(const ShsCall *call, ShsReply *reply, GError **error)
{
    if (!shs_classroom_admits(call->services->classroom, call->request->authorization)) {
        reply->status = SHS_HTTP_FORBIDDEN;
        shs_fail(
            error, SHS_ERROR_USAGE, NULL,
            "only the presenter may do this; open the link with the token that the server printed");
        return NULL;
    }
    g_autoptr(ShsStream) stream = body_of(call, "the request");
    return shs_json_read(stream, error);
}

bool shs_route_lead(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(json_object) order = presenters_order(call, reply, error);
    if (!order || !SHS_CHECK_KEYS(order, error, "query", "job"))
        return false;
    const char *query = shs_json_get_text(order, "query", NULL);
    if (json_object_object_get(order, "query") && (!query || strlen(query) > SHS_LONGEST_LEAD))
        return shs_fail(error, SHS_ERROR_USAGE, "query", "give text of at most %d bytes",
                        SHS_LONGEST_LEAD);
    int64_t id = 0;
    if (json_object_object_get(order, "job") && !shs_json_get_count(order, "job", &id, error))
        return false;
    g_autoptr(ShsJob) job = id ? shs_jobs_find(call->services->jobs, id, NULL) : NULL;
    shs_classroom_lead(call->services->classroom, query, job);
    *reply = shs_reply_json(shs_classroom_follow(call->services->classroom, 0, NULL));
    return true;
}

bool shs_route_share(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(json_object) order = presenters_order(call, reply, error);
    if (!order || !SHS_CHECK_KEYS(order, error, "network"))
        return false;
    const ShsSharing *sharing = &call->services->sharing;
    json_object *wish = shs_json_member(order, "network", json_type_boolean);
    if (!wish && json_object_object_length(order) > 0)
        return shs_json_wrong(error, "network", "true or false");
    if (wish && !sharing->set(sharing->data, json_object_get_boolean(wish), error))
        return false;

    g_autofree char *url = sharing->class_url(sharing->data);
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "url", url);
    g_auto(GStrv) rows = url ? shs_qr_rows(url) : NULL;
    json_object *list = shs_json_add_array(object, "qr");
    for (char **row = rows; row && *row; row++)
        shs_json_add_string(list, NULL, *row);
    *reply = shs_reply_json(object);
    return true;
}
