#include "views/actions.h"

#define KEY_RAPIDITY 0.5
#define KEY_DEPTH 0.5

/* Milliseconds. Playing takes about PLAY_TIME for a long event. */
enum { TWEEN = 450, SLOWEST_BEAT = 1100, FASTEST_BEAT = 120, PLAY_TIME = 15000 };

const ShsKey shs_keys[] = {
    {"ArrowLeft", "previous-step"},
    {"ArrowRight", "next-step"},
    {"Home", "first-step"},
    {"End", "last-step"},
    {" ", "play"},
    {"p", "previous-event"},
    {"n", "next-event"},
    {"r", "random-event"},
    {"a", "apollo"},
    {"v", "vincia"},
    {"s", "toggle-sectors"},
    {"1", "screen-explore"},
    {"2", "screen-compare"},
    {"3", "screen-lab"},
    {"4", "screen-ensemble"},
    {"5", "screen-accuracy"},
    {"6", "screen-matching"},
    {"Escape", "dismiss"},
    {"Shift+ArrowLeft", "turn-left"},
    {"Shift+ArrowRight", "turn-right"},
    {"Shift+ArrowUp", "turn-up"},
    {"Shift+ArrowDown", "turn-down"},
    {"+", "zoom-in"},
    {"=", "zoom-in"},
    {"-", "zoom-out"},
    {"0", "reset-cameras"},
    {"PageDown", "forward"},
    {"PageUp", "back"},
    {"F5", "present"},
    {"f", "present"},
    {"m", "enlarge"},
    {"b", "blank"},
    {".", "blank"},
    {"j", "join"},
    {"g", "glossary"},
    {"?", "help"},
    {"e", "pick-up"},
    {"q", "split"},
    {"d", "roll"},
    {"u", "undo"},
    {"Control+z", "undo"},
    {"Control+Shift+z", "redo"},
    {"Control+y", "redo"},
    {"o", "original"},
    {"i", "unfold"},
    {",", "settings"},
    {0},
};

const ShsKey shs_hand_keys[] = {
    {"ArrowLeft", "hand-left"},
    {"ArrowRight", "hand-right"},
    {"ArrowUp", "hand-up"},
    {"ArrowDown", "hand-down"},
    {"Enter", "drop"},
    {" ", "drop"},
    {0},
};

const char *const shs_browsing_options[] = {"observable", "map", "select", NULL};

static bool has_steps(const ShsShown *shown)
{
    return shown->screen->subject == SHS_SUBJECT_EVENT;
}

static char *step_by(const ShsShown *shown, int by)
{
    int64_t last = shs_screen_last_step(shown->screen, shown->history),
            now = MIN(shown->options->step, last);
    int step = (int)CLAMP(now + by, 0, last);
    return has_steps(shown) && step != now ? g_strdup_printf("step=%d", step) : NULL;
}

static char *event_by(const ShsShown *shown, int by)
{
    int64_t event = shown->history->settings.event + by;
    return has_steps(shown) && event >= 0 ? g_strdup_printf("event=%" G_GINT64_FORMAT, event)
                                          : NULL;
}

/* Goes round the first `count` choices of an option. */
static char *cycle(const ShsShown *shown, const char *name, int by, int count)
{
    const ShsParameter *row = shs_parameters_find(&shs_view_table, name);
    int index = ((int)shs_parameter_get(row, shown->options) + by + count) % count;
    return g_strdup_printf("%s=%s", name, shs_choices_at(&row->choices, index)->name);
}

static char *nudge(const ShsShown *shown, const char *name, double by)
{
    const ShsParameter *row = shs_parameters_find(&shs_view_table, name);
    double value = round(100 * (shs_parameter_get(row, shown->options) + by)) / 100 + 0.0;
    return g_strdup_printf("%s=%s", name,
                           shs_text_exact(CLAMP(value, row->minimum, row->maximum)).text);
}

/* The arrows move whatever matters most on each screen. */
static char *move_by(const ShsShown *shown, int by)
{
    switch (shown->screen->subject) {
    case SHS_SUBJECT_TEST:
        return nudge(shown, "eta2", KEY_RAPIDITY * by);
    case SHS_SUBJECT_ENSEMBLE:
        return cycle(shown, "observable", by, SHS_XP);
    case SHS_SUBJECT_ACCURACY:
        return cycle(shown, "check", by, SHS_NLL_SPIN); /* spin is an ingredient, and no check */
    case SHS_SUBJECT_MATCHING:
        return nudge(shown, "depth", KEY_DEPTH * by);
    default:
        return step_by(shown, by);
    }
}

