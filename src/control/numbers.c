#include "control/numbers.h"

#include "analysis/fork.h"
#include "analysis/histories.h"
#include "analysis/jets.h"
#include "analysis/sector_review.h"
#include "hand/rate.h"
#include "scene/markup.h"
#include "shower/sudakov.h"
#include "studies/accuracy_limit.h"
#include "views/common/lund_plane.h"
#include "views/common/selection.h"
#include "views/hand/rolls.h"

#define DPSI_COUPLING "0.005"
enum { SAMPLE_BATCHES = 4, DPSI_EVENTS = 40000 };

typedef struct ShsNumberSubject {
    const ShsHistory *history;
    const ShsViewOptions *options;
    int number; /* of the step */
    const ShsStep *step;
} Subject;

#define EXACT(name, expression)                                                                    \
    static ShsEstimate name(const Subject *s)                                                      \
    {                                                                                              \
        return (ShsEstimate){expression, 0};                                                       \
    }

static double vetoed_before(const Subject *s, int first, int last, bool by_sector)
{
    int count = 0;
    for (int step = MAX(first, 0); step <= last; step++) {
        const GArray *trials = shs_history_step(s->history, step)->vetoed;
        for (guint n = 0; n < trials->len; n++)
            count +=
                !by_sector || g_array_index(trials, ShsBranching, n).verdict == SHS_VETO_SECTOR;
    }
    return count;
}

static double recoiling(const Subject *s)
{
    int count = 0;
    for (int id = 0; s->number > 0 && id < s->step->count - 1; id++)
        count += shs_history_recoils(s->history, s->number, id);
    return count;
}

/* That the partons of a step do not branch from its scale down to this one. */
static double quiet_down_to(const Subject *s, int step, double scale)
{
    ShsModel model = shs_model(shs_history_settings_for(s->history, step + 1));
    g_autoptr(ShsState) state = shs_history_state(s->history, step);
    double energy = s->history->settings.energy;
    return shs_sudakov(&model, shs_history_born(s->history).flavour, state,
                       pow(shs_history_scale(s->history, step) / energy, 2),
                       pow(scale / energy, 2));
}

/* That nothing branches before the step's branching. A placed branching was not waited for. */
static double wait_before(const Subject *s)
{
    return s->number > 0 && !s->step->branching.is_placed
               ? quiet_down_to(s, s->number - 1, shs_history_scale(s->history, s->number))
               : NAN;
}

static ShsGap twin_gap(const Subject *s)
{
    g_autoptr(ShsPair) pair = shs_options_pair(s->options, s->history);
    return s->number > 0 && shs_pair_is_abreast(pair, s->number)
               ? shs_pair_distance(pair, s->number).median
               : (ShsGap){NAN, NAN};
}

/* Of the selected gluon; all NaN if it is no earlier one. */
static ShsKick kick_of(const Subject *s)
{
    g_auto(ShsFork) fork = shs_fork(s->history, s->number, s->options->with);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    for (guint n = 0; n < kicks->len; n++)
        if (shs_kick_at(kicks, n)->id == s->options->select)
            return *shs_kick_at(kicks, n);
    return (ShsKick){.delta_eta = NAN, .ratios = {NAN, NAN}};
}

static ShsMomentum *momenta_of(const ShsParticle *particles, int count)
{
    ShsMomentum *momenta = g_new0(ShsMomentum, count);
    for (int n = 0; n < count; n++)
        momenta[n] = particles[n].p;
    return momenta;
}

static double jets_in(const Subject *s, const ShsParticle *particles, int count)
{
    g_autofree ShsMomentum *momenta = momenta_of(particles, count);
    g_autofree int *jet_of = g_new0(int, count);
    return shs_jets_find(s->options->jets == SHS_JETS_CAMBRIDGE ? SHS_CAMBRIDGE : SHS_DURHAM,
                         momenta, count, s->options->y_cut, jet_of);
}

