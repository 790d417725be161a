/* A caption in an exported picture. The window and the page use their own widgets. */
#include "paint/painter.h"

#include <math.h>
#include <pango/pangocairo.h>

#define TERM_GAP 4.0
#define FRACTION_HEIGHT 40.0

typedef struct {
    cairo_t *cr;
    ShsTheme theme;
    PangoLayout *layout;
    double width, y;
} Page;

/* Sets the text, wrapped at `width` unless that is 0, and returns its size. */
static ShsVector set_text(const Page *page, const char *markup, double size, bool bold,
                          double width)
{
    int units_x, units_y;
    shs_text_layout_set(page->layout, markup, size, bold);
    pango_layout_set_width(page->layout, width > 0 ? pango_units_from_double(width) : -1);
    pango_layout_get_size(page->layout, &units_x, &units_y);
    return (ShsVector){pango_units_to_double(units_x), pango_units_to_double(units_y), 0};
}

static void show_text(const Page *page, ShsInk ink, double x, double y)
{
    shs_painter_use_ink(page->cr, page->theme, ink, 1);
    cairo_move_to(page->cr, x, y);
    pango_cairo_show_layout(page->cr, page->layout);
}

static void paint_paragraph(Page *page, const char *markup, double size, bool bold, ShsInk ink)
{
    if (!markup)
        return;
    double height = set_text(page, markup, size, bold, page->width).y;
    show_text(page, ink, 0, page->y);
    page->y += height + size / 3;
}

/* Paints one term with its middle at `y`, and returns its width. */
static double paint_term(const Page *page, const ShsTerm *term, double x, double y)
{
    double width = term->bottom ? set_text(page, term->bottom, 14, false, 0).x : 0;
    ShsVector top = set_text(page, term->top, 14, false, 0);
    width = fmax(width, top.x);
    show_text(page, SHS_INK_TEXT, x + (width - top.x) / 2, y - (term->bottom ? top.y : top.y / 2));
    if (term->bottom) {
        show_text(page, SHS_INK_TEXT,
                  x + (width - set_text(page, term->bottom, 14, false, 0).x) / 2, y);
        cairo_rectangle(page->cr, x, y, width, 0.8);
        cairo_fill(page->cr);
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
        ShsVector label = set_text(page, row->label, 12.5, false, 0);
        show_text(page, SHS_INK_MUTED, 0, page->y);
        pango_layout_set_alignment(page->layout, PANGO_ALIGN_RIGHT);
        ShsVector value =
            set_text(page, row->value, 12.5, false, page->width - label.x - 2 * TERM_GAP);
        show_text(page, SHS_INK_TEXT, label.x + 2 * TERM_GAP, page->y);
        pango_layout_set_alignment(page->layout, PANGO_ALIGN_LEFT);
        page->y += fmax(label.y, value.y) + 2;
    }
}

double shs_caption_paint(const ShsCaption *caption, cairo_t *cr, ShsTheme theme, ShsInk accent,
                         double width)
{
    Page page = {cr, theme, shs_text_layout_new_layout(), width, 0};
    paint_paragraph(&page, caption->title, 15, true, SHS_INK_TEXT);
    paint_paragraph(&page, caption->headline, 17.5, true, accent);
    paint_paragraph(&page, caption->sentence, 14, false, SHS_INK_TEXT);
    paint_paragraph(&page, caption->note, 13, false, SHS_INK_MUTED);
    for (guint n = 0; n < caption->sections->len; n++)
        paint_section(&page, caption->sections->pdata[n]);
    g_object_unref(page.layout);
    return page.y;
}
