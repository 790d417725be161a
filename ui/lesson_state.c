#include "ui/lesson_state.h"

struct _ShsLessonState {
    GObject parent;
    ShsExplorer *explorer;
    ShsLesson *glossary, *lesson;
    int index;
    int *answers; /* by card */
    const ShsCard *term;
};

G_DEFINE_FINAL_TYPE(ShsLessonState, shs_lesson_state, G_TYPE_OBJECT)

static void forget(ShsLessonState *self)
{
    g_clear_pointer(&self->lesson, shs_lesson_unref);
    g_clear_pointer(&self->answers, g_free);
    self->term = NULL;
}

static void shs_lesson_state_finalize(GObject *object)
{
    ShsLessonState *self = SHS_LESSON_STATE(object);
    forget(self);
    shs_lesson_unref(self->glossary);
    g_object_unref(self->explorer);
    G_OBJECT_CLASS(shs_lesson_state_parent_class)->finalize(object);
}

static void shs_lesson_state_class_init(ShsLessonStateClass *class)
{
    G_OBJECT_CLASS(class)->finalize = shs_lesson_state_finalize;
    g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void shs_lesson_state_init(ShsLessonState *self)
{
    self->glossary = shs_glossary_new();
}

ShsLessonState *shs_lesson_state_new(ShsExplorer *explorer)
{
    ShsLessonState *self = g_object_new(SHS_TYPE_LESSON_STATE, NULL);
    self->explorer = g_object_ref(explorer);
    return self;
}

static void go_to(ShsLessonState *self, int index)
{
    g_autoptr(GError) error = NULL;
    self->index = index;
    self->term = NULL;
    if (!shs_explorer_visit(self->explorer, shs_lesson_state_card(self)->place, &error))
        shs_explorer_refuse(self->explorer, error);
    g_signal_emit_by_name(self, "changed");
}

void shs_lesson_state_start(ShsLessonState *self, ShsLesson *lesson)
{
    forget(self);
    self->lesson = lesson;
    self->answers = g_new(int, lesson->cards->len);
    for (guint n = 0; n < lesson->cards->len; n++)
        self->answers[n] = SHS_NOTHING;
    go_to(self, 0);
}

void shs_lesson_state_close(ShsLessonState *self)
{
    forget(self);
    g_signal_emit_by_name(self, "changed");
}

void shs_lesson_state_turn(ShsLessonState *self, int by)
{
    if (self->index + by < (int)self->lesson->cards->len)
        go_to(self, MAX(0, self->index + by));
    else
        shs_lesson_state_close(self);
}

ShsLesson *shs_lesson_state_lesson(ShsLessonState *self)
{
    return self->lesson;
}

const ShsCard *shs_lesson_state_card(ShsLessonState *self)
{
    return self->lesson ? shs_lesson_card(self->lesson, self->index) : NULL;
}

int shs_lesson_state_index(ShsLessonState *self)
{
    return self->index;
}

void shs_lesson_state_answer(ShsLessonState *self, int choice)
{
    self->answers[self->index] = choice;
    g_signal_emit_by_name(self, "changed");
}

int shs_lesson_state_answer_to(ShsLessonState *self, int index)
{
    return self->answers[index];
}

bool shs_lesson_state_has_met_goal(ShsLessonState *self)
{
    const char *goal = shs_lesson_state_card(self)->goal;
    ShsPlace place = shs_explorer_place(self->explorer);
    return !goal || shs_place_has(&place, goal);
}

void shs_lesson_state_explain(ShsLessonState *self, const char *term)
{
    const ShsCard *own = shs_lesson_term(self->lesson, term);
    const ShsCard *found = own ? own : shs_lesson_term(self->glossary, term);
    self->term = found == self->term ? NULL : found;
    g_signal_emit_by_name(self, "changed");
}

const ShsCard *shs_lesson_state_term(ShsLessonState *self)
{
    return self->term;
}

ShsCaption *shs_lesson_state_glossary(ShsLessonState *self)
{
    return shs_glossary_caption(self->glossary, self->lesson);
}
