/* HepMC's two text formats. Each line starts with a letter: E for an event, U units, W weights,
 * V a vertex and P a particle. Only what an analysis needs is kept. */
#include "io/events/event_file.h"

#include <string.h>

enum { MOST_FIELDS = 64, PARTICLE_FIELDS = 8 };
enum { MOST_UNREAD = 24 << 10 }; /* bytes of an event that are put off */

/* In a record's `unread`, this comes before each P line's text. */
typedef struct {
    int64_t line;
    double unit;
    size_t size; /* with the NUL */
} Unread;

typedef struct {
    int vertices, particles; /* still to come, as the event has announced */
    int seen;                /* particles */
    double unit;             /* in GeV */
} Progress;

static bool read_head(ShsEventFile *file, const char *text, ShsRecord *record, Progress *progress,
                      GError **error)
{
    double n[MOST_FIELDS];
    int found = shs_read_numbers(text, n, MOST_FIELDS);
    bool is_3 = file->kind == SHS_FILE_HEPMC3;
    int needed = is_3 ? 3 : 12, counter = is_3 ? 2 : 7;
    if (found < needed || !shs_are_whole(&n[counter], 1) || n[counter] < 0)
        return shs_stream_fail(file->stream, error, "an E line needs %d numbers", needed);
    if (n[counter] > SHS_MAX_ENTRIES)
        return shs_stream_fail(file->stream, error, "the event is over the limit of %d particles",
                               SHS_MAX_ENTRIES);
    *(is_3 ? &progress->particles : &progress->vertices) = (int)n[counter];
    /* In version 2 the weights follow the random states, each after their count. */
    if (!is_3 && n[10] >= 0 && n[10] + 12 < found && n[11 + (int)n[10]] >= 1)
        record->weight = n[12 + (int)n[10]];
    return true;
}

/* Version 2: barcode, id, four coordinates, and the numbers of orphans and of outgoing particles.
 */
static bool read_vertex(ShsEventFile *file, const char *text, Progress *progress, GError **error)
{
    double n[8];
    if (shs_read_numbers(text, n, 8) < 8 || !shs_are_whole(n + 6, 2) || fmin(n[6], n[7]) < 0 ||
        n[6] + n[7] > SHS_MAX_ENTRIES || progress->particles != 0 || progress->vertices == 0)
        return shs_stream_fail(file->stream, error,
                               "this V line is incomplete, or does not fit the counts before it");
    progress->particles = (int)(n[6] + n[7]);
    progress->vertices--;
    return true;
}

/* Its number; in version 3 its parent; then its PDG code, px, py, pz, E, mass and status. */
static bool read_particle(const ShsEventFile *file, const char *text, Unread place,
                          ShsRecord *record, GError **error)
{
    double fields[PARTICLE_FIELDS + 1], unit = place.unit;
    int needed = PARTICLE_FIELDS + (file->kind == SHS_FILE_HEPMC3);
    const double *n = fields + needed - PARTICLE_FIELDS + 1;
    if (shs_read_numbers(text, fields, needed) < needed || !shs_are_whole(n, 1))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "%s:%lld: a P line needs %d numbers, with a whole PDG code", record->file,
                        (long long)place.line, needed);
    if (n[6] != SHS_FINAL)
        return true;
    ShsEntry entry = {(int)n[0], SHS_FINAL,
                      .p = {unit * n[4], {unit * n[1], unit * n[2], unit * n[3]}},
                      .mass = unit * n[5]};
    g_array_append_val(record->entries, entry);
    return true;
}

bool shs_hepmc_read_particles(const ShsEventFile *file, ShsRecord *record, GError **error)
{
    bool is_read = true;
    for (size_t at = 0; is_read && at < record->unread->len;) {
        Unread place;
        memcpy(&place, record->unread->str + at, sizeof place);
        is_read =
            read_particle(file, record->unread->str + at + sizeof place, place, record, error);
        at += sizeof place + place.size;
    }
    g_string_truncate(record->unread, 0);
    return is_read;
}

