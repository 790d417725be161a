/* Each view of Compare, for the pairing that the options name. */
#include "views/builders.h"
#include "views/compare/sides.h"

#define VIEW(name, pictures, shown)                                                                \
    void shs_view_##name(ShsScene *scene, const ShsHistory *history,                               \
                         const ShsViewOptions *options)                                            \
    {                                                                                              \
        (options->pairing == SHS_PAIRING_FORK                                                      \
             ? shs_fork_add_##pictures                                                             \
             : shs_twins_add_##pictures)(scene, history, options, shown);                          \
    }

VIEW(compare_event, events, SHS_SHOW_BOTH)
VIEW(leader_event, events, SHS_SHOW_LEADER)
VIEW(follower_event, events, SHS_SHOW_FOLLOWER)
VIEW(compare_lund, planes, SHS_SHOW_BOTH)
VIEW(leader_lund, planes, SHS_SHOW_LEADER)
VIEW(follower_lund, planes, SHS_SHOW_FOLLOWER)
