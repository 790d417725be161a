#include "server/routes/documents.h"

#include "control/goal.h"
#include "control/order.h"
#include "io/events/event_open.h"
#include "lessons/terms.h"
#include "scene/scene_json.h"
#include "server/routes/exchange.h"
#include "views/actions.h"
#include "views/controls.h"
#include "views/resets.h"

static void add_names(json_object *object, const char *key, const char *const *names)
{
    json_object *list = shs_json_add_array(object, key);
    for (; *names; names++)
        shs_json_add_string(list, NULL, *names);
}

static void add_lessons(json_object *object)
{
    g_autoptr(GPtrArray) lessons = shs_lessons_list();
    json_object *list = shs_json_add_array(object, "lessons");
    for (guint n = 0; n < lessons->len; n++)
        shs_json_add(list, NULL, shs_lesson_to_json(lessons->pdata[n]));
    shs_json_add(object, "glossary", shs_lesson_to_json(shs_terms()->glossary));
    shs_json_add_string(object, "term_pattern", g_regex_get_pattern(shs_terms()->regex));
    json_object *welcome = shs_json_add_object(object, "welcome");
    shs_json_add_string(welcome, "text", SHS_WELCOME);
    shs_json_add_string(welcome, "offer", SHS_WELCOME_OFFER);
    shs_json_add_string(welcome, "lesson", SHS_FIRST_LESSON);
}

/* The tables of views/actions.h, and what else a change depends on. */
static void add_action_tables(json_object *object)
{
    json_object *keys = shs_json_add_object(object, "keys");
    for (const ShsKey *key = shs_keys; key->key; key++)
        shs_json_add_string(keys, key->key, key->action);
    json_object *hand_keys = shs_json_add_object(object, "hand_keys");
    for (const ShsKey *key = shs_hand_keys; key->key; key++)
        shs_json_add_string(hand_keys, key->key, key->action);
    g_autofree const char **commands = shs_controller_actions();
    add_names(object, "commands", commands);
    json_object *actions = shs_json_add_array(object, "actions");
    for (const ShsAction *action = shs_actions; action->name; action++)
        shs_json_add_string(actions, NULL, action->name);
    add_names(object, "browsing", shs_browsing_options);
    shs_json_add_whole(object, "random_events", SHS_RANDOM_EVENTS);
    json_object *fixed = shs_json_add_array(object, "decided_by_file");
    for (int n = 0; n < shs_settings_table.count; n++)
        if (shs_event_is_decided_by_file(&shs_settings_table.rows[n]))
            shs_json_add_string(fixed, NULL, shs_settings_table.rows[n].name);
}

/* The tables of views/controls.h. */
static void add_control_tables(json_object *object)
{
    json_object *names = shs_json_add_array(object, "strip");
    for (const ShsControlRow *row = shs_control_rows; row->name; row++)
        shs_json_add_string(names, NULL, row->name);
    json_object *buttons = shs_json_add_array(object, "buttons");
    for (int n = 0; n < SHS_BUTTON_COUNT; n++)
        shs_json_add_choice(buttons, &shs_buttons[n]);
    json_object *groups = shs_json_add_array(object, "groups");
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++) {
        json_object *entry = shs_json_add_object(groups, NULL);
        shs_json_add_string(entry, "title", group->title);
        add_names(entry, "names", group->names);
    }
}

/* It also lists `spin-terms` under its name in release 0.1.0. */
static json_object *options_table(const ShsViewOptions *defaults)
{
    ShsParameter old = *shs_parameters_find(&shs_view_table, "spin-terms");
    old.name = "spin";
    json_object *rows = shs_json_table(&shs_view_table, defaults);
    g_autoptr(json_object) more = shs_json_table(&(ShsParameters){NULL, &old, 1}, defaults);
    json_object_array_add(rows, json_object_get(json_object_array_get_idx(more, 0)));
    return rows;
}

