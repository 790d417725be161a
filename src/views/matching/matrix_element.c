/* Maps over the Lund plane of gluon 2 in γ* → qq̄gg, with gluon 1 held where the user puts it. */
#include "scene/axes.h"
#include "scene/contour.h"
#include "scene/markup.h"
#include "studies/matching.h"
#include "views/builders.h"
#include "views/common/shower_style.h"

#define DEPTH 5.5 /* in ln k_t/Q */
#define LEAST_REACHED 0.02
enum { COLUMNS = 93, ROWS = 47, NODES = COLUMNS * ROWS, TOOLTIP_PITCH = 4, EMITTERS = 3 };

static const ShsSides extent = {-DEPTH, DEPTH, 0, -DEPTH};

static ShsVector node_at(int node)
{
    int row = node / COLUMNS;
    return shs_field_point(&(ShsField){extent, COLUMNS, ROWS}, node % COLUMNS, row);
}

static bool legs_at(const ShsViewOptions *options, int node, ShsLegs *legs)
{
    ShsVector at = node_at(node);
    ShsGluonPair gluons = {
        {options->first_kt, exp(at.y)}, {options->first_eta, at.x}, options->azimuth};
    return shs_matching_legs(&gluons, legs) &&
           shs_legs_s(legs, SHS_FIRST_GLUON, SHS_FIRST_GLUON + 1) > 0;
}

static void add_level(ShsScene *scene, const char *name, const double *values, double level,
                      ShsInk ink, double opacity)
{
    ShsMark *area = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "%s-%.2f", name, level);
    shs_field_outline(&(ShsField){extent, COLUMNS, ROWS, (double *)values}, level, area);
    area->ink = ink;
    area->opacity = opacity;
}

/* An unseen mark for the pointer, at some nodes. */
static ShsMark *add_probe(ShsScene *scene, int node)
{
    if (node % COLUMNS % TOOLTIP_PITCH || node / COLUMNS % TOOLTIP_PITCH)
        return NULL;
    ShsMark *probe = shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "probe-%d", node);
    shs_mark_at(probe, node_at(node))->opacity = 0;
    return probe;
}

static void begin(ShsScene *scene)
{
    scene->world = extent;
    scene->margins = (ShsSides){68, SHS_PAD, SHS_HEADING, 48};
    scene->camera = "matching";
    shs_scene_add_axis(scene, SHS_AXIS_X, "*η* of gluon 2");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t} / *Q*");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, false);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
}

static void add_first_gluon(ShsScene *scene, const ShsViewOptions *options)
{
    ShsVector at = {options->first_eta, log(options->first_kt), 0};
    ShsMark *ring =
        shs_mark_at(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "first-gluon"), at);
    ring->handle = "first-gluon";
    ring->tooltip = g_strdup("Drag gluon 1");
    ring->scale = 0.8;
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "first-gluon-name");
    shs_mark_pin(shs_mark_text(shs_mark_at(name, at), 0, 1, "gluon 1"), SHS_SPACE_WORLD,
                 SHS_SPACE_WORLD, 8, -5);
}

static void add_swatch(ShsScene *scene, int row, ShsInk ink, double opacity, const char *text)
{
    ShsMark *dot = shs_scene_add_key(scene, row, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, text);
    dot->ink = ink;
    dot->opacity = opacity;
}

/* The result in one number, so that the two maps can be compared. */
static void add_score(ShsScene *scene, int equal, int points)
{
    if (points == 0)
        return;
    ShsMark *share = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_TITLE, "equal");
    shs_mark_text(shs_mark_xy(share, 1, 1), 1, 0, "%d %%", 100 * equal / points);
    shs_mark_pin(share, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 0);
    static const char *const words[] = {"of this map is", "within 5 %"};
    for (int row = 0; row < 2; row++) {
        ShsMark *line = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "equal-%d", row);
        shs_mark_text(shs_mark_xy(line, 1, 1), 1, 0, "%s", words[row]);
        shs_mark_pin(line, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 19 + 15 * row);
    }
}

