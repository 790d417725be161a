/* A lesson: cards of text that lead through the live views. docs/teaching.md has its file format.
 *
 * Reading one checks every place that it names, and has the engine work out its numbers. */
#pragma once

#include "io/json.h"
#include "io/stream.h"
#include "views/place.h"

#define SHS_LESSON_EXTENSION ".lesson"

typedef enum {
    SHS_CARD_TELL,
    SHS_CARD_PREDICT,
    SHS_CARD_TRY,
    SHS_CARD_CHECK,
    SHS_CARD_TERM
} ShsCardKind;

/* Their keywords, and what they are called on screen. */
extern const ShsChoice shs_card_kinds[SHS_CARD_TERM + 1];

/* The picture that matters. */
typedef enum { SHS_LOOK_ALL, SHS_LOOK_LEFT, SHS_LOOK_RIGHT } ShsLook;
extern const ShsChoice shs_looks[SHS_LOOK_RIGHT + 1];

typedef struct {
    char *markup;
    char *term; /* the title of a glossary card that explains it, or NULL */
} ShsPhrase;

typedef struct {
    ShsCardKind kind;
    char *title;           /* markup; for a term, plain text */
    GPtrArray *paragraphs; /* each a GArray of ShsPhrase */
    GPtrArray *answers;    /* markup, for a prediction */
    GPtrArray *reasons;    /* for each answer: markup that says why it is wrong or right, or NULL */
    int right;             /* the index of the right one */
    int question;          /* for a check: the prediction that it answers, or −1 */
    char *place;           /* a resolved query: see place.h */
    char *goal;            /* for a try: what the reader is to reach, as in control/goal.h */
    char *reached;         /* the place once it is reached */
    ShsLook look;
    bool hides_tables; /* of the caption */
    bool has_hands;    /* the reader can edit the event, and switches keep it */
    bool stays;        /* it suits any event that has met the goal before it */
} ShsCard;

typedef struct {
    char *name;              /* a built-in lesson's, or "own-" and a digest of the file */
    char *title, *about;     /* markup */
    char *next, *next_title; /* the name and title of the built-in lesson that follows, or NULL */
    GPtrArray *cards;
    GPtrArray *terms; /* its own, as cards */
} ShsLesson;

/* Whether the pictures that do not matter are veiled, lest they give the answer away. */
static inline bool shs_card_veils(const ShsCard *card)
{
    return card->kind == SHS_CARD_PREDICT && card->look != SHS_LOOK_ALL;
}

/* An error names the line. */
ShsLesson *shs_lesson_read(ShsStream *stream, GError **error);

ShsLesson *shs_lesson_ref(ShsLesson *lesson);
void shs_lesson_unref(ShsLesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsLesson, shs_lesson_unref)

static inline const ShsCard *shs_lesson_card(const ShsLesson *lesson, int index)
{
    return lesson->cards->pdata[index];
}

/* The lesson's own term with this title, in upper or lower case; or NULL. */
const ShsCard *shs_lesson_term(const ShsLesson *lesson, const char *title);

/* Whether a goal names this option. Under an event or an ensemble, a lesson keeps only such
 * controls. */
bool shs_lesson_asks_for(const ShsLesson *lesson, const char *option);

/* What a card asks of the controller, as a query to add to its place. The caller frees it. */
char *shs_lesson_rules(const ShsLesson *lesson, int index);

/* What the button that leaves a card says. */
const char *shs_lesson_next_label(const ShsLesson *lesson, int index, bool has_met_goal);

json_object *shs_lesson_to_json(const ShsLesson *lesson);

/* Writes the lesson as plain text, to proofread. */
void shs_lesson_write_text(const ShsLesson *lesson, GString *out);

/* What is compiled in. */

#define SHS_FIRST_LESSON "first-emission"

/* The built-in lessons in order, with only their names, titles and summaries. */
GPtrArray *shs_lessons_list(void);

ShsLesson *shs_lessons_get(const char *name, GError **error);

/* A built-in lesson's name, or else a path. */
ShsLesson *shs_lessons_open(const char *name, GError **error);

/* A lesson of terms alone. */
ShsLesson *shs_glossary_new(void);

/* Its terms and those of `lesson`, which may be NULL, in the order of the alphabet. */
ShsCaption *shs_glossary_caption(const ShsLesson *glossary, const ShsLesson *lesson);
