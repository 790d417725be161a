/* Writing into a GArray in place, which is quicker than appending element by element. */
#pragma once

#include <glib.h>

/* Makes it longer by `count` elements of this size, one or more, and returns the first of those. */
static inline void *shs_array_extend(GArray *array, guint count, size_t size)
{
    guint first = array->len;
    return g_array_set_size(array, first + count)->data + first * size;
}
