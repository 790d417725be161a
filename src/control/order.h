/* The job that a screen wants, as the JSON that the route `jobs` takes. A front end starts a new
 * job whenever the order changes, and adds the user's tables of data to it. */
#pragma once

#include "control/controller.h"
#include "io/json.h"

/* The order of a place, whose controls show these settings; or NULL if its screen wants no job. The
 * caller frees it. */
char *shs_place_order(const ShsPlace *place, const ShsSettings *settings);

/* Makes the configurations of the place's ensemble its pins. */
void shs_place_pin_configurations(ShsPlace *place, const ShsSettings *settings);

/* The work that an order asks for, and its kind. `tables` are laid over an ensemble if the order
 * has no data of its own, and may be NULL. */
void *shs_order_read(json_object *order, const GPtrArray *tables, const ShsTask **task,
                     GError **error);

/* How many threads such a job gets. An ensemble leaves a core for the pictures. */
int shs_order_threads(const ShsTask *task);

/* Refuses any other key of a posted object, and null. */
bool shs_check_keys(json_object *order, const char *const *keys, GError **error);
#define SHS_CHECK_KEYS(order, error, ...)                                                          \
    shs_check_keys(order, (const char *const[]){__VA_ARGS__, NULL}, error)
