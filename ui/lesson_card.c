#include "ui/lesson_card.h"

#include "lessons/feedback.h"
#include "scene/markup.h"
#include "ui/window.h"

#define PARAGRAPH_GAP "\n<span size='40%'>\n</span>"

struct _ShsLessonCard {
    GtkBox parent;
    ShsLessonState *lesson_state;
    ShsLesson *lesson; /* that of the card, which it keeps alive */
    const ShsCard *card;

    /* From lesson_card.ui. */
    GtkLabel *kicker, *title, *outcome, *text, *meaning, *recap;
    GtkWidget *meaning_box, *veil_note, *goal;
    GtkLabel *progress;
    GtkProgressBar *nearness;
    GtkBox *answers;
    GtkWidget *next_lesson;
    GtkLabel *next_title;
};

G_DEFINE_FINAL_TYPE(ShsLessonCard, shs_lesson_card, GTK_TYPE_BOX)

/* Our markup, after a lead in Pango's. */
static void set_words(GtkLabel *label, const char *lead, const char *markup)
{
    g_autofree char *words = shs_markup_to_pango(markup), *all = g_strconcat(lead, words, NULL);
    gtk_label_set_markup(label, all);
}

static void append_phrase(GString *out, const ShsPhrase *phrase)
{
    g_autofree char *words = shs_markup_to_pango(phrase->markup);
    g_autofree char *term = phrase->term ? g_markup_escape_text(phrase->term, -1) : NULL;
    if (term)
        g_string_append_printf(out, "<a href='%s'>%s</a>", term, words);
    else
        g_string_append(out, words);
}

/* Shows a card's paragraphs, with a link for each term. */
static void set_paragraphs(GtkLabel *label, const ShsCard *card)
{
    g_autofree char *lead = g_markup_printf_escaped("<b>%s</b>\n", card->title);
    g_autoptr(GString) out = g_string_new(card->kind == SHS_CARD_TERM ? lead : NULL);
    for (guint n = 0; n < card->paragraphs->len; n++) {
        const GArray *phrases = card->paragraphs->pdata[n];
        g_string_append(out, n ? PARAGRAPH_GAP : "");
        for (guint m = 0; m < phrases->len; m++)
            append_phrase(out, &g_array_index(phrases, ShsPhrase, m));
    }
    gtk_label_set_markup(label, out->str);
}

static gboolean on_link(ShsLessonCard *self, const char *term)
{
    shs_lesson_state_explain(self->lesson_state, term);
    return TRUE;
}

static void on_answer(ShsLessonCard *self, GtkWidget *button)
{
    int choice = 0;
    while ((button = gtk_widget_get_prev_sibling(button)))
        choice++;
    shs_lesson_state_answer(self->lesson_state, choice);
}

static void add_answers(ShsLessonCard *self)
{
    for (GtkWidget *old; (old = gtk_widget_get_first_child(GTK_WIDGET(self->answers)));)
        gtk_box_remove(self->answers, old);
    for (guint n = 0; n < self->card->answers->len; n++) {
        GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                       PANGO_WRAP_WORD_CHAR, NULL);
        set_words(label, "", self->card->answers->pdata[n]);
        GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", label, NULL);
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       gtk_label_get_text(label), -1);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_answer), self);
        gtk_box_append(self->answers, button);
    }
}

static void append_feedback(GString *out, const ShsFeedback *feedback)
{
    g_autofree char *lead = shs_markup_to_pango(feedback->lead),
                    *answer = shs_markup_to_pango(feedback->answer),
                    *reason = feedback->reason ? shs_markup_to_pango(feedback->reason) : NULL;
    g_string_append_printf(out, "<b>%s</b> %s", lead, answer);
    if (reason)
        g_string_append_printf(out, "\n%s", reason);
}

/* How the prediction came out. */
static void show_outcome(ShsLessonCard *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->outcome), self->card->question >= 0);
    if (self->card->question < 0)
        return;
    const ShsCard *asked = shs_lesson_card(self->lesson, self->card->question);
    int given = shs_lesson_state_answer_to(self->lesson_state, self->card->question);
    g_auto(ShsFeedback) feedback = shs_prediction_feedback(asked, given);
    g_autoptr(GString) out = g_string_new(NULL);
    append_feedback(out, &feedback);
    gtk_label_set_markup(self->outcome, out->str);
}

/* On the last card: how all the predictions came out. */
static void show_recap(ShsLessonCard *self)
{
    int count = (int)self->lesson->cards->len, right = SHS_NOTHING;
    bool is_last = shs_lesson_state_index(self->lesson_state) == count - 1;
    g_autoptr(GString) lines = g_string_new(NULL);
    for (int index = 0; is_last && index < count; index++) {
        if (!shs_lesson_recaps(self->lesson, index))
            continue;
        const ShsCard *asked = shs_lesson_card(self->lesson, index);
        int given = shs_lesson_state_answer_to(self->lesson_state, index);
        g_auto(ShsFeedback) recap = shs_lesson_recap(self->lesson, index, given);
        append_feedback(g_string_append(lines, PARAGRAPH_GAP), &recap);
        if (given != SHS_NOTHING)
            right = MAX(right, 0) + (given == asked->right);
    }
    g_autofree char *score = shs_lesson_score(self->lesson, right);
    g_autofree char *all = g_strdup_printf("<b>%s</b>%s", score, lines->str);
    gtk_label_set_markup(self->recap, all);
    gtk_widget_set_visible(GTK_WIDGET(self->recap), lines->len > 0);
}

