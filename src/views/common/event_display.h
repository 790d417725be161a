/* The parts of an event display: each parton is a ray from the decay. Views put them together,
 * between shs_display_begin() and shs_display_end(). */
#pragma once

#include "views/options.h"

#define SHS_SHORTEST_ARROW 0.025 /* in radii */

/* One event's layer of the picture. */
typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    int number;
    const ShsStep *step;
    ShsRotation frame; /* from the laboratory to the picture */
    bool compressed;
    double scale;
    double magnification; /* of the angles of recoil */

    /* For a picture with two events. */
    const char *prefix; /* of the ids of its marks */
    ShsInk accent;
    bool is_one_colour; /* all in the accent */
    bool is_outline;    /* dashed lines for arrows and coils */
} ShsDisplay;

/* Puts the Born along x and the first branching in the xy plane. */
ShsRotation shs_display_frame(const ShsHistory *history);

/* What makes a step's largest recoil easy to see. */
double shs_display_magnification(const ShsHistory *history, int number);

/* The scene may be NULL, for a display that is only asked where things are. */
ShsDisplay shs_display(ShsScene *scene, const ShsHistory *history, int number, ShsLengths lengths);

ShsVector shs_display_tip(const ShsDisplay *display, const ShsParticle *parton);

/* The momentum of a massless parton whose tip is at this point. */
ShsMomentum shs_display_momentum_at(const ShsDisplay *display, ShsVector tip);

/* The rings of equal energy and the beam. */
void shs_display_begin(const ShsDisplay *display);

/* A point of the arc from one parton's tip, at 0, to another's, at 1. */
ShsVector shs_display_along(const ShsDisplay *display, const ShsParticle *from,
                            const ShsParticle *to, double part);

/* That arc, for one dipole or for all. */
void shs_display_add_string(const ShsDisplay *display, const ShsParticle *from,
                            const ShsParticle *to);
void shs_display_add_strings(const ShsDisplay *display);
void shs_display_add_partons(const ShsDisplay *display);

/* Ghosts of the partons before the branching, arrows to where they are now, and a footnote in this
 * row that gives the magnification. */
void shs_display_add_recoil(const ShsDisplay *display, int row, const char *name);

/* A cone of this half angle, as long as a parton of that energy. */
void shs_display_add_cone(const ShsDisplay *display, ShsMomentum axis, double angle, ShsInk ink,
                          const char *id);

/* A ring on the parton that a clustering removes, and an arrow to each parton that absorbs it. */
void shs_display_add_clustering(const ShsDisplay *display, const ShsClustering *clustering,
                                ShsFamily family, ShsInk ink);

void shs_display_add_labels(const ShsDisplay *display);

/* The decay's dot and the rings' labels, which give way to all others. */
void shs_display_end(const ShsDisplay *display);
