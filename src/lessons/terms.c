#include "lessons/terms.h"

#include "lessons/reader.h"

/* How a term is written, beside its title and that with an s. */
static const struct {
    const char *title, *markup;
} spellings[] = {
    {"Antenna", "antennae"}, {"Clustering", "clustered"}, {"Coupling", "*α*_{s}"},
    {"Emitter", "emits"},    {"History", "histories"},    {"Jet resolution", "*y*_{cut}"},
    {"Rapidity", "*η*"},     {"Scale", "√*t*"},           {"Transverse momentum", "*k*_{t}"},
    {"Veto", "vetoed"},      {"Veto", "vetoes"},
};

static char *pattern_of(const ShsLesson *glossary)
{
    GString *pattern = g_string_new("(?<![\\p{L}\\\\])(?:");
    for (guint n = 0; n < glossary->terms->len; n++) {
        const char *title = ((const ShsCard *)glossary->terms->pdata[n])->title;
        g_string_append_printf(pattern, "%s(%ss?", n ? "|" : "", title);
        for (size_t m = 0; m < G_N_ELEMENTS(spellings); m++) {
            g_autofree char *escaped = g_regex_escape_string(spellings[m].markup, -1);
            if (g_str_equal(spellings[m].title, title))
                g_string_append_printf(pattern, "|%s", escaped);
        }
        g_string_append_c(pattern, ')');
    }
    return g_string_free(g_string_append(pattern, ")(?!\\p{L})"), FALSE);
}

static void *new_terms(void *unused G_GNUC_UNUSED)
{
    ShsTerms *terms = g_new(ShsTerms, 1);
    terms->glossary = shs_glossary_new();
    g_autofree char *pattern = pattern_of(terms->glossary);
    terms->regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
    return terms;
}

const ShsTerms *shs_terms(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, new_terms, NULL);
}

const ShsCard *shs_terms_find(const ShsTerms *terms, const char *markup, int *start, int *end)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match_full(terms->regex, markup, -1, *start, 0, &match, NULL))
        return NULL;
    g_match_info_fetch_pos(match, 0, start, end);
    /* The count is of the whole match, and the groups up to the one that took part. */
    return terms->glossary->terms->pdata[g_match_info_get_match_count(match) - 2];
}

char *shs_term_meaning(const ShsCard *term)
{
    g_autofree char *text = shs_card_markup(term);
    return g_strconcat(term->title, ": ", text, NULL);
}
