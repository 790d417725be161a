/* The pen's text, through Pango. */
#include "cairo/pen.h"
#include "scene/markup.h"

#include <pango/pangocairo.h>

static PangoLayout *layout_of(ShsLettering *lettering)
{
    return (PangoLayout *)lettering;
}

/* Without hinting, a text has the same size at every resolution and in every format. */
ShsLettering *shs_lettering_new(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    return (ShsLettering *)layout;
}

void shs_lettering_free(ShsLettering *lettering)
{
    g_object_unref(layout_of(lettering));
}

ShsTextSize shs_lettering_set(ShsLettering *lettering, const char *markup, ShsTextStyle style)
{
    PangoLayout *layout = layout_of(lettering);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, SHS_FONT_FAMILY);
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    if (style.is_bold)
        pango_font_description_set_weight(font, PANGO_WEIGHT_SEMIBOLD);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    g_autofree char *text = shs_markup_to_pango(markup);
    pango_layout_set_markup(layout, text, -1);
    pango_layout_set_width(layout, style.wrap > 0 ? pango_units_from_double(style.wrap) : -1);
    pango_layout_set_alignment(layout, style.is_flush_right ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT);
    int width, height;
    pango_layout_get_size(layout, &width, &height);
    return (ShsTextSize){pango_units_to_double(width), pango_units_to_double(height),
                         pango_units_to_double(pango_layout_get_baseline(layout))};
}

void shs_pen_write(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour)
{
    cairo_t *cr = shs_pen_context(pen);
    shs_cairo_use_colour(cr, colour);
    cairo_new_path(cr);
    cairo_move_to(cr, x, y);
    pango_cairo_show_layout(cr, layout_of(lettering));
}

void shs_pen_write_rim(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour,
                       double width)
{
    cairo_t *cr = shs_pen_context(pen);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_move_to(cr, x, y);
    pango_cairo_layout_path(cr, layout_of(lettering));
    shs_cairo_use_colour(cr, colour);
    cairo_set_line_width(cr, width);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_stroke(cr);
    cairo_restore(cr);
}
