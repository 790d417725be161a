/* An event as a file has it, in GeV. */
#pragma once

#include "shower/state.h"

/* As in a Les Houches file. */
enum { SHS_BEAM = -9, SHS_INCOMING = -1, SHS_FINAL = 1, SHS_RESONANCE = 2, SHS_NO_SPIN = 9 };

typedef struct {
    int pdg, status;
    int mother, last_mother; /* rows, counted from 1, or 0 */
    int colour, anticolour;
    ShsMomentum p;
    double mass, lifetime, spin;
    int row;       /* its own, counted from 1 */
    int bystander; /* in a showered event: its place among the bystanders from 1, or 0 */
} ShsEntry;

/* In pb. The value is NaN if there is none. */
typedef struct {
    double value, error;
} ShsCrossSection;

typedef struct {
    GArray *entries; /* of ShsEntry */
    double weight;
    double scale;     /* where a shower should start, or 0 or less if the file does not say */
    bool is_showered; /* by this program, down to `scale`, in its resonances' decays too */
    ShsCrossSection cross_section; /* of the file, as far as it is known at this event */
    double alpha_qed, alpha_qcd;
    int process; /* the file's own number for it */
    /* Text that the shower only passes on: what is inside <event …>, and the lines after the rows.
     */
    GString *attributes, *extras;
    GString *unread; /* lines that a reader has put off, in a form of its own */
    const char *file;
    int64_t line; /* where the event starts */
} ShsRecord;

ShsRecord shs_record_new(void);
void shs_record_clear(ShsRecord *record);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsRecord, shs_record_clear)

/* Empties it for the next event of this file. */
void shs_record_reset(ShsRecord *record, const char *file);

static inline const ShsEntry *shs_record_entry(const ShsRecord *record, guint row)
{
    return &g_array_index(record->entries, ShsEntry, row);
}
