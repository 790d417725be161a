/* The column beside the pictures, which holds a lesson's card, the caption's numbers or the
 * settings. A narrow window has it below them. */
#include "ui/caption_box.h"
#include "ui/window_private.h"

enum { SIDE_WIDTH = 340, SIDE_HEIGHT = 170, NARROW_WINDOW = 700, NARROW_STORY_HEIGHT = 160 };

static void show_toggle(GtkWidget *button, bool is_active)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), is_active);
}

void shs_window_show_side(ShsWindow *self)
{
    const ShsController *controller = shs_explorer_controller(self->explorer);
    const ShsCard *card = shs_lesson_state_card(self->lesson_state);
    bool is_asking = card && card->kind == SHS_CARD_PREDICT,
         is_cards_own = card && !card->hides_tables;
    bool settings = self->shows_settings && gtk_widget_get_visible(self->settings_button);
    bool numbers =
        !settings && !is_asking && (shs_controller_is_unfolded(controller) || is_cards_own);
    bool has_toolbar = gtk_widget_get_visible(GTK_WIDGET(self->switches)) && !self->enlarged;
    gtk_widget_set_visible(self->toolbar, has_toolbar);
    gtk_widget_set_margin_top(GTK_WIDGET(self->toasts), has_toolbar ? 0 : 8);
    gtk_widget_set_visible(self->side, (settings || numbers || card) && !self->enlarged);
    gtk_widget_set_visible(GTK_WIDGET(self->settings), settings);
    gtk_widget_set_visible(GTK_WIDGET(self->card_box), card && !settings);
    gtk_widget_set_visible(GTK_WIDGET(self->numbers), numbers);
    gtk_widget_set_visible(GTK_WIDGET(self->numbers_home),
                           numbers && gtk_widget_get_first_child(GTK_WIDGET(self->numbers_home)));
    gtk_widget_set_visible(self->unfold_button, shs_controller_has_begun(controller) &&
                                                    !is_asking && !is_cards_own && !self->enlarged);
    show_toggle(self->settings_button, settings);
    show_toggle(self->unfold_button, numbers);
    if (numbers)
        shs_caption_box_fill_numbers(self->numbers, shs_explorer_content(self->explorer)->caption);
}

/* Returns whether that changed anything. */
static bool show_settings(ShsWindow *self, bool is_shown)
{
    bool changes = is_shown != self->shows_settings;
    self->shows_settings = is_shown;
    shs_window_show_side(self);
    if (changes)
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->side_words), 0);
    return changes;
}

void shs_window_toggle_settings(ShsWindow *self, const char *target G_GNUC_UNUSED)
{
    show_settings(self, !self->shows_settings);
}

bool shs_window_close_settings(ShsWindow *self)
{
    return show_settings(self, false);
}

/* The numbers take the place of the settings, or else unfold or fold. */
void shs_window_toggle_numbers(ShsWindow *self, const char *target G_GNUC_UNUSED)
{
    if (!shs_window_close_settings(self) ||
        !shs_controller_is_unfolded(shs_explorer_controller(self->explorer)))
        shs_explorer_act(self->explorer, "unfold");
}

static void fit_width(ShsWindow *self)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(self));
    bool is_narrow = surface && gtk_widget_get_mapped(GTK_WIDGET(self)) &&
                     gdk_surface_get_width(surface) < NARROW_WINDOW;
    GtkOrientation row = is_narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL;
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->page_row), row);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->story), row);
    gtk_widget_set_size_request(self->story, -1, is_narrow ? NARROW_STORY_HEIGHT : -1);
    gtk_widget_set_visible(GTK_WIDGET(self->heading), !is_narrow);
    gtk_widget_set_size_request(self->side, SIDE_WIDTH, is_narrow ? SIDE_HEIGHT : -1);
    gtk_widget_set_vexpand(self->side, is_narrow);
}

static void on_realize(ShsWindow *self)
{
    g_signal_connect_object(gtk_native_get_surface(GTK_NATIVE(self)), "notify::width",
                            G_CALLBACK(fit_width), self, G_CONNECT_SWAPPED);
}

static void on_card(ShsWindow *self)
{
    shs_window_close_settings(self);
}

void shs_window_add_side(ShsWindow *self)
{
    g_signal_connect(self, "realize", G_CALLBACK(on_realize), NULL);
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(shs_window_show_side), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(on_card), self,
                            G_CONNECT_SWAPPED);
    fit_width(self);
    shs_window_show_side(self);
}
