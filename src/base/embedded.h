/* Files that assets/embed.py has compiled in. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    size_t size;
    const char *data;
} ShsEmbedded;

/* Each ends on a row without a name. */
extern const ShsEmbedded shs_lesson_files[], shs_web_files[], shs_site_files[];

/* NULL if there is no such file. */
static inline GBytes *shs_embedded_find(const ShsEmbedded *files, const char *name)
{
    for (; files->name; files++)
        if (g_str_equal(files->name, name))
            return g_bytes_new_static(files->data, files->size);
    return NULL;
}
