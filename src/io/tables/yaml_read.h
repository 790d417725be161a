/* YAML, through libyaml. */
#pragma once

#include "io/json.h"

/* An array of the text's documents. Every scalar is a string, and every mapping gains the "line" on
 * which it starts. `name` is for errors. */
json_object *shs_yaml_read(const char *text, size_t size, const char *name, GError **error);
