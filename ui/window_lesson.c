/* The window's part in a lesson: the menu, the steps under the card, and the veil. */
#include "scene/markup.h"
#include "ui/lesson_card.h"
#include "ui/window_private.h"

#define VEILED 0.06 /* opacity */

typedef struct {
    char *name;
    ShsLesson *lesson;
} Order;

static bool read_lesson(void *data, GError **error)
{
    Order *order = data;
    order->lesson = shs_lessons_open(order->name, error);
    return order->lesson != NULL;
}

static void begin_lesson(ShsWindow *self, void *data)
{
    shs_lesson_state_start(self->lesson_state, ((Order *)data)->lesson);
}

static void order_free(void *data)
{
    g_free(((Order *)data)->name);
    g_free(data);
}

/* A lesson is read on a thread, since its numbers may take a while. */
void shs_window_start_lesson(ShsWindow *self, const char *name)
{
    static const ShsWindowTask reading = {read_lesson, begin_lesson, order_free};
    shs_window_run_task(self, &reading, g_memdup2(&(Order){g_strdup(name)}, sizeof(Order)));
}

static void show_steps(ShsWindow *self)
{
    const ShsLesson *lesson = shs_lesson_state_lesson(self->lesson_state);
    int index = shs_lesson_state_index(self->lesson_state);
    shs_window_enable(self, "back", !lesson || index > 0);
    gtk_widget_set_visible(self->lesson_steps, lesson != NULL);
    if (!lesson)
        return;
    g_autofree char *count = g_strdup_printf("%d of %u", index + 1, lesson->cards->len);
    gtk_label_set_text(self->card_number, count);
    g_auto(ShsProgress) progress = shs_lesson_state_progress(self->lesson_state);
    gtk_button_set_label(self->next_card, shs_lesson_next_label(lesson, index, progress.is_met));
}

/* What would give a prediction away. */
static void veil(ShsWindow *self)
{
    const ShsCard *card = shs_lesson_state_card(self->lesson_state);
    bool is_asking = card && card->kind == SHS_CARD_PREDICT;
    gtk_widget_set_visible(GTK_WIDGET(self->caption), !is_asking);
    gtk_widget_set_opacity(GTK_WIDGET(self->caption_heading), !is_asking);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        bool is_veiled = card && shs_card_veils(card) &&
                         slot != (card->look == SHS_LOOK_LEFT ? SHS_LEFT : SHS_RIGHT);
        gtk_widget_set_opacity(GTK_WIDGET(self->canvases[slot]), is_veiled ? VEILED : 1);
    }
}

static void show_lesson(ShsWindow *self)
{
    shs_window_shrink(self);
    veil(self);
    show_steps(self);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->side_words), 0);
}

static void fill_menu(ShsWindow *self)
{
    g_autoptr(GPtrArray) lessons = shs_lessons_list();
    for (guint n = 0; n < lessons->len; n++) {
        const ShsLesson *lesson = lessons->pdata[n];
        g_autofree char *title = shs_markup_to_text(lesson->title);
        g_autofree char *label = g_strdup_printf("_%u. %s", n + 1, title);
        g_autofree char *action = g_strconcat("win.lesson::", lesson->name, NULL);
        g_menu_append(self->lesson_menu, label, action);
    }
}

void shs_window_add_lessons(ShsWindow *self)
{
    self->lesson_state = shs_lesson_state_new(self->explorer);
    self->lesson_card = shs_lesson_card_new(self->lesson_state, self->explorer);
    gtk_box_prepend(self->card_box, self->lesson_card);
    fill_menu(self);
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(show_lesson), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(show_steps), self,
                            G_CONNECT_SWAPPED);
    show_lesson(self);
}
