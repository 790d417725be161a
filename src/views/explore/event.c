/* The event display of one event. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/event_display.h"
#include "views/common/shower_style.h"

void shs_view_event(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    ShsDisplay display = shs_display(scene, history, (int)options->step, options->lengths);
    scene->description =
        g_strdup_printf("Event display: %d partons fly out from the decay.", display.step->count);
    shs_scene_name_shower(scene, &history->settings);
    shs_display_begin(&display);
    shs_display_add_strings(&display);
    shs_display_add_partons(&display);
    shs_display_add_recoil(&display, 1, "recoil");
    shs_display_add_labels(&display);
    shs_display_end(&display);
}
