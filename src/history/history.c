#include "history/history.h"

#include "history/hadronise.h"
#define ROUNDING 1e-14 /* relative, or in radians */

static const ShsChoice kinds[] = {{"emission", "emission"}, {"splitting", "splitting"}};

static const ShsChoice verdicts[SHS_VERDICT_COUNT] = {
    [SHS_ACCEPTED] = {"accepted", "accepted"},
    [SHS_VETO_PHASE_SPACE] = {"phase-space", "outside phase space"},
    [SHS_VETO_THRESHOLD] = {"threshold", "flavour not open"},
    [SHS_VETO_KERNEL] = {"kernel", "lost the acceptance draw"},
    [SHS_VETO_SECTOR] = {"sector", "in another sector"},
};

const ShsChoices shs_kind_names = SHS_CHOICES(kinds);
const ShsChoices shs_verdict_names = SHS_CHOICES(verdicts);

const char *shs_particle_symbol(int pdg)
{
    static const char *const quarks[] = {"t̄", "b̄", "c̄", "s̄", "ū", "d̄", "?",
                                         "d", "u", "s", "c", "b", "t"};
    return abs(pdg) <= SHS_TOP ? quarks[pdg + SHS_TOP] : "g";
}

ShsBranching shs_branching_blank(void)
{
    ShsBranching blank = {0};
    blank.t = blank.z = blank.one_minus_z = blank.phi = blank.c = blank.s_ij = blank.s_jk =
        blank.s_ik = NAN;
    blank.eta = blank.kt = blank.alphas = blank.colour_factor = NAN;
    blank.kernel = blank.bound = blank.acceptance = blank.correction = blank.rival.resolution = NAN;
    return blank;
}

static void clear_step(void *data)
{
    ShsStep *step = data;
    g_free(step->partons);
    g_array_unref(step->vetoed);
}

ShsHistory *shs_history_new(const ShsSettings *settings)
{
    ShsHistory *history = g_new0(ShsHistory, 1);
    history->settings = *settings;
    history->steps = g_array_new(FALSE, FALSE, sizeof(ShsStep));
    g_array_set_clear_func(history->steps, clear_step);
    return history;
}

void shs_history_free(ShsHistory *history)
{
    if (!history)
        return;
    g_array_unref(history->steps);
    shs_hadrons_unref(history->hadrons);
    shs_edits_free(history->edits);
    g_clear_pointer(&history->source, shs_source_info_unref);
    g_free(history);
}

ShsStep *shs_history_add_step(ShsHistory *history, int count)
{
    ShsStep step = {
        .branching = shs_branching_blank(),
        .count = count,
        .partons = g_new0(ShsParticle, count),
        .vetoed = g_array_new(FALSE, FALSE, sizeof(ShsBranching)),
    };
    g_array_append_val(history->steps, step);
    return &g_array_index(history->steps, ShsStep, history->steps->len - 1);
}

bool shs_history_hadronise(ShsHistory *history, GError **error)
{
    if (history->settings.hadrons == SHS_HADRONS_OFF)
        return true;
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    history->hadrons = shs_hadrons_new();
    return shs_hadronise(history->hadrons, &history->settings, history->edits,
                         history->settings.event, history->source, last->partons, last->count,
                         error);
}

ShsHistory *shs_history_until(const ShsHistory *history, int step)
{
    ShsHistory *copy = shs_history_new(shs_history_settings_for(history, step));
    shs_settings_drop_edits(&copy->settings);
    copy->source = history->source ? shs_source_info_ref(history->source) : NULL;
    copy->singlet = history->singlet;
    for (int number = 0; number <= step; number++)
        shs_history_add_copy(copy, shs_history_step(history, number));
    return copy;
}

void shs_history_cut(ShsHistory *history, int step)
{
    g_array_set_size(history->steps, MIN(history->steps->len, (guint)step + 1));
    g_clear_pointer(&history->hadrons, shs_hadrons_unref);
}

void shs_history_add_copy(ShsHistory *history, const ShsStep *step)
{
    ShsStep *same = shs_history_add_step(history, step->count);
    same->branching = step->branching;
    memcpy(same->partons, step->partons, (size_t)step->count * sizeof *step->partons);
}

