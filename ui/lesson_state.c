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

static void go_to(ShsLessonState *self, int index, ShsInputKind kind)
{
    self->index = index;
    self->term = NULL;
    g_autofree char *rules = shs_lesson_rules(self->lesson, index);
    g_autofree char *address = g_strconcat(shs_lesson_state_card(self)->place, "&", rules, NULL);
    shs_explorer_take(self->explorer, &(ShsInput){kind, address});
    g_signal_emit_by_name(self, "changed");
}

void shs_lesson_state_start(ShsLessonState *self, ShsLesson *lesson)
{
    forget(self);
    self->lesson = lesson;
    self->answers = g_new(int, lesson->cards->len);
    for (guint n = 0; n < lesson->cards->len; n++)
        self->answers[n] = SHS_NOTHING;
    go_to(self, 0, SHS_INPUT_OPEN);
}

void shs_lesson_state_close(ShsLessonState *self)
{
    forget(self);
    shs_explorer_act(self->explorer, "leave-lesson");
    g_signal_emit_by_name(self, "changed");
}

void shs_lesson_state_turn(ShsLessonState *self, int by)
{
    if (self->index + by < (int)self->lesson->cards->len)
        go_to(self, MAX(0, self->index + by), by > 0 ? SHS_INPUT_TURN : SHS_INPUT_OPEN);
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

ShsProgress shs_lesson_state_progress(ShsLessonState *self)
{
    const ShsController *controller = shs_explorer_controller(self->explorer);
    return shs_goal_progress(shs_controller_goal(controller), shs_controller_place(controller),
                             shs_explorer_history(self->explorer));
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
