#include "base/job.h"

#include <math.h>

#define SHORTEST_SAMPLE 0.5 /* seconds of work that an estimate needs */

double shs_seconds_left(int64_t since, double start, double progress)
{
    double spent = (double)(g_get_monotonic_time() - since) / G_USEC_PER_SEC;
    return spent < SHORTEST_SAMPLE || progress <= start
               ? NAN
               : spent * (1 - progress) / (progress - start);
}

char *shs_time_left(double seconds)
{
    return isnan(seconds)   ? g_strdup("")
           : seconds < 100  ? g_strdup_printf("%.0f s left", ceil(seconds))
           : seconds < 6000 ? g_strdup_printf("%.0f min left", seconds / 60)
                            : g_strdup_printf("%.0f h left", seconds / 3600);
}
