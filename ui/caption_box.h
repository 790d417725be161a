/* A caption as labels in a vertical box. */
#pragma once

#include "scene/caption.h"

#include <gtk/gtk.h>

typedef enum {
    SHS_ROWS_NUMBERS, /* values on the right */
    SHS_ROWS_PROSE,   /* values on the left, wrapped */
    SHS_ROWS_NONE,    /* no sections at all */
} ShsRowStyle;

/* Replaces the box's children. */
void shs_caption_box_fill(GtkBox *box, const ShsCaption *caption, ShsRowStyle style);
