/* A caption as widgets. Each function replaces what its boxes hold. */
#pragma once

#include "scene/caption.h"

#include <gtk/gtk.h>

/* A text to read, such as the help: its sentence, its note and its sections. */
void shs_caption_box_fill(GtkBox *box, const ShsCaption *caption);

/* The headline and the title go on one line, and the sentence and the note below it. */
void shs_caption_box_fill_words(GtkBox *heading, GtkBox *prose, const ShsCaption *caption);

/* The sections alone. */
void shs_caption_box_fill_numbers(GtkBox *box, const ShsCaption *caption);
