/* Where the explorer is, as lessons, links and a class name it. */
#include "ui/explorer_private.h"

bool shs_explorer_arrive(ShsExplorer *self, const char *query, bool keeps_runs, GError **error)
{
    ShsPlace place;
    g_autoptr(ShsHistory) whole = shs_place_open(query, &place, error);
    g_autoptr(ShsHistory) history =
        whole ? shs_options_singlet(&place.options, whole, error) : NULL;
    if (!history)
        return false;
    g_clear_handle_id(&self->player, g_source_remove);
    g_clear_pointer(&self->set_aside.path, g_free);
    g_free(self->origin.path);
    shs_history_free(self->whole);
    shs_history_free(self->history);
    self->origin = (ShsOrigin){place.settings};
    self->whole = g_steal_pointer(&whole);
    self->history = g_steal_pointer(&history);
    self->screen = place.screen;
    self->options = place.options;
    if (place.starts)
        shs_accuracy_run_keep_up(&self->accuracy_run, &self->origin.settings,
                                 &self->options.question, true);
    else if (!keeps_runs)
        shs_accuracy_run_clear(&self->accuracy_run);
    if (!keeps_runs)
        g_array_append_vals(g_array_set_size(self->ensemble_run->pins, 0), place.pins,
                            (guint)place.pin_count);
    shs_explorer_rebuild(self);
    return true;
}

bool shs_explorer_visit(ShsExplorer *self, const char *query, GError **error)
{
    return shs_explorer_arrive(self, query, false, error);
}

ShsPlace shs_explorer_place(ShsExplorer *self)
{
    return (ShsPlace){self->screen, self->history->settings, self->options,
                      self->accuracy_run.job != NULL};
}

ShsJob *shs_explorer_job(ShsExplorer *self)
{
    return self->screen->subject == SHS_SUBJECT_ENSEMBLE   ? self->ensemble_run->job
           : self->screen->subject == SHS_SUBJECT_ACCURACY ? self->accuracy_run.job
                                                           : NULL;
}

static void append_camera(void *name, void *value, void *query)
{
    const ShsCamera *camera = value;
    g_string_append_printf(query, "&camera.%s=%.3f,%.3f,%.3f,%.3f,%.3f", (const char *)name,
                           camera->yaw, camera->pitch, camera->zoom, camera->pan_x, camera->pan_y);
}

char *shs_explorer_query(ShsExplorer *self)
{
    g_autofree char *settings = shs_settings_to_query(&self->origin.settings);
    ShsViewOptions shown = self->options;
    shown.singlet = 1; /* the link does not carry a file */
    g_autofree char *options = shs_view_options_to_query(&shown, self->history);
    GString *query = g_string_new(settings);
    g_string_append_printf(query, "%s%s", *settings ? "&" : "", options);
    if (self->screen != &shs_screens[0])
        g_string_append_printf(query, "&screen=%s", self->screen->choice.name);
    shs_pins_add_to_query((const void *)self->ensemble_run->pins->data,
                          (int)self->ensemble_run->pins->len, query);
    g_hash_table_foreach(self->cameras, append_camera, query);
    return g_string_free(query, FALSE);
}
