#include "views/hadrons/until.h"

ShsVector shs_point_at_time(ShsVector from, ShsVector to, double time)
{
    return shs_vector_add(
        from, shs_vector_scale(shs_vector_sub(to, from), (time - from.y) / (to.y - from.y)));
}

ShsMark *shs_mark_path_until(ShsMark *mark, const ShsVector *points, guint count, double end)
{
    ShsVector reached = points[0];
    for (guint n = 0; n < count; n++) {
        if (reached.y < end)
            reached = points[n].y <= end ? points[n] : shs_point_at_time(reached, points[n], end);
        shs_mark_at(mark, reached);
    }
    return mark;
}

/* One end of what is left of a polygon's edge. An edge that is wholly later than `end` is laid
 * along that time, where it encloses nothing. */
static ShsVector cut_corner(ShsVector corner, ShsVector other, double end)
{
    if (corner.y <= end)
        return corner;
    return shs_point_at_time(other.y < end ? other : (ShsVector){0}, corner, end);
}

ShsMark *shs_mark_polygon_until(ShsMark *mark, const GArray *corners, double end)
{
    for (guint n = 0; n < corners->len; n++) {
        ShsVector a = g_array_index(corners, ShsVector, n),
                  b = g_array_index(corners, ShsVector, (n + 1) % corners->len);
        shs_mark_at(shs_mark_at(mark, cut_corner(a, b, end)), cut_corner(b, a, end));
    }
    return mark;
}
