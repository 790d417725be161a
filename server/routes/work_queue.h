/* A few threads that work through a bounded queue, so that one kind of request cannot hold up
 * another, or take all the memory. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct ShsWorkQueue ShsWorkQueue;

typedef struct {
    void (*run)(void *data);
    void *data;
    bool is_guests;
    int64_t deadline; /* on the monotonic clock: a guest's work must have begun by then */
} ShsWork;

/* A queue that `gives_way` runs at a lower priority. */
ShsWorkQueue *shs_work_queue_new(int threads, int longest_queue, bool gives_way);

/* Returns once the work is done. This computer's goes first. A guest's is not done, and gives
 * false, if the queue is full or its deadline comes; nor is any once the queue has closed. */
bool shs_work_queue_run(ShsWorkQueue *queue, ShsWork work);

void shs_work_queue_close(ShsWorkQueue *queue);
void shs_work_queue_free(ShsWorkQueue *queue);
