/* Hadronisation as a sequence of steps: the strings form, they break in the order of time, the
 * hadrons decay in the order of time, and the particles reach a detector. */
#pragma once

#include "hadrons/hadrons.h"

typedef enum { SHS_STAGE_STRINGS, SHS_STAGE_BREAK, SHS_STAGE_DECAY, SHS_STAGE_DETECTOR } ShsStage;

typedef struct {
    ShsStage stage;
    int string;
    int index;   /* of the break in its string, or of the particle that decays */
    double time; /* ct, in the unit of its place */
} ShsStoryStep;

enum { SHS_NEVER = G_MAXINT };

typedef struct {
    const ShsHadrons *hadrons;
    GArray *steps;
    int breaks, decays; /* how many steps there are of each */
    /* The step of each break, which is 0 for an end; and in which each particle comes and goes. */
    int *break_steps, *births, *deaths;
} ShsStory;

/* It borrows the hadrons, which must be those of strings alone, as shs_hadrons_extract() gives. */
ShsStory shs_story(const ShsHadrons *hadrons);
void shs_story_clear(ShsStory *story);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsStory, shs_story_clear)

/* 0 for NULL. */
int shs_story_length(const ShsHadrons *hadrons);

static inline const ShsStoryStep *shs_story_step(const ShsStory *story, int number)
{
    return &g_array_index(story->steps, ShsStoryStep, number);
}

static inline bool shs_story_has(const ShsStory *story, int number, int particle)
{
    return story->births[particle] <= number && number < story->deaths[particle];
}

/* The hadron of the string that a particle comes from. */
int shs_hadrons_ancestor(const ShsHadrons *hadrons, int particle);
