/* What the pointer does to a picture: it selects, turns, scrubs, zooms and drags handles. */
#include "ui/canvas_private.h"

#define CLICK_SLOP 4.0 /* pixels that a click may move */
#define WHEEL_ZOOM 1.15
#define PIXELS_PER_CLICK 50.0 /* of a touchpad, for one click of a wheel */
#define MOST_CLICKS 2.0

ShsViewport shs_canvas_viewport(ShsCanvas *self)
{
    return (ShsViewport){
        .scene = self->scene,
        .camera = shs_explorer_camera(self->explorer, self->scene),
        .width = gtk_widget_get_width(GTK_WIDGET(self)),
        .height = gtk_widget_get_height(GTK_WIDGET(self)),
    };
}

const ShsMark *shs_canvas_mark_at(ShsCanvas *self, double x, double y)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, NULL, 1);
    return shs_projection_pick(projection, x, y);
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
    self->held = shs_viewport_grab(&viewport, shs_canvas_mark_at(self, x, y));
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
    else if (is_timeline(self) && !shs_canvas_mark_at(self, x, y))
        scrub(self, x);
    else
        shs_canvas_click(self, shs_canvas_mark_at(self, x, y));
}

static void on_motion(ShsCanvas *self, double x, double y)
{
    self->pointer = (ShsVector){x, y, 0};
    const ShsMark *mark = shs_canvas_mark_at(self, x, y);
    bool answers = mark && (mark->link || mark->parton != SHS_NOTHING || mark->step != SHS_NOTHING);
    bool turns = self->scene->is_3d || (mark && mark->handle);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), answers ? "pointer" : turns ? "grab" : NULL);
    if (mark && shs_scene_hovers(self->scene, mark)) {
        ShsViewport viewport = shs_canvas_viewport(self);
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
        shs_explorer_drag(self->explorer, self->scene->hover,
                          shs_viewport_unproject(&viewport, x, y));
    }
}

static void zoom(ShsCanvas *self, ShsCamera from, double factor, ShsVector about)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    viewport.camera = from;
    shs_explorer_set_camera(self->explorer, self->scene,
                            shs_viewport_zoomed(&viewport, factor, about.x, about.y));
}

double shs_canvas_scroll_zoom(double distance, GdkScrollUnit unit)
{
    double clicks = unit == GDK_SCROLL_UNIT_WHEEL ? distance : distance / PIXELS_PER_CLICK;
    return pow(WHEEL_ZOOM, -CLAMP(clicks, -MOST_CLICKS, MOST_CLICKS));
}

static gboolean on_scroll(ShsCanvas *self, double dx G_GNUC_UNUSED, double dy,
                          GtkEventControllerScroll *controller)
{
    zoom(self, shs_canvas_viewport(self).camera,
         shs_canvas_scroll_zoom(dy, gtk_event_controller_scroll_get_unit(controller)),
         self->pointer);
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

void shs_canvas_add_pointer(ShsCanvas *self)
{
    void *drag = listen_to(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_press));
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    void *pinch = listen_to(self, gtk_gesture_zoom_new(), "begin", G_CALLBACK(grab));
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    listen_to(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_release));
    listen_to(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    listen_to(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
              G_CALLBACK(on_scroll));
}
