/* Reads Les Houches and HepMC 2 and 3 files an event at a time. The contents tell which it is. */
#pragma once

#include "base/parameter.h"
#include "events/record.h"
#include "io/events/cross_section.h"
#include "io/stream.h"

enum { SHS_MAX_ENTRIES = 100000 }; /* in one event */

#define SHS_LARGEST_COMPONENT 1e12 /* GeV */
#define SHS_LARGEST_WEIGHT 1e100

typedef enum { SHS_FILE_LHE, SHS_FILE_HEPMC2, SHS_FILE_HEPMC3 } ShsFileKind;

typedef struct {
    ShsStream *stream; /* borrowed */
    ShsFileKind kind;
    ShsLheHead head;
    int64_t lost_scales;   /* events whose own scales for single partons were left out */
    GString *first_extras; /* of the first event, whose weights name those of the file */
    ShsText digest;        /* of the first event, once it has been read: it tells files apart */

    ShsWeightSums sums; /* of the events so far, if <init> has only a placeholder */
    /* It has ended after a whole event, but without its closing line, so events may be missing. */
    bool lacks_footer;

    /* The readers' own. */
    char *pending;  /* what is left of the line last read, or NULL */
    GString *kept;  /* where the text that is passed over goes, or NULL */
    bool is_closed; /* the last thing seen was the file's closing line */
} ShsEventFile;

/* Reads as far as the first event. */
ShsEventFile *shs_event_file_new(ShsStream *stream, GError **error);
void shs_event_file_free(ShsEventFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsEventFile, shs_event_file_free)

/* Fills in the record, or sets `has_ended`. It suits a ShsFeed.
 * From HepMC it keeps the final state alone. */
bool shs_event_file_read(void *file, ShsRecord *record, bool *has_ended, GError **error);

/* The same in two steps. Any thread may do the second, which for HepMC is most of the work. */
bool shs_event_file_skim(void *file, ShsRecord *record, bool *has_ended, GError **error);
bool shs_event_file_finish(const void *file, ShsRecord *record, GError **error);

/* The formats, one to a file. */
bool shs_lhe_read_init(ShsEventFile *file, GError **error);
bool shs_lhe_read_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error);
bool shs_hepmc_read_event(ShsEventFile *file, ShsRecord *record, bool *has_ended, GError **error);
bool shs_hepmc_read_particles(const ShsEventFile *file, ShsRecord *record, GError **error);

/* The pending text, or else the next line, or NULL at the end. */
static inline bool shs_event_file_next(ShsEventFile *file, char **text, GError **error)
{
    *text = g_steal_pointer(&file->pending);
    return *text || shs_stream_raw_line(file->stream, text, error);
}
