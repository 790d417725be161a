#include "io/events/event_file.h"

#include <string.h>

enum { DIGEST_LENGTH = 16 };

ShsEventFile *shs_event_file_new(ShsStream *stream, GError **error)
{
    const char *start = shs_stream_peek(stream, error);
    if (!start)
        return NULL;
    g_autoptr(ShsEventFile) file = g_new0(ShsEventFile, 1);
    file->stream = stream;
    file->first_extras = g_string_new(NULL);
    file->head = (ShsLheHead){g_string_new(NULL), .init = g_string_new(NULL),
                              .processes = g_array_new(FALSE, FALSE, sizeof(ShsLheProcess))};
    if (strstr(start, "HepMC::Asciiv3-START"))
        file->kind = SHS_FILE_HEPMC3;
    else if (strstr(start, "HepMC::IO_GenEvent-START") || strstr(start, "HepMC::Asciiv2-START"))
        file->kind = SHS_FILE_HEPMC2;
    else if (start[0] != '<' && !strstr(start, "<LesHouchesEvents")) {
        shs_stream_fail(stream, error,
                        *start ? "not a Les Houches file, nor HepMC 2 or 3 text"
                               : "the file is empty");
        return NULL;
    }
    return file->kind != SHS_FILE_LHE || shs_lhe_read_init(file, error) ? g_steal_pointer(&file)
                                                                        : NULL;
}

void shs_event_file_free(ShsEventFile *file)
{
    if (!file)
        return;
    g_string_free(file->head.header, TRUE);
    g_string_free(file->head.init, TRUE);
    g_array_unref(file->head.processes);
    g_string_free(file->first_extras, TRUE);
    g_free(file);
}

static void take_digest(ShsEventFile *file, const ShsRecord *record)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    for (guint row = 0; row < record->entries->len; row++)
        g_checksum_update(checksum, (const guchar *)&shs_record_entry(record, row)->p,
                          sizeof(ShsMomentum));
    g_strlcpy(file->digest.text, g_checksum_get_string(checksum), DIGEST_LENGTH + 1);
}

static bool has_usable_momenta(const ShsRecord *record)
{
    for (guint row = 0; row < record->entries->len; row++) {
        ShsMomentum p = shs_record_entry(record, row)->p;
        if (!(fmax(fabs(p.e), shs_vector_norm(p.p)) < SHS_LARGEST_COMPONENT))
            return false;
    }
    return true;
}

bool shs_event_file_finish(const void *file, ShsRecord *record, GError **error)
{
    return shs_hepmc_read_particles(file, record, error) &&
           (has_usable_momenta(record) ||
            shs_fail(error, SHS_ERROR_FORMAT, NULL,
                     "%s:%lld: the event has a momentum over the limit of %g GeV", record->file,
                     (long long)record->line, SHS_LARGEST_COMPONENT));
}

static ShsCrossSection cross_section_with(ShsEventFile *file, const ShsRecord *record)
{
    if (!file->head.has_placeholder)
        return (ShsCrossSection){file->head.cross_section, file->head.error};
    ShsWeightSums own = shs_weight_sums_of(record);
    shs_weight_sums_add(&file->sums, &own);
    return shs_weights_cross_section(&file->head, &file->sums, &file->sums);
}

bool shs_event_file_skim(void *data, ShsRecord *record, bool *has_ended, GError **error)
{
    ShsEventFile *file = data;
    shs_record_reset(record, shs_stream_name(file->stream));
    *has_ended = false;
    if (!(file->kind == SHS_FILE_LHE ? shs_lhe_read_event : shs_hepmc_read_event)(file, record,
                                                                                  has_ended, error))
        return false;
    if (*has_ended) {
        file->lacks_footer = !file->is_closed;
        return file->is_closed || *file->digest.text ||
               shs_stream_fail(file->stream, error,
                               "the file ends before its first event: it was cut short");
    }
    if (!*file->digest.text) {
        if (!shs_event_file_finish(file, record, error))
            return false;
        take_digest(file, record);
        g_string_assign(file->first_extras, record->extras->str);
    }
    if (!(fabs(record->weight) < SHS_LARGEST_WEIGHT))
        return shs_stream_fail(file->stream, error, "the event's weight is over the limit of %g",
                               SHS_LARGEST_WEIGHT);
    record->is_showered = file->head.is_showered_here;
    record->cross_section = cross_section_with(file, record);
    return true;
}

bool shs_event_file_read(void *file, ShsRecord *record, bool *has_ended, GError **error)
{
    return shs_event_file_skim(file, record, has_ended, error) &&
           shs_event_file_finish(file, record, error);
}
