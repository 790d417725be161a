#include "io/events/event_open.h"

#include "events/hard_event.h"
#include "io/events/event_file.h"
#include "io/events/event_json.h"

enum { LARGEST_SAVED_EVENT = 256 << 20 }; /* twice an event at the parton limit */

bool shs_event_is_decided_by_file(const ShsParameter *row)
{
    return g_str_equal(row->name, "process") || g_str_equal(row->name, "energy") ||
           g_str_equal(row->name, "nlo") || g_str_equal(row->name, "quark") ||
           g_str_equal(row->name, "edit");
}

ShsSettings shs_event_settings_for_file(const ShsSettings *settings)
{
    ShsSettings kept = shs_settings_default();
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++)
        if (shs_settings_is_given(settings, row) && !shs_event_is_decided_by_file(row) &&
            !g_str_equal(row->name, "event"))
            shs_settings_set(&kept, row->name, shs_parameter_format(row, settings).text, NULL);
    return shs_settings_resolve(&kept, NULL) ? kept : shs_settings_default();
}

bool shs_event_check_given(const ShsSettings *settings, bool is_saved, GError **error)
{
    if (!shs_settings_refuse_edits(settings, "only generated events can be edited", error))
        return false;
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++)
        if (shs_settings_is_given(settings, row) && (is_saved || shs_event_is_decided_by_file(row)))
            return shs_fail(error, SHS_ERROR_USAGE, row->name,
                            is_saved ? "a saved event has its own settings; leave this out"
                                     : "the file's events decide this; leave it out");
    return true;
}

static ShsHistory *shower_from(ShsEventFile *file, const ShsSettings *settings, GError **error)
{
    g_auto(ShsRecord) record = shs_record_new();
    for (int64_t number = 0; number <= settings->event; number++) {
        bool has_ended;
        if (!shs_event_file_read(file, &record, &has_ended, error))
            return NULL;
        if (has_ended) {
            shs_fail(error, SHS_ERROR_USAGE, "event",
                     "%s has %" G_GINT64_FORMAT " events, counted from 0", record.file, number);
            return NULL;
        }
    }
    g_autoptr(ShsHard) hard = shs_hard_new(&record, settings, NULL, error);
    if (!hard || (hard->frames->len == 0 && !shs_hard_fail_empty(&record, error)))
        return NULL;
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    g_autoptr(ShsHistory) history = shs_hard_record(hard, shower, settings->event, error);
    return history && shs_history_hadronise(history, error) ? g_steal_pointer(&history) : NULL;
}

ShsHistory *shs_event_open(ShsStream *stream, const ShsSettings *settings, bool *is_saved,
                           GError **error)
{
    const char *start = shs_stream_peek(stream, error);
    if (!start)
        return NULL;
    bool is_json = start[0] == '{';
    if (is_saved)
        *is_saved = is_json;
    if (is_json) {
        size_t size;
        const char *text = shs_stream_rest(stream, LARGEST_SAVED_EVENT, &size, error);
        return text ? shs_event_parse(text, size, shs_stream_name(stream), error) : NULL;
    }
    g_autoptr(ShsEventFile) file = NULL;
    if (*start && start[0] != '<')
        shs_stream_fail(stream, error, "not a saved event, nor a Les Houches file");
    else
        file = shs_event_file_new(stream, error);
    return file ? shower_from(file, settings, error) : NULL;
}
