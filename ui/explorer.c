#include "ui/explorer.h"

#include "io/event_json.h"
#include "shower/twin.h"

/* Milliseconds. Playing takes about PLAY_TIME for a long event. */
enum { TWEEN = 450, SLOWEST_BEAT = 1100, FASTEST_BEAT = 120, PLAY_TIME = 15000 };

struct _ShsExplorer {
    GObject parent;
    ShsHistory *history;
    char *file_name;
    const ShsScreen *screen;
    ShsViewOptions options;
    ShsBoard *board;
    GHashTable *cameras; /* by a scene's camera name */
    guint player;        /* the timer, while playing */
};

G_DEFINE_FINAL_TYPE(ShsExplorer, shs_explorer, G_TYPE_OBJECT)

static void shs_explorer_finalize(GObject *object)
{
    ShsExplorer *self = SHS_EXPLORER(object);
    g_clear_handle_id(&self->player, g_source_remove);
    shs_history_free(self->history);
    shs_board_free(self->board);
    g_free(self->file_name);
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

static void shs_explorer_init(ShsExplorer *self)
{
    self->screen = &shs_screens[0];
    self->options = shs_view_options_default();
    self->cameras = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
}

static void rebuild(ShsExplorer *self)
{
    shs_board_free(self->board);
    self->board = shs_board_new(self->screen, self->history, &self->options);
    g_signal_emit_by_name(self, "changed");
}

void shs_explorer_refuse(ShsExplorer *self, const GError *error)
{
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "failed", error->message);
}

/* Takes the history. Whoever was at the end of one event is at the end of the next. */
static bool adopt(ShsExplorer *self, ShsHistory *history, const char *path, GError **error)
{
    if (!history)
        return false;
    ShsViewOptions options = self->options;
    options.select = SHS_NOTHING;
    if (self->history && options.with == shs_twin_default_recoil(&self->history->settings))
        options.with = SHS_USUAL_FOLLOWER;
    if (!self->history || path)
        options.step = shs_view_opening_step(history);
    else if (options.step > 0 && options.step == shs_history_branchings(self->history))
        options.step = SHS_LAST_STEP;
    shs_view_options_clamp(&options, history);
    if (!shs_view_options_resolve(&options, history, error)) {
        shs_history_free(history);
        return false;
    }
    g_clear_handle_id(&self->player, g_source_remove);
    shs_history_free(self->history);
    g_free(self->file_name);
    self->history = history;
    self->file_name = path ? g_filename_display_basename(path) : NULL;
    self->options = options;
    rebuild(self);
    return true;
}

ShsExplorer *shs_explorer_new(ShsHistory *history, const char *path)
{
    ShsExplorer *self = g_object_new(SHS_TYPE_EXPLORER, NULL);
    adopt(self, history, path, NULL);
    return self;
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

const ShsBoard *shs_explorer_board(ShsExplorer *self)
{
    return self->board;
}

const char *shs_explorer_file_name(ShsExplorer *self)
{
    return self->file_name;
}

static bool use_options(ShsExplorer *self, ShsViewOptions options, GError **error)
{
    shs_view_options_clamp(&options, self->history);
    if (!shs_view_options_resolve(&options, self->history, error))
        return false;
    self->options = options;
    rebuild(self);
    return true;
}

static bool set_option(ShsExplorer *self, const ShsParameter *option, const char *text,
                       GError **error)
{
    ShsViewOptions options = self->options;
    return shs_parameter_parse(option, &options, text, error) && use_options(self, options, error);
}

static bool set_setting(ShsExplorer *self, const char *name, const char *text, GError **error)
{
    ShsSettings settings = self->history->settings;
    const ShsParameter *parameter = shs_parameters_find(&shs_settings_table, name);
    if (!shs_settings_change(&settings, name, text, error))
        return false;
    if (shs_parameter_get(parameter, &settings) !=
        shs_parameter_get(parameter, &self->history->settings))
        return adopt(self, shs_history_record(&settings, error), NULL, error);
    g_signal_emit_by_name(self, "changed");
    return true;
}

void shs_explorer_set(ShsExplorer *self, const char *name, const char *text)
{
    g_autoptr(GError) error = NULL;
    const ShsParameter *option = shs_parameters_find(&shs_view_table, name);
    if (!(option ? set_option(self, option, text, &error) : set_setting(self, name, text, &error)))
        shs_explorer_refuse(self, error);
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
    if (shs_parameter_parse(shs_parameters_find(&shs_grab_table, "grab"), &options, handle, NULL))
        use_options(self, options, NULL);
}

void shs_explorer_find_striking(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    int64_t event;
    if (!shs_parting_find_striking(&self->history->settings, self->options.with, &event, &error)) {
        shs_explorer_refuse(self, error);
        return;
    }
    self->options.pairing = SHS_PAIRING_TWINS;
    shs_explorer_set_number(self, "event", (double)event);
    shs_explorer_go_to(self, SHS_MAX_PARTONS);
}

void shs_explorer_show_screen(ShsExplorer *self, const ShsScreen *screen)
{
    g_clear_handle_id(&self->player, g_source_remove);
    self->screen = screen;
    rebuild(self);
}

void shs_explorer_open(ShsExplorer *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!adopt(self, shs_event_load(path, &error), path, &error))
        shs_explorer_refuse(self, error);
}

void shs_explorer_go_to(ShsExplorer *self, int step)
{
    step = CLAMP(step, 0, shs_history_branchings(self->history));
    if (step == self->options.step && !self->player)
        return;
    g_clear_handle_id(&self->player, g_source_remove);
    self->options.step = step;
    rebuild(self);
}

static int beat_ms(ShsExplorer *self)
{
    return CLAMP(PLAY_TIME / (shs_history_branchings(self->history) + 1), FASTEST_BEAT,
                 SLOWEST_BEAT);
}

static gboolean play_step(void *data)
{
    ShsExplorer *self = data;
    if (++self->options.step == shs_history_branchings(self->history))
        g_clear_handle_id(&self->player, g_source_remove);
    rebuild(self);
    return self->player != 0;
}

void shs_explorer_set_playing(ShsExplorer *self, bool playing)
{
    int last = shs_history_branchings(self->history);
    g_clear_handle_id(&self->player, g_source_remove);
    if (playing && last > 0) {
        self->options.step = (self->options.step + 1) % (last + 1);
        if (self->options.step < last)
            self->player = g_timeout_add((guint)beat_ms(self), play_step, self);
    }
    rebuild(self);
}

bool shs_explorer_is_playing(ShsExplorer *self)
{
    return self->player != 0;
}

int shs_explorer_tween_ms(ShsExplorer *self)
{
    if (!self->screen->shows_event)
        return 0; /* it follows the pointer */
    return self->player ? MIN(TWEEN, beat_ms(self)) : TWEEN;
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

char *shs_explorer_query(ShsExplorer *self)
{
    g_autofree char *settings = shs_settings_to_query(&self->history->settings);
    g_autofree char *options = shs_view_options_to_query(&self->options, self->history);
    GString *query = g_string_new(settings);
    g_string_append_printf(query, "%s%s", *settings ? "&" : "", options);
    if (self->screen != &shs_screens[0])
        g_string_append_printf(query, "&screen=%s", self->screen->choice.name);
    return g_string_free(query, FALSE);
}
