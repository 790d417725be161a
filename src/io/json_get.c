/* Reading members of JSON objects, with errors that name the key. */
#include "io/json.h"
#include "settings/settings.h"

#include <math.h>

bool shs_json_wrong(GError **error, const char *key, const char *wanted)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "\"%s\" must be %s", key, wanted);
}

double shs_json_get_number(json_object *value)
{
    bool is_number =
        json_object_is_type(value, json_type_double) || json_object_is_type(value, json_type_int);
    return is_number && isfinite(json_object_get_double(value)) ? json_object_get_double(value)
                                                                : NAN;
}

json_object *shs_json_member(json_object *object, const char *key, json_type type)
{
    json_object *value = json_object_object_get(object, key);
    return json_object_is_type(value, type) ? value : NULL;
}

const char *shs_json_get_text(json_object *object, const char *key, const char *otherwise)
{
    json_object *value = shs_json_member(object, key, json_type_string);
    return value ? json_object_get_string(value) : otherwise;
}

json_object *shs_json_get_array(json_object *object, const char *key, GError **error)
{
    json_object *array = shs_json_member(object, key, json_type_array);
    if (!array)
        shs_json_wrong(error, key, "an array");
    return array;
}

bool shs_json_get_real(json_object *object, const char *key, double *out, GError **error)
{
    *out = shs_json_get_number(json_object_object_get(object, key));
    return !isnan(*out) || shs_json_wrong(error, key, "a finite number");
}

bool shs_json_get_count(json_object *object, const char *key, int64_t *out, GError **error)
{
    double value = shs_json_get_number(json_object_object_get(object, key));
    bool is_count = value == floor(value) && value >= 0 && value <= SHS_MAX_WHOLE + 1;
    *out = is_count ? (int64_t)value : 0;
    return is_count || shs_json_wrong(error, key, "a whole number from 0 to 2^53");
}

bool shs_json_get_whole(json_object *object, const char *key, int *out, GError **error)
{
    double value = shs_json_get_number(json_object_object_get(object, key));
    bool is_whole = value == floor(value) && fabs(value) <= G_MAXINT;
    *out = is_whole ? (int)value : 0;
    return is_whole || shs_json_wrong(error, key, "a whole number");
}

bool shs_json_get_choice(json_object *object, const char *key, const ShsChoices *choices, int *out,
                         GError **error)
{
    *out = shs_choices_find(choices, shs_json_get_text(object, key, ""));
    if (*out >= 0)
        return true;
    g_autofree char *range =
        shs_parameter_range(&(ShsParameter){.type = SHS_TYPE_CHOICE, .choices = *choices});
    return shs_json_wrong(error, key, range);
}

bool shs_json_get_numbers(json_object *array, double *numbers, size_t count)
{
    bool is_whole =
        json_object_is_type(array, json_type_array) && json_object_array_length(array) == count;
    for (size_t n = 0; is_whole && n < count; n++)
        is_whole = !isnan(numbers[n] = shs_json_get_number(json_object_array_get_idx(array, n)));
    return is_whole;
}

bool shs_json_get_momentum(json_object *object, ShsMomentum *p, GError **error)
{
    double n[4];
    if (!shs_json_get_numbers(json_object_object_get(object, "p"), n, 4))
        return shs_json_wrong(error, "p", "four finite numbers: E, px, py, pz");
    *p = (ShsMomentum){n[0], {n[1], n[2], n[3]}};
    return true;
}

bool shs_json_get_settings(json_object *object, ShsSettings *settings, GError **error)
{
    if (!json_object_is_type(object, json_type_object))
        return shs_json_wrong(error, "settings", "an object");
    *settings = shs_settings_default();
    json_object_iter entry;
    json_object_object_foreachC (object, entry)
        if (!shs_settings_set(settings, entry.key,
                              entry.val ? json_object_get_string(entry.val) : "null", error))
            return false;
    if (!shs_settings_resolve(settings, error))
        return false;
    shs_settings_simplify(settings);
    return true;
}

bool shs_json_check_format(json_object *object, const char *format, int newest, const char *what,
                           GError **error)
{
    double version = shs_json_get_number(json_object_object_get(object, "version"));
    if (!g_str_equal(shs_json_get_text(object, "format", ""), format))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "not %s: expected a JSON object with \"format\": \"%s\"", what, format);
    if (!(version >= 1 && version == floor(version)))
        return shs_json_wrong(error, "version", "a whole number from 1");
    return version <= newest || shs_fail(error, SHS_ERROR_FORMAT, NULL,
                                         "the file has format version %g, and this program reads "
                                         "up to %d; update Showerscope",
                                         version, newest);
}
