#include "lessons/tex.h"

#include "control/numbers.h"
#include "lessons/tex_names.h"

#define FAIL(...) shs_fail(error, SHS_ERROR_FORMAT, NULL, __VA_ARGS__)
#define THIN_SPACE "\u202F"
#define FIXED_SPACE "\u00A0"
enum { DEEPEST = 20 }; /* groups within groups */

/* A row of terms: the whole formula, a group in braces, or an argument. */
typedef struct {
    GString *markup;
    int depth, script_depth;
    bool is_upright;
    int terms;         /* how many factors and signs it has; a number counts once */
    ShsTexKind last;   /* the kind of the latest */
    gsize last_start;  /* where the latest begins in the markup */
    bool needs_a_term; /* it is empty, or ends in a sign or an opening bracket */
} Row;

static Row row_within(const Row *outer)
{
    return (Row){g_string_new(NULL), outer->depth + 1,        outer->script_depth,
                 outer->is_upright,  .last = SHS_TEX_OPENING, .needs_a_term = true};
}

static void row_clear(Row *row)
{
    g_string_free(row->markup, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Row, row_clear)

static void enclose(GString *markup, gsize start)
{
    g_string_append_c(g_string_insert_c(markup, (gssize)start, '('), ')');
}

/* Adds a term or a sign, with the space that TeX would put around it. */
static void add(Row *row, ShsTexKind kind, const char *markup)
{
    GString *out = row->markup;
    bool is_sign = kind == SHS_TEX_OPERATOR || kind == SHS_TEX_RELATION;
    bool is_factor = !is_sign && kind != SHS_TEX_CLOSING && kind != SHS_TEX_SPACE;
    bool is_spaced = is_sign && !row->needs_a_term && row->script_depth == 0;
    bool goes_on_number = out->len > 0 && strchr("0123456789.", out->str[out->len - 1]) &&
                          strchr("0123456789.", *markup);
    bool follows_function = row->last == SHS_TEX_FUNCTION && is_factor && *markup != '(';
    if (is_factor && row->last == SHS_TEX_FRACTION) /* or (1/2)x would read as 1/(2x) */
        enclose(out, row->last_start);
    if (follows_function || (kind == SHS_TEX_FUNCTION && !row->needs_a_term) ||
        (row->last == SHS_TEX_ROOT && is_factor && *markup != '/'))
        g_string_append(out, THIN_SPACE);
    row->last_start = out->len;
    g_string_append_printf(out,
                           is_spaced                                    ? FIXED_SPACE "%s "
                           : kind == SHS_TEX_LETTER && !row->is_upright ? "*%s*"
                                                                        : "%s",
                           markup);
    row->terms += !goes_on_number;
    row->last = kind;
    row->needs_a_term = is_sign || kind == SHS_TEX_OPENING || kind == SHS_TEX_SPACE;
}

static void skip_spaces(const char **at)
{
    *at += strspn(*at, " ");
}

/* Takes a name with its backslash, or else one character. The caller frees it. */
static char *take_token(const char **at)
{
    const char *start = *at, *end = start + (*start == '\\' && start[1]);
    bool is_name = end > start && g_ascii_isalpha(*end);
    for (end = g_utf8_next_char(end); is_name && g_ascii_isalpha(*end);)
        end++;
    *at = end;
    return g_strndup(start, (gsize)(end - start));
}

static bool read_term(Row *row, const char **at, GError **error);

/* Reads up to a } or the formula's end. */
static bool read_row(Row *row, const char **at, GError **error)
{
    for (skip_spaces(at); **at && **at != '}'; skip_spaces(at))
        if (!read_term(row, at, error))
            return false;
    return true;
}

/* Reads a group in braces, or else a single term. `owner` is what needs the argument. */
static bool read_argument(Row *row, const char **at, const char *owner, GError **error)
{
    skip_spaces(at);
    if (row->depth > DEEPEST)
        return FAIL("a formula may have %d groups within each other", DEEPEST);
    if (!**at || strchr("}_^", **at))
        return FAIL("in a formula, something must follow %s", owner);
    if (**at != '{')
        return read_term(row, at, error);
    ++*at;
    if (!read_row(row, at, error))
        return false;
    return *(*at)++ == '}' || FAIL("a { in a formula lacks its }");
}

/* Markup has one level of scripts, so a second level takes Unicode's small characters. */
static bool add_inner_script(Row *row, const char *script, bool is_raised, GError **error)
{
    for (const char *at = script; *at; at = g_utf8_next_char(at)) {
        g_autofree char *small = shs_tex_small_form(at, is_raised);
        if (!small)
            return FAIL("'%s' cannot be set as a script within a script; for a power of e, write "
                        "\\exp(…)",
                        script);
        g_string_append(row->markup, small);
    }
    return true;
}

static bool read_script(Row *row, const char **at, const char *sign, GError **error)
{
    g_auto(Row) script = row_within(row);
    script.script_depth++;
    script.is_upright = true;
    if (!read_argument(&script, at, sign, error))
        return false;
    if (row->last == SHS_TEX_FRACTION || row->last == SHS_TEX_ROOT) {
        enclose(row->markup, row->last_start);
        row->last = SHS_TEX_CLOSING;
    }
    const char *text = script.markup->str;
    if (*sign == '^' && (g_str_equal(text, "∘") || g_str_equal(text, "′")))
        g_string_append(row->markup, g_str_equal(text, "∘") ? "°" : "′");
    else if (row->script_depth > 0)
        return add_inner_script(row, text, *sign == '^', error);
    else
        g_string_append_printf(row->markup, "%s{%s}", sign, text);
    return true;
}

/* The argument of a root or a fraction, in brackets if it has more than one term. */
static bool read_operand(GString *out, const Row *row, const char **at, const char *name,
                         GError **error)
{
    g_auto(Row) operand = row_within(row);
    if (!read_argument(&operand, at, name, error))
        return false;
    if (operand.terms > 1 || operand.last == SHS_TEX_FRACTION)
        enclose(operand.markup, 0);
    g_string_append(out, operand.markup->str);
    return true;
}

static bool read_root_or_fraction(Row *row, const char **at, const char *name,
                                  const ShsTexSign *sign, GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);
    if (sign->kind == SHS_TEX_ROOT && **at == '[')
        return FAIL("only square roots can be set; write another root as a power");
    if (sign->kind == SHS_TEX_FRACTION && !read_operand(out, row, at, name, error))
        return false;
    if (!read_operand(g_string_append(out, sign->markup), row, at, name, error))
        return false;
    if (sign->kind == SHS_TEX_FRACTION && g_str_has_suffix(row->markup->str, "/"))
        enclose(out, 0);
    add(row, sign->kind, out->str);
    return true;
}

