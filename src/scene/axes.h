/* What pictures have in common: headings, axes, keys and the look of each shower. */
#pragma once

#include "scene/scene.h"
#include "shower/settings.h"

#define SHS_PAD 14.0        /* pixels between the canvas's edge and what is pinned to it */
#define SHS_HEADING 38.0    /* the top margin that the heading needs */
#define SHS_LINE_PITCH 18.0 /* between lines of notes */
#define SHS_TICK_GAP 6.0    /* between an axis and its labels */

typedef enum { SHS_AXIS_X, SHS_AXIS_Y } ShsAxis;

/* Showers differ in the shape of their points too, never in colour alone. */
ShsInk shs_family_ink(ShsFamily family);
ShsShape shs_family_point(ShsFamily family);

/* For telling the schemes apart where several are in one picture. */
ShsInk shs_scheme_ink(int recoil);

/* "Vincia · antenna recoil · sectors". The caller frees it. */
char *shs_shower_name(const ShsSettings *settings);

/* The heading: a title on the left, and on the right a subtitle, the shower's name or a hint. */
void shs_scene_add_title(ShsScene *scene, const char *title);
void shs_scene_retitle(ShsScene *scene, const char *title);
ShsMark *shs_scene_add_subtitle(ShsScene *scene, const char *subtitle);
void shs_scene_name_shower(ShsScene *scene, const ShsSettings *settings);
void shs_scene_add_hint(ShsScene *scene, const char *hint);

/* The axis's line and its title. The scene's margins must leave room. */
void shs_scene_add_axis(ShsScene *scene, ShsAxis axis, const char *title);

/* The title alone, unless it is NULL. */
void shs_scene_add_axis_title(ShsScene *scene, ShsAxis axis, const char *title);

/* A grid line with its label. Add the most important first: later ones give way. */
void shs_scene_add_tick(ShsScene *scene, ShsAxis axis, double at, const char *label);

/* Ticks at round values, on an axis whose coordinate is `sign` · ln value. */
void shs_scene_add_log_ticks(ShsScene *scene, ShsAxis axis, double sign);

/* Ticks at round values. With `mirrored` they count up both ways from zero. */
void shs_scene_add_linear_ticks(ShsScene *scene, ShsAxis axis, bool mirrored);

/* One row of the key at the frame's top left. Returns the symbol. */
ShsMark *shs_scene_add_key(ShsScene *scene, int row, ShsShape shape, ShsRole role,
                           const char *text);

/* A line of text in a bottom corner of the canvas: `corner` is 0 for left and 1 for right. */
ShsMark *shs_scene_add_footnote(ShsScene *scene, int corner, int row, const char *text);

/* Adds the four corners to an area. */
ShsMark *shs_mark_box(ShsMark *mark, double left, double bottom, double width, double height);

/* 1, 2 or 5 times a power of ten: the largest that is not above `value`. */
double shs_round_down(double value);

/* What marks shrink by in an event of this many partons. */
double shs_crowding_scale(int partons);
