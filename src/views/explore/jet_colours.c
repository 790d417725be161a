#include "views/explore/jet_colours.h"

#include "analysis/jets.h"

#define DROPPED_OPACITY 0.45

ShsJetColours shs_jet_colours(const ShsHistory *history, const ShsViewOptions *options)
{
    ShsJetColours colours = {shs_history_step(history, (int)options->step), .dropped = -1};
    int count = colours.step->count;
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, count);
    for (int id = 0; id < count; id++)
        momenta[id] = colours.step->partons[id].p;
    if (options->jets != SHS_JETS_NONE)
        colours.jets = shs_jets_find(options->jets == SHS_JETS_DURHAM ? SHS_DURHAM : SHS_CAMBRIDGE,
                                     momenta, count, options->y_cut, colours.jet_of);
    if (options->has_soft_drop)
        colours.dropped = shs_soft_drop(options->soft_drop, momenta, count, colours.is_dropped);
    return colours;
}

ShsInk shs_jet_ink(int jet)
{
    static const ShsInk inks[] = {SHS_INK_QUARK,  SHS_INK_ROSE,  SHS_INK_GLUON,  SHS_INK_STRING,
                                  SHS_INK_APOLLO, SHS_INK_OLIVE, SHS_INK_VINCIA, SHS_INK_TEAL};
    return inks[jet % (int)G_N_ELEMENTS(inks)];
}

ShsMomentum shs_jet_momentum(const ShsJetColours *colours, int jet)
{
    ShsMomentum sum = {0};
    for (int id = 0; id < colours->step->count; id++)
        if (colours->jet_of[id] == jet)
            sum = shs_momentum_add(sum, colours->step->partons[id].p);
    return sum;
}

static int parton_of(const ShsMark *mark, const GArray *points)
{
    int id = mark->parton;
    static const char *const prefixes[] = {"name-", "leaf-", "stem-", "current-"};
    for (size_t n = 0; n < G_N_ELEMENTS(prefixes); n++)
        if (g_str_has_prefix(mark->id, prefixes[n]))
            id = (int)g_ascii_strtoll(mark->id + strlen(prefixes[n]), NULL, 10);
    const ShsDeclustering *point = points ? shs_lund_find(points, id) : NULL;
    return point ? point->soft : id;
}

void shs_jet_colours_apply(const ShsJetColours *colours, ShsScene *scene, const GArray *points)
{
    for (guint n = 0; n < scene->marks->len && (colours->jets > 0 || colours->dropped > 0); n++) {
        ShsMark *mark = scene->marks->pdata[n];
        int id = parton_of(mark, points);
        if (id == SHS_NOTHING || id >= colours->step->count)
            continue;
        if (colours->is_dropped[id]) {
            mark->ink = SHS_INK_MUTED;
            mark->opacity *= mark->shape == SHS_SHAPE_TEXT ? 1 : DROPPED_OPACITY;
        } else if (colours->jets > 0) {
            mark->ink = shs_jet_ink(colours->jet_of[id]);
        }
    }
}
