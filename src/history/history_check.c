#include "history/history_check.h"

/* Relative. Wide enough for a file whose numbers were rounded to seven digits. */
#define MOMENTUM_TOLERANCE 1e-5

#define BAD(error, ...) shs_fail(error, SHS_ERROR_FORMAT, NULL, __VA_ARGS__)

static bool check_momenta(const ShsHistory *history, const ShsStep *step, GError **error)
{
    /* A file's event keeps the momentum that it came with. */
    const ShsStep *born = shs_history_step(history, 0);
    ShsMomentum total = {.e = history->source ? 0 : history->settings.energy};
    for (int n = 0; history->source && n < born->count; n++)
        total = shs_momentum_add(total, born->partons[n].p);
    double energy = total.e;
    ShsMomentum excess = {-energy, shs_vector_scale(total.p, -1)};
    for (int n = 0; n < step->count; n++) {
        ShsMomentum p = step->partons[n].p;
        double mass = step->partons[n].mass;
        if (!(p.e > 0 &&
              fabs(p.e - shs_momentum_on_shell(p.p, mass).e) <= MOMENTUM_TOLERANCE * p.e))
            return BAD(error, "parton %d is not %s with positive energy", n,
                       mass > 0 ? "on its mass shell" : "massless");
        if (mass != 0 &&
            !(mass > 0 && history->settings.masses && step->partons[n].pdg != SHS_GLUON))
            return BAD(
                error,
                "parton %d has a mass of %g GeV; only a quark has one, above 0 and with masses on",
                n, mass);
        excess = shs_momentum_add(excess, p);
    }
    double off = fmax(fabs(excess.e), shs_vector_norm(excess.p));
    return off <= MOMENTUM_TOLERANCE * energy ||
           BAD(error, "the momenta miss %g GeV by %.3g GeV", energy, off);
}

static bool check_colours(const ShsStep *step, GError **error)
{
    /* Each tag counts 1 as a colour and 2¹⁶ as an anticolour. */
    enum { COLOUR = 1, ANTICOLOUR = 1 << 16 };
    g_autoptr(GHashTable) uses = g_hash_table_new(NULL, NULL);
    for (int n = 0; n < 2 * step->count; n++) {
        const ShsParticle *parton = &step->partons[n / 2];
        void *tag = GINT_TO_POINTER(n % 2 ? parton->anticolour : parton->colour);
        int before = GPOINTER_TO_INT(g_hash_table_lookup(uses, tag));
        g_hash_table_insert(uses, tag, GINT_TO_POINTER(before + (n % 2 ? ANTICOLOUR : COLOUR)));
    }
    for (int n = 0; n < step->count; n++) {
        const ShsParticle *parton = &step->partons[n];
        bool is_gluon = parton->pdg == SHS_GLUON;
        if (!is_gluon && (parton->pdg == 0 || abs(parton->pdg) > SHS_TOP))
            return BAD(error, "parton %d has pdg %d; give 21, or ±1 to ±6", n, parton->pdg);
        bool is_paired =
            GPOINTER_TO_INT(g_hash_table_lookup(uses, GINT_TO_POINTER(parton->colour))) ==
            COLOUR + ANTICOLOUR;
        if ((parton->colour != 0) != (parton->pdg > 0) ||
            (parton->anticolour != 0) != (is_gluon || parton->pdg < 0) ||
            parton->colour == parton->anticolour || (parton->colour && !is_paired))
            return BAD(error, "the colour tags of parton %d do not fit its kind and its partners",
                       n);
    }
    return true;
}

/* Whether the partons are one chain from the first to the second, or one loop, with a mass. */
static bool is_singlet(const ShsParticle *partons, const ShsSingletInfo *singlet)
{
    ShsMomentum total = partons[0].p;
    int at = 0, visited = 1;
    for (int id = 1; id < singlet->count && partons[at].colour; id++) {
        if (partons[id].anticolour != partons[at].colour)
            continue;
        total = shs_momentum_add(total, partons[id].p);
        visited++;
        at = id;
        id = 0;
    }
    double mass = sqrt(shs_momentum_mass2(total));
    return visited == singlet->count && at == 1 && partons[1].colour == partons[0].anticolour &&
           mass > 1e-6 * total.e && mass > 1e-30 && mass < 2e5 &&
           (partons[0].pdg == SHS_GLUON) == (singlet->process == SHS_PROCESS_HGG);
}

static bool check_singlets(const ShsSourceInfo *info, const ShsStep *born, GError **error)
{
    int singlets = (int)info->singlets->len;
    if (shs_source_first_id(info, singlets) != born->count)
        return BAD(error, "the singlets of \"source\" do not add up to its %d partons",
                   born->count);
    for (int n = 0; n < singlets; n++)
        if (!is_singlet(&born->partons[shs_source_first_id(info, n)], shs_source_singlet(info, n)))
            return BAD(error, "singlet %d of \"source\" is not one line of colour with a mass",
                       n + 1);
    return true;
}

