#include "paint/painter.h"

void shs_painter_use_ink(cairo_t *cr, ShsTheme theme, ShsInk ink, double opacity)
{
    unsigned rgb = shs_ink_colours[ink].rgb[theme];
    cairo_set_source_rgba(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                          opacity);
}