json_object *shs_document_tables(void)
{
    ShsSettings defaults = shs_settings_default();
    ShsViewOptions options = shs_view_options_default();
    options.with = SHS_RECOIL_ANTENNA;
    options.map = SHS_MAP_DENSITY;
    options.question.test = SHS_NLL_DPSI;
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "version", SHS_VERSION);
    shs_json_add(object, "settings", shs_json_table(&shs_settings_table, &defaults));
    shs_json_add(object, "options", options_table(&options));
    shs_json_add(object, "image", shs_json_table(&shs_image_table, &options));
    json_object *upload = shs_json_add_object(object, "upload");
    shs_json_add_whole(upload, "limit", SHS_LARGEST_UPLOAD);
    shs_json_add_string(upload, "refusal", SHS_TOO_LARGE_UPLOAD);
    add_names(object, "toolbar", shs_toolbar_settings);
    add_control_tables(object);
    json_object *views = shs_json_add_array(object, "views");
    for (int n = 0; n < SHS_VIEW_COUNT; n++)
        shs_json_add_choice(views, &shs_views[n].choice);
    json_object *screens = shs_json_add_array(object, "screens");
    for (int n = 0; n < SHS_SCREEN_COUNT; n++) {
        const ShsSubjectInfo *subject = &shs_subjects[shs_screens[n].subject];
        json_object *screen = shs_json_add_choice(screens, &shs_screens[n].choice);
        shs_json_add_string(screen, "subject", subject->name);
        shs_json_add_string(screen, "question", shs_screens[n].question);
        add_names(screen, "toolbar", subject->toolbar);
        shs_json_add_boolean(screen, "more_settings", subject->has_more_settings);
        shs_json_add_boolean(screen, "pared_in_lessons", subject->is_pared_in_lessons);
    }
    shs_json_add(object, "styles", shs_styles_to_json());
    g_autoptr(ShsCaption) help = shs_caption_new_help();
    shs_json_add(object, "help", shs_caption_to_json(help));
    add_lessons(object);
    add_action_tables(object);
    return object;
}

void shs_document_add_job(json_object *object, const ShsViewOptions *options)
{
    static const char *const states[] = {"running", "done", "stopped", "failed"};
    const ShsEnsemble *ensemble = options->ensemble;
    const ShsAccuracyJob *accuracy_job = options->accuracy_job;
    shs_json_add_string(object, "state", states[ensemble ? ensemble->state : accuracy_job->state]);
    shs_json_add_string(object, "failure", ensemble ? ensemble->failure : accuracy_job->failure);
    shs_json_add_number(object, "progress",
                        ensemble ? shs_ensemble_progress(ensemble)
                                 : shs_accuracy_job_progress(accuracy_job));
    json_object *list = shs_json_add_array(object, "configurations");
    for (int n = 0; ensemble && n < ensemble->count; n++) {
        g_autofree char *query = shs_settings_to_query(&ensemble->results[n]->settings);
        shs_json_add_string(list, NULL, query);
    }
}

static void add_offers(json_object *object, const ShsHistory *history)
{
    const ShsSettings *settings = shs_history_future_settings(history);
    json_object *offers = shs_json_add_object(object, "offers");
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        json_object *names = row->choices.count ? shs_json_add_array(offers, row->name) : NULL;
        for (int choice = 0; choice < row->choices.count; choice++)
            if (shs_settings_offers(settings, row, choice))
                shs_json_add_string(names, NULL, shs_choices_at(&row->choices, choice)->name);
    }
    for (const char *const *name = (const char *const[]){"pairing", "with", "map", NULL}; *name;
         name++) {
        const ShsParameter *row = shs_parameters_find(&shs_view_table, *name);
        json_object *names = shs_json_add_array(offers, *name);
        for (int choice = 0; choice < row->choices.count; choice++)
            if (shs_view_options_offer(history, row, choice))
                shs_json_add_string(names, NULL, shs_choices_at(&row->choices, choice)->name);
    }
}

static void add_resets(json_object *object, const ShsScreen *screen, const ShsHistory *history)
{
    g_autoptr(GArray) resets = shs_resets_list(screen, history);
    json_object *list = shs_json_add_array(object, "resets");
    for (guint n = 0; n < resets->len; n++) {
        json_object *entry = shs_json_add_object(list, NULL);
        shs_json_add_string(entry, "label", g_array_index(resets, ShsReset, n).label);
        shs_json_add_string(entry, "change", g_array_index(resets, ShsReset, n).change);
    }
}

static void add_actions(json_object *object, const ShsShown *shown)
{
    json_object *actions = shs_json_add_object(object, "actions");
    for (const ShsAction *action = shs_actions; action->name; action++) {
        g_autofree char *change = action->change(shown, action->by);
        shs_json_add_string(actions, action->name, change);
    }
    ShsViewOptions carried = shs_view_options_carried(*shown->options, shown->history);
    g_autofree char *query = shs_view_options_to_query(&carried, shown->history);
    shs_json_add_string(object, "carried_options", query);
    shs_json_add_whole(object, "beat", shs_shown_beat(shown));
    shs_json_add_whole(object, "tween", shs_shown_tween(shown));
}

static void add_arrangement(json_object *object, const ShsShown *shown,
                            const ShsScreenContent *content, const char *goal)
{
    ShsArrangement arrangement = shs_arrangement(shown->screen, shown->history, content, goal);
    json_object *homes = shs_json_add_object(object, "homes");
    for (int home = 0; home < SHS_HOME_COUNT; home++)
        add_names(homes, shs_home_names[home], arrangement.names[home]);
    json_object *panel = shs_json_add_array(object, "panel");
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++)
        for (const char *const *name = group->names; *name; name++)
            if (shs_settings_panel_shows(shown->screen, shown->history, *name))
                shs_json_add_string(panel, NULL, *name);
}

