/* The votes of one round of a poll. A voter is a random number that the phone has chosen.
 * The caller locks. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* The first places are for anybody, since a whole class may share one address. The reserved ones
 * are for addresses with few votes, so that no single address can keep the others out. */
enum { SHS_OPEN_BALLOTS = 2000, SHS_RESERVED_BALLOTS = 1000, SHS_FEW_BALLOTS = 4 };

typedef struct ShsBallotBox ShsBallotBox;

ShsBallotBox *shs_ballot_box_new(int answers);
void shs_ballot_box_free(ShsBallotBox *box);

/* Counts a vote, in place of the voter's earlier one. Returns false if there is no room for a new
 * voter from this address. The box counts the voters of each address, but does not note which
 * voters or choices those are. */
bool shs_ballot_box_cast(ShsBallotBox *box, int64_t voter, const char *address, int choice);

/* The voter's choice, or −1. */
int shs_ballot_box_choice(const ShsBallotBox *box, int64_t voter);

int shs_ballot_box_count(const ShsBallotBox *box, int choice);
int shs_ballot_box_total(const ShsBallotBox *box);
