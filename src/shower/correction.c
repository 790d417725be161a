#include "shower/correction.h"

#include "qcd/colour.h"

#define UNIT 4.0 /* (8παs)², over g_s⁴ */

/* C · kernel at a point, or 0. */
static double density(const ShsModel *model, int partons, const ShsSource *source, ShsTrial *trial)
{
    bool is_possible = shs_model_weigh(model, partons, source, trial) == SHS_ACCEPTED;
    return is_possible ? trial->colour_factor * trial->kernel_value : 0;
}

/* Whether it is this end that radiates, of a dipole that leaves these invariants on its two sides.
 */
static bool is_nearer(double own, double other, int side)
{
    return own < other || (own == other && side > 0);
}

/* The first branchings that give three partons. Returns how many there are. */
static int first_paths(const ShsModel *model, const ShsState *three, ShsPath paths[2])
{
    static const ShsSource born = {.dipole = {1, 1, 1, 0}, .reach = 1};
    bool is_apollo = model->scheme->family == SHS_APOLLO;
    int gluon = 0, count = 0;
    while (three->partons[gluon].pdg != SHS_GLUON)
        gluon++;
    for (int side = -1; side <= 1; side += 2) {
        double s_ij = shs_abs2(shs_state_link(three, (ShsEnd){gluon, side})->link);
        double s_jk = shs_abs2(shs_state_link(three, (ShsEnd){gluon, -side})->link);
        if (!is_nearer(s_ij, s_jk, side) && (!is_apollo || model->settings.sectors))
            continue;
        ShsTrial trial;
        trial.flavour = 0;
        trial.point = (ShsPoint){.share = is_apollo ? s_ij + s_jk : s_jk};
        trial.point.t = s_ij * trial.point.share;
        paths[count++] =
            (ShsPath){side < 0, trial.point.t, .density = density(model, 2, &born, &trial)};
    }
    return count;
}

/* Undoes the branching at `end`, and adds the histories that go through it. */
static void add_paths(const ShsModel *model, ShsState *state, ShsEnd end, ShsClustering second,
                      double c, ShsCorrection *out)
{
    ShsTrial trial;
    trial.flavour = second.kind == SHS_SPLITTING; /* a light one: a threshold is only a cutoff */
    end = shs_state_cluster(state, end, shs_scheme_map(model->scheme, 3, second.kind), c,
                            &trial.point);
    ShsSource source = shs_model_source(model, state, end);
    double weight = density(model, 3, &source, &trial);
    second.resolution = trial.point.t;

    ShsPath *path = out->paths + out->count;
    out->count += first_paths(model, state, path);
    for (; path < out->paths + out->count; path++) {
        path->second = second;
        path->density *= weight;
        path->is_ordered = second.resolution < path->first_t;
        out->shower += path->is_ordered ? path->density : 0;
    }
}

static void find_paths(const ShsModel *model, int born_flavour, const ShsState *four, int emitted,
                       ShsCorrection *out)
{
    ShsSectorRule rule = {model->scheme->family, born_flavour};
    bool has_sectors = model->settings.sectors;
    ShsClustering winner = has_sectors ? shs_sectors_winner(&rule, four) : (ShsClustering){0};
    for (int n = 0; n < 2 * four->count; n++) {
        ShsEnd end = {n / 2, n % 2 ? +1 : -1},
               middle = {shs_state_step(four, end.at, end.side), end.side};
        const ShsParton *i = &four->partons[end.at], *j = &four->partons[middle.at],
                        *k = &four->partons[shs_state_step(four, middle.at, end.side)];
        double s_ij = shs_abs2(shs_state_link(four, end)->link),
               s_jk = shs_abs2(shs_state_link(four, middle)->link);
        ShsKind kind = j->pdg == SHS_GLUON ? SHS_EMISSION : SHS_SPLITTING;
        bool is_branching = kind == SHS_EMISSION
                                ? rule.family == SHS_APOLLO || is_nearer(s_ij, s_jk, end.side)
                                : !shs_state_is_dipole(four, end) && k->pdg != SHS_GLUON &&
                                      (has_sectors || i->id == emitted || j->id == emitted);
        if (!is_branching ||
            (has_sectors && !shs_sectors_undoes(&rule, &winner, kind, i->id, j->id)))
            continue;
        ShsState scratch;
        shs_state_copy(&scratch, four);
        add_paths(model, &scratch, end, (ShsClustering){kind, i->id, j->id, k->id},
                  shs_scheme_kick(model->scheme, kind, s_ij, s_jk, 0.5), out);
    }
}

static void share_gluons(const ShsModel *model, const ShsParton *const ring[4], ShsCorrection *out)
{
    ShsAmplitudes amplitudes;
    shs_amplitudes(
        &(ShsLegs){4, {ring[0]->spinor, ring[3]->spinor, ring[1]->spinor, ring[2]->spinor}}, NULL,
        &amplitudes);
    double own = shs_amplitudes_square(&amplitudes, &(ShsChain){2, {2, 3}});
    double both = own + shs_amplitudes_square(&amplitudes, &(ShsChain){2, {3, 2}});
    out->whole = model->colours[0] * SHS_CA / 2 * both / UNIT;
    if (model->settings.colour != SHS_COLOUR_LEADING)
        out->whole += shs_colour_factor(2, 1) * shs_colour_layer(&amplitudes, 1) / UNIT;
    out->share = out->whole * (own / both);
}

/* The interference of a photon on one line with one on the other is left out. It belongs to neither
 * flavour's Born, and cancels unless quarks are told from antiquarks. */
static void share_quarks(const ShsModel *model, const ShsParton *const ring[4], int emitted,
                         ShsCorrection *out)
{
    bool is_one_flavour = ring[2]->pdg == ring[0]->pdg;
    ShsFourQuarks parts = shs_four_quarks(
        &(ShsLegs){4, {ring[0]->spinor, ring[3]->spinor, ring[2]->spinor, ring[1]->spinor}},
        is_one_flavour);
    double second = is_one_flavour ? parts.second : 0;
    double all = parts.first + second + parts.exchanged_first + parts.exchanged_second;
    double exchange = model->settings.colour != SHS_COLOUR_LEADING ? parts.exchange / SHS_CA : 0;
    double own = model->settings.sectors                            ? parts.first + second
                 : ring[1]->id == emitted || ring[2]->id == emitted ? parts.first
                                                                    : second;
    out->whole = model->colours[0] * SHS_TR * (all + exchange) / UNIT;
    out->share = out->whole * (own / all);
}

void shs_correction(const ShsModel *model, int born_flavour, const ShsState *state, int emitted,
                    ShsCorrection *out)
{
    out->count = 0;
    out->shower = 0;
    find_paths(model, born_flavour, state, emitted, out);

    int quark = 0;
    while (state->partons[quark].pdg != born_flavour)
        quark++;
    const ShsParton *ring[4];
    for (int n = 0; n < 4; n++)
        ring[n] = &state->partons[shs_state_step(state, quark, n)];
    if (ring[1]->pdg == SHS_GLUON)
        share_gluons(model, ring, out);
    else
        share_quarks(model, ring, emitted, out);
    out->factor =
        out->shower > 0 ? fmin(out->share / out->shower, shs_model_correction_cap(model)) : 0;
}

void shs_correction_apply(const ShsModel *model, int born_flavour, const ShsState *next,
                          ShsTrial *trial)
{
    ShsCorrection correction;
    shs_correction(model, born_flavour, next, next->count - 1, &correction);
    trial->correction = correction.factor;
    trial->weight *= correction.factor;
}
