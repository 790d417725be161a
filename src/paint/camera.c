#include "paint/camera.h"

#include <math.h>

#define EYE_DISTANCE 6.0 /* in radii of the world */
#define DEGREES_PER_PIXEL 0.4
#define STEEPEST_PITCH 90.0

ShsSides shs_viewport_frame(const ShsViewport *viewport)
{
    const ShsSides *margins = &viewport->scene->margins;
    return (ShsSides){
        .left = margins->left,
        .right = fmax(viewport->width - margins->right, margins->left + 1),
        .top = margins->top,
        .bottom = fmax(viewport->height - margins->bottom, margins->top + 1),
    };
}

static double between(double low, double high, double fraction)
{
    return low + (high - low) * fraction;
}

static double fraction_of(double low, double high, double value)
{
    return (value - low) / (high - low);
}

static ShsVector project_3d(const ShsCamera *camera, ShsSides frame, ShsVector point)
{
    double yaw = camera->yaw * SHS_PI / 180, pitch = camera->pitch * SHS_PI / 180;
    double x = point.x * cos(yaw) + point.z * sin(yaw), z = point.z * cos(yaw) - point.x * sin(yaw);
    double y = point.y * cos(pitch) - z * sin(pitch), depth = z * cos(pitch) + point.y * sin(pitch);
    double radius = fmin(frame.right - frame.left, frame.bottom - frame.top) / 2;
    double scale = camera->zoom * radius * EYE_DISTANCE / (EYE_DISTANCE - depth);
    return (ShsVector){between(frame.left, frame.right, 0.5) + scale * x,
                       between(frame.top, frame.bottom, 0.5) - scale * y, depth};
}

static ShsVector unproject_3d(const ShsCamera *camera, ShsSides frame, double x, double y,
                              double depth)
{
    double yaw = camera->yaw * SHS_PI / 180, pitch = camera->pitch * SHS_PI / 180;
    double radius = fmin(frame.right - frame.left, frame.bottom - frame.top) / 2;
    double scale = camera->zoom * radius * EYE_DISTANCE / (EYE_DISTANCE - depth);
    double right = (x - between(frame.left, frame.right, 0.5)) / scale,
           up = (between(frame.top, frame.bottom, 0.5) - y) / scale;
    double z = depth * cos(pitch) - up * sin(pitch);
    return (ShsVector){right * cos(yaw) - z * sin(yaw), up * cos(pitch) + depth * sin(pitch),
                       z * cos(yaw) + right * sin(yaw)};
}

static ShsVector inset_centre(ShsSides frame, double across)
{
    return (ShsVector){between(frame.left, frame.right, across),
                       between(frame.top, frame.bottom, 0.5), 0};
}

static double inset_radius(ShsSides frame)
{
    return fmin((frame.right - frame.left) / SHS_INSETS / 3, (frame.bottom - frame.top) / 2);
}

ShsVector shs_viewport_project(const ShsViewport *viewport, const ShsMark *mark, ShsVector point)
{
    const ShsSides *world = &viewport->scene->world;
    const ShsCamera *camera = &viewport->camera;
    ShsSides frame = shs_viewport_frame(viewport);
    ShsVector pixel = {0};
    if (viewport->scene->is_3d && mark->x_space == SHS_SPACE_WORLD) {
        pixel = project_3d(camera, frame, point);
    } else if (mark->x_space == SHS_SPACE_INSET) {
        pixel = inset_centre(frame, point.z);
        pixel.x += inset_radius(frame) * point.x;
        pixel.y -= inset_radius(frame) * point.y;
    } else {
        if (mark->x_space == SHS_SPACE_WORLD)
            point.x = 0.5 + camera->zoom * (fraction_of(world->left, world->right, point.x) - 0.5 -
                                            camera->pan_x);
        if (mark->y_space == SHS_SPACE_WORLD)
            point.y = 0.5 + camera->zoom * (fraction_of(world->bottom, world->top, point.y) - 0.5 -
                                            camera->pan_y);
        pixel.x = mark->x_space == SHS_SPACE_CANVAS ? viewport->width * point.x
                                                    : between(frame.left, frame.right, point.x);
        pixel.y = mark->y_space == SHS_SPACE_CANVAS ? viewport->height * (1 - point.y)
                                                    : between(frame.bottom, frame.top, point.y);
    }
    return (ShsVector){pixel.x + mark->dx, pixel.y + mark->dy, pixel.z};
}

