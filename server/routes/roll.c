#include "server/routes/roll.h"

typedef struct {
    int64_t voter, last_heard;
} Entry;

struct ShsRoll {
    GHashTable *entries; /* by voter */
};

ShsRoll *shs_roll_new(void)
{
    ShsRoll *roll = g_new(ShsRoll, 1);
    roll->entries = g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, g_free);
    return roll;
}

void shs_roll_free(ShsRoll *roll)
{
    g_hash_table_unref(roll->entries);
    g_free(roll);
}

static gboolean has_left(void *voter G_GNUC_UNUSED, void *entry, void *now)
{
    return *(int64_t *)now - ((Entry *)entry)->last_heard > SHS_ROLL_MEMORY;
}

int shs_roll_count(ShsRoll *roll, int64_t now)
{
    g_hash_table_foreach_remove(roll->entries, has_left, &now);
    return (int)g_hash_table_size(roll->entries);
}

void shs_roll_note(ShsRoll *roll, int64_t voter, int64_t now)
{
    Entry *entry = g_hash_table_lookup(roll->entries, &voter);
    if (!entry) {
        if (g_hash_table_size(roll->entries) == SHS_LONGEST_ROLL &&
            shs_roll_count(roll, now) == SHS_LONGEST_ROLL)
            return;
        entry = g_new(Entry, 1);
        entry->voter = voter;
        g_hash_table_insert(roll->entries, &entry->voter, entry);
    }
    entry->last_heard = now;
}
