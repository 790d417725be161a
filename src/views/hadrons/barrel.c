#include "views/hadrons/barrel.h"

#include "scene/annotations.h"
#include "scene/viewpoint.h"

#define PICTURE_RADIUS 3900.0 /* mm */
#define END_ON_YAW 30.0       /* degrees: a level camera with this yaw looks along the beam */
#define BEAM_REACH 4300.0     /* mm */
#define GLASS 0.4             /* the opacity of the wall in front of the cut */
#define FLAT_TOWER 0.25       /* of the calorimeter's depth: a lower tower is only its base */
#define WIDEST_TOWER 0.88     /* of its cell */
enum { HALF_RING_POINTS = 36, STAVES = 9 };

static const struct {
    const char *id, *name, *tooltip;
    ShsInk ink;
} layers[SHS_LAYER_COUNT] = {
    {"tracker", "tracker, 1.5 T",
     "Tracker: a field of 1.5 T along the beam bends charged particles", SHS_INK_MUTED},
    {"ecal", "EM calorimeter", "Electromagnetic calorimeter: it stops photons and electrons",
     SHS_INK_STRING},
    {"hcal", "hadron calorimeter", "Hadronic calorimeter: it stops hadrons", SHS_INK_TEAL},
};

ShsVector shs_barrel_point(ShsVector at)
{
    double yaw = END_ON_YAW * SHS_PI / 180;
    ShsVector turned = {at.x * cos(yaw) - at.z * sin(yaw), at.y, at.z * cos(yaw) + at.x * sin(yaw)};
    return shs_vector_scale(turned, 1 / PICTURE_RADIUS);
}

static ShsMark *add_point(ShsMark *mark, double radius, double phi, double z)
{
    return shs_mark_at(mark,
                       shs_barrel_point((ShsVector){radius * cos(phi), radius * sin(phi), z}));
}

static ShsMark *add_arc(ShsMark *mark, double radius, double from, double to, double z)
{
    int points = (int)ceil(HALF_RING_POINTS * fabs(to - from) / SHS_PI - 1e-9);
    for (int n = 0; n <= points; n++)
        add_point(mark, radius, from + (to - from) * n / points, z);
    return mark;
}

/* ---- The body ---- */

/* The azimuth of the upper edge of the cut. The far half goes on from there to φ + π, and
 * lies behind the beam for the camera as it stands at first. */
static double cut_azimuth(void)
{
    double yaw = (END_ON_YAW - SHS_CAMERA_HOME.yaw) * SHS_PI / 180,
           pitch = SHS_CAMERA_HOME.pitch * SHS_PI / 180;
    return atan2(sin(pitch), sin(yaw) * cos(pitch)) + SHS_PI / 2;
}

static ShsMark *add_part(ShsScene *scene, ShsShape shape, ShsLayer layer, double opacity,
                         const char *part, int index)
{
    ShsMark *mark =
        shs_scene_add(scene, shape, shape == SHS_SHAPE_AREA ? SHS_ROLE_BAND : SHS_ROLE_AXIS,
                      "%s-%s-%d", layers[layer].id, part, index);
    mark->ink = layers[layer].ink;
    mark->opacity = opacity;
    return mark;
}

/* The can's wall is shaded in staves, darkest where it is seen edge on, so that it looks round.
 * The half in front of the cut is only a hint. */
static void add_wall(ShsScene *scene, ShsLayer layer, int staves)
{
    ShsCan can = shs_layer_cans[layer];
    for (int n = 0; n < staves; n++) {
        double from = cut_azimuth() + SHS_PI * n / STAVES, to = from + SHS_PI / STAVES;
        double shade = 0.46 - 0.38 * fabs(sin(SHS_PI * (n + 0.5) / STAVES));
        ShsMark *stave =
            add_part(scene, SHS_SHAPE_AREA, layer, n < STAVES ? shade : shade * GLASS, "stave", n);
        add_arc(add_arc(stave, can.radius, from, to, can.half_length), can.radius, to, from,
                -can.half_length);
    }
}