static bool put_off_particle(ShsEventFile *file, const char *text, ShsRecord *record,
                             Progress *progress, GError **error)
{
    if (progress->particles-- <= 0 || progress->seen++ >= SHS_MAX_ENTRIES)
        return shs_stream_fail(
            file->stream, error,
            "the event has more particles than it announces, or than the limit of %d",
            SHS_MAX_ENTRIES);
    Unread place = {shs_stream_line_number(file->stream), progress->unit, strlen(text) + 1};
    if (record->unread->len + place.size > MOST_UNREAD)
        return shs_hepmc_read_particles(file, record, error) &&
               read_particle(file, text, place, record, error);
    if (record->unread->allocated_len < MOST_UNREAD) /* at once: threads take turns to grow it */
        g_string_truncate(g_string_set_size(record->unread, MOST_UNREAD), 0);
    g_string_append_len(record->unread, (const char *)&place, sizeof place);
    g_string_append_len(record->unread, text, (gssize)place.size);
    return true;
}

static bool read_line(ShsEventFile *file, const char *line, ShsRecord *record, Progress *progress,
                      GError **error)
{
    const char *text = line + 1 + strspn(line + 1, " \t");
    switch (text > line + 1 ? line[0] : '\0') {
    case 'U':
        progress->unit = g_ascii_strncasecmp(text, "MEV", 3) == 0 ? 1e-3 : 1;
        return progress->unit < 1 || g_ascii_strncasecmp(text, "GEV", 3) == 0 ||
               shs_stream_fail(file->stream, error, "the unit must be GEV or MEV");
    case 'W':
        return shs_read_numbers(text, &record->weight, 1) == 1 ||
               shs_stream_fail(file->stream, error, "the weight is not a finite number");
    case 'V':
        return file->kind == SHS_FILE_HEPMC3 || read_vertex(file, text, progress, error);
    case 'P':
        return put_off_particle(file, text, record, progress, error);
    default:
        return true;
    }
}

static bool starts_event(const char *line)
{
    return line[0] == 'E' && (line[1] == ' ' || line[1] == '\t');
}

bool shs_hepmc_read_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error)
{
    char *line;
    do {
        if (!shs_event_file_next(file, &line, error))
            return false;
        line = line ? g_strchug(line) : NULL;
        if (line && g_str_has_prefix(line, "HepMC::"))
            file->is_closed = strstr(line, "-END_EVENT_LISTING") != NULL;
        if (line && line[0] == 'P' && line[1] == ' ')
            return shs_stream_fail(file->stream, error, "a particle outside any event");
    } while (line && !starts_event(line));
    *has_ended = !line;
    if (*has_ended)
        return true;

    Progress progress = {.unit = 1};
    file->is_closed = false;
    record->line = shs_stream_line_number(file->stream);
    if (!read_head(file, line + 1, record, &progress, error))
        return false;
    for (;;) {
        if (!shs_stream_raw_line(file->stream, &line, error))
            return false;
        /* These are many, and none is needed. */
        if (line && (line[0] == 'A' || (line[0] == 'V' && file->kind == SHS_FILE_HEPMC3)))
            continue;
        line = line && line[0] != 'P' ? g_strstrip(line) : line;
        if (!line || starts_event(line) || (line[0] == 'H' && g_str_has_prefix(line, "HepMC::")))
            break;
        if (*line && !read_line(file, line, record, &progress, error))
            return false;
    }
    file->pending = line;
    /* The file's last line may have been cut, which the caller must learn before it goes on. */
    if (progress.particles == 0 && progress.vertices == 0)
        return line || shs_hepmc_read_particles(file, record, error);
    return shs_hepmc_read_particles(file, record, error) &&
           shs_stream_fail(file->stream, error,
                           line ? "the event before has fewer particles than it announces"
                                : "the file ends inside an event: it was cut short");
}
