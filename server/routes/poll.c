#include "server/routes/poll.h"

#include "server/routes/ballot_box.h"

enum { MOST_ROUNDS = 2 };

const ShsChoice shs_poll_actions[] = {
    [SHS_POLL_ASK] = {"ask", "Ask the class"},
    [SHS_POLL_SHOW] = {"show", "Show the bars"},
    [SHS_POLL_ASK_AGAIN] = {"ask-again", "Ask again"},
    [SHS_POLL_CLEAR] = {"clear", "Start over"},
};

static const char *const state_names[] = {"unasked", "open", "closed", "shown"};

struct ShsPoll {
    const ShsCard *card;
    ShsPollState state;
    int rounds;
    ShsBallotBox *boxes[MOST_ROUNDS];
    int64_t round_id; /* of the round that was opened last */
};

ShsPoll *shs_poll_new(const ShsCard *prediction)
{
    ShsPoll *poll = g_new0(ShsPoll, 1);
    poll->card = prediction;
    return poll;
}

static void drop_last_round(ShsPoll *poll)
{
    shs_ballot_box_free(poll->boxes[--poll->rounds]);
}

static void clear(ShsPoll *poll)
{
    while (poll->rounds > 0)
        drop_last_round(poll);
    poll->state = SHS_POLL_UNASKED;
}

void shs_poll_free(ShsPoll *poll)
{
    if (poll)
        clear(poll);
    g_free(poll);
}

ShsPollState shs_poll_state(const ShsPoll *poll)
{
    return poll->state;
}

/* In the latest round. */
static int answered(const ShsPoll *poll)
{
    return poll->rounds > 0 ? shs_ballot_box_total(poll->boxes[poll->rounds - 1]) : 0;
}

static bool offers(const ShsPoll *poll, ShsPollAction action)
{
    switch (action) {
    case SHS_POLL_ASK:
        return poll->state == SHS_POLL_UNASKED;
    case SHS_POLL_SHOW:
        return poll->state == SHS_POLL_OPEN || poll->state == SHS_POLL_CLOSED;
    case SHS_POLL_ASK_AGAIN:
        return poll->rounds < MOST_ROUNDS && answered(poll) > 0;
    case SHS_POLL_CLEAR:
        return poll->rounds > 0 && poll->state != SHS_POLL_OPEN;
    }
    return false;
}

static void open_round(ShsPoll *poll, int64_t id)
{
    poll->boxes[poll->rounds++] = shs_ballot_box_new((int)poll->card->answers->len);
    poll->round_id = id;
    poll->state = SHS_POLL_OPEN;
}

/* A round that nobody has answered leaves no trace, so a slip of the hand can be taken back. */
static void end_round(ShsPoll *poll, ShsPollState state)
{
    if (answered(poll) == 0)
        drop_last_round(poll);
    poll->state = poll->rounds > 0 ? state : SHS_POLL_UNASKED;
}

bool shs_poll_act(ShsPoll *poll, ShsPollAction action, int64_t new_id, GError **error)
{
    if (!offers(poll, action))
        return shs_fail(error, SHS_ERROR_USAGE, "action",
                        "'%s' does not apply: the poll is %s, with %d answers in round %d of %d",
                        shs_poll_actions[action].name, state_names[poll->state], answered(poll),
                        MAX(poll->rounds, 1), MOST_ROUNDS);
    if (action == SHS_POLL_SHOW)
        end_round(poll, SHS_POLL_SHOWN);
    else if (action == SHS_POLL_CLEAR)
        clear(poll);
    else
        open_round(poll, new_id);
    return true;
}

void shs_poll_close(ShsPoll *poll)
{
    if (poll->state == SHS_POLL_OPEN)
        end_round(poll, SHS_POLL_CLOSED);
}

bool shs_poll_vote(ShsPoll *poll, const ShsVote *vote, GError **error)
{
    if (poll->state != SHS_POLL_OPEN || vote->round != poll->round_id)
        return shs_fail(error, SHS_ERROR_USAGE, "round",
                        "that round is not open, so the answer was not counted");
    if (vote->choice < 0 || vote->choice >= poll->card->answers->len)
        return shs_fail(error, SHS_ERROR_USAGE, "choice", "give an answer's index, from 0 to %u",
                        poll->card->answers->len - 1);
    return shs_ballot_box_cast(poll->boxes[poll->rounds - 1], vote->voter, vote->address,
                               (int)vote->choice) ||
           shs_fail(error, SHS_ERROR_LIMIT, NULL,
                    "this round is full, so the answer was not counted");
}

