/* Small helpers over json-c. Each shs_json_add*() adds a key to an object, or
 * appends to an array if `key` is NULL. What is added belongs to its parent. */
#pragma once

#include "settings/settings.h"

#include <json.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_object, json_object_put)

/* Written with the fewest digits that read back exactly. */
json_object *shs_json_number(double value);

/* Rounded to what a picture needs. */
json_object *shs_json_coarse(double value);

/* Appends UTF-8 text, in quotes. */
void shs_json_write_string(GString *out, const char *text);

/* Takes JSON text, which is written as it is. It cannot be read back. */
json_object *shs_json_verbatim(char *text);

/* Returns `child`. */
json_object *shs_json_add(json_object *parent, const char *key, json_object *child);

/* JSON has no NaN or infinity, so those leave the key out, as does a NULL string. */
void shs_json_add_number(json_object *object, const char *key, double value);
void shs_json_add_string(json_object *object, const char *key, const char *text);
void shs_json_add_whole(json_object *object, const char *key, int64_t value);
void shs_json_add_boolean(json_object *object, const char *key, bool value);
json_object *shs_json_add_object(json_object *parent, const char *key);
json_object *shs_json_add_array(json_object *parent, const char *key);

/* Appends {"name": …, "label": …} and returns it. */
json_object *shs_json_add_choice(json_object *array, const ShsChoice *choice);

/* An array, with null for what is not finite. */
void shs_json_add_numbers(json_object *parent, const char *key, const double *numbers, int count);

/* "p": [E, px, py, pz] */
void shs_json_add_momentum(json_object *object, ShsMomentum p);

/* Compact. The text belongs to the object. */
const char *shs_json_text(json_object *object);

/* One parameter's value in `object`, with its JSON type. */
json_object *shs_json_parameter(const ShsParameter *parameter, const void *object);

/* {"shower": "apollo", …} */
json_object *shs_json_values(const ShsParameters *table, const void *object);

/* The settings, but for a file's events without those that the file decides. A quiet one is there
 * only if it matters. */
json_object *shs_json_settings(const ShsSettings *settings, bool is_from_file);

/* Adds the settings of these names, up to a NULL. */
void shs_json_add_settings(json_object *object, const ShsSettings *settings,
                           const char *const *names);

/* The table itself, a row an element, with the values in `defaults`. */
json_object *shs_json_table(const ShsParameters *table, const void *defaults);

/* Reading. `object` may be anything, NULL too, and an error names the key. */

bool shs_json_wrong(GError **error, const char *key, const char *wanted);

/* The value as a double, or NaN if it is not a finite number. */
double shs_json_get_number(json_object *value);

/* Whether it is an array of exactly `count` finite numbers. */
bool shs_json_get_numbers(json_object *array, double *numbers, size_t count);

/* NULL if the key is missing or of another type. */
json_object *shs_json_member(json_object *object, const char *key, json_type type);
const char *shs_json_get_text(json_object *object, const char *key, const char *otherwise);

json_object *shs_json_get_array(json_object *object, const char *key, GError **error);
bool shs_json_get_real(json_object *object, const char *key, double *out, GError **error);
bool shs_json_get_whole(json_object *object, const char *key, int *out, GError **error);
bool shs_json_get_count(json_object *object, const char *key, int64_t *out, GError **error);
bool shs_json_get_choice(json_object *object, const char *key, const ShsChoices *choices, int *out,
                         GError **error);
bool shs_json_get_momentum(json_object *object, ShsMomentum *p, GError **error);

/* Reads {"shower": "apollo", …} into resolved settings. */
bool shs_json_get_settings(json_object *object, ShsSettings *settings, GError **error);

/* Checks "format" and "version". `what` is "a saved event", or the like. */
bool shs_json_check_format(json_object *object, const char *format, int newest, const char *what,
                           GError **error);
