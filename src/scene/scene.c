#include "scene/scene.h"

static void free_mark(void *data)
{
    ShsMark *mark = data;
    g_free(mark->id);
    g_free(mark->from);
    g_free(mark->label);
    g_free(mark->tooltip);
    g_free(mark->link);
    g_array_unref(mark->points);
    g_free(mark);
}

static void clear_scene(void *data)
{
    ShsScene *scene = data;
    g_free(scene->description);
    g_ptr_array_unref(scene->marks);
    g_array_unref(scene->stops);
}

ShsScene *shs_scene_new(const char *view, ShsInk accent)
{
    ShsScene *scene = g_rc_box_new0(ShsScene);
    scene->view = scene->camera = view;
    scene->accent = accent;
    scene->marks = g_ptr_array_new_with_free_func(free_mark);
    scene->stops = g_array_new(FALSE, FALSE, sizeof(double));
    return scene;
}

ShsScene *shs_scene_ref(ShsScene *scene)
{
    return g_rc_box_acquire(scene);
}

void shs_scene_unref(ShsScene *scene)
{
    g_rc_box_release_full(scene, clear_scene);
}

/* g_strdup_vprintf() allocates twice, and a scene has hundreds of short texts. */
static G_GNUC_PRINTF(1, 0) char *new_text(const char *format, va_list arguments)
{
    if (!strchr(format, '%'))
        return g_strdup(format);
    char text[80];
    va_list again;
    va_copy(again, arguments);
    bool fits = (size_t)g_vsnprintf(text, sizeof text, format, again) < sizeof text;
    va_end(again);
    return fits ? g_strdup(text) : g_strdup_vprintf(format, arguments);
}

ShsMark *shs_scene_add(ShsScene *scene, ShsShape shape, ShsRole role, const char *id_format, ...)
{
    va_list arguments;
    va_start(arguments, id_format);
    ShsMark *mark = g_new(ShsMark, 1);
    *mark = (ShsMark){
        .id = new_text(id_format, arguments),
        .shape = shape,
        .role = role,
        .ink = shs_styles[role].ink == SHS_INK_ACCENT ? scene->accent : shs_styles[role].ink,
        .points = g_array_sized_new(FALSE, FALSE, sizeof(ShsVector), 2),
        .scale = 1,
        .opacity = 1,
        .parton = SHS_NOTHING,
        .step = SHS_NOTHING,
    };
    va_end(arguments);
    g_ptr_array_add(scene->marks, mark);
    return mark;
}

const ShsMark *shs_scene_find(const ShsScene *scene, const char *id)
{
    for (guint n = 0; n < scene->marks->len; n++)
        if (g_str_equal(shs_scene_mark(scene, n)->id, id))
            return shs_scene_mark(scene, n);
    return NULL;
}

ShsMark *shs_scene_edit(ShsScene *scene, const char *id_format, ...)
{
    va_list arguments;
    va_start(arguments, id_format);
    g_autofree char *id = g_strdup_vprintf(id_format, arguments);
    va_end(arguments);
    return (ShsMark *)shs_scene_find(scene, id);
}

int shs_scene_step_at(const ShsScene *scene, double x)
{
    guint step = 0;
    while (step + 1 < scene->stops->len && g_array_index(scene->stops, double, step + 1) <= x)
        step++;
    return (int)step;
}

ShsMark *shs_mark_at(ShsMark *mark, ShsVector point)
{
    g_array_append_val(mark->points, point);
    return mark;
}

ShsMark *shs_mark_xy(ShsMark *mark, double x, double y)
{
    return shs_mark_at(mark, (ShsVector){x, y, 0});
}

ShsMark *shs_mark_segment(ShsMark *mark, double x1, double y1, double x2, double y2)
{
    return shs_mark_xy(shs_mark_xy(mark, x1, y1), x2, y2);
}

ShsMark *shs_mark_pin(ShsMark *mark, ShsSpace x_space, ShsSpace y_space, double dx, double dy)
{
    mark->x_space = x_space;
    mark->y_space = y_space;
    mark->dx = dx;
    mark->dy = dy;
    return mark;
}

ShsMark *shs_mark_text(ShsMark *mark, double align_x, double align_y, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    mark->label = new_text(format, arguments);
    va_end(arguments);
    mark->align_x = align_x;
    mark->align_y = align_y;
    return mark;
}

ShsMark *shs_mark_box(ShsMark *mark, double left, double bottom, double width, double height)
{
    shs_mark_segment(mark, left, bottom, left + width, bottom);
    return shs_mark_segment(mark, left + width, bottom + height, left, bottom + height);
}
