/* The numbers that a lesson can ask the engine for, in its text and in its goals. */
#pragma once

#include "analysis/means.h"
#include "views/options.h"

typedef struct ShsNumberSubject ShsNumberSubject;

typedef enum {
    SHS_FORM_PLAIN,
    SHS_FORM_WHOLE,
    SHS_FORM_ENERGY,
    SHS_FORM_ANGLE,
    SHS_FORM_PERCENT,
    SHS_FORM_RATIO
} ShsNumberForm;

typedef struct {
    ShsChoice choice; /* its label is markup, and NULL for a number too slow to be a goal */
    ShsEstimate (*measure)(const ShsNumberSubject *subject);
    ShsNumberForm form;
} ShsNumber;

const ShsNumber *shs_number_find(const char *name, GError **error);

/* Its value at the options' step, which is NaN where it has none. The options must be resolved. */
ShsEstimate shs_number_measure(const ShsNumber *number, const ShsHistory *history,
                               const ShsViewOptions *options);

/* The value `y` as markup, with its unit. The caller frees it. */
char *shs_number_words(const ShsNumber *number, ShsEstimate y);
