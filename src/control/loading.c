/* Keeps the controller's event in step with its state. */
#include "control/private.h"
#include "io/events/event_open.h"

static void clear_loaded(void *data)
{
    ShsLoaded *loaded = data;
    shs_history_free(loaded->history);
    shs_history_free(loaded->whole);
}

void shs_loaded_unref(ShsLoaded *loaded)
{
    if (loaded)
        g_rc_box_release_full(loaded, clear_loaded);
}

static ShsHistory *read_file(const ShsFile *file, ShsLoaded *loaded, GError **error)
{
    if (!file) {
        shs_fail(error, SHS_ERROR_USAGE, "file", "the state shows a file; post it");
        return NULL;
    }
    g_autoptr(ShsStream) stream =
        file->path ? shs_stream_open(file->path, error)
                   : shs_stream_from_memory("file", file->bytes->str, file->bytes->len);
    g_autoptr(ShsHistory) whole =
        stream ? shs_event_open(stream, &loaded->settings, &loaded->is_saved, error) : NULL;
    if (!whole || (!loaded->is_saved && !shs_event_check_given(&loaded->settings, false, error)))
        return NULL;
    if (loaded->is_saved)
        loaded->settings =
            whole->source ? shs_event_settings_for_file(&whole->settings) : whole->settings;
    return g_steal_pointer(&whole);
}

static bool is_loaded(const ShsController *controller)
{
    const ShsControlState *state = &controller->state;
    const ShsLoaded *loaded = controller->loaded;
    return loaded && !controller->has_new_file &&
           loaded->is_from_file == (state->file == SHS_FILE_SHOWN) &&
           loaded->singlet == state->place.options.singlet &&
           shs_settings_equal(&loaded->settings, &state->place.settings);
}

static bool load(ShsController *controller, GError **error)
{
    ShsPlace *place = &controller->state.place;
    ShsLoaded *loaded = g_rc_box_new0(ShsLoaded);
    loaded->settings = place->settings;
    loaded->is_from_file = controller->state.file == SHS_FILE_SHOWN;
    loaded->singlet = place->options.singlet;
    loaded->whole = loaded->is_from_file ? read_file(controller->file, loaded, error)
                                         : shs_history_record(&loaded->settings, error);
    loaded->history =
        loaded->whole ? shs_options_singlet(&place->options, loaded->whole, error) : NULL;
    if (!loaded->history) {
        shs_loaded_unref(loaded);
        return false;
    }
    shs_settings_simplify(&loaded->settings);
    place->settings = loaded->settings;
    shs_loaded_unref(controller->loaded);
    controller->loaded = loaded;
    controller->has_new_file = false;
    return true;
}

bool shs_control_has_hands(const ShsController *controller)
{
    return controller->state.rules.has_hands && !controller->loaded->history->source &&
           controller->state.place.screen->subject == SHS_SUBJECT_EVENT;
}

bool shs_control_settle(ShsController *controller, GError **error)
{
    ShsPlace *place = &controller->state.place;
    if (!shs_settings_resolve(&place->settings, error))
        return false;
    if (place->screen->subject == SHS_SUBJECT_MATCHING)
        shs_view_options_heed_spin(&place->options, &place->settings);
    shs_settings_simplify(&place->settings);
    if (!is_loaded(controller) && !load(controller, error))
        return false;
    place->options.memo = controller->memo;
    shs_view_options_clamp(&place->options, controller->loaded->history);
    if (!shs_view_options_resolve(&place->options, controller->loaded->history, error))
        return false;
    controller->state.has_begun |= place->options.step > 0 || place->screen != &shs_screens[0] ||
                                   place->options.panel != SHS_PANEL_LUND;
    controller->state.is_unfolded |= place->options.details == SHS_DETAILS_INSPECTOR;
    return true;
}

bool shs_control_load(ShsController *controller, const ShsSettings *settings, GError **error)
{
    ShsControlState *state = &controller->state;
    state->place.options =
        shs_view_options_carried(state->place.options, controller->loaded->history);
    state->place.settings = *settings;
    state->plays = false;
    state->pile = 0;
    /* A Les Houches event is showered again, and a saved event gives way to a generated one. */
    if (controller->loaded->is_saved)
        state->file = SHS_FILE_NONE;
    return shs_control_settle(controller, error);
}

void shs_control_notify(ShsController *controller, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments), *earlier = controller->notice;
    va_end(arguments);
    controller->notice = earlier ? g_strconcat(earlier, " · ", text, NULL) : g_strdup(text);
}

ShsSettings shs_controller_settings(const ShsController *controller)
{
    const ShsHistory *history = controller->loaded->history;
    ShsSettings settings =
        history->edits ? shs_history_ordinary(history).settings : controller->state.place.settings;
    shs_settings_simplify(&settings);
    return settings;
}

ShsShown shs_controller_shown(const ShsController *controller)
{
    const ShsPlace *place = &controller->state.place;
    return (ShsShown){place->screen, controller->loaded->history, &place->options};
}
