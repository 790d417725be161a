/* The three pictures, any of which can fill the window. */
#include "ui/window_private.h"

enum { SMALLEST_CANVAS = 130 };

static void show_only(ShsWindow *self, ShsCanvas *canvas)
{
    if (!self->enlarged)
        self->paned_position = gtk_paned_get_position(self->paned);
    self->enlarged = canvas;
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->canvases[slot])),
                               !canvas || canvas == self->canvases[slot]);
    gtk_widget_set_visible(self->side, !canvas);
    gtk_widget_set_visible(
        self->toolbar,
        !canvas && shs_subjects[shs_explorer_screen(self->explorer)->subject].toolbar[0]);
    gtk_widget_set_visible(GTK_WIDGET(self->picture_row), canvas != self->canvases[SHS_STRIP]);
    gtk_paned_set_position(self->paned, canvas ? G_MAXINT16 : self->paned_position);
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

static void on_corner(ShsWindow *self, GtkWidget *button)
{
    GtkWidget *canvas = gtk_overlay_get_child(GTK_OVERLAY(gtk_widget_get_parent(button)));
    show_only(self, self->enlarged ? NULL : SHS_CANVAS(canvas));
}

static GtkWidget *new_corner(ShsWindow *self, int slot)
{
    g_autofree char *name = g_strdup_printf("enlarge-%d", slot);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "name", name, "icon-name", "view-fullscreen-symbolic",
                     "has-frame", FALSE, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_START,
                     "tooltip-text", "Enlarge this picture, or go back (M)", NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   "Enlarge this picture", -1);
    gtk_widget_add_css_class(button, "corner");
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_corner), self);
    return button;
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
