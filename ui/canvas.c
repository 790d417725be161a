#include "paint/painter.h"
#include "scene/markup.h"
#include "ui/canvas_private.h"

#define CLICK_SLOP 4.0 /* pixels that a click may move */
#define WHEEL_ZOOM 1.15

G_DEFINE_FINAL_TYPE(ShsCanvas, shs_canvas, GTK_TYPE_DRAWING_AREA)

ShsTheme shs_current_theme(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default()) ? SHS_THEME_DARK
                                                                       : SHS_THEME_LIGHT;
}

ShsViewport shs_canvas_viewport(ShsCanvas *self)
{
    return (ShsViewport){
        .scene = self->scene,
        .camera = shs_explorer_camera(self->explorer, self->scene),
        .width = gtk_widget_get_width(GTK_WIDGET(self)),
        .height = gtk_widget_get_height(GTK_WIDGET(self)),
    };
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
    ShsCanvas *self = SHS_CANVAS(area);
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection =
        shs_projection_new(&viewport, self->before, adw_animation_get_value(self->tween));
    shs_projection_paint(projection, cr, shs_current_theme(),
                         (int)shs_explorer_options(self->explorer)->select);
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
    g_clear_pointer(&self->before, shs_scene_unref);
    self->before = self->scene;
    self->scene = shs_scene_ref(scene);
    if (self->before && (!g_str_equal(self->before->view, scene->view) ||
                         shs_explorer_tween_ms(self->explorer) == 0))
        g_clear_pointer(&self->before, shs_scene_unref);
    shs_canvas_describe(self);
    /* libadwaita skips the animation if the system asks for reduced motion. */
    adw_timed_animation_set_duration(ADW_TIMED_ANIMATION(self->tween),
                                     (guint)shs_explorer_tween_ms(self->explorer));
    adw_animation_play(self->tween);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static const ShsMark *mark_at(ShsCanvas *self, double x, double y)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, NULL, 1);
    return shs_projection_pick(projection, x, y);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean from_keyboard,
                              GtkTooltip *tooltip)
{
    const ShsMark *mark = from_keyboard ? NULL : mark_at(SHS_CANVAS(widget), x, y);
    if (!mark)
        return FALSE;
    g_autofree char *markup = shs_markup_to_pango(mark->tooltip);
    gtk_tooltip_set_markup(tooltip, markup);
    return TRUE;
}

static bool is_timeline(const ShsCanvas *self)
{
    return self->scene->stops->len > 0;
}

static void scrub(ShsCanvas *self, double x)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    shs_explorer_go_to(self->explorer,
                       shs_scene_step_at(self->scene, shs_viewport_unproject(&viewport, x, 0).x));
}

void shs_canvas_click(ShsCanvas *self, const ShsMark *mark)
{
    /* The mark goes when its scene does, so read it first. */
    int step = mark ? mark->step : SHS_NOTHING, parton = mark ? mark->parton : SHS_NOTHING;
    g_autofree char *link = mark ? g_strdup(mark->link) : NULL;
    if (link) {
        shs_explorer_follow(self->explorer, link);
        return;
    }
    if (step != SHS_NOTHING)
        shs_explorer_go_to(self->explorer, step);
    else if (parton == shs_explorer_options(self->explorer)->select)
        parton = SHS_NOTHING;
    shs_explorer_set_number(self->explorer, "select", parton);
}

static void grab(ShsCanvas *self)
{
    self->grabbed = shs_canvas_viewport(self).camera;
    self->is_dragging = false;
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)),
                       NULL); /* so that keys are keys again */
}

static void move_handle(ShsCanvas *self, double x, double y)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    shs_explorer_drag(self->explorer, self->held.handle,
                      shs_viewport_grabbed(&viewport, &self->held, x, y));
}

static void on_press(ShsCanvas *self, double x, double y)
{
    grab(self);
    ShsViewport viewport = shs_canvas_viewport(self);
    self->held = shs_viewport_grab(&viewport, mark_at(self, x, y));
}

static void on_drag(ShsCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    self->is_dragging |= hypot(dx, dy) > CLICK_SLOP;
    if (!self->is_dragging)
        return;
    double x, y;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    ShsViewport viewport = shs_canvas_viewport(self);
    viewport.camera = self->grabbed;
    if (self->held.handle)
        move_handle(self, x + dx, y + dy);
    else if (is_timeline(self))
        scrub(self, x + dx);
    else
        shs_explorer_set_camera(self->explorer, self->scene,
                                shs_viewport_dragged(&viewport, dx, dy));
}

static void on_release(ShsCanvas *self, int presses, double x, double y)
{
    if (self->is_dragging)
        return;
    if (presses == 2)
        shs_explorer_set_camera(self->explorer, self->scene, SHS_CAMERA_HOME);
    else if (self->held.handle)
        move_handle(self, x, y);
    else if (is_timeline(self) && !mark_at(self, x, y))
        scrub(self, x);
    else
        shs_canvas_click(self, mark_at(self, x, y));
}

static void on_motion(ShsCanvas *self, double x, double y)
{
    self->pointer = (ShsVector){x, y, 0};
    const ShsMark *mark = mark_at(self, x, y);
    bool answers = mark && (mark->link || mark->parton != SHS_NOTHING || mark->step != SHS_NOTHING);
    bool turns = self->scene->is_3d || (mark && mark->handle);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), answers ? "pointer" : turns ? "grab" : NULL);
}

static void zoom(ShsCanvas *self, ShsCamera from, double factor, ShsVector about)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    viewport.camera = from;
    shs_explorer_set_camera(self->explorer, self->scene,
                            shs_viewport_zoomed(&viewport, factor, about.x, about.y));
}

static gboolean on_scroll(ShsCanvas *self, double dx G_GNUC_UNUSED, double dy)
{
    zoom(self, shs_canvas_viewport(self).camera, pow(WHEEL_ZOOM, -CLAMP(dy, -2, 2)), self->pointer);
    return TRUE;
}

static void on_pinch(ShsCanvas *self, double factor, GtkGesture *gesture)
{
    ShsVector centre = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    self->is_dragging = true;
    zoom(self, self->grabbed, factor, centre);
}

static void *listen_to(ShsCanvas *self, void *controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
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

    void *drag = listen_to(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_press));
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    void *pinch = listen_to(self, gtk_gesture_zoom_new(), "begin", G_CALLBACK(grab));
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    listen_to(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_release));
    listen_to(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    listen_to(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
              G_CALLBACK(on_scroll));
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
