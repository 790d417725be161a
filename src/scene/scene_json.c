#include "scene/scene_json.h"

static const char *const shape_names[SHS_SHAPE_COUNT] = {
    "line", "area", "coil", "fermion", "arrow", "dot", "diamond", "cross", "text",
};

static const char *const space_names[] = {"world", "frame", "canvas", "inset"};

static void add_pair(json_object *object, const char *key, double first, double second)
{
    json_object *pair = shs_json_add_array(object, key);
    shs_json_add(pair, NULL, shs_json_coarse(first));
    shs_json_add(pair, NULL, shs_json_coarse(second));
}

static void add_sides(json_object *object, const char *key, ShsSides sides)
{
    json_object *box = shs_json_add_object(object, key);
    shs_json_add(box, "left", shs_json_coarse(sides.left));
    shs_json_add(box, "right", shs_json_coarse(sides.right));
    shs_json_add(box, "top", shs_json_coarse(sides.top));
    shs_json_add(box, "bottom", shs_json_coarse(sides.bottom));
}

/* Keys that have their usual value are left out. */
static void add_options(json_object *object, const ShsMark *mark)
{
    if (mark->x_space != SHS_SPACE_WORLD || mark->y_space != SHS_SPACE_WORLD) {
        json_object *space = shs_json_add_array(object, "space");
        shs_json_add_string(space, NULL, space_names[mark->x_space]);
        shs_json_add_string(space, NULL, space_names[mark->y_space]);
    }
    if (mark->dx != 0 || mark->dy != 0)
        add_pair(object, "offset", mark->dx, mark->dy);
    if (mark->shape == SHS_SHAPE_TEXT)
        add_pair(object, "align", mark->align_x, mark->align_y);
    if (mark->upright)
        shs_json_add_boolean(object, "upright", true);
    if (mark->scale != 1)
        shs_json_add(object, "scale", shs_json_coarse(mark->scale));
    if (mark->opacity != 1)
        shs_json_add(object, "opacity", shs_json_coarse(mark->opacity));
    if (mark->parton != SHS_NOTHING)
        shs_json_add_whole(object, "parton", mark->parton);
    if (mark->step != SHS_NOTHING)
        shs_json_add_whole(object, "step", mark->step);
    shs_json_add_string(object, "handle", mark->handle);
    shs_json_add_string(object, "link", mark->link);
    shs_json_add_string(object, "from", mark->from);
    shs_json_add_string(object, "label", mark->label);
    shs_json_add_string(object, "tooltip", mark->tooltip);
}

/* As text, since an object for each number would take most of a scene's time. */
static json_object *points_json(const ShsMark *mark, bool has_depth)
{
    GString *out = g_string_new("[");
    for (guint n = 0; n < mark->points->len; n++) {
        ShsVector point = shs_mark_point(mark, n);
        const double parts[] = {point.x, point.y, point.z};
        for (int axis = 0; axis < 2 + has_depth; axis++) {
            g_string_append(out, axis ? "," : n ? ",[" : "[");
            g_string_append(out, shs_text_coarse(parts[axis]).text);
        }
        g_string_append_c(out, ']');
    }
    return shs_json_verbatim(g_string_free(g_string_append_c(out, ']'), FALSE));
}

static json_object *mark_json(const ShsMark *mark, bool is_3d)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "id", mark->id);
    shs_json_add_string(object, "shape", shape_names[mark->shape]);
    shs_json_add_string(object, "role", shs_styles[mark->role].name);
    shs_json_add_string(object, "ink", shs_pigments[mark->ink].name);
    shs_json_add(object, "points", points_json(mark, is_3d || mark->x_space == SHS_SPACE_INSET));
    add_options(object, mark);
    return object;
}

