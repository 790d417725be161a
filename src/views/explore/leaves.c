/* The Lund plane in three dimensions. Each emission's leaf folds out of the plane that it lies on,
 * along the vertical below it, and holds the emissions of its own branch. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/common/lund_plane.h"
#include "views/common/shower_style.h"
#include "views/explore/jet_colours.h"

#define HALF_WIDTH 1.12 /* of the primary plane's base, in radii */
#define APEX 1.0
#define BASE (-0.55)
#define STANCE 0.16 /* radians: the primary plane is turned so that leaves face the home camera */
#define FOLD (SHS_PI / 2)   /* of a leaf from the primary plane */
#define REFOLD (SHS_PI / 3) /* of a leaf from a leaf */
enum { MOST_DEEP_LEAVES = 40 };

/* A vertical plane: where its η = `eta` is on the ground, and which way η grows. */
typedef struct {
    ShsVector foot;
    double eta, heading;
} Sheet;

static double height(const ShsPlane *plane, double log_kt)
{
    return BASE + (APEX - BASE) * (log_kt - plane->floor) / (plane->top - plane->floor);
}

static ShsVector place(const ShsPlane *plane, const Sheet *sheet, double eta, double log_kt)
{
    double along = (eta - sheet->eta) * HALF_WIDTH / (plane->top - plane->floor);
    return (ShsVector){sheet->foot.x + along * cos(sheet->heading), height(plane, log_kt),
                       sheet->foot.z + along * sin(sheet->heading)};
}

static Sheet hemisphere(int side)
{
    return (Sheet){.heading = side > 0 ? STANCE : STANCE + SHS_PI};
}

/* A horizontal line across the primary plane. */
static ShsMark *add_level(const ShsPlane *plane, ShsRole role, const char *id, double log_kt)
{
    ShsMark *line = shs_scene_add(
        plane->scene,
        role == SHS_ROLE_PLANE || role == SHS_ROLE_EVOLVED ? SHS_SHAPE_AREA : SHS_SHAPE_LINE, role,
        "%s", id);
    Sheet sheet = hemisphere(+1);
    shs_mark_at(line, place(plane, &sheet, log_kt - plane->top, log_kt));
    return shs_mark_at(line, place(plane, &sheet, plane->top - log_kt, log_kt));
}

static void add_text(const ShsPlane *plane, ShsRole role, const char *text, double eta,
                     double log_kt, ShsVector shift)
{
    Sheet sheet = hemisphere(+1);
    ShsMark *mark = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, role, "axis-%s-%g", text, eta);
    shs_mark_text(shs_mark_at(mark, place(plane, &sheet, eta, log_kt)), shift.x < 0 ? 1 : 0.5, 0.5,
                  "%s", text);
    shs_mark_pin(mark, SHS_SPACE_WORLD, SHS_SPACE_WORLD, shift.x, shift.y);
}

static void add_primary_plane(const ShsPlane *plane)
{
    ShsVector apex = {0, APEX, 0};
    double front = log(shs_history_scale(plane->history, plane->number)),
           size = plane->top - plane->floor;
    shs_mark_at(add_level(plane, SHS_ROLE_PLANE, "plane", plane->floor), apex);
    shs_mark_at(add_level(plane, SHS_ROLE_EVOLVED, "evolved", front), apex);
    add_level(plane, SHS_ROLE_CUTOFF, "cutoff", plane->cutoff)->tooltip = g_strdup("The cutoff");
    add_level(plane, SHS_ROLE_FRONT, "front", front)->tooltip =
        g_strdup("The shower has come down to this scale");

    add_text(plane, SHS_ROLE_AXIS_TITLE, "*k*_{t}", 0, plane->top, (ShsVector){-16, -4, 0});
    add_text(plane, SHS_ROLE_AXIS_TITLE, "*η*", size, plane->floor, (ShsVector){10, 8, 0});
    for (int decade = (int)ceil(plane->floor / G_LN10); decade * G_LN10 < plane->top; decade++) {
        g_autofree char *id = g_strdup_printf("grid-%d", decade);
        add_level(plane, SHS_ROLE_GRID, id, decade * G_LN10)->scale = 1.5;
        add_text(plane, SHS_ROLE_NOTE, shs_markup_energy(pow(10, decade)).text,
                 decade * G_LN10 - plane->top, decade * G_LN10, (ShsVector){-8, 0, 0});
    }
    double pitch = shs_round_down(size / 2);
    for (int n = -(int)(size / pitch); n * pitch <= size; n++)
        add_text(plane, SHS_ROLE_NOTE, shs_markup_number(abs(n) * pitch, 3).text, n * pitch,
                 plane->floor, (ShsVector){0, 12, 0});
}

