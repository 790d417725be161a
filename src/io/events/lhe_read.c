/* Les Houches files are read by their tags and numbers, not as XML, which their headers often are
 * not. */
#include "io/events/event_file.h"

#include <string.h>

#define MOMENTUM_TOLERANCE 1e-3 /* of the energy */
enum {
    INIT_FIELDS = 10,
    PROCESS_FIELDS = 4,
    EVENT_FIELDS = 6,
    ENTRY_FIELDS = 13,
    MOST_PROCESSES = 10000
};

/* Whether the text is at this tag, and not at a longer one such as <initrwgt>. */
static bool is_tag(const char *text, const char *name)
{
    size_t length = strlen(name);
    return text[0] == '<' && strncmp(text + 1, name, length) == 0 &&
           strchr("> \t", text[1 + length]);
}

/* Goes on past `closer`, which may be on a later line. At the end of the file nothing is pending.
 */
static bool skip_past(ShsEventFile *file, char *text, const char *closer, GError **error)
{
    while (text && !strstr(text, closer))
        if (!shs_stream_line(file->stream, &text, error))
            return false;
    file->pending = text ? strstr(text, closer) + strlen(closer) : NULL;
    return true;
}

/* The next tag or run of text that is not a comment, or NULL at the end. */
static bool next_piece(ShsEventFile *file, char **text, GError **error)
{
    for (;;) {
        if (!shs_event_file_next(file, text, error))
            return false;
        if (!*text)
            return true;
        *text += strspn(*text, " \t");
        if (g_str_has_prefix(*text, "<!--") || g_str_has_prefix(*text, "<![CDATA[")) {
            if (!skip_past(file, *text + 2, (*text)[2] == '-' ? "-->" : "]]>", error))
                return false;
        } else if (**text && **text != '#') {
            file->pending = strchr(*text + 1, '<');
            return true;
        }
    }
}

/* The next piece, which must be `count` numbers. `what` is for the message. */
static bool read_row(ShsEventFile *file, double *numbers, int count, const char *what,
                     GError **error)
{
    char *text;
    if (!next_piece(file, &text, error))
        return false;
    if (!text)
        return shs_stream_fail(file->stream, error, "the file ends before %s: it was cut short",
                               what);
    int found = shs_read_numbers(text, numbers, count);
    return found == count ||
           shs_stream_fail(file->stream, error, "expected %s, which is %d numbers, but found %d",
                           what, count, found);
}

static void keep_row(ShsEventFile *file, const double *numbers, int count)
{
    for (int n = 0; n < count; n++)
        g_string_append_printf(file->init, "%s%c", shs_text_exact(numbers[n]).text,
                               n + 1 < count ? ' ' : '\n');
}

/* A header may quote an <init>, or leave a comment open, so the real one is the first with numbers.
 */
static bool find_init(ShsEventFile *file, double *numbers, GError **error)
{
    for (char *text;;) {
        if (!shs_event_file_next(file, &text, error))
            return false;
        if (!text)
            return shs_stream_fail(
                file->stream, error,
                "not a whole Les Houches file: it has no <init> with the beams' %d numbers",
                INIT_FIELDS);
        char *tag = strstr(text, "<init");
        file->pending = tag ? tag + 1 : NULL;
        if (!tag || !is_tag(tag, "init"))
            continue;
        if (!skip_past(file, tag, ">", error) || !next_piece(file, &text, error))
            return false;
        if (text && shs_read_numbers(text, numbers, INIT_FIELDS) == INIT_FIELDS)
            return true;
        file->pending = text;
    }
}

bool shs_lhe_read_init(ShsEventFile *file, GError **error)
{
    double numbers[INIT_FIELDS] = {0};
    if (!find_init(file, numbers, error))
        return false;
    keep_row(file, numbers, INIT_FIELDS);
    double processes = fabs(numbers[INIT_FIELDS - 1]);
    if (processes > MOST_PROCESSES)
        return shs_stream_fail(file->stream, error, "over the limit of %d processes",
                               MOST_PROCESSES);
    for (int n = 0; n < processes; n++) {
        if (!read_row(file, numbers, PROCESS_FIELDS, "a process", error))
            return false;
        keep_row(file, numbers, PROCESS_FIELDS);
    }
    return true;
}