/* A pixel's offset from the frame's centre, in its widths and heights, with y up. */
static ShsVector off_centre(const ShsViewport *viewport, double x, double y)
{
    ShsSides frame = shs_viewport_frame(viewport);
    return (ShsVector){fraction_of(frame.left, frame.right, x) - 0.5,
                       fraction_of(frame.bottom, frame.top, y) - 0.5, 0};
}

ShsVector shs_viewport_unproject(const ShsViewport *viewport, double x, double y)
{
    const ShsSides *world = &viewport->scene->world;
    const ShsCamera *camera = &viewport->camera;
    ShsVector off = off_centre(viewport, x, y);
    return (ShsVector){
        between(world->left, world->right, 0.5 + camera->pan_x + off.x / camera->zoom),
        between(world->bottom, world->top, 0.5 + camera->pan_y + off.y / camera->zoom), 0};
}

ShsGrab shs_viewport_grab(const ShsViewport *viewport, const ShsMark *mark)
{
    if (!mark || !mark->handle)
        return (ShsGrab){.handle = viewport->scene->handle, .parton = SHS_NOTHING};
    return (ShsGrab){mark->handle, mark->x_space == SHS_SPACE_INSET, shs_mark_point(mark, 0).z,
                     mark->parton};
}

ShsVector shs_viewport_grabbed(const ShsViewport *viewport, const ShsGrab *grab, double x, double y,
                               double depth)
{
    if (viewport->scene->is_3d)
        return unproject_3d(&viewport->camera, shs_viewport_frame(viewport), x, y, depth);
    if (!grab->is_in_inset)
        return shs_viewport_unproject(viewport, x, y);
    ShsSides frame = shs_viewport_frame(viewport);
    ShsVector centre = inset_centre(frame, grab->across);
    return shs_vector_scale((ShsVector){x - centre.x, centre.y - y, 0}, 1 / inset_radius(frame));
}

/* A 2D world always covers its frame. */
static ShsCamera panned(ShsCamera camera, ShsVector by)
{
    double reach = fmax(0, 0.5 - 0.5 / camera.zoom);
    camera.pan_x = CLAMP(camera.pan_x + by.x, -reach, reach);
    camera.pan_y = CLAMP(camera.pan_y + by.y, -reach, reach);
    return camera;
}

ShsCamera shs_viewport_dragged(const ShsViewport *viewport, double dx, double dy)
{
    ShsCamera camera = viewport->camera;
    if (!viewport->scene->is_3d) {
        ShsVector back = shs_vector_sub(off_centre(viewport, 0, 0), off_centre(viewport, dx, dy));
        return panned(camera, shs_vector_scale(back, 1 / camera.zoom));
    }
    camera.yaw = remainder(camera.yaw + DEGREES_PER_PIXEL * dx, 360);
    camera.pitch = CLAMP(camera.pitch + DEGREES_PER_PIXEL * dy, -STEEPEST_PITCH, STEEPEST_PITCH);
    return camera;
}

ShsCamera shs_viewport_zoomed(const ShsViewport *viewport, double factor, double x, double y)
{
    ShsCamera camera = viewport->camera;
    bool is_3d = viewport->scene->is_3d;
    camera.zoom = CLAMP(camera.zoom * factor, is_3d ? SHS_MIN_ZOOM : 1, SHS_MAX_ZOOM);
    if (is_3d)
        return camera;
    return panned(camera, shs_vector_scale(off_centre(viewport, x, y),
                                           1 / viewport->camera.zoom - 1 / camera.zoom));
}