json_object *shs_scene_to_json(const ShsScene *scene)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "view", scene->view);
    shs_json_add_string(object, "camera", scene->camera);
    shs_json_add_string(object, "handle", scene->handle);
    shs_json_add_string(object, "description", scene->description);
    shs_json_add_string(object, "accent", shs_pigments[scene->accent].name);
    shs_json_add_whole(object, "dimensions", scene->is_3d ? 3 : 2);
    add_sides(object, "world", scene->is_3d ? (ShsSides){-1, 1, 1, -1} : scene->world);
    add_sides(object, "margins", scene->margins);
    json_object *stops = shs_json_add_array(object, "stops");
    for (guint n = 0; n < scene->stops->len; n++)
        shs_json_add(stops, NULL, shs_json_coarse(g_array_index(scene->stops, double, n)));
    json_object *marks = shs_json_add_array(object, "marks");
    for (guint n = 0; n < scene->marks->len; n++)
        shs_json_add(marks, NULL, mark_json(shs_scene_mark(scene, n), scene->is_3d));
    return object;
}

json_object *shs_caption_to_json(const ShsCaption *caption)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "title", caption->title);
    shs_json_add_string(object, "headline", caption->headline);
    shs_json_add_string(object, "sentence", caption->sentence);
    shs_json_add_string(object, "note", caption->note);
    json_object *sections = shs_json_add_array(object, "sections");
    for (guint n = 0; n < caption->sections->len; n++) {
        const ShsSection *section = g_ptr_array_index(caption->sections, n);
        json_object *entry = shs_json_add_object(sections, NULL);
        shs_json_add_string(entry, "heading", section->heading);
        shs_json_add_string(entry, "verdict", section->verdict);
        shs_json_add_string(entry, "ink",
                            section->verdict ? shs_pigments[section->ink].name : NULL);
        shs_json_add_string(entry, "text", section->text);
        json_object *formula = shs_json_add_array(entry, "formula"), *line = NULL;
        for (guint t = 0; t < section->formula->len; t++) {
            const ShsTerm *term = &g_array_index(section->formula, ShsTerm, t);
            line = term->starts_line ? shs_json_add_array(formula, NULL) : line;
            json_object *parts = shs_json_add_array(line, NULL);
            shs_json_add_string(parts, NULL, term->top);
            shs_json_add_string(parts, NULL, term->bottom);
        }
        json_object *rows = shs_json_add_array(entry, "rows");
        for (guint r = 0; r < section->rows->len; r++) {
            json_object *row = shs_json_add_object(rows, NULL);
            shs_json_add_string(row, "label", g_array_index(section->rows, ShsRow, r).label);
            shs_json_add_string(row, "value", g_array_index(section->rows, ShsRow, r).value);
        }
    }
    return object;
}

json_object *shs_styles_to_json(void)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "font", SHS_FONT_FAMILY);
    json_object *inks = shs_json_add_object(object, "inks");
    for (int n = 0; n < SHS_INK_COUNT; n++) {
        json_object *ink = shs_json_add_object(inks, shs_pigments[n].name);
        for (int theme = 0; theme < SHS_THEME_COUNT; theme++) {
            g_autofree char *colour = g_strdup_printf("#%06x", shs_pigments[n].rgb[theme]);
            shs_json_add_string(ink, theme == SHS_THEME_DARK ? "dark" : "light", colour);
        }
    }
    json_object *roles = shs_json_add_object(object, "roles");
    for (const ShsStyle *style = shs_styles; style < shs_styles + SHS_ROLE_COUNT; style++) {
        json_object *role = shs_json_add_object(roles, style->name);
        shs_json_add_number(role, "size", style->size);
        shs_json_add_number(role, "width", style->width);
        shs_json_add_number(role, "stroke", style->stroke);
        shs_json_add_number(role, "fill", style->fill);
        shs_json_add_number(role, "dash", style->dash);
        shs_json_add_boolean(role, "bold", style->bold);
        shs_json_add_boolean(role, "solid", style->solid);
    }
    return object;
}
