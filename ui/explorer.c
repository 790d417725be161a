#include "control/order.h"
#include "hepdata/records.h"
#include "studies/lep.h"
#include "ui/explorer_private.h"

G_DEFINE_FINAL_TYPE(ShsExplorer, shs_explorer, G_TYPE_OBJECT)

static void shs_explorer_finalize(GObject *object)
{
    ShsExplorer *self = SHS_EXPLORER(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    shs_screen_content_free(self->content);
    shs_job_run_clear(&self->ensemble);
    shs_job_run_clear(&self->accuracy);
    shs_controller_free(self->controller);
    shs_memo_free(self->memo);
    g_free(self->path);
    g_ptr_array_unref(self->tables);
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

static void on_progress(void *data)
{
    ShsExplorer *self = data;
    self->is_progressing = true;
    if (shs_explorer_job(self))
        shs_explorer_rebuild(self);
    self->is_progressing = false;
}

static void shs_explorer_init(ShsExplorer *self)
{
    self->memo = shs_memo_new();
    self->ensemble = (ShsJobRun){&shs_ensemble_task, on_progress, self};
    self->accuracy = (ShsJobRun){&shs_accuracy_job_task, on_progress, self};
    self->tables = shs_tables_new();
    self->cameras = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
}

static void keep_jobs_up(ShsExplorer *self)
{
    const ShsPlace *place = shs_controller_place(self->controller);
    ShsSettings settings = shs_controller_settings(self->controller);
    g_autofree char *order = shs_place_order(place, &settings);
    bool is_ensemble = place->screen->subject == SHS_SUBJECT_ENSEMBLE;
    /* A damaged cache leaves the button that downloads it again. */
    if (is_ensemble && shs_lep_suits(&settings) && self->tables->len == 0 &&
        !self->has_looked_for_lep) {
        self->has_looked_for_lep = true;
        if (shs_records_read(self->tables, NULL) && self->tables->len > 0)
            shs_job_run_forget(&self->ensemble);
    }
    if (!place->starts)
        shs_job_run_clear(&self->accuracy);
    if (order)
        shs_job_run_keep_up(is_ensemble ? &self->ensemble : &self->accuracy, order, self->tables);
}

static gboolean on_tick(void *data)
{
    ShsExplorer *self = data;
    self->timer = 0;
    shs_explorer_act(self, "tick");
    return G_SOURCE_REMOVE;
}

void shs_explorer_rebuild(ShsExplorer *self)
{
    keep_jobs_up(self);
    shs_screen_content_free(self->content);
    self->content =
        shs_controller_content(self->controller, self->ensemble.latest, self->accuracy.latest);
    g_clear_handle_id(&self->timer, g_source_remove);
    int wait = shs_controller_wait(self->controller);
    self->timer = wait ? g_timeout_add((guint)wait, on_tick, self) : 0;
    g_signal_emit_by_name(self, "changed");
}

ShsExplorer *shs_explorer_new(const ShsSettings *settings, const char *path, GError **error)
{
    g_autoptr(ShsExplorer) self = g_object_new(SHS_TYPE_EXPLORER, NULL);
    self->path = g_strdup(path);
    self->controller =
        shs_controller_new(settings, path ? &(ShsFile){path} : NULL, self->memo, error);
    if (!self->controller)
        return NULL;
    shs_explorer_rebuild(self);
    return g_steal_pointer(&self);
}

void shs_explorer_refuse(ShsExplorer *self, const GError *error)
{
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "failed", error->message);
}

static void take_with_file(ShsExplorer *self, const ShsInput *input, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!shs_controller_take(self->controller, input, path ? &(ShsFile){path} : NULL, &error)) {
        self->remedy = shs_controller_remedy(self->controller);
        shs_explorer_refuse(self, error);
        self->remedy = NULL;
        return;
    }
    char *kept = g_strdup(path);
    g_free(self->path);
    self->path = kept;
    g_autofree char *notice = g_strdup(shs_controller_notice(self->controller));
    shs_explorer_rebuild(self);
    if (notice)
        g_signal_emit_by_name(self, "failed", notice);
}

void shs_explorer_take(ShsExplorer *self, const ShsInput *input)
{
    take_with_file(self, input, self->path);
}

void shs_explorer_open(ShsExplorer *self, const char *path)
{
    take_with_file(self, &(ShsInput){SHS_INPUT_FILE}, path);
}

void shs_explorer_change(ShsExplorer *self, const char *change)
{
    shs_explorer_take(self, &(ShsInput){SHS_INPUT_CHANGE, change});
}

void shs_explorer_act(ShsExplorer *self, const char *action)
{
    shs_explorer_take(self, &(ShsInput){SHS_INPUT_ACTION, action});
}

void shs_explorer_set(ShsExplorer *self, const char *name, const char *text)
{
    g_autofree char *value = g_uri_escape_string(text, NULL, FALSE),
                    *change = g_strconcat(name, "=", value, NULL);
    shs_explorer_change(self, change);
}

void shs_explorer_set_number(ShsExplorer *self, const char *name, double value)
{
    shs_explorer_set(self, name, shs_text_exact(value).text);
}

const ShsRemedy *shs_explorer_remedy(ShsExplorer *self)
{
    return self->remedy;
}

const ShsController *shs_explorer_controller(ShsExplorer *self)
{
    return self->controller;
}

const ShsHistory *shs_explorer_history(ShsExplorer *self)
{
    return shs_controller_shown(self->controller).history;
}

const ShsViewOptions *shs_explorer_options(ShsExplorer *self)
{
    return &shs_controller_place(self->controller)->options;
}

ShsViewOptions shs_explorer_filled_options(ShsExplorer *self)
{
    ShsViewOptions options = *shs_explorer_options(self);
    options.ensemble = self->ensemble.latest;
    options.accuracy_job = self->accuracy.latest;
    options.memo = NULL; /* an export may outlive the explorer */
    return options;
}

const ShsScreen *shs_explorer_screen(ShsExplorer *self)
{
    return shs_controller_place(self->controller)->screen;
}

const ShsScreenContent *shs_explorer_content(ShsExplorer *self)
{
    return self->content;
}

const char *shs_explorer_path(ShsExplorer *self)
{
    return shs_controller_file_use(self->controller) == SHS_FILE_SHOWN ? self->path : NULL;
}

bool shs_explorer_is_progressing(ShsExplorer *self)
{
    return self->is_progressing;
}

ShsJob *shs_explorer_job(ShsExplorer *self)
{
    ShsSubject subject = shs_explorer_screen(self)->subject;
    return subject == SHS_SUBJECT_ENSEMBLE   ? self->ensemble.job
           : subject == SHS_SUBJECT_ACCURACY ? self->accuracy.job
                                             : NULL;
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

static void append_camera(void *name, void *value, void *query)
{
    const ShsCamera *camera = value;
    g_string_append_printf(query, "&camera.%s=%.3f,%.3f,%.3f,%.3f,%.3f", (const char *)name,
                           camera->yaw, camera->pitch, camera->zoom, camera->pan_x, camera->pan_y);
}

char *shs_explorer_query(ShsExplorer *self)
{
    g_autofree char *address = shs_controller_address(self->controller);
    GString *query = g_string_new(address);
    g_hash_table_foreach(self->cameras, append_camera, query);
    return g_string_free(query, FALSE);
}