/* The k_t, by Durham's measure, below which the partons come apart into three jets. */
static double third_jet_kt(const Subject *s)
{
    g_autofree ShsMomentum *momenta = momenta_of(s->step->partons, s->step->count);
    double y[3];
    shs_jets_durham_resolutions(momenta, s->step->count, y, G_N_ELEMENTS(y));
    return sqrt(y[2]) * s->history->settings.energy;
}

static double lab_ratio(const Subject *s)
{
    ShsRecoilOutcome outcome = shs_recoil_outcome(&s->options->test, s->history->settings.recoil);
    return outcome.exists ? outcome.kt : NAN;
}

/* The string's own hadrons, or else the charged particles at the end. */
static double count_particles(const Subject *s, bool are_primary)
{
    const ShsHadrons *made = s->history->hadrons;
    double count = made ? 0 : NAN;
    for (int n = 0; made && n < (int)made->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(made, n);
        count += are_primary ? one->parent == SHS_NO_PARENT
                             : !one->children && shs_pdg_is_charged(one->pdg);
    }
    return count;
}

static double count_placed(const Subject *s, bool only_unordered)
{
    int count = 0;
    for (int number = 1; number <= s->number; number++)
        count += only_unordered ? shs_history_breaks_ordering(s->history, number)
                                : shs_history_step(s->history, number)->branching.is_placed;
    return count;
}

static double count_vetoed(const Subject *s)
{
    g_auto(ShsSectorReview) review = shs_sector_review(s->history, s->number);
    return review.vetoed;
}

/* The k_t of the step's branching, over the lowest k_t of any other branching that could have come
 * last. Sectors veto the branching if this is above 1. */
static double kt_over_rival(const Subject *s)
{
    if (s->number == 0)
        return NAN;
    const ShsBranching *made = &s->step->branching;
    ShsSectorRule rule = {shs_history_future_settings(s->history)->shower,
                          shs_history_born(s->history).flavour};
    g_autoptr(ShsState) state = shs_history_state(s->history, s->number);
    g_autoptr(GArray) clusterings = shs_sectors_list(&rule, state);
    double own = NAN, rival = NAN;
    for (guint n = 0; n < clusterings->len; n++) {
        const ShsClustering *clustering = &g_array_index(clusterings, ShsClustering, n);
        bool is_own =
            shs_sectors_undoes(&rule, clustering, made->kind, made->emitter, made->emitted);
        double *lowest = is_own ? &own : &rival;
        *lowest = fmin(*lowest, clustering->resolution);
    }
    return sqrt(own / rival);
}

/* The largest change that this recoil of the step's branching makes to a distant soft gluon's k_t.
 */
static double hardest_kick(const Subject *s, int recoil)
{
    g_auto(ShsFork) fork = shs_fork(s->history, s->number, recoil);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    const ShsKick *hardest = shs_kicks_hardest(kicks, SHS_FOLLOWER);
    return hardest ? fabs(hardest->ratios[SHS_FOLLOWER] - 1) : NAN;
}

/* The rate at the place of the step's branching in the Lund plane, over the rate that the Born
 * alone has there. */
static double ratio_of_rates(const Subject *s)
{
    if (s->number < 2 || s->history->source)
        return NAN;
    const ShsSettings *settings = shs_history_settings_for(s->history, s->number);
    g_autoptr(GArray) points = shs_lund_of_step(s->history, s->number, SHS_LUND_TREE);
    ShsVector at = shs_plane_position(shs_lund_find(points, s->step->branching.emitted));
    g_autoptr(ShsOutset) born = shs_outset_new(s->history, 0, settings);
    g_autoptr(ShsOutset) before = shs_outset_new(s->history, s->number - 1, settings);
    return shs_rate_at(before, at.x, exp(at.y)) / shs_rate_at(born, at.x, exp(at.y));
}

