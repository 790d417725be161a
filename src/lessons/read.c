/* The lines of a lesson's file. */
#include "lessons/reader.h"
#include "lessons/tex.h"

enum { MOST_CARDS = 100, MOST_BYTES = 256 << 10, MOST_ANSWERS = 6, LONGEST_PARAGRAPH = 2000 };

/* A term that the text has used, to be looked for at the end. */
typedef struct {
    const ShsPhrase *phrase;
    int64_t line;
} Mention;

/* Where a line of the file begins in the paragraph at hand. */
typedef struct {
    size_t offset;
    int64_t line;
} LineStart;

typedef struct {
    ShsLesson *lesson;
    ShsCard *card;
    GString *query; /* the place of the card at hand, as written */
    GString *paragraph;
    GArray *mentions, *line_starts;
    int64_t line, card_line;       /* where an error is reported, and where the card began */
    char *title, *goal, *solution; /* of the card at hand, as written */
    int question;
    ShsLook look;
    bool has_tables, has_hands;
    bool names_place; /* the card at hand has a line "show:" or "change:" */
    ShsTextContext text;
} Reader;

#define FAIL(...) shs_fail(error, SHS_ERROR_FORMAT, NULL, __VA_ARGS__)

static int64_t line_at(const Reader *reader, size_t offset)
{
    guint n = reader->line_starts->len - 1;
    while (g_array_index(reader->line_starts, LineStart, n).offset > offset)
        n--;
    return g_array_index(reader->line_starts, LineStart, n).line;
}

static bool end_paragraph(Reader *reader, GError **error)
{
    if (!reader->card || reader->paragraph->len == 0)
        return true;
    GArray *phrases = shs_text_read(reader->paragraph->str, &reader->text, error);
    if (!phrases) {
        reader->line = line_at(reader, reader->text.offset);
        return false;
    }
    g_ptr_array_add(reader->card->paragraphs, phrases);
    for (guint n = 0; n < phrases->len; n++) {
        Mention mention = {&g_array_index(phrases, ShsPhrase, n), line_at(reader, 0)};
        g_array_append_vals(reader->mentions, &mention, mention.phrase->term != NULL);
    }
    g_string_truncate(reader->paragraph, 0);
    g_array_set_size(reader->line_starts, 0);
    return true;
}

static bool end_card(Reader *reader, GError **error)
{
    ShsCard *card = reader->card;
    if (!card || !end_paragraph(reader, error))
        return !card;
    int64_t line = reader->line;
    reader->line = reader->card_line;
    card->look = reader->look;
    card->hides_tables = !reader->has_tables;
    card->has_hands = reader->has_hands;
    if (card->paragraphs->len == 0)
        return FAIL("this card has no text");
    if (card->kind == SHS_CARD_PREDICT && (card->answers->len < 2 || card->right < 0))
        return FAIL(
            "a prediction needs answers: lines that start with '- ', and the right one with '+ '");
    if (card->kind == SHS_CARD_TRY && !reader->goal)
        return FAIL("a try needs a line 'goal:' that says what is to change");
    if (card->kind == SHS_CARD_TERM)
        card->title = g_strdup(reader->title);
    else if (!(card->title = shs_text_read_plain(reader->title, &reader->text, error)) ||
             !(card->place = shs_place_resolved(reader->query->str, error)) ||
             (reader->goal &&
              !shs_card_set_goal(card, reader->query, reader->goal, reader->solution, error)))
        return false;
    card->stays = reader->has_hands && !reader->names_place && !reader->text.has_numbers;
    reader->line = line;
    return true;
}

