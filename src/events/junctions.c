#include "events/junctions.h"

enum { JUNCTION_LEGS = 3 };

/* One end of a colour line at a vertex. */
typedef struct {
    int vertex; /* the row of the resonance that decays there, or 0 for the hard process */
    int tag;
    int flow; /* +1 if the colour leaves the vertex, and −1 if it enters */
} LineEnd;

static void add_ends(GArray *ends, int vertex, const ShsEntry *entry, int flow)
{
    g_array_append_vals(ends, &(LineEnd){vertex, entry->colour, flow}, entry->colour != 0);
    g_array_append_vals(ends, &(LineEnd){vertex, entry->anticolour, -flow}, entry->anticolour != 0);
}

static int by_vertex_and_tag(const void *first, const void *second)
{
    const LineEnd *a = first, *b = second;
    return a->vertex != b->vertex ? a->vertex - b->vertex : (a->tag > b->tag) - (a->tag < b->tag);
}

static GArray *list_ends(const ShsRecord *record)
{
    GArray *ends = g_array_new(FALSE, FALSE, sizeof(LineEnd));
    for (guint row = 0; row < record->entries->len; row++) {
        const ShsEntry *entry = shs_record_entry(record, row);
        bool is_from_decay =
            entry->mother > 0 &&
            shs_record_entry(record, (guint)entry->mother - 1)->status == SHS_RESONANCE;
        if (entry->status == SHS_FINAL || entry->status == SHS_RESONANCE)
            add_ends(ends, is_from_decay ? entry->mother : 0, entry, +1);
        if (entry->status == SHS_RESONANCE)
            add_ends(ends, (int)row + 1, entry, -1);
    }
    g_array_sort(ends, by_vertex_and_tag);
    return ends;
}

bool shs_record_has_junction(const ShsRecord *record)
{
    g_autoptr(GArray) list = list_ends(record);
    const LineEnd *ends = (const LineEnd *)list->data;
    int flow = 0, leaving = 0, entering = 0; /* of the present tag; and the vertex's loose lines */
    for (guint n = 0; n < list->len; n++) {
        bool ends_vertex = n + 1 == list->len || ends[n + 1].vertex != ends[n].vertex;
        flow += ends[n].flow;
        if (!ends_vertex && ends[n + 1].tag == ends[n].tag)
            continue;
        leaving += flow > 0;
        entering += flow < 0;
        flow = 0;
        if (!ends_vertex)
            continue;
        if (leaving + entering > 0 && leaving % JUNCTION_LEGS == 0 && entering % JUNCTION_LEGS == 0)
            return true;
        leaving = entering = 0;
    }
    return false;
}
