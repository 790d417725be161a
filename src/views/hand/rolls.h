/* How far the dice have been rolled. The option `rolls` counts random numbers, of which a trial has
 * two: one for its scale, and one to hold against its chance. */
#pragma once

#include "hand/dice.h"
#include "hand/futures.h"
#include "views/options.h"

typedef struct {
    GArray *trials;        /* of ShsRoll: those that have begun */
    const ShsRoll *latest; /* NULL before the first number */
    bool is_judged;        /* the latest trial has had its second number, or needs none */
    bool is_over;          /* and it was accepted, or ended the shower */
} ShsRolls;

ShsRolls shs_options_rolls(const ShsViewOptions *options, const ShsHistory *history);
void shs_rolls_clear(ShsRolls *rolls);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsRolls, shs_rolls_clear)

/* The futures that the options ask for, as in shs_futures_get(), and how many of them to show. The
 * pile grows out of one calculation of them all. */
GBytes *shs_options_futures(const ShsViewOptions *options, const ShsHistory *history, int *shown);
