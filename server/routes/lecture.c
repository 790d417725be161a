#include "server/routes/lecture.h"

enum { MOST_LESSONS = 16 };

struct ShsLecture {
    GQueue lessons; /* the latest first */
    char *name;     /* of the lesson that is shown, or NULL */
    int64_t number; /* of the card that the query names, from 1 */

    ShsLesson *polled; /* the last kept lesson that was shown, or NULL */
    GPtrArray *polls;  /* one for each card of it; NULL where the card is no prediction */
};

ShsLecture *shs_lecture_new(void)
{
    ShsLecture *lecture = g_new0(ShsLecture, 1);
    lecture->polls = g_ptr_array_new_with_free_func((GDestroyNotify)shs_poll_free);
    return lecture;
}

void shs_lecture_free(ShsLecture *lecture)
{
    g_ptr_array_unref(lecture->polls);
    shs_lesson_unref(lecture->polled);
    g_queue_clear_full(&lecture->lessons, (GDestroyNotify)shs_lesson_unref);
    g_free(lecture->name);
    g_free(lecture);
}

ShsLesson *shs_lecture_lesson(const ShsLecture *lecture, const char *name)
{
    for (const GList *link = lecture->lessons.head; link; link = link->next)
        if (g_strcmp0(((ShsLesson *)link->data)->name, name) == 0)
            return link->data;
    return NULL;
}

/* The index of the card that is shown, clamped as the page does; or SHS_NOTHING. */
static int shown_index(const ShsLecture *lecture)
{
    if (!lecture->polled || g_strcmp0(lecture->name, lecture->polled->name) != 0)
        return SHS_NOTHING;
    return (int)CLAMP(lecture->number, 1, (int64_t)lecture->polls->len) - 1;
}

static void begin_polls(ShsLecture *lecture, ShsLesson *lesson)
{
    g_ptr_array_set_size(lecture->polls, 0);
    shs_lesson_unref(lecture->polled);
    lecture->polled = shs_lesson_ref(lesson);
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        const ShsCard *card = shs_lesson_card(lesson, n);
        g_ptr_array_add(lecture->polls, card->kind == SHS_CARD_PREDICT ? shs_poll_new(card) : NULL);
    }
}

/* Brings the polls into step with the card that is shown. */
static void update_polls(ShsLecture *lecture)
{
    ShsLesson *lesson = shs_lecture_lesson(lecture, lecture->name);
    if (!lesson)
        return;
    if (shown_index(lecture) == SHS_NOTHING)
        begin_polls(lecture, lesson);
    for (int n = 0; n <= shown_index(lecture); n++) {
        int question = shs_lesson_card(lesson, n)->question;
        if (question >= 0)
            shs_poll_close(lecture->polls->pdata[question]);
    }
}

void shs_lecture_keep_lesson(ShsLecture *lecture, ShsLesson *lesson)
{
    ShsLesson *kept = shs_lecture_lesson(lecture, lesson->name);
    g_queue_remove(&lecture->lessons, kept);
    g_queue_push_head(&lecture->lessons, kept ? kept : shs_lesson_ref(lesson));
    if (lecture->lessons.length > MOST_LESSONS)
        shs_lesson_unref(g_queue_pop_tail(&lecture->lessons));
    update_polls(lecture);
}

void shs_lecture_turn(ShsLecture *lecture, const char *query)
{
    g_clear_pointer(&lecture->name, g_free);
    lecture->number = 1;
    g_autoptr(GPtrArray) pairs = query ? shs_query_split(query, NULL) : NULL;
    for (guint n = 0; pairs && n < pairs->len; n += 2) {
        const char *key = pairs->pdata[n], *value = pairs->pdata[n + 1];
        if (g_str_equal(key, "lesson") && !lecture->name)
            lecture->name = g_strdup(value);
        else if (g_str_equal(key, "card"))
            lecture->number = g_ascii_strtoll(value, NULL, 10);
    }
    update_polls(lecture);
}

const char *shs_lecture_missing_lesson(const ShsLecture *lecture)
{
    return shown_index(lecture) == SHS_NOTHING ? lecture->name : NULL;
}

ShsPoll *shs_lecture_poll(const ShsLecture *lecture)
{
    int index = shown_index(lecture);
    return index == SHS_NOTHING ? NULL : lecture->polls->pdata[index];
}

/* Adds the "poll", which says whose it is: a page may show another card than the presenter's. */
static json_object *add_poll(const ShsLecture *lecture, int question, json_object *object)
{
    json_object *poll = shs_json_add_object(object, "poll");
    shs_json_add_string(poll, "lesson", lecture->name);
    shs_json_add_whole(poll, "card", question + 1);
    return poll;
}

static void describe_outcome(const ShsLecture *lecture, int64_t voter, json_object *object)
{
    int index = shown_index(lecture);
    int question = index == SHS_NOTHING ? -1 : shs_lesson_card(lecture->polled, index)->question;
    const ShsPoll *poll = question < 0 ? NULL : lecture->polls->pdata[question];
    if (poll && shs_poll_state(poll) != SHS_POLL_UNASKED)
        shs_poll_describe_outcome(poll, voter, add_poll(lecture, question, object));
}

void shs_lecture_describe(const ShsLecture *lecture, int64_t voter, json_object *object)
{
    const ShsPoll *poll = shs_lecture_poll(lecture);
    if (!poll)
        describe_outcome(lecture, voter, object);
    else if (shs_poll_state(poll) != SHS_POLL_UNASKED)
        shs_poll_describe(poll, voter, add_poll(lecture, shown_index(lecture), object));
}

void shs_lecture_describe_to_presenter(const ShsLecture *lecture, json_object *object)
{
    const ShsPoll *poll = shs_lecture_poll(lecture);
    if (poll)
        shs_poll_describe_to_presenter(poll, add_poll(lecture, shown_index(lecture), object));
    else
        describe_outcome(lecture, 0, object);
}
