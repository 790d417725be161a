/* The colour bar of a Lund map, in the corner that the triangle leaves empty. */
#pragma once

#include "scene/scene.h"

typedef struct {
    const char *title;
    double low, middle, high; /* the values under it */
    /* Gives a mark the look of the place `part`, from 0 to 1. */
    void (*shade)(const void *data, ShsMark *mark, double part);
    const void *data;
} ShsColourBar;

void shs_scene_add_colour_bar(ShsScene *scene, const ShsColourBar *bar);
