/* The words around a picture: its heading, its key and its footnotes. */
#pragma once

#include "scene/scene.h"

#define SHS_PAD 14.0        /* pixels between the canvas's edge and what is pinned to it */
#define SHS_HEADING 38.0    /* the top margin that the heading needs */
#define SHS_LINE_PITCH 18.0 /* between lines of notes */

/* The heading: a title on the left, and on the right a subtitle or a hint. */
void shs_scene_add_title(ShsScene *scene, const char *title);
void shs_scene_retitle(ShsScene *scene, const char *title);
ShsMark *shs_scene_add_subtitle(ShsScene *scene, const char *subtitle);
void shs_scene_add_hint(ShsScene *scene, const char *hint);

/* One row of the key at the frame's top left. Returns the symbol. */
ShsMark *shs_scene_add_key(ShsScene *scene, int row, ShsShape shape, ShsRole role,
                           const char *text);

/* A line of text in a bottom corner of the canvas: `corner` is 0 for left and 1 for right. */
ShsMark *shs_scene_add_footnote(ShsScene *scene, int corner, int row, const char *text);

/* A line across the frame that says why there is nothing else. */
void shs_scene_add_notice(ShsScene *scene, const char *text);