static int percent(const ShsBallotBox *box, int choice)
{
    return (int)lround(100.0 * shs_ballot_box_count(box, choice) /
                       MAX(shs_ballot_box_total(box), 1));
}

static void add_rounds(const ShsPoll *poll, json_object *object)
{
    json_object *rounds = shs_json_add_array(object, "rounds");
    for (int n = 0; n < poll->rounds; n++) {
        json_object *round = shs_json_add_object(rounds, NULL);
        int total = shs_ballot_box_total(poll->boxes[n]);
        g_autofree char *label =
            poll->rounds > 1 ? g_strdup_printf("%s vote (%d)", n == 0 ? "First" : "Second", total)
                             : g_strdup_printf("%d vote%s", total, total == 1 ? "" : "s");
        shs_json_add_string(round, "label", label);
        json_object *counts = shs_json_add_array(round, "counts");
        json_object *percents = shs_json_add_array(round, "percents");
        for (int choice = 0; choice < (int)poll->card->answers->len; choice++) {
            shs_json_add_whole(counts, NULL, shs_ballot_box_count(poll->boxes[n], choice));
            shs_json_add_whole(percents, NULL, percent(poll->boxes[n], choice));
        }
    }
}

/* The voter's latest choice. An open round asks afresh, so the first vote does not stand in it. */
static void add_choice(const ShsPoll *poll, int64_t voter, json_object *object)
{
    int earliest = poll->state == SHS_POLL_OPEN ? poll->rounds - 1 : 0, choice = -1;
    for (int n = poll->rounds - 1; n >= earliest && choice < 0; n--)
        choice = shs_ballot_box_choice(poll->boxes[n], voter);
    if (choice >= 0)
        shs_json_add_whole(object, "choice", choice);
}

void shs_poll_describe(const ShsPoll *poll, int64_t voter, json_object *object)
{
    shs_json_add_string(object, "state", state_names[poll->state]);
    add_choice(poll, voter, object);
    if (poll->state == SHS_POLL_OPEN) {
        shs_json_add_whole(object, "round", poll->round_id);
        shs_json_add_string(object, "prompt",
                            poll->rounds == 1 ? "Tap your answer. No names are kept."
                                              : "Second vote: tap what you think now.");
    }
    if (poll->state == SHS_POLL_SHOWN)
        add_rounds(poll, object);
}

void shs_poll_describe_to_presenter(const ShsPoll *poll, json_object *object)
{
    shs_poll_describe(poll, 0, object);
    if (poll->state != SHS_POLL_SHOWN)
        add_rounds(poll, object);
    shs_json_add_whole(object, "answered", answered(poll));
    if (poll->state == SHS_POLL_OPEN || poll->state == SHS_POLL_CLOSED) {
        g_autofree char *turnout =
            g_strdup_printf("%d answered%s", answered(poll), poll->rounds > 1 ? " again" : "");
        shs_json_add_string(object, "turnout", turnout);
    }
    json_object *actions = shs_json_add_array(object, "actions");
    for (ShsPollAction action = SHS_POLL_ASK; action <= SHS_POLL_CLEAR; action++)
        if (offers(poll, action))
            shs_json_add_choice(actions, &shs_poll_actions[action]);
}

void shs_poll_describe_outcome(const ShsPoll *poll, int64_t voter, json_object *object)
{
    shs_json_add_string(object, "state", "answered");
    add_choice(poll, voter, object);
    if (poll->state != SHS_POLL_SHOWN)
        return;
    int first = percent(poll->boxes[0], poll->card->right);
    g_autofree char *outcome =
        poll->rounds == 1
            ? g_strdup_printf("%d\u00a0%% of the votes were right.", first)
            : g_strdup_printf(
                  "%d\u00a0%% of the votes were right at first, and %d\u00a0%% the second time.",
                  first, percent(poll->boxes[1], poll->card->right));
    shs_json_add_string(object, "outcome", outcome);
}