const ShsSettings *shs_history_settings_for(const ShsHistory *history, int number)
{
    return history->edits ? shs_edits_settings_for(history->edits, MAX(number, 1))
                          : &history->settings;
}

const ShsSettings *shs_history_last_settings(const ShsHistory *history)
{
    return shs_history_settings_for(history, shs_history_branchings(history));
}

const ShsSettings *shs_history_first_settings(const ShsHistory *history)
{
    return history->edits ? &history->edits->first : &history->settings;
}

const ShsSettings *shs_history_future_settings(const ShsHistory *history)
{
    return shs_history_settings_for(history, G_MAXINT);
}

ShsHistory shs_history_as_of(const ShsHistory *history, int step)
{
    ShsHistory shown = *history;
    if (!history->edits)
        return shown;
    int last = shs_history_branchings(history);
    shown.settings = *shs_history_settings_for(history, MIN(step, last));
    shown.settings.cutoff = shs_history_settings_for(history, last + 1)->cutoff;
    for (int number = 1; number <= last; number++)
        if (shs_history_scale(history, number) < shown.settings.cutoff)
            shown.settings.cutoff = shs_history_settings_for(history, number)->cutoff;
    return shown;
}

ShsHistory shs_history_ordinary(const ShsHistory *history)
{
    ShsHistory ordinary = *history;
    ordinary.settings = *shs_history_future_settings(history);
    shs_settings_drop_edits(&ordinary.settings);
    ordinary.edits = NULL;
    return ordinary;
}

bool shs_history_breaks_ordering(const ShsHistory *history, int step)
{
    return shs_history_step(history, step)->branching.is_placed &&
           shs_history_scale(history, step) > shs_history_scale(history, step - 1);
}

int shs_history_birth(const ShsHistory *history, int id)
{
    return MAX(0, id + 1 - shs_history_step(history, 0)->count);
}

double shs_history_scale(const ShsHistory *history, int step)
{
    return step ? sqrt(shs_history_step(history, step)->branching.t) : history->settings.energy;
}

double shs_history_start(const ShsHistory *history)
{
    const ShsSourceInfo *source = history->source;
    return fmin(history->settings.energy,
                source ? shs_source_singlet(source, history->singlet)->scale : INFINITY);
}

double shs_history_turn(const ShsHistory *history, int step, int id)
{
    const ShsStep *after = shs_history_step(history, step);
    if (after->branching.kind == SHS_SPLITTING && id == after->branching.emitter)
        return 0;
    double angle = shs_vector_angle(shs_history_step(history, step - 1)->partons[id].p.p,
                                    after->partons[id].p.p);
    return angle > ROUNDING ? angle : 0;
}

bool shs_history_recoils(const ShsHistory *history, int step, int id)
{
    ShsMomentum before = shs_history_step(history, step - 1)->partons[id].p;
    ShsMomentum after = shs_history_step(history, step)->partons[id].p;
    return shs_vector_norm(shs_vector_sub(after.p, before.p)) > ROUNDING * before.e;
}

ShsBorn shs_history_born(const ShsHistory *history)
{
    return shs_born_of(&shs_history_step(history, 0)->partons[0], history->settings.process);
}

ShsState *shs_history_state(const ShsHistory *history, int step)
{
    ShsBorn born = shs_history_born(history);
    ShsState *state = shs_state_new();
    shs_state_import(state, &born.to_laboratory, history->settings.energy,
                     shs_history_step(history, step)->partons,
                     shs_history_step(history, step)->count);
    return state;
}

int shs_step_side(const ShsStep *step)
{
    int colour = step->partons[step->branching.emitted].colour;
    return colour && colour == step->partons[step->branching.spectator].anticolour ? +1 : -1;
}

int shs_step_nearer_end(const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    ShsVector j = step->partons[b->emitted].p.p;
    return shs_vector_angle(j, step->partons[b->emitter].p.p) <=
                   shs_vector_angle(j, step->partons[b->spectator].p.p)
               ? b->emitter
               : b->spectator;
}