static bool begin_card(Reader *reader, ShsCardKind kind, const char *title, GError **error)
{
    ShsLesson *lesson = reader->lesson;
    if (!end_card(reader, error))
        return false;
    if (!*title || lesson->cards->len + lesson->terms->len == MOST_CARDS)
        return *title ? FAIL("a lesson has at most %d cards and terms", MOST_CARDS)
                      : FAIL("the card needs a title after the colon");
    reader->card = shs_lesson_add(lesson, kind);
    reader->card_line = reader->line;
    g_clear_pointer(&reader->goal, g_free);
    g_clear_pointer(&reader->solution, g_free);
    reader->names_place = reader->text.has_numbers = false;
    g_free(reader->title);
    reader->title = g_strdup(title);
    if (kind == SHS_CARD_PREDICT)
        reader->question = (int)lesson->cards->len - 1;
    if (kind == SHS_CARD_CHECK) {
        reader->card->question = reader->question;
        reader->question = -1;
    }
    return true;
}

/* "show", "change" or "goal". */
static bool read_place(Reader *reader, const char *keyword, const char *words, GError **error)
{
    const ShsCard *card = reader->card;
    bool is_goal = g_str_equal(keyword, "goal");
    if (!card || card->kind == SHS_CARD_TERM ||
        (is_goal && (card->kind != SHS_CARD_TRY || reader->goal || !*words)))
        return FAIL(is_goal
                        ? "a try has one '%s:', with a setting or an option, and other cards none"
                        : "'%s:' belongs to a card",
                    keyword);
    if (!is_goal && (card->paragraphs->len > 0 || reader->paragraph->len > 0 ||
                     card->answers->len > 0 || reader->goal))
        return FAIL("'%s:' must come straight after the card's title", keyword);
    g_autofree char *plain = is_goal ? shs_goal_plain_words(words, error) : g_strdup(words);
    if (!plain)
        return false;
    g_autofree char *query =
        shs_query_with(g_str_equal(keyword, "show") ? "" : reader->query->str, plain);
    reader->names_place |= !is_goal;
    g_autofree char *resolved = shs_place_resolved(query, error);
    if (is_goal)
        reader->goal = g_strdup(words);
    else
        g_string_assign(reader->query, query);
    return resolved != NULL;
}

static bool read_solution(Reader *reader, const char *words, GError **error)
{
    if (!reader->goal || reader->solution || !*words)
        return FAIL("'solution:' comes once, after a try's goal, with the words that meet that");
    reader->solution = g_strdup(words);
    return true;
}

static bool read_look(Reader *reader, const char *name, GError **error)
{
    int look = shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_looks), "look", name, error);
    reader->look = (ShsLook)MAX(look, 0);
    return look >= 0;
}

static bool read_switch(const char *keyword, const char *text, bool *is_on, GError **error)
{
    return shs_parameter_parse(&(ShsParameter){keyword, .type = SHS_TYPE_BOOLEAN}, is_on, text,
                               error);
}

static bool read_reason(Reader *reader, const char *text, GError **error)
{
    GPtrArray *reasons = reader->card ? reader->card->reasons : NULL;
    void **reason = reasons && reasons->len > 0 ? &reasons->pdata[reasons->len - 1] : NULL;
    if (!reason || *reason || !*text)
        return FAIL("'why:' comes once under an answer, with the reason why that answer is wrong");
    return (*reason = shs_text_read_plain(text, &reader->text, error)) != NULL;
}

