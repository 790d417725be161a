/* A few threads that work through a bounded queue, so that one kind of request cannot hold up
 * another, or take all the memory. */
#pragma once

#include <stdbool.h>

typedef struct ShsLane ShsLane;

/* A lane that `gives_way` runs at a lower priority. */
ShsLane *shs_lane_new(int threads, int longest_queue, bool gives_way);

/* Runs the work on the lane, and waits for it. Returns false, without running it, if the queue is
 * full, if it has waited there too long, or if the lane has closed. */
bool shs_lane_run(ShsLane *lane, void (*work)(void *data), void *data);

void shs_lane_close(ShsLane *lane);
void shs_lane_free(ShsLane *lane);
