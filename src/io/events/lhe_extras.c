#include "io/events/lhe_extras.h"

#include "base/parameter.h"
#include "io/numbers.h"

#include <string.h>

#define SPACE " \t\n"

GPtrArray *shs_lhe_attributes(const char *text)
{
    GPtrArray *pairs = g_ptr_array_new_with_free_func(g_free);
    for (const char *at = text + strspn(text, SPACE); *at && *at != '>'; at += strspn(at, SPACE)) {
        size_t name = strcspn(at, SPACE "=>");
        const char *value = at + name + strspn(at + name, SPACE "=");
        const char *end = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;
        if (!end || name == 0)
            break;
        g_ptr_array_add(pairs, g_strndup(at, name));
        g_ptr_array_add(pairs, g_strstrip(g_strndup(value + 1, (gsize)(end - value - 1))));
        at = end + 1;
    }
    return pairs;
}

/* The "id" or "name" among a tag's attributes, or NULL. The caller frees it. */
static char *name_in(const char *attributes)
{
    g_autoptr(GPtrArray) pairs = shs_lhe_attributes(attributes);
    for (guint n = 0; n < pairs->len; n += 2)
        if (g_str_equal(pairs->pdata[n], "id") || g_str_equal(pairs->pdata[n], "name"))
            return g_strdup(pairs->pdata[n + 1]);
    return NULL;
}

/* Takes the name. */
static void add_weight(GPtrArray *pairs, GHashTable *seen, char *name, double value)
{
    g_autofree char *given = name ? g_strdelimit(name, SPACE "\\", '_') : NULL;
    bool is_usable = given && *given && !g_hash_table_contains(seen, given);
    name = is_usable ? g_steal_pointer(&given) : g_strdup_printf("weight_%u", pairs->len / 2 + 1);
    g_hash_table_add(seen, name);
    g_ptr_array_add(pairs, name);
    g_ptr_array_add(pairs, g_strdup(shs_text_exact(value).text));
}

/* The text after the start of the next such tag's name, or NULL. */
static const char *after_tag(const char *text, const char *start)
{
    while (text && (text = strstr(text, start)) && !strchr(SPACE ">", *(text += strlen(start))))
        continue;
    return text;
}

GPtrArray *shs_lhe_weights(const char *extras, const char *init)
{
    static const char *const singles[] = {"<wgt", "<weight"};
    GPtrArray *pairs = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_add(seen, (void *)"nominal");
    g_autofree char *text = g_strdelimit(g_strdup(extras), "\n", ' ');
    double value;
    for (size_t n = 0; n < G_N_ELEMENTS(singles); n++)
        for (const char *at = text; (at = after_tag(at, singles[n])) && strchr(at, '>');
             at = strchr(at, '>'))
            if (shs_read_numbers(strchr(at, '>') + 1, &value, 1) == 1)
                add_weight(pairs, seen, name_in(at), value);
    const char *list = after_tag(text, "<weights");
    list = list && strchr(list, '>') ? strchr(list, '>') + 1 : "";
    while (shs_read_numbers(list += strspn(list, " \t"), &value, 1) == 1) {
        init = after_tag(init, "<weightinfo");
        add_weight(pairs, seen, init ? name_in(init) : NULL, value);
        list += strcspn(list, " \t<#");
    }
    return pairs;
}
