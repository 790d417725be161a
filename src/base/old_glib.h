/* What later GLibs have, for Debian 11's 2.66. */
#pragma once

#include <glib.h>
#include <string.h>

#ifndef G_ALWAYS_INLINE
#define G_ALWAYS_INLINE __attribute__((always_inline))
#endif

#if !GLIB_CHECK_VERSION(2, 68, 0)

static inline void *g_memdup2(const void *memory, gsize size)
{
    return memory && size ? memcpy(g_malloc(size), memory, size) : NULL;
}

/* `old` must not be empty. A limit of 0 replaces all. */
static inline guint g_string_replace(GString *text, const char *old, const char *fresh, guint limit)
{
    guint count = 0;
    gssize from = 0;
    for (const char *at; (limit == 0 || count < limit) && (at = strstr(text->str + from, old));
         count++) {
        from = at - text->str;
        g_string_insert(g_string_erase(text, from, (gssize)strlen(old)), from, fresh);
        from += (gssize)strlen(fresh);
    }
    return count;
}

#endif