static json_object *document_of(const ShsShown *shown, const ShsScreenContent *content,
                                const ShsSettings *asked, const char *origin, const char *goal)
{
    const ShsScreen *screen = shown->screen;
    const ShsHistory *history = shown->history;
    const ShsViewOptions *options = shown->options;
    json_object *object = json_object_new_object();
    ShsSettings kept = *asked;
    shs_settings_simplify(&kept);
    g_autofree char *query = shs_settings_to_query(&kept),
                    *options_query = shs_view_options_to_query(options, history);
    shs_json_add_string(object, "origin", origin);
    if (options->ensemble || options->accuracy_job)
        shs_document_add_job(shs_json_add_object(object, "job"), options);
    shs_json_add(object, "settings",
                 shs_json_values(&shs_settings_table, shs_history_future_settings(history)));
    shs_json_add_string(object, "query", query);
    json_object *values = shs_json_values(&shs_view_table, options);
    shs_json_add_boolean(values, "spin", options->approach.spin); /* its name in release 0.1.0 */
    shs_json_add(object, "options", values);
    shs_json_add_string(object, "options_query", options_query);
    shs_json_add_whole(object, "last_step", shs_screen_last_step(screen, history));
    add_offers(object, history);
    add_resets(object, screen, history);
    add_actions(object, shown);
    shs_json_add(object, "caption", shs_caption_to_json(content->caption));
    add_names(object, "controls", content->controls);
    add_arrangement(object, shown, content, goal);
    json_object *scenes = shs_json_add_array(object, "scenes");
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        shs_json_add(scenes, NULL, shs_scene_to_json(content->scenes[slot]));
    return object;
}

json_object *shs_document_screen(const ShsScreen *screen, const ShsHistory *history,
                                 const ShsViewOptions *options, const ShsSettings *asked,
                                 const char *origin)
{
    g_autoptr(ShsScreenContent) content = shs_screen_content_new(screen, history, options);
    return document_of(&(ShsShown){screen, history, options}, content, asked, origin, "");
}

static void add_offered(json_object *object, const ShsController *controller,
                        const ShsScreenContent *content)
{
    g_autofree const char **actions = shs_controller_actions();
    json_object *offered = shs_json_add_array(object, "offered");
    for (const char **action = actions; *action; action++)
        if (shs_controller_offers(controller, *action))
            shs_json_add_string(offered, NULL, *action);
    json_object *buttons = shs_json_add_array(object, "buttons");
    for (const ShsChoice *offer = content->offers; offer->name; offer++)
        shs_json_add_choice(buttons, offer);
}

static void add_progress(json_object *object, const ShsController *controller)
{
    g_auto(ShsProgress) progress =
        shs_goal_progress(shs_controller_goal(controller), shs_controller_place(controller),
                          shs_controller_shown(controller).history);
    json_object *goal = shs_json_add_object(object, "goal");
    shs_json_add_boolean(goal, "met", progress.is_met);
    shs_json_add_string(goal, "words", progress.words);
    if (progress.words)
        shs_json_add_number(goal, "nearness", progress.nearness);
}

json_object *shs_document_control(const ShsController *controller, const ShsViewOptions *job)
{
    static const char *const file_uses[] = {"none", "shown", "aside"};
    const ShsPlace *place = shs_controller_place(controller);
    ShsViewOptions options = place->options;
    options.ensemble = job->ensemble;
    options.accuracy_job = job->accuracy_job;
    ShsShown shown = shs_controller_shown(controller);
    shown.options = &options;
    g_autoptr(ShsScreenContent) content =
        shs_controller_content(controller, job->ensemble, job->accuracy_job);
    json_object *object =
        document_of(&shown, content, &place->settings, shs_controller_origin(controller),
                    shs_controller_goal(controller));
    ShsSettings settings = shs_controller_settings(controller);
    g_autofree char *state = shs_controller_state(controller),
                    *address = shs_controller_address(controller),
                    *order = shs_place_order(place, &settings);
    shs_json_add_string(object, "state", state);
    shs_json_add_string(object, "address", address);
    shs_json_add_string(object, "screen", place->screen->choice.name);
    shs_json_add_string(object, "order", order);
    shs_json_add_string(object, "file", file_uses[shs_controller_file_use(controller)]);
    shs_json_add_string(object, "notice", shs_controller_notice(controller));
    shs_json_add_string(object, "outlook", content->outlook);
    shs_json_add_boolean(object, "starts", place->starts);
    shs_json_add_boolean(object, "playing", shs_controller_is_playing(controller));
    shs_json_add_boolean(object, "begun", shs_controller_has_begun(controller));
    shs_json_add_boolean(object, "unfolded", shs_controller_is_unfolded(controller));
    shs_json_add_whole(object, "wait", shs_controller_wait(controller));
    shs_json_add_whole(object, "tween", shs_controller_tween(controller));
    add_offered(object, controller, content);
    add_progress(object, controller);
    return object;
}
