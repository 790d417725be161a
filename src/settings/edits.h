/* The edits of an event, which the setting `edit` holds as words:
 *
 *     keep:N                                        keeps the first N branchings
 *     place:EMITTER,PARTNER,SCALE,Z,PHI[,FLAVOUR]   makes that branching next
 *     set:NAME=VALUE                                changes a setting from here on
 *     again:K                                       takes other random numbers for the rest
 *
 * They apply in order, starting from the Born. This module reads them, and shower/edited.h showers
 * them. */
#pragma once

#include "settings/settings.h"

typedef enum { SHS_EDIT_KEEP, SHS_EDIT_PLACE, SHS_EDIT_SET, SHS_EDIT_AGAIN } ShsEditKind;

/* A branching, in the variables that a history reports. */
typedef struct {
    int emitter, partner; /* ids */
    double scale;         /* √t, in GeV */
    double z, phi;
    int flavour; /* the PDG code of the new quark or antiquark, or 0 for a gluon */
} ShsPlacement;

typedef struct {
    ShsEditKind kind;
    char *words;  /* as they were given, for messages */
    int position; /* how many branchings there are when it acts */
    ShsPlacement placement;
    ShsSettings *settings; /* for a set: all of them, from here on */
    uint64_t seed;         /* for an again: takes the place of the event's seed from here on */
} ShsEdit;

typedef struct {
    ShsSettings first; /* the settings that the Born is made with */
    /* Of ShsEdit, in the order of their positions. Those that a later keep has undone are left out,
     * and sets that follow each other are one entry. */
    GArray *list;
} ShsEdits;

/* Reads the edits of resolved settings. An error names the edit at fault. */
ShsEdits *shs_edits_read(const ShsSettings *settings, GError **error);
void shs_edits_free(ShsEdits *edits);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsEdits, shs_edits_free)

static inline const ShsEdit *shs_edits_at(const ShsEdits *edits, guint index)
{
    return &g_array_index(edits->list, ShsEdit, index);
}

/* The settings under which branching `number` is made, counting from 1. They belong to `edits`. */
const ShsSettings *shs_edits_settings_for(const ShsEdits *edits, int number);

/* The seed of the shower's last branchings, and so of the hadrons. */
uint64_t shs_edits_last_seed(const ShsEdits *edits);

/* Whether a set can change this setting. */
bool shs_edits_can_set(const ShsParameter *row);

/* Sets an error that quotes the edit, and returns false. */
bool shs_edit_fail(const ShsEdit *edit, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* A run of an edited event gives its futures. Future number n has one more edit, again:n. */
bool shs_edits_choose_future(ShsSettings *settings, int64_t number, GError **error);
