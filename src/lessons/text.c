/* A paragraph of a lesson: markup, with {numbers}, $formulas$, and [terms] or [words|term]. */
#include "lessons/reader.h"
#include "lessons/tex.h"

#define SIGNS "\\*_^{}[]|#-+:$"

typedef struct {
    ShsTextContext *context;
    GArray *phrases;
    GString *markup;
    size_t phrase_start;                      /* in the text */
    bool is_italic, is_in_script, was_italic; /* the last, where the script began */
} Reader;

static void clear_phrase(void *data)
{
    g_free(((ShsPhrase *)data)->markup);
    g_free(((ShsPhrase *)data)->term);
}

static bool fail(GError **error, const char *message)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s", message);
}

bool shs_lesson_has_time(int64_t deadline, GError **error)
{
    return g_get_monotonic_time() < deadline ||
           shs_fail(error, SHS_ERROR_LIMIT, NULL,
                    "a lesson's events and numbers may take %d seconds", SHS_LESSON_SECONDS);
}

static bool end_phrase(Reader *reader, const char *term, GError **error)
{
    ShsPhrase phrase = {g_strdup(reader->markup->str), g_strdup(term)};
    g_array_append_val(reader->phrases, phrase);
    g_string_truncate(reader->markup, 0);
    if (reader->is_in_script || reader->is_italic) /* it was opened somewhere in this phrase */
        reader->context->offset = reader->phrase_start;
    reader->phrase_start = reader->context->offset;
    if (reader->is_in_script)
        return fail(error, "a subscript or superscript lacks its }");
    return !reader->is_italic ||
           fail(error, "a * opens italics that do not close; for a plain one write \\*");
}

/* Returns where it ends, or NULL. */
static const char *read_number(Reader *reader, const char *at, GError **error)
{
    const char *end = strchr(at, '}');
    if (!end || reader->is_in_script) {
        fail(error, end ? "a number cannot be in a subscript"
                        : "a { lacks its }; for a plain one write \\{");
        return NULL;
    }
    g_autofree char *request = g_strndup(at + 1, (size_t)(end - at - 1));
    g_autofree char *number = shs_lesson_has_time(reader->context->deadline, error)
                                  ? shs_number_of(request, reader->context->place->str, error)
                                  : NULL;
    if (!number)
        return NULL;
    g_string_append(reader->markup, number);
    reader->context->has_numbers = true;
    return end;
}

/* A formula has its own italics, so those around it pause. Returns its last byte, or NULL. */
static const char *read_formula(Reader *reader, const char *at, GError **error)
{
    if (reader->is_in_script) {
        fail(error, "a formula cannot be in a subscript; put the whole symbol between $ and $");
        return NULL;
    }
    const char *pause = reader->is_italic ? "*" : "";
    const char *end = shs_tex_read(at, g_string_append(reader->markup, pause), error);
    g_string_append(reader->markup, pause);
    return end;
}

/* One sign of markup, or a letter. Returns its last byte, or NULL. */
static const char *read_sign(Reader *reader, const char *at, GError **error)
{
    if (*at == '{')
        return read_number(reader, at, error);
    if (*at == '$' && reader->context->has_tex && !shs_tex_is_price(at))
        return read_formula(reader, at, error);
    bool is_escape = *at == '\\', opens = (*at == '_' || *at == '^') && at[1] == '{';
    const char *fault = is_escape && !(at[1] && strchr(SIGNS, at[1]))
                            ? "a \\ goes only before a sign, or in a formula such as $\\alpha_s$; "
                              "for a plain one write \\\\"
                        : opens && reader->is_in_script ? "a subscript cannot hold another"
                        : *at == '}' && !reader->is_in_script
                            ? "a } closes nothing; for a plain one write \\}"
                        : *at == '}' && reader->is_italic != reader->was_italic
                            ? "italics cannot cross the end of a subscript"
                        : *at == '*' && reader->is_in_script && reader->was_italic
                            ? "this subscript is in italics already"
                            : NULL;
    if (fault) {
        fail(error, fault);
        return NULL;
    }
    reader->was_italic = opens ? reader->is_italic : reader->was_italic;
    reader->is_in_script = opens || (reader->is_in_script && *at != '}');
    reader->is_italic ^= *at == '*';
    g_string_append_len(reader->markup, at, 1 + (is_escape || opens));
    return at + (is_escape || opens);
}

static const char *read_term(Reader *reader, const char *at, GError **error)
{
    const char *start = at + 1, *end = strchr(start, ']');
    if (!end)
        fail(error, "a [ lacks its ]; for a plain one write \\[");
    if (!end || !end_phrase(reader, NULL, error))
        return NULL;
    const char *bar = memchr(start, '|', (size_t)(end - start)), *term = bar ? bar + 1 : start;
    g_autofree char *words = g_strndup(start, (size_t)((bar ? bar : end) - start));
    for (const char *sign = words; *sign; sign++)
        if (!(sign = read_sign(reader, sign, error)))
            return NULL;
    g_autofree char *title = g_strndup(term, (size_t)(end - term));
    return end_phrase(reader, g_strstrip(title), error) ? end : NULL;
}

GArray *shs_text_read(const char *text, ShsTextContext *context, GError **error)
{
    g_autoptr(GArray) phrases = g_array_new(FALSE, FALSE, sizeof(ShsPhrase));
    g_array_set_clear_func(phrases, clear_phrase);
    g_autoptr(GString) markup = g_string_new(NULL);
    Reader reader = {context, phrases, markup};
    for (const char *at = text; *at; at++) {
        context->offset = (size_t)(at - text);
        if (!(at = (*at == '[' ? read_term : read_sign)(&reader, at, error)))
            return NULL;
    }
    return end_phrase(&reader, NULL, error) ? g_steal_pointer(&phrases) : NULL;
}

char *shs_text_read_plain(const char *text, ShsTextContext *context, GError **error)
{
    g_autoptr(GArray) phrases = shs_text_read(text, context, error);
    if (phrases && phrases->len > 1)
        fail(error, "a title, an answer or its reason cannot hold a [term]");
    return phrases && phrases->len == 1 ? g_strdup(g_array_index(phrases, ShsPhrase, 0).markup)
                                        : NULL;
}
