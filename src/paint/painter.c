#include "paint/painter.h"

#define HALO_WIDTH 10.0
#define HALO_OPACITY 0.5
#define SELECTED_WEIGHT 1.8 /* of its line, since the halo alone has too little contrast */
#define CLIP_SLACK 12.0     /* pixels, so that a dot on the frame's edge stays whole */

static void paint_halo(ShsPen *pen, ShsTheme theme, const ShsProjectedMark *projected)
{
    shs_outline_body(pen, projected);
    shs_pen_stroke(pen, shs_rgba(theme, SHS_INK_SELECTION, HALO_OPACITY * projected->opacity),
                   (ShsStroke){HALO_WIDTH});
}

static void paint_projected(ShsPen *pen, ShsTheme theme, const ShsProjectedMark *projected)
{
    const ShsMark *mark = projected->mark;
    const ShsStyle *style = &shs_styles[mark->role];
    bool is_closed = mark->shape == SHS_SHAPE_AREA || mark->shape == SHS_SHAPE_DOT ||
                     mark->shape == SHS_SHAPE_DIAMOND || mark->shape == SHS_SHAPE_SCATTER;
    shs_outline_body(pen, projected);
    if (is_closed && style->solid)
        shs_pen_fill(pen, shs_rgba(theme, SHS_INK_PAPER, projected->opacity));
    if (is_closed && style->fill > 0)
        shs_pen_fill(pen, shs_rgba(theme, mark->ink, style->fill * projected->opacity));
    if (style->stroke <= 0)
        return;
    ShsRgba colour = shs_rgba(theme, mark->ink, style->stroke * projected->opacity);
    shs_pen_stroke(
        pen, colour,
        (ShsStroke){style->width * mark->scale * (mark->is_selected ? SELECTED_WEIGHT : 1),
                    style->dash, mark->shape == SHS_SHAPE_COIL});
    shs_outline_head(pen, projected);
    shs_pen_fill(pen, colour);
}

static void clip_to_frame(const ShsProjection *projection, ShsPen *pen)
{
    ShsSides frame = shs_viewport_frame(&projection->viewport);
    double slack = projection->viewport.camera.zoom > 1 ? 0 : CLIP_SLACK;
    shs_pen_clip(pen, (ShsSides){frame.left - slack, frame.right + slack, frame.top - slack,
                                 frame.bottom + slack});
}

void shs_projection_paint(const ShsProjection *projection, ShsPen *pen, ShsTheme theme)
{
    shs_pen_save(pen);
    shs_pen_flood(pen, shs_rgba(theme, SHS_INK_PAPER, 1));
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        const ShsMark *mark = projected->mark;
        if (mark->shape == SHS_SHAPE_TEXT)
            continue;
        shs_pen_save(pen);
        if (!projection->viewport.scene->is_3d &&
            (mark->x_space == SHS_SPACE_WORLD || mark->y_space == SHS_SPACE_WORLD))
            clip_to_frame(projection, pen);
        if (mark->is_selected)
            paint_halo(pen, theme, projected);
        paint_projected(pen, theme, projected);
        shs_pen_restore(pen);
    }
    g_array_unref(shs_text_layout_paint(projection, pen, theme));
    shs_pen_restore(pen);
}
