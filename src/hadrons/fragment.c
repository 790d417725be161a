/* Hadrons are split off either end at random, and the last two share what is left. */
#include "hadrons/fragment.h"

#include "hadrons/axes.h"
#include "hadrons/flavour.h"
#include "hadrons/lund_z.h"
#include "hadrons/phase_space.h"
#include "hadrons/species.h"

#include <math.h>

/* The last two are made below STOP_MASS, plus the constituent masses of the ends and twice the new
 * flavour's, give or take STOP_SMEAR. That keeps the plateau in rapidity flat where they join. */
#define STOP_MASS 1.0
#define STOP_SMEAR 0.2
#define WIDE_KICKS 0.01   /* the share that are twice as wide */
#define LOOP_CUT_MT2 25.0 /* GeV²: a loop's first break is like one after so heavy a hadron */
#define FEW_HADRONS 0.6   /* of one outcome's number: hardly any other has fewer */
#define FOLDED 1e-4       /* 1 − cos θ between two tangents that span no plane */
#define OFF_SHELL 1e-4    /* GeV²: a cut that misses the mass by more has gone wrong */
enum { MOST_TRIES = 200, USUAL_PIECES = 16 };

typedef struct {
    ShsHadron hadron;
    ShsBreak after; /* towards the middle */
} Piece;

typedef struct {
    ShsSheet sheet; /* as seen from this end */
    ShsSheetPoint at;
    double gamma;
    int flavour;
    ShsMomentum
        extra; /* what its next hadron gets beside string: a kick, or a heavy quark's rest */
    ShsMomentum kick;
    GArray *pieces; /* from the outside in */
    ShsBreak start;
} End;

typedef struct {
    const ShsStringModel *model;
    ShsRandom *random;
    double *weights;
    End ends[2];
    ShsMomentum left; /* the momentum between the ends */
} Breaking;

/* A hadron before it has its momentum. */
typedef struct {
    ShsSplit split;
    double mass;
    double kick; /* of the break */
} Draft;

static double mass_of(const Breaking *breaking, int pdg)
{
    return shs_species_draw_mass(shs_species_find(pdg), breaking->random);
}

static double draw_kick(const Breaking *breaking)
{
    double width =
        breaking->model->kick * (shs_random_uniform(breaking->random) < WIDE_KICKS ? 2 : 1);
    return width * sqrt(-log(shs_random_uniform(breaking->random)));
}

static ShsBreak break_at(const Breaking *breaking, int side, ShsSheetPoint at, int flavour)
{
    const ShsSheet *sheet = &breaking->ends[0].sheet;
    at = side ? shs_sheet_mirror(sheet, at) : at;
    return (ShsBreak){side ? -flavour : flavour, at.u, at.v,
                      shs_momentum_scale(shs_sheet_place(sheet, at), 1 / SHS_TENSION)};
}

/* At rest where the point lies, so that no soft kink can tilt them far. An end, which has no rest
 * frame, looks to a typical break. */
static ShsAxes axes_at(const ShsSheet *sheet, ShsSheetPoint at)
{
    if (at.u == 0 && !shs_sheet_reach(sheet, &at, 1 + sheet->end_mass2[0]))
        at.v = sheet->count;
    ShsMomentum x = shs_sheet_place(sheet, at),
                k[2] = {shs_sheet_direction(sheet, at.u), shs_sheet_direction(sheet, at.v)};
    double gamma = shs_momentum_dot(x, x);
    for (int n = 0; n < 2; n++)
        k[n] = shs_momentum_scale(k[n], 1 / shs_momentum_dot(x, k[n]));
    bool is_folded = shs_momentum_dot(k[0], k[1]) * gamma < FOLDED;
    ShsMomentum way = shs_momentum_sub(k[0], is_folded ? shs_momentum_scale(x, 1 / gamma) : k[1]);
    way = shs_momentum_scale(way, sqrt(fabs(gamma / shs_momentum_dot(way, way))));
    return shs_axes_new(shs_momentum_add(x, way), shs_momentum_sub(x, way));
}

static double length2(ShsMomentum across)
{
    return -shs_momentum_dot(across, across);
}

/* The kick as it is at another place, with the same length. */
static ShsMomentum carried_to(const ShsSheet *sheet, ShsSheetPoint at, ShsMomentum kick,
                              double length)
{
    ShsAxes axes = axes_at(sheet, at);
    kick = shs_axes_across(&axes, kick);
    return shs_momentum_scale(kick, length / sqrt(length2(kick)));
}

