/* The caption of a fork: what the emitter pays, and what happens to bystanders. */
#include "history/twin.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/compare/pushes.h"

#define UNNOTICED 0.005

static char *about_kicks(const ShsStep *step, const GArray *kicks, int side, int emitter)
{
    const ShsKick *kick = shs_kicks_hardest(kicks, side);
    if (!kick)
        return g_strdup("");
    double change = kick->ratios[side] - 1;
    if (fabs(change) < UNNOTICED)
        return g_strdup(" No distant gluon is kicked.");
    if (fabs(change) <= SHS_NOTABLE_KICK)
        return g_strdup_printf(" No kick changes a distant gluon's *k*_{t} by more than %s.",
                               shs_markup_percent(fabs(change)).text);
    return g_strdup_printf(" %s %s, %s away in rapidity, is kicked sideways: its *k*_{t} %s by %s.",
                           kick->id == emitter ? "But" : "The bystander",
                           shs_words_name(step, kick->id).text,
                           shs_markup_number(kick->delta_eta, 2).text,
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
        movers > 2 || history->settings.shower == SHS_APOLLO
            ? g_strdup("All partons share the recoil.")
            : g_strdup_printf("It is local: only the colour partners %s and %s move.",
                              shs_words_name(before, after->branching.emitter).text,
                              shs_words_name(before, after->branching.spectator).text);
    g_autofree char *others = about_kicks(after, kicks, side, emitter);
    return g_strdup_printf("%s The emitter %s goes from %s to %s.%s", who,
                           shs_words_name(before, emitter).text,
                           shs_markup_number(before->partons[emitter].p.e, 3).text,
                           shs_markup_energy(after->partons[emitter].p.e).text, others);
}

/* "Apollo pushes everyone, a little; Vincia only g_{2} and b_{1}." */
static char *who_recoils(const ShsFork *fork, const ShsViewOptions *options)
{
    ShsPushes leader = shs_fork_pushes(fork, options, SHS_LEADER),
              follower = shs_fork_pushes(fork, options, SHS_FOLLOWER);
    g_autofree char *first = shs_pushes_who(&leader),
                    *second = follower.step ? shs_pushes_who(&follower) : NULL;
    if (!second)
        return g_strdup_printf("%s pushes %s; %s cannot make this branching.",
                               leader.style.actor.text, first, follower.style.actor.text);
    if (g_str_equal(first, second))
        return g_strdup_printf("%s and %s push %s.", leader.style.actor.text,
                               follower.style.actor.text, first);
    return g_strdup_printf("%s pushes %s; %s pushes %s.", leader.style.actor.text, first,
                           follower.style.actor.text, second);
}

/* What the chart of kicks shows at this step: a kick, or a dip that looks like one and is none. */
static char *what_gluons_feel(const ShsFork *fork, const GArray *kicks,
                              const ShsViewOptions *options)
{
    const ShsHistory *history = fork->sides[SHS_LEADER];
    const ShsStep *step = shs_history_step(history, fork->step);
    int side;
    const ShsKick *kick = shs_kicks_worst(kicks, &side);
    if (kick)
        return g_strdup_printf(" %s kicks the distant %s, which QCD would leave alone.",
                               shs_side_style(history, options, side).actor.text,
                               shs_words_name(step, kick->id).text);
    kick = shs_kicks_largest_distant_loss(kicks, &side);
    if (kick)
        return g_strdup_printf(
            " In %s, %s is the emitter and pays with its energy: %s.",
            shs_side_style(history, options, side).actor.text, shs_words_name(step, kick->id).text,
            shs_kick_keeps_angle(kick, side) ? "that is no kick" : "that is most of its dip");
    return g_strdup("");
}

static char *sentence_of(const ShsFork *fork, const GArray *kicks, const ShsViewOptions *options)
{
    const ShsStep *step = shs_history_step(fork->sides[SHS_LEADER], fork->step);
    g_autofree char *who = who_recoils(fork, options),
                    *felt = what_gluons_feel(fork, kicks, options);
    return g_strdup_printf("To make room for the new %s, %s%s",
                           step->branching.kind == SHS_EMISSION ? "gluon" : "quark pair", who,
                           felt);
}

/* What a step without a kick says of the two schemes. */
static const char *quiet_verdict(const ShsFork *fork, const GArray *kicks)
{
    if (!shs_kicks_hardest(kicks, SHS_LEADER) && !shs_kicks_hardest(kicks, SHS_FOLLOWER))
        return "The test is whether a soft gluon far from the new one is kicked, and here there is "
               "none to test.";
    return shs_fork_is_made(fork, SHS_FOLLOWER)
               ? "No distant gluon is kicked here, so both schemes pass."
               : "The first scheme kicks no distant gluon here.";
}

static char *moral_of(const ShsFork *fork, const GArray *kicks, const ShsViewOptions *options)
{
    const ShsHistory *history = fork->sides[SHS_LEADER];
    int side;
    if (shs_kicks_worst(kicks, &side))
        return g_strdup_printf("In QCD, soft gluons that are far apart in angle are emitted "
                               "independently. %s fails that test here.",
                               shs_side_style(history, options, side).actor.text);
    g_autoptr(GArray) others = shs_options_kicks(options, history);
    const ShsKick *worst = shs_kicks_worst(others, &side);
    g_autofree char *advice =
        worst ? g_strdup_printf(" %s kicks one at step %d.",
                                shs_side_style(history, options, side).actor.text, worst->step)
              : g_strdup(history->source ? "" : " Find a striking event to see one fail.");
    return g_strconcat(quiet_verdict(fork, kicks), advice, NULL);
}

/* Where the two sides have different emitters. */
static void explain_emitters(ShsCaption *caption, const ShsFork *fork)
{
    if (shs_fork_is_made(fork, SHS_FOLLOWER) &&
        shs_fork_emitter(fork, SHS_LEADER) != shs_fork_emitter(fork, SHS_FOLLOWER))
        shs_caption_add_section(caption, NULL)->text =
            g_strdup("The schemes differ on who emits, which QCD leaves open. In both, an emitter "
                     "must pay with its energy.");
}

ShsCaption *shs_caption_fork(const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    ShsCaption *caption = shs_caption_headed(history, fork.step);
    if (fork.step == 0) {
        caption->sentence = g_strdup_printf(
            "To make room for a new gluon, other partons must recoil. Step forward to see which do "
            "in %s, and which in %s.",
            shs_side_style(history, options, SHS_LEADER).actor.text,
            shs_side_style(history, options, SHS_FOLLOWER).actor.text);
        return caption;
    }
    const ShsStep *step = shs_history_step(history, fork.step);
    const ShsParticle *parton = &step->partons[step->branching.emitted];
    g_free(caption->headline);
    caption->headline = g_strdup_printf("One new %s, two recoils",
                                        parton->pdg == SHS_GLUON ? "gluon" : "quark pair");
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    caption->sentence = sentence_of(&fork, kicks, options);
    for (int side = 0; side < SHS_SIDES; side++) {
        ShsSideStyle style = shs_side_style(history, options, side);
        ShsSection *section = shs_caption_add_section(caption, NULL);
        section->verdict = g_strdup(style.name.text);
        section->ink = style.ink;
        section->text = about_side(&fork, kicks, side);
    }
    shs_caption_add_section(caption, "The test")->text = moral_of(&fork, kicks, options);
    explain_emitters(caption, &fork);
    return caption;
}
