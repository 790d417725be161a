#include "scene/style.h"

/* Each ink that is used for text has a contrast of 4.5 or more with its paper. */
const ShsInkColour shs_ink_colours[SHS_INK_COUNT] = {
    [SHS_INK_PAPER] = {"paper", {0xffffff, 0x1b1b22}},
    [SHS_INK_TEXT] = {"text", {0x1e1e2a, 0xececf3}},
    [SHS_INK_MUTED] = {"muted", {0x626478, 0xa2a4b8}},
    [SHS_INK_QUARK] = {"quark", {0x1d5cb8, 0x74b0ff}},
    [SHS_INK_GLUON] = {"gluon", {0x0b7f66, 0x47d1ac}},
    [SHS_INK_STRING] = {"string", {0x946c16, 0xd8b361}},
    [SHS_INK_APOLLO] = {"apollo", {0x7b35c9, 0xc39bff}},
    [SHS_INK_VINCIA] = {"vincia", {0xcf3d12, 0xff9068}},
    [SHS_INK_ROSE] = {"rose", {0xc02a72, 0xff8fc4}},
    [SHS_INK_OLIVE] = {"olive", {0x5c7700, 0xbcd94f}},
    [SHS_INK_TEAL] = {"teal", {0x00779a, 0x5fd3f3}},
    [SHS_INK_SELECTION] = {"selection", {0xffcc26, 0xffdd66}},
};

const ShsStyle shs_styles[SHS_ROLE_COUNT] = {
    [SHS_ROLE_TITLE] = {"title", SHS_INK_TEXT, .size = 15, .fill = 1, .bold = true},
    [SHS_ROLE_SUBTITLE] = {"subtitle", SHS_INK_ACCENT, .size = 13, .fill = 1, .bold = true},
    [SHS_ROLE_AXIS_TITLE] = {"axis-title", SHS_INK_TEXT, .size = 13.5, .fill = 1},
    [SHS_ROLE_NOTE] = {"note", SHS_INK_MUTED, .size = 12, .fill = 1},
    [SHS_ROLE_LABEL] = {"label", SHS_INK_TEXT, .size = 14, .fill = 1},

    [SHS_ROLE_AXIS] = {"axis", SHS_INK_MUTED, .width = 1, .stroke = 0.7},
    [SHS_ROLE_GRID] = {"grid", SHS_INK_MUTED, .width = 1, .stroke = 0.13},
    [SHS_ROLE_GUIDE] = {"guide", SHS_INK_MUTED, .width = 1, .stroke = 0.45, .dash = 3},

    [SHS_ROLE_PLANE] = {"plane", SHS_INK_MUTED, .width = 1.2, .stroke = 0.6, .fill = 0.05},
    [SHS_ROLE_EVOLVED] = {"evolved", SHS_INK_ACCENT, .fill = 0.1},
    [SHS_ROLE_CUTOFF] = {"cutoff", SHS_INK_MUTED, .width = 1.3, .stroke = 0.9, .dash = 5},
    [SHS_ROLE_FRONT] = {"front", SHS_INK_ACCENT, .width = 2, .stroke = 1},
    [SHS_ROLE_LEAF] = {"leaf", SHS_INK_GLUON, .width = 1, .stroke = 0.5, .fill = 0.13},
    [SHS_ROLE_STEM] = {"stem", SHS_INK_GLUON, .width = 1.1, .stroke = 0.75, .dash = 2},
    [SHS_ROLE_PRIMARY] = {"primary", SHS_INK_ACCENT, .size = 5.5, .fill = 1},
    [SHS_ROLE_SECONDARY] = {"secondary", SHS_INK_ACCENT, .size = 4, .width = 1.8, .stroke = 1,
                            .solid = true},
    [SHS_ROLE_CURRENT] = {"current", SHS_INK_ACCENT, .size = 11, .width = 1.4, .stroke = 0.9,
                          .fill = 0.14},
    [SHS_ROLE_TRIAL] = {"trial", SHS_INK_MUTED, .size = 3, .width = 1.3, .stroke = 0.9},

    [SHS_ROLE_QUARK] = {"quark", SHS_INK_QUARK, .size = 5.5, .width = 2.6, .stroke = 1},
    [SHS_ROLE_GLUON] = {"gluon", SHS_INK_GLUON, .size = 4.6, .width = 1.6, .stroke = 1},
    [SHS_ROLE_STRING] = {"string", SHS_INK_STRING, .width = 1.8, .stroke = 0.5},
    [SHS_ROLE_GHOST] = {"ghost", SHS_INK_MUTED, .width = 1.2, .stroke = 0.55, .dash = 4},
    [SHS_ROLE_RECOIL] = {"recoil", SHS_INK_ACCENT, .size = 4.5, .width = 2, .stroke = 1},
    [SHS_ROLE_FUTURE] = {"future", SHS_INK_MUTED, .size = 3, .width = 1.2, .stroke = 0.4,
                         .solid = true},
    [SHS_ROLE_VERTEX] = {"vertex", SHS_INK_TEXT, .size = 4, .fill = 1},

    [SHS_ROLE_TWIN] = {"twin", SHS_INK_ACCENT, .width = 2, .stroke = 1, .dash = 5},
    [SHS_ROLE_TRAIL] = {"trail", SHS_INK_ACCENT, .width = 1.8, .stroke = 0.55},
    [SHS_ROLE_REGION] = {"region", SHS_INK_ACCENT, .fill = 0.4},
    [SHS_ROLE_SECTOR] = {"sector", SHS_INK_ACCENT, .width = 1.5, .stroke = 1, .fill = 0.42},
    [SHS_ROLE_BORDER] = {"border", SHS_INK_ACCENT, .width = 1.4, .stroke = 0.9},
    [SHS_ROLE_CURVE] = {"curve", SHS_INK_ACCENT, .size = 4.5, .width = 2.4, .stroke = 1},
    [SHS_ROLE_CURVE_DASHED] = {"curve-dashed", SHS_INK_ACCENT, .width = 1.8, .stroke = 1,
                               .dash = 5},
    [SHS_ROLE_HANDLE] = {"handle", SHS_INK_TEXT, .size = 9, .width = 2, .stroke = 1, .fill = 0.12},

    [SHS_ROLE_BAND] = {"band", SHS_INK_ACCENT, .fill = 0.2},
    [SHS_ROLE_CELL] = {"cell", SHS_INK_ACCENT, .fill = 1},
    [SHS_ROLE_DATUM] = {"datum", SHS_INK_TEXT, .size = 2.6, .width = 1.1, .stroke = 1, .fill = 1},
};