static void add_ratio_map(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                          bool is_corrected)
{
    static const double levels[] = {1.05, 1.1, 1.2, 1.5, 2};
    ShsSettings settings = shs_matching_settings(&history->settings);
    begin(scene);
    shs_scene_name_shower(scene, &settings);
    scene->description = g_strdup_printf("The %s shower over the matrix element of two gluons, by "
                                         "the second's rapidity and transverse momentum.",
                                         is_corrected ? "corrected" : "plain");
    if (!shs_settings_resolve(&settings, NULL)) {
        shs_mark_text(shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "notice"), 0,
                                  -DEPTH / 2),
                      0.5, 0.5, "Choose global or antenna recoil");
        return;
    }
    ShsModel model = shs_model(&settings);
    g_autoptr(ShsState) scratch = shs_state_new();
    g_autofree double *above = g_new(double, 2 * NODES);
    double *below = above + NODES;
    int points = 0, equal = 0;
    for (int node = 0; node < NODES; node++) {
        ShsLegs legs;
        ShsMatch match = legs_at(options, node, &legs) ? shs_matching_at(&model, &legs, scratch)
                                                       : (ShsMatch){NAN, NAN};
        above[node] = is_corrected ? match.corrected : match.plain;
        below[node] = -above[node];
        points += !isnan(above[node]);
        equal += above[node] <= levels[0] && above[node] >= 1 / levels[0];
        if (!isnan(above[node]))
            SHS_ADD_ROW(scene->spreadsheet, {"eta", node_at(node).x},
                        {"kt_over_Q", exp(node_at(node).y)},
                        {"shower_over_matrix_element", above[node]});
        ShsMark *probe = isnan(above[node]) ? NULL : add_probe(scene, node);
        if (probe)
            probe->tooltip = g_strdup_printf("Shower / matrix element: %.3f", above[node]);
    }
    add_level(scene, "plane", above, -INFINITY, SHS_INK_MUTED, 0.09);
    for (size_t n = 0; n < G_N_ELEMENTS(levels); n++) {
        add_level(scene, "above", above, levels[n], SHS_INK_ROSE, 0.22);
        add_level(scene, "below", below, -1 / levels[n], SHS_INK_QUARK, 0.22);
    }
    add_level(scene, "empty", below, -LEAST_REACHED, SHS_INK_TEXT, 0.8);
    add_swatch(scene, 0, SHS_INK_ROSE, 0.7, "too high");
    add_swatch(scene, 1, SHS_INK_MUTED, 0.2, "within 5 %");
    add_swatch(scene, 2, SHS_INK_QUARK, 0.7,
               is_corrected ? "capped, or partly reached" : "too low");
    add_swatch(scene, 3, SHS_INK_TEXT, 0.9, "not reached");
    add_score(scene, equal, points);
    add_first_gluon(scene, options);
}

void shs_view_mec_before(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    add_ratio_map(scene, history, options, false);
}

void shs_view_mec_after(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    add_ratio_map(scene, history, options, true);
}

/* The weights of the pairs in which gluon 2 is emitted, by the emitter's leg. */
static void weigh(ShsSubtraction scheme, const ShsLegs *legs, double weights[EMITTERS])
{
    ShsProjectors projectors;
    if (scheme == SHS_PROJECTORS)
        shs_projectors(legs, true, &projectors);
    for (int i = 0; i < EMITTERS; i++)
        weights[i] = scheme == SHS_PROJECTORS ? shs_projector(&projectors, 0, i, EMITTERS)
                                              : shs_sector_function(legs, i, EMITTERS);
}

void shs_view_weights(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                      const ShsViewOptions *options)
{
    static const char *const names[EMITTERS] = {"from q", "from q̄", "from gluon 1"};
    static const ShsInk inks[EMITTERS] = {SHS_INK_QUARK, SHS_INK_STRING, SHS_INK_GLUON};
    ShsSubtraction scheme = options->approach.scheme;
    shs_scene_retitle(scene, "Who emits gluon 2?");
    shs_scene_add_hint(scene, scheme == SHS_PROJECTORS ? "projectors, leading colour"
                                                       : "sector functions");
    scene->description = g_strdup_printf("%s: which parton the second gluon is assigned to, by its "
                                         "rapidity and transverse momentum.",
                                         shs_subtractions[scheme].label);
    begin(scene);
    g_autofree double *values = g_new(double, EMITTERS *NODES);
    for (int node = 0; node < NODES; node++) {
        ShsLegs legs;
        double weights[EMITTERS] = {NAN, NAN, NAN};
        if (legs_at(options, node, &legs))
            weigh(scheme, &legs, weights);
        for (int i = 0; i < EMITTERS; i++)
            values[i * NODES + node] = weights[i];
        if (!isnan(weights[0]))
            SHS_ADD_ROW(scene->spreadsheet, {"eta", node_at(node).x},
                        {"kt_over_Q", exp(node_at(node).y)}, {"from_quark", weights[0]},
                        {"from_antiquark", weights[1]}, {"from_gluon_1", weights[2]});
        ShsMark *probe = isnan(weights[0]) ? NULL : add_probe(scene, node);
        if (probe)
            probe->tooltip = g_strdup_printf(
                "From q %.2f, from q̄ %.2f, from gluon 1 %.2f; other pairs %.2f", weights[0],
                weights[1], weights[2], fabs(1 - weights[0] - weights[1] - weights[2]));
    }
    add_level(scene, "plane", values, -INFINITY, SHS_INK_MUTED, 0.09);
    for (int i = 0; i < EMITTERS; i++) {
        g_autofree char *name = g_strdup_printf("weight-%d", i);
        for (int fifths = 0; fifths < 5; fifths++)
            add_level(scene, name, values + i * NODES, 0.1 + 0.2 * fifths, inks[i], 0.18);
        add_swatch(scene, i, inks[i], 0.7, names[i]);
    }
    add_swatch(scene, EMITTERS, SHS_INK_MUTED, 0.2, "other pairs");
    add_first_gluon(scene, options);
}
