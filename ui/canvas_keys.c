/* The keyboard's way into a picture. assets/web/cursor.js is its counterpart. */
#include "cairo/pen.h"
#include "paint/painter.h"
#include "scene/markup.h"
#include "ui/canvas_private.h"

#define KEY_TURN 20.0 /* pixels of drag that a key stands for */
#define KEY_ZOOM 1.25
enum { RING = 11, TIP_GAP = 16, TIP_PADDING = 6 }; /* pixels */

void shs_canvas_nudge(ShsCanvas *self, int right, int down, int closer)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    viewport.camera = shs_viewport_dragged(&viewport, KEY_TURN * right, KEY_TURN * down);
    shs_explorer_set_camera(self->explorer, viewport.scene,
                            shs_viewport_zoomed(&viewport, pow(KEY_ZOOM, closer),
                                                viewport.width / 2, viewport.height / 2));
}

/* The index of the mark that the cursor is on, or −1. */
static int cursor_in(const ShsCanvas *self, const ShsProjection *projection)
{
    for (guint n = 0; self->cursor && n < projection->marks->len; n++)
        if (g_str_equal(g_array_index(projection->marks, ShsProjectedMark, n).mark->id,
                        self->cursor))
            return (int)n;
    return -1;
}

static ShsVector middle_of(const ShsProjectedMark *projected)
{
    ShsVector sum = {0};
    for (guint n = 0; n < projected->count; n++)
        sum = shs_vector_add(sum, projected->pixels[n]);
    return shs_vector_scale(sum, 1.0 / projected->count);
}

void shs_canvas_describe(ShsCanvas *self)
{
    const ShsMark *mark = self->cursor ? shs_scene_find(self->scene, self->cursor) : NULL;
    g_autofree char *words = mark && mark->tooltip ? shs_markup_to_text(mark->tooltip) : NULL;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   shs_view_find(self->scene->view, NULL)->choice.label,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   words ? words : self->scene->description, -1);
}

static void point_at(ShsCanvas *self, const char *id)
{
    g_free(self->cursor);
    self->cursor = g_strdup(id);
    shs_canvas_describe(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Goes to the next mark that answers, or to the one before. */
static void move_cursor(ShsCanvas *self, const ShsProjection *projection, int by)
{
    int count = (int)projection->marks->len, at = cursor_in(self, projection);
    at = at < 0 && by < 0 ? 0 : at;
    for (int n = 1; n <= count; n++) {
        const ShsMark *mark =
            g_array_index(projection->marks, ShsProjectedMark, (at + n * by + count) % count).mark;
        if (mark->tooltip) {
            point_at(self, mark->id);
            return;
        }
    }
}

static void drag_mark(ShsCanvas *self, const ShsViewport *viewport,
                      const ShsProjectedMark *projected, int right, int down)
{
    ShsGrab grab = shs_viewport_grab(viewport, projected->mark);
    ShsVector from = middle_of(projected);
    shs_canvas_drag(self, SHS_INPUT_DROP, &grab, from.x + KEY_TURN * right,
                    from.y + KEY_TURN * down);
}

static gboolean on_key(ShsCanvas *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state)
{
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    bool drags = (state & GDK_SHIFT_MASK) && (right || down);
    g_autoptr(ShsScene) held G_GNUC_UNUSED = shs_scene_ref(self->scene); /* for the projection */
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, NULL, 1);
    int at = cursor_in(self, projection);
    const ShsProjectedMark *projected =
        at < 0 ? NULL : &g_array_index(projection->marks, ShsProjectedMark, at);
    if (drags && projected && projected->mark->handle)
        drag_mark(self, &viewport, projected, right, down);
    else if (drags)
        shs_canvas_nudge(self, right, down, 0);
    else if (down)
        move_cursor(self, projection, down);
    else if (projected && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
        shs_canvas_click(self, projected->mark, middle_of(projected).x, middle_of(projected).y);
    else
        return FALSE;
    return TRUE;
}

static void on_leave(ShsCanvas *self)
{
    if (self->cursor)
        point_at(self, NULL);
}

void shs_canvas_add_keys(ShsCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}

/* A ring on the mark, and its tooltip above that, or below where there is no room. */
void shs_canvas_paint_cursor(ShsCanvas *self, const ShsProjection *projection, cairo_t *cr)
{
    int at = cursor_in(self, projection);
    const ShsProjectedMark *projected =
        at < 0 ? NULL : &g_array_index(projection->marks, ShsProjectedMark, at);
    if (!projected || !projected->mark->tooltip)
        return;
    g_autoptr(PangoLayout) tip = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    g_autofree char *markup = shs_markup_to_pango(projected->mark->tooltip);
    pango_layout_set_markup(tip, markup, -1);
    pango_layout_set_width(tip,
                           pango_units_from_double(projection->viewport.width - 2 * TIP_PADDING));
    int width, height;
    pango_layout_get_pixel_size(tip, &width, &height);
    width += 2 * TIP_PADDING;
    height += 2 * TIP_PADDING;

    ShsVector middle = middle_of(projected);
    double left = CLAMP(middle.x - width / 2.0, 0, projection->viewport.width - width);
    double top = middle.y > height + TIP_GAP ? middle.y - height - TIP_GAP : middle.y + TIP_GAP;
    shs_cairo_use_colour(cr, shs_rgba(shs_current_theme(), SHS_INK_TEXT, 1));
    cairo_new_path(cr);
    cairo_set_line_width(cr, 2);
    cairo_arc(cr, middle.x, middle.y, RING, 0, 2 * G_PI);
    cairo_stroke(cr);
    cairo_rectangle(cr, left, top, width, height);
    cairo_fill(cr);
    shs_cairo_use_colour(cr, shs_rgba(shs_current_theme(), SHS_INK_PAPER, 1));
    cairo_move_to(cr, left + TIP_PADDING, top + TIP_PADDING);
    pango_cairo_show_layout(cr, tip);
}
