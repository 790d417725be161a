/* YODA 2 lists a binned object's edges first. Its rows begin with one for the underflow, or for all
 * other labels, and a continuous axis ends with one for the overflow. */
#include "io/tables/yoda_read.h"

#include "io/tables/error_sum.h"

#include <math.h>
#include <string.h>

enum { MOST_COLUMNS = 1024 };

typedef enum { SCATTER, HISTOGRAM, ESTIMATE } Kind;

static const struct {
    const char *type;
    Kind kind;
    bool is_discrete;
} types[] = {
    {"SCATTER2D", SCATTER},
    {"HISTO1D", HISTOGRAM},
    {"BINNEDHISTO<D>", HISTOGRAM},
    {"BINNEDHISTO<I>", HISTOGRAM, true},
    {"BINNEDHISTO<S>", HISTOGRAM, true},
    {"ESTIMATE1D", ESTIMATE},
    {"BINNEDESTIMATE<D>", ESTIMATE},
    {"BINNEDESTIMATE<I>", ESTIMATE, true},
    {"BINNEDESTIMATE<S>", ESTIMATE, true},
};

typedef struct {
    ShsTableFile *file;
    Kind kind;
    bool is_discrete;
    bool is_in_head; /* among the annotations, which are free text */
    bool has_edges;
    GArray *bins;    /* of ShsDatum, with only their edges */
    GArray *sources; /* of ShsErrorSource, for each pair of columns */
    int rows;
} Block;

#define FAULT(block, ...)                                                                          \
    shs_table_fault((block)->file, shs_stream_line_number((block)->file->stream), __VA_ARGS__)

static bool begin_block(const char *type, Block *block, GError **error)
{
    size_t length = strcspn(type, " \t");
    const char *path = type + length + strspn(type + length, " \t");
    *block = (Block){block->file, .bins = g_array_set_size(block->bins, 0),
                     .sources = g_array_set_size(block->sources, 0)};
    block->is_in_head =
        g_strstr_len(type, (gssize)length, "_V") != NULL; /* the first has no "---" */
    for (size_t n = 0; n < G_N_ELEMENTS(types); n++) {
        if (!g_str_has_prefix(type, types[n].type))
            continue;
        block->kind = types[n].kind;
        block->is_discrete = types[n].is_discrete;
        return shs_table_begin(block->file, path, "", error);
    }
    if (block->file->other_objects++ == 0)
        block->file->first_other = g_utf8_make_valid(path, -1);
    return true;
}

/* The items of [1, 2] or ["a, b", "c"]. */
static GStrv split_list(const char *text)
{
    GPtrArray *items = g_ptr_array_new();
    for (const char *at = text; *(at += strspn(at, "[], \t"));) {
        bool is_quoted = *at == '"';
        size_t length = strcspn(at + is_quoted, is_quoted ? "\"" : ",]");
        g_autofree char *item = g_strndup(at + is_quoted, length);
        g_ptr_array_add(items, g_strdup(item));
        at += is_quoted + length;
        at += *at == '"';
    }
    g_ptr_array_add(items, NULL);
    return (GStrv)g_ptr_array_free(items, FALSE);
}

static void read_edges(const char *list, Block *block)
{
    g_auto(GStrv) items = split_list(list);
    guint count = g_strv_length(items);
    block->has_edges = true;
    g_array_set_size(block->bins, 0);
    for (guint n = 0; n + !block->is_discrete < count; n++) {
        double edges[2] = {shs_table_number(items[n], NAN), NAN};
        if (!block->is_discrete)
            edges[1] = shs_table_number(items[n + 1], NAN);
        else if (!shs_table_range(items[n], edges))
            edges[0] = edges[1] = count == 1 ? 0 : NAN; /* a lone value needs no place */
        if (isnan(edges[0]) || isnan(edges[1]))
            FAULT(block, "the axis has '%.40s', which is not a number",
                  items[n + !isnan(edges[0])]);
        g_array_append_vals(block->bins, &(ShsDatum){edges[0], edges[1], .x = NAN}, 1);
    }
}

/* YODA 2 gives a total the empty label. */
static void read_error_labels(const char *list, Block *block)
{
    g_auto(GStrv) labels = split_list(list);
    for (char **label = labels; *label; label++)
        g_array_append_vals(
            block->sources,
            &(ShsErrorSource){**label ? shs_error_source(*label) : SHS_SOURCE_TOTAL}, 1);
}

/* Missing numbers, "---" and "nan", become NaN. Returns how many there are, or 0 after a fault. */
static int read_columns(char *line, double *columns, Block *block)
{
    int count = 0;
    line[strcspn(line, "#")] = '\0';
    char *rest;
    for (char *word = strtok_r(line, " \t", &rest); word && count < MOST_COLUMNS;
         word = strtok_r(NULL, " \t", &rest)) {
        columns[count] = shs_table_number(word, NAN);
        if (isnan(columns[count++]) && !shs_table_is_blank(word)) {
            FAULT(block, "'%.40s' is not a number", word);
            return 0;
        }
    }
    return count;
}

/* A histogram's bin as a density. */
static ShsDatum from_sums(double low, double high, double sum, double squares)
{
    double width = high > low ? high - low : 1, error = sqrt(squares) / width;
    return (ShsDatum){low, high, sum / width, error, error, NAN};
}

