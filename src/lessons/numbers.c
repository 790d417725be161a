/* The numbers that a lesson can ask the engine for. */
#include "analysis/fork.h"
#include "analysis/histories.h"
#include "analysis/jets.h"
#include "analysis/means.h"
#include "lessons/reader.h"
#include "scene/markup.h"
#include "shower/sudakov.h"
#include "studies/accuracy_limit.h"

#define DPSI_COUPLING "0.005"
enum { SAMPLE_BATCHES = 4, DPSI_EVENTS = 40000 };

typedef struct {
    const ShsHistory *history;
    const ShsViewOptions *options;
    int number; /* of the step */
    const ShsStep *step;
} Subject;

/* A value that does not exist is NaN, and an error of 0 is not shown. */
typedef ShsEstimate Measure(const Subject *s);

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

static double jets_in(const Subject *s, const ShsParticle *particles, int count)
{
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, count);
    g_autofree int *jet_of = g_new0(int, count);
    for (int n = 0; n < count; n++)
        momenta[n] = particles[n].p;
    return shs_jets_find(s->options->jets == SHS_JETS_CAMBRIDGE ? SHS_CAMBRIDGE : SHS_DURHAM,
                         momenta, count, s->options->y_cut, jet_of);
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

typedef enum { PLAIN, WHOLE, ENERGY, ANGLE, PERCENT, RATIO } Form;

static const struct {
    ShsChoice choice;
    Measure *measure;
    Form form;
} numbers[] = {
    {{"energy"}, energy, ENERGY},
    {{"cutoff"}, cutoff, ENERGY},
    {{"branchings"}, branchings, WHOLE},
    {{"all-trials"}, all_trials, WHOLE},
    {{"sector-vetoes"}, sector_vetoes, WHOLE},
    {{"partons"}, partons, WHOLE},
    {{"hadrons"}, hadrons, WHOLE},
    {{"charged"}, charged, WHOLE},
    {{"histories"}, histories, WHOLE},
    {{"scale"}, scale, ENERGY},
    {{"z"}, z},
    {{"kt"}, kt, ENERGY},
    {{"eta"}, eta},
    {{"angle"}, angle, ANGLE},
    {{"dead-cone"}, dead_cone, ANGLE},
    {{"emitted-energy"}, emitted_energy, ENERGY},
    {{"alphas"}, alphas},
    {{"acceptance"}, acceptance, PERCENT},
    {{"trials"}, trials, WHOLE},
    {{"quiet"}, quiet, PERCENT},
    {{"recoilers"}, recoilers, WHOLE},
    {{"spectator-turn"}, spectator_turn, ANGLE},
    {{"twin-angle"}, twin_angle, ANGLE},
    {{"twin-energy"}, twin_energy, PERCENT},
    {{"kick"}, kick},
    {{"fork-distance"}, fork_distance},
    {{"fork-leader"}, fork_leader, RATIO},
    {{"fork-follower"}, fork_follower, RATIO},
    {{"jets"}, jets, WHOLE},
    {{"mean-jets"}, mean_jets},
    {{"sudakov"}, sudakov, PERCENT},
    {{"bare-share"}, bare_share, PERCENT},
    {{"mean-partons"}, mean_partons},
    {{"mean-thrust"}, mean_thrust},
    {{"dpsi-slope"}, dpsi_slope},
};

static char *in_words(ShsEstimate y, Form form)
{
    double factor = form == PERCENT ? 100 : 1;
    g_autofree char *number =
        y.error > 0      ? shs_markup_estimate(factor * y.value, factor * y.error)
        : form == RATIO  ? g_strdup_printf("%.2f", y.value)
        : form == ENERGY ? g_strdup(shs_markup_energy(y.value).text)
        : form == ANGLE  ? g_strdup(shs_markup_angle(y.value).text)
                        : g_strdup(shs_markup_number(factor * y.value, form == WHOLE ? 6 : 2).text);
    GString *words = g_string_append(g_string_new(number), form == PERCENT ? " %" : "");
    g_string_replace(words, " ", "\u00A0", 0); /* a number stays on one line */
    return g_string_free(words, FALSE);
}

/* Whether a word is one more edit, after "edit=keep:2" for example, and no pair of its own. */
static bool continues_edits(const char *query, const char *word)
{
    const char *last = strrchr(query, '&');
    return g_str_has_prefix(last ? last + 1 : query, "edit=") && word[strcspn(word, ":=")] == ':';
}

char *shs_query_with(const char *query, const char *words)
{
    GString *out = g_string_new(query);
    const char *link = strchr(words, '?');
    g_auto(GStrv) pairs = g_strsplit_set(link ? link + 1 : words, " \t&", -1);
    for (char **pair = pairs; *pair; pair++) /* less what only the page's address has */
        if (**pair &&
            !(link && g_regex_match_simple("^(theme|camera\\..*|lesson|card|embed|follow)(=|$)",
                                           *pair, 0, 0)))
            g_string_append_printf(out, "%s%s",
                                   !out->len                          ? ""
                                   : continues_edits(out->str, *pair) ? "%20"
                                                                      : "&",
                                   *pair);
    return g_string_free(out, FALSE);
}

char *shs_number_of(const char *request, const char *place, GError **error)
{
    g_autofree char *name = g_strndup(request, strcspn(request, " \t"));
    int index = shs_choices_parse(&(ShsChoices)SHS_CHOICES(numbers), "number", name, error);
    g_autofree char *query = shs_query_with(place, request + strlen(name));
    ShsPlace at;
    g_autoptr(ShsHistory) history = index < 0 ? NULL : shs_place_open(query, &at, error);
    if (!history)
        return NULL;
    at.options = shs_view_options_of_partons(at.options, history);
    int step = (int)at.options.step;
    ShsEstimate y = numbers[index].measure(
        &(Subject){history, &at.options, step, shs_history_step(history, step)});
    if (isfinite(y.value))
        return in_words(y, numbers[index].form);
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "{%s} has no value at step %d of this event", name,
             step);
    return NULL;
}
