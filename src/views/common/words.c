#include "views/common/words.h"

ShsText shs_words_species(int pdg)
{
    static const char *const flavours[] = {"down", "up", "strange", "charm", "bottom", "top"};
    ShsText out = {"gluon"};
    if (pdg != SHS_GLUON)
        g_snprintf(out.text, sizeof out.text, "%s %squark", flavours[abs(pdg) - 1],
                   pdg < 0 ? "anti" : "");
    return out;
}

static ShsText parton_name(int pdg, int id)
{
    ShsText out;
    g_snprintf(out.text, sizeof out.text, "%s_{%d}", shs_particle_symbol(pdg), id);
    return out;
}

ShsText shs_words_name(const ShsStep *step, int id)
{
    return parton_name(step->partons[id].pdg, id);
}

char *shs_words_parton(const ShsParticle *parton)
{
    char *text = g_strdup_printf("%s %s, %s", shs_words_species(parton->pdg).text,
                                 parton_name(parton->pdg, parton->id).text,
                                 shs_markup_energy(parton->p.e).text);
    text[0] = g_ascii_toupper(text[0]);
    return text;
}

const char *shs_words_boson(const ShsHistory *history)
{
    return history->source ? "X" : history->settings.process == SHS_PROCESS_Z ? "Z" : "H";
}

char *shs_words_reaction(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    int emitter = step->branching.emitter;
    return g_strdup_printf(
        "%s → %s %s", shs_words_name(shs_history_step(history, number - 1), emitter).text,
        shs_words_name(step, emitter).text, shs_words_name(step, step->branching.emitted).text);
}

static char *born_sentence(const ShsHistory *history)
{
    const ShsStep *born = shs_history_step(history, 0);
    if (history->source)
        return g_strdup_printf(
            "These %d partons from the file are one colour singlet, seen here in its rest frame.",
            born->count);
    if (history->settings.process == SHS_PROCESS_HGG)
        return g_strdup("A Higgs boson decays to two gluons, which fly apart back to back, joined "
                        "by two colour dipoles.");
    int pdg = born->partons[0].pdg;
    return g_strdup_printf("A %s decays to %s %s and its partner, which fly apart back to back, "
                           "joined by one colour dipole.",
                           history->settings.process == SHS_PROCESS_Z ? "Z boson or photon"
                                                                      : "Higgs boson",
                           abs(pdg) == 2 ? "an" : "a", shs_words_species(pdg).text);
}

/* The clause that says who takes the recoil. */
static char *recoil_clause(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    const ShsScheme *scheme = &shs_schemes[history->settings.recoil];
    const ShsMap *map = shs_scheme_map(scheme, step->count - 1, b->kind);
    ShsText emitter = shs_words_name(step, b->emitter);
    ShsText spectator = shs_words_name(step, b->spectator);
    if (map != &shs_map_antenna)
        return g_strdup(history->source            ? "its whole singlet shares the recoil"
                        : b->kind == SHS_SPLITTING ? "all other partons share the recoil"
                                                   : "the whole event shares the recoil");
    if (b->kind == SHS_SPLITTING)
        return g_strdup_printf("only its neighbour %s recoils", spectator.text);
    if (scheme->kick == SHS_KICK_DRAWN)
        return g_strdup_printf("%s alone takes the sideways kick",
                               b->c == 0 ? spectator.text : emitter.text);
    return g_strdup_printf("only %s and its neighbour %s recoil", emitter.text, spectator.text);
}

char *shs_words_sentence(const ShsHistory *history, int number)
{
    if (number == 0)
        return born_sentence(history);
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    const ShsParticle *i = &step->partons[b->emitter], *j = &step->partons[b->emitted];
    ShsText angle = shs_markup_angle(shs_vector_angle(i->p.p, j->p.p));
    g_autofree char *recoil = recoil_clause(history, number);
    if (b->kind == SHS_SPLITTING)
        return g_strdup_printf("The gluon %s splits into %s %s and its antiquark, %s apart, "
                               "which cuts the colour line; %s.",
                               parton_name(SHS_GLUON, i->id).text, abs(i->pdg) == 2 ? "an" : "a",
                               shs_words_species(abs(i->pdg)).text, angle.text, recoil);
    return g_strdup_printf("The %s %s radiates a gluon of %s at %s, and %s.",
                           shs_words_species(i->pdg).text, shs_words_name(step, i->id).text,
                           shs_markup_energy(j->p.e).text, angle.text, recoil);
}

ShsText shs_words_name_or_new(const ShsStep *step, int id)
{
    return id < step->count ? shs_words_name(step, id) : (ShsText){"the new parton"};
}

char *shs_words_clustering(const ShsClustering *clustering, const ShsStep *step, ShsFamily family)
{
    ShsText emitted = shs_words_name_or_new(step, clustering->emitted),
            emitter = shs_words_name_or_new(step, clustering->emitter);
    if (clustering->kind == SHS_SPLITTING)
        return g_strdup_printf("%s and %s from one gluon", emitted.text, emitter.text);
    if (family == SHS_APOLLO)
        return g_strdup_printf("%s from %s", emitted.text, emitter.text);
    return g_strdup_printf(
        "%s from %s and %s", emitted.text,
        shs_words_name_or_new(step, MIN(clustering->emitter, clustering->spectator)).text,
        shs_words_name_or_new(step, MAX(clustering->emitter, clustering->spectator)).text);
}

char *shs_words_veto(const ShsStep *step, const ShsBranching *trial, ShsFamily family)
{
    if (trial->verdict == SHS_VETO_SECTOR) {
        g_autofree char *rival = shs_words_clustering(&trial->rival, step, family);
        ShsText lower = shs_markup_energy(sqrt(trial->rival.resolution));
        return g_str_equal(lower.text, shs_markup_energy(sqrt(trial->t)).text)
                   ? g_strdup_printf("%s has a slightly lower *k*_{t}", rival)
                   : g_strdup_printf("%s has a lower *k*_{t}, %s", rival, lower.text);
    }
    if (trial->verdict == SHS_VETO_KERNEL && !isnan(trial->acceptance))
        return g_strdup_printf("had a %s\u00A0%% chance",
                               shs_markup_number(100 * trial->acceptance, 2).text);
    return g_strdup(shs_choices_at(&shs_verdict_names, (int)trial->verdict)->label);
}

char *shs_words_trial(const ShsStep *step, const ShsBranching *trial, ShsFamily family)
{
    g_autofree char *reason = shs_words_veto(step, trial, family);
    return g_strdup_printf(
        "Vetoed %s %s at %s: %s", trial->kind == SHS_EMISSION ? "emission from" : "splitting of",
        shs_words_name(step, trial->emitter).text, shs_markup_energy(sqrt(trial->t)).text, reason);
}

char *shs_words_progress(ShsJobState state, double progress, double seconds_left)
{
    static const char *const states[] = {"Filling", "Done", "Stopped at", "Failed at"};
    g_autofree char *left = shs_time_left(state == SHS_JOB_RUNNING ? seconds_left : NAN);
    return state == SHS_JOB_DONE ? g_strdup(states[state])
                                 : g_strdup_printf("%s %.0f %%%s%s", states[state],
                                                   floor(100 * progress), *left ? " · " : "", left);
}
