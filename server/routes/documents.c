#include "server/routes/documents.h"

#include "lessons/lesson.h"
#include "scene/scene_json.h"
#include "server/routes/exchange.h"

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
    g_autoptr(ShsLesson) glossary = shs_glossary_new();
    shs_json_add(object, "glossary", shs_lesson_to_json(glossary));
}

json_object *shs_document_tables(void)
{
    ShsSettings defaults = shs_settings_default();
    ShsViewOptions options = shs_view_options_default();
    options.with = SHS_RECOIL_ANTENNA;
    options.map = SHS_MAP_DENSITY;
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "version", SHS_VERSION);
    shs_json_add(object, "settings", shs_json_table(&shs_settings_table, &defaults));
    shs_json_add(object, "options", shs_json_table(&shs_view_table, &options));
    shs_json_add(object, "image", shs_json_table(&shs_image_table, &options));
    json_object *upload = shs_json_add_object(object, "upload");
    shs_json_add_whole(upload, "limit", SHS_LARGEST_UPLOAD);
    shs_json_add_string(upload, "refusal", SHS_TOO_LARGE_UPLOAD);
    add_names(object, "toolbar", shs_toolbar_settings);
    add_names(object, "strip", shs_strip_controls);
    json_object *views = shs_json_add_array(object, "views");
    for (int n = 0; n < SHS_VIEW_COUNT; n++)
        shs_json_add_choice(views, &shs_views[n].choice);
    json_object *buttons = shs_json_add_array(object, "buttons");
    for (int n = 0; n < SHS_BUTTON_COUNT; n++)
        shs_json_add_choice(buttons, &shs_buttons[n]);
    json_object *screens = shs_json_add_array(object, "screens");
    for (int n = 0; n < SHS_SCREEN_COUNT; n++) {
        const ShsSubjectInfo *subject = &shs_subjects[shs_screens[n].subject];
        json_object *screen = shs_json_add_choice(screens, &shs_screens[n].choice);
        shs_json_add_string(screen, "subject", subject->name);
        add_names(screen, "toolbar", subject->toolbar);
        shs_json_add_boolean(screen, "more_settings", subject->has_more_settings);
    }
    shs_json_add(object, "styles", shs_styles_to_json());
    g_autoptr(ShsCaption) help = shs_caption_new_help();
    shs_json_add(object, "help", shs_caption_to_json(help));
    add_lessons(object);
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

static void add_offers(json_object *object, const ShsSettings *settings)
{
    json_object *offers = shs_json_add_object(object, "offers");
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        json_object *names = row->choices.count ? shs_json_add_array(offers, row->name) : NULL;
        for (int choice = 0; choice < row->choices.count; choice++)
            if (shs_settings_offers(settings, row, choice))
                shs_json_add_string(names, NULL, shs_choices_at(&row->choices, choice)->name);
    }
}

json_object *shs_document_screen(const ShsScreen *screen, const ShsHistory *history,
                                 const ShsViewOptions *options, const ShsSettings *asked,
                                 const char *origin)
{
    json_object *object = json_object_new_object();
    ShsSettings kept = *asked;
    shs_settings_simplify(&kept);
    g_autofree char *query = shs_settings_to_query(&kept),
                    *options_query = shs_view_options_to_query(options, history);
    shs_json_add_string(object, "origin", origin);
    if (options->ensemble || options->accuracy_job)
        shs_document_add_job(shs_json_add_object(object, "job"), options);
    shs_json_add(object, "settings", shs_json_values(&shs_settings_table, &history->settings));
    shs_json_add_string(object, "query", query);
    shs_json_add(object, "options", shs_json_values(&shs_view_table, options));
    shs_json_add_string(object, "options_query", options_query);
    shs_json_add_whole(object, "last_step", shs_history_branchings(history));
    add_offers(object, &history->settings);

    g_autoptr(ShsScreenContent) content = shs_screen_content_new(screen, history, options);
    shs_json_add(object, "caption", shs_caption_to_json(content->caption));
    add_names(object, "controls", content->controls);
    json_object *scenes = shs_json_add_array(object, "scenes");
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        shs_json_add(scenes, NULL, shs_scene_to_json(content->scenes[slot]));
    return object;
}
