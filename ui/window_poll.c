/* The window's part in a class's poll: it shows the classroom's report, and passes on the clicks.
 */
#include "ui/lesson_card.h"
#include "ui/poll_bars.h"
#include "ui/poll_desk.h"
#include "ui/window_private.h"

/* Votes arrive on the server's threads, and the window looks at their count this often. */
enum { LOOK_INTERVAL = 250 }; /* milliseconds */

struct ShsWindowPoll {
    ShsPollDesk *desk;
    AdwBin *bars;
    GtkLabel *outcome;
    char *drawn;       /* the poll whose bars are shown, as JSON; or NULL */
    bool needs_scroll; /* to the answers or the bars, once they have been laid out */
    guint timer;
};

static const char *state_of(json_object *report)
{
    return shs_json_get_text(shs_json_member(report, "poll", json_type_object), "state", "unasked");
}

/* NULL unless the window leads a class. A server that only serves the window's link has no class.
 */
static json_object *class_report(ShsWindow *self)
{
    g_autoptr(json_object) report = shs_classroom_report(shs_server_classroom(self->server));
    if (json_object_get_int(json_object_object_get(report, "following")) > 0 ||
        !g_str_equal(state_of(report), "unasked"))
        return g_steal_pointer(&report);
    g_autofree char *url = shs_server_class_url(self->server);
    return url ? g_steal_pointer(&report) : NULL;
}

/* `poll` is NULL unless its bars are to be shown. */
static void show_bars(ShsWindow *self, json_object *poll)
{
    const char *wanted = poll ? shs_json_text(poll) : NULL;
    if (g_strcmp0(wanted, self->poll->drawn) == 0)
        return;
    g_free(self->poll->drawn);
    self->poll->drawn = g_strdup(wanted);
    gtk_widget_set_visible(GTK_WIDGET(self->poll->bars), poll != NULL);
    adw_bin_set_child(self->poll->bars,
                      poll ? shs_poll_bars_new(shs_lesson_state_card(self->lesson_state),
                                               json_object_object_get(poll, "rounds"))
                           : NULL);
}

/* An answer that is marked on the projector would sway the vote. */
static void unmark_answer(ShsLessonState *lesson_state)
{
    if (shs_lesson_state_answer_to(lesson_state, shs_lesson_state_index(lesson_state)) !=
        SHS_NOTHING)
        shs_lesson_state_answer(lesson_state, SHS_NOTHING);
}

static void show_report(ShsWindow *self)
{
    g_autoptr(json_object) report = class_report(self);
    json_object *poll = shs_json_member(report, "poll", json_type_object);
    const char *outcome = shs_json_get_text(poll, "outcome", "");
    shs_join_page_show_attendance(self->join_page, shs_json_get_text(report, "attendance", ""));
    shs_poll_desk_show(self->poll->desk, report);
    gtk_label_set_text(self->poll->outcome, outcome);
    gtk_widget_set_visible(GTK_WIDGET(self->poll->outcome), *outcome);
    /* The report has the counts even while they are hidden, and the window is on the projector. */
    show_bars(self, g_str_equal(state_of(report), "shown") ? poll : NULL);
    if (g_str_equal(state_of(report), "open"))
        unmark_answer(self->lesson_state);
}

static gboolean look(void *window)
{
    ShsWindow *self = window;
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->side_words);
    if (self->poll->needs_scroll && gtk_widget_get_visible(GTK_WIDGET(self->poll->desk)))
        gtk_adjustment_set_value(scroll, gtk_adjustment_get_upper(scroll));
    self->poll->needs_scroll = false;
    show_report(self);
    return G_SOURCE_CONTINUE;
}

void shs_window_act_on_poll(ShsWindow *self, const char *target)
{
    int action = shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_poll_actions), target);
    g_autoptr(GError) error = NULL;
    if (!shs_classroom_act(shs_server_classroom(self->server), action, &error))
        shs_explorer_refuse(self->explorer, error);
    show_report(self);
    self->poll->needs_scroll = true;
}

static void free_poll(ShsWindowPoll *poll)
{
    g_source_remove(poll->timer);
    g_free(poll->drawn);
    g_free(poll);
}

void shs_window_add_poll(ShsWindow *self)
{
    ShsWindowPoll *poll = self->poll = g_new0(ShsWindowPoll, 1);
    poll->desk = g_object_new(SHS_TYPE_POLL_DESK, NULL);
    poll->bars = g_object_new(ADW_TYPE_BIN, "visible", FALSE, NULL);
    poll->outcome = g_object_new(GTK_TYPE_LABEL, "name", "poll-outcome", "visible", FALSE, "wrap",
                                 TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(poll->outcome), "outcome");
    gtk_widget_insert_before(GTK_WIDGET(poll->desk), gtk_widget_get_parent(self->lesson_steps),
                             self->lesson_steps);
    shs_lesson_card_add_poll(SHS_LESSON_CARD(self->lesson_card), GTK_WIDGET(poll->bars),
                             GTK_WIDGET(poll->outcome));

    poll->timer = g_timeout_add(LOOK_INTERVAL, look, self);
    g_signal_connect_swapped(self, "destroy", G_CALLBACK(free_poll), poll);
    /* After the handler that tells the classroom of a new card. */
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(show_report), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
