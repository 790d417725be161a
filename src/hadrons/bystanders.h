/* The colourless final particles of a file's event, once its partons have become hadrons. */
#pragma once

#include "hadrons/hadrons.h"

/* Decays each unstable bystander whose species is in the table of particles. A bystander whose
 * momentum does not have its species' mass, such as a massless tau, first gets that mass from the
 * other bystanders of its family. The strings' hadrons must have decayed already. */
void shs_bystanders_decay(ShsHadrons *hadrons, ShsRandom *random);

/* Adds to the particles each bystander that has recoiled and is not among them yet. */
void shs_bystanders_list_moved(ShsHadrons *hadrons);

/* Whether a bystander is left that could not reach a detector: a W, Z or Higgs boson, a hadron
 * that is not in the table, or a particle that could not be given its mass. */
bool shs_bystanders_have_undecayed(const ShsHadrons *hadrons);
