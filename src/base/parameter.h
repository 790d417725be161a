/* Named, typed values in a struct, described by a table.
 *
 * One table drives flags, query parameters, JSON, widgets, OpenAPI and the manual. The shower's
 * settings are one such table, and a picture's options another. Text is read and written the same
 * way in every locale. */
#pragma once

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

#define SHS_MAX_WHOLE 9007199254740991.0 /* 2⁵³ − 1: JSON carries no more */

/* Words of ASCII letters, digits and the signs of SHS_WORD_SIGNS, with single spaces between them.
 * No format that they are written in needs to quote such text. */
typedef char ShsWords[4096];
#define SHS_WORD_SIGNS ":=,.+-"

typedef enum {
    SHS_TYPE_BOOLEAN, /* bool */
    SHS_TYPE_CHOICE,  /* int or enum: an index */
    SHS_TYPE_WHOLE,   /* int64_t */
    SHS_TYPE_REAL,    /* double */
    SHS_TYPE_WORDS,   /* ShsWords */
} ShsType;

/* A hint for the window and the page. */
typedef enum {
    SHS_WIDGET_USUAL,    /* a switch, a list or an entry, by the type */
    SHS_WIDGET_SEGMENTS, /* a button for each choice */
    SHS_WIDGET_BARE,     /* a list whose choices need no label */
    SHS_WIDGET_SLIDER,
    SHS_WIDGET_LOG_SLIDER, /* whose values have two digits */
} ShsWidget;

typedef struct {
    const char *name;  /* as typed */
    const char *label; /* as shown */
} ShsChoice;

/* A view of any table whose rows start with a ShsChoice. */
typedef struct {
    const void *rows;
    size_t row_size;
    int count;
} ShsChoices;

#define SHS_CHOICES(table)                                                                         \
    {                                                                                              \
        (table), sizeof(table)[0], G_N_ELEMENTS(table)                                             \
    }

typedef struct {
    const char *name, *label, *help;
    const char *fallback; /* the default, in words */
    ShsType type;
    ShsWidget widget;
    size_t offset;
    double minimum, maximum;
    const char *unit; /* or NULL */
    ShsChoices choices;
    const char *const *resets; /* what a change by hand sends back to its default, or NULL */
    const char *needs;         /* it applies only while this one of its table is not off; or NULL */
    const char *needed;        /* or, if this is not NULL, only while that one has this value */
    bool is_quiet;             /* files leave it out while it has its default */
} ShsParameter;

typedef struct {
    const char *title;
    const ShsParameter *rows;
    int count;
} ShsParameters;

/* A number as text, returned by value so that it needs no freeing. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} ShsText;

/* The shortest text that reads back as the same double. */
ShsText shs_text_exact(double value);

/* The value to the six digits that a picture needs. */
ShsText shs_text_coarse(double value);

const ShsChoice *shs_choices_at(const ShsChoices *choices, int index);

/* The index of the choice of that name, or −1. */
int shs_choices_find(const ShsChoices *choices, const char *name);

/* The same, with an error that names the parameter and lists the choices. */
int shs_choices_parse(const ShsChoices *choices, const char *parameter, const char *text,
                      GError **error);

/* The row of that name, or NULL. */
const ShsParameter *shs_parameters_find(const ShsParameters *table, const char *name);

bool shs_parameter_applies(const ShsParameters *table, const ShsParameter *parameter,
                           const void *object);

/* The valid values in words: "on or off". The caller frees it. */
char *shs_parameter_range(const ShsParameter *parameter);

/* Stores the value in `object`, which is untouched on failure. */
bool shs_parameter_parse(const ShsParameter *parameter, void *object, const char *text,
                         GError **error);

/* The value as shs_parameter_parse() reads it. Long words are cut short, and end in "…". */
ShsText shs_parameter_format(const ShsParameter *parameter, const void *object);

/* Appends "name=value" to a URL's query, after "&" if something is there. */
void shs_parameter_add_to_query(const ShsParameter *parameter, const void *object, GString *query);

/* The whole text of a parameter of words. It belongs to `object`. */
const char *shs_parameter_words(const ShsParameter *parameter, const void *object);

bool shs_parameter_equal(const ShsParameter *parameter, const void *a, const void *b);
void shs_parameter_copy(const ShsParameter *parameter, void *to, const void *from);

/* The value as a number: a choice's index, or a boolean's 0 or 1. Words have none. */
double shs_parameter_get(const ShsParameter *parameter, const void *object);
void shs_parameter_put(const ShsParameter *parameter, void *object, double value);
