/* Recoil schemes: which maps a shower uses. To add one, write its map and give it a row. */
#pragma once

#include "base/parameter.h"
#include "kinematics/map.h"

typedef enum { SHS_APOLLO, SHS_VINCIA, SHS_FAMILY_COUNT } ShsFamily;

/* How an emission gets the antenna map's c, with w = s_jk/(s_ij + s_jk). */
typedef enum {
    SHS_KICK_NONE,   /* the map has no c */
    SHS_KICK_SHARED, /* c = w */
    SHS_KICK_DRAWN,  /* c = 1 with probability w, and else 0 */
} ShsKickSharing;

typedef struct {
    ShsChoice choice;
    const ShsMap *first_emission, *emission, *splitting;
    ShsFamily family; /* whose kernels and variables it goes with */
    ShsKickSharing kick;
    bool allows_sectors;
    const char *no_second_correction; /* why mec 2 is refused, or NULL */
    const char *no_masses;            /* why masses are, or NULL */
} ShsScheme;

/* A family's first scheme is its default. */
enum { SHS_RECOIL_GLOBAL, SHS_RECOIL_ANTENNA, SHS_RECOIL_DIPOLE, SHS_RECOIL_PANGLOBAL };
enum { SHS_SCHEME_COUNT = 4 };

extern const ShsScheme shs_schemes[SHS_SCHEME_COUNT];

/* Whether an emission's two colour neighbours alone take its recoil. */
static inline bool shs_scheme_is_local(int recoil)
{
    return shs_schemes[recoil].emission == &shs_map_antenna;
}

/* The map for a branching of massless partons, in a state of this many. */
const ShsMap *shs_scheme_map(const ShsScheme *scheme, int partons, ShsKind kind);

/* The antenna map's c. `chance` is uniform in (0, 1); ½ gives the likelier value. */
double shs_scheme_kick(const ShsScheme *scheme, ShsKind kind, double s_ij, double s_jk,
                       double chance);
