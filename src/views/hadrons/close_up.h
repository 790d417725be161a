/* A sketch under the event display, in three rows from top to bottom. At a break they are the piece
 * of string before, at and after that break, with the event's own flavours. Before the first break
 * they are a string that stretches. Lengths are not to scale. */
#pragma once

#include "views/hadrons/moment.h"

/* Takes the room for it from the bottom of the scene, and moves the footnotes up. Add it after all
 * that it should hide when the picture is magnified. */
void shs_scene_add_close_up(ShsScene *scene, const ShsHadronMoment *moment);
