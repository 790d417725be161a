#include "paint/painter.h"

#define HALO_WIDTH 10.0
#define HALO_OPACITY 0.5
#define SELECTED_WEIGHT 1.8 /* of its line, since the halo alone has too little contrast */
#define FLATNESS 0.2        /* pixels by which a curve may be off */
#define CLIP_SLACK 12.0     /* pixels, so that a dot on the frame's edge stays whole */

static void paint_halo(cairo_t *cr, ShsTheme theme, const ShsProjectedMark *projected)
{
    shs_outline_body(cr, projected);
    shs_painter_use_ink(cr, theme, SHS_INK_SELECTION, HALO_OPACITY * projected->opacity);
    cairo_set_line_width(cr, HALO_WIDTH);
    cairo_stroke(cr);
}

static void paint_projected(cairo_t *cr, ShsTheme theme, const ShsProjectedMark *projected,
                            bool is_selected)
{
    const ShsMark *mark = projected->mark;
    const ShsStyle *style = &shs_styles[mark->role];
    bool is_closed = mark->shape == SHS_SHAPE_AREA || mark->shape == SHS_SHAPE_DOT ||
                     mark->shape == SHS_SHAPE_DIAMOND;
    shs_outline_body(cr, projected);
    if (is_closed && style->solid) {
        shs_painter_use_ink(cr, theme, SHS_INK_PAPER, projected->opacity);
        cairo_fill_preserve(cr);
    }
    if (is_closed && style->fill > 0) {
        shs_painter_use_ink(cr, theme, mark->ink, style->fill * projected->opacity);
        cairo_fill_preserve(cr);
    }
    if (style->stroke <= 0) {
        cairo_new_path(cr);
        return;
    }
    shs_painter_use_ink(cr, theme, mark->ink, style->stroke * projected->opacity);
    cairo_set_line_width(cr, style->width * mark->scale * (is_selected ? SELECTED_WEIGHT : 1));
    cairo_set_dash(cr, &style->dash, style->dash > 0, 0);
    cairo_set_line_cap(cr, style->dash > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    if (mark->shape == SHS_SHAPE_COIL) { /* thousands of tiny segments: most of a frame's time */
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
        cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    }
    cairo_stroke(cr);
    shs_outline_head(cr, projected);
    cairo_fill(cr);
}

static void clip_to_frame(const ShsProjection *projection, cairo_t *cr)
{
    ShsSides frame = shs_viewport_frame(&projection->viewport);
    double slack = projection->viewport.camera.zoom > 1 ? 0 : CLIP_SLACK;
    cairo_rectangle(cr, frame.left - slack, frame.top - slack, frame.right - frame.left + 2 * slack,
                    frame.bottom - frame.top + 2 * slack);
    cairo_clip(cr);
}

void shs_projection_paint(const ShsProjection *projection, cairo_t *cr, ShsTheme theme,
                          int selected)
{
    cairo_save(cr);
    shs_painter_use_ink(cr, theme, SHS_INK_PAPER, 1);
    cairo_paint(cr);
    cairo_set_tolerance(cr, FLATNESS);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        const ShsMark *mark = projected->mark;
        if (mark->shape == SHS_SHAPE_TEXT)
            continue;
        cairo_save(cr);
        if (!projection->viewport.scene->is_3d &&
            (mark->x_space == SHS_SPACE_WORLD || mark->y_space == SHS_SPACE_WORLD))
            clip_to_frame(projection, cr);
        bool is_selected = selected != SHS_NOTHING && mark->parton == selected;
        if (is_selected)
            paint_halo(cr, theme, projected);
        paint_projected(cr, theme, projected, is_selected);
        cairo_restore(cr);
    }
    g_array_unref(shs_text_layout_paint(projection, cr, theme));
    cairo_restore(cr);
}
