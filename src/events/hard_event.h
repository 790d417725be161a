/* An event from a file, made ready to shower: its partons on shell and sorted into colour singlets.
 * Each chain or loop of colour is a singlet, and recoils within itself. */
#pragma once

#include "events/record.h"
#include "history/history.h"

typedef struct {
    ShsSourceInfo *info;
    /* Of ShsParticle: singlet after singlet, each in its own frame with its own ids. */
    GArray *partons;
    GArray *frames;         /* of ShsMomentum: each singlet's */
    GArray *singlet_of_row; /* of int, for each of the record's entries: its singlet, or −1 */
} ShsHard;

/* An event without partons is no error: it has no singlets. Errors name the record's line.
 * Quarks are made massless, unless the settings have masses. `is_too_light`, which may be NULL, is
 * set if the event is sound but fails because a singlet has next to no mass. */
ShsHard *shs_hard_new(const ShsRecord *record, const ShsSettings *settings, bool *is_too_light,
                      GError **error);
void shs_hard_free(ShsHard *hard);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsHard, shs_hard_free)

/* Sets the error for an event without singlets, and returns false. */
bool shs_hard_fail_empty(const ShsRecord *record, GError **error);

/* Showers it as event `number`, and writes its partons in the file's frame. Returns how many there
 * are, at most SHS_MAX_PARTONS, or −1. */
int shs_hard_shower(const ShsHard *hard, ShsShower *shower, int64_t number, ShsParticle *partons,
                    GError **error);

/* The event that shs_hard_shower() makes, with its history. It has no hadrons yet. */
ShsHistory *shs_hard_record(const ShsHard *hard, ShsShower *shower, int64_t number, GError **error);
