#include "views/common/selection.h"

#include "hadrons/species.h"
#include "views/common/words.h"

#define ARC_RADIUS 0.3
enum { MOST_SELECTED = 200, MOST_NAMED = 5, ARC_POINTS = 24 };

static int index_in(const GArray *ids, int id)
{
    for (guint n = 0; n < ids->len; n++)
        if (g_array_index(ids, int, n) == id)
            return (int)n;
    return -1;
}

static bool is_hadron(int64_t id)
{
    return id >= SHS_FIRST_HADRON_ID;
}

GArray *shs_selection_ids(const ShsViewOptions *options)
{
    GArray *ids = g_array_new(FALSE, FALSE, sizeof(int));
    if (options->select == SHS_NOTHING)
        return ids;
    int latest = (int)options->select;
    g_auto(GStrv) words = g_strsplit(options->also, " ", -1);
    for (char **word = words; *word && ids->len + 1 < MOST_SELECTED; word++) {
        int id = (int)MIN(g_ascii_strtoull(*word, NULL, 10), G_MAXINT);
        if (id != latest && is_hadron(id) == is_hadron(latest) && index_in(ids, id) < 0)
            g_array_append_val(ids, id);
    }
    return g_array_append_val(ids, latest);
}

void shs_selection_toggle(ShsViewOptions *options, int id)
{
    g_autoptr(GArray) ids = shs_selection_ids(options);
    if (is_hadron(id) != is_hadron(options->select))
        g_array_set_size(ids, 0);
    if (index_in(ids, id) >= 0)
        g_array_remove_index(ids, (guint)index_in(ids, id));
    else
        g_array_append_val(ids, id);
    g_autoptr(GString) others = g_string_new(NULL);
    for (guint n = 0; n + 1 < ids->len; n++)
        g_string_append_printf(others, "%s%d", n ? " " : "", g_array_index(ids, int, n));
    g_strlcpy(options->also, others->str, sizeof options->also);
    options->select = ids->len ? g_array_index(ids, int, ids->len - 1) : SHS_NOTHING;
}

int shs_selection_only_parton(const ShsViewOptions *options, const ShsHistory *history)
{
    bool is_there = options->step <= shs_history_branchings(history) &&
                    options->select < shs_history_step(history, (int)options->step)->count;
    return is_there && !options->also[0] ? (int)options->select : SHS_NOTHING;
}

void shs_scene_mark_selection(ShsScene *scene, const ShsViewOptions *options)
{
    g_autoptr(GArray) ids = shs_selection_ids(options);
    for (guint n = 0; n < scene->marks->len && ids->len > 0; n++) {
        ShsMark *mark = scene->marks->pdata[n];
        mark->is_selected = mark->parton != SHS_NOTHING && index_in(ids, mark->parton) >= 0;
    }
}

static const ShsStep *step_of(const ShsViewOptions *options, const ShsHistory *history)
{
    return shs_history_step(history, (int)MIN(options->step, shs_history_branchings(history)));
}

/* A hadron's momentum is already in that of any hadron that it came from. */
static bool counts(const ShsHistory *history, const ShsStep *step, const GArray *ids, int id)
{
    if (!is_hadron(id))
        return id < step->count;
    const ShsHadrons *hadrons = history->hadrons;
    if (!hadrons || id - SHS_FIRST_HADRON_ID >= (int)hadrons->particles->len)
        return false;
    for (int at = shs_hadron_at(hadrons, id - SHS_FIRST_HADRON_ID)->parent; at != SHS_NO_PARENT;
         at = shs_hadron_at(hadrons, at)->parent)
        if (index_in(ids, at + SHS_FIRST_HADRON_ID) >= 0)
            return false;
    return true;
}

static GArray *counted_ids(const ShsViewOptions *options, const ShsHistory *history)
{
    g_autoptr(GArray) ids = shs_selection_ids(options);
    GArray *counted = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint n = 0; n < ids->len; n++)
        if (counts(history, step_of(options, history), ids, g_array_index(ids, int, n)))
            g_array_append_val(counted, g_array_index(ids, int, n));
    return counted;
}

static ShsMomentum momentum_of(const ShsHistory *history, const ShsStep *step, int id)
{
    return is_hadron(id) ? shs_hadron_at(history->hadrons, id - SHS_FIRST_HADRON_ID)->p
                         : step->partons[id].p;
}

