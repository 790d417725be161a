/* The TeX names that a lesson's formulas may use. */
#pragma once

#include <stdbool.h>

typedef enum {
    SHS_TEX_LETTER,   /* italic, except in a script */
    SHS_TEX_SYMBOL,   /* upright */
    SHS_TEX_OPERATOR, /* spaced if it stands between two terms */
    SHS_TEX_RELATION,
    SHS_TEX_OPENING,
    SHS_TEX_CLOSING,
    SHS_TEX_FUNCTION,
    SHS_TEX_SPACE,
    SHS_TEX_SIZE, /* of the bracket that follows, which a line of text cannot show */
    SHS_TEX_ACCENT,
    SHS_TEX_ROOT,
    SHS_TEX_FRACTION,
    SHS_TEX_UPRIGHT, /* its argument is upright */
    SHS_TEX_ITALIC,
    SHS_TEX_WORDS, /* its argument is upright, and keeps its spaces */
    SHS_TEX_ROMAN, /* the rest of its group is upright */
} ShsTexKind;

typedef struct {
    ShsTexKind kind;
    char markup[16];
} ShsTexSign;

/* Looks up a name with its backslash, such as "\alpha", or a character such as "=". */
bool shs_tex_find(const char *name, ShsTexSign *sign);

/* A character as Unicode's own subscript or superscript, or NULL if there is no such form. The
 * caller frees it. */
char *shs_tex_small_form(const char *character, bool is_raised);