static void show_new_card(ShsLessonCard *self)
{
    shs_lesson_unref(self->lesson);
    self->lesson = shs_lesson_ref(shs_lesson_state_lesson(self->lesson_state));
    self->card = shs_lesson_state_card(self->lesson_state);
    g_autofree char *kind = g_strdup_printf("<b>%s</b> · ", shs_card_kinds[self->card->kind].label);
    set_words(self->kicker, kind, self->lesson->title);
    set_words(self->title, "", self->card->title);
    set_paragraphs(self->text, self->card);
    add_answers(self);
    gtk_widget_set_visible(self->veil_note, shs_card_veils(self->card));
    bool is_last = self->card == shs_lesson_card(self->lesson, (int)self->lesson->cards->len - 1);
    gtk_widget_set_visible(self->next_lesson, is_last && self->lesson->next);
    if (self->lesson->next) {
        set_words(self->next_title, "Next lesson: ", self->lesson->next_title);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(self->next_lesson), "s",
                                         self->lesson->next);
    }
}

static void show_goal(ShsLessonCard *self)
{
    const ShsCard *card = shs_lesson_state_card(self->lesson_state);
    g_auto(ShsProgress) progress = shs_lesson_state_progress(self->lesson_state);
    gtk_widget_set_visible(self->goal, card && card->goal && progress.is_met);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), progress.words != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->nearness), progress.words != NULL);
    if (!progress.words)
        return;
    set_words(self->progress, "", progress.words);
    gtk_progress_bar_set_fraction(self->nearness, progress.nearness);
}

static void show(ShsLessonCard *self)
{
    const ShsCard *card = shs_lesson_state_card(self->lesson_state),
                  *term = shs_lesson_state_term(self->lesson_state);
    gtk_widget_set_visible(GTK_WIDGET(self), card != NULL);
    if (!card)
        return;
    if (card != self->card)
        show_new_card(self);
    int given =
        shs_lesson_state_answer_to(self->lesson_state, shs_lesson_state_index(self->lesson_state));
    for (GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->answers)); button;
         button = gtk_widget_get_next_sibling(button))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), given-- == 0);
    gtk_widget_set_visible(self->meaning_box, term != NULL);
    if (term)
        set_paragraphs(self->meaning, term);
    show_outcome(self);
    show_recap(self);
    show_goal(self);
}

GtkWidget *shs_lesson_card_new(ShsLessonState *lesson_state, ShsExplorer *explorer)
{
    ShsLessonCard *self = g_object_new(SHS_TYPE_LESSON_CARD, NULL);
    self->lesson_state = g_object_ref(lesson_state);
    g_signal_connect_object(lesson_state, "changed", G_CALLBACK(show), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(explorer, "changed", G_CALLBACK(show_goal), self, G_CONNECT_SWAPPED);
    show(self);
    return GTK_WIDGET(self);
}

void shs_lesson_card_add_poll(ShsLessonCard *self, GtkWidget *bars, GtkWidget *outcome)
{
    gtk_box_insert_child_after(GTK_BOX(self), outcome, GTK_WIDGET(self->outcome));
    gtk_box_insert_child_after(GTK_BOX(self), bars, GTK_WIDGET(self->answers));
    g_object_bind_property(bars, "visible", self->answers, "visible", G_BINDING_INVERT_BOOLEAN);
    /* GTK keeps the old size of a box whose children have changed while it was hidden. */
    g_signal_connect(self->answers, "show", G_CALLBACK(gtk_widget_queue_resize), NULL);
}

static void shs_lesson_card_finalize(GObject *object)
{
    ShsLessonCard *self = SHS_LESSON_CARD(object);
    g_object_unref(self->lesson_state);
    shs_lesson_unref(self->lesson);
    G_OBJECT_CLASS(shs_lesson_card_parent_class)->finalize(object);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, ShsLessonCard, child)

static void shs_lesson_card_class_init(ShsLessonCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = shs_lesson_card_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SHS_RESOURCES "lesson_card.ui");
    BIND(kicker);
    BIND(title);
    BIND(outcome);
    BIND(text);
    BIND(meaning);
    BIND(meaning_box);
    BIND(answers);
    BIND(veil_note);
    BIND(goal);
    BIND(progress);
    BIND(nearness);
    BIND(recap);
    BIND(next_lesson);
    BIND(next_title);
    gtk_widget_class_bind_template_callback(widget_class, on_link);
}

static void shs_lesson_card_init(ShsLessonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