/* The accent goes on each letter of its argument, but not on those of a script. */
static bool read_accent(Row *row, const char **at, const char *name, const char *accent,
                        GError **error)
{
    g_auto(Row) argument = row_within(row);
    g_autoptr(GString) out = g_string_new(NULL);
    if (!read_argument(&argument, at, name, error))
        return false;
    bool is_in_script = false;
    for (const char *next = argument.markup->str; *next; next = g_utf8_next_char(next)) {
        gunichar letter = g_utf8_get_char(next);
        is_in_script = letter == '{' || (is_in_script && letter != '}');
        g_string_append(g_string_append_unichar(out, letter),
                        g_unichar_isalnum(letter) && !is_in_script ? accent : "");
    }
    add(row, SHS_TEX_SYMBOL, out->str);
    return true;
}

/* A group in braces, or the argument of a change of font. */
static bool read_group(Row *row, const char **at, const char *name, bool is_upright, GError **error)
{
    g_auto(Row) group = row_within(row);
    group.is_upright = is_upright || row->script_depth > 0;
    if (!read_argument(&group, at, name, error))
        return false;
    bool is_operator = g_str_equal(name, "\\operatorname");
    add(row, is_operator ? SHS_TEX_FUNCTION : SHS_TEX_SYMBOL, group.markup->str);
    row->terms += group.needs_a_term || is_upright ? 0 : group.terms - 1;
    return true;
}