static bool is_same_region(ShsSheetPoint a, ShsSheetPoint b)
{
    return (int)a.u == (int)b.u && (int)a.v == (int)b.v && (int)a.v == (int)a.u + 1;
}

static bool split_off(Breaking *breaking, int side, const Draft *draft)
{
    End *end = &breaking->ends[side];
    ShsAxes axes = axes_at(&end->sheet, end->at);
    ShsMomentum kick = shs_axes_draw(&axes, draft->kick, breaking->random);
    double mt2 = draft->mass * draft->mass +
                 length2(shs_momentum_sub(shs_axes_across(&axes, end->kick), kick));
    if (!isfinite(mt2))
        return false;
    double z = shs_lund_draw_z(breaking->model, end->flavour, draft->split.flavour, mt2,
                               breaking->random, breaking->weights);
    double gamma = (1 - z) * (end->gamma + mt2 / z);

    ShsSheetPoint cut;
    if (!shs_sheet_cut(&end->sheet, end->at, gamma, shs_momentum_sub(end->extra, kick), draft->mass,
                       &cut))
        return false;
    if (!is_same_region(end->at, cut)) {
        kick = carried_to(&end->sheet, cut, kick, draft->kick);
        if (!shs_sheet_cut(&end->sheet, end->at, gamma, shs_momentum_sub(end->extra, kick),
                           draft->mass, &cut))
            return false;
    }
    ShsMomentum p = shs_momentum_add(shs_sheet_between(&end->sheet, end->at, cut),
                                     shs_momentum_sub(end->extra, kick));
    if (!(p.e > 0 &&
          fabs(shs_momentum_dot(p, p) - draft->mass * draft->mass) < OFF_SHELL * (1 + p.e)))
        return false;

    Piece piece = {{draft->split.hadron, draft->mass, shs_momentum_on_shell(p.p, draft->mass)},
                   break_at(breaking, side, cut, -draft->split.flavour)};
    g_array_append_val(end->pieces, piece);
    breaking->left = shs_momentum_sub(breaking->left, piece.hadron.p);
    end->at = cut;
    end->gamma = gamma;
    end->flavour = -draft->split.flavour;
    end->extra = end->kick = kick;
    return true;
}

static bool is_used_up(const Breaking *breaking, const Draft *draft)
{
    double least = STOP_MASS + shs_flavour_constituent_mass(breaking->ends[0].flavour) +
                   shs_flavour_constituent_mass(breaking->ends[1].flavour) +
                   2 * shs_flavour_constituent_mass(draft->split.flavour);
    least *= 1 + STOP_SMEAR * (2 * shs_random_uniform(breaking->random) - 1);
    return breaking->left.e < 0 || shs_momentum_dot(breaking->left, breaking->left) < least * least;
}

/* What the curve has from one place to another; or its direction there, if they have crossed. */
static ShsMomentum stretch(const ShsSheet *sheet, double from, double to)
{
    return to > from ? shs_sheet_place(sheet, (ShsSheetPoint){from, to})
                     : shs_sheet_direction(sheet, from);
}

static double part_way(const ShsSheet *sheet, double from, double to, double share)
{
    return shs_sheet_at_energy(sheet, (1 - share) * shs_sheet_curve(sheet, from).e +
                                          share * shs_sheet_curve(sheet, to).e);
}

