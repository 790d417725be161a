/* One step of hadronisation, as all its pictures see it. */
#pragma once

#include "hadrons/story.h"
#include "views/options.h"

typedef struct {
    const ShsHistory *history;
    const ShsHadrons *hadrons;
    ShsStory story;
    int number; /* in the story; −1 while the partons still shower */
    ShsStoryStep step;
    int selected; /* a particle, or SHS_NOTHING */
} ShsHadronMoment;

/* The history must have hadrons. */
ShsHadronMoment shs_hadron_moment(const ShsHistory *history, const ShsViewOptions *options);
void shs_hadron_moment_clear(ShsHadronMoment *moment);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsHadronMoment, shs_hadron_moment_clear)

/* If it has none, says so in the scene. */
bool shs_hadrons_are_missing(ShsScene *scene, const ShsHistory *history);

/* A hadron of the string has its neighbours' turn, and passes it to what it decays to. */
ShsInk shs_hadron_ink(const ShsHadrons *hadrons, int particle);

/* Gives a mark the particle's ink and tooltip, and makes a click select it. Returns the mark. */
ShsMark *shs_mark_hadron(ShsMark *mark, const ShsHadrons *hadrons, int particle);

/* "u ū", or for a diquark "ud" and its antiparticle. */
ShsText shs_words_pair(int flavour);

/* "2.1 fm", "0.4 mm", "31 cm" */
ShsText shs_words_length(double millimetres);

/* "ρ^{+} → π^{+} π^{0}". The caller frees it. */
char *shs_words_decay(const ShsHadrons *hadrons, int particle);

/* The momenta that jets and the Lund plane are taken from: the last partons', or those of the
 * particles that are there now. `particles`, unless it is NULL, gets the index of each. */
GArray *shs_moment_momenta(const ShsHadronMoment *moment, ShsLevel level, GArray *particles);
