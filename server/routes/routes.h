/* The API's routes. One table dispatches requests and writes the OpenAPI document. */
#pragma once

#include "control/order.h"
#include "io/stream.h"
#include "paint/image.h"
#include "server/routes/cache.h"
#include "server/routes/classroom.h"
#include "server/routes/jobs.h"
#include "server/routes/work_queue.h"

#define SHS_API "/api/v1/"

/* How the server opens itself to the local network: see server/http/server.h. */
typedef struct {
    void *data;
    bool (*set)(void *data, bool is_shared, GError **error);
    char *(*class_url)(void *data);
} ShsSharing;

/* What all requests share. */
typedef struct {
    ShsSharing sharing;
    ShsJobs *jobs;
    ShsClassroom *classroom;
    ShsCache *cache;
    ShsMemo *memo;
    ShsWorkQueue *light, *heavy; /* NULL where there are no threads */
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
    int64_t seen, voter; /* shs_follow_table */
    int64_t arrival;     /* on the monotonic clock */
    ShsReply reply;
} ShsCall;

enum { SHS_ROUTE_TABLES = 5 };

/* Which work queue a route takes. A light one turns heavy for a large event or a posted file. */
typedef enum { SHS_COST_LIGHT, SHS_COST_HEAVY, SHS_COST_HEAVY_IF_POSTED, SHS_COST_NONE } ShsCost;

typedef enum { SHS_BODY_JSON, SHS_BODY_FILE } ShsBodyKind;

/* Whether a POST is the presenter's alone, or does more for the presenter. */
typedef enum { SHS_TOKEN_UNUSED, SHS_TOKEN_OPTIONAL, SHS_TOKEN_NEEDED } ShsTokenUse;

/* One that fails gives a 400, unless it has set another status in its reply. */
typedef bool ShsHandler(ShsCall *call, ShsReply *reply, GError **error);

struct ShsRoute {
    const char *path; /* after SHS_API. A part in braces is the tail, which may be anything */
    const char *summary;
    /* The tables of its parameters, up to a NULL. Most are fields of ShsViewOptions. */
    const ShsParameters *tables[SHS_ROUTE_TABLES];
    ShsHandler *handle;
    bool gives_image;
    const char *media_type; /* else of what it gives, unless that is JSON */
    unsigned methods;       /* 0 for the usual: see shs_route_methods() */
    const char *body;       /* what a POST carries, unless it is an event */
    ShsBodyKind body_kind;
    ShsTokenUse token;
    bool reads_own_query;
    bool needs_steps; /* its screen must be one of an event */
    ShsCost cost;
    bool is_constant; /* a GET without a job always gives the same, and is worth keeping */
};

/* Every route, and then a row whose path is NULL. */
extern const ShsRoute shs_routes[];

extern const ShsParameters shs_follow_table;

/* What was posted, under a name for messages. */
static inline ShsStream *shs_call_body(const ShsCall *call, const char *name)
{
    return shs_stream_from_memory(name, call->request->body->str, call->request->body->len);
}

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

/* routes_events.c */
ShsHandler shs_route_event, shs_route_comparison, shs_route_striking, shs_route_typical,
    shs_route_recoil_study, shs_route_scene, shs_route_image, shs_route_screen;

/* routes_control.c. The route reads its own query, from which the second function foresees the
 * settings of the event that it will show, and whether it is slow for another reason. */
ShsHandler shs_route_control;
bool shs_control_call_is_slow(const ShsCall *call, ShsSettings *settings);
bool shs_control_call_is_worth_keeping(const ShsCall *call);
extern const ShsParameters shs_input_table;

/* routes_jobs.c */
ShsHandler shs_route_start_job, shs_route_job, shs_route_data, shs_route_numbers;

/* Gives the call's options a copy of what their job has filled, as its ensemble or its test of
 * accuracy. */
bool shs_call_look_at_job(ShsCall *call, bool stop, GError **error);

/* routes_table.c */
ShsHandler shs_route_event_table;
extern const ShsParameters shs_rows_table;

/* routes_lessons.c */
ShsHandler shs_route_lesson, shs_route_save_lesson, shs_route_save_event;

/* routes_lep.c */
ShsHandler shs_route_lep;

/* routes_class.c */
ShsHandler shs_route_follow, shs_route_lead, shs_route_share, shs_route_poll, shs_route_vote;
