#include "io/events/event_open.h"
#include "ui/explorer_private.h"

G_DEFINE_FINAL_TYPE(ShsExplorer, shs_explorer, G_TYPE_OBJECT)

static void shs_explorer_finalize(GObject *object)
{
    ShsExplorer *self = SHS_EXPLORER(object);
    g_clear_handle_id(&self->player, g_source_remove);
    shs_history_free(self->history);
    shs_screen_content_free(self->content);
    shs_history_free(self->whole);
    shs_ensemble_run_free(self->ensemble_run);
    shs_accuracy_run_clear(&self->accuracy_run);
    g_free(self->origin.path);
    g_free(self->set_aside.path);
    g_hash_table_unref(self->cameras);
    G_OBJECT_CLASS(shs_explorer_parent_class)->finalize(object);
}

static void shs_explorer_class_init(ShsExplorerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = shs_explorer_finalize;
    GType type = G_TYPE_FROM_CLASS(class);
    g_signal_new("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("moved", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("failed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void show_progress(ShsExplorer *self, ShsSubject subject)
{
    self->is_progressing = true;
    if (self->screen->subject == subject)
        shs_explorer_rebuild(self);
    self->is_progressing = false;
}

static void on_ensemble_progress(void *data)
{
    ShsExplorer *self = data;
    self->options.ensemble = self->ensemble_run->ensemble;
    show_progress(self, SHS_SUBJECT_ENSEMBLE);
}

static void on_accuracy_progress(void *data)
{
    ShsExplorer *self = data;
    self->options.accuracy_job = self->accuracy_run.latest;
    show_progress(self, SHS_SUBJECT_ACCURACY);
}

static void shs_explorer_init(ShsExplorer *self)
{
    self->ensemble_run = shs_ensemble_run_new(on_ensemble_progress, self);
    self->accuracy_run = (ShsAccuracyRun){on_accuracy_progress, self};
    self->screen = &shs_screens[0];
    self->options = shs_view_options_default();
    self->cameras = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
}

void shs_explorer_rebuild(ShsExplorer *self)
{
    if (self->is_changing)
        return;
    if (self->screen->subject == SHS_SUBJECT_ENSEMBLE)
        shs_ensemble_run_start(self->ensemble_run, &self->origin.settings, &self->options, false);
    if (self->screen->subject == SHS_SUBJECT_ACCURACY)
        shs_accuracy_run_keep_up(&self->accuracy_run, &self->origin.settings,
                                 &self->options.question, false);
    self->options.ensemble = self->ensemble_run->ensemble;
    self->options.accuracy_job = self->accuracy_run.latest;
    shs_screen_content_free(self->content);
    self->content = shs_screen_content_new(self->screen, self->history, &self->options);
    g_signal_emit_by_name(self, "changed");
}

void shs_explorer_refuse(ShsExplorer *self, const GError *error)
{
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "failed", error->message);
}

/* Shows the singlet of the event that the options name. */
static bool show_singlet(ShsExplorer *self, const ShsHistory *whole, ShsViewOptions options,
                         bool is_new_file, GError **error)
{
    g_autoptr(ShsHistory) history = shs_options_singlet(&options, whole, error);
    if (!history)
        return false;
    if (!self->history || is_new_file)
        options.step = shs_view_opening_step(history);
    shs_view_options_clamp(&options, history);
    if (!shs_view_options_resolve(&options, history, error))
        return false;
    g_clear_handle_id(&self->player, g_source_remove);
    shs_history_free(self->history);
    self->history = g_steal_pointer(&history);
    self->options = options;
    return true;
}

static ShsHistory *read_origin(ShsOrigin *origin, GError **error)
{
    if (!origin->path)
        return shs_history_record(&origin->settings, error);
    g_autoptr(ShsStream) stream = shs_stream_open(origin->path, error);
    ShsHistory *whole =
        stream ? shs_event_open(stream, &origin->settings, &origin->is_saved, error) : NULL;
    if (whole && origin->is_saved)
        origin->settings =
            whole->source ? shs_event_settings_for_file(&whole->settings) : whole->settings;
    return whole;
}

bool shs_explorer_load(ShsExplorer *self, ShsOrigin origin, GError **error)
{
    ShsViewOptions options =
        self->history ? shs_view_options_carried(self->options, self->history) : self->options;
    g_autoptr(ShsHistory) whole = read_origin(&origin, error);
    bool is_new_file = origin.path && origin.path != self->origin.path;
    if (!whole || !show_singlet(self, whole, options, is_new_file, error))
        return false;
    origin.path = g_strdup(origin.path);
    g_free(self->origin.path);
    shs_history_free(self->whole);
    self->origin = origin;
    self->whole = g_steal_pointer(&whole);
    if (is_new_file && self->screen->subject != SHS_SUBJECT_EVENT)
        self->screen = &shs_screens[0];
    if (self->screen->subject == SHS_SUBJECT_EVENT)
        g_clear_pointer(&self->set_aside.path, g_free);
    shs_explorer_rebuild(self);
    return true;
}

ShsExplorer *shs_explorer_new(const ShsSettings *settings, const char *path, GError **error)
{
    g_autoptr(ShsExplorer) self = g_object_new(SHS_TYPE_EXPLORER, NULL);
    bool is_open = shs_explorer_load(self, (ShsOrigin){*settings, (char *)path}, error) &&
                   (!path || shs_event_check_given(settings, self->origin.is_saved, error));
    return is_open ? g_steal_pointer(&self) : NULL;
}

const ShsHistory *shs_explorer_whole_event(ShsExplorer *self)
{
    return self->whole;
}

const ShsHistory *shs_explorer_history(ShsExplorer *self)
{
    return self->history;
}

const ShsViewOptions *shs_explorer_options(ShsExplorer *self)
{
    return &self->options;
}

const ShsScreen *shs_explorer_screen(ShsExplorer *self)
{
    return self->screen;
}

const ShsScreenContent *shs_explorer_content(ShsExplorer *self)
{
    return self->content;
}

const char *shs_explorer_path(ShsExplorer *self)
{
    return self->origin.path;
}

static bool use_options(ShsExplorer *self, ShsViewOptions options, GError **error)
{
    shs_view_options_clamp(&options, self->history);
    if (!shs_view_options_resolve(&options, self->history, error))
        return false;
    self->options = options;
    shs_explorer_rebuild(self);
    return true;
}

static bool set_option(ShsExplorer *self, const ShsParameter *option, const char *text,
                       GError **error)
{
    ShsViewOptions options = self->options, defaults = shs_view_options_default();
    if (!shs_parameter_parse(option, &options, text, error))
        return false;
    for (const char *const *name = option->resets; name && *name; name++) {
        const ShsParameter *other = shs_parameters_find(&shs_view_table, *name);
        shs_parameter_copy(other, &options, &defaults);
    }
    if (options.step != self->options.step)
        g_clear_handle_id(&self->player, g_source_remove);
    if (options.singlet == self->options.singlet)
        return use_options(self, options, error);
    return show_singlet(self, self->whole, options, false, error) &&
           use_options(self, self->options, error);
}

/* A Les Houches event is showered again, and a saved one gives way to a generated one. */
static bool set_settings(ShsExplorer *self, const char *const *pairs, int count, GError **error)
{
    ShsOrigin origin = {self->origin.settings, self->origin.is_saved ? NULL : self->origin.path};
    if (!shs_settings_change_all(&origin.settings, pairs, count, error) ||
        (origin.path && !shs_event_check_given(&origin.settings, false, error)))
        return false;
    return shs_settings_equal(&origin.settings, &self->origin.settings) ||
           shs_explorer_load(self, origin, error);
}

/* How many of the pairs, from the first on, are settings. Those change together. */
static int count_settings(const char *const *pairs)
{
    int count = 0;
    for (; pairs[0] && pairs[1] && shs_parameters_find(&shs_settings_table, pairs[0]); pairs += 2)
        count++;
    return count;
}

/* A screen that generates its own events sets an open file aside, until one of an event returns. */
static bool set_screen(ShsExplorer *self, const char *name, GError **error)
{
    const ShsScreen *screen = shs_screen_find(name, error);
    if (!screen)
        return false;
    g_clear_handle_id(&self->player, g_source_remove);
    self->screen = screen;
    if (shs_subjects[screen->subject].generates && self->origin.path) {
        g_free(self->set_aside.path);
        self->set_aside = (ShsOrigin){self->origin.settings, g_strdup(self->origin.path)};
        return shs_explorer_load(self, (ShsOrigin){self->origin.settings}, error);
    }
    return screen->subject != SHS_SUBJECT_EVENT || !self->set_aside.path ||
           shs_explorer_load(self, self->set_aside, error);
}

/* Sets each name to the value after it, up to a NULL, and then shows the outcome once. */
static void set_all(ShsExplorer *self, const char *const *pairs)
{
    g_autoptr(GError) error = NULL;
    self->is_changing = true;
    for (int count; pairs[0] && pairs[1] && !error; pairs += 2 * count) {
        count = MAX(count_settings(pairs), 1);
        const ShsParameter *option = shs_parameters_find(&shs_view_table, pairs[0]);
        if (option && count_settings(pairs) == 0)
            set_option(self, option, pairs[1], &error);
        else if (g_str_equal(pairs[0], "screen"))
            set_screen(self, pairs[1], &error);
        else
            set_settings(self, pairs, count, &error);
    }
    self->is_changing = false;
    shs_explorer_rebuild(self);
    if (error)
        shs_explorer_refuse(self, error);
}

void shs_explorer_set(ShsExplorer *self, const char *name, const char *text)
{
    set_all(self, (const char *const[]){name, text, NULL});
}

void shs_explorer_change(ShsExplorer *self, const char *change)
{
    g_auto(GStrv) pairs = g_strsplit_set(change, "=&", -1);
    set_all(self, (const char *const *)pairs);
}

ShsShown shs_explorer_shown(ShsExplorer *self)
{
    return (ShsShown){self->screen, self->history, &self->options};
}

void shs_explorer_act(ShsExplorer *self, const char *action)
{
    ShsShown shown = shs_explorer_shown(self);
    g_autofree char *change = shs_action_change(action, &shown);
    if (change)
        shs_explorer_change(self, change);
}

void shs_explorer_set_number(ShsExplorer *self, const char *name, double value)
{
    shs_explorer_set(self, name, shs_text_exact(value).text);
}

void shs_explorer_drag(ShsExplorer *self, const char *handle, ShsVector to)
{
    ShsViewOptions options = self->options;
    options.grab_x = to.x;
    options.grab_y = to.y;
    self->is_dragging = true;
    if (shs_parameter_parse(shs_parameters_find(&shs_grab_table, "grab"), &options, handle, NULL))
        use_options(self, options, NULL);
    self->is_dragging = false;
}

void shs_explorer_find_striking(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    ShsStriking found;
    if (shs_place_striking(self->history, &self->options, &found, &error))
        shs_explorer_change(self, found.change);
    else
        shs_explorer_refuse(self, error);
}

void shs_explorer_open(ShsExplorer *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!shs_explorer_load(
            self, (ShsOrigin){shs_event_settings_for_file(&self->origin.settings), (char *)path},
            &error))
        shs_explorer_refuse(self, error);
}

