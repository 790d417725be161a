/* The presenter's channel: what the class is to see. Any thread may use it. */
#pragma once

#include "base/job.h"
#include "io/json.h"

/* The id under which followers see the presenter's job. They cannot stop it. */
enum { SHS_PRESENTER_JOB = 1, SHS_LONGEST_LEAD = 12288 };

typedef struct ShsClassroom ShsClassroom;

/* So many followers may wait at once. */
ShsClassroom *shs_classroom_new(int places);
void shs_classroom_free(ShsClassroom *classroom);

/* Ends all waiting, now and later. */
void shs_classroom_close(ShsClassroom *classroom);

/* The secret that lets one lead. It belongs to the classroom. */
const char *shs_classroom_token(const ShsClassroom *classroom);

/* Whether an Authorization header, which may be NULL, has it. */
bool shs_classroom_admits(const ShsClassroom *classroom, const char *authorization);

/* `query` is that of the page's address; or NULL while the presenter shows a file, which is not
 * shared. `job` fills that screen, or is NULL. */
void shs_classroom_lead(ShsClassroom *classroom, const char *query, ShsJob *job);

/* {"version": …, "query": …, "job": …}. If the version is still `seen`, it first waits a while for
 * the next. NULL if there is no place to wait in. `guest` is as in a ShsRequest. */
json_object *shs_classroom_follow(ShsClassroom *classroom, int64_t seen, const char *guest);

/* A new reference, or NULL. */
ShsJob *shs_classroom_job(ShsClassroom *classroom);

/* The presenter's own lesson, as JSON. */
void shs_classroom_set_lesson(ShsClassroom *classroom, const char *name, GBytes *lesson);
GBytes *shs_classroom_lesson(ShsClassroom *classroom, const char *name);
