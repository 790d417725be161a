/* The bounds of what a class's roll and ballot box remember. */
#include "server/routes/ballot_box.h"
#include "server/routes/roll.h"

static void a_silent_follower_leaves_the_roll(void)
{
    ShsRoll *roll = shs_roll_new();
    shs_roll_note(roll, 1, 0);
    shs_roll_note(roll, 2, 0);
    shs_roll_note(roll, 2, SHS_ROLL_MEMORY);
    g_assert_cmpint(shs_roll_count(roll, SHS_ROLL_MEMORY), ==, 2);
    g_assert_cmpint(shs_roll_count(roll, SHS_ROLL_MEMORY + 1), ==, 1);
    shs_roll_free(roll);
}

static void a_full_roll_grows_no_more_until_some_have_left(void)
{
    ShsRoll *roll = shs_roll_new();
    for (int voter = 1; voter <= SHS_LONGEST_ROLL + 10; voter++)
        shs_roll_note(roll, voter, 0);
    g_assert_cmpint(shs_roll_count(roll, 0), ==, SHS_LONGEST_ROLL);
    shs_roll_note(roll, G_MAXINT64, SHS_ROLL_MEMORY + 1);
    g_assert_cmpint(shs_roll_count(roll, SHS_ROLL_MEMORY + 1), ==, 1);
    shs_roll_free(roll);
}

static void one_address_cannot_fill_the_ballot_box(void)
{
    ShsBallotBox *box = shs_ballot_box_new(2);
    int64_t voter = 0;
    while (voter < SHS_OPEN_BALLOTS)
        g_assert_true(shs_ballot_box_cast(box, ++voter, "router", 0));
    g_assert_false(shs_ballot_box_cast(box, ++voter, "router", 0));

    for (int n = 0; n < SHS_RESERVED_BALLOTS; n++) {
        g_autofree char *address = g_strdup_printf("phone %d", n);
        g_assert_true(shs_ballot_box_cast(box, ++voter, address, 1));
    }
    g_assert_false(shs_ballot_box_cast(box, ++voter, "latecomer", 1));
    g_assert_true(shs_ballot_box_cast(box, 1, "router", 1)); /* a change of mind needs no room */
    g_assert_cmpint(shs_ballot_box_count(box, 0), ==, SHS_OPEN_BALLOTS - 1);
    g_assert_cmpint(shs_ballot_box_count(box, 1), ==, SHS_RESERVED_BALLOTS + 1);
    shs_ballot_box_free(box);
}

#define ADD(test) g_test_add_func("/" #test, test)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD(a_silent_follower_leaves_the_roll);
    ADD(a_full_roll_grows_no_more_until_some_have_left);
    ADD(one_address_cannot_fill_the_ballot_box);
    return g_test_run();
}