/* The rim of each end cap. The outermost also has its face, with the opening for the beam. */
static void add_caps(ShsScene *scene, ShsLayer layer)
{
    ShsCan can = shs_layer_cans[layer];
    for (int end = 0; end < 2; end++) {
        double z = end ? can.half_length : -can.half_length;
        add_arc(add_part(scene, SHS_SHAPE_LINE, layer, layer == SHS_HCAL ? 0.9 : 0.45, "rim", end),
                can.radius, 0, 2 * SHS_PI, z);
        if (layer != SHS_HCAL)
            continue;
        ShsMark *face = add_part(scene, SHS_SHAPE_AREA, layer, 0.3, "cap", end);
        add_arc(add_arc(face, can.radius, 0, 2 * SHS_PI, z), SHS_BEAM_HOLE, 2 * SHS_PI, 0, z);
        add_arc(add_part(scene, SHS_SHAPE_LINE, layer, 0.9, "opening", end), SHS_BEAM_HOLE, 0,
                2 * SHS_PI, z);
    }
}

/* A rectangle in the plane of the cut. A negative radius lies below the beam. */
static void add_section(ShsScene *scene, ShsLayer layer, const char *id, double inner, double outer,
                        double from, double to)
{
    double phi = cut_azimuth();
    ShsMark *face = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_LEAF, "%s", id);
    add_point(add_point(face, inner, phi, from), inner, phi, to);
    add_point(add_point(face, outer, phi, to), outer, phi, from)->ink = layers[layer].ink;
    face->opacity = layer == SHS_TRACKER ? 0.15 : 1;
    face->tooltip = g_strdup(layers[layer].tooltip);
}

/* Where the cut goes through a calorimeter's barrel and end caps, above and below the beam. */
static void add_sections(ShsScene *scene, ShsLayer layer)
{
    ShsCan inner = shs_layer_cans[layer - 1], outer = shs_layer_cans[layer];
    for (int side = -1; side <= 1; side += 2) {
        g_autofree char *barrel = g_strdup_printf("%s-barrel-%d", layers[layer].id, side > 0);
        add_section(scene, layer, barrel, side * inner.radius, side * outer.radius,
                    -inner.half_length, inner.half_length);
        for (int end = -1; end <= 1; end += 2) {
            g_autofree char *cap =
                g_strdup_printf("%s-end-cap-%d-%d", layers[layer].id, side > 0, end > 0);
            add_section(scene, layer, cap, side * SHS_BEAM_HOLE, side * outer.radius,
                        end * inner.half_length, end * outer.half_length);
        }
    }
}

void shs_barrel_add_body(ShsScene *scene)
{
    add_wall(scene, SHS_TRACKER, STAVES);
    add_wall(scene, SHS_HCAL, 2 * STAVES);
    for (ShsLayer layer = 0; layer < SHS_LAYER_COUNT; layer++)
        add_caps(scene, layer);
    ShsCan tracker = shs_layer_cans[SHS_TRACKER];
    add_section(scene, SHS_TRACKER, layers[SHS_TRACKER].id, -tracker.radius, tracker.radius,
                -tracker.half_length, tracker.half_length);
    add_sections(scene, SHS_ECAL);
    add_sections(scene, SHS_HCAL);
    ShsMark *beam = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "beam");
    add_point(add_point(beam, 0, 0, -BEAM_REACH), 0, 0, BEAM_REACH)->scale = 1.6;
    beam->tooltip = g_strdup("The beam line");
}

void shs_barrel_add_key(ShsScene *scene)
{
    for (ShsLayer layer = 0; layer < SHS_LAYER_COUNT; layer++) {
        g_autofree char *words = g_strconcat("■ ", layers[layer].name, NULL);
        shs_scene_add_footnote(scene, 1, SHS_HCAL - (int)layer, words)->ink = layers[layer].ink;
    }
}

/* The name stands just outside the point, as seen from the other point. */
static void add_name(ShsScene *scene, const char *name, double inner, double outer, double from,
                     double to)
{
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "name-%s", name);
    add_point(add_point(text, inner, cut_azimuth(), from), outer, cut_azimuth(), to);
    shs_mark_text(text, 0.5, 0.5, "%s", name);
}

