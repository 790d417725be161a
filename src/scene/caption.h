/* What is written beside the pictures: one plain sentence about a step, and its numbers.
 * All of it is markup. */
#pragma once

#include "scene/style.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char *label, *value;
} ShsRow;

/* A piece of a typeset formula: plain text, or a fraction. */
typedef struct {
    char *top;
    char *bottom; /* NULL for plain text */
    bool starts_line;
} ShsTerm;

typedef struct {
    char *heading;   /* or NULL */
    char *verdict;   /* a few words that stand out, or NULL */
    ShsInk ink;      /* theirs */
    char *text;      /* a paragraph, or NULL */
    GArray *formula; /* of ShsTerm, above the rows */
    GArray *rows;
} ShsSection;

typedef struct {
    char *title;    /* "Branching 4 of 9" */
    char *headline; /* "g → g g at 6.2 GeV" */
    char *sentence;
    char *note; /* or NULL */
    GPtrArray *sections;
} ShsCaption;

void shs_caption_free(ShsCaption *caption);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsCaption, shs_caption_free)

/* A caption with no text and no sections. */
ShsCaption *shs_caption_new_empty(void);

/* Replaces the sentence, and drops the note that went with it. */
void shs_caption_reword(ShsCaption *caption, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* What a newcomer is told first, as plain text. */
#define SHS_WELCOME                                                                                \
    "A Z boson has decayed to a quark and an antiquark. They will radiate gluons, which radiate "  \
    "in turn: that is a parton shower."
#define SHS_WELCOME_OFFER "Start the first lesson"

/* How to read the pictures, and the keys. */
ShsCaption *shs_caption_new_help(void);

/* The section belongs to the caption. */
ShsSection *shs_caption_add_section(ShsCaption *caption, const char *heading);
void shs_section_add(ShsSection *section, const char *label, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Adds lines in the shorthand of ShsKernel. Each line must start with plain text. */
void shs_section_add_formula(ShsSection *section, const char *formula);
