/* One event with everything that happened in it, in GeV and in the laboratory frame.
 *
 * Step 0 is the Born, and step n follows the nth branching. A history that was read from a file is
 * as good as one just showered: nothing that shows it runs the shower again. */
#pragma once

#include "history/source.h"
#include "settings/edits.h"
#include "shower/shower.h"

/* A trial, accepted or not. A number that does not apply, or is not known, is NaN. */
typedef struct {
    ShsKind kind;
    ShsVerdict verdict;
    int emitter, emitted, spectator; /* ids */
    double t, z, one_minus_z, phi;
    double c;                /* the antenna map's */
    double s_ij, s_jk, s_ik; /* as the kernel saw them */
    double eta, kt; /* of j and the nearer of i and k; η > 0 in the hemisphere of Born parton 0 */
    double alphas, colour_factor;
    double kernel, bound;   /* the kernel, and the largest value that the trial allowed for it */
    double acceptance;      /* kernel / bound, times any correction */
    ShsClustering rival;    /* for a sector veto, with its resolution in GeV² */
    double correction;      /* to the four-parton matrix element */
    bool is_placed;         /* by an edit, and not drawn */
    bool is_outside_sector; /* it was placed where the sector veto would have chosen `rival` */
} ShsBranching;

typedef struct {
    ShsBranching branching; /* the one that made this step; unset in step 0 */
    int count;
    ShsParticle *partons; /* by id */
    GArray *vetoed; /* of ShsBranching: the trials on this state, until the next or the cutoff */
} ShsStep;

typedef struct {
    ShsSettings settings;
    GArray *steps;         /* of ShsStep */
    ShsSourceInfo *source; /* NULL for a generated event: see singlets.h for the others */
    int singlet;           /* which of the source's, if this is only one */
    ShsHadrons *hadrons;   /* NULL unless the settings ask for them */
    ShsEdits *edits;       /* NULL unless the settings have some */
} ShsHistory;

/* Showers event number `settings->event`, with any edits. */
ShsHistory *shs_history_record(const ShsSettings *settings, GError **error);

/* The same with a shower at hand, whose tally then includes the event. The shower must have been
 * made with the same settings, apart from the event's number and edits. */
ShsHistory *shs_history_record_with(ShsShower *shower, const ShsSettings *settings, GError **error);

/* The ordinary event of this number, under the shower's settings. */
ShsHistory *shs_history_record_number(ShsShower *shower, int64_t event, GError **error);

/* Showers one singlet, and gives its history in its rest frame. */
ShsHistory *shs_history_record_singlet(ShsShower *shower, const ShsSinglet *singlet,
                                       ShsRandom *random, GError **error);

/* Gives it the hadrons that its settings ask for. Its last step must be there. */
bool shs_history_hadronise(ShsHistory *history, GError **error);

/* A history that has no steps yet. */
ShsHistory *shs_history_new(const ShsSettings *settings);
void shs_history_free(ShsHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsHistory, shs_history_free)

/* A copy up to this step, without its vetoed trials, for another ending. It has the
 * settings that made that step, and no edits. */
ShsHistory *shs_history_until(const ShsHistory *history, int step);

/* Drops the steps after this one, and any hadrons. */
void shs_history_cut(ShsHistory *history, int step);

/* The step has room for `count` partons. The pointer holds until the next one is added. */
ShsStep *shs_history_add_step(ShsHistory *history, int count);

/* Adds another history's step, without its vetoed trials. */
void shs_history_add_copy(ShsHistory *history, const ShsStep *step);

/* The number of branchings, which is also the number of the last step. */
static inline int shs_history_branchings(const ShsHistory *history)
{
    return (int)history->steps->len - 1;
}

static inline const ShsStep *shs_history_step(const ShsHistory *history, int step)
{
    return &g_array_index(history->steps, ShsStep, step);
}

/* The settings under which a branching is made. Edits can change them during the event. */
const ShsSettings *shs_history_settings_for(const ShsHistory *history, int number);

/* The settings of the last branching. */
const ShsSettings *shs_history_last_settings(const ShsHistory *history);

/* The settings that the event starts with, and that name it. */
const ShsSettings *shs_history_first_settings(const ShsHistory *history);

/* The settings that hold once all edits have acted. The controls on a screen show these. */
const ShsSettings *shs_history_future_settings(const ShsHistory *history);

/* The history as pictures of a step show it: with the settings that made that step, and a cutoff
 * that lies below every branching. It borrows everything else, and is not freed. */
ShsHistory shs_history_as_of(const ShsHistory *history, int step);

/* The history for what showers ordinary events beside it: with the settings of its future, and no
 * edits. It borrows everything else, and is not freed. */
ShsHistory shs_history_ordinary(const ShsHistory *history);

/* Whether a step's branching was placed above the scale of the one before it. */
bool shs_history_breaks_ordering(const ShsHistory *history, int step);

/* The first step that has this parton. */
int shs_history_birth(const ShsHistory *history, int id);

/* √t of the step's branching, and Q for the Born. */
double shs_history_scale(const ShsHistory *history, int step);

/* The √t at which the shower of this singlet started. A file may set it below Q. */
double shs_history_start(const ShsHistory *history);

/* The angle by which a step's recoil turned a parton of the step before: 0 if it is only rounding,
 * and for the gluon of g → qq̄, whose quarks are new. */
double shs_history_turn(const ShsHistory *history, int step, int id);

/* Whether a step changed the momentum of a parton of the step before. */
bool shs_history_recoils(const ShsHistory *history, int step, int id);

/* The momentum of the parton that the event's first branching would make without its edits.
 * Pictures are turned by it, so that no edit turns them. */
ShsVector shs_history_first_emission(const ShsHistory *history);

/* The Born that the history started from. */
ShsBorn shs_history_born(const ShsHistory *history);

/* A step's partons as the shower would hold them. The caller frees the state. */
ShsState *shs_history_state(const ShsHistory *history, int step);

/* +1 if the step's new parton follows its emitter in colour order, and else −1. */
int shs_step_side(const ShsStep *step);

/* The emitter or the spectator, whichever is nearer in angle to the step's new parton. */
int shs_step_nearer_end(const ShsStep *step);

/* What a history keeps of a trial on this state. */
ShsBranching shs_branching_describe(const ShsModel *model, const ShsState *state,
                                    const ShsTrial *trial);

/* The same for a trial that an observer is told of. */
ShsBranching shs_branching_of_trial(const ShsShower *shower, const ShsTrial *trial);

/* Every number NaN. */
ShsBranching shs_branching_blank(void);

extern const ShsChoices shs_kind_names, shs_verdict_names;

/* "g", "d", "ū", … */
const char *shs_particle_symbol(int pdg);
