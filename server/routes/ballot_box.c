#include "server/routes/ballot_box.h"

typedef struct {
    int64_t voter;
    int choice;
} Ballot;

struct ShsBallotBox {
    GHashTable *ballots;   /* by voter */
    GHashTable *addresses; /* how many voters each address has */
    int *counts;           /* by choice */
};

ShsBallotBox *shs_ballot_box_new(int answers)
{
    ShsBallotBox *box = g_new(ShsBallotBox, 1);
    box->ballots = g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, g_free);
    box->addresses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    box->counts = g_new0(int, answers);
    return box;
}

void shs_ballot_box_free(ShsBallotBox *box)
{
    g_hash_table_unref(box->ballots);
    g_hash_table_unref(box->addresses);
    g_free(box->counts);
    g_free(box);
}

static bool admit_voter(ShsBallotBox *box, const char *address)
{
    int voters = GPOINTER_TO_INT(g_hash_table_lookup(box->addresses, address));
    int places = SHS_OPEN_BALLOTS + (voters < SHS_FEW_BALLOTS ? SHS_RESERVED_BALLOTS : 0);
    if (shs_ballot_box_total(box) >= places)
        return false;
    g_hash_table_insert(box->addresses, g_strdup(address), GINT_TO_POINTER(voters + 1));
    return true;
}

bool shs_ballot_box_cast(ShsBallotBox *box, int64_t voter, const char *address, int choice)
{
    Ballot *ballot = g_hash_table_lookup(box->ballots, &voter);
    if (ballot) {
        box->counts[ballot->choice]--;
    } else if (admit_voter(box, address)) {
        ballot = g_new(Ballot, 1);
        ballot->voter = voter;
        g_hash_table_insert(box->ballots, &ballot->voter, ballot);
    } else {
        return false;
    }
    ballot->choice = choice;
    box->counts[choice]++;
    return true;
}

int shs_ballot_box_choice(const ShsBallotBox *box, int64_t voter)
{
    const Ballot *ballot = g_hash_table_lookup(box->ballots, &voter);
    return ballot ? ballot->choice : -1;
}

int shs_ballot_box_count(const ShsBallotBox *box, int choice)
{
    return box->counts[choice];
}

int shs_ballot_box_total(const ShsBallotBox *box)
{
    return (int)g_hash_table_size(box->ballots);
}
