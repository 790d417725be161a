/* The <init> and the events of a Les Houches file. */
#include "io/events/lhe_scan.h"

#include <string.h>

#define MOMENTUM_TOLERANCE 1e-3 /* of the energy */
enum {
    INIT_FIELDS = 10,
    STRATEGY_FIELD = 8,
    PROCESS_FIELDS = 4,
    EVENT_FIELDS = 6,
    ENTRY_FIELDS = 13,
    MOST_PROCESSES = 10000
};
enum { LARGEST_HEADER = 32 << 20 }; /* bytes */

static void keep_row(ShsEventFile *file, const double *numbers, int count)
{
    for (int n = 0; n < count; n++)
        g_string_append_printf(file->head.init, "%s%c", shs_text_exact(numbers[n]).text,
                               n + 1 < count ? ' ' : '\n');
}

static void keep_header(ShsLheHead *head, const char *line)
{
    head->is_header_lost |= head->header->len > LARGEST_HEADER;
    if (head->is_header_lost)
        g_string_truncate(head->header, 0);
    else
        g_string_append_c(g_string_append(head->header, line), '\n');
}

/* Cuts the kept lines down to what lies between the opening tag and the last <init>. */
static void trim_header(GString *header, size_t init_at)
{
    g_string_truncate(header, init_at);
    const char *opening = strstr(header->str, "<LesHouchesEvents");
    const char *end = opening ? strchr(opening, '>') : NULL;
    g_string_erase(header, 0, end ? end + 1 + strspn(end + 1, " \t\n") - header->str : -1);
}

/* A header may quote an <init>, or leave a comment open, so the real one is the first with numbers.
 * What comes before it goes into `head`, unless that is NULL. */
static bool find_init(ShsEventFile *file, ShsLheHead *head, double *numbers, GError **error)
{
    size_t init_at = 0;
    for (bool follows_tag = false;;) {
        char *text;
        if (!shs_event_file_next(file, &text, error))
            return false;
        if (!text)
            return shs_stream_fail(
                file->stream, error,
                "not a whole Les Houches file: it has no <init> with the beams' %d numbers",
                INIT_FIELDS);
        size_t line_at = head ? head->header->len : 0;
        char *rest = text;
        for (char *tag = text; (tag = strstr(tag, "<init")); tag++) {
            if (!shs_lhe_is_tag(tag, "init"))
                continue;
            follows_tag = true;
            init_at = line_at + (size_t)(tag - text);
            rest = tag + strcspn(tag, ">");
            rest += *rest != '\0';
        }
        if (head)
            keep_header(head, text);
        rest += strspn(rest, " \t>");
        if (follows_tag && shs_read_numbers(rest, numbers, INIT_FIELDS) == INIT_FIELDS) {
            if (head)
                trim_header(head->header, init_at);
            return true;
        }
        follows_tag &= !strstr(rest, "</init") && !g_ascii_isdigit(*rest);
    }
}

/* This program ends a header with its settings. Those of generated events include the process. */
static void find_own_settings(ShsLheHead *head)
{
    const char *own = strstr(head->header->str, "<showerscope ");
    const char *end = own ? strstr(own, "</showerscope>") : NULL;
    head->is_showered_here = end != NULL;
    head->is_generated_here = end && g_strstr_len(own, end - own, "\"process\":");
}

bool shs_lhe_read_init(ShsEventFile *file, GError **error)
{
    ShsLheHead *head = &file->head;
    double numbers[INIT_FIELDS] = {0};
    if (!find_init(file, head, numbers, error))
        return false;
    keep_row(file, numbers, INIT_FIELDS);
    for (int n = 0; n < 2; n++) {
        head->beams[n] = shs_are_whole(&numbers[n], 1) ? (int)numbers[n] : 0;
        head->beam_energies[n] = numbers[2 + n];
    }
    head->strategy = shs_are_whole(&numbers[STRATEGY_FIELD], 1) ? (int)numbers[STRATEGY_FIELD] : 0;
    double processes = fabs(numbers[INIT_FIELDS - 1]);
    if (processes > MOST_PROCESSES)
        return shs_stream_fail(file->stream, error, "over the limit of %d processes",
                               MOST_PROCESSES);
    for (int n = 0; n < processes; n++) {
        if (!shs_lhe_read_row(file, numbers, PROCESS_FIELDS, "a process", error))
            return false;
        keep_row(file, numbers, PROCESS_FIELDS);
        head->cross_section += numbers[0];
        head->error = hypot(head->error, numbers[1]);
        ShsLheProcess process = {numbers[0], numbers[1], numbers[2], numbers[3]};
        g_array_append_val(head->processes, process);
    }
    find_own_settings(head);
    head->has_placeholder = shs_lhe_has_placeholder(head);
    char *end;
    bool is_read = shs_lhe_keep_extras(file, head->init, &end, error);
    file->pending = is_read ? end : NULL;
    return is_read;
}

/* Files may be joined end to end, and the first <init> then stands for all. */
static bool check_same_beams(ShsEventFile *file, char *tag, GError **error)
{
    enum { BEAM_FIELDS = 4 };
    double first[BEAM_FIELDS] = {0}, later[INIT_FIELDS] = {0};
    file->pending = tag;
    if (!find_init(file, NULL, later, error))
        return false;
    shs_read_numbers(file->head.init->str, first, BEAM_FIELDS);
    for (int n = 0; n < BEAM_FIELDS; n++)
        if (fabs(later[n] - first[n]) > MOMENTUM_TOLERANCE * fabs(first[n]))
            return shs_stream_fail(
                file->stream, error,
                "a second file begins here, with other beams; give each on its own");
    return true;
}

