#include "server/routes/cache.h"

enum { ROOM = 16 << 20, OVERHEAD = 256 }; /* bytes in all, and for each entry beside its body */

typedef struct {
    char *key;
    ShsReply reply; /* without a body while it is being made */
} Entry;

struct ShsCache {
    GMutex lock;
    GCond has_changed;
    GHashTable *entries;
    GQueue finished; /* the oldest first */
    size_t size;
};

static void free_entry(void *data)
{
    Entry *entry = data;
    g_clear_pointer(&entry->reply.body, g_bytes_unref);
    g_free(entry->key);
    g_free(entry);
}

ShsCache *shs_cache_new(void)
{
    ShsCache *cache = g_new0(ShsCache, 1);
    g_mutex_init(&cache->lock);
    g_cond_init(&cache->has_changed);
    cache->entries = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_entry);
    return cache;
}

void shs_cache_free(ShsCache *cache)
{
    g_queue_clear(&cache->finished);
    g_hash_table_unref(cache->entries);
    g_cond_clear(&cache->has_changed);
    g_mutex_clear(&cache->lock);
    g_free(cache);
}

static size_t size_of(const Entry *entry)
{
    return g_bytes_get_size(entry->reply.body) + strlen(entry->key) + OVERHEAD;
}

static void keep(ShsCache *cache, Entry *entry, ShsReply reply)
{
    if (reply.status != SHS_HTTP_OK || g_bytes_get_size(reply.body) > ROOM / 4) {
        g_hash_table_remove(cache->entries, entry->key);
        return;
    }
    entry->reply = reply;
    g_bytes_ref(reply.body);
    g_queue_push_tail(&cache->finished, entry);
    for (cache->size += size_of(entry); cache->size > ROOM;) {
        Entry *oldest = g_queue_pop_head(&cache->finished);
        cache->size -= size_of(oldest);
        g_hash_table_remove(cache->entries, oldest->key);
    }
}

ShsReply shs_cache_get(ShsCache *cache, const char *key, ShsReply (*make)(void *data), void *data)
{
    g_mutex_lock(&cache->lock);
    Entry *entry;
    bool has_waited = false;
    for (; (entry = g_hash_table_lookup(cache->entries, key)) && !entry->reply.body;
         has_waited = true)
        g_cond_wait(&cache->has_changed, &cache->lock);
    if (entry) {
        ShsReply reply = entry->reply;
        g_bytes_ref(reply.body);
        g_mutex_unlock(&cache->lock);
        return reply;
    }
    if (has_waited) { /* for a reply that is not kept, so the others need not wait in turn */
        g_mutex_unlock(&cache->lock);
        return make(data);
    }
    entry = g_new0(Entry, 1);
    entry->key = g_strdup(key);
    g_hash_table_insert(cache->entries, entry->key, entry);
    g_mutex_unlock(&cache->lock);

    ShsReply reply = make(data);
    g_mutex_lock(&cache->lock);
    keep(cache, entry, reply);
    g_cond_broadcast(&cache->has_changed);
    g_mutex_unlock(&cache->lock);
    return reply;
}
