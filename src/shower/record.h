/* An event as a file has it, in GeV. */
#pragma once

#include "shower/state.h"

enum { SHS_INCOMING = -1, SHS_FINAL = 1, SHS_RESONANCE = 2 }; /* as in a Les Houches file */

typedef struct {
    int pdg, status;
    int mother; /* a row, counted from 1, or 0 */
    int colour, anticolour;
    ShsMomentum p;
    double mass;
} ShsEntry;

typedef struct {
    GArray *entries; /* of ShsEntry */
    double weight;
    double scale; /* where a shower should start, or 0 or less if the file does not say */
    int process;  /* the file's own number for it */
    const char *file;
    int64_t line; /* where the event starts */
} ShsRecord;

static inline const ShsEntry *shs_record_entry(const ShsRecord *record, guint row)
{
    return &g_array_index(record->entries, ShsEntry, row);
}