static bool read_words(Row *row, const char **at, const char *name, GError **error)
{
    skip_spaces(at);
    size_t length = **at == '{' ? strcspn(*at + 1, "{}\\*_^") : 0;
    if (**at != '{' || (*at)[length + 1] != '}')
        return FAIL("%s needs plain words in braces", name);
    g_autofree char *words = g_strndup(*at + 1, length);
    add(row, SHS_TEX_SYMBOL, words);
    *at += length + 2;
    return true;
}

/* TeX would set "{partons}" as seven letters, where the lesson's author means a number. */
static bool check_is_no_number(const char *group, GError **error)
{
    g_autofree char *name = g_strndup(group + 1, strcspn(group + 1, " }"));
    return strlen(name) < 2 || !shs_number_find(name, NULL) ||
           FAIL("the number {%s} cannot be in a formula; close the formula with $ before it", name);
}

static bool read_term(Row *row, const char **at, GError **error)
{
    if (**at == '{')
        return check_is_no_number(*at, error) && read_group(row, at, "{", row->is_upright, error);
    g_autofree char *token = take_token(at);
    ShsTexSign sign;
    if (*token == '_' || *token == '^')
        return read_script(row, at, token, error);
    if (!shs_tex_find(token, &sign)) {
        if (*token == '\\')
            return FAIL("%.40s is no TeX name that a lesson knows; it knows Greek letters, common "
                        "signs and functions, accents, \\frac, \\sqrt, \\mathrm and \\text",
                        token);
        add(row, g_unichar_isalpha(g_utf8_get_char(token)) ? SHS_TEX_LETTER : SHS_TEX_SYMBOL,
            token);
        return true;
    }
    switch (sign.kind) {
    case SHS_TEX_SIZE:
        *at += **at == '.' && (g_str_equal(token, "\\left") || g_str_equal(token, "\\right"));
        return true;
    case SHS_TEX_ROMAN:
        row->is_upright = true;
        return true;
    case SHS_TEX_ACCENT:
        return read_accent(row, at, token, sign.markup, error);
    case SHS_TEX_ROOT:
    case SHS_TEX_FRACTION:
        return read_root_or_fraction(row, at, token, &sign, error);
    case SHS_TEX_UPRIGHT:
    case SHS_TEX_ITALIC:
        return read_group(row, at, token, sign.kind == SHS_TEX_UPRIGHT, error);
    case SHS_TEX_WORDS:
        return read_words(row, at, token, error);
    default:
        add(row, sign.kind, sign.markup);
        return true;
    }
}

/* The next dollar sign that no backslash makes plain, or NULL. */
static const char *next_dollar(const char *at)
{
    while (*at && *at != '$')
        at += 1 + (*at == '\\' && at[1]);
    return *at ? at : NULL;
}

bool shs_tex_has_name(const char *text)
{
    bool is_in_brackets = false, is_in_title = false;
    for (const char *at = text; *at; at += 1 + (*at == '\\' && at[1] && !is_in_title)) {
        if (*at == '\\' && g_ascii_isalpha(at[1]) && !is_in_title)
            return true;
        is_in_brackets = *at == '[' || (is_in_brackets && *at != ']');
        is_in_title = is_in_brackets && (is_in_title || *at == '|');
    }
    return false;
}

bool shs_tex_is_price(const char *text)
{
    const char *end = next_dollar(text + 1);
    g_autofree char *between = end ? g_strndup(text, (gsize)(end - text)) : NULL;
    return g_ascii_isdigit(text[1]) &&
           (!end ||
            (!shs_tex_has_name(between) && (strchr(" (", end[-1]) || g_ascii_isdigit(end[1]))));
}

const char *shs_tex_read(const char *text, GString *markup, GError **error)
{
    int dollars = text[1] == '$' ? 2 : 1;
    const char *start = text + dollars, *end = next_dollar(start);
    if (!end || end[dollars - 1] != '$') {
        FAIL("a $ opens a formula that does not close; for a plain one write \\$");
        return NULL;
    }
    g_autofree char *formula = g_strndup(start, (gsize)(end - start));
    const char *at = formula;
    g_auto(Row) row = row_within(&(Row){0});
    if (!read_row(&row, &at, error) ||
        !(!*at || FAIL("a } in a formula closes nothing; for a plain one write \\}")))
        return NULL;
    g_string_append(markup, row.markup->str);
    return end + dollars - 1;
}
