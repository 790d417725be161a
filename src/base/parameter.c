#include "base/parameter.h"

#include "base/decimal.h"

#include <math.h>
#include <string.h>

enum { LONGEST_QUOTE = 40 };

ShsText shs_text_exact(double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    ShsText out = {0};
    double back;
    const char *end = shs_decimal_write_coarse(out.text, value, 6);
    if (end && shs_decimal_read(out.text, end, &back) && back == value)
        return out;
    for (size_t n = 0; n < G_N_ELEMENTS(formats); n++) {
        g_ascii_formatd(out.text, sizeof out.text, formats[n], value);
        if (g_ascii_strtod(out.text, NULL) == value)
            break;
    }
    return out;
}

ShsText shs_text_coarse(double value)
{
    ShsText out = {0};
    if (!shs_decimal_write_coarse(out.text, value, 6))
        g_ascii_formatd(out.text, sizeof out.text, "%.6g", value);
    return out;
}

const ShsChoice *shs_choices_at(const ShsChoices *choices, int index)
{
    return (const void *)((const char *)choices->rows + (size_t)index * choices->row_size);
}

int shs_choices_find(const ShsChoices *choices, const char *name)
{
    for (int n = 0; n < choices->count; n++)
        if (g_ascii_strcasecmp(shs_choices_at(choices, n)->name, name) == 0)
            return n;
    return -1;
}

const ShsParameter *shs_parameters_find(const ShsParameters *table, const char *name)
{
    for (int n = 0; n < table->count; n++)
        if (g_str_equal(table->rows[n].name, name))
            return &table->rows[n];
    return NULL;
}

static char *list_choices(const ShsChoices *choices)
{
    GString *list = g_string_new(NULL);
    for (int n = 0; n < choices->count; n++) {
        if (n > 0)
            g_string_append(list, n + 1 < choices->count ? ", " : " or ");
        g_string_append(list, shs_choices_at(choices, n)->name);
    }
    return g_string_free(list, FALSE);
}

char *shs_parameter_range(const ShsParameter *parameter)
{
    switch (parameter->type) {
    case SHS_TYPE_BOOLEAN:
        return g_strdup("on or off");
    case SHS_TYPE_CHOICE:
        return list_choices(&parameter->choices);
    case SHS_TYPE_WHOLE:
        return g_strdup_printf("a whole number from %.0f to %.0f", parameter->minimum,
                               parameter->maximum);
    case SHS_TYPE_WORDS:
        return g_strdup_printf("words with spaces between them, of at most %zu characters in all",
                               sizeof(ShsWords) - 1);
    case SHS_TYPE_REAL:
        break;
    }
    return g_strdup_printf("a number from %s to %s%s%s", shs_text_exact(parameter->minimum).text,
                           shs_text_exact(parameter->maximum).text, parameter->unit ? ", in " : "",
                           parameter->unit ? parameter->unit : "");
}

static double read_boolean(const char *text)
{
    static const char *const words[] = {"off", "on", "false", "true", "0", "1"};
    for (size_t n = 0; n < G_N_ELEMENTS(words); n++)
        if (g_ascii_strcasecmp(text, words[n]) == 0)
            return (double)(n % 2);
    return NAN;
}

/* Decimal notation only: strtod would also take "nan", "inf" and hexadecimal. */
static double read_decimal(const char *text)
{
    char *end;
    double value = g_ascii_strtod(text, &end);
    bool is_decimal = text[strspn(text, "0123456789+-.eE")] == '\0';
    return is_decimal && end != text && *end == '\0' ? value : NAN;
}

/* NaN for text that is no valid value. */
static double read_value(const ShsParameter *parameter, const char *text)
{
    if (parameter->type == SHS_TYPE_BOOLEAN)
        return read_boolean(text);
    if (parameter->type == SHS_TYPE_CHOICE) {
        int index = shs_choices_find(&parameter->choices, text);
        return index < 0 ? NAN : (double)index;
    }
    double value = read_decimal(text);
    if (parameter->type == SHS_TYPE_WHOLE && value != floor(value))
        return NAN;
    return value >= parameter->minimum && value <= parameter->maximum ? value : NAN;
}

/* A link may have "+" for a space. The "+" in a number is never followed by a letter. */
static bool parse_words(const ShsParameter *parameter, char *field, const char *text,
                        GError **error)
{
    g_autoptr(GString) words = g_string_new(NULL);
    bool has_gap = false;
    for (const char *at = text; *at; at++) {
        if (g_ascii_isspace(*at) || (*at == '+' && g_ascii_isalpha(at[1]))) {
            has_gap = words->len > 0;
            continue;
        }
        if (!g_ascii_isalnum(*at) && !strchr(SHS_WORD_SIGNS, *at))
            return shs_fail(error, SHS_ERROR_USAGE, parameter->name,
                            "character %td is not valid; give letters, digits, spaces and %s",
                            at - text + 1, SHS_WORD_SIGNS);
        g_string_append_c(g_string_append(words, has_gap ? " " : ""), *at);
        has_gap = false;
    }
    if (words->len >= sizeof(ShsWords))
        return shs_fail(error, SHS_ERROR_USAGE, parameter->name,
                        "%zu characters are over the limit of %zu", words->len,
                        sizeof(ShsWords) - 1);
    g_strlcpy(field, words->str, sizeof(ShsWords));
    return true;
}

