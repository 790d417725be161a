/* The three pictures with their menus, any of which can fill the window. */
#include "ui/window_private.h"

enum { SMALLEST_CANVAS = 130, TREE_HEIGHT = 120, STRIP_HEIGHT = 150 };

static void show_only(ShsWindow *self, ShsCanvas *canvas)
{
    self->enlarged = canvas;
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->canvases[slot])),
                               !canvas || canvas == self->canvases[slot]);
    bool is_strip = canvas == self->canvases[SHS_STRIP];
    gtk_widget_set_visible(self->picture_row, !is_strip);
    gtk_widget_set_visible(GTK_WIDGET(self->bottom), !canvas || is_strip);
    g_object_set(self->paned, "resize-start-child", !is_strip, "resize-end-child", is_strip,
                 "position-set", FALSE, NULL);
    shs_window_show_corners(self);
    shs_window_show_side(self);
}

bool shs_window_shrink(ShsWindow *self)
{
    bool was_enlarged = self->enlarged;
    if (was_enlarged)
        show_only(self, NULL);
    return was_enlarged;
}

/* The one that has the focus or the pointer, and else the first. */
void shs_window_enlarge(ShsWindow *self, const char *target G_GNUC_UNUSED)
{
    ShsCanvas *chosen = self->canvases[SHS_LEFT];
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        if (gtk_widget_get_state_flags(gtk_widget_get_parent(GTK_WIDGET(self->canvases[slot]))) &
            (GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_FOCUS_WITHIN))
            chosen = self->canvases[slot];
    show_only(self, self->enlarged ? NULL : chosen);
}

static void on_enlarge(ShsWindow *self, GtkWidget *button)
{
    GtkWidget *popover = gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER);
    GtkWidget *frame = gtk_widget_get_ancestor(button, GTK_TYPE_OVERLAY);
    if (popover)
        gtk_popover_popdown(GTK_POPOVER(popover));
    show_only(self, self->enlarged ? NULL : SHS_CANVAS(gtk_overlay_get_child(GTK_OVERLAY(frame))));
}

static GtkWidget *new_enlarger(ShsWindow *self, int slot, const char *property, const char *value)
{
    g_autofree char *name = g_strdup_printf("enlarge-%d", slot);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "name", name, property, value, "tooltip-text",
                                     "Enlarge this picture, or go back (M)", NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   "Enlarge this picture", -1);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_enlarge), self);
    return button;
}

static GtkWidget *new_menu(ShsWindow *self, int slot)
{
    GtkBox *rows = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    self->homes[slot] = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    gtk_box_append(rows, GTK_WIDGET(self->homes[slot]));
    gtk_box_append(rows, new_enlarger(self, slot, "label", "Enlarge"));
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", rows, NULL);
    gtk_widget_add_css_class(popover, "padded");
    g_autofree char *name = g_strdup_printf("options-%d", slot);
    GtkWidget *button = g_object_new(
        GTK_TYPE_MENU_BUTTON, "name", name, "icon-name", "emblem-system-symbolic", "has-frame",
        FALSE, "popover", popover, "direction", slot == SHS_STRIP ? GTK_ARROW_UP : GTK_ARROW_DOWN,
        "tooltip-text", "Options of this picture", NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   "Options of this picture", -1);
    return button;
}

/* The button that enlarges, and below it the menu. */
static GtkWidget *new_corner(ShsWindow *self, int slot)
{
    GtkBox *corner = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "halign",
                                  GTK_ALIGN_END, "valign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(corner), "corner");
    gtk_box_append(corner, new_menu(self, slot));
    GtkWidget *enlarger = new_enlarger(self, slot, "icon-name", "view-fullscreen-symbolic");
    gtk_button_set_has_frame(GTK_BUTTON(enlarger), FALSE);
    gtk_box_prepend(corner, enlarger);
    return GTK_WIDGET(corner);
}

/* A picture with options has a menu in its corner, and any other only the button to enlarge it. */
void shs_window_show_corners(ShsWindow *self)
{
    bool has_begun = shs_controller_has_begun(shs_explorer_controller(self->explorer));
    bool has_steps = shs_explorer_screen(self->explorer)->subject == SHS_SUBJECT_EVENT;
    gtk_widget_set_size_request(GTK_WIDGET(self->canvases[SHS_STRIP]), SMALLEST_CANVAS,
                                has_steps ? TREE_HEIGHT : STRIP_HEIGHT);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        GtkWidget *home = GTK_WIDGET(self->homes[slot]);
        GtkWidget *menu = gtk_widget_get_ancestor(home, GTK_TYPE_MENU_BUTTON);
        bool has_options = gtk_widget_get_first_child(home) != NULL;
        gtk_widget_set_visible(menu, has_options);
        gtk_widget_set_visible(gtk_widget_get_next_sibling(home), !self->enlarged);
        gtk_widget_set_visible(gtk_widget_get_prev_sibling(menu),
                               self->enlarged || (!has_options && has_begun));
    }
}

void shs_window_add_pictures(ShsWindow *self)
{
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        self->canvases[slot] = shs_canvas_new(self->explorer);
        gtk_widget_set_size_request(GTK_WIDGET(self->canvases[slot]), SMALLEST_CANVAS,
                                    SMALLEST_CANVAS);
        GtkOverlay *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", self->canvases[slot], NULL);
        gtk_overlay_add_overlay(overlay, new_corner(self, slot));
        gtk_box_append(slot == SHS_STRIP ? self->bottom : self->pictures, GTK_WIDGET(overlay));
    }
}
