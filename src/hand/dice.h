/* The veto algorithm in slow motion: the trials that follow a step, with the very random numbers
 * that the shower draws for them. */
#pragma once

#include "history/history.h"

/* One trial. Its first random number is the value to which the trials' own Sudakov factor must
 * fall, from the last trial's scale. Another number is held against its chance. */
typedef struct {
    double start; /* the √t in GeV that the trial sets out from */
    double scale_number, acceptance_number;
    /* αs times the kernel, over their bound; 0 outside phase space, where no number is drawn. A
     * trial that passes may still lose to sectors, to full colour or to a matrix element. */
    double chance;
    bool ends_shower; /* the first number leads below the cutoff, and there is no branching */
    ShsBranching branching;
    double eta;    /* of the angle between its two partons, if it is in phase space */
    GArray *curve; /* of ShsVector: √t in GeV and that Sudakov factor, down to the cutoff */
} ShsRoll;

/* An array of ShsRoll: up to `most` trials, of which only the last can be accepted or end the
 * shower. The event must be a generated one. */
GArray *shs_dice_roll(const ShsHistory *history, int step, int most);

static inline const ShsRoll *shs_roll_at(const GArray *rolls, int index)
{
    return &g_array_index(rolls, ShsRoll, index);
}

static inline bool shs_roll_is_final(const ShsRoll *roll)
{
    return roll->ends_shower || roll->branching.verdict == SHS_ACCEPTED;
}