/* The leaf reaches back to η = `widest`, to hold what the parton emitted at wider angles. */
static void add_leaf(const ShsPlane *plane, const ShsDeclustering *point, const Sheet *leaf,
                     double widest, double opacity)
{
    double eta = point->point.eta, top = log(point->point.kt), base = fmin(top, plane->floor);
    ShsMark *area =
        shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_LEAF, "leaf-%d", point->id);
    shs_mark_at(shs_mark_at(area, place(plane, leaf, eta, top)), place(plane, leaf, widest, top));
    shs_mark_at(area, place(plane, leaf, widest, base));
    shs_mark_at(area, place(plane, leaf, eta + top - base, base))->opacity = opacity;
    area->ink = point->depth ? SHS_INK_STRING : SHS_INK_GLUON;
    area->scale = 1.3;
}

void shs_view_leaves(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    ShsPlane plane = shs_plane(scene, history, (int)options->step, options->coordinates);
    const ShsStep *step = shs_history_step(history, plane.number);
    g_autoptr(GArray) points = shs_lund_of_step(history, plane.number, options->coordinates);
    int count = (int)points->len;
    scene->is_3d = true;
    scene->margins = (ShsSides){34, 34, SHS_HEADING, SHS_PAD};
    scene->description =
        g_strdup_printf("Lund leaves: %d emissions, each with a plane of its own.", count);
    shs_scene_name_shower(scene, &history->settings);
    shs_scene_add_footnote(scene, 0, 1, "◣ leaf of a primary")->ink = SHS_INK_GLUON;
    shs_scene_add_footnote(scene, 0, 0, "◣ leaf on a leaf")->ink = SHS_INK_STRING;
    static const char *const placings[] = {"as in the tree", "as measured", "as emitted"};
    shs_scene_add_footnote(scene, 1, 0, placings[options->coordinates]);
    add_primary_plane(&plane);

    g_autofree Sheet *leaves = g_new0(Sheet, count + 1);
    for (int n = 0; n < count; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        Sheet under = point->depth ? leaves[point->parent] : hemisphere(point->side);
        double fold = point->depth ? -REFOLD : FOLD;
        leaves[n] = (Sheet){place(&plane, &under, point->point.eta, log(point->point.kt)),
                            point->point.eta, under.heading + point->side * fold};
        if (point->depth == 0 || count <= MOST_DEEP_LEAVES)
            add_leaf(&plane, point, &leaves[n], shs_lund_widest_child(points, n),
                     shs_crowding_scale(step->count));
    }
    for (int n = 0; n < count; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        bool is_newest = point->id == step->count - 1;
        if (is_newest)
            shs_scene_ring_emission(scene, point->id, leaves[n].foot);
        shs_mark_at(shs_scene_add_emission(scene, "", history, plane.number, point),
                    leaves[n].foot);
        if (is_newest || count <= SHS_PLANE_MOST_NAMES)
            shs_scene_name_emission(scene, step, point, leaves[n].foot, is_newest ? 11 : 6);
    }
    ShsJetColours colours = shs_jet_colours(history, options);
    shs_jet_colours_apply(&colours, scene, points);
}
