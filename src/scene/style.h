/* How marks look. The browser is sent these tables, so both painters draw alike. Sizes are in
 * pixels. */
#pragma once

#include <stdbool.h>

#define SHS_FONT_FAMILY "Inter, Cantarell, DejaVu Sans, sans-serif"

typedef enum { SHS_THEME_LIGHT, SHS_THEME_DARK, SHS_THEME_COUNT } ShsTheme;

typedef enum {
    SHS_INK_PAPER,
    SHS_INK_TEXT,
    SHS_INK_MUTED,
    SHS_INK_QUARK,
    SHS_INK_GLUON,
    SHS_INK_STRING,
    SHS_INK_APOLLO,
    SHS_INK_VINCIA,
    SHS_INK_ROSE,
    SHS_INK_OLIVE,
    SHS_INK_TEAL,
    SHS_INK_SELECTION,
    SHS_INK_COUNT,
    SHS_INK_ACCENT, /* in a role: the ink of the scene's shower */
} ShsInk;

typedef struct {
    const char *name;
    unsigned rgb[SHS_THEME_COUNT];
} ShsInkColour;

typedef enum {
    SHS_ROLE_TITLE,
    SHS_ROLE_SUBTITLE,
    SHS_ROLE_AXIS_TITLE,
    SHS_ROLE_NOTE,
    SHS_ROLE_LABEL,
    SHS_ROLE_AXIS,
    SHS_ROLE_GRID,
    SHS_ROLE_GUIDE,
    SHS_ROLE_PLANE,
    SHS_ROLE_EVOLVED,
    SHS_ROLE_CUTOFF,
    SHS_ROLE_FRONT,
    SHS_ROLE_LEAF,
    SHS_ROLE_STEM,
    SHS_ROLE_PRIMARY,
    SHS_ROLE_SECONDARY,
    SHS_ROLE_CURRENT,
    SHS_ROLE_TRIAL,
    SHS_ROLE_QUARK,
    SHS_ROLE_GLUON,
    SHS_ROLE_STRING,
    SHS_ROLE_GHOST,
    SHS_ROLE_RECOIL,
    SHS_ROLE_FUTURE,
    SHS_ROLE_VERTEX,
    SHS_ROLE_TWIN,
    SHS_ROLE_TRAIL,
    SHS_ROLE_REGION,
    SHS_ROLE_SECTOR,
    SHS_ROLE_BORDER,
    SHS_ROLE_CURVE,
    SHS_ROLE_CURVE_DASHED,
    SHS_ROLE_HANDLE,
    SHS_ROLE_BAND,
    SHS_ROLE_CELL,
    SHS_ROLE_DATUM,
    SHS_ROLE_COUNT,
} ShsRole;

typedef struct {
    const char *name;
    ShsInk ink;
    double size;   /* of a font; or the radius of a dot, a coil or an arrow's head */
    double width;  /* of the line */
    double stroke; /* the line's opacity */
    double fill;   /* the opacity of the ink inside */
    double dash;   /* the length of dashes and gaps, or 0 */
    bool bold;
    bool solid; /* paper goes under the fill, hiding what is behind */
} ShsStyle;

extern const ShsInkColour shs_ink_colours[SHS_INK_COUNT];
extern const ShsStyle shs_styles[SHS_ROLE_COUNT];
