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
    int step = shs_scene_step_at(self->scene, shs_viewport_unproject(&viewport, x, 0).x);
    if (step != shs_explorer_options(self->explorer)->step)
        shs_explorer_set_number(self->explorer, "step", step);
}

static ShsInput input_at(ShsCanvas *self, ShsInputKind kind, const ShsGrab *grab, double x,
                         double y)
{
    ShsViewport viewport = shs_canvas_viewport(self);
    return (ShsInput){kind,
                      NULL,
                      grab->handle,
                      grab->parton,
                      SHS_NOTHING,
                      {shs_viewport_grabbed(&viewport, grab, x, y, 0),
                       shs_viewport_grabbed(&viewport, grab, x, y, 1)}};
}

void shs_canvas_click(ShsCanvas *self, const ShsMark *mark, double x, double y)
{
    g_autoptr(ShsScene) held G_GNUC_UNUSED = shs_scene_ref(self->scene); /* for the mark's link */
    ShsViewport viewport = shs_canvas_viewport(self);
    ShsGrab grab = shs_viewport_grab(&viewport, mark);
    ShsInput input = input_at(self, SHS_INPUT_CLICK, &grab, x, y);
    input.text = mark ? mark->link : NULL;
    input.parton = mark ? mark->parton : SHS_NOTHING;
    input.step = mark ? mark->step : SHS_NOTHING;
    shs_explorer_take(self->explorer, &input);
}

void shs_canvas_drag(ShsCanvas *self, ShsInputKind kind, const ShsGrab *grab, double x, double y)
{
    ShsInput input = input_at(self, kind, grab, x, y);
    shs_explorer_take(self->explorer, &input);
}

static void grab(ShsCanvas *self)
{
    self->grabbed = shs_canvas_viewport(self).camera;
    self->is_dragging = false;
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)),
                       NULL); /* so that keys are keys again */
}

static void on_press(ShsCanvas *self, double x, double y, GtkEventController *gesture)
{
    grab(self);
    ShsViewport viewport = shs_canvas_viewport(self);
    self->held = shs_viewport_grab(&viewport, shs_canvas_mark_at(self, x, y));
    if (gtk_event_controller_get_current_event_state(gesture) & GDK_SHIFT_MASK)
        self->held.handle = NULL;
}

static bool has_branching_in_hand(ShsCanvas *self)
{
    return shs_explorer_options(self->explorer)->hand.place != SHS_HAND_EMPTY;
}

static void on_drag(ShsCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    self->is_dragging |= hypot(dx, dy) > CLICK_SLOP;
    /* Escape has taken the branching out of the hand, and so ends the drag. */
    if (!self->is_dragging || (self->had_branching && !has_branching_in_hand(self)))
        return;
    double x, y;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    ShsViewport viewport = shs_canvas_viewport(self);
    viewport.camera = self->grabbed;
    self->is_holding = self->held.handle != NULL;
    if (self->is_holding)
        shs_canvas_drag(self, SHS_INPUT_DRAG, &self->held, x + dx, y + dy);
    else if (is_timeline(self))
        scrub(self, x + dx);
    else
        shs_explorer_set_camera(self->explorer, self->scene,
                                shs_viewport_dragged(&viewport, dx, dy));
    self->had_branching = self->is_holding && has_branching_in_hand(self);
}

static void on_drag_end(ShsCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    double x, y;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    if (self->is_holding && self->had_branching == has_branching_in_hand(self))
        shs_canvas_drag(self, SHS_INPUT_DROP, &self->held, x + dx, y + dy);
    self->is_holding = self->had_branching = false;
}

static void on_release(ShsCanvas *self, int presses, double x, double y)
{
    if (self->is_dragging)
        return;
    if (presses == 2)
        shs_explorer_set_camera(self->explorer, self->scene, SHS_CAMERA_HOME);
    else if (is_timeline(self) && !shs_canvas_mark_at(self, x, y))
        scrub(self, x);
    else
        shs_canvas_click(self, shs_canvas_mark_at(self, x, y), x, y);
}

static void on_motion(ShsCanvas *self, double x, double y)
{
    self->pointer = (ShsVector){x, y, 0};
    if (self->is_holding)
        return;
    const ShsMark *mark = shs_canvas_mark_at(self, x, y);
    bool answers = mark && (mark->link || mark->parton != SHS_NOTHING || mark->step != SHS_NOTHING);
    bool hovers = mark && shs_scene_hovers(self->scene, mark);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), hovers                 ? "crosshair"
                                                      : mark && mark->handle ? "grab"
                                                      : answers              ? "pointer"
                                                      : self->scene->is_3d   ? "all-scroll"
                                                                             : NULL);
    if (hovers)
        shs_canvas_drag(self, SHS_INPUT_DRAG, &(ShsGrab){self->scene->hover, .parton = SHS_NOTHING},
                        x, y);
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
    self->held.handle = NULL;
    self->is_holding = false;
    if (has_branching_in_hand(self))
        shs_explorer_act(self->explorer, "dismiss");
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
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    void *pinch = listen_to(self, gtk_gesture_zoom_new(), "begin", G_CALLBACK(grab));
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    listen_to(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_release));
    listen_to(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    listen_to(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
              G_CALLBACK(on_scroll));
}