/* The draft is the hadron on this side. The other takes the flavours that remain. */
static bool join(Breaking *breaking, int side, const Draft *draft)
{
    End *near = &breaking->ends[side], *far = &breaking->ends[!side];
    int other =
        shs_flavour_join(breaking->model, -draft->split.flavour, far->flavour, breaking->random);
    if (!other || breaking->left.e < 0)
        return false;
    ShsSheetPoint from = near->at, to = shs_sheet_mirror(&near->sheet, far->at);
    ShsAxes axes =
        shs_axes_new(stretch(&near->sheet, from.u, to.u), stretch(&near->sheet, from.v, to.v));

    ShsMomentum across = shs_axes_across(&axes, breaking->left);
    ShsMomentum apart = shs_axes_across(&axes, shs_momentum_sub(near->kick, far->kick));
    ShsMomentum own = shs_momentum_add(shs_momentum_scale(shs_momentum_add(across, apart), 0.5),
                                       shs_axes_draw(&axes, draft->kick, breaking->random));
    double masses[2] = {draft->mass, mass_of(breaking, other)};
    double mt2[2] = {masses[0] * masses[0] + length2(own),
                     masses[1] * masses[1] + length2(shs_momentum_sub(across, own))};
    double w2 = shs_momentum_dot(breaking->left, breaking->left) + length2(across);
    if (!(sqrt(w2) > sqrt(mt2[0]) + sqrt(mt2[1])))
        return false;

    /* Of the two solutions, the area law favours the one in which each goes its own way. */
    double root = sqrt(pow(w2 - mt2[0] - mt2[1], 2) - 4 * mt2[0] * mt2[1]);
    root *=
        shs_random_uniform(breaking->random) * (1 + exp(-breaking->model->b * root)) < 1 ? 1 : -1;
    double shares[2] = {(w2 + mt2[0] - mt2[1] + root) / (2 * w2),
                        (w2 + mt2[0] - mt2[1] - root) / (2 * w2)};
    for (int n = 0; n < 2; n++)
        own = shs_momentum_add(
            own, shs_momentum_scale(shs_axes_along(&axes, breaking->left, n), shares[n]));

    ShsSheetPoint cut = {part_way(&near->sheet, from.u, to.u, shares[0]),
                         part_way(&near->sheet, from.v, to.v, shares[1])};
    cut.u = MIN(cut.u, cut.v);
    Piece pieces[2] = {
        {{draft->split.hadron, masses[0], shs_momentum_on_shell(own.p, masses[0])},
         break_at(breaking, side, cut, -draft->split.flavour)},
        {{other, masses[1],
          shs_momentum_on_shell(shs_vector_sub(breaking->left.p, own.p), masses[1])}},
    };
    pieces[1].after = pieces[0].after;
    g_array_append_val(near->pieces, pieces[0]);
    g_array_append_val(far->pieces, pieces[1]);
    return fabs(pieces[0].hadron.p.e + pieces[1].hadron.p.e - breaking->left.e) <
           1e-10 * near->sheet.curve[near->sheet.count].e;
}

static void begin_end(Breaking *breaking, int side, ShsSheetPoint at, int flavour)
{
    End *end = &breaking->ends[side];
    end->at = at;
    end->flavour = flavour;
    end->start = break_at(breaking, side, at, flavour);
    g_array_set_size(end->pieces, 0);
}

/* A loop is cut once, at a typical Γ, and then has two ends. */
static bool cut_loop(Breaking *breaking, int kinks)
{
    const ShsSheet *sheet = &breaking->ends[0].sheet;
    double mt2 = fmin(LOOP_CUT_MT2, shs_momentum_mass2(breaking->left) / 40);
    int flavour = -shs_flavour_split(breaking->model, 1, breaking->random).flavour;
    double z =
        shs_lund_draw_z(breaking->model, 1, flavour, mt2, breaking->random, breaking->weights);
    double gamma = (1 - z) * mt2 / z;
    double u =
        shs_sheet_at_energy(sheet, shs_random_uniform(breaking->random) * sheet->curve[kinks].e);
    ShsSheetPoint at = {u, floor(u) + 1};
    if (!shs_sheet_reach(sheet, &at, gamma) || at.v > at.u + kinks)
        return false;
    ShsAxes axes = axes_at(sheet, at);
    ShsMomentum kick = shs_axes_draw(&axes, draw_kick(breaking), breaking->random);
    begin_end(breaking, 0, at, flavour);
    begin_end(breaking, 1, shs_sheet_mirror(sheet, (ShsSheetPoint){at.u + kinks, at.v + kinks}),
              -flavour);
    for (int side = 0; side < 2; side++) {
        breaking->ends[side].gamma = gamma;
        breaking->ends[side].extra = breaking->ends[side].kick =
            shs_momentum_scale(kick, 1 - 2 * side);
    }
    return true;
}

static bool begin(Breaking *breaking, const ShsHadrons *hadrons, const ShsString *string,
                  const ShsMomentum rests[2])
{
    breaking->left = shs_string_momentum(hadrons, string);
    if (string->is_loop)
        return cut_loop(breaking, string->kinks);
    for (int side = 0; side < 2; side++) {
        End *end = &breaking->ends[side];
        begin_end(breaking, side, (ShsSheetPoint){0, 1},
                  shs_string_kinks(hadrons, string)[side * (string->kinks - 1)].pdg);
        end->gamma = 0;
        end->kick = (ShsMomentum){0};
        end->extra = rests[side];
    }
    return true;
}