void shs_barrel_add_names(ShsScene *scene)
{
    ShsCan outer = shs_layer_cans[SHS_HCAL];
    double cap = (outer.half_length + shs_layer_cans[SHS_ECAL].half_length) / 2;
    add_name(scene, "barrel", 0, outer.radius, 0, 0);
    add_name(scene, "end cap", 0, outer.radius, -cap, -cap);
    add_name(scene, "beam", 0, 0, 0, BEAM_REACH);
}

/* ---- The cells ---- */

static int bin_of(double fraction, int bins)
{
    return CLAMP((int)(fraction * bins), 0, bins - 1);
}

int shs_barrel_cell(ShsLayer layer, ShsVector at)
{
    ShsCan can = shs_layer_cans[layer - 1];
    double radius = hypot(at.x, at.y);
    int ring = bin_of((radius - SHS_BEAM_HOLE) / (can.radius - SHS_BEAM_HOLE), SHS_CAP_ROWS);
    int row = radius / can.radius > fabs(at.z) / can.half_length
                  ? SHS_CAP_ROWS + bin_of((1 + at.z / can.half_length) / 2, SHS_BARREL_ROWS)
              : at.z < 0 ? ring
                         : SHS_BARREL_ROWS + 2 * SHS_CAP_ROWS - 1 - ring;
    return row * SHS_SECTORS + bin_of(0.5 + atan2(at.y, at.x) / (2 * SHS_PI), SHS_SECTORS);
}

/* A point in a calorimeter, from fractional numbers of its row and sector. Towers point at the
 * collision, so a deeper point lies on the line to the same point of the outer surface. */
static ShsVector point_in(ShsLayer layer, double row, double sector, double depth)
{
    ShsCan inner = shs_layer_cans[layer - 1], outer = shs_layer_cans[layer];
    double rings = fmin(row, SHS_BARREL_ROWS + 2 * SHS_CAP_ROWS - row) / SHS_CAP_ROWS;
    double radius = SHS_BEAM_HOLE + fmin(rings, 1) * (inner.radius - SHS_BEAM_HOLE);
    double z = inner.half_length * CLAMP(2 * (row - SHS_CAP_ROWS) / SHS_BARREL_ROWS - 1, -1, 1);
    double phi = 2 * SHS_PI * (sector / SHS_SECTORS - 0.5);
    double growth = fmin(outer.radius / radius, outer.half_length / fabs(z)) - 1;
    return shs_vector_scale((ShsVector){radius * cos(phi), radius * sin(phi), z},
                            1 + depth * growth);
}

/* Painters do not sort by depth, so the faces are translucent and any order will do. */
void shs_barrel_add_tower(ShsScene *scene, ShsLayer layer, int cell, double depth,
                          const char *tooltip)
{
    static const int faces[][4] = {{0, 1, 2, 3}, {0, 1, 5, 4}, {1, 2, 6, 5},
                                   {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}};
    int row = cell / SHS_SECTORS, sector = cell % SHS_SECTORS;
    double half = fmin(0.3 + depth, WIDEST_TOWER) / 2;
    ShsVector corners[8];
    for (int n = 0; n < 8; n++)
        corners[n] = shs_barrel_point(point_in(layer, row + 0.5 + (n & 2 ? half : -half),
                                               sector + 0.5 + ((n + 1) & 2 ? half : -half),
                                               n < 4 ? 0 : depth));
    for (int n = 0; n < (depth < FLAT_TOWER ? 1 : (int)G_N_ELEMENTS(faces)); n++) {
        ShsMark *face = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "%s-tower-%d-%d",
                                      layers[layer].id, cell, n);
        for (int corner = 0; corner < 4; corner++)
            shs_mark_at(face, corners[faces[n][corner]]);
        face->ink = layers[layer].ink;
        face->opacity = depth < FLAT_TOWER ? 0.9 : fmin(0.4 + 0.6 * depth, 0.85);
        face->scale = 0.45;
        face->tooltip = g_strdup(tooltip);
    }
}
