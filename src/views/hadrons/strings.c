/* The event display once the shower has ended: each string runs through the tips of its partons and
 * comes apart, and each hadron is a ray in the colour of its piece. */
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/event_display.h"
#include "views/common/shower_style.h"
#include "views/hadrons/moment.h"

#define STRING_WIDTH 2.6 /* times a dipole's */
#define GAP 0.16         /* of a piece, at each broken end */
#define EVEN_SHARE 0.45  /* of a break's place that is even spacing, so that every piece shows */
#define FAINT_PARTONS 0.3
enum { POINTS_PER_DIPOLE = 14, MOST_NAMES = 26 };

/* How far along the string a break is, counted in kinks. Between two it goes by rapidity. */
static double distance_of(const ShsBreak *cut)
{
    double u = fmax(cut->u, 0), first = floor(u), second = fmax(ceil(cut->v) - 1, first + 1);
    double from_first = -log1p(first - u), from_second = -log(CLAMP(cut->v - second, 1e-12, 1));
    return first + (second - first) * from_first / fmax(from_first + from_second, 1e-12);
}

static double *distances_of(const ShsHadrons *hadrons, const ShsString *string)
{
    const ShsBreak *breaks = shs_string_breaks(hadrons, string);
    double *distances = g_new0(double, string->hadrons + 1);
    double start = string->is_loop ? distance_of(breaks) : 0,
           length = string->kinks - !string->is_loop, reached = 0;
    for (int n = 0; n <= string->hadrons; n++) {
        reached = n == 0                 ? 0
                  : n == string->hadrons ? length
                                         : CLAMP(distance_of(&breaks[n]) - start, reached, length);
        distances[n] =
            start + (1 - EVEN_SHARE) * reached + EVEN_SHARE * length * n / string->hadrons;
    }
    return distances;
}

static ShsVector point_at(const ShsDisplay *display, const ShsHadrons *hadrons,
                          const ShsString *string, double distance)
{
    int dipole = string->is_loop ? (int)distance : MIN((int)distance, string->kinks - 2);
    const ShsParticle *kinks = shs_string_kinks(hadrons, string), *partons = display->step->partons;
    return shs_display_along(display, &partons[kinks[dipole % string->kinks].id],
                             &partons[kinks[(dipole + 1) % string->kinks].id], distance - dipole);
}

static void add_piece(const ShsDisplay *display, const ShsHadronMoment *moment,
                      const ShsString *string, int n, const double *distances)
{
    const int *steps = moment->story.break_steps + string->first_break + n;
    int particle = string->first_hadron + n;
    double length = distances[n + 1] - distances[n], ends[2];
    for (int side = 0; side < 2; side++)
        ends[side] = distances[n + side] + (steps[side] > 0 && steps[side] <= moment->number) *
                                               (1 - 2 * side) * GAP * length;
    ShsMark *piece =
        shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_STRING, "piece-%d", particle);
    int points = 3 + (int)(POINTS_PER_DIPOLE * length);
    for (int point = 0; point <= points; point++)
        shs_mark_at(piece, point_at(display, moment->hadrons, string,
                                    ends[0] + (ends[1] - ends[0]) * point / points));
    piece->scale = STRING_WIDTH * display->scale;
    if (moment->story.births[particle] > moment->number) {
        piece->tooltip = g_strdup("String: a tube of colour field, with 1 GeV in each fm");
        return;
    }
    piece->role = SHS_ROLE_TRAIL;
    piece->opacity = moment->step.stage == SHS_STAGE_DECAY ? 0.45 : 1;
    shs_mark_hadron(piece, moment->hadrons, particle);
}

static void add_snap(const ShsDisplay *display, const ShsHadronMoment *moment,
                     const ShsString *string, double distance)
{
    ShsVector at = point_at(display, moment->hadrons, string, distance);
    shs_mark_at(
        shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "snap-%d", moment->number),
        at)
        ->ink = SHS_INK_TEXT;
    ShsMark *name =
        shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "pair-%d", moment->number);
    shs_mark_text(
        shs_mark_at(name, at), 0.5, 1, "%s",
        shs_words_pair(shs_string_breaks(moment->hadrons, string)[moment->step.index].flavour).text)
        ->dy = -12;
}

