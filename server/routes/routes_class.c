/* The handlers for the presenter's channel. */
#include "io/json_cursor.h"
#include "server/routes/qr.h"
#include "server/routes/routes.h"

enum { LONGEST_VOTE = 1024 }; /* bytes */

bool shs_route_follow(ShsCall *call, ShsReply *reply, GError **error)
{
    json_object *state = shs_classroom_follow(call->services->classroom, call->seen, call->voter,
                                              call->request->guest);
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
    g_autoptr(ShsStream) stream = shs_call_body(call, "the request");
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
    *reply = shs_reply_json(shs_classroom_follow(call->services->classroom, 0, 0, NULL));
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

/* A page fetches a built-in lesson as anybody does, so the classroom has yet to learn of it. */
static void keep_built_in_lesson(ShsClassroom *classroom)
{
    g_autofree char *name = shs_classroom_missing_lesson(classroom);
    g_autoptr(ShsLesson) lesson = name ? shs_lessons_get(name, NULL) : NULL;
    if (lesson)
        shs_classroom_keep_lesson(classroom, lesson);
}

bool shs_route_poll(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(json_object) order = presenters_order(call, reply, error);
    if (!order || !SHS_CHECK_KEYS(order, error, "action"))
        return false;
    ShsClassroom *classroom = call->services->classroom;
    keep_built_in_lesson(classroom);
    if (json_object_object_length(order) > 0) {
        int action;
        if (!shs_json_get_choice(order, "action", &(ShsChoices)SHS_CHOICES(shs_poll_actions),
                                 &action, error))
            return false;
        reply->status = SHS_HTTP_CONFLICT;
        if (!shs_classroom_act(classroom, action, error))
            return false;
    }
    *reply = shs_reply_json(shs_classroom_report(classroom));
    return true;
}

static bool read_vote(const ShsCall *call, ShsVote *vote, GError **error)
{
    if (call->request->body->len > LONGEST_VOTE)
        return shs_fail(error, SHS_ERROR_USAGE, NULL, "a vote has at most %d bytes", LONGEST_VOTE);
    g_autoptr(ShsStream) stream = shs_call_body(call, "the vote");
    g_autoptr(json_object) given = shs_json_read(stream, error);
    return given && SHS_CHECK_KEYS(given, error, "voter", "round", "choice") &&
           shs_json_get_count(given, "voter", &vote->voter, error) &&
           (vote->voter > 0 || shs_json_wrong(error, "voter", "a random number, and not 0")) &&
           shs_json_get_count(given, "round", &vote->round, error) &&
           shs_json_get_count(given, "choice", &vote->choice, error);
}

static unsigned status_of_refused_vote(const GError *error)
{
    g_autofree char *parameter = shs_error_parameter(error);
    if (error->code == SHS_ERROR_LIMIT)
        return SHS_HTTP_TOO_MANY;
    return g_strcmp0(parameter, "round") == 0 ? SHS_HTTP_CONFLICT : SHS_HTTP_BAD_REQUEST;
}

bool shs_route_vote(ShsCall *call, ShsReply *reply, GError **error)
{
    ShsVote vote = {.address = call->request->guest ? call->request->guest : ""};
    if (!read_vote(call, &vote, error))
        return false;
    ShsClassroom *classroom = call->services->classroom;
    if (!shs_classroom_vote(classroom, &vote, error)) {
        reply->status = status_of_refused_vote(*error);
        return false;
    }
    *reply = shs_reply_json(shs_classroom_follow(classroom, 0, vote.voter, NULL));
    return true;
}
