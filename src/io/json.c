#include "io/json.h"

#include <math.h>

json_object *shs_json_number(double value)
{
    return json_object_new_double_s(value, shs_text_exact(value).text);
}

json_object *shs_json_coarse(double value)
{
    return json_object_new_double_s(value, shs_text_coarse(value).text);
}

void shs_json_write_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *at = text;; text = ++at) {
        while ((unsigned char)*at >= ' ' && *at != '"' && *at != '\\')
            at++;
        g_string_append_len(out, text, at - text);
        if (!*at)
            break;
        if (*at == '"' || *at == '\\' || *at == '\n')
            g_string_append_c(g_string_append_c(out, '\\'), *at == '\n' ? 'n' : *at);
        else
            g_string_append_printf(out, "\\u%04x", (unsigned)*at);
    }
    g_string_append_c(out, '"');
}

json_object *shs_json_verbatim(char *text)
{
    json_object *object = json_object_new_boolean(true); /* any type will do */
    json_object_set_serializer(object, json_object_userdata_to_json_string, text,
                               json_object_free_userdata);
    return object;
}

json_object *shs_json_add(json_object *parent, const char *key, json_object *child)
{
    if (key)
        json_object_object_add(parent, key, child);
    else
        json_object_array_add(parent, child);
    return child;
}

void shs_json_add_number(json_object *object, const char *key, double value)
{
    if (isfinite(value))
        shs_json_add(object, key, shs_json_number(value));
}

void shs_json_add_string(json_object *object, const char *key, const char *text)
{
    if (text)
        shs_json_add(object, key, json_object_new_string(text));
}

void shs_json_add_whole(json_object *object, const char *key, int64_t value)
{
    shs_json_add(object, key, json_object_new_int64(value));
}

void shs_json_add_boolean(json_object *object, const char *key, bool value)
{
    shs_json_add(object, key, json_object_new_boolean(value));
}

json_object *shs_json_add_object(json_object *parent, const char *key)
{
    return shs_json_add(parent, key, json_object_new_object());
}

json_object *shs_json_add_array(json_object *parent, const char *key)
{
    return shs_json_add(parent, key, json_object_new_array_ext(4));
}

json_object *shs_json_add_choice(json_object *array, const ShsChoice *choice)
{
    json_object *object = shs_json_add_object(array, NULL);
    shs_json_add_string(object, "name", choice->name);
    shs_json_add_string(object, "label", choice->label);
    return object;
}

void shs_json_add_numbers(json_object *parent, const char *key, const double *numbers, int count)
{
    json_object *array = shs_json_add_array(parent, key);
    for (int n = 0; n < count; n++)
        shs_json_add(array, NULL, isfinite(numbers[n]) ? shs_json_number(numbers[n]) : NULL);
}

void shs_json_add_momentum(json_object *object, ShsMomentum p)
{
    shs_json_add_numbers(object, "p", (double[]){p.e, p.p.x, p.p.y, p.p.z}, 4);
}

const char *shs_json_text(json_object *object)
{
    return json_object_to_json_string_ext(object,
                                          JSON_C_TO_STRING_PLAIN | JSON_C_TO_STRING_NOSLASHESCAPE);
}

json_object *shs_json_parameter(const ShsParameter *parameter, const void *object)
{
    double value = shs_parameter_get(parameter, object);
    switch (parameter->type) {
    case SHS_TYPE_BOOLEAN:
        return json_object_new_boolean(value != 0);
    case SHS_TYPE_CHOICE:
        return json_object_new_string(shs_parameter_format(parameter, object).text);
    case SHS_TYPE_WHOLE:
        return json_object_new_int64((int64_t)value);
    case SHS_TYPE_WORDS:
        return json_object_new_string(shs_parameter_words(parameter, object));
    case SHS_TYPE_REAL:
        break;
    }
    return shs_json_number(value);
}

json_object *shs_json_values(const ShsParameters *table, const void *object)
{
    json_object *values = json_object_new_object();
    for (int n = 0; n < table->count; n++)
        shs_json_add(values, table->rows[n].name, shs_json_parameter(&table->rows[n], object));
    return values;
}

static void add_range(json_object *row, const ShsParameter *parameter)
{
    if (parameter->type == SHS_TYPE_CHOICE) {
        json_object *choices = shs_json_add_array(row, "choices");
        for (int n = 0; n < parameter->choices.count; n++)
            shs_json_add_choice(choices, shs_choices_at(&parameter->choices, n));
    } else if (parameter->type == SHS_TYPE_WHOLE || parameter->type == SHS_TYPE_REAL) {
        shs_json_add_number(row, "minimum", parameter->minimum);
        shs_json_add_number(row, "maximum", parameter->maximum);
        shs_json_add_string(row, "unit", parameter->unit);
    }
}

json_object *shs_json_table(const ShsParameters *table, const void *defaults)
{
    static const char *const types[] = {"boolean", "choice", "integer", "number", "words"};
    static const char *const widgets[] = {NULL, "segments", "bare", "slider", "log-slider"};
    json_object *rows = json_object_new_array();
    for (int n = 0; n < table->count; n++) {
        const ShsParameter *parameter = &table->rows[n];
        json_object *row = shs_json_add_object(rows, NULL);
        shs_json_add_string(row, "name", parameter->name);
        shs_json_add_string(row, "label", parameter->label);
        shs_json_add_string(row, "help", parameter->help);
        shs_json_add_string(row, "type", types[parameter->type]);
        shs_json_add_string(row, "widget", widgets[parameter->widget]);
        shs_json_add(row, "default", shs_json_parameter(parameter, defaults));
        shs_json_add_string(row, "needs", parameter->needs);
        shs_json_add_string(row, "needed", parameter->needed);
        add_range(row, parameter);
        json_object *resets = shs_json_add_array(row, "resets");
        for (const char *const *name = parameter->resets; name && *name; name++)
            shs_json_add_string(resets, NULL, *name);
    }
    return rows;
}

json_object *shs_json_settings(const ShsSettings *settings, bool is_from_file)
{
    json_object *object = shs_json_values(&shs_settings_table, settings);
    if (is_from_file) {
        json_object_object_del(object, "process");
        json_object_object_del(object, "energy");
    }
    /* With hadrons or masses all of theirs are written, so that a file states its whole model. */
    ShsSettings simple = *settings, plain = shs_settings_default();
    shs_settings_simplify(&simple);
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++)
        if (row->is_quiet && !shs_settings_is_given(&simple, row) &&
            shs_parameter_equal(row, settings, &plain) &&
            !(row->needs && !row->needed &&
              shs_parameter_applies(&shs_settings_table, row, settings)))
            json_object_object_del(object, row->name);
    return object;
}

void shs_json_add_settings(json_object *object, const ShsSettings *settings,
                           const char *const *names)
{
    for (; *names; names++)
        shs_json_add(
            object, *names,
            shs_json_parameter(shs_parameters_find(&shs_settings_table, *names), settings));
}
