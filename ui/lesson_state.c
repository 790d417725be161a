#include "ui/lesson_state.h"

struct _ShsTutor {
    GObject parent;
    ShsExplorer *explorer;
    ShsLesson *glossary, *lesson;
    int index;
    int *answers; /* by card */
    const ShsCard *term;
};

G_DEFINE_FINAL_TYPE(ShsTutor, shs_tutor, G_TYPE_OBJECT)

static void forget(ShsTutor *self)
{
    g_clear_pointer(&self->lesson, shs_lesson_unref);
    g_clear_pointer(&self->answers, g_free);
    self->term = NULL;
}

static void shs_tutor_finalize(GObject *object)
{
    ShsTutor *self = SHS_TUTOR(object);
    forget(self);
    shs_lesson_unref(self->glossary);
    g_object_unref(self->explorer);
    G_OBJECT_CLASS(shs_tutor_parent_class)->finalize(object);
}

static void shs_tutor_class_init(ShsTutorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = shs_tutor_finalize;
    g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void shs_tutor_init(ShsTutor *self)
{
    self->glossary = shs_glossary_new();
}

ShsTutor *shs_tutor_new(ShsExplorer *explorer)
{
    ShsTutor *self = g_object_new(SHS_TYPE_TUTOR, NULL);
    self->explorer = g_object_ref(explorer);
    return self;
}

static void go_to(ShsTutor *self, int index)
{
    g_autoptr(GError) error = NULL;
    self->index = index;
    self->term = NULL;
    if (!shs_explorer_visit(self->explorer, shs_tutor_card(self)->place, &error))
        shs_explorer_refuse(self->explorer, error);
    g_signal_emit_by_name(self, "changed");
}

void shs_tutor_start(ShsTutor *self, ShsLesson *lesson)
{
    forget(self);
    self->lesson = lesson;
    self->answers = g_new(int, lesson->cards->len);
    for (guint n = 0; n < lesson->cards->len; n++)
        self->answers[n] = SHS_NOTHING;
    go_to(self, 0);
}

void shs_tutor_close(ShsTutor *self)
{
    forget(self);
    g_signal_emit_by_name(self, "changed");
}

void shs_tutor_turn(ShsTutor *self, int by)
{
    if (self->index + by < (int)self->lesson->cards->len)
        go_to(self, MAX(0, self->index + by));
    else
        shs_tutor_close(self);
}

ShsLesson *shs_tutor_lesson(ShsTutor *self)
{
    return self->lesson;
}

const ShsCard *shs_tutor_card(ShsTutor *self)
{
    return self->lesson ? shs_lesson_card(self->lesson, self->index) : NULL;
}

int shs_tutor_index(ShsTutor *self)
{
    return self->index;
}

void shs_tutor_answer(ShsTutor *self, int choice)
{
    self->answers[self->index] = choice;
    g_signal_emit_by_name(self, "changed");
}

int shs_tutor_answer_to(ShsTutor *self, int index)
{
    return self->answers[index];
}

bool shs_tutor_has_met_goal(ShsTutor *self)
{
    const char *goal = shs_tutor_card(self)->goal;
    ShsPlace place = shs_explorer_place(self->explorer);
    return !goal || shs_place_has(&place, goal);
}

void shs_tutor_explain(ShsTutor *self, const char *term)
{
    const ShsCard *own = shs_lesson_term(self->lesson, term);
    const ShsCard *found = own ? own : shs_lesson_term(self->glossary, term);
    self->term = found == self->term ? NULL : found;
    g_signal_emit_by_name(self, "changed");
}

const ShsCard *shs_tutor_term(ShsTutor *self)
{
    return self->term;
}

ShsCaption *shs_tutor_glossary(ShsTutor *self)
{
    return shs_glossary_caption(self->glossary, self->lesson);
}
