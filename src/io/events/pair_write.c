#include "io/events/pair_write.h"

#include "analysis/fork.h"
#include "history/twin.h"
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

static bool is_refused(const ShsPair *pair, int step)
{
    return pair->pairing == SHS_PAIRING_FORK && shs_history_step(pair->follower, step)->count == 0;
}

static json_object *refusals_json(const ShsPair *pair)
{
    json_object *list = json_object_new_array();
    for (int step = 1; step <= shs_history_branchings(pair->follower); step++) {
        if (!is_refused(pair, step))
            continue;
        json_object *entry = shs_json_add_object(list, NULL);
        shs_json_add_whole(entry, "step", step);
        shs_json_add_string(entry, "reason", shs_twin_obstacle(pair->follower->settings.recoil));
    }
    return list;
}

static GArray *kicks_of(const ShsPair *pair, int step)
{
    g_auto(ShsFork) fork = shs_fork(pair->leader, step, pair->follower->settings.recoil);
    return shs_fork_kicks(&fork);
}

/* As text, since a large event has hundreds of thousands. */
static void write_kicks_json(const ShsPair *pair, GString *out)
{
    const char *comma = "";
    for (int step = 1; step <= shs_history_branchings(pair->leader); step++) {
        g_autoptr(GArray) kicks = kicks_of(pair, step);
        for (guint n = 0; n < kicks->len; n++, comma = ",") {
            const ShsKick *kick = shs_kick_at(kicks, n);
            double second = kick->ratios[SHS_FOLLOWER];
            g_string_append_printf(out,
                                   "%s{\"step\":%d,\"id\":%d,\"delta_eta\":%s,\"leader\":%s,"
                                   "\"follower\":%s,\"own_loss\":[%s,%s],\"soft\":%s}",
                                   comma, step, kick->id, shs_text_exact(kick->delta_eta).text,
                                   shs_text_exact(kick->ratios[SHS_LEADER]).text,
                                   isfinite(second) ? shs_text_exact(second).text : "null",
                                   kick->is_own_loss[SHS_LEADER] ? "true" : "false",
                                   kick->is_own_loss[SHS_FOLLOWER] ? "true" : "false",
                                   kick->is_soft ? "true" : "false");
        }
    }
}

void shs_pair_write_json(const ShsPair *pair, GString *out)
{
    g_autoptr(json_object) distances = partings_json(pair);
    g_autoptr(json_object) refusals = refusals_json(pair);
    g_string_append_printf(out,
                           "{\"format\":\"showerscope-comparison\",\"version\":1,\"pairing\":\"%"
                           "s\",\"stopped_at\":%s,\n\"parting\":%s,\n\"refused\":%s,\n\"kicks\":[",
                           shs_pairings[pair->pairing].name,
                           pair->stop ? shs_text_exact(pair->stop).text : "null",
                           shs_json_text(distances), shs_json_text(refusals));
    write_kicks_json(pair, out);
    g_string_append(out, "],\n\"leader\":");
    shs_event_write_json(pair->leader, SHS_JSON_LINE_PER_STEP, out);
    g_string_append(out, ",\n\"follower\":");
    shs_event_write_json(pair->follower, SHS_JSON_LINE_PER_STEP, out);
    g_string_append(out, "}\n");
}

/* Its recoil scheme, unless an edit changes that on the way. */
static const char *leader_name(const ShsHistory *leader)
{
    int recoil = shs_history_settings_for(leader, 1)->recoil;
    for (int step = 2; step <= shs_history_branchings(leader); step++)
        if (shs_history_settings_for(leader, step)->recoil != recoil)
            return "leader";
    return shs_schemes[recoil].choice.name;
}

static void write_forks_text(const ShsPair *pair, GString *out)
{
    int recoil = pair->follower->settings.recoil;
    g_string_append_printf(out,
                           "\nEach earlier gluon's kt, after a branching over before; * marks an "
                           "emitter's own loss:\n\nstep  gluon  delta eta  %9s   %9s\n",
                           leader_name(pair->leader), shs_schemes[recoil].choice.name);
    for (int step = 1; step <= shs_history_branchings(pair->leader); step++) {
        if (is_refused(pair, step)) {
            g_string_append_printf(out, "%4d  %s recoil cannot make it: %s\n", step,
                                   shs_schemes[recoil].choice.name, shs_twin_obstacle(recoil));
            continue;
        }
        g_autoptr(GArray) kicks = kicks_of(pair, step);
        for (guint n = 0; n < kicks->len; n++) {
            const ShsKick *kick = shs_kick_at(kicks, n);
            g_string_append_printf(out, "%4d  %5d  %9.2f  %9.3f%c  %9.3f%s\n", step, kick->id,
                                   kick->delta_eta, kick->ratios[0],
                                   kick->is_own_loss[0] ? '*' : ' ', kick->ratios[1],
                                   kick->is_own_loss[1] ? "*" : "");
        }
    }
}

void shs_pair_write_text(const ShsPair *pair, GString *out)
{
    g_string_append(out, "Leader: ");
    shs_event_write_text(pair->leader, out);
    if (pair->pairing == SHS_PAIRING_FORK) {
        write_forks_text(pair, out);
        return;
    }
    g_string_append(out, "\nFollower: ");
    shs_event_write_text(pair->follower, out);
    if (pair->pairing == SHS_PAIRING_TWINS)
        g_string_append(out, "\nHow far the twins have parted, after the best rotation:\n\nstep  "
                             "distance / Q  median angle  median energy gap\n");
    for (int step = 1; shs_pair_is_abreast(pair, step); step++) {
        ShsTwinDistance apart = shs_pair_distance(pair, step);
        g_string_append_printf(out, "%4d  %12.4f  %11.2f°  %15.1f %%\n", step, apart.distance,
                               apart.median.angle * 180 / SHS_PI, 100 * apart.median.energy);
    }
    if (pair->stop)
        g_string_append_printf(
            out, "\nThe follower stops: branching %d is outside its phase space.\n", pair->stop);
}
