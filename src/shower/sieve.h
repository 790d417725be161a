/* Finds the trials that are sure to be vetoed, many at a time. It knows the usual kernels for a
 * gluon from massless partons. It accepts nothing: what passes it is judged by shower.h like any
 * trial. */
#pragma once

#include "base/vectors.h"
#include "shower/trials.h"

enum { SHS_SIEVE_SIZE = 16 }; /* more would crowd the cache */

/* One number for each trial. All have 64 bits, so that they fill a vector alike. */
typedef double ShsReals[SHS_SIEVE_SIZE];
typedef uint64_t ShsWholes[SHS_SIEVE_SIZE];

/* One end of each trial's dipole. */
typedef struct {
    ShsReals up[2], down[2]; /* its spinor's real and imaginary parts */
    ShsWholes pdg;
} ShsSieveEnd;

/* One trial in each column. */
typedef struct {
    /* The numbers that its next trial starts with, and the generator after them. */
    ShsReals for_wait, for_choice;
    ShsWholes random[2];

    /* What those make of it, for a run. Only the first two matter for one that is not known. */
    ShsWholes is_known;
    ShsReals log_t;
    ShsReals flat, hard, rest; /* as for shs_height_share() */
    ShsSieveEnd emitter, spectator;
    ShsReals s;

    /* From a run. A vetoed trial's column has drawn its next numbers. One that has passed has only
     * drawn φ. */
    ShsWholes has_passed;
    ShsReals choice, t, share, phi;
} ShsSieve;

/* Draws the numbers that a column's next trial starts with. */
void shs_sieve_draw(ShsSieve *sieve, int column, ShsRandom random);

/* Whether it knows the emissions of this state's massless dipoles. */
bool shs_sieve_knows(const ShsModel *model, const ShsState *state);

void shs_sieve_run(ShsSieve *sieve, const ShsModel *model, ShsVectors vectors);
