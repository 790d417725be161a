/* The particles and vertices of one HepMC3 event, as they are being written. */
#pragma once

#include "history/history.h"
#include "io/events/lhe_head.h"

/* Statuses. */
enum {
    SHS_HEPMC_FINAL = 1,
    SHS_HEPMC_DECAYED = 2,
    SHS_HEPMC_DOCUMENTATION = 3,
    SHS_HEPMC_BEAM = 4,
    SHS_HEPMC_INCOMING = 21,
    SHS_HEPMC_BOSON = 22,
    SHS_HEPMC_BEFORE_RECOIL = 23,
    SHS_HEPMC_SHOWERING = 51,
    SHS_HEPMC_STRING_PARTON = 71
};

typedef struct {
    const ShsHistory *history;
    GString *attributes, *body;
    int *bystander_rows; /* each bystander's particle in the hard process */
    int particles, vertices;
    int rows[SHS_MAX_PARTONS];       /* each parton's latest particle */
    int last_moves[SHS_MAX_PARTONS]; /* the step that gives each its final momentum */
} ShsHepmcGraph;

/* It comes out of the latest vertex, if there is one. Returns its number. */
int shs_hepmc_add_particle(ShsHepmcGraph *graph, const ShsParticle *particle, double mass,
                           int status);

void shs_hepmc_add_parton(ShsHepmcGraph *graph, int number, int id);

void shs_hepmc_add_vertex(ShsHepmcGraph *graph, const int *incoming, int count);

/* hepmc_hard.c: all up to the first branching, from showered_rows.h. `head` may be NULL. */
void shs_hepmc_write_hard_process(ShsHepmcGraph *graph, const ShsLheHead *head, const GArray *rows);

/* hepmc_hadrons.c: all after the last branching. */
void shs_hepmc_write_hadrons(ShsHepmcGraph *graph, const ShsHadrons *hadrons);
