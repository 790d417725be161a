#include "scene/markup.h"

#include "base/decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MINUS "−"
#define ESCAPE '\\'

/* Fonts draw an antiquark's bar through a tall letter, so those get an overline instead. */
#define MACRON "\u0304"
#define TALL_LETTERS "bd"

static bool opens_script(const char *at)
{
    return (at[0] == '_' || at[0] == '^') && at[1] == '{';
}

static bool is_barred(const char *at)
{
    return *at && strchr(TALL_LETTERS, *at) && g_str_has_prefix(at + 1, MACRON);
}

static bool changes_style(const char *at, const ShsRun *run)
{
    return opens_script(at) || *at == '*' || (*at == '}' && run->script);
}

bool shs_markup_next_run(ShsRun *run)
{
    const char *at = run->rest;
    for (; changes_style(at, run); at += opens_script(at) ? 2 : 1) {
        if (*at == '*')
            run->is_italic = !run->is_italic;
        else
            run->script = *at == '_' ? SHS_SUBSCRIPT : *at == '^' ? SHS_SUPERSCRIPT : SHS_NO_SCRIPT;
    }
    if (!*at)
        return false;
    run->is_barred = is_barred(at);
    run->text = at + (*at == ESCAPE && at[1]);
    at = run->text + 1;
    while (!run->is_barred && *at && *at != ESCAPE && !is_barred(at) && !changes_style(at, run))
        at++;
    run->length = (int)(at - run->text);
    run->rest = run->is_barred ? at + strlen(MACRON) : at;
    return true;
}

void shs_markup_append_escaped(GString *out, const ShsRun *run)
{
    for (const char *at = run->text; at < run->text + run->length; at++) {
        if (*at == '<' || *at == '>' || *at == '&')
            g_string_append_printf(out, "&#%d;", *at);
        else
            g_string_append_c(out, *at);
    }
}

#ifndef SHS_SCRIPT_SIZE
#define SHS_SCRIPT_SIZE "75%"
#endif

char *shs_markup_to_pango(const char *markup)
{
    static const char *const scripts[] = {"", " size='" SHS_SCRIPT_SIZE "' rise='-2500'",
                                          " size='" SHS_SCRIPT_SIZE "' rise='4500'"};
    GString *out = g_string_new(NULL);
    for (ShsRun run = {.rest = markup}; shs_markup_next_run(&run);) {
        bool is_styled = run.script || run.is_italic || run.is_barred;
        if (is_styled)
            g_string_append_printf(out, "<span%s%s%s>", scripts[run.script],
                                   run.is_italic ? " style='italic'" : "",
                                   run.is_barred ? " overline='single'" : "");
        shs_markup_append_escaped(out, &run);
        g_string_append(out, is_styled ? "</span>" : "");
    }
    return g_string_free(out, FALSE);
}

char *shs_markup_to_text(const char *markup)
{
    GString *out = g_string_new(NULL);
    for (const char *at = markup; *at; at++) {
        if (*at == ESCAPE && at[1])
            g_string_append_c(out, *++at);
        else if (!strchr("*{}", *at))
            g_string_append_c(out, *at);
    }
    return g_string_free(out, FALSE);
}

char *shs_markup_quote(const char *text, int longest)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    const char *at = valid;
    for (int n = 0; *at && n < longest; n++, at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter < 128 && strchr("\\*_^{}", (int)letter))
            g_string_append_c(out, ESCAPE);
        g_string_append_unichar(out, g_unichar_isprint(letter) ? letter : ' ');
    }
    g_string_append(out, *at ? "…" : "");
    return g_string_free(out, FALSE);
}

char *shs_markup_from_formula(const char *formula)
{
    GString *out = g_string_new(NULL);
    for (const char *at = formula; *at; at++) {
        if (*at == '_') {
            int length = (int)strspn(at + 1, "ijk");
            g_string_append_printf(out, "_{*%.*s*}", length, at + 1);
            at += length;
        } else if (g_str_has_prefix(at, "max(")) { /* the one function, which stays upright */
            g_string_append(out, "max");
            at += strlen("max") - 1;
        } else {
            g_string_append_printf(out, g_ascii_isalpha(*at) ? "*%c*" : "%c", *at);
        }
    }
    return g_string_free(out, FALSE);
}

ShsText shs_markup_number(double value, int digits)
{
    ShsText mantissa, format, out = {0};
    if (value >= 1e-3 && shs_decimal_write_coarse(out.text, value, digits))
        return out;
    /* Round first, as that can change the exponent. */
    g_snprintf(format.text, sizeof format.text, "%%.%de", digits - 1);
    g_ascii_formatd(mantissa.text, sizeof mantissa.text, format.text, fabs(value));
    char *mark = strchr(mantissa.text, 'e');
    if (!mark)
        return (ShsText){"–"};
    double rounded = g_ascii_strtod(mantissa.text, NULL);
    int exponent = (int)g_ascii_strtoll(mark + 1, NULL, 10);
    bool is_plain = exponent >= -3 && exponent < 6;

    g_ascii_formatd(mantissa.text, sizeof mantissa.text, "%.12g",
                    is_plain ? rounded : rounded / pow(10, exponent));
    const char *sign = value < 0 ? MINUS : "";
    bool is_power = g_str_equal(mantissa.text, "1");
    if (is_plain)
        g_snprintf(out.text, sizeof out.text, "%s%s", sign, mantissa.text);
    else
        g_snprintf(out.text, sizeof out.text, "%s%s%s10^{%s%d}", sign,
                   is_power ? "" : mantissa.text, is_power ? "" : " × ", exponent < 0 ? MINUS : "",
                   abs(exponent));
    return out;
}

static ShsText with_unit(double value, const char *unit)
{
    ShsText out = shs_markup_number(value, 3);
    g_strlcat(out.text, unit, sizeof out.text);
    return out;
}

ShsText shs_markup_energy(double gev)
{
    return gev >= 1000 ? with_unit(gev / 1000, "\u00A0TeV") : with_unit(gev, "\u00A0GeV");
}

ShsText shs_markup_percent(double fraction)
{
    ShsText text = shs_markup_number(100 * fraction, 2);
    g_strlcat(text.text, "\u00A0%", sizeof text.text);
    return text;
}

ShsText shs_markup_angle(double radians)
{
    return with_unit(radians * 180 / G_PI, "°");
}

char *shs_markup_estimate(double value, double error)
{
    int decimals = isnormal(error) ? (int)CLAMP(-floor(log10(error)), 0, 9) : 3;
    return g_strdup_printf("%s%.*f ± %.*f", value < 0 ? "−" : "", decimals, fabs(value), decimals,
                           error);
}
