#include "views/controls.h"

#include "io/events/event_open.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

const char *const shs_home_names[SHS_HOME_COUNT] = {"left",    "right",   "strip", "toolbar",
                                                    "caption", "numbers", "card"};

const ShsControlRow shs_control_rows[] = {
    /* Explore */
    {"hadronise", SHS_HOME_CAPTION},
    {"singlet", SHS_HOME_TOOLBAR},
    {"details", SHS_HOME_NUMBERS},
    {"lengths", SHS_HOME_LEFT},
    {"jets", SHS_HOME_LEFT},
    {"ycut", SHS_HOME_LEFT},
    {"soft-drop", SHS_HOME_LEFT},
    {"zcut", SHS_HOME_LEFT},
    {"beta", SHS_HOME_LEFT},
    {"panel", SHS_HOME_RIGHT},
    {"hadron-panel", SHS_HOME_RIGHT},
    {"level", SHS_HOME_RIGHT},
    {"coordinates", SHS_HOME_RIGHT},
    {"trials", SHS_HOME_RIGHT},
    /* Matching, which shares the azimuth with Explore's sector map */
    {"right-map", SHS_HOME_RIGHT},
    {"azimuth", SHS_HOME_RIGHT},
    {"scheme", SHS_HOME_STRIP},
    {"limit", SHS_HOME_STRIP},
    {"partner", SHS_HOME_STRIP},
    {"spin-terms", SHS_HOME_STRIP},
    {"depth", SHS_HOME_STRIP},
    /* Compare */
    {"with", SHS_HOME_TOOLBAR},
    {"pairing", SHS_HOME_TOOLBAR},
    {"layout", SHS_HOME_LEFT},
    {"striking", SHS_HOME_CAPTION},
    /* The recoil lab */
    {"kt1", SHS_HOME_LEFT},
    {"eta1", SHS_HOME_LEFT},
    {"eta2", SHS_HOME_LEFT},
    {"ratio", SHS_HOME_LEFT},
    {"dphi", SHS_HOME_STRIP},
    /* Accuracy and Ensemble */
    {"start", SHS_HOME_CAPTION},
    {"stop", SHS_HOME_CAPTION},
    {"continue", SHS_HOME_CAPTION},
    {"ingredient", SHS_HOME_TOOLBAR},
    {"check", SHS_HOME_TOOLBAR},
    {"let-run", SHS_HOME_LEFT},
    {"typical", SHS_HOME_CAPTION},
    {"numbers", SHS_HOME_NUMBERS},
    {"pin", SHS_HOME_TOOLBAR},
    {"unpin", SHS_HOME_TOOLBAR},
    {"observable", SHS_HOME_LEFT},
    {"events", SHS_HOME_LEFT},
    {"charged", SHS_HOME_LEFT},
    {"band", SHS_HOME_LEFT},
    {SHS_TABLE_CONTROL, SHS_HOME_LEFT},
    {"data", SHS_HOME_LEFT},
    {"lep", SHS_HOME_CAPTION},
    {"map", SHS_HOME_RIGHT},
    {0},
};

const ShsChoice shs_buttons[SHS_BUTTON_COUNT] = {
    {"striking", "Find a striking event"},
    {"start", "Start"},
    {"stop", "Stop"},
    {"pin", "Pin settings"},
    {"unpin", "Unpin all"},
    {"data", "Open data…"},
    {"continue", "Continue"},
    {"typical", "See it in an event"},
    {"numbers", "Save numbers"},
    {"hadronise", "Go on to hadrons"},
    {"lep", "Get LEP data"},
    {"random-event", "A random event"},
};

const ShsSettingGroup shs_setting_groups[] = {
    {"The decay", NAMES("process", "energy", "quark")},
    {"The coupling", NAMES("alphas", "cutoff", "running", "cmw", "scale-factor", "preset")},
    {"The radiation", NAMES("colour", "flavours", "spin", "mec", "nlo")},
    {"Masses", NAMES("masses", "charm-mass", "bottom-mass")},
    {"Random numbers", NAMES("seed", "event", "random-event")},
    {"After the shower",
     NAMES("hadrons", "lund-a", "lund-b", "kick", "strangeness", "diquarks", "popcorn",
           "diquark-spin", "diquark-a", "charm-r", "bottom-r", "light-vectors", "strange-vectors",
           "charm-vectors", "bottom-vectors", "eta-kept", "eta-prime-kept")},
    {0},
};

bool shs_settings_panel_shows(const ShsScreen *screen, const ShsHistory *history, const char *name)
{
    const ShsSubjectInfo *subject = &shs_subjects[screen->subject];
    const ShsParameter *row = shs_parameters_find(&shs_settings_table, name);
    if (!row) /* the button for a random event */
        return screen->subject == SHS_SUBJECT_EVENT && !history->source;
    bool matters = g_strv_contains(shs_toolbar_settings, name)
                       ? g_strv_contains(subject->toolbar, name)
                       : subject->has_more_settings;
    return matters && !(history->source && shs_event_is_decided_by_file(row)) &&
           shs_parameter_applies(&shs_settings_table, row, shs_history_future_settings(history));
}

static void put(ShsArrangement *arrangement, ShsHome home, const char *name)
{
    const char **names = arrangement->names[home];
    guint count = g_strv_length((char **)names);
    if (count + 1 < G_N_ELEMENTS(arrangement->names[home]))
        names[count] = name;
}

static bool is_asked_for(const char *goal, const char *name)
{
    g_autofree char *pairs = g_strconcat("&", goal, NULL),
                    *wanted = g_strconcat("&", name, "=", NULL);
    return strstr(pairs, wanted) != NULL;
}

/* Apollo has one recoil, so only Vincia needs the list. */
static void put_switches(ShsArrangement *arrangement, const ShsScreen *screen,
                         const ShsHistory *history)
{
    if (!shs_subjects[screen->subject].toolbar[0])
        return;
    put(arrangement, SHS_HOME_TOOLBAR, "shower");
    put(arrangement, SHS_HOME_TOOLBAR, "sectors");
    if (shs_history_future_settings(history)->shower != SHS_APOLLO)
        put(arrangement, SHS_HOME_TOOLBAR, "recoil");
}

ShsArrangement shs_arrangement(const ShsScreen *screen, const ShsHistory *history,
                               const ShsScreenContent *content, const char *goal)
{
    ShsArrangement arrangement = {0};
    put_switches(&arrangement, screen, history);
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++)
        for (const char *const *name = group->names; *name; name++)
            if (is_asked_for(goal, *name) && shs_settings_panel_shows(screen, history, *name))
                put(&arrangement, SHS_HOME_CARD, *name);
    for (const ShsControlRow *row = shs_control_rows; row->name; row++)
        if (g_strv_contains(content->controls, row->name))
            put(&arrangement, is_asked_for(goal, row->name) ? SHS_HOME_CARD : row->home, row->name);
    return arrangement;
}