static bool read_keyword(Reader *reader, const char *keyword, const char *rest, GError **error)
{
    ShsLesson *lesson = reader->lesson;
    int kind = shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_card_kinds), keyword);
    char **head = g_str_equal(keyword, "lesson")  ? &lesson->title
                  : g_str_equal(keyword, "about") ? &lesson->about
                                                  : NULL;
    if (head && (*head || reader->card || !*rest))
        return FAIL("'%s:' comes once, with some text, before the first card", keyword);
    if (head)
        return (*head = shs_text_read_plain(rest, &reader->text, error)) != NULL;
    if (kind >= 0)
        return begin_card(reader, (ShsCardKind)kind, rest, error);
    if (g_str_equal(keyword, "look"))
        return read_look(reader, rest, error);
    if (g_str_equal(keyword, "tables"))
        return read_switch(keyword, rest, &reader->has_tables, error);
    if (g_str_equal(keyword, "hands"))
        return read_switch(keyword, rest, &reader->has_hands, error);
    if (g_str_equal(keyword, "tex"))
        return read_switch(keyword, rest, &reader->text.has_tex, error);
    if (g_str_equal(keyword, "why"))
        return read_reason(reader, rest, error);
    if (g_str_equal(keyword, "solution"))
        return read_solution(reader, rest, error);
    if (g_strv_contains((const char *const[]){"show", "change", "goal", NULL}, keyword))
        return read_place(reader, keyword, rest, error);
    return FAIL(
        "'%.40s:' is none of lesson, about, tell, predict, try, check, term, show, change, "
        "goal, solution, why, look, tables, hands and tex; in text, write \\: for that colon",
        keyword);
}

static bool read_answer(Reader *reader, const char *line, GError **error)
{
    ShsCard *card = reader->card;
    if (card->kind != SHS_CARD_PREDICT)
        return FAIL("only a prediction has answers; in text, write \\%c", line[0]);
    if (card->answers->len == MOST_ANSWERS || (line[0] == '+' && card->right >= 0))
        return FAIL("a prediction has one right answer, and at most %d in all", MOST_ANSWERS);
    char *answer =
        end_paragraph(reader, error) ? shs_text_read_plain(line + 2, &reader->text, error) : NULL;
    card->right = line[0] == '+' ? (int)card->answers->len : card->right;
    if (!answer)
        return false;
    g_ptr_array_add(card->answers, answer);
    g_ptr_array_add(card->reasons, NULL);
    return true;
}

static bool read_text(Reader *reader, const char *line, GError **error)
{
    GString *paragraph = reader->paragraph;
    if (reader->card->answers->len > 0)
        return FAIL("the answers must come last in their card, each on one line, and so must "
                    "a reason, after 'why:'");
    LineStart start = {paragraph->len, reader->line};
    g_array_append_val(reader->line_starts, start);
    g_string_append_printf(paragraph, "%s%s", paragraph->len ? " " : "", line);
    return paragraph->len <= LONGEST_PARAGRAPH ||
           FAIL("a paragraph has at most %d bytes", LONGEST_PARAGRAPH);
}

static bool read_line(Reader *reader, char *line, GError **error)
{
    if (!g_utf8_validate(line, -1, NULL))
        return FAIL("this is not UTF-8 text; save the file as UTF-8");
    if (strlen(line) > LONGEST_PARAGRAPH)
        return FAIL("a line has at most %d bytes", LONGEST_PARAGRAPH);
    for (char *at = line; *at; at++)
        *at = g_ascii_iscntrl(*at) ? ' ' : *at;
    if (line[0] == '#' || line[0] == '\0')
        return line[0] == '#' || end_paragraph(reader, error);
    if (!reader->lesson->title && !g_str_has_prefix(line, "lesson:"))
        return FAIL("a lesson starts with 'lesson:' and its title");
    size_t word = strspn(line, "abcdefghijklmnopqrstuvwxyz");
    if (word > 0 && line[word] == ':') {
        line[word] = '\0';
        return read_keyword(reader, line, g_strchug(line + word + 1), error);
    }
    if (g_regex_match_simple("^(about|tell|predict|try|check|term|show|change|goal|look) ?:", line,
                             G_REGEX_CASELESS, 0))
        return FAIL("a keyword has small letters, and no space before its colon; in text, write "
                    "\\: for that colon");
    if (!reader->card)
        return FAIL("text belongs to a card; start one with 'tell:' and a title");
    bool is_answer = (line[0] == '-' || line[0] == '+') && line[1] == ' ';
    return (is_answer ? read_answer : read_text)(reader, line, error);
}

