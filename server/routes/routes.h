/* The API's routes. One table dispatches requests and writes the OpenAPI document. */
#pragma once

#include "paint/image.h"
#include "server/http/server.h"
#include "server/routes/cache.h"
#include "server/routes/classroom.h"
#include "server/routes/jobs.h"
#include "server/routes/work_queue.h"

#define SHS_API "/api/v1/"

/* What all requests share. */
typedef struct {
    ShsServer *server;
    ShsJobs *jobs;
    ShsClassroom *classroom;
    ShsCache *cache;
    ShsWorkQueue *light, *heavy;
} ShsServices;

typedef struct ShsRoute ShsRoute;

/* What a route's handler is given: its request, read and checked. */
typedef struct {
    const ShsRoute *route;
    const char *tail; /* the rest of the path */
    const ShsRequest *request;
    const ShsServices *services;
    /* If the route takes settings: the event, showered or posted, and its singlet that is shown. */
    ShsSettings settings;
    ShsHistory *whole, *history;
    bool is_saved;
    ShsViewOptions options;
    bool has_step;
    int64_t seen; /* shs_follow_table */
    ShsReply reply;
} ShsCall;

enum { SHS_ROUTE_TABLES = 5 };

/* Which work queue a route takes. A light one turns heavy for a large event or a posted file. */
typedef enum { SHS_COST_LIGHT, SHS_COST_HEAVY, SHS_COST_HEAVY_IF_POSTED, SHS_COST_NONE } ShsCost;

struct ShsRoute {
    const char *path; /* after SHS_API. A part in braces is the tail, which may be anything */
    const char *summary;
    /* Its parameters, up to a NULL. Most are fields of ShsViewOptions. */
    const ShsParameters *tables[SHS_ROUTE_TABLES];
    bool (*handle)(ShsCall *call, ShsReply *reply, GError **error);
    bool gives_image;
    const char *media_type; /* else of what it gives, unless that is JSON */
    unsigned methods;       /* 0 for the usual: see shs_route_methods() */
    const char *body;       /* what a POST carries, unless it is an event */
    ShsCost cost;
    bool is_constant; /* a GET without a job always gives the same, and is worth keeping */
};

/* Every route, and then a row whose path is NULL. */
extern const ShsRoute shs_routes[];

static inline bool shs_route_takes_event(const ShsRoute *route)
{
    return route->tables[0] == &shs_settings_table;
}

static inline unsigned shs_route_methods(const ShsRoute *route)
{
    return route->methods ? route->methods
                          : SHS_GET | (shs_route_takes_event(route) ? SHS_POST : 0);
}

ShsReply shs_routes_answer(const ShsRequest *request, const ShsServices *services);

/* routes_jobs.c */
bool shs_route_start_job(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_job(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_data(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_numbers(ShsCall *call, ShsReply *reply, GError **error);

/* Gives the call's options a copy of what their job has filled, as its ensemble or its test of
 * accuracy. */
bool shs_call_look_at_job(ShsCall *call, bool stop, GError **error);

/* Refuses any other key of a posted object, and null. */
bool shs_check_keys(json_object *order, const char *const *keys, GError **error);
#define SHS_CHECK_KEYS(order, error, ...)                                                          \
    shs_check_keys(order, (const char *const[]){__VA_ARGS__, NULL}, error)

/* routes_class.c */
extern const ShsParameters shs_follow_table;
bool shs_route_lesson(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_save_lesson(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_save_event(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_follow(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_lead(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_share(ShsCall *call, ShsReply *reply, GError **error);

json_object *shs_openapi_document(void);