static bool try_to_break(Breaking *breaking)
{
    for (;;) {
        int side = shs_random_uniform(breaking->random) < 0.5;
        Draft draft = {
            shs_flavour_split(breaking->model, breaking->ends[side].flavour, breaking->random)};
        draft.mass = mass_of(breaking, draft.split.hadron);
        draft.kick = draw_kick(breaking);
        if (is_used_up(breaking, &draft))
            return join(breaking, side, &draft);
        if (!split_off(breaking, side, &draft))
            return false;
    }
}

/* Any of a loop's n breaks could have been the cut, so cutting favours many hadrons by a factor n.
 * This takes it out again. The first outcome only tells how many to expect. */
static bool keeps_loop(const Breaking *breaking, double *few)
{
    double count = breaking->ends[0].pieces->len + breaking->ends[1].pieces->len;
    bool is_kept = count * shs_random_uniform(breaking->random) < *few;
    *few = *few > 0 ? *few : fmax(FEW_HADRONS * count, 2);
    return is_kept;
}

/* For a string so near its threshold that nothing else has fitted. */
static void force_pair(Breaking *breaking, const ShsHadrons *hadrons, const ShsString *string)
{
    int pair[2], flavour = shs_string_lightest_pair(hadrons, string, pair);
    double masses[2] = {mass_of(breaking, pair[0]), mass_of(breaking, pair[1])};
    ShsMomentum total = shs_string_momentum(hadrons, string), p[2];
    shs_phase_space(total, sqrt(shs_momentum_mass2(total)), masses, 2, breaking->random, p);
    const ShsSheet *sheet = &breaking->ends[0].sheet;
    double reach = string->kinks - !string->is_loop;
    ShsSheetPoint middle = {part_way(sheet, 0, reach, 0.5), part_way(sheet, 1, reach + 1, 0.5)};
    for (int side = 0; side < 2; side++) {
        if (string->is_loop)
            begin_end(breaking, side,
                      side ? shs_sheet_mirror(sheet, (ShsSheetPoint){reach, reach + 1})
                           : (ShsSheetPoint){0, 1},
                      side ? -flavour : flavour);
        Piece piece = {{pair[side], masses[side], p[side]}, break_at(breaking, 0, middle, flavour)};
        g_array_append_val(g_array_set_size(breaking->ends[side].pieces, 0), piece);
    }
}

static void append_pieces(ShsHadrons *hadrons, int index, const End ends[2])
{
    int near = (int)ends[0].pieces->len, count = near + (int)ends[1].pieces->len;
    for (int n = 0; n < count; n++) {
        Piece *piece = &g_array_index(ends[n >= near].pieces, Piece, n < near ? n : count - 1 - n);
        piece->hadron.string = index;
        piece->hadron.parent = SHS_NO_PARENT;
        g_array_append_val(hadrons->particles, piece->hadron);
        g_array_append_vals(hadrons->breaks,
                            n == 0     ? &ends[0].start
                            : n < near ? &piece[-1].after
                                       : &piece->after,
                            1);
    }
    g_array_append_val(hadrons->breaks, ends[1].start);
}

void shs_string_fragment(ShsHadrons *hadrons, int index, const ShsStringModel *model,
                         ShsRandom *random)
{
    const ShsString *string = shs_string_at(hadrons, index);
    ShsMomentum rests[2];
    Breaking breaking = {model, random, hadrons->is_varied ? hadrons->weights : NULL};
    breaking.ends[0].sheet = shs_string_sheet(hadrons, string, rests);
    breaking.ends[1].sheet = shs_sheet_reversed(&breaking.ends[0].sheet);
    for (int side = 0; side < 2; side++)
        breaking.ends[side].pieces = g_array_sized_new(FALSE, FALSE, sizeof(Piece), USUAL_PIECES);

    int tries = 0;
    bool is_broken = false;
    for (double few = 0; !is_broken && tries < MOST_TRIES;) {
        bool fits = begin(&breaking, hadrons, string, rests) && try_to_break(&breaking);
        is_broken = fits && (!string->is_loop || keeps_loop(&breaking, &few));
        tries += !fits;
    }
    if (!is_broken)
        force_pair(&breaking, hadrons, string);
    hadrons->retries += tries;
    hadrons->forced += !is_broken;
    append_pieces(hadrons, index, breaking.ends);
    for (int side = 0; side < 2; side++) {
        shs_sheet_clear(&breaking.ends[side].sheet);
        g_array_unref(breaking.ends[side].pieces);
    }
}