static bool finish(Reader *reader, const ShsLesson *glossary, GError **error)
{
    const ShsLesson *lesson = reader->lesson;
    if (!end_card(reader, error))
        return false;
    if (glossary && lesson->cards->len == 0)
        return FAIL("the lesson has no card; after 'lesson:', start one with 'tell:' and a title");
    for (guint n = 0; n < reader->mentions->len; n++) {
        const Mention *mention = &g_array_index(reader->mentions, Mention, n);
        const char *term = mention->phrase->term;
        reader->line = mention->line;
        if (!shs_lesson_term(lesson, term) && !shs_lesson_term(glossary, term))
            return FAIL("[%.60s] is not in the glossary; add a card 'term: %.60s', or write \\[",
                        term, term);
    }
    return true;
}

/* The file's lines, up to the first that goes beyond the limit of its size. */
static GPtrArray *take_lines(ShsStream *stream, GError **error)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    char *line = NULL;
    for (size_t size = 0; size <= MOST_BYTES; size += strlen(line) + 1) {
        if (!shs_stream_line(stream, &line, error))
            return NULL;
        if (!line)
            break;
        g_ptr_array_add(lines, g_strdup(line));
    }
    return g_steal_pointer(&lines);
}

/* A dollar sign is plain text unless the lesson shows that it means TeX, by using a name such as
 * \alpha in its text. Such a name has no other meaning there. */
static bool uses_tex(const GPtrArray *lines)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint n = 0; n < lines->len; n++) {
        const char *line = lines->pdata[n];
        if (line[0] != '#' && !g_str_has_prefix(line, "term:") &&
            !g_str_has_prefix(line, "show:") && !g_str_has_prefix(line, "change:") &&
            !g_str_has_prefix(line, "goal:"))
            g_string_append_printf(text, "%s ", line);
    }
    return shs_tex_has_name(text->str);
}

ShsLesson *shs_lesson_parse(ShsStream *stream, const ShsLesson *glossary, bool stops_early,
                            GError **error)
{
    g_autoptr(GPtrArray) lines = take_lines(stream, error);
    if (!lines)
        return NULL;
    g_autoptr(ShsLesson) lesson = shs_lesson_new();
    g_autoptr(GString) query = g_string_new(NULL);
    g_autoptr(GString) paragraph = g_string_new(NULL);
    g_autoptr(GArray) mentions = g_array_new(FALSE, FALSE, sizeof(Mention));
    g_autoptr(GArray) line_starts = g_array_new(FALSE, FALSE, sizeof(LineStart));
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    int64_t deadline = g_get_monotonic_time() + SHS_LESSON_SECONDS * G_TIME_SPAN_SECOND;
    Reader reader = {lesson,
                     NULL,
                     query,
                     paragraph,
                     mentions,
                     line_starts,
                     .line = 1,
                     .question = -1,
                     .has_tables = true,
                     .text = {query, deadline, uses_tex(lines)}};
    g_autoptr(GError) cause = NULL;
    size_t size = 0;
    for (guint n = 0; n < lines->len && !cause && !(stops_early && lesson->about); n++) {
        char *line = lines->pdata[n];
        reader.line = n + 1;
        g_checksum_update(digest, (const guchar *)line, (gssize)strlen(line) + 1);
        if ((size += strlen(line) + 1) > MOST_BYTES)
            shs_fail(&cause, SHS_ERROR_LIMIT, NULL, "a lesson may have %d KiB", MOST_BYTES >> 10);
        else if (shs_lesson_has_time(deadline, &cause))
            read_line(&reader, line, &cause);
    }
    if (!cause && !stops_early)
        finish(&reader, glossary, &cause);
    g_free(reader.title);
    g_free(reader.goal);
    g_free(reader.solution);
    if (cause)
        shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%" G_GINT64_FORMAT ": %s",
                 shs_stream_name(stream), reader.line, cause->message);
    lesson->name = g_strdup_printf("own-%.12s", g_checksum_get_string(digest));
    return cause ? NULL : g_steal_pointer(&lesson);
}
