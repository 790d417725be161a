#include "base/memo.h"

enum { ENTRIES = 64 };

typedef struct {
    char *key;
    GBytes *result;
} Entry;

struct ShsMemo {
    GMutex lock;
    Entry entries[ENTRIES];
    int oldest;
};

ShsMemo *shs_memo_new(void)
{
    ShsMemo *memo = g_new0(ShsMemo, 1);
    g_mutex_init(&memo->lock);
    return memo;
}

static void clear_entry(Entry *entry)
{
    g_clear_pointer(&entry->key, g_free);
    g_clear_pointer(&entry->result, g_bytes_unref);
}

void shs_memo_free(ShsMemo *memo)
{
    if (!memo)
        return;
    for (int n = 0; n < ENTRIES; n++)
        clear_entry(&memo->entries[n]);
    g_mutex_clear(&memo->lock);
    g_free(memo);
}

static GBytes *recall(ShsMemo *memo, const char *key)
{
    GBytes *result = NULL;
    g_mutex_lock(&memo->lock);
    for (int n = 0; n < ENTRIES && !result; n++)
        if (g_strcmp0(memo->entries[n].key, key) == 0)
            result = g_bytes_ref(memo->entries[n].result);
    g_mutex_unlock(&memo->lock);
    return result;
}

static void store(ShsMemo *memo, const char *key, GBytes *result)
{
    g_mutex_lock(&memo->lock);
    clear_entry(&memo->entries[memo->oldest]);
    memo->entries[memo->oldest] = (Entry){g_strdup(key), g_bytes_ref(result)};
    memo->oldest = (memo->oldest + 1) % ENTRIES;
    g_mutex_unlock(&memo->lock);
}

GBytes *shs_memo_get(ShsMemo *memo, const char *key, ShsCalculation *calculate, const void *data)
{
    GBytes *result = memo ? recall(memo, key) : NULL;
    if (result)
        return result;
    result = calculate(data);
    if (memo)
        store(memo, key, result);
    return result;
}