static bool check_born(const ShsHistory *history, GError **error)
{
    if (history->source)
        return check_singlets(history->source, shs_history_step(history, 0), error);
    const ShsParticle *born = shs_history_step(history, 0)->partons;
    bool fits = history->settings.process == SHS_PROCESS_HGG
                    ? born[0].pdg == SHS_GLUON && born[1].pdg == SHS_GLUON
                    : born[0].pdg == -born[1].pdg;
    return (fits && shs_history_step(history, 0)->count == 2) ||
           BAD(error, "the partons are not those of %s",
               shs_settings_label(&history->settings, "process"));
}

static bool is_within(int id, int count)
{
    return id >= 0 && id < count;
}

/* `count` is the number of partons that it was tried on. */
static bool check_trial(const ShsBranching *trial, int count, double ceiling, GError **error)
{
    const ShsClustering *rival = &trial->rival;
    if (!is_within(trial->emitter, count) || !is_within(trial->spectator, count) ||
        trial->emitter == trial->spectator || trial->emitted != count)
        return BAD(error, "emitter and spectator must be two of the ids 0 to %d, and emitted %d",
                   count - 1, count);
    if (!is_within(rival->emitter, count + 1) || !is_within(rival->emitted, count + 1) ||
        !is_within(rival->spectator, count + 1))
        return BAD(error, "\"beaten_by\" must name ids from 0 to %d", count);
    if (!(trial->t > 0 && trial->t <= ceiling * (1 + MOMENTUM_TOLERANCE)))
        return BAD(error, "t must be above 0 and at most the scale before it, %g GeV²", ceiling);
    if (trial->z < 0 || trial->z > 1 || (trial->verdict == SHS_ACCEPTED && isnan(trial->z)))
        return BAD(error, "z must be a number from 0 to 1");
    return true;
}

/* The new parton lies between its emitter and its spectator, and no other dipole changes partners.
 */
static bool check_neighbours(const ShsStep *before, const ShsStep *step, GError **error)
{
    const ShsBranching *b = &step->branching;
    int first = shs_step_side(step) > 0 ? b->emitter : b->spectator,
        last = b->emitter + b->spectator - first;
    const ShsParticle *then = before->partons, *now = step->partons;
    bool fits = then[first].colour && then[first].colour == then[last].anticolour &&
                now[first].colour == now[b->emitted].anticolour &&
                now[b->emitted].colour == now[last].anticolour;
    for (int id = 0; id < before->count; id++)
        fits = fits && (id == first || now[id].colour == then[id].colour) &&
               (id == last || now[id].anticolour == then[id].anticolour);
    return fits || BAD(error, "the colour tags do not put parton %d between %d and %d", b->emitted,
                       b->emitter, b->spectator);
}

static bool check_flavours(const ShsStep *before, const ShsStep *step, GError **error)
{
    const ShsBranching *branching = &step->branching;
    bool splits = branching->kind == SHS_SPLITTING;
    for (int n = 0; n < before->count; n++)
        if (step->partons[n].pdg != before->partons[n].pdg && !(splits && n == branching->emitter))
            return BAD(error, "parton %d changes its flavour", n);
    for (int n = 0; n < before->count; n++) {
        double mass = splits && n == branching->emitter ? step->partons[branching->emitted].mass
                                                        : before->partons[n].mass;
        if (fabs(step->partons[n].mass - mass) > MOMENTUM_TOLERANCE * mass)
            return BAD(error, "parton %d should have a mass of %g GeV", n, mass);
    }
    int emitted = step->partons[branching->emitted].pdg;
    bool fits = splits ? before->partons[branching->emitter].pdg == SHS_GLUON &&
                             step->partons[branching->emitter].pdg == -emitted
                       : emitted == SHS_GLUON;
    return fits ||
           BAD(error, "the flavours are not those of %s", splits ? "g → qq̄" : "an emission");
}

bool shs_history_check_step(const ShsHistory *history, int number, GError **error)
{
    const ShsStep *step = shs_history_step(history, number);
    double cutoff = shs_history_settings_for(history, number)->cutoff;
    int ceiling_step = step->branching.is_placed ? 0 : number - 1; /* placing may break the order */
    if (number > 0 && sqrt(step->branching.t) < cutoff * (1 - MOMENTUM_TOLERANCE))
        return BAD(error, "√t is below the cutoff, %g GeV", cutoff);
    if (!check_momenta(history, step, error) || !check_colours(step, error))
        return false;
    const ShsStep *before = shs_history_step(history, MAX(number - 1, 0));
    if (number == 0 && !check_born(history, error))
        return false;
    if (number > 0 &&
        !(check_trial(&step->branching, before->count,
                      pow(shs_history_scale(history, ceiling_step), 2), error) &&
          check_flavours(before, step, error) && check_neighbours(before, step, error)))
        return false;
    for (guint n = 0; n < step->vetoed->len; n++) {
        if (!check_trial(&g_array_index(step->vetoed, ShsBranching, n), step->count,
                         pow(shs_history_scale(history, number), 2), error)) {
            shs_error_prefix(error, "vetoed[%u]: ", n);
            return false;
        }
    }
    return true;
}
