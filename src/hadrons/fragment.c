/* Hadrons are split off either end at random, and the last two share what is left. */
#include "hadrons/fragment.h"

#include "base/arrays.h"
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
#define ROUNDING 1e-15    /* of a sheet's energy, in any span of it */
#define OFF_SHELL 1e-4    /* GeV²: a cut that misses the mass by more has gone wrong */
enum { MOST_TRIES = 200, FEW_PIECES = 7 };

typedef struct {
    int pdg;
    double mass;
    ShsMomentum p;
    ShsBreak after; /* towards the middle */
} Piece;

typedef struct {
    ShsSheet sheet; /* as seen from this end */
    ShsSheetPoint at;
    ShsMomentum x; /* of that point */
    double gamma;
    int flavour;
    ShsMomentum
        extra; /* what its next hadron gets beside string: a kick, or a heavy quark's rest */
    ShsMomentum kick;
    Piece *pieces; /* from the outside in */
    int count, room;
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

static ShsBreak break_at(const Breaking *breaking, int side, const ShsSheetWalk *walk, int flavour)
{
    ShsSheetPoint at = side ? shs_sheet_mirror(&breaking->ends[0].sheet, walk->at) : walk->at;
    return (ShsBreak){side ? -flavour : flavour, at.u, at.v,
                      shs_momentum_scale(walk->x, 1 / SHS_TENSION)};
}

static Piece *add_piece(End *end)
{
    if (end->count == end->room)
        end->pieces = g_renew(Piece, end->pieces, end->room = 2 * end->room + FEW_PIECES);
    return &end->pieces[end->count++];
}

static double length2(ShsMomentum across)
{
    return -shs_momentum_dot(across, across);
}

static bool is_same_region(ShsSheetPoint a, ShsSheetPoint b)
{
    return (int)a.u == (int)b.u && (int)a.v == (int)b.v && (int)a.v == (int)a.u + 1;
}

static bool split_off(Breaking *breaking, int side, const Draft *draft)
{
    End *end = &breaking->ends[side];
    ShsAxes axes = shs_axes_at(&end->sheet, end->at, end->x);
    ShsDoubles drawn = shs_axes_draw(draft->kick, breaking->random),
               across = shs_axes_coordinates(&axes, end->kick) - drawn;
    double mt2 = draft->mass * draft->mass + across[0] * across[0] + across[1] * across[1];
    if (!isfinite(mt2))
        return false;
    double z = shs_lund_draw_z(breaking->model, end->flavour, draft->split.flavour, mt2,
                               breaking->random, breaking->weights);
    double gamma = (1 - z) * (end->gamma + mt2 / z);

    ShsSheetWalk walk = {end->at, end->x}, cut;
    ShsMomentum kick = shs_axes_vector(&axes, drawn), extra = shs_momentum_sub(end->extra, kick);
    if (!shs_sheet_reach(&end->sheet, &walk, gamma) ||
        !shs_sheet_cut(&end->sheet, &walk, &extra, draft->mass, &cut))
        return false;
    if (!is_same_region(end->at, cut.at)) {
        /* The p_T was drawn across the string at the last break, but belongs to the new break. */
        ShsAxes new_axes = shs_axes_at(&end->sheet, cut.at, cut.x);
        kick = shs_axes_vector(&new_axes, shs_axes_carry(&axes, &new_axes, drawn));
        extra = shs_momentum_sub(end->extra, kick);
        if (!shs_sheet_cut(&end->sheet, &walk, &extra, draft->mass, &cut))
            return false;
    }
    ShsMomentum p = cut.gathered;
    if (!(p.e > 0 &&
          fabs(shs_momentum_dot(p, p) - draft->mass * draft->mass) < OFF_SHELL * (1 + p.e)))
        return false;

    p = shs_momentum_on_shell(p.p, draft->mass);
    *add_piece(end) = (Piece){draft->split.hadron, draft->mass, p,
                              break_at(breaking, side, &cut, -draft->split.flavour)};
    breaking->left = shs_momentum_sub(breaking->left, p);
    end->at = cut.at;
    end->x = cut.x;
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

/* In a loop both spans can lie in one gluon. Rounding alone would then give them axes. */
static bool are_parallel(const ShsSheet *sheet, ShsMomentum a, ShsMomentum b)
{
    return shs_momentum_dot(a, b) < ROUNDING * sheet->curve[sheet->count].e * (a.e + b.e);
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
    ShsMomentum spans[2] = {stretch(&near->sheet, from.u, to.u),
                            stretch(&near->sheet, from.v, to.v)};
    ShsAxes axes = shs_axes_new(spans[0], spans[1]);

    ShsMomentum across = shs_axes_across(&axes, breaking->left);
    ShsMomentum apart = shs_axes_across(&axes, shs_momentum_sub(near->kick, far->kick));
    ShsMomentum own =
        shs_momentum_add(shs_momentum_scale(shs_momentum_add(across, apart), 0.5),
                         shs_axes_vector(&axes, shs_axes_draw(draft->kick, breaking->random)));
    double masses[2] = {draft->mass, mass_of(breaking, other)};
    double mt2[2] = {masses[0] * masses[0] + length2(own),
                     masses[1] * masses[1] + length2(shs_momentum_sub(across, own))};
    double w2 = shs_momentum_dot(breaking->left, breaking->left) + length2(across);
    if (are_parallel(&near->sheet, spans[0], spans[1]) || !(sqrt(w2) > sqrt(mt2[0]) + sqrt(mt2[1])))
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
    ShsSheetWalk walk = shs_sheet_walk_from(&near->sheet, cut);
    ShsBreak last = break_at(breaking, side, &walk, -draft->split.flavour);
    ShsMomentum p[2] = {shs_momentum_on_shell(own.p, masses[0]),
                        shs_momentum_on_shell(shs_vector_sub(breaking->left.p, own.p), masses[1])};
    *add_piece(near) = (Piece){draft->split.hadron, masses[0], p[0], last};
    *add_piece(far) = (Piece){other, masses[1], p[1], last};
    return fabs(p[0].e + p[1].e - breaking->left.e) <
           1e-10 * near->sheet.curve[near->sheet.count].e;
}

static void begin_end(Breaking *breaking, int side, ShsSheetPoint at, int flavour)
{
    End *end = &breaking->ends[side];
    ShsSheetWalk walk = shs_sheet_walk_from(&end->sheet, at);
    end->at = at;
    end->x = walk.x;
    end->flavour = flavour;
    end->start = break_at(breaking, side, &walk, flavour);
    end->count = 0;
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
    ShsSheetWalk walk = shs_sheet_walk_from(sheet, (ShsSheetPoint){u, floor(u) + 1});
    if (!shs_sheet_reach(sheet, &walk, gamma) || walk.at.v > walk.at.u + kinks)
        return false;
    ShsSheetPoint at = walk.at;
    ShsAxes axes = shs_axes_at(sheet, at, walk.x);
    ShsMomentum kick = shs_axes_vector(&axes, shs_axes_draw(draw_kick(breaking), breaking->random));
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
    double count = breaking->ends[0].count + breaking->ends[1].count;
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
    ShsSheetWalk middle = shs_sheet_walk_from(
        sheet, (ShsSheetPoint){part_way(sheet, 0, reach, 0.5), part_way(sheet, 1, reach + 1, 0.5)});
    for (int side = 0; side < 2; side++) {
        if (string->is_loop)
            begin_end(breaking, side,
                      side ? shs_sheet_mirror(sheet, (ShsSheetPoint){reach, reach + 1})
                           : (ShsSheetPoint){0, 1},
                      side ? -flavour : flavour);
        breaking->ends[side].count = 0;
        *add_piece(&breaking->ends[side]) =
            (Piece){pair[side], masses[side], p[side], break_at(breaking, 0, &middle, flavour)};
    }
}

static void append_pieces(ShsHadrons *hadrons, int index, const End ends[2])
{
    guint count = (guint)(ends[0].count + ends[1].count);
    ShsHadron *hadron = shs_array_extend(hadrons->particles, count, sizeof *hadron);
    ShsBreak *before = shs_array_extend(hadrons->breaks, count + 1, sizeof *before);
    *before++ = ends[0].start;
    for (const Piece *piece = ends[0].pieces; piece < ends[0].pieces + ends[0].count; piece++) {
        *hadron++ = (ShsHadron){piece->pdg, piece->mass, piece->p, index, SHS_NO_PARENT};
        *before++ = piece->after;
    }
    before--; /* the last break is both ends' */
    for (int n = ends[1].count - 1; n >= 0; n--) {
        const Piece *piece = &ends[1].pieces[n];
        *hadron++ = (ShsHadron){piece->pdg, piece->mass, piece->p, index, SHS_NO_PARENT};
        *before++ = piece->after;
    }
    *before = ends[1].start;
}

void shs_string_fragment(ShsHadrons *hadrons, int index, const ShsStringModel *model,
                         ShsRandom *random)
{
    const ShsString *string = shs_string_at(hadrons, index);
    ShsMomentum rests[2];
    Breaking breaking = {model, random, hadrons->is_varied ? hadrons->weights : NULL};
    breaking.ends[0].sheet = shs_string_sheet(hadrons, string, rests);
    breaking.ends[1].sheet = shs_sheet_reversed(&breaking.ends[0].sheet);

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
        g_free(breaking.ends[side].pieces);
    }
}