ShsMeasurement shs_selection_measure(const ShsViewOptions *options, const ShsHistory *history)
{
    g_autoptr(GArray) ids = counted_ids(options, history);
    const ShsStep *step = step_of(options, history);
    ShsMeasurement measured = {(int)ids->len};
    for (guint n = 0; n < ids->len; n++) {
        ShsMomentum p = momentum_of(history, step, g_array_index(ids, int, n));
        measured.sum = shs_momentum_add(measured.sum, p);
        for (guint m = 0; m < n; m++) {
            double angle =
                shs_vector_angle(p.p, momentum_of(history, step, g_array_index(ids, int, m)).p);
            if (angle < measured.angle)
                continue;
            measured.angle = angle;
            measured.ends[0] = g_array_index(ids, int, m);
            measured.ends[1] = g_array_index(ids, int, n);
        }
    }
    measured.mass = sqrt(fmax(shs_momentum_mass2(measured.sum), 0));
    return measured;
}

static char *name_all(const ShsViewOptions *options, const ShsHistory *history)
{
    g_autoptr(GArray) ids = counted_ids(options, history);
    if (ids->len > MOST_NAMED)
        return g_strdup_printf("Selected: %u %s", ids->len,
                               is_hadron(options->select) ? "particles" : "partons");
    GString *names = g_string_new("Selected:");
    for (guint n = 0; n < ids->len; n++) {
        int id = g_array_index(ids, int, n);
        g_string_append(names, n ? " + " : " ");
        if (is_hadron(id))
            g_string_append(
                names,
                shs_species_name(shs_hadron_at(history->hadrons, id - SHS_FIRST_HADRON_ID)->pdg));
        else
            g_string_append(names, shs_words_name(step_of(options, history), id).text);
    }
    return g_string_free(names, FALSE);
}

bool shs_caption_add_measurement(ShsCaption *caption, const ShsHistory *history,
                                 const ShsViewOptions *options)
{
    ShsMeasurement measured = shs_selection_measure(options, history);
    if (measured.count < 2)
        return false;
    g_autofree char *heading = name_all(options, history);
    ShsSection *section = shs_caption_add_section(caption, heading);
    shs_section_add(section, "Mass together", "%s", shs_markup_energy(measured.mass).text);
    shs_section_add(section, "Energy together", "%s", shs_markup_energy(measured.sum.e).text);
    shs_section_add(section, measured.count == 2 ? "Angle between them" : "Widest angle", "%s",
                    shs_markup_angle(measured.angle).text);
    shs_caption_reword(
        caption, "%s. Together they have a mass of %s and an energy of %s. %s is %s.", heading,
        shs_markup_energy(measured.mass).text, shs_markup_energy(measured.sum.e).text,
        measured.count == 2 ? "The angle between them" : "Their widest angle",
        shs_markup_angle(measured.angle).text);
    /* It is what was just asked for, so it comes before all other numbers. */
    g_ptr_array_insert(caption->sections, 0,
                       g_ptr_array_steal_index(caption->sections, caption->sections->len - 1));
    return true;
}

void shs_display_add_measurement(const ShsDisplay *display, const ShsViewOptions *options)
{
    ShsMeasurement measured = shs_selection_measure(options, display->history);
    if (measured.count < 2 || is_hadron(options->select))
        return;
    const ShsParticle *partons = display->step->partons;
    ShsMark *arc = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "measured-angle");
    arc->ink = SHS_INK_TEXT;
    arc->scale = 0.7;
    for (int n = 0; n <= ARC_POINTS; n++) {
        ShsVector along = shs_display_along(display, &partons[measured.ends[0]],
                                            &partons[measured.ends[1]], (double)n / ARC_POINTS);
        shs_mark_at(arc, shs_vector_scale(shs_vector_unit(along), ARC_RADIUS));
    }
    ShsMark *text = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "measured");
    shs_mark_at(shs_mark_xy(text, 0, 0), shs_mark_point(arc, ARC_POINTS / 2));
    shs_mark_text(text, 0.5, 0.5, "%s, *m* = %s", shs_markup_angle(measured.angle).text,
                  shs_markup_energy(measured.mass).text);
}
