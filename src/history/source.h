/* What a history keeps of the file event that it started from. */
#pragma once

#include "base/parameter.h"
#include "shower/state.h"

/* What had to be changed to shower it. */
typedef enum {
    SHS_NOTICE_MASSES = 1 << 0,
    SHS_NOTICE_COLOURS = 1 << 1,
    SHS_NOTICE_EMPTY = 1 << 2,
    SHS_NOTICE_TOP = 1 << 3,
    SHS_NOTICE_RECOIL = 1 << 4,
    SHS_NOTICE_OFF_SHELL = 1 << 5,
    SHS_NOTICE_UNDECAYED = 1 << 6
} ShsNotice;

enum { SHS_NOTICE_COUNT = 7 };

/* Each notice's name and words, by the number of its bit. */
extern const ShsChoice shs_notices[SHS_NOTICE_COUNT];

typedef struct {
    int count; /* of its partons before the shower, whose ids follow those of the singlet before */
    ShsProcess process;
    double scale; /* it showers no higher: the event's scale, or the mass of its resonance */
} ShsSingletInfo;

typedef struct {
    double weight;
    double scale;     /* the event's, as the file gives it */
    GArray *singlets; /* of ShsSingletInfo */
    /* Of ShsParticle: the colourless final state, which the shower leaves alone. */
    GArray *bystanders;
    /* Of int: the row of each bystander's resonance, or 0. It is empty for a saved event. */
    GArray *families;
    unsigned notices;
} ShsSourceInfo;

/* A source's info is reference counted. */
ShsSourceInfo *shs_source_info_new(void);
ShsSourceInfo *shs_source_info_ref(ShsSourceInfo *info);
void shs_source_info_unref(ShsSourceInfo *info);

static inline const ShsSingletInfo *shs_source_singlet(const ShsSourceInfo *info, int index)
{
    return &g_array_index(info->singlets, ShsSingletInfo, index);
}

/* Each singlet has this many colour tags to itself, so a parton's tags tell its singlet. */
enum { SHS_TAGS_PER_SINGLET = 2 * SHS_MAX_PARTONS };
int shs_source_singlet_of(const ShsParticle *parton);

/* With the number of singlets as the index, it is the number of all their partons. */
int shs_source_first_id(const ShsSourceInfo *info, int index);