bool shs_parameter_parse(const ShsParameter *parameter, void *object, const char *text,
                         GError **error)
{
    if (parameter->type == SHS_TYPE_WORDS)
        return parse_words(parameter, (char *)object + parameter->offset, text, error);
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    double value = read_value(parameter, trimmed);
    if (isnan(value)) {
        g_autofree char *range = shs_parameter_range(parameter);
        return shs_fail(error, SHS_ERROR_USAGE, parameter->name, "'%.*s%s' is not valid; give %s",
                        LONGEST_QUOTE, text, strlen(text) > LONGEST_QUOTE ? "…" : "", range);
    }
    shs_parameter_put(parameter, object, value);
    return true;
}

int shs_choices_parse(const ShsChoices *choices, const char *parameter, const char *text,
                      GError **error)
{
    int index = -1;
    shs_parameter_parse(&(ShsParameter){parameter, .type = SHS_TYPE_CHOICE, .choices = *choices},
                        &index, text, error);
    return index;
}

ShsText shs_parameter_format(const ShsParameter *parameter, const void *object)
{
    double value = shs_parameter_get(parameter, object);
    ShsText out;
    switch (parameter->type) {
    case SHS_TYPE_BOOLEAN:
        g_strlcpy(out.text, value != 0 ? "on" : "off", sizeof out.text);
        break;
    case SHS_TYPE_CHOICE:
        g_strlcpy(out.text, shs_choices_at(&parameter->choices, (int)value)->name, sizeof out.text);
        break;
    case SHS_TYPE_WHOLE:
        g_ascii_formatd(out.text, sizeof out.text, "%.0f", value);
        break;
    case SHS_TYPE_REAL:
        out = shs_text_exact(value);
        break;
    case SHS_TYPE_WORDS:
        if (g_strlcpy(out.text, shs_parameter_words(parameter, object), sizeof out.text) >=
            sizeof out.text)
            memcpy(out.text + sizeof out.text - sizeof "…", "…", sizeof "…");
        break;
    }
    return out;
}

void shs_parameter_add_to_query(const ShsParameter *parameter, const void *object, GString *query)
{
    g_string_append_printf(query, "%s%s=", query->len ? "&" : "", parameter->name);
    if (parameter->type == SHS_TYPE_WORDS)
        g_string_append_uri_escaped(query, shs_parameter_words(parameter, object), ":,", FALSE);
    else
        g_string_append_uri_escaped(query, shs_parameter_format(parameter, object).text, NULL,
                                    FALSE);
}

const char *shs_parameter_words(const ShsParameter *parameter, const void *object)
{
    return (const char *)object + parameter->offset;
}

bool shs_parameter_equal(const ShsParameter *parameter, const void *a, const void *b)
{
    if (parameter->type == SHS_TYPE_WORDS)
        return g_str_equal(shs_parameter_words(parameter, a), shs_parameter_words(parameter, b));
    return shs_parameter_get(parameter, a) == shs_parameter_get(parameter, b);
}

void shs_parameter_copy(const ShsParameter *parameter, void *to, const void *from)
{
    if (parameter->type == SHS_TYPE_WORDS)
        g_strlcpy((char *)to + parameter->offset, shs_parameter_words(parameter, from),
                  sizeof(ShsWords));
    else
        shs_parameter_put(parameter, to, shs_parameter_get(parameter, from));
}

double shs_parameter_get(const ShsParameter *parameter, const void *object)
{
    const void *field = (const char *)object + parameter->offset;
    switch (parameter->type) {
    case SHS_TYPE_BOOLEAN:
        return *(const bool *)field;
    case SHS_TYPE_CHOICE:
        return *(const int *)field;
    case SHS_TYPE_WHOLE:
        return (double)*(const int64_t *)field;
    case SHS_TYPE_WORDS:
        return NAN;
    case SHS_TYPE_REAL:
        break;
    }
    return *(const double *)field;
}

void shs_parameter_put(const ShsParameter *parameter, void *object, double value)
{
    void *field = (char *)object + parameter->offset;
    switch (parameter->type) {
    case SHS_TYPE_BOOLEAN:
        *(bool *)field = value != 0;
        break;
    case SHS_TYPE_CHOICE:
        *(int *)field = (int)value;
        break;
    case SHS_TYPE_WHOLE:
        *(int64_t *)field = (int64_t)value;
        break;
    case SHS_TYPE_REAL:
        *(double *)field = value;
        break;
    case SHS_TYPE_WORDS:
        break;
    }
}

bool shs_parameter_applies(const ShsParameters *table, const ShsParameter *parameter,
                           const void *object)
{
    if (!parameter->needs)
        return true;
    const ShsParameter *other = shs_parameters_find(table, parameter->needs);
    return parameter->needed
               ? g_str_equal(shs_parameter_format(other, object).text, parameter->needed)
               : shs_parameter_get(other, object) != 0;
}
