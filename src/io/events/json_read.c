#include "history/hadronise.h"
#include "history/history_check.h"
#include "io/events/event_json.h"
#include "io/events/hadrons_json.h"
#include "io/events/json_source.h"
#include "io/events/json_step.h"
#include "io/json_cursor.h"

typedef struct {
    ShsJsonCursor cursor;
    ShsHistory *history;
    json_object *head; /* all that matters but "steps" */
    int settings_line, hadrons_line;
    GArray *step_lines;
    /* A wrong step matters only if this turns out to be our format, which may be said later. */
    GError *step_error;
} Reader;

static bool read_steps(Reader *reader, GError **error)
{
    ShsJsonCursor *cursor = &reader->cursor;
    if (!shs_json_cursor_expect(cursor, '[', error))
        return false;
    if (shs_json_cursor_take(cursor, ']'))
        return true;
    do {
        shs_json_cursor_has_more(cursor);
        int line = cursor->line;
        g_autoptr(json_object) step = NULL;
        if (!shs_json_cursor_value(cursor, &step, error))
            return false;
        if (reader->step_error)
            continue;
        g_array_append_val(reader->step_lines, line);
        shs_event_read_step(reader->history, step, &reader->step_error);
    } while (shs_json_cursor_take(cursor, ','));
    return shs_json_cursor_expect(cursor, ']', error);
}

static bool read_member(Reader *reader, GError **error)
{
    static const char *const head_keys[] = {"format", "version", "settings",
                                            "source", "hadrons", NULL};
    g_autoptr(json_object) name = NULL;
    g_autoptr(json_object) value = NULL;
    if (!shs_json_cursor_value(&reader->cursor, &name, error))
        return false;
    if (!json_object_is_type(name, json_type_string))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "not valid JSON: expected a quoted key");
    if (!shs_json_cursor_expect(&reader->cursor, ':', error))
        return false;

    const char *key = json_object_get_string(name);
    if (g_str_equal(key, "steps"))
        return read_steps(reader, error);
    if (g_str_equal(key, "settings"))
        reader->settings_line = reader->cursor.line;
    if (g_str_equal(key, "hadrons"))
        reader->hadrons_line = reader->cursor.line;
    if (!shs_json_cursor_value(&reader->cursor, &value, error))
        return false;
    if (g_strv_contains(head_keys, key))
        shs_json_add(reader->head, key, g_steal_pointer(&value));
    return true;
}

static bool check_format(json_object *head, GError **error)
{
    return shs_json_check_format(head, SHS_EVENT_FORMAT, SHS_EVENT_VERSION, "a saved event", error);
}

static bool read_document(Reader *reader, GError **error)
{
    ShsJsonCursor *cursor = &reader->cursor;
    if (!shs_json_cursor_has_more(cursor))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "the file is empty");
    if (!shs_json_cursor_take(cursor, '{') || shs_json_cursor_take(cursor, '}'))
        return check_format(NULL, error);
    do {
        if (!read_member(reader, error))
            return false;
    } while (shs_json_cursor_take(cursor, ','));
    if (!shs_json_cursor_expect(cursor, '}', error))
        return false;
    if (shs_json_cursor_has_more(cursor))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "more follows the event; a file holds one event, so from JSON Lines "
                        "keep one line");
    return true;
}

/* A file keeps its hadrons, whatever this release would make of its partons. Only a file that has
 * none, though its settings ask for them, gets new ones. */
static bool read_hadrons(Reader *reader, GError **error)
{
    ShsHistory *history = reader->history;
    json_object *stored = json_object_object_get(reader->head, "hadrons");
    if (!stored)
        return shs_history_hadronise(history, error);
    reader->cursor.line = reader->hadrons_line;
    if (history->settings.hadrons == SHS_HADRONS_OFF)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "the event has \"hadrons\", but its settings have hadrons off");
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    ShsShowered event = shs_showered(history->source, last->partons, last->count);
    history->hadrons = shs_hadrons_from_json(stored, &event, history->settings.hadrons, error);
    return history->hadrons != NULL;
}

/* On failure the cursor's line is the one at fault. */
static bool read_event(Reader *reader, GError **error)
{
    if (!read_document(reader, error))
        return false;
    reader->cursor.line = 1;
    if (!check_format(reader->head, error))
        return false;
    if (reader->step_lines->len == 0)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "\"steps\" must hold the Born at least");
    reader->cursor.line = reader->settings_line;
    if (!shs_json_get_settings(json_object_object_get(reader->head, "settings"),
                               &reader->history->settings, error))
        return false;

    json_object *source = json_object_object_get(reader->head, "source");
    const ShsSettings *settings = &reader->history->settings;
    if (source &&
        !shs_settings_refuse_edits(settings, "only generated events can be edited", error))
        return false;
    if (shs_settings_have_edits(settings) &&
        !(reader->history->edits = shs_edits_read(settings, error)))
        return false;
    if (source && !(reader->history->source = shs_source_from_json(source, error)))
        return false;

    for (guint n = 0; n < reader->step_lines->len; n++) {
        reader->cursor.line = g_array_index(reader->step_lines, int, n);
        if (reader->step_error && n + 1 == reader->step_lines->len)
            g_propagate_error(error, g_steal_pointer(&reader->step_error));
        else if (shs_history_check_step(reader->history, (int)n, error))
            continue;
        shs_error_prefix(error, "step %u: ", n);
        return false;
    }
    return read_hadrons(reader, error);
}

ShsHistory *shs_event_parse(const char *text, size_t size, const char *name, GError **error)
{
    ShsSettings settings = shs_settings_default();
    g_autoptr(ShsHistory) history = shs_history_new(&settings);
    g_autoptr(json_object) head = json_object_new_object();
    g_autoptr(GArray) step_lines = g_array_new(FALSE, FALSE, sizeof(int));
    Reader reader = {
        .cursor = {text, text + size, 1},
        .history = history,
        .head = head,
        .settings_line = 1,
        .step_lines = step_lines,
    };
    g_autoptr(GError) cause = NULL;
    bool is_whole = read_event(&reader, &cause);
    g_clear_error(&reader.step_error);
    if (is_whole)
        return g_steal_pointer(&history);
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%d: %s", name, reader.cursor.line, cause->message);
    return NULL;
}
