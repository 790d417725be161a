/* A caption in an exported picture. The window and the page use their own widgets. */
#include "paint/painter.h"

#include <math.h>

#define TERM_GAP 4.0
#define FRACTION_HEIGHT 40.0
#define BAR_WIDTH 0.8 /* of a fraction */

typedef struct {
    ShsPen *pen;
    ShsTheme theme;
    ShsLettering *lettering;
    double width, y;
} Page;

static ShsTextSize set_line(const Page *page, const char *markup, double size)
{
    return shs_lettering_set(page->lettering, markup, (ShsTextStyle){size});
}

static void show_text(const Page *page, ShsInk ink, double x, double y)
{
    if (page->pen)
        shs_pen_write(page->pen, page->lettering, x, y, shs_rgba(page->theme, ink, 1));
}

static void paint_bar(const Page *page, double x, double y, double length)
{
    if (!page->pen)
        return;
    shs_pen_begin_path(page->pen);
    shs_pen_move_to(page->pen, x, y + BAR_WIDTH / 2);
    shs_pen_line_to(page->pen, x + length, y + BAR_WIDTH / 2);
    shs_pen_stroke(page->pen, shs_rgba(page->theme, SHS_INK_TEXT, 1), (ShsStroke){BAR_WIDTH});
}

static void paint_paragraph(Page *page, const char *markup, double size, bool bold, ShsInk ink)
{
    if (!markup)
        return;
    double height =
        shs_lettering_set(page->lettering, markup, (ShsTextStyle){size, bold, page->width}).height;
    show_text(page, ink, 0, page->y);
    page->y += height + size / 3;
}

/* Paints one term with its middle at `y`, and returns its width. */
static double paint_term(const Page *page, const ShsTerm *term, double x, double y)
{
    double width = term->bottom ? set_line(page, term->bottom, 14).width : 0;
    ShsTextSize top = set_line(page, term->top, 14);
    width = fmax(width, top.width);
    show_text(page, SHS_INK_TEXT, x + (width - top.width) / 2,
              y - (term->bottom ? top.height : top.height / 2));
    if (term->bottom) {
        show_text(page, SHS_INK_TEXT, x + (width - set_line(page, term->bottom, 14).width) / 2, y);
        paint_bar(page, x, y, width);
    }
    return width;
}

static void paint_section(Page *page, const ShsSection *section)
{
    page->y += 5;
    paint_paragraph(page, section->heading, 13.5, true, SHS_INK_TEXT);
    paint_paragraph(page, section->verdict, 15, true, section->ink);
    paint_paragraph(page, section->text, 13, false, SHS_INK_TEXT);
    double x = 0;
    for (guint n = 0; n < section->formula->len; n++) {
        const ShsTerm *term = &g_array_index(section->formula, ShsTerm, n);
        page->y += term->starts_line ? FRACTION_HEIGHT : 0;
        x = term->starts_line ? 0 : x;
        x += paint_term(page, term, x, page->y - FRACTION_HEIGHT / 2) + TERM_GAP;
    }
    for (guint n = 0; n < section->rows->len; n++) {
        const ShsRow *row = &g_array_index(section->rows, ShsRow, n);
        ShsTextSize label = set_line(page, row->label, 12.5);
        show_text(page, SHS_INK_MUTED, 0, page->y);
        ShsTextSize value =
            shs_lettering_set(page->lettering, row->value,
                              (ShsTextStyle){12.5, .wrap = page->width - label.width - 2 * TERM_GAP,
                                             .is_flush_right = true});
        show_text(page, SHS_INK_TEXT, label.width + 2 * TERM_GAP, page->y);
        page->y += fmax(label.height, value.height) + 2;
    }
}

double shs_caption_paint(const ShsCaption *caption, ShsPen *pen, ShsTheme theme, ShsInk accent,
                         double width)
{
    g_autoptr(ShsLettering) lettering = shs_lettering_new();
    Page page = {pen, theme, lettering, width, 0};
    paint_paragraph(&page, caption->title, 15, true, SHS_INK_TEXT);
    paint_paragraph(&page, caption->headline, 17.5, true, accent);
    paint_paragraph(&page, caption->sentence, 14, false, SHS_INK_TEXT);
    paint_paragraph(&page, caption->note, 13, false, SHS_INK_MUTED);
    for (guint n = 0; n < caption->sections->len; n++)
        paint_section(&page, caption->sections->pdata[n]);
    return page.y;
}
