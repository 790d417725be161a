/* The options that say how an image looks. */
#include "views/options_field.h"

enum { LOOK_ROWS = 3 };

static const ShsChoice themes[] = {{"light", "Light"}, {"dark", "Dark"}};

#define SIZE(field, text)                                                                          \
    {                                                                                              \
        FIELD(#field, field, SHS_TYPE_WHOLE), .label = (text),                                     \
                                              .help = text ", in points; a PNG has "               \
                                                           "two pixels to a point",                \
                                              .fallback = "the view's own", .minimum = 100,        \
                                              .maximum = 2400                                      \
    }

#define CAMERA(key, field, text, initial, low, high)                                               \
    {                                                                                              \
        FIELD(key, field, SHS_TYPE_REAL), .label = (key), .help = (text), .fallback = (initial),   \
                                          .minimum = (low), .maximum = (high)                      \
    }

/* NOLINTBEGIN(bugprone-macro-parentheses): `of` is a member's name. */
#define CAMERAS(prefix, of, note)                                                                  \
    CAMERA(prefix "yaw", of.yaw, "Turns a 3D view about the vertical, in degrees" note, "-18",     \
           -360, 360),                                                                             \
        CAMERA(prefix "pitch", of.pitch, "Tilts a 3D view, in degrees" note, "24", -90, 90),       \
        CAMERA(prefix "zoom", of.zoom, "Magnifies the view" note, "1", SHS_MIN_ZOOM,               \
               SHS_MAX_ZOOM),                                                                      \
        CAMERA(prefix "pan-x", of.pan_x, "Moves a flat view's centre right, in its widths" note,   \
               "0", -0.5, 0.5),                                                                    \
        CAMERA(prefix "pan-y", of.pan_y, "Moves a flat view's centre up, in its heights" note,     \
               "0", -0.5, 0.5)
/* NOLINTEND(bugprone-macro-parentheses) */

static const ShsParameter image_rows[] = {
    {
        FIELD("theme", theme, SHS_TYPE_CHOICE),
        .label = "Theme",
        .help = "The picture's colours",
        .fallback = "light",
        .choices = SHS_CHOICES(themes),
    },
    SIZE(width, "Width"),
    SIZE(height, "Height"),
    CAMERAS("", camera, ""),
    CAMERAS("right-", right_camera, ". For a screen's right picture"),
};

const ShsParameters shs_image_table = {"How it looks", image_rows, G_N_ELEMENTS(image_rows)};
const ShsParameters shs_look_table = {"How the plot looks", image_rows, LOOK_ROWS};
