/* A few threads that work through a bounded queue, so that one kind of request cannot hold up
 * another, or take all the memory. */
#pragma once

#include <stdbool.h>

typedef struct ShsLane ShsLane;

/* A lane that `gives_way` runs at a lower priority. */
ShsLane *shs_lane_new(int threads, int longest_queue, bool gives_way);

/* Returns once it is done. This computer's work goes first. A guest's is not done, and gives false,
 * if the queue is full or the wait too long; nor is any once the lane has closed. */
bool shs_lane_run(ShsLane *lane, bool is_guests, void (*work)(void *data), void *data);

void shs_lane_close(ShsLane *lane);
void shs_lane_free(ShsLane *lane);
