/* The SVG pen's text. The browser measures it, and lines break at spaces. */
#include "scene/markup.h"
#include "wasm/host.h"
#include "wasm/svg.h"

#define LINE_HEIGHT 1.21 /* in font sizes, as Pango sets Inter */
#define ASCENT 0.97
#define SCRIPT_SIZE 0.75
enum { PLAIN_WEIGHT = 400, BOLD_WEIGHT = 600 };

static const double script_drops[] = {[SHS_SUBSCRIPT] = 2.4, [SHS_SUPERSCRIPT] = -4.4}; /* pixels */

/* A space, or letters in one style. */
typedef struct {
    ShsRun run;
    double width;
    int line;
} Piece;

struct ShsLettering {
    char *markup;
    ShsTextStyle style;
    GArray *pieces;
};

ShsLettering *shs_lettering_new(void)
{
    ShsLettering *lettering = g_new0(ShsLettering, 1);
    lettering->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    return lettering;
}

void shs_lettering_free(ShsLettering *lettering)
{
    g_free(lettering->markup);
    g_array_unref(lettering->pieces);
    g_free(lettering);
}

static Piece *piece_at(const ShsLettering *lettering, guint index)
{
    return &g_array_index(lettering->pieces, Piece, index);
}

static int weight_of(ShsTextStyle style)
{
    return style.is_bold ? BOLD_WEIGHT : PLAIN_WEIGHT;
}

static double size_of(ShsTextStyle style, const ShsRun *run)
{
    return run->script ? SCRIPT_SIZE * style.size : style.size;
}

static bool is_space(const Piece *piece)
{
    return piece->run.text[0] == ' ' || piece->run.text[0] == '\n';
}

static void add_pieces(ShsLettering *lettering, ShsRun run)
{
    g_autofree char *font =
        g_strdup_printf("%s %d %gpx " SHS_FONT_FAMILY, run.is_italic ? "italic" : "normal",
                        weight_of(lettering->style), size_of(lettering->style, &run));
    for (const char *end = run.text + run.length; run.text < end; run.text += run.length) {
        run.length = CLAMP((int)strcspn(run.text, " \n"), 1, (int)(end - run.text));
        g_autofree char *text = g_strndup(run.text, (gsize)run.length);
        g_array_append_vals(lettering->pieces, &(Piece){run, shs_host_measure(font, text)}, 1);
    }
}

static double width_of_word(const ShsLettering *lettering, guint first)
{
    double width = 0;
    for (guint n = first; n < lettering->pieces->len && !is_space(piece_at(lettering, n)); n++)
        width += piece_at(lettering, n)->width;
    return width;
}

ShsTextSize shs_lettering_set(ShsLettering *lettering, const char *markup, ShsTextStyle style)
{
    g_free(lettering->markup);
    lettering->markup = g_strdup(markup);
    lettering->style = style;
    g_array_set_size(lettering->pieces, 0);
    for (ShsRun run = {.rest = lettering->markup}; shs_markup_next_run(&run);)
        add_pieces(lettering, run);

    double x = 0, widest = 0;
    int line = 0;
    for (guint n = 0; n < lettering->pieces->len; n++) {
        Piece *piece = piece_at(lettering, n);
        bool breaks = piece->run.text[0] == '\n' ||
                      (is_space(piece) && style.wrap > 0 &&
                       x + piece->width + width_of_word(lettering, n + 1) > style.wrap);
        piece->run.length = breaks ? 0 : piece->run.length;
        piece->line = line += breaks;
        x = breaks ? 0 : x + piece->width;
        widest = MAX(widest, x);
    }
    return (ShsTextSize){widest, (line + 1) * LINE_HEIGHT * style.size, ASCENT * style.size};
}

static bool looks_alike(const ShsRun *a, const ShsRun *b)
{
    return a->script == b->script && a->is_italic == b->is_italic && a->is_barred == b->is_barred;
}

static void open_span(GString *out, ShsTextStyle style, const ShsRun *run, double drop)
{
    g_string_append_printf(out, "<tspan font-size=\"%g\"%s%s", size_of(style, run),
                           run->is_italic ? " font-style=\"italic\"" : "",
                           run->is_barred ? " text-decoration=\"overline\"" : "");
    if (drop != 0)
        g_string_append_printf(out, " dy=\"%g\"", drop);
    g_string_append_c(out, '>');
}

/* Writes the pieces from `first` to the end of their line, and returns the index of the next. */
static guint write_line(GString *out, const ShsLettering *lettering, guint first)
{
    const ShsRun *before = NULL;
    guint n = first;
    for (; n < lettering->pieces->len &&
           piece_at(lettering, n)->line == piece_at(lettering, first)->line;
         n++) {
        const ShsRun *run = &piece_at(lettering, n)->run;
        if (run->length == 0)
            continue;
        if (!before || !looks_alike(before, run))
            open_span(g_string_append(out, before ? "</tspan>" : ""), lettering->style, run,
                      script_drops[run->script] - (before ? script_drops[before->script] : 0));
        shs_markup_append_escaped(out, run);
        before = run;
    }
    g_string_append(out, before ? "</tspan>" : "");
    return n;
}

static void write_text(ShsPen *pen, const ShsLettering *lettering, double x, double y,
                       const GString *paint)
{
    ShsTextStyle style = lettering->style;
    for (guint n = 0; n < lettering->pieces->len; g_string_append(pen->out, "</text>\n")) {
        g_string_append_printf(
            pen->out, "<text xml:space=\"preserve\" x=\"%.2f\" y=\"%.2f\" font-weight=\"%d\"%s%s>",
            style.is_flush_right ? x + style.wrap : x,
            y + (ASCENT + piece_at(lettering, n)->line * LINE_HEIGHT) * style.size,
            weight_of(style), style.is_flush_right ? " text-anchor=\"end\"" : "", paint->str);
        n = write_line(pen->out, lettering, n);
    }
}

void shs_pen_write(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour)
{
    g_autoptr(GString) paint = g_string_new(NULL);
    shs_svg_append_colour(paint, "fill", colour);
    write_text(pen, lettering, x, y, paint);
}

void shs_pen_write_rim(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour,
                       double width)
{
    g_autoptr(GString) paint = g_string_new(NULL);
    shs_svg_append_colour(paint, "stroke", colour);
    g_string_append_printf(paint, " stroke-width=\"%g\" aria-hidden=\"true\"", width);
    write_text(pen, lettering, x, y, paint);
}