static double mass_of_selection(const Subject *s)
{
    ShsMeasurement measured = shs_selection_measure(s->options, s->history);
    return measured.count > 1 ? measured.mass : NAN;
}

static double count_judged(const Subject *s)
{
    g_auto(ShsRolls) rolls = shs_options_rolls(s->options, s->history);
    return rolls.latest ? rolls.trials->len - !rolls.is_judged : 0;
}

#define BRANCHING(value) (s->number > 0 ? (value) : NAN)
#define PARTON(role) s->step->partons[s->step->branching.role].p

EXACT(energy, s->history->settings.energy)
EXACT(cutoff, shs_history_settings_for(s->history, s->number + 1)->cutoff)
EXACT(branchings, shs_history_branchings(s->history))
EXACT(partons, s->step->count)
EXACT(hadrons, count_particles(s, true))
EXACT(charged, count_particles(s, false))
EXACT(scale, shs_history_scale(s->history, s->number))
EXACT(z, s->step->branching.z)
EXACT(kt, s->step->branching.kt)
EXACT(eta, fabs(s->step->branching.eta))
EXACT(alphas, s->step->branching.alphas)
EXACT(acceptance, s->step->branching.acceptance)
EXACT(angle, BRANCHING(shs_vector_angle(PARTON(emitter).p, PARTON(emitted).p)))
EXACT(dead_cone, s->step->partons[0].mass / s->step->partons[0].p.e)
EXACT(emitted_energy, BRANCHING(PARTON(emitted).e))
EXACT(spectator_turn,
      BRANCHING(shs_history_turn(s->history, s->number, s->step->branching.spectator)))
EXACT(recoilers, recoiling(s))
EXACT(trials, vetoed_before(s, s->number - 1, s->number - 1, false))
EXACT(all_trials, vetoed_before(s, 0, shs_history_branchings(s->history), false))
EXACT(sector_vetoes, vetoed_before(s, 0, shs_history_branchings(s->history), true))
EXACT(quiet, wait_before(s))
EXACT(sudakov, quiet_down_to(s, 0, shs_history_settings_for(s->history, 1)->cutoff))
EXACT(histories, round(exp(shs_histories_log_count(s->history, s->number))))
EXACT(twin_angle, twin_gap(s).angle)
EXACT(twin_energy, twin_gap(s).energy)
EXACT(kick, lab_ratio(s))
EXACT(fork_distance, kick_of(s).delta_eta)
EXACT(fork_leader, kick_of(s).ratios[SHS_LEADER])
EXACT(fork_follower, kick_of(s).ratios[SHS_FOLLOWER])
EXACT(placed, count_placed(s, false))
EXACT(unordered, count_placed(s, true))
EXACT(vetoed, count_vetoed(s))
EXACT(rival_ratio, kt_over_rival(s))
EXACT(third_jet, third_jet_kt(s))
EXACT(apollo_kick, hardest_kick(s, SHS_RECOIL_GLOBAL))
EXACT(vincia_kick, hardest_kick(s, SHS_RECOIL_ANTENNA))
EXACT(rate_ratio, ratio_of_rates(s))
EXACT(rate_change, fabs(ratio_of_rates(s) - 1))
EXACT(selected_mass, mass_of_selection(s))
EXACT(rolled, count_judged(s))
EXACT(futures, (double)s->options->futures)
EXACT(jets, jets_in(s, s->step->partons, s->step->count))

/* The mean over the first few thousand events, or fewer if they are large. */
static ShsEstimate
sample(const Subject *s, double (*value)(const Subject *s, const ShsParticle *particles, int count))
{
    g_autoptr(ShsShower) shower = shs_shower_new(&s->history->settings);
    g_autofree ShsParticle *particles = g_new(ShsParticle, SHS_MAX_PARTONS);
    int events = SAMPLE_BATCHES *
                 shs_run_batch_size(&s->history->settings, s->history->settings.cutoff < 0.1);
    double sum = 0, squares = 0;
    for (int event = 0; event < events; event++) {
        if (!shs_shower_run(shower, event, NULL, NULL))
            return (ShsEstimate){NAN};
        double x = value(s, particles, shs_shower_export(shower, particles));
        sum += x / events;
        squares += x * x / events;
    }
    return (ShsEstimate){sum, sqrt(fmax(squares - sum * sum, 0) / events)};
}

