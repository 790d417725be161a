/* The presenter's channel: what the class is to see. Any thread may use it. */
#pragma once

#include "base/job.h"
#include "io/json.h"

/* The id under which followers see the presenter's job. They cannot stop it. */
enum { SHS_ROOM_JOB = 1, SHS_LONGEST_LEAD = 4096 };

typedef struct ShsRoom ShsRoom;

ShsRoom *shs_room_new(void);
void shs_room_free(ShsRoom *room);

/* Ends all waiting, now and later. */
void shs_room_close(ShsRoom *room);

/* The secret that lets one lead. It belongs to the room. */
const char *shs_room_token(const ShsRoom *room);

/* Whether an Authorization header, which may be NULL, has it. */
bool shs_room_admits(const ShsRoom *room, const char *authorization);

/* `query` is that of the page's address; or NULL while the presenter shows a file, which is not
 * shared. `job` fills that screen, or is NULL. */
void shs_room_lead(ShsRoom *room, const char *query, ShsJob *job);

/* {"version": …, "query": …, "job": …}. If the version is still `seen`, it first waits a while for
 * the next. NULL if too many wait already. */
json_object *shs_room_follow(ShsRoom *room, int64_t seen);

/* A new reference, or NULL. */
ShsJob *shs_room_job(ShsRoom *room);

/* The presenter's own lesson, as JSON. */
void shs_room_set_lesson(ShsRoom *room, const char *name, GBytes *lesson);
GBytes *shs_room_lesson(ShsRoom *room, const char *name);
