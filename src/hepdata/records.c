#include "hepdata/records.h"

#include "hepdata/archive.h"
#include "hepdata/fetch.h"
#include "hepdata/paths.h"
#include "io/output.h"
#include "io/tables/table_read.h"
#include "studies/lep.h"

#include <errno.h>

#define HEPDATA "https://www.hepdata.net"
enum { RECORDS = 2 };

/* Each has a row of the paper's figures, and the name of its analysis in Rivet. */
static const struct {
    const char *inspire, *analysis;
} records[RECORDS] = {{"ins424112", "DELPHI_1996_I424112"},
                      {"ins513337", "JADE_OPAL_2000_I513337"}};

char *shs_records_folder(void)
{
    return g_build_filename(g_get_user_cache_dir(), "showerscope", "lep", NULL);
}

static char *path_of(int record)
{
    g_autofree char *folder = shs_records_folder();
    return g_strdup_printf("%s/%s.yoda", folder, records[record].analysis);
}

/* The address could name the analysis too, but HEPData would then convert the record afresh for
 * every request, where it otherwise sends the archive from its cache. */
static char *url_of(int record)
{
    const char *mirror = g_getenv("SHOWERSCOPE_HEPDATA");
    return g_strdup_printf("%s/download/submission/%s/1/yoda", mirror && *mirror ? mirror : HEPDATA,
                           records[record].inspire);
}

static bool read_known(ShsStream *stream, GPtrArray *tables, GError **error)
{
    g_autoptr(GPtrArray) all = shs_tables_new();
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    if (!shs_tables_read(stream, all, notices, error))
        return false;
    for (int observable = 0; observable < SHS_OBSERVABLE_COUNT; observable++)
        if (shs_tables_find(all, observable))
            shs_tables_add_copy(tables, shs_tables_find(all, observable));
    return true;
}

static bool check(int record, GBytes *text, GError **error)
{
    g_autoptr(ShsStream) stream = shs_stream_from_memory(
        records[record].analysis, g_bytes_get_data(text, NULL), g_bytes_get_size(text));
    g_autoptr(GPtrArray) tables = shs_tables_new();
    if (!read_known(stream, tables, error))
        return false;
    for (int n = 0; n < SHS_LEP_COLUMNS; n++) {
        int observable = shs_lep_observables[record * SHS_LEP_COLUMNS + n];
        if (!shs_tables_find(tables, observable))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL, "it lacks the table of %s",
                            shs_observables[observable].choice.name);
    }
    return true;
}

static GBytes *download(int record, GError **error)
{
    g_autofree char *url = url_of(record);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) archive = shs_fetch(url, SHS_LARGEST_ARCHIVE, &cause);
    g_autoptr(GBytes) sent = archive ? shs_archive_find(archive, ".yoda", &cause) : NULL;
    g_autoptr(GBytes) text = sent ? shs_paths_rename(sent, records[record].analysis) : NULL;
    if (text && check(record, text, &cause))
        return g_steal_pointer(&text);
    g_autofree char *first = url_of(0), *second = url_of(1);
    shs_fail(error, SHS_ERROR_IO, NULL,
             "cannot get %s: %s. Nothing was changed. You can fetch %s and %s by hand, unpack "
             "them, and give the .yoda files as data",
             records[record].analysis, cause->message, first, second);
    return NULL;
}

static ShsOutput *write_beside(int record, GBytes *text, GError **error)
{
    g_autofree char *path = path_of(record);
    g_autoptr(ShsOutput) output = shs_output_open(path, error);
    return output && shs_output_write(output, g_bytes_get_data(text, NULL), g_bytes_get_size(text),
                                      error)
               ? g_steal_pointer(&output)
               : NULL;
}

bool shs_records_download(GError **error)
{
    g_autoptr(GBytes) shapes = download(0, error);
    g_autoptr(GBytes) jets = shapes ? download(1, error) : NULL;
    if (!jets)
        return false;
    g_autofree char *folder = shs_records_folder();
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return shs_fail(error, SHS_ERROR_IO, NULL, "cannot make the folder %s: %s", folder,
                        g_strerror(errno));
    g_autoptr(ShsOutput) first = write_beside(0, shapes, error);
    g_autoptr(ShsOutput) second = first ? write_beside(1, jets, error) : NULL;
    return second && shs_output_commit(first, error) && shs_output_commit(second, error);
}

bool shs_records_read(GPtrArray *tables, GError **error)
{
    for (int record = 0; record < RECORDS; record++) {
        g_autofree char *path = path_of(record);
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        g_autoptr(ShsStream) stream = shs_stream_open(path, error);
        if (!stream || !read_known(stream, tables, error))
            return false;
    }
    return true;
}
