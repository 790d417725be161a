/* The caption of a fork: what the emitter pays, and what happens to bystanders. */
#include "shower/twin.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

#define NOTABLE 0.1 /* of a k_t */
#define UNNOTICED 0.005

/* Of the distant bystanders, the one whose k_t changes most; or NULL. */
static const ShsKick *hardest_kick(const GArray *kicks, int side)
{
    const ShsKick *hardest = NULL;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if (kick->delta_eta > SHS_FAR && !kick->is_emitter[side] && isfinite(kick->ratios[side]) &&
            (!hardest || fabs(kick->ratios[side] - 1) > fabs(hardest->ratios[side] - 1)))
            hardest = kick;
    }
    return hardest;
}

static bool is_disturbed(const GArray *kicks, int side)
{
    const ShsKick *kick = hardest_kick(kicks, side);
    return kick && fabs(kick->ratios[side] - 1) > NOTABLE;
}

static char *about_bystanders(const ShsStep *step, const GArray *kicks, int side)
{
    const ShsKick *kick = hardest_kick(kicks, side);
    if (!kick)
        return g_strdup("");
    double change = kick->ratios[side] - 1;
    if (fabs(change) < UNNOTICED)
        return g_strdup(" Distant gluons keep their *k*_{t}.");
    if (!is_disturbed(kicks, side))
        return g_strdup_printf(" Distant bystanders keep their *k*_{t} to %s.",
                               shs_markup_percent(fabs(change)).text);
    return g_strdup_printf(
        " The bystander %s, %s away in rapidity, is kicked: its *k*_{t} %s by %s.",
        shs_words_name(step, kick->id).text, shs_markup_number(kick->delta_eta, 2).text,
        change > 0 ? "rises" : "falls", shs_markup_percent(fabs(change)).text);
}

static char *about_side(const ShsFork *fork, const GArray *kicks, int side)
{
    const ShsHistory *history = fork->sides[side];
    if (!shs_fork_is_made(fork, side))
        return g_strdup_printf("It cannot make this branching: %s.",
                               shs_twin_obstacle(history->settings.recoil));
    const ShsStep *before = shs_history_step(history, fork->step - 1),
                  *after = shs_history_step(history, fork->step);
    int emitter = shs_fork_emitter(fork, side), movers = 0;
    for (int id = 0; id < before->count; id++)
        movers += shs_history_recoils(history, fork->step, id);
    g_autofree char *who =
        movers > 2 ? g_strdup("The whole event recoils.")
                   : g_strdup_printf("Only %s and %s recoil.",
                                     shs_words_name(before, after->branching.emitter).text,
                                     shs_words_name(before, after->branching.spectator).text);
    g_autofree char *others = about_bystanders(after, kicks, side);
    return g_strdup_printf("%s The emitter %s goes from %s to %s.%s", who,
                           shs_words_name(before, emitter).text,
                           shs_markup_number(before->partons[emitter].p.e, 3).text,
                           shs_markup_energy(after->partons[emitter].p.e).text, others);
}

static const char *moral_of(const GArray *kicks)
{
    bool emitter_pays = false;
    for (guint n = 0; n < kicks->len; n++)
        for (int side = 0; side < SHS_SIDES; side++) {
            const ShsKick *kick = shs_kick_at(kicks, n);
            emitter_pays |= kick->is_emitter[side] && fabs(kick->ratios[side] - 1) > NOTABLE;
        }
    if (is_disturbed(kicks, SHS_LEADER) || is_disturbed(kicks, SHS_FOLLOWER))
        return "In QCD, soft gluons at very different angles are emitted independently. A scheme "
               "that lets one kick the other is wrong there.";
    return emitter_pays
               ? "An emitter has to pay for a hard branching, in any scheme. The test is whether a "
                 "distant bystander is kicked, and here none is. Find a striking event to see one."
               : "No distant gluon is disturbed here. Find a striking event to see one that is.";
}

ShsCaption *shs_caption_fork(const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    ShsCaption *caption = shs_caption_headed(history, fork.step);
    if (fork.step == 0) {
        caption->sentence = g_strdup("A fork makes one branching twice, from the same partons, "
                                     "with two recoil schemes. Step forward to see who moves.");
        return caption;
    }
    const ShsStep *step = shs_history_step(history, fork.step);
    const ShsParticle *parton = &step->partons[step->branching.emitted];
    g_free(caption->headline);
    caption->headline = g_strdup_printf("One new %s, two recoils",
                                        parton->pdg == SHS_GLUON ? "gluon" : "quark pair");
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    caption->sentence = g_strdup(moral_of(kicks));
    for (int side = 0; side < SHS_SIDES; side++) {
        ShsSideStyle style = shs_side_style(history, options, side);
        ShsSection *section = shs_caption_add_section(caption, NULL);
        section->verdict = g_strdup(style.name.text);
        section->ink = style.ink;
        section->text = about_side(&fork, kicks, side);
    }
    return caption;
}
