#include "shower/placement.h"

/* A placement that is this close to the shower's own next branching is that branching. */
#define SAME 1e-9

/* The end of the emitter that faces its partner. Two gluons alone face each other on both sides,
 * and then the new quark's sign chooses. */
static bool find_end(const ShsState *state, const ShsEdit *edit, ShsEnd *end, GError **error)
{
    const ShsPlacement *wanted = &edit->placement;
    if (MAX(wanted->emitter, wanted->partner) >= state->count)
        return shs_edit_fail(edit, error, "at that point the partons have the ids 0 to %d",
                             state->count - 1);
    int at = shs_state_find(state, wanted->emitter), first_side = wanted->flavour < 0 ? -1 : +1;
    g_autoptr(GString) partners = g_string_new(NULL);
    for (int n = 0; n < 2; n++) {
        *end = (ShsEnd){at, n ? -first_side : first_side};
        int partner = state->partons[shs_state_step(state, at, end->side)].id;
        if (!shs_state_is_dipole(state, *end))
            continue;
        if (partner == wanted->partner)
            return true;
        g_string_append_printf(partners, "%s%d", partners->len ? " and " : "", partner);
    }
    return shs_edit_fail(edit, error, "parton %d shares a colour line only with %s",
                         wanted->emitter, partners->str);
}

/* An antenna's z is s_ik/(s_ik + s_jk), which makes its share a root of
 *
 *     share² − (1 − z + m²/s_IK) share + (1 − z) t/s_IK = 0,
 *
 * where m is the mass of a new pair's quarks. The larger root has the smaller s_ij. NaN if there
 * is no root. */
static double antenna_share(double one_minus_z, double t, double mass, double s)
{
    double half_sum = (one_minus_z + mass * mass / s) / 2;
    return half_sum * (1 + sqrt(1 - (one_minus_z / half_sum) * (t / s / half_sum)));
}

static ShsPoint point_of(const ShsModel *model, const ShsSource *source, const ShsPlacement *wanted)
{
    double energy = model->settings.energy, t = pow(wanted->scale / energy, 2);
    double mass = shs_settings_mass(&model->settings, abs(wanted->flavour)) / energy;
    double share = model->scheme->family == SHS_APOLLO
                       ? 1 - wanted->z
                       : antenna_share(1 - wanted->z, t, mass, source->reach);
    return (ShsPoint){t, share, wanted->phi};
}

static bool is_same(const ShsShower *shower, const ShsTrial *drawn, const ShsPlacement *wanted)
{
    const ShsModel *model = shs_shower_model(shower);
    const ShsState *state = shs_shower_state(shower);
    return state->partons[drawn->end.at].id == wanted->emitter &&
           state->partons[shs_state_step(state, drawn->end.at, drawn->end.side)].id ==
               wanted->partner &&
           drawn->flavour == abs(wanted->flavour) &&
           fabs(model->settings.energy * sqrt(drawn->point.t) / wanted->scale - 1) < SAME &&
           fabs(1 - shs_trial_energy_share(model, drawn) - wanted->z) < SAME &&
           fabs(drawn->point.phi - wanted->phi) < SAME;
}

static bool check_kind(const ShsModel *model, const ShsSource *source, const ShsEdit *edit,
                       GError **error)
{
    const ShsPlacement *wanted = &edit->placement;
    if (wanted->scale < model->settings.cutoff)
        return shs_edit_fail(edit, error, "the scale is below the cutoff, %g GeV",
                             model->settings.cutoff);
    if (wanted->flavour && !source->is_gluon[0])
        return shs_edit_fail(edit, error, "parton %d is no gluon, so it cannot split into quarks",
                             wanted->emitter);
    return abs(wanted->flavour) <= model->settings.flavours ||
           shs_edit_fail(edit, error, "the setting flavours is %d, which leaves this flavour out",
                         (int)model->settings.flavours);
}

static bool explain_veto(const ShsModel *model, const ShsSource *source, const ShsTrial *trial,
                         const ShsEdit *edit, GError **error)
{
    const ShsPlacement *wanted = &edit->placement;
    if (trial->verdict == SHS_VETO_THRESHOLD)
        return shs_edit_fail(edit, error, "the branching is below the threshold of this flavour");
    if (model->scheme->family == SHS_APOLLO)
        return shs_edit_fail(edit, error,
                             "the branching is outside phase space: at this z, the new parton or "
                             "parton %d would have too little "
                             "energy for the scale; give a lower scale or a z nearer to 0.5",
                             wanted->emitter);
    if (!wanted->flavour && trial->point.share > 0 &&
        shs_antenna_is_other_ends(source->reach, &trial->point))
        return shs_edit_fail(edit, error,
                             "the gluon would be nearer to parton %d, and an antenna's emitter is "
                             "its nearer end; give a lower scale or a smaller z",
                             wanted->partner);
    return shs_edit_fail(edit, error,
                         "the branching is outside phase space: partons %d and %d have too little "
                         "mass together for so high a scale at this z",
                         wanted->emitter, wanted->partner);
}

/* The shower first draws its own next branching, and so uses up the random numbers that it would
 * have used. Placing that very branching then leaves the rest of the event as it was. It also
 * settles what a placement cannot say: the end that dipole recoil kicks, and which root
 * antenna_share() takes in g → qq̄. */
bool shs_shower_place(ShsShower *shower, const ShsEdit *edit, ShsRandom *random,
                      const ShsObserver *observer, GError **error)
{
    const ShsModel *model = shs_shower_model(shower);
    const ShsState *state = shs_shower_state(shower);
    if (state->count == SHS_MAX_PARTONS)
        return shs_fail_too_many_partons(error);
    ShsTrial trial = {.flavour = abs(edit->placement.flavour)}, drawn;
    if (!find_end(state, edit, &trial.end, error))
        return false;
    ShsSource source = shs_model_source(model, state, trial.end);
    if (!check_kind(model, &source, edit, error))
        return false;

    if (shs_shower_draw(shower, random, &drawn) && is_same(shower, &drawn, &edit->placement)) {
        shs_shower_accept_drawn(shower, &drawn, observer);
        return true;
    }
    trial.point = point_of(model, &source, &edit->placement);
    trial.verdict = SHS_VETO_PHASE_SPACE;
    bool has_share = trial.point.share > 0 && trial.point.share < 1;
    return (has_share && shs_shower_impose(shower, &trial, observer)) ||
           explain_veto(model, &source, &trial, edit, error);
}
