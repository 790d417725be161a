#include "hepdata/paths.h"

#include <stdbool.h>

/* A path stands at the head of a table and among its annotations. The group is its analysis. */
#define PATH "^(?:[# ]*BEGIN YODA_\\S+ +|Path[:=] *)/REF/([^/\\n]*)/"
/* Rivet's names end in a paper's number in INSPIRE, or in SPIRES before that. */
#define PAPER_NUMBER "_[IS][0-9]+"

static bool names_another_paper(const char *given, const char *analysis, const GRegex *number)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(number, given, 0, &match))
        return false;
    g_autofree char *ending = g_match_info_fetch(match, 0);
    return !g_str_has_suffix(analysis, ending);
}

GBytes *shs_paths_rename(GBytes *yoda, const char *analysis)
{
    size_t size;
    const char *text = g_bytes_get_data(yoda, &size);
    if (size == 0)
        return g_bytes_ref(yoda);
    g_autoptr(GRegex) path = g_regex_new(PATH, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GRegex) number = g_regex_new(PAPER_NUMBER, G_REGEX_RAW, 0, NULL);
    GString *renamed = g_string_sized_new(size);
    int copied = 0;
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match_full(path, text, (gssize)size, 0, 0, &match, NULL);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *given = g_match_info_fetch(match, 1);
        if (names_another_paper(given, analysis, number))
            continue;
        int start, end;
        g_match_info_fetch_pos(match, 1, &start, &end);
        g_string_append(g_string_append_len(renamed, text + copied, start - copied), analysis);
        copied = end;
    }
    g_string_append_len(renamed, text + copied, (gssize)size - copied);
    return g_string_free_to_bytes(renamed);
}