static char *hadronise(const ShsShown *shown, int by G_GNUC_UNUSED)
{
    int last = shs_history_branchings(shown->history);
    return shown->screen->has_hadrons && !shown->history->hadrons && shown->options->step == last
               ? g_strdup_printf("hadrons=on&step=%d", last + 1)
               : NULL;
}

static char *go_on(const ShsShown *shown, int by)
{
    char *change = move_by(shown, by);
    return change ? change : hadronise(shown, by);
}

/* Outside a lesson, a clicker steps on into the next event. */
static char *click_by(const ShsShown *shown, int by)
{
    char *change = move_by(shown, by);
    g_autofree char *event = !change && by > 0 ? event_by(shown, by) : NULL;
    return event ? g_strconcat(event, "&step=0", NULL) : change;
}

static char *play(const ShsShown *shown, int by G_GNUC_UNUSED)
{
    return has_steps(shown) && shs_screen_last_step(shown->screen, shown->history) > 0
               ? g_strdup("")
               : NULL;
}

static char *random_event(const ShsShown *shown, int by G_GNUC_UNUSED)
{
    return has_steps(shown) && !shown->history->source ? g_strdup("") : NULL;
}

static char *set_in_toolbar(const ShsShown *shown, const char *name, const char *value)
{
    return g_strv_contains(shs_subjects[shown->screen->subject].toolbar, name)
               ? g_strdup_printf("%s=%s", name, value)
               : NULL;
}

static char *choose_shower(const ShsShown *shown, int family)
{
    return set_in_toolbar(shown, "shower", family == SHS_APOLLO ? "apollo" : "vincia");
}

static char *toggle_sectors(const ShsShown *shown, int by G_GNUC_UNUSED)
{
    return set_in_toolbar(shown, "sectors",
                          shs_history_future_settings(shown->history)->sectors ? "off" : "on");
}

static char *deselect(const ShsShown *shown G_GNUC_UNUSED, int by G_GNUC_UNUSED)
{
    return g_strdup("select=-1");
}

static bool is_untouched(const ShsShown *shown)
{
    ShsSettings defaults = shs_settings_default();
    return !shown->history->source && shs_settings_equal(&shown->history->settings, &defaults) &&
           (shown->options->step == 0 ||
            shown->options->step == shs_view_opening_step(shown->history));
}

/* Compare opens on a fork. Neither the Born nor the opening step has a kick to show, so whoever has
 * not chosen another gets a striking one. */
static char *open_screen(const ShsShown *shown, int index)
{
    const ShsScreen *screen = &shs_screens[index];
    if (screen == shown->screen || !g_str_equal(screen->choice.name, "compare"))
        return g_strconcat("screen=", screen->choice.name, NULL);
    return g_strconcat("screen=compare&", is_untouched(shown) ? SHS_OPENING_FORK : "pairing=fork",
                       NULL);
}

const ShsAction shs_actions[] = {
    {"first-step", step_by, -G_MAXINT},
    {"previous-step", move_by, -1},
    {"next-step", go_on, 1},
    {"last-step", step_by, G_MAXINT},
    {"back", click_by, -1},
    {"forward", click_by, 1},
    {"play", play},
    {"hadronise", hadronise},
    {"previous-event", event_by, -1},
    {"next-event", event_by, 1},
    {"random-event", random_event},
    {"apollo", choose_shower, SHS_APOLLO},
    {"vincia", choose_shower, SHS_VINCIA},
    {"toggle-sectors", toggle_sectors},
    {"dismiss", deselect},
    {"screen-explore", open_screen, 0},
    {"screen-compare", open_screen, 1},
    {"screen-lab", open_screen, 2},
    {"screen-ensemble", open_screen, 3},
    {"screen-accuracy", open_screen, 4},
    {"screen-matching", open_screen, 5},
    {0},
};

char *shs_action_change(const char *name, const ShsShown *shown)
{
    for (const ShsAction *action = shs_actions; action->name; action++)
        if (g_str_equal(action->name, name))
            return action->change(shown, action->by);
    return NULL;
}

int shs_shown_beat(const ShsShown *shown)
{
    return CLAMP(PLAY_TIME / (shs_screen_last_step(shown->screen, shown->history) + 1),
                 FASTEST_BEAT, SLOWEST_BEAT);
}

int shs_shown_tween(const ShsShown *shown)
{
    return has_steps(shown) ? TWEEN : 0; /* the others follow the pointer, or a job */
}