static void add_strings(const ShsDisplay *display, const ShsHadronMoment *moment)
{
    for (int index = 0; index < (int)moment->hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(moment->hadrons, index);
        g_autofree double *distances = distances_of(moment->hadrons, string);
        for (int n = 0; n < string->hadrons; n++)
            add_piece(display, moment, string, n, distances);
        if (moment->step.stage == SHS_STAGE_BREAK && moment->step.string == index)
            add_snap(display, moment, string, distances[moment->step.index]);
    }
}

static ShsVector tip_of(const ShsDisplay *display, const ShsHadron *one)
{
    return shs_display_tip(display, &(ShsParticle){.p = one->p});
}

static void add_rays(const ShsDisplay *display, const ShsHadronMoment *moment, int count)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n))
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        bool is_new = moment->story.births[n] == moment->number;
        double scale = is_new ? 1.25 : shs_crowding_scale(count / 2);
        ShsMark *ray = shs_scene_add(
            display->scene, SHS_SHAPE_LINE,
            shs_pdg_is_charged(one->pdg) ? SHS_ROLE_CURVE : SHS_ROLE_CURVE_DASHED, "hadron-%d", n);
        shs_mark_at(shs_mark_xy(shs_mark_hadron(ray, moment->hadrons, n), 0, 0),
                    tip_of(display, one))
            ->scale = 0.7 * scale;
        ShsMark *dot = shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "head-%d", n);
        shs_mark_at(shs_mark_hadron(dot, moment->hadrons, n), tip_of(display, one))->scale =
            scale * (0.35 + 0.35 * fmin(sqrt(one->mass), 1.6));
        ray->opacity = dot->opacity = is_new || moment->step.stage != SHS_STAGE_DECAY ? 1 : 0.55;
        if (one->parent != SHS_NO_PARENT) {
            ray->from = g_strdup_printf("hadron-%d", one->parent);
            dot->from = g_strdup_printf("head-%d", one->parent);
        }
    }
}

/* The new ones come first, so that they find room. */
static void add_names(const ShsDisplay *display, const ShsHadronMoment *moment, bool are_new)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n) ||
            (moment->story.births[n] == moment->number) != are_new)
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        ShsMark *name =
            shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "species-%d", n);
        shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), tip_of(display, one)), 0.5, 0.5, "%s",
                      shs_species_name(one->pdg));
        name->ink = shs_hadron_ink(moment->hadrons, n);
        name->scale = are_new ? 1.1 : 0.9;
    }
}

static void add_partons(const ShsDisplay *display, double opacity)
{
    guint first = display->scene->marks->len;
    shs_display_add_partons(display);
    for (guint n = first; n < display->scene->marks->len; n++)
        ((ShsMark *)display->scene->marks->pdata[n])->opacity *= opacity;
}

void shs_view_strings(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsDisplay display =
        shs_display(scene, history, shs_history_branchings(history), options->lengths);
    display.number = 0; /* no parton is new */
    int count = 0;
    for (int n = 0; n < (int)moment.hadrons->particles->len; n++)
        count += shs_story_has(&moment.story, moment.number, n);
    scene->description =
        g_strdup_printf("Event display: the strings have given %d particles so far.", count);
    shs_scene_add_subtitle(scene, "Lund string")->ink = SHS_INK_STRING;
    shs_display_begin(&display);
    if (moment.step.stage != SHS_STAGE_DECAY)
        add_partons(&display, moment.number == 0 ? 1
                                                 : FAINT_PARTONS * (1 - 0.8 * moment.number /
                                                                            moment.story.breaks));
    shs_scene_add_footnote(scene, 0, 0, count ? "— charged   - - neutral" : "— string")->ink =
        count ? SHS_INK_MUTED : SHS_INK_STRING;
    add_strings(&display, &moment);
    add_rays(&display, &moment, count);
    add_names(&display, &moment, true);
    if (moment.number == 0)
        shs_display_add_labels(&display);
    else if (count <= MOST_NAMES)
        add_names(&display, &moment, false);
    shs_display_end(&display);
}
