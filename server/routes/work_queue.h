/* A few threads that work through a bounded queue, so that one kind of request cannot hold up
 * another, or take all the memory. */
#pragma once

#include <stdbool.h>

typedef struct ShsWorkQueue ShsWorkQueue;

/* A queue that `gives_way` runs at a lower priority. */
ShsWorkQueue *shs_work_queue_new(int threads, int longest_queue, bool gives_way);

/* Returns once it is done. This computer's work goes first. A guest's is not done, and gives false,
 * if the queue is full or the wait too long; nor is any once the queue has closed. */
bool shs_work_queue_run(ShsWorkQueue *queue, bool is_guests, void (*work)(void *data), void *data);

void shs_work_queue_close(ShsWorkQueue *queue);
void shs_work_queue_free(ShsWorkQueue *queue);
