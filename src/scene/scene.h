/* A picture, defined once: marks with stable ids, coordinates, a style role and words.
 *
 * A scene has no size. A painter fits it to its canvas, moves the camera, and tweens marks of the
 * same id from one scene to the next. It knows no physics. */
#pragma once

#include "kinematics/momentum.h"
#include "scene/spreadsheet.h"
#include "scene/style.h"

#include <glib.h>

typedef enum {
    SHS_SHAPE_LINE,    /* through all its points */
    SHS_SHAPE_AREA,    /* the polygon of its points */
    SHS_SHAPE_COIL,    /* from its first point to its second, as are the next two */
    SHS_SHAPE_FERMION, /* a line with an arrowhead half way */
    SHS_SHAPE_ARROW,
    SHS_SHAPE_DOT, /* at its one point, as are the next two */
    SHS_SHAPE_DIAMOND,
    SHS_SHAPE_CROSS,
    SHS_SHAPE_SCATTER, /* a small diamond at each of its points */
    /* At its last point; with two, just beyond it as seen from the first. With more, above or below
     * the latest of them at which it covers least. Text is drawn last, and left out where it would
     * cover text that comes earlier in the scene. */
    SHS_SHAPE_TEXT,
    SHS_SHAPE_COUNT,
} ShsShape;

/* What a mark's x or y means. */
typedef enum {
    SHS_SPACE_WORLD,  /* a coordinate, seen through the camera */
    SHS_SPACE_FRAME,  /* 0 to 1 across the canvas less its margins, from the bottom left */
    SHS_SPACE_CANVAS, /* 0 to 1 across the whole canvas */
    /* For both: an undistorted inset, at least 3 wide and 2 high, whose origin is the fraction z
     * across the frame. SHS_INSETS of them fit side by side. */
    SHS_SPACE_INSET,
} ShsSpace;

enum { SHS_NOTHING = -1, SHS_INSETS = 4 };

typedef struct {
    char *id;
    char *from; /* a new mark grows out of this one, if it has as many points; or NULL */
    ShsShape shape;
    ShsRole role;
    ShsInk ink;
    GArray *points; /* of ShsVector */
    ShsSpace x_space, y_space;
    double dx, dy;           /* an offset in pixels, to the right and down */
    double align_x, align_y; /* the part of a text's box to the left of and above its point */
    bool upright;            /* text that reads upwards */
    double scale, opacity;   /* on top of the role's */
    char *label, *tooltip;   /* markup, or NULL */
    int parton;              /* what a click selects */
    bool is_selected;
    int step;   /* where a click goes */
    char *link; /* or else the query that it follows: an event to explore, or options to set */
    const char *handle; /* what a drag on it moves, or NULL: see shs_grab_table and attempt.h */
} ShsMark;

typedef struct {
    double left, right, top, bottom;
} ShsSides;

typedef struct {
    const char *view;
    const char *camera; /* scenes that give the same name move together */
    char *description;  /* plain text, for those who cannot see the picture */
    bool is_3d;         /* then the world is the unit ball, with x to the right and y up */
    ShsSides world;     /* else this rectangle fills the frame */
    ShsSides margins;   /* in pixels */
    ShsInk accent;
    GPtrArray *marks;
    GArray *stops;      /* of double: in a timeline, the rising x of each step */
    const char *handle; /* what a press away from all other handles moves, or NULL */
    const char *hover;  /* the handle that follows the pointer over its marks unpressed, or NULL */
    ShsSpreadsheet
        *spreadsheet; /* borrowed: where its numbers go while it is built, or NULL if nobody asks */
} ShsScene;

/* Scenes are reference counted. */
ShsScene *shs_scene_new(const char *view, ShsInk accent);
ShsScene *shs_scene_ref(ShsScene *scene);
void shs_scene_unref(ShsScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsScene, shs_scene_unref)

/* The mark belongs to the scene, and has no points yet. */
ShsMark *shs_scene_add(ShsScene *scene, ShsShape shape, ShsRole role, const char *id_format, ...)
    G_GNUC_PRINTF(4, 5);

/* The mark with this id, or NULL. It searches the whole scene. */
const ShsMark *shs_scene_find(const ShsScene *scene, const char *id);

/* The same for whoever builds the scene. The mark must be there. */
ShsMark *shs_scene_edit(ShsScene *scene, const char *id_format, ...) G_GNUC_PRINTF(2, 3);

/* The last step whose stop is at or before x. */
int shs_scene_step_at(const ShsScene *scene, double x);

/* Each of these returns its mark. */
ShsMark *shs_mark_at(ShsMark *mark, ShsVector point);
ShsMark *shs_mark_xy(ShsMark *mark, double x, double y);
ShsMark *shs_mark_segment(ShsMark *mark, double x1, double y1, double x2, double y2);
ShsMark *shs_mark_box(ShsMark *mark, double left, double bottom, double width, double height);
ShsMark *shs_mark_pin(ShsMark *mark, ShsSpace x_space, ShsSpace y_space, double dx, double dy);
ShsMark *shs_mark_text(ShsMark *mark, double align_x, double align_y, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

static inline const ShsMark *shs_scene_mark(const ShsScene *scene, guint index)
{
    return g_ptr_array_index(scene->marks, index);
}

/* Whether pointing at the mark moves a handle. */
static inline bool shs_scene_hovers(const ShsScene *scene, const ShsMark *mark)
{
    return mark->handle && g_strcmp0(mark->handle, scene->hover) == 0;
}

static inline ShsVector shs_mark_point(const ShsMark *mark, guint index)
{
    return g_array_index(mark->points, ShsVector, index);
}