static bool read_attributes(ShsEventFile *file, char *tag, GString *attributes, GError **error)
{
    file->kept = attributes;
    bool is_read = shs_lhe_skip_past(file, tag + strlen("<event"), ">", error);
    file->kept = NULL;
    g_string_truncate(attributes, attributes->len - (attributes->len > 0)); /* the ">" */
    return is_read;
}

static bool find_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error)
{
    for (char *text;;) {
        if (!shs_lhe_next_piece(file, &text, error))
            return false;
        *has_ended = !text;
        if (*has_ended)
            return true;
        if (shs_lhe_is_tag(text, "/event"))
            return shs_stream_fail(file->stream, error, "</event> without an <event>");
        if (shs_lhe_is_tag(text, "init")) {
            if (!check_same_beams(file, text, error))
                return false;
            continue;
        }
        file->is_closed = (file->is_closed || shs_lhe_is_tag(text, "/LesHouchesEvents")) &&
                          !shs_lhe_is_tag(text, "event") &&
                          !shs_lhe_is_tag(text, "LesHouchesEvents");
        if (shs_lhe_is_tag(text, "event"))
            return read_attributes(file, text, record->attributes, error);
    }
}

static bool read_entry(ShsEventFile *file, ShsRecord *record, int count, GError **error)
{
    double n[ENTRY_FIELDS] = {0};
    if (!shs_lhe_read_row(file, n, ENTRY_FIELDS, "a particle", error))
        return false;
    if (!shs_are_whole(n, 6) || n[2] < 0 || n[2] > count)
        return shs_stream_fail(
            file->stream, error,
            "a particle must start with 6 whole numbers, with mothers from 0 to %d", count);
    int last_mother = n[3] >= 0 && n[3] <= count ? (int)n[3] : 0;
    ShsEntry entry = {(int)n[0],
                      (int)n[1],
                      (int)n[2],
                      last_mother,
                      (int)n[4],
                      (int)n[5],
                      {n[9], {n[6], n[7], n[8]}},
                      n[10],
                      n[11],
                      n[12],
                      (int)record->entries->len + 1};
    g_array_append_val(record->entries, entry);
    return true;
}

static bool close_event(ShsEventFile *file, ShsRecord *record, GError **error)
{
    char *end;
    double numbers[ENTRY_FIELDS];
    if (!shs_lhe_keep_extras(file, record->extras, &end, error))
        return false;
    if (shs_read_numbers(record->extras->str, numbers, ENTRY_FIELDS) >= ENTRY_FIELDS - 1)
        return shs_stream_fail(file->stream, error,
                               "the event has more than the %u particles that it announces",
                               record->entries->len);
    if (!end)
        return shs_stream_fail(file->stream, error,
                               "the file ends inside an event: it was cut short");
    file->pending = strchr(end + 1, '<');
    return shs_lhe_is_tag(end, "/event") ||
           shs_stream_fail(file->stream, error, "the event before has no </event>");
}

/* The final state may balance the incoming particles. With initial-state photons it balances the
 * beams: those of status −9, or else those of <init>. */
static bool check_balance(const ShsLheHead *head, const ShsRecord *record, GError **error)
{
    const double *beams = head->beam_energies;
    ShsMomentum out = {0}, in[] = {{0}, {0}, {beams[0] + beams[1], {0, 0, beams[0] - beams[1]}}};
    for (guint row = 0; row < record->entries->len; row++) {
        const ShsEntry *entry = shs_record_entry(record, row);
        ShsMomentum *total = entry->status == SHS_FINAL ? &out : &in[entry->status == SHS_BEAM];
        if (entry->status == SHS_INCOMING || entry->status == SHS_BEAM ||
            entry->status == SHS_FINAL)
            *total = shs_momentum_add(*total, entry->p);
    }
    double least = INFINITY;
    for (size_t n = 0; n < G_N_ELEMENTS(in); n++) {
        double off = fmax(fabs(out.e - in[n].e), shs_vector_norm(shs_vector_sub(out.p, in[n].p)));
        if (in[0].e == 0 || off <= MOMENTUM_TOLERANCE * in[n].e)
            return true;
        least = n == 0 || in[n].e > 0 ? fmin(least, off) : least;
    }
    return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s:%" G_GINT64_FORMAT
                    ": the event does not conserve momentum: it is off by %.3g GeV",
                    record->file, record->line, least);
}

bool shs_lhe_read_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error)
{
    double head[EVENT_FIELDS] = {0};
    if (!find_event(file, record, has_ended, error))
        return false;
    if (*has_ended)
        return true;
    record->line = shs_stream_line_number(file->stream);
    if (!shs_lhe_read_row(file, head, EVENT_FIELDS, "an event's first line", error))
        return false;
    if (!shs_are_whole(head, 2) || head[0] < 1 || head[0] > SHS_MAX_ENTRIES)
        return shs_stream_fail(file->stream, error,
                               "an event must start with its number of particles, from 1 to the "
                               "limit of %d, and a whole number",
                               SHS_MAX_ENTRIES);
    record->process = (int)head[1];
    record->weight = head[2];
    record->scale = head[3];
    record->alpha_qed = head[4];
    record->alpha_qcd = head[5];
    for (int n = 0; n < head[0]; n++)
        if (!read_entry(file, record, (int)head[0], error))
            return false;
    return close_event(file, record, error) && check_balance(&file->head, record, error);
}