static double size_of(const Subject *s G_GNUC_UNUSED, const ShsParticle *particles G_GNUC_UNUSED,
                      int count)
{
    return count;
}

static double is_bare(const Subject *s G_GNUC_UNUSED, const ShsParticle *particles G_GNUC_UNUSED,
                      int count)
{
    return count == 2;
}

static double thrust_of(const Subject *s G_GNUC_UNUSED, const ShsParticle *particles, int count)
{
    return shs_measures(particles, count).shapes.one_minus_thrust;
}

static ShsEstimate mean_partons(const Subject *s)
{
    return sample(s, size_of);
}

static ShsEstimate mean_jets(const Subject *s)
{
    return sample(s, jets_in);
}

static ShsEstimate bare_share(const Subject *s)
{
    return sample(s, is_bare);
}

static ShsEstimate mean_thrust(const Subject *s)
{
    return sample(s, thrust_of);
}

/* Gluons back to back in azimuth, over those on the same side. */
static ShsEstimate dpsi_slope(const Subject *s)
{
    ShsPlan plan = shs_plan(&s->history->settings, 1U << SHS_NLL_DPSI);
    shs_plan_set_couplings(&plan, DPSI_COUPLING, NULL);
    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_new(&plan);
    shs_accuracy_fill(accuracy, (ShsRange){0, DPSI_EVENTS, 1}, &(ShsThreads){2}, NULL);
    const double *bins = shs_accuracy_cell(accuracy, 0)->sums;
    double first = bins[0], last = bins[SHS_DPSI_BINS - 1];
    return (ShsEstimate){last / first, last / first * sqrt(1 / first + 1 / last)};
}

