/* The handlers for lessons, and for pages to take away. */
#include "lessons/lesson.h"
#include "server/routes/routes.h"
#include "server/routes/saved_page.h"

/* The one posted, under the name that the path gives it; or else the presenter's, or a built-in
 * one. */
static ShsLesson *lesson_of(const ShsCall *call, ShsReply *reply, GError **error)
{
    ShsLesson *kept =
        call->request->body ? NULL : shs_classroom_lesson(call->services->classroom, call->tail);
    if (kept)
        return kept;
    g_autofree char *name = g_utf8_make_valid(call->tail, -1);
    g_autoptr(ShsStream) stream = call->request->body ? shs_call_body(call, name) : NULL;
    ShsLesson *lesson = stream ? shs_lesson_read(stream, error) : shs_lessons_get(name, error);
    reply->status = lesson || stream ? 0 : SHS_HTTP_NOT_FOUND;
    return lesson;
}

bool shs_route_lesson(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsLesson) lesson = lesson_of(call, reply, error);
    if (!lesson)
        return false;
    *reply = shs_reply_json(shs_lesson_to_json(lesson));
    if (call->request->body &&
        shs_classroom_admits(call->services->classroom, call->request->authorization))
        shs_classroom_keep_lesson(call->services->classroom, lesson);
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
