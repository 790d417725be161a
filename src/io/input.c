#include "io/input.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static bool cannot_read(const char *path, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL, "cannot read %s: %s", path, g_strerror(errno));
}

static bool read_stream(FILE *file, const char *path, size_t limit, GString *text, GError **error)
{
    char block[1 << 16];
    for (size_t size; (size = fread(block, 1, sizeof block, file)) > 0;) {
        if (text->len + size > limit)
            return shs_fail(error, SHS_ERROR_LIMIT, NULL, "%s is over the limit of %zu MiB", path,
                            limit >> 20);
        g_string_append_len(text, block, (gssize)size);
    }
    return !ferror(file) || cannot_read(path, error);
}

GString *shs_input_read(const char *path, size_t limit, GError **error)
{
    FILE *file = g_str_equal(path, "-") ? stdin : fopen(path, "rb");
    if (!file) {
        cannot_read(path, error);
        return NULL;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    bool is_whole = read_stream(file, path, limit, text, error);
    if (file != stdin)
        fclose(file);
    return is_whole ? g_steal_pointer(&text) : NULL;
}

static bool starts_with(const char *text, size_t size, const char *mark)
{
    return size >= strlen(mark) && memcmp(text, mark, strlen(mark)) == 0;
}

GBytes *shs_input_decode(const char *text, size_t size, const char *name, GError **error)
{
    if (starts_with(text, size, "\xEF\xBB\xBF"))
        return g_bytes_new_static(text + 3, size - 3);
    if (!starts_with(text, size, "\xFF\xFE") && !starts_with(text, size, "\xFE\xFF"))
        return g_bytes_new_static(text, size);

    gsize length;
    char *converted = g_convert(text, (gssize)size, "UTF-8", "UTF-16", NULL, &length, NULL);
    if (!converted) {
        shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s is marked as UTF-16 but is not valid", name);
        return NULL;
    }
    return g_bytes_new_take(converted, length);
}