/* Files may be joined end to end, and the first <init> then stands for all. */
static bool check_same_beams(ShsEventFile *file, char *tag, GError **error)
{
    enum { BEAM_FIELDS = 4 };
    double first[BEAM_FIELDS] = {0}, later[INIT_FIELDS] = {0};
    file->pending = tag;
    if (!find_init(file, later, error))
        return false;
    shs_read_numbers(file->init->str, first, BEAM_FIELDS);
    for (int n = 0; n < BEAM_FIELDS; n++)
        if (fabs(later[n] - first[n]) > MOMENTUM_TOLERANCE * fabs(first[n]))
            return shs_stream_fail(
                file->stream, error,
                "a second file begins here, with other beams; give each on its own");
    return true;
}

static bool find_event(ShsEventFile *file, bool *has_ended, GError **error)
{
    for (char *text;;) {
        if (!next_piece(file, &text, error))
            return false;
        *has_ended = !text;
        if (*has_ended)
            return true;
        if (is_tag(text, "/event"))
            return shs_stream_fail(file->stream, error, "</event> without an <event>");
        if (is_tag(text, "init")) {
            if (!check_same_beams(file, text, error))
                return false;
            continue;
        }
        file->is_closed = (file->is_closed || is_tag(text, "/LesHouchesEvents")) &&
                          !is_tag(text, "event") && !is_tag(text, "LesHouchesEvents");
        if (is_tag(text, "event"))
            return skip_past(file, text, ">", error);
    }
}

static bool read_entry(ShsEventFile *file, ShsRecord *record, int count, GError **error)
{
    double n[ENTRY_FIELDS] = {0};
    if (!read_row(file, n, ENTRY_FIELDS, "a particle", error))
        return false;
    if (!shs_are_whole(n, 6) || n[2] < 0 || n[2] > count)
        return shs_stream_fail(
            file->stream, error,
            "a particle must start with 6 whole numbers, with mothers from 0 to %d", count);
    ShsEntry entry = {
        (int)n[0], (int)n[1], (int)n[2], (int)n[4], (int)n[5], {n[9], {n[6], n[7], n[8]}}, n[10]};
    g_array_append_val(record->entries, entry);
    return true;
}

/* Passes over weights, scales and whatever else follows the particles. */
static bool close_event(ShsEventFile *file, int count, GError **error)
{
    char *text;
    for (bool is_first = true;; is_first = false) {
        double numbers[ENTRY_FIELDS];
        if (!next_piece(file, &text, error))
            return false;
        if (!text)
            return shs_stream_fail(file->stream, error,
                                   "the file ends inside an event: it was cut short");
        if (is_tag(text, "/event"))
            return true;
        if (is_tag(text, "event") || is_tag(text, "/LesHouchesEvents"))
            return shs_stream_fail(file->stream, error, "the event before has no </event>");
        if (is_first && shs_read_numbers(text, numbers, ENTRY_FIELDS) == ENTRY_FIELDS)
            return shs_stream_fail(file->stream, error,
                                   "the event has more than the %d particles that it announces",
                                   count);
    }
}

static bool check_balance(const ShsRecord *record, GError **error)
{
    ShsMomentum in = {0}, out = {0};
    for (guint row = 0; row < record->entries->len; row++) {
        const ShsEntry *entry = shs_record_entry(record, row);
        ShsMomentum *total = entry->status == SHS_INCOMING ? &in : &out;
        if (entry->status == SHS_INCOMING || entry->status == SHS_FINAL)
            *total = shs_momentum_add(*total, entry->p);
    }
    double off = fmax(fabs(out.e - in.e), shs_vector_norm(shs_vector_sub(out.p, in.p)));
    return in.e == 0 || off <= MOMENTUM_TOLERANCE * in.e ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s:%" G_GINT64_FORMAT
                    ": the event does not conserve momentum: it is off by %.3g GeV",
                    record->file, record->line, off);
}

bool shs_lhe_read_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error)
{
    double head[EVENT_FIELDS] = {0};
    if (!find_event(file, has_ended, error))
        return false;
    if (*has_ended)
        return true;
    record->line = shs_stream_line_number(file->stream);
    if (!read_row(file, head, EVENT_FIELDS, "an event's first line", error))
        return false;
    if (!shs_are_whole(head, 2) || head[0] < 1 || head[0] > SHS_MAX_ENTRIES)
        return shs_stream_fail(file->stream, error,
                               "an event must start with its number of particles, from 1 to the "
                               "limit of %d, and a whole number",
                               SHS_MAX_ENTRIES);
    record->process = (int)head[1];
    record->weight = head[2];
    record->scale = head[3];
    for (int n = 0; n < head[0]; n++)
        if (!read_entry(file, record, (int)head[0], error))
            return false;
    return close_event(file, (int)head[0], error) && check_balance(record, error);
}