void shs_explorer_close_file(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    if (!shs_explorer_load(self, (ShsOrigin){self->origin.settings}, &error))
        shs_explorer_refuse(self, error);
}

void shs_explorer_go_to(ShsExplorer *self, int step)
{
    step = CLAMP(step, 0, shs_screen_last_step(self->screen, self->history));
    if (step == self->options.step && !self->player)
        return;
    g_clear_handle_id(&self->player, g_source_remove);
    self->options.step = step;
    shs_explorer_rebuild(self);
}

static gboolean play_step(void *data)
{
    ShsExplorer *self = data;
    if (++self->options.step >= shs_screen_last_step(self->screen, self->history))
        g_clear_handle_id(&self->player, g_source_remove);
    shs_explorer_rebuild(self);
    return self->player != 0;
}

void shs_explorer_set_playing(ShsExplorer *self, bool playing)
{
    int last = shs_screen_last_step(self->screen, self->history);
    ShsShown shown = shs_explorer_shown(self);
    g_clear_handle_id(&self->player, g_source_remove);
    if (playing && last > 0) {
        self->options.step = (self->options.step + 1) % (last + 1);
        if (self->options.step < last)
            self->player = g_timeout_add((guint)shs_shown_beat(&shown), play_step, self);
    }
    shs_explorer_rebuild(self);
}

bool shs_explorer_is_playing(ShsExplorer *self)
{
    return self->player != 0;
}

int shs_explorer_tween_ms(ShsExplorer *self)
{
    ShsShown shown = shs_explorer_shown(self);
    if (self->is_dragging)
        return 0;
    return MIN(shs_shown_tween(&shown), self->player ? shs_shown_beat(&shown) : G_MAXINT);
}

ShsCamera shs_explorer_camera(ShsExplorer *self, const ShsScene *scene)
{
    const ShsCamera *camera = g_hash_table_lookup(self->cameras, scene->camera);
    return camera ? *camera : SHS_CAMERA_HOME;
}

void shs_explorer_set_camera(ShsExplorer *self, const ShsScene *scene, ShsCamera camera)
{
    g_hash_table_insert(self->cameras, (void *)scene->camera, g_memdup2(&camera, sizeof camera));
    g_signal_emit_by_name(self, "moved");
}

void shs_explorer_reset_cameras(ShsExplorer *self)
{
    g_hash_table_remove_all(self->cameras);
    g_signal_emit_by_name(self, "moved");
}