static double or_zero(double value)
{
    return isnan(value) ? 0 : value;
}

static const char *add_binned_row(const double *n, int found, Block *block)
{
    ShsTable *table = block->file->table;
    int bin = block->rows++ - 1;
    if (bin < 0 || bin >= (int)block->bins->len)
        return NULL;
    ShsDatum point = g_array_index(block->bins, ShsDatum, bin);
    if (block->kind == HISTOGRAM)
        return found < 2 ? "a bin needs 2 numbers"
                         : shs_table_add_point(table, from_sums(point.low, point.high, n[0], n[1]));
    ShsErrorSum errors = {0};
    for (guint pair = 0; 2 * (int)pair + 2 < found; pair++)
        shs_error_sum_add(&errors,
                          pair < block->sources->len
                              ? g_array_index(block->sources, ShsErrorSource, pair)
                              : SHS_SOURCE_OTHER,
                          or_zero(n[2 * pair + 1]), or_zero(n[2 * pair + 2]));
    point.y = n[0];
    shs_error_sum_apply(&errors, table, &point);
    return shs_table_add_point(table, point);
}

static const char *add_row(const double *n, int found, Block *block)
{
    ShsTable *table = block->file->table;
    if (block->has_edges)
        return add_binned_row(n, found, block);
    if (block->kind == ESTIMATE || block->is_discrete)
        return "the edges must come before the rows";
    if (block->kind == HISTOGRAM)
        return found < 4 ? "a bin needs 4 numbers"
                         : shs_table_add_point(table, from_sums(n[0], n[1], n[2], n[3]));
    if (found < 6)
        return "a point needs 6 numbers";
    bool is_open = isinf(n[0]);
    return shs_table_add_point(table, (ShsDatum){is_open ? n[0] : n[0] - fabs(or_zero(n[1])),
                                                 is_open ? n[0] : n[0] + fabs(or_zero(n[2])), n[3],
                                                 or_zero(n[4]), or_zero(n[5]), n[0]});
}

static bool is_row(const char *line)
{
    return *line && !g_str_equal(line, "---") &&
           (strchr("0123456789+-.", *line) || g_ascii_strncasecmp(line, "nan", 3) == 0 ||
            g_ascii_strncasecmp(line, "inf", 3) == 0);
}

/* Annotations, and the summaries that YODA 1 puts before a histogram's bins. */
static bool is_remark(const char *line)
{
    return !*line || *line == '#' || strpbrk(line, ":=") || g_str_equal(line, "---") ||
           g_str_has_prefix(line, "Total") || g_str_has_prefix(line, "Underflow") ||
           g_str_has_prefix(line, "Overflow");
}

static void read_line(char *line, Block *block)
{
    double columns[MOST_COLUMNS];
    if (g_str_has_prefix(line, "XLabel:") || g_str_has_prefix(line, "XLabel="))
        shs_table_name_axis(block->file->table, line + strlen("XLabel:"));
    if (block->is_in_head) {
        block->is_in_head = !g_str_equal(line, "---");
    } else if (g_str_has_prefix(line, "Edges(A1):")) {
        read_edges(strchr(line, ':') + 1, block);
    } else if (g_str_has_prefix(line, "ErrorLabels:")) {
        read_error_labels(strchr(line, ':') + 1, block);
    } else if (is_row(line) || !is_remark(line)) {
        int found = read_columns(line, columns, block);
        const char *fault = found > 0 ? add_row(columns, found, block) : NULL;
        if (fault)
            FAULT(block, "%s", fault);
    }
}

static void end_block(Block *block)
{
    int rows = (int)block->bins->len + (block->is_discrete ? 1 : 2);
    if (block->is_in_head)
        FAULT(block, "there is no \"---\" after the annotations");
    if (block->has_edges && block->rows != rows)
        FAULT(block, "%u bins need %d rows, with those for what lies outside, but there are %d",
              block->bins->len, rows, block->rows);
    shs_table_end(block->file, shs_stream_line_number(block->file->stream));
}

bool shs_yoda_read(ShsTableFile *file, GError **error)
{
    g_autoptr(GArray) bins = g_array_new(FALSE, FALSE, sizeof(ShsDatum));
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(ShsErrorSource));
    Block block = {file, .bins = bins, .sources = sources};
    bool is_open = false;
    for (char *line;;) {
        if (!shs_stream_line(file->stream, &line, error))
            return false;
        if (!line)
            return !is_open || shs_stream_fail(file->stream, error,
                                               "the file ends inside an object: it was cut short");
        const char *bare = line + strspn(line, "# \t"); /* the oldest files comment these two out */
        bool begins = g_str_has_prefix(bare, "BEGIN YODA_"),
             ends = g_str_has_prefix(bare, "END YODA_");
        if ((begins && is_open) || (ends && !is_open))
            return shs_stream_fail(file->stream, error, "BEGIN and END do not pair up");
        is_open = begins || (is_open && !ends);
        if (begins && !begin_block(bare + strlen("BEGIN YODA_"), &block, error))
            return false;
        if (ends)
            end_block(&block);
        else if (!begins && file->table)
            read_line(line, &block);
    }
}
