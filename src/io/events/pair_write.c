#include "io/events/pair_write.h"

#include "io/events/event_json.h"
#include "io/events/text_write.h"
#include "io/json.h"

static json_object *partings_json(const ShsPair *pair)
{
    json_object *list = json_object_new_array();
    for (int step = 0; shs_pair_is_abreast(pair, step); step++) {
        ShsTwinDistance apart = shs_pair_distance(pair, step);
        json_object *entry = shs_json_add_object(list, NULL);
        shs_json_add_number(entry, "distance", apart.distance);
        shs_json_add_number(entry, "median_angle", apart.median.angle);
        shs_json_add_number(entry, "median_energy", apart.median.energy);
    }
    return list;
}

void shs_pair_write_json(const ShsPair *pair, GString *out)
{
    g_autoptr(json_object) distances = partings_json(pair);
    g_string_append_printf(
        out,
        "{\"format\":\"showerscope-comparison\",\"version\":1,\"pairing\":\"%s\","
        "\"stopped_at\":%s,\n\"parting\":%s,\n\"leader\":",
        pair->pairing == SHS_PAIRING_TWINS ? "twins" : "independent",
        pair->stop ? shs_text_exact(pair->stop).text : "null", shs_json_text(distances));
    shs_event_write_json(pair->leader, SHS_JSON_LINE_PER_STEP, out);
    g_string_append(out, ",\n\"follower\":");
    shs_event_write_json(pair->follower, SHS_JSON_LINE_PER_STEP, out);
    g_string_append(out, "}\n");
}

void shs_pair_write_text(const ShsPair *pair, GString *out)
{
    g_string_append(out, "Leader: ");
    shs_event_write_text(pair->leader, out);
    g_string_append(out, "\nFollower: ");
    shs_event_write_text(pair->follower, out);
    if (pair->pairing == SHS_PAIRING_TWINS)
        g_string_append(out, "\nHow far the twins have parted, after the best rotation:\n\n"
                             "step  distance / Q  median angle  median energy gap\n");
    for (int step = 1; shs_pair_is_abreast(pair, step); step++) {
        ShsTwinDistance apart = shs_pair_distance(pair, step);
        g_string_append_printf(out, "%4d  %12.4f  %11.2f°  %15.1f %%\n", step, apart.distance,
                               apart.median.angle * 180 / SHS_PI, 100 * apart.median.energy);
    }
    if (pair->stop)
        g_string_append_printf(
            out, "\nThe follower stops: branching %d is outside its phase space.\n", pair->stop);
}
