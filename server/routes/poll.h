/* The rules by which a class answers one of a lesson's predictions. The caller locks.
 *
 *   unasked ──ask──▶ open ──show──▶ shown ──ask-again──▶ open ──show──▶ shown
 *
 * The second round may also follow the first without the bars in between, so that the majority does
 * not sway the discussion. A poll that ends without its bars is closed, and can still be shown. */
#pragma once

#include "lessons/lesson.h"

typedef enum { SHS_POLL_UNASKED, SHS_POLL_OPEN, SHS_POLL_CLOSED, SHS_POLL_SHOWN } ShsPollState;

/* What a presenter can do, and the names and labels of those actions. */
typedef enum { SHS_POLL_ASK, SHS_POLL_SHOW, SHS_POLL_ASK_AGAIN, SHS_POLL_CLEAR } ShsPollAction;
extern const ShsChoice shs_poll_actions[SHS_POLL_CLEAR + 1];

typedef struct {
    int64_t voter;       /* a random number of the phone's, which is not 0 */
    int64_t round;       /* the id of the round that the voter means */
    int64_t choice;      /* the index of an answer */
    const char *address; /* the voter's, or "" for this computer */
} ShsVote;

typedef struct ShsPoll ShsPoll;

/* The card must outlive the poll. */
ShsPoll *shs_poll_new(const ShsCard *prediction);
void shs_poll_free(ShsPoll *poll);

ShsPollState shs_poll_state(const ShsPoll *poll);

/* A round that this opens gets `new_id`, which no earlier round may have had. */
bool shs_poll_act(ShsPoll *poll, ShsPollAction action, int64_t new_id, GError **error);

/* Ends an open round, and leaves its count hidden. */
void shs_poll_close(ShsPoll *poll);

/* The error names the parameter "round" if that round is not open, and is SHS_ERROR_LIMIT if the
 * round has no room for the voter. */
bool shs_poll_vote(ShsPoll *poll, const ShsVote *vote, GError **error);

/* These add the keys that docs/http.md lists to a JSON object. */

/* What anybody may know: the state, the voter's own choice, and the counts once they are shown. */
void shs_poll_describe(const ShsPoll *poll, int64_t voter, json_object *object);

/* The same with the hidden counts, and with the actions that apply. */
void shs_poll_describe_to_presenter(const ShsPoll *poll, json_object *object);

/* For the card that gives the right answer: the voter's choice, and how the class did if the bars
 * were shown. */
void shs_poll_describe_outcome(const ShsPoll *poll, int64_t voter, json_object *object);
