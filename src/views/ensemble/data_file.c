#include "views/ensemble/data_file.h"

#include "analysis/table.h"

char *shs_words_data_file(const GPtrArray *tables, guint first, const GPtrArray *notices)
{
    bool is_recognised = false;
    for (guint n = first; n < tables->len; n++)
        is_recognised |= ((ShsTable *)tables->pdata[n])->observable != SHS_UNASSIGNED;
    GString *words = g_string_new(is_recognised ? ""
                                                : "No table is recognised. Choose an observable, "
                                                  "then its table in the list beside Data.");
    for (guint n = 0; n < notices->len; n++)
        g_string_append_printf(words, "%s%s.", words->len ? " " : "",
                               (const char *)notices->pdata[n]);
    return g_string_free(words, words->len == 0);
}
