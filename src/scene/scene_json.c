#include "scene/scene_json.h"

#include "base/decimal.h"

static const char *const shape_names[SHS_SHAPE_COUNT] = {
    "line", "area", "coil", "fermion", "arrow", "dot", "diamond", "cross", "scatter", "text",
};

enum { USUAL_MARK = 200 }; /* bytes */

static const char *const space_names[] = {"world", "frame", "canvas", "inset"};

static void add_sides(json_object *object, const char *key, ShsSides sides)
{
    json_object *box = shs_json_add_object(object, key);
    shs_json_add(box, "left", shs_json_coarse(sides.left));
    shs_json_add(box, "right", shs_json_coarse(sides.right));
    shs_json_add(box, "top", shs_json_coarse(sides.top));
    shs_json_add(box, "bottom", shs_json_coarse(sides.bottom));
}

/* Marks are written as text: as objects they would take most of a server's time. */

static void write_key(GString *out, const char *key)
{
    char text[32] = ",\"";
    g_string_append_len(out, text, g_stpcpy(g_stpcpy(text + 2, key), "\":") - text);
}

static void write_string(GString *out, const char *key, const char *text)
{
    if (!text)
        return;
    write_key(out, key);
    shs_json_write_string(out, text);
}

static void write_number(GString *out, const char *key, double value, double usual)
{
    if (value == usual)
        return;
    write_key(out, key);
    g_string_append(out, shs_text_coarse(value).text);
}

/* Up to three. */
static void write_numbers(GString *out, const double *numbers, int count)
{
    char text[3 * (sizeof(ShsText) + 1)], *at = text;
    for (int n = 0; n < count; n++) {
        *at++ = n ? ',' : '[';
        char *end = shs_decimal_write_coarse(at, numbers[n], 6);
        at = end ? end : g_stpcpy(at, shs_text_coarse(numbers[n]).text);
    }
    *at++ = ']';
    g_string_append_len(out, text, at - text);
}

static void write_pair(GString *out, const char *key, double first, double second)
{
    write_key(out, key);
    write_numbers(out, (double[]){first, second}, 2);
}

/* Keys that have their usual value are left out. */
static void write_options(GString *out, const ShsMark *mark)
{
    if (mark->x_space != SHS_SPACE_WORLD || mark->y_space != SHS_SPACE_WORLD) {
        shs_json_write_string(g_string_append(out, ",\"space\":["), space_names[mark->x_space]);
        shs_json_write_string(g_string_append_c(out, ','), space_names[mark->y_space]);
        g_string_append_c(out, ']');
    }
    if (mark->dx != 0 || mark->dy != 0)
        write_pair(out, "offset", mark->dx, mark->dy);
    if (mark->shape == SHS_SHAPE_TEXT)
        write_pair(out, "align", mark->align_x, mark->align_y);
    if (mark->upright)
        g_string_append(out, ",\"upright\":true");
    if (mark->is_selected)
        g_string_append(out, ",\"selected\":true");
    write_number(out, "scale", mark->scale, 1);
    write_number(out, "opacity", mark->opacity, 1);
    write_number(out, "parton", mark->parton, SHS_NOTHING);
    write_number(out, "step", mark->step, SHS_NOTHING);
    write_string(out, "handle", mark->handle);
    write_string(out, "link", mark->link);
    write_string(out, "from", mark->from);
    write_string(out, "label", mark->label);
    write_string(out, "tooltip", mark->tooltip);
}

static void write_mark(GString *out, const ShsMark *mark, bool is_3d)
{
    shs_json_write_string(g_string_append(out, "{\"id\":"), mark->id);
    write_string(out, "shape", shape_names[mark->shape]);
    write_string(out, "role", shs_styles[mark->role].name);
    write_string(out, "ink", shs_ink_colours[mark->ink].name);
    g_string_append(out, ",\"points\":[");
    for (guint n = 0; n < mark->points->len; n++) {
        ShsVector point = shs_mark_point(mark, n);
        write_numbers(n ? g_string_append_c(out, ',') : out, (double[]){point.x, point.y, point.z},
                      is_3d || mark->x_space == SHS_SPACE_INSET ? 3 : 2);
    }
    write_options(g_string_append_c(out, ']'), mark);
    g_string_append_c(out, '}');
}

json_object *shs_scene_to_json(const ShsScene *scene)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "view", scene->view);
    shs_json_add_string(object, "camera", scene->camera);
    shs_json_add_string(object, "handle", scene->handle);
    shs_json_add_string(object, "hover", scene->hover);
    shs_json_add_string(object, "description", scene->description);
    shs_json_add_string(object, "accent", shs_ink_colours[scene->accent].name);
    shs_json_add_whole(object, "dimensions", scene->is_3d ? 3 : 2);
    add_sides(object, "world", scene->is_3d ? (ShsSides){-1, 1, 1, -1} : scene->world);
    add_sides(object, "margins", scene->margins);
    json_object *stops = shs_json_add_array(object, "stops");
    for (guint n = 0; n < scene->stops->len; n++)
        shs_json_add(stops, NULL, shs_json_coarse(g_array_index(scene->stops, double, n)));
    GString *marks =
        g_string_append_c(g_string_sized_new((gsize)USUAL_MARK * scene->marks->len), '[');
    for (guint n = 0; n < scene->marks->len; n++)
        write_mark(g_string_append(marks, n ? "," : ""), shs_scene_mark(scene, n), scene->is_3d);
    shs_json_add(object, "marks",
                 shs_json_verbatim(g_string_free(g_string_append_c(marks, ']'), FALSE)));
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
                            section->verdict ? shs_ink_colours[section->ink].name : NULL);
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
        json_object *ink = shs_json_add_object(inks, shs_ink_colours[n].name);
        for (int theme = 0; theme < SHS_THEME_COUNT; theme++) {
            g_autofree char *colour = g_strdup_printf("#%06x", shs_ink_colours[n].rgb[theme]);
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
