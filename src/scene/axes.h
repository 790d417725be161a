/* A picture's axes, with their titles, ticks and grid lines. */
#pragma once

#include "scene/annotations.h"

#define SHS_TICK_GAP 6.0 /* pixels between an axis and its labels */

typedef enum { SHS_AXIS_X, SHS_AXIS_Y } ShsAxis;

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

/* 1, 2 or 5 times a power of ten: the largest that is not above `value`. */
double shs_round_down(double value);
