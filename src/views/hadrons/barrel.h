/* The detector's body in the picture, to scale: three cans that are cut open towards the camera,
 * and the towers that stand for the energy in a calorimeter's cells. */
#pragma once

#include "scene/scene.h"
#include "views/hadrons/flight.h"

/* A point of the laboratory, in mm, as a point of the picture. */
ShsVector shs_barrel_point(ShsVector at);

/* The layers and the beam. Add them first, since they lie behind the event. */
void shs_barrel_add_body(ShsScene *scene);

/* The layers' names. */
void shs_barrel_add_key(ShsScene *scene);

/* The names of the barrel, an end cap and the beam. They give way to all texts before them. */
void shs_barrel_add_names(ShsScene *scene);

/* A calorimeter's cells go round the beam in sectors. Their rows run from the middle of one end
 * cap, along the barrel, to the middle of the other. */
enum {
    SHS_SECTORS = 36,
    SHS_CAP_ROWS = 5,
    SHS_BARREL_ROWS = 12,
    SHS_CELLS = SHS_SECTORS * (SHS_BARREL_ROWS + 2 * SHS_CAP_ROWS)
};

/* The cell at a point of the calorimeter's inner surface. */
int shs_barrel_cell(ShsLayer layer, ShsVector at);

/* A tower in a cell, which goes through the fraction `depth` of the calorimeter. */
void shs_barrel_add_tower(ShsScene *scene, ShsLayer layer, int cell, double depth,
                          const char *tooltip);
