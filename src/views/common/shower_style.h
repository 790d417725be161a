/* How each shower looks and is named in a picture. */
#pragma once

#include "history/history.h"
#include "scene/scene.h"

/* Showers differ in the shape of their points too, never in colour alone. */
ShsInk shs_family_ink(ShsFamily family);
ShsShape shs_family_point(ShsFamily family);

/* For telling the schemes apart where several are in one picture. */
ShsInk shs_scheme_ink(int recoil);

/* "Vincia · antenna recoil · sectors". The caller frees it. */
char *shs_shower_name(const ShsSettings *settings);

/* Sets that name as the subtitle. */
void shs_scene_name_shower(ShsScene *scene, const ShsSettings *settings);

/* The same for a history, which names sectors as soon as they are turned on. */
void shs_scene_name_shower_of(ShsScene *scene, const ShsHistory *history);

/* "Antenna recoil": a scheme's name without its shower's. */
ShsText shs_recoil_name(int recoil);

/* What marks shrink by in an event of this many partons. */
double shs_crowding_scale(int partons);