static const ShsNumber numbers[] = {
    {{"energy", "Energy"}, energy, SHS_FORM_ENERGY},
    {{"cutoff", "Cutoff"}, cutoff, SHS_FORM_ENERGY},
    {{"branchings", "Branchings"}, branchings, SHS_FORM_WHOLE},
    {{"all-trials", "Vetoed trials"}, all_trials, SHS_FORM_WHOLE},
    {{"sector-vetoes", "Sector vetoes"}, sector_vetoes, SHS_FORM_WHOLE},
    {{"partons", "Partons"}, partons, SHS_FORM_WHOLE},
    {{"hadrons", "Hadrons"}, hadrons, SHS_FORM_WHOLE},
    {{"charged", "Charged particles"}, charged, SHS_FORM_WHOLE},
    {{"histories", "Histories"}, histories, SHS_FORM_WHOLE},
    {{"scale", "Scale"}, scale, SHS_FORM_ENERGY},
    {{"z", "*z*"}, z},
    {{"kt", "*k*_{t}"}, kt, SHS_FORM_ENERGY},
    {{"eta", "*η*"}, eta},
    {{"angle", "Opening angle"}, angle, SHS_FORM_ANGLE},
    {{"dead-cone", "Dead cone"}, dead_cone, SHS_FORM_ANGLE},
    {{"emitted-energy", "Emitted energy"}, emitted_energy, SHS_FORM_ENERGY},
    {{"alphas", "*α*_{s}"}, alphas},
    {{"acceptance", "Chance"}, acceptance, SHS_FORM_PERCENT},
    {{"trials", "Vetoed trials"}, trials, SHS_FORM_WHOLE},
    {{"quiet", "Chance of waiting so long"}, quiet, SHS_FORM_PERCENT},
    {{"recoilers", "Partons that recoil"}, recoilers, SHS_FORM_WHOLE},
    {{"spectator-turn", "Partner's turn"}, spectator_turn, SHS_FORM_ANGLE},
    {{"twin-angle", "Twins' angle"}, twin_angle, SHS_FORM_ANGLE},
    {{"twin-energy", "Twins' energy gap"}, twin_energy, SHS_FORM_PERCENT},
    {{"kick", "Factor on *k*_{t}"}, kick},
    {{"fork-distance", "Distance in *η*"}, fork_distance},
    {{"fork-leader", "Leader's factor"}, fork_leader, SHS_FORM_RATIO},
    {{"fork-follower", "Follower's factor"}, fork_follower, SHS_FORM_RATIO},
    {{"jets", "Jets"}, jets, SHS_FORM_WHOLE},
    {{"third-jet", "A third jet's *k*_{t}"}, third_jet, SHS_FORM_ENERGY},
    {{"placed", "Branchings by hand"}, placed, SHS_FORM_WHOLE},
    {{"unordered", "Branchings out of order"}, unordered, SHS_FORM_WHOLE},
    {{"vetoed", "Vetoed by sectors"}, vetoed, SHS_FORM_WHOLE},
    {{"rival-ratio", "Its *k*_{t} over its rival's"}, rival_ratio, SHS_FORM_RATIO},
    {{"apollo-kick", "Apollo's kick"}, apollo_kick, SHS_FORM_PERCENT},
    {{"vincia-kick", "Vincia's kick"}, vincia_kick, SHS_FORM_PERCENT},
    {{"rate-ratio", "Factor on the rate"}, rate_ratio, SHS_FORM_RATIO},
    {{"rate-change", "Change of the rate"}, rate_change, SHS_FORM_PERCENT},
    {{"mass", "Mass of the selection"}, selected_mass, SHS_FORM_ENERGY},
    {{"rolled", "Trials judged"}, rolled, SHS_FORM_WHOLE},
    {{"futures", "Futures"}, futures, SHS_FORM_WHOLE},
    {{"mean-jets"}, mean_jets},
    {{"sudakov", "Chance of no branching"}, sudakov, SHS_FORM_PERCENT},
    {{"bare-share"}, bare_share, SHS_FORM_PERCENT},
    {{"mean-partons"}, mean_partons},
    {{"mean-thrust"}, mean_thrust},
    {{"dpsi-slope"}, dpsi_slope},
};

char *shs_number_words(const ShsNumber *number, ShsEstimate y)
{
    ShsNumberForm form = number->form;
    double factor = form == SHS_FORM_PERCENT ? 100 : 1;
    g_autofree char *digits =
        y.error > 0               ? shs_markup_estimate(factor * y.value, factor * y.error)
        : form == SHS_FORM_RATIO  ? g_strdup_printf("%.2f", y.value)
        : form == SHS_FORM_ENERGY ? g_strdup(shs_markup_energy(y.value).text)
        : form == SHS_FORM_ANGLE
            ? g_strdup(shs_markup_angle(y.value).text)
            : g_strdup(shs_markup_number(factor * y.value, form == SHS_FORM_WHOLE ? 6 : 2).text);
    GString *words = g_string_append(g_string_new(digits), form == SHS_FORM_PERCENT ? " %" : "");
    g_string_replace(words, " ", "\u00A0", 0); /* a number stays on one line */
    return g_string_free(words, FALSE);
}

const ShsNumber *shs_number_find(const char *name, GError **error)
{
    int index = shs_choices_parse(&(ShsChoices)SHS_CHOICES(numbers), "number", name, error);
    return index < 0 ? NULL : &numbers[index];
}

ShsEstimate shs_number_measure(const ShsNumber *number, const ShsHistory *history,
                               const ShsViewOptions *options)
{
    int step = (int)MIN(options->step, shs_history_branchings(history));
    return number->measure(&(Subject){history, options, step, shs_history_step(history, step)});
}
