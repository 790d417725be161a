/* Each view of Compare, for the pairing that the options name. */
#include "views/builders.h"
#include "views/compare/sides.h"
#include "views/hand/hand.h"

static void add_events(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                       ShsShow shown)
{
    bool is_fork = options->pairing == SHS_PAIRING_FORK;
    (is_fork ? shs_fork_add_events : shs_twins_add_events)(scene, history, options, shown);
    if (shs_shows(shown, SHS_LEADER))
        shs_scene_add_parton_handles(scene, history, options, is_fork);
}

static void add_planes(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                       ShsShow shown)
{
    bool is_fork = options->pairing == SHS_PAIRING_FORK;
    (is_fork ? shs_fork_add_planes : shs_twins_add_planes)(scene, history, options, shown);
}

#define VIEW(name, pictures, shown)                                                                \
    void shs_view_##name(ShsScene *scene, const ShsHistory *history,                               \
                         const ShsViewOptions *options)                                            \
    {                                                                                              \
        add_##pictures(scene, history, options, shown);                                            \
    }

VIEW(compare_event, events, SHS_SHOW_BOTH)
VIEW(leader_event, events, SHS_SHOW_LEADER)
VIEW(follower_event, events, SHS_SHOW_FOLLOWER)
VIEW(compare_lund, planes, SHS_SHOW_BOTH)
VIEW(leader_lund, planes, SHS_SHOW_LEADER)
VIEW(follower_lund, planes, SHS_SHOW_FOLLOWER)
