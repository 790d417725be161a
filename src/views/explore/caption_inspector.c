/* The inspector: every number behind a branching. */
#include "shower/correction.h"
#include "shower/sudakov.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/explore/polarisation.h"

#define NEAR_CHARGE 0.2
enum { DIGITS = 4, MOST_TRIALS = 100 };

/* A number that a file did not have is left out. */
static void add_number(ShsSection *section, const char *label, double value, const char *unit)
{
    if (!isnan(value))
        shs_section_add(section, label, "%s%s", shs_markup_number(value, DIGITS).text, unit);
}

static const ShsKernel *kernel_of(const ShsModel *model, const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    g_autoptr(ShsState) state = shs_history_state(history, number - 1);
    ShsSource source = shs_model_source(
        model, state, (ShsEnd){shs_state_find(state, b->emitter), shs_step_side(step)});
    return shs_model_kernel(model, state->count, b->kind, &source, step->partons[b->emitted].mass);
}

static void describe_density(ShsCaption *caption, const ShsKernel *kernel, const ShsBranching *b)
{
    ShsSection *section = shs_caption_add_section(caption, "Kernel");
    shs_section_add_formula(section, kernel->formula);
    shs_section_add_formula(section, "y_ij = s_ij / s_ijk");
    add_number(section, "Kernel's value", b->kernel, " GeV^{−2}");
    add_number(section, "Trial bound", b->bound, " GeV^{−2}");
    add_number(section, "Acceptance", 100 * b->acceptance, " %");
    add_number(section, "Coupling *α*_{s}", b->alphas, "");
}

static const char *full_colour_reason(double factor)
{
    double part =
        (factor - SHS_CF) / (SHS_CA / 2 - SHS_CF); /* of the way from a quark to a gluon */
    if (fabs(part) < NEAR_CHARGE)
        return "Whichever end emits it, from this direction the gluon sees the net charge of a "
               "quark: about *C*_{F} = 4/3.";
    if (part > 1 - NEAR_CHARGE)
        return "From this direction the gluon sees another gluon's charge, of which each of two "
               "dipoles has half: about *C*_{A}/2 = 3/2.";
    return "From this direction the gluon sees the charges of both quarks and gluons, which "
           "interfere.";
}

static const char *colour_reason(const ShsModel *model, const ShsStep *before,
                                 const ShsBranching *b)
{
    bool is_gluon = before->partons[b->emitter].pdg == SHS_GLUON;
    if (b->kind == SHS_SPLITTING)
        return "g → qq̄ has *T*_{R} = 1/2 for each flavour, shared by the gluon's two dipoles.";
    if (model->settings.colour == SHS_COLOUR_LEADING)
        return "At leading colour every dipole has *C*_{A}/2 = 3/2.";
    if (shs_model_corrects(model, before->count))
        return "This is the dipole end's own. The correction below brings the exact colour.";
    if (shs_model_recolours(model, before->count))
        return full_colour_reason(b->colour_factor);
    if (model->settings.shower == SHS_VINCIA &&
        is_gluon != (before->partons[b->spectator].pdg == SHS_GLUON))
        return model->is_pythias_vincia
                   ? "As in Pythia's Vincia, this antenna has a weighted mean of its quark's "
                     "*C*_{F} = 4/3 and its gluon's *C*_{A}/2 = 3/2."
                   : "This antenna goes from *C*_{F} = 4/3 at its quark to *C*_{A}/2 = 3/2 at its "
                     "gluon.";
    return is_gluon ? "The end that emits is a gluon's, which has *C*_{A}/2 = 3/2 in each of its "
                      "two dipoles."
                    : "The end that emits is a quark's, which has *C*_{F} = 4/3.";
}

static void describe_colour(ShsCaption *caption, const ShsModel *model, const ShsStep *before,
                            const ShsBranching *b)
{
    if (isnan(b->colour_factor))
        return;
    ShsSection *section = shs_caption_add_section(caption, "Colour");
    add_number(section, "Colour factor", b->colour_factor, "");
    section->text = g_strdup(colour_reason(model, before, b));
}

/* The factor, and the histories in its denominator. */
static void describe_correction(ShsCaption *caption, const ShsModel *model,
                                const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    g_autoptr(ShsState) state = shs_history_state(history, number);
    ShsCorrection correction;
    shs_correction(model, shs_history_born(history).flavour, state, step->branching.emitted,
                   &correction);
    double energy = history->settings.energy;
    ShsSection *section = shs_caption_add_section(caption, "Matrix-element correction");
    shs_section_add_formula(section, "w = [R|Σ C P · C P]");
    add_number(section, "Factor *w*", step->branching.correction, "");
    if (step->branching.correction == shs_model_correction_cap(model))
        shs_section_add(section, "Before its cap", "%s",
                        shs_markup_number(correction.share / correction.shower, 3).text);
    add_number(section, "This colour order's part of *R*",
               100 * correction.share / correction.whole, " %");
    section = shs_caption_add_section(caption, "Histories, and their part of the sum");
    for (const ShsPath *path = correction.paths; path < correction.paths + correction.count;
         path++) {
        const ShsClustering *second = &path->second;
        g_autofree char *label =
            g_strdup_printf("%s at %s, then %s%s%s at %s", path->is_from_quark ? "q" : "q̄",
                            shs_markup_number(energy * sqrt(path->first_t), 2).text,
                            shs_words_name(step, second->emitter).text,
                            second->kind == SHS_SPLITTING ? " + " : " → ",
                            shs_words_name(step, second->emitted).text,
                            shs_markup_number(energy * sqrt(second->resolution), 2).text);
        if (path->is_ordered)
            shs_section_add(section, label, "%s %%",
                            shs_markup_number(100 * path->density / correction.shower, 2).text);
        else
            shs_section_add(section, label, "unordered");
    }
    section->text = g_strdup(
        "The end of the Born that radiates first, then the second branching, with √*t* in GeV.");
}

