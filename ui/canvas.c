#include "cairo/pen.h"
#include "lessons/terms.h"
#include "paint/painter.h"
#include "scene/markup.h"
#include "ui/canvas_private.h"

G_DEFINE_FINAL_TYPE(ShsCanvas, shs_canvas, GTK_TYPE_DRAWING_AREA)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
    ShsCanvas *self = SHS_CANVAS(area);
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection =
        shs_projection_new(&viewport, self->before, adw_animation_get_value(self->tween));
    shs_projection_paint(projection, shs_pen_of(cr), shs_current_theme());
    shs_canvas_paint_cursor(self, projection, cr);
}

static void redraw(double progress G_GNUC_UNUSED, void *self)
{
    gtk_widget_queue_draw(self);
}

void shs_canvas_show(ShsCanvas *self, ShsScene *scene)
{
    if (scene == self->scene)
        return;
    int tween = shs_controller_tween(shs_explorer_controller(self->explorer));
    g_clear_pointer(&self->before, shs_scene_unref);
    self->before = self->scene;
    self->scene = shs_scene_ref(scene);
    if (self->before && (!g_str_equal(self->before->view, scene->view) || tween == 0))
        g_clear_pointer(&self->before, shs_scene_unref);
    shs_canvas_describe(self);
    /* libadwaita skips the animation if the system asks for reduced motion. */
    adw_timed_animation_set_duration(ADW_TIMED_ANIMATION(self->tween), (guint)tween);
    adw_animation_play(self->tween);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The meaning of the first term in the text at this pixel, or NULL. */
static char *meaning_at(ShsCanvas *self, int x, int y)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, NULL, 1);
    g_autoptr(GArray) texts = shs_text_layout_paint(projection, NULL, SHS_THEME_LIGHT);
    for (guint n = 0; n < texts->len; n++) {
        const ShsPlacedText *text = &g_array_index(texts, ShsPlacedText, n);
        if (x < text->box.left || x > text->box.right || y < text->box.top || y > text->box.bottom)
            continue;
        int start = 0, end;
        const ShsCard *term = shs_terms_find(shs_terms(), text->mark->label, &start, &end);
        return term ? shs_term_meaning(term) : NULL;
    }
    return NULL;
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean from_keyboard,
                              GtkTooltip *tooltip)
{
    if (from_keyboard || SHS_CANVAS(widget)->is_holding)
        return FALSE;
    const ShsMark *mark = shs_canvas_mark_at(SHS_CANVAS(widget), x, y);
    if (mark && shs_scene_hovers(SHS_CANVAS(widget)->scene, mark))
        return FALSE;
    g_autofree char *words =
        mark && mark->tooltip ? g_strdup(mark->tooltip) : meaning_at(SHS_CANVAS(widget), x, y);
    if (!words)
        return FALSE;
    g_autofree char *markup = shs_markup_to_pango(words);
    gtk_tooltip_set_markup(tooltip, markup);
    return TRUE;
}

static void shs_canvas_dispose(GObject *object)
{
    ShsCanvas *self = SHS_CANVAS(object);
    g_clear_pointer(&self->cursor, g_free);
    g_clear_object(&self->tween);
    g_clear_object(&self->explorer);
    g_clear_pointer(&self->scene, shs_scene_unref);
    g_clear_pointer(&self->before, shs_scene_unref);
    G_OBJECT_CLASS(shs_canvas_parent_class)->dispose(object);
}

static void shs_canvas_class_init(ShsCanvasClass *class)
{
    G_OBJECT_CLASS(class)->dispose = shs_canvas_dispose;
    GTK_WIDGET_CLASS(class)->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void shs_canvas_init(ShsCanvas *self)
{
    self->tween = adw_timed_animation_new(GTK_WIDGET(self), 0, 1, 0,
                                          adw_callback_animation_target_new(redraw, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->tween),
                                   ADW_LINEAR); /* the projection eases */
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);

    shs_canvas_add_pointer(self);
    shs_canvas_add_keys(self);
}

ShsCanvas *shs_canvas_new(ShsExplorer *explorer)
{
    ShsCanvas *self = g_object_new(SHS_TYPE_CANVAS, "hexpand", TRUE, "vexpand", TRUE, "has-tooltip",
                                   TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    self->explorer = g_object_ref(explorer);
    g_signal_connect_object(explorer, "moved", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
    return self;
}
