/* Finds the glossary's terms in captions and labels, so that each explains itself where it stands.
 */
#pragma once

#include "lessons/lesson.h"

typedef struct {
    ShsLesson *glossary;
    GRegex *regex; /* with a group for each term in turn. The page uses its pattern too */
} ShsTerms;

/* The built-in glossary's. They last as long as the program. */
const ShsTerms *shs_terms(void);

/* The first term at or after the byte `*start`, or NULL. Writes where it starts and ends. */
const ShsCard *shs_terms_find(const ShsTerms *terms, const char *markup, int *start, int *end);

/* "Dipole: Two partons that…", as markup. The caller frees it. */
char *shs_term_meaning(const ShsCard *term);
