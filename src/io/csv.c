#include "io/csv.h"

#include "base/parameter.h"

#include <math.h>
#include <string.h>

#define FORMULA_SIGNS "=+-@"
#define PADDING " \t\r\n\"" /* which a spreadsheet may strip from the start of a cell */
/* Spreadsheets in much of Europe split at semicolons, and then ignore our quotes. */
#define OTHER_SEPARATORS ";\t\r\n"

void shs_csv_append_number(GString *out, double value)
{
    if (!isfinite(value))
        return;
    bool is_whole = value == floor(value) && fabs(value) <= SHS_MAX_WHOLE;
    ShsText number;
    g_ascii_formatd(number.text, sizeof number.text, is_whole ? "%.0f" : "%.10g",
                    value == 0 ? 0 : value); /* never −0 */
    g_string_append(out, number.text);
}

static bool starts_formula(const char *text)
{
    text += strspn(text, PADDING);
    return *text && strchr(FORMULA_SIGNS, *text);
}

void shs_csv_append_text(GString *out, const char *text)
{
    const char *quote = strpbrk(text, ",\"" OTHER_SEPARATORS) ? "\"" : "";
    g_string_append(out, quote);
    for (const char *at = text; *at; at++) {
        bool may_start_cell = at == text || strchr(OTHER_SEPARATORS, at[-1]);
        if (may_start_cell && starts_formula(at))
            g_string_append_c(out, '\'');
        if (*at == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *at);
    }
    g_string_append(out, quote);
}
