/* The presenter's channel: what the class is to see, and what it answers. Any thread may use it. */
#pragma once

#include "base/job.h"
#include "server/routes/poll.h"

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

/* {"version": …, "query": …, "job": …, "poll": …}. If the version is still `seen`, it first waits a
 * while for the next. NULL if there is no place to wait in. `voter` is as in a ShsVote, or 0 for a
 * client who is not to be counted. `guest` is as in a ShsRequest. */
json_object *shs_classroom_follow(ShsClassroom *classroom, int64_t seen, int64_t voter,
                                  const char *guest);

/* A new reference, or NULL. */
ShsJob *shs_classroom_job(ShsClassroom *classroom);

/* Keeps a lesson of the presenter's, so that the class can fetch it and answer its predictions. */
void shs_classroom_keep_lesson(ShsClassroom *classroom, ShsLesson *lesson);

/* A new reference to a kept lesson, or NULL. */
ShsLesson *shs_classroom_lesson(ShsClassroom *classroom, const char *name);

/* The name of the lesson that the class is shown, if that lesson is not kept; and else NULL.
 * The caller frees it. */
char *shs_classroom_missing_lesson(ShsClassroom *classroom);

/* For the presenter alone: {"following": …, "attendance": …, "poll": …}, with any hidden count. */
json_object *shs_classroom_report(ShsClassroom *classroom);

/* These act on the poll of the card that is shown, and fail as poll.h says. An action wakes the
 * followers. A vote does not, or a class of n would cause n² replies. */
bool shs_classroom_act(ShsClassroom *classroom, ShsPollAction action, GError **error);
bool shs_classroom_vote(ShsClassroom *classroom, const ShsVote *vote, GError **error);
