/* The words of a lesson that name a place, or a number at a place. */
#include "control/numbers.h"
#include "lessons/reader.h"

/* Whether a word is one more edit, after "edit=keep:2" for example, and no pair of its own. */
static bool continues_edits(const char *query, const char *word)
{
    const char *last = strrchr(query, '&');
    return g_str_has_prefix(last ? last + 1 : query, "edit=") && word[strcspn(word, ":=")] == ':';
}

char *shs_query_with(const char *query, const char *words)
{
    GString *out = g_string_new(query);
    const char *link = strchr(words, '?');
    g_auto(GStrv) pairs = g_strsplit_set(link ? link + 1 : words, " \t&", -1);
    for (char **pair = pairs; *pair; pair++) /* less what only the page's address has */
        if (**pair &&
            !(link && g_regex_match_simple("^(theme|camera\\..*|lesson|card|embed|follow)(=|$)",
                                           *pair, 0, 0)))
            g_string_append_printf(out, "%s%s",
                                   !out->len                          ? ""
                                   : continues_edits(out->str, *pair) ? "%20"
                                                                      : "&",
                                   *pair);
    return g_string_free(out, FALSE);
}

char *shs_number_of(const char *request, const char *place, GError **error)
{
    g_autofree char *name = g_strndup(request, strcspn(request, " \t"));
    const ShsNumber *number = shs_number_find(name, error);
    g_autofree char *query = shs_query_with(place, request + strlen(name));
    ShsPlace at;
    g_autoptr(ShsHistory) history = number ? shs_place_open(query, &at, error) : NULL;
    if (!history)
        return NULL;
    ShsEstimate y = shs_number_measure(number, history, &at.options);
    if (isfinite(y.value))
        return shs_number_words(number, y);
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "{%s} has no value at step %d of this event", name,
             (int)MIN(at.options.step, shs_history_branchings(history)));
    return NULL;
}
