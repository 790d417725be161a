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

/* The thrust axis of the last partons. It points to the right in the event display. */
ShsVector shs_moment_axis(const ShsHadronMoment *moment);

/* The piece of string that a break cuts in two. Side 0 lies towards the string's quark, and side 1
 * towards its antiquark. Flavours are the codes of quarks, diquarks and their antiparticles. */
typedef struct {
    const ShsString *string;
    const ShsBreak *cut;
    ShsVector ways[2]; /* the directions in which the two new ends set off */
    int old_ends[2];   /* the flavours at the piece's ends; 0 if the piece is a closed loop */
    int new_ends[2];   /* the flavours of the new pair */
    int breaks[2];     /* the string's breaks at which the piece ends */
    int hadrons[2];    /* the particle that each side has become, or SHS_NOTHING */
} ShsSnap;

/* The moment must be that of a break. */
ShsSnap shs_moment_snap(const ShsHadronMoment *moment);

/* The side whose new end sets off further to the left, if `axis` points to the right. */
int shs_snap_left_side(const ShsSnap *snap, ShsVector axis);

/* cτ since the collision, in fm. */
double shs_break_proper_time(const ShsBreak *cut);

/* "u", "ū", or for a diquark "ud". */
ShsText shs_words_flavour(int flavour);

/* "u ū", or for a diquark "ud" and its antiparticle. */
ShsText shs_words_pair(int flavour);

/* "2.1 fm", "0.4 mm", "31 cm" */
ShsText shs_words_length(double millimetres);

/* "ρ^{+} → π^{+} π^{0}". The caller frees it. */
char *shs_words_decay(const ShsHadrons *hadrons, int particle);

/* The momenta that jets and the Lund plane are taken from: the last partons', or those of the
 * particles that are there now. `particles`, unless it is NULL, gets the index of each. */
GArray *shs_moment_momenta(const ShsHadronMoment *moment, ShsLevel level, GArray *particles);
