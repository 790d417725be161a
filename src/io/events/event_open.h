/* One event to look at, from any file that has one. */
#pragma once

#include "history/history.h"
#include "io/stream.h"

/* A saved event as it is, or event number `settings->event` of a Les Houches file, showered with
 * the settings. `is_saved` says which, and may be NULL. */
ShsHistory *shs_event_open(ShsStream *stream, const ShsSettings *settings, bool *is_saved,
                           GError **error);

/* The process and the energy are. */
bool shs_event_is_decided_by_file(const ShsParameter *row);

/* The settings without those that a Les Houches file decides, and at its first event. */
ShsSettings shs_event_settings_for_file(const ShsSettings *settings);

/* Fails if a setting is given that the file has decided: any for a saved event, and else the
 * process and the energy. */
bool shs_event_check_given(const ShsSettings *settings, bool is_saved, GError **error);
