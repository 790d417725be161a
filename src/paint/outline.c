/* The path of each shape, in pixels. assets/web/outline.js is its counterpart. */
#include "paint/painter.h"

#include <math.h>

#define COIL_PITCH 2.3    /* the length of a loop, in radii */
#define COIL_LEAN 0.85    /* how far a loop swings back, in radii */
#define DIAMOND_REACH 1.3 /* in radii, to look as large as a dot */
enum { POINTS_PER_LOOP = 10, MOST_LOOPS = 200 };

typedef struct {
    ShsVector start;
    double ux, uy, length;
} Ray;

static Ray ray_of(const ShsProjectedMark *projected)
{
    ShsVector a = projected->pixels[0], b = projected->pixels[projected->count - 1];
    double length = fmax(hypot(b.x - a.x, b.y - a.y), 1e-9);
    return (Ray){a, (b.x - a.x) / length, (b.y - a.y) / length, length};
}

static void line_along(ShsPen *pen, const Ray *ray, double along, double across)
{
    shs_pen_line_to(pen, ray->start.x + along * ray->ux - across * ray->uy,
                    ray->start.y + along * ray->uy + across * ray->ux);
}

static double radius_of(const ShsProjectedMark *projected)
{
    return shs_styles[projected->mark->role].size * projected->mark->scale;
}

/* A helix seen from the side, which narrows to a point at both ends. */
static void coil(ShsPen *pen, const ShsProjectedMark *projected)
{
    Ray ray = ray_of(projected);
    double radius = radius_of(projected),
           pitch = fmax(COIL_PITCH * radius, ray.length / MOST_LOOPS);
    int points = (int)ceil(ray.length / pitch * POINTS_PER_LOOP);
    for (int n = 0; n <= points; n++) {
        double along = ray.length * n / points, phase = 2 * SHS_PI * along / pitch;
        double size = radius * fmin(1, fmin(along / 2, ray.length - along) / pitch);
        line_along(pen, &ray, along + COIL_LEAN * size * cos(phase), size * sin(phase));
    }
}

static void diamond(ShsPen *pen, ShsVector at, double radius)
{
    double reach = DIAMOND_REACH * radius;
    shs_pen_move_to(pen, at.x + reach, at.y);
    shs_pen_line_to(pen, at.x, at.y + reach);
    shs_pen_line_to(pen, at.x - reach, at.y);
    shs_pen_line_to(pen, at.x, at.y - reach);
    shs_pen_close_path(pen);
}

void shs_outline_body(ShsPen *pen, const ShsProjectedMark *projected)
{
    double x = projected->pixels[0].x, y = projected->pixels[0].y, radius = radius_of(projected);
    shs_pen_begin_path(pen);
    switch (projected->mark->shape) {
    case SHS_SHAPE_COIL:
        coil(pen, projected);
        break;
    case SHS_SHAPE_DOT:
        shs_pen_circle(pen, x, y, radius);
        break;
    case SHS_SHAPE_DIAMOND:
    case SHS_SHAPE_SCATTER:
        for (guint n = 0; n < projected->count; n++)
            diamond(pen, projected->pixels[n], radius);
        break;
    case SHS_SHAPE_CROSS:
        for (int slope = -1; slope <= 1; slope += 2) {
            shs_pen_move_to(pen, x - radius, y - slope * radius);
            shs_pen_line_to(pen, x + radius, y + slope * radius);
        }
        break;
    default:
        for (guint n = 0; n < projected->count; n++)
            shs_pen_line_to(pen, projected->pixels[n].x, projected->pixels[n].y);
        if (projected->mark->shape == SHS_SHAPE_AREA)
            shs_pen_close_path(pen);
    }
}

void shs_outline_head(ShsPen *pen, const ShsProjectedMark *projected)
{
    ShsShape shape = projected->mark->shape;
    shs_pen_begin_path(pen);
    if (shape != SHS_SHAPE_ARROW && shape != SHS_SHAPE_FERMION)
        return;
    Ray ray = ray_of(projected);
    double radius = fmin(radius_of(projected), ray.length / 2);
    double tip = shape == SHS_SHAPE_ARROW ? ray.length + radius / 2 : ray.length / 2 + radius;
    line_along(pen, &ray, tip, 0);
    line_along(pen, &ray, tip - 2 * radius, radius);
    line_along(pen, &ray, tip - 2 * radius, -radius);
    shs_pen_close_path(pen);
}
