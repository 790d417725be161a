/* YODA's text format: Scatter2D, Histo1D and, from YODA 2, Estimate1D. Other objects are passed
 * over. YODA 2 lists a binned object's edges first, and has a row for the underflow and the
 * overflow. */
#include "io/tables/table_build.h"
#include "io/tables/table_read.h"

#include <math.h>
#include <string.h>

enum { MOST_COLUMNS = 1024 };

typedef enum { OTHER, SCATTER, HISTOGRAM, ESTIMATE } Kind;

typedef struct {
    Kind kind;
    ShsTable *table;
    bool is_in_head; /* among the annotations, which are free text */
    bool has_edges;
    GArray *edges;
    int rows;
} Block;

static bool begin_block(ShsStream *stream, const char *type, GPtrArray *tables, Block *block,
                        GError **error)
{
    const char *path = type + strcspn(type, " \t");
    block->kind = g_str_has_prefix(type, "SCATTER2D")    ? SCATTER
                  : g_str_has_prefix(type, "HISTO1D")    ? HISTOGRAM
                  : g_str_has_prefix(type, "ESTIMATE1D") ? ESTIMATE
                                                         : OTHER;
    block->is_in_head =
        g_strstr_len(type, path - type, "_V") != NULL; /* the first version has no "---" */
    block->has_edges = false;
    block->rows = 0;
    block->table = block->kind == OTHER
                       ? NULL
                       : shs_table_begin(stream, tables, path + strspn(path, " \t"), NULL, error);
    return block->kind == OTHER || block->table;
}

static bool read_edges(ShsStream *stream, char *list, Block *block, GError **error)
{
    g_array_set_size(block->edges, SHS_MAX_POINTS + 2);
    int count = shs_read_numbers(g_strdelimit(list, "[],", ' '),
                                 &g_array_index(block->edges, double, 0), SHS_MAX_POINTS + 2);
    g_array_set_size(block->edges, (guint)count);
    block->has_edges = true;
    return (count >= 2 && count <= SHS_MAX_POINTS + 1) ||
           shs_stream_fail(stream, error, "expected 2 to %d edges", SHS_MAX_POINTS + 1);
}

/* Missing errors are written "---". */
static int read_columns(char *line, double *columns)
{
    for (char *gap; (gap = strstr(line, "---"));)
        memcpy(gap, " 0 ", 3); /* NOLINT(bugprone-not-null-terminated-result) */
    return shs_read_numbers(line, columns, MOST_COLUMNS);
}

/* A histogram's bin as a density. */
static ShsDatum from_sums(double low, double high, double sum, double squares)
{
    double error = sqrt(squares) / (high - low);
    return (ShsDatum){low, high, sum / (high - low), error, error};
}

static const char *read_binned_row(char *line, Block *block)
{
    double n[MOST_COLUMNS];
    int bin = block->rows++ - 1, found = read_columns(line, n);
    if (bin < 0 || bin >= (int)block->edges->len - 1 ||
        g_ascii_strncasecmp(line + (*line == '-'), "nan", 3) == 0)
        return NULL;
    if (found < (block->kind == HISTOGRAM ? 2 : 1))
        return "expected a row of numbers";
    double low = g_array_index(block->edges, double, bin),
           high = g_array_index(block->edges, double, bin + 1);
    ShsDatum point = {low, high, n[0]};
    for (int column = 1; column + 1 < found; column += 2)
        shs_datum_add_error(&point, n[column], n[column + 1]);
    return shs_table_add_point(block->table,
                               block->kind == HISTOGRAM ? from_sums(low, high, n[0], n[1]) : point);
}

static const char *read_row(char *line, Block *block)
{
    if (block->has_edges)
        return read_binned_row(line, block);
    double n[MOST_COLUMNS];
    int found = read_columns(line, n);
    if (block->kind == ESTIMATE)
        return "the edges must come before the rows";
    if (found < (block->kind == SCATTER ? 6 : 4))
        return strstr(line, "nan")      ? NULL
               : block->kind == SCATTER ? "a point needs 6 numbers"
                                        : "a bin needs 4 numbers";
    return shs_table_add_point(
        block->table, block->kind == SCATTER
                          ? (ShsDatum){n[0] - fabs(n[1]), n[0] + fabs(n[2]), n[3], n[4], n[5]}
                          : from_sums(n[0], n[1], n[2], n[3]));
}

static bool read_line(ShsStream *stream, char *line, Block *block, GError **error)
{
    if (block->is_in_head) {
        block->is_in_head = !g_str_equal(line, "---");
        return true;
    }
    if (g_str_has_prefix(line, "Edges(A1):"))
        return read_edges(stream, strchr(line, ':') + 1, block, error);
    bool is_row = *line &&
                  (strchr("0123456789+-.", *line) || g_ascii_strncasecmp(line, "nan", 3) == 0) &&
                  !g_str_equal(line, "---");
    const char *fault = is_row ? read_row(line, block) : NULL;
    return !fault || shs_stream_fail(stream, error, "%s", fault);
}

static bool end_block(ShsStream *stream, const Block *block, GError **error)
{
    if (block->table && block->is_in_head)
        return shs_stream_fail(stream, error, "the object has no \"---\" after its annotations");
    return !block->table || !block->has_edges || block->rows == (int)block->edges->len + 1 ||
           shs_stream_fail(
               stream, error,
               "%u edges need %u rows, with the underflow and the overflow, but there are %d",
               block->edges->len, block->edges->len + 1, block->rows);
}

bool shs_yoda_read(ShsStream *stream, GPtrArray *tables, GError **error)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(double));
    Block block = {.edges = edges};
    bool is_open = false;
    for (char *line;;) {
        if (!shs_stream_line(stream, &line, error))
            return false;
        if (!line)
            return !is_open || shs_stream_fail(stream, error,
                                               "the file ends inside an object: it was cut short");
        const char *bare = line + strspn(line, "# \t"); /* the oldest files comment these two out */
        bool begins = g_str_has_prefix(bare, "BEGIN YODA_"),
             ends = g_str_has_prefix(bare, "END YODA_");
        if ((begins && is_open) || (ends && !is_open))
            return shs_stream_fail(stream, error, "BEGIN and END do not pair up");
        is_open = begins || (is_open && !ends);
        bool is_read =
            begins ? begin_block(stream, bare + strlen("BEGIN YODA_"), tables, &block, error)
            : ends ? end_block(stream, &block, error)
                   : !is_open || !block.table || read_line(stream, line, &block, error);
        if (!is_read)
            return false;
    }
}