static void describe_invariants(ShsCaption *caption, const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    g_autofree char *heading = g_strdup_printf(
        "Variables, with *i j k* = %s %s %s", shs_words_name(step, b->emitter).text,
        shs_words_name(step, b->emitted).text, shs_words_name(step, b->spectator).text);
    ShsSection *section = shs_caption_add_section(caption, heading);
    add_number(section, "*t*", b->t, " GeV²");
    add_number(section, "*z*", b->z, "");
    add_number(section, "1 − *z*", b->one_minus_z, "");
    add_number(section, "*φ*", b->phi * 180 / SHS_PI, "°");
    add_number(section, "*s*_{*ij*}", b->s_ij, " GeV²");
    add_number(section, "*s*_{*jk*}", b->s_jk, " GeV²");
    add_number(section, "*s*_{*ik*}", b->s_ik, " GeV²");
    add_number(section, "Emitter's part of the kick, *c*", b->c, "");
}

static void add_momentum(ShsSection *section, const ShsStep *step, int id, const char *when)
{
    ShsMomentum p = step->partons[id].p;
    g_autofree char *label = g_strdup_printf("%s %s", shs_words_name(step, id).text, when);
    shs_section_add(section, label, "%s, %s, %s, %s", shs_markup_number(p.e, DIGITS).text,
                    shs_markup_number(p.p.x, DIGITS).text, shs_markup_number(p.p.y, DIGITS).text,
                    shs_markup_number(p.p.z, DIGITS).text);
}

static void describe_momenta(ShsCaption *caption, const ShsStep *before, const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    ShsSection *section = shs_caption_add_section(caption, "*E*, *p*_{x}, *p*_{y}, *p*_{z} / GeV");
    add_momentum(section, before, b->emitter, "before");
    add_momentum(section, before, b->spectator, "before");
    add_momentum(section, step, b->emitter, "after");
    add_momentum(section, step, b->emitted, "after");
    add_momentum(section, step, b->spectator, "after");
}

void shs_section_add_trials(ShsSection *section, const ShsHistory *history, int number,
                            bool sector_vetoes_only)
{
    const ShsStep *step = shs_history_step(history, number);
    int listed = 0;
    for (guint n = 0; n < step->vetoed->len; n++) {
        const ShsBranching *trial = &g_array_index(step->vetoed, ShsBranching, n);
        if ((sector_vetoes_only && trial->verdict != SHS_VETO_SECTOR) || listed++ >= MOST_TRIALS)
            continue;
        g_autofree char *label = g_strdup_printf(
            "%s%s, %s", shs_words_name(step, trial->emitter).text,
            trial->kind == SHS_SPLITTING ? " → qq̄" : "", shs_markup_energy(sqrt(trial->t)).text);
        g_autofree char *reason = shs_words_veto(step, trial, history->settings.shower);
        shs_section_add(section, label, "%s", reason);
    }
    if (listed > MOST_TRIALS)
        shs_section_add(section, "…", "and %d more", listed - MOST_TRIALS);
    if (listed == 0)
        shs_section_add(section, "None", "%s", "");
}

/* The stretch without a branching that follows step `number`, down to `scale`. */
static void describe_wait(ShsCaption *caption, const ShsModel *model, const ShsHistory *history,
                          int number, double scale)
{
    double energy = history->settings.energy, start = shs_history_scale(history, number);
    start = history->source ? fmax(fmin(start, shs_history_start(history)), scale) : start;
    g_autoptr(ShsState) state = shs_history_state(history, number);
    double quiet = shs_sudakov(model, shs_history_born(history).flavour, state,
                               pow(start / energy, 2), pow(scale / energy, 2));
    g_autofree char *heading = g_strdup_printf("From %s down to %s", shs_markup_energy(start).text,
                                               shs_markup_energy(scale).text);
    shs_section_add(shs_caption_add_section(caption, heading), "No-emission probability", "%s",
                    shs_markup_number(quiet, 2).text);
    shs_section_add_trials(shs_caption_add_section(caption, "Trials vetoed on the way"), history,
                           number, false);
}

/* The model that makes a branching. */
static ShsModel model_for(const ShsHistory *history, int number)
{
    ShsModel model = shs_model(shs_history_settings_for(history, number));
    model.corrects_second =
        shs_settings_correct_second(&model.settings, shs_history_step(history, 0)->count);
    return model;
}

void shs_caption_add_inspection(ShsCaption *caption, const ShsHistory *history, int number)
{
    ShsModel model = model_for(history, number);
    if (number > 0) {
        const ShsStep *before = shs_history_step(history, number - 1),
                      *step = shs_history_step(history, number);
        describe_density(caption, kernel_of(&model, history, number), &step->branching);
        describe_colour(caption, &model, before, &step->branching);
        if (history->settings.spin)
            shs_caption_add_spin(caption, history, number,
                                 shs_model_corrects(&model, before->count));
        if (shs_model_corrects(&model, before->count) && !isnan(step->branching.correction))
            describe_correction(caption, &model, history, number);
        describe_invariants(caption, step);
        describe_momenta(caption, before, step);
        if (!step->branching.is_placed)
            describe_wait(caption, &model, history, number - 1, shs_history_scale(history, number));
    }
    model = model_for(history, number + 1);
    if (number == shs_history_branchings(history) &&
        model.settings.cutoff < shs_history_scale(history, number))
        describe_wait(caption, &model, history, number, model.settings.cutoff);
}
