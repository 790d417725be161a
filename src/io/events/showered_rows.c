#include "io/events/showered_rows.h"

typedef struct {
    const ShsRecord *record;
    const int *singlets; /* of each row, or −1 */
    int *new_rows;       /* by the old one, from 1; 0 for one that is left out */
} Renumbering;

static void add_parton(GArray *rows, const ShsParticle *partons, int index, ShsEntry mothers)
{
    const ShsParticle *p = &partons[index];
    ShsEntry entry = {p->pdg,        SHS_FINAL, mothers.mother, mothers.last_mother, p->colour,
                      p->anticolour, p->p,      p->mass,        .spin = SHS_NO_SPIN, .row = index};
    g_array_append_val(rows, entry);
}

static void add_generated(GArray *rows, const ShsSettings *settings, const ShsParticle *partons,
                          int count)
{
    double beam = settings->energy / 2;
    int boson = settings->process == SHS_PROCESS_Z ? SHS_Z_BOSON : SHS_HIGGS_BOSON;
    ShsEntry start[] = {{SHS_ELECTRON, SHS_INCOMING, .p = {beam, {0, 0, beam}}},
                        {-SHS_ELECTRON, SHS_INCOMING, .p = {beam, {0, 0, -beam}}},
                        {boson, SHS_RESONANCE, 1, 2, .p.e = 2 * beam, .mass = 2 * beam}};
    for (size_t n = 0; n < G_N_ELEMENTS(start); n++) {
        start[n].spin = SHS_NO_SPIN;
        start[n].row = -1;
        g_array_append_val(rows, start[n]);
    }
    for (int n = 0; n < count; n++)
        add_parton(rows, partons, n, (ShsEntry){.mother = 3, .last_mother = 3});
}

static const ShsEntry *entry_at(const ShsRecord *record, int row)
{
    return shs_record_entry(record, (guint)row - 1);
}

/* Real decay chains are a few steps long, and a damaged file's may be a loop. */
enum { LONGEST_CHAIN = 64 };

static bool descends_from(const ShsRecord *record, int row, int ancestor)
{
    for (int depth = 0; row != 0 && row != ancestor && depth < LONGEST_CHAIN; depth++)
        row = entry_at(record, row)->mother;
    return row == ancestor;
}

/* Marks, with −1, the resonances that hold some but not all of a singlet. It is enough to compare
 * each parton with the singlet's first. */
static void mark_split_resonances(const Renumbering *self, int singlets)
{
    const ShsRecord *record = self->record;
    g_autofree int *firsts = g_new0(int, singlets + 1);
    for (int row = 1; row <= (int)record->entries->len; row++) {
        int singlet = self->singlets[row - 1];
        if (singlet < 0)
            continue;
        firsts[singlet] = firsts[singlet] ? firsts[singlet] : row;
        const int pair[] = {row, firsts[singlet]};
        for (int side = 0; side < 2; side++) {
            int above = entry_at(record, pair[side])->mother;
            for (int depth = 0; above && depth < LONGEST_CHAIN &&
                                entry_at(record, above)->status == SHS_RESONANCE &&
                                !descends_from(record, pair[!side], above);
                 depth++) {
                self->new_rows[above] = -1;
                above = entry_at(record, above)->mother;
            }
        }
    }
}

/* The nearest of an entry's ancestors that are kept, by their old rows. */
static ShsEntry kept_mothers(const Renumbering *self, const ShsEntry *entry)
{
    for (int depth = 0; self->new_rows[entry->mother] < 0 && depth < LONGEST_CHAIN; depth++)
        entry = entry_at(self->record, entry->mother);
    return *entry;
}

/* A singlet's partons stand where its first did. */
static void add_showered(GArray *rows, const ShsOutcome *event, const ShsParticle *partons,
                         int count)
{
    int old_count = (int)event->record->entries->len, singlets = (int)event->hard->frames->len;
    g_autofree int *new_rows = g_new0(int, old_count + 1);
    g_autofree bool *is_written = g_new0(bool, singlets + 1);
    Renumbering self = {event->record, (const int *)event->hard->singlet_of_row->data, new_rows};
    mark_split_resonances(&self, singlets);
    int bystanders = 0;
    for (int row = 1; row <= old_count; row++) {
        ShsEntry entry = *entry_at(event->record, row), mothers = kept_mothers(&self, &entry);
        int singlet = self.singlets[row - 1];
        for (int n = 0; singlet >= 0 && !is_written[singlet] && n < count; n++)
            if (shs_source_singlet_of(&partons[n]) == singlet)
                add_parton(rows, partons, n, mothers);
        if (singlet >= 0)
            is_written[singlet] = true;
        if (singlet >= 0 || new_rows[row] < 0)
            continue;
        entry.mother = mothers.mother;
        entry.last_mother = mothers.last_mother;
        entry.colour = entry.anticolour = 0;
        entry.row = -1;
        entry.bystander = entry.status == SHS_FINAL ? ++bystanders : 0;
        g_array_append_val(rows, entry);
        new_rows[row] = (int)rows->len;
    }
    for (guint n = 0; n < rows->len; n++) {
        ShsEntry *entry = &g_array_index(rows, ShsEntry, n);
        entry->mother = MAX(new_rows[entry->mother], 0);
        entry->last_mother = MAX(new_rows[entry->last_mother], 0);
    }
}

GArray *shs_showered_rows(const ShsSettings *settings, const ShsOutcome *event,
                          const ShsParticle *partons, int count)
{
    GArray *rows = g_array_sized_new(FALSE, FALSE, sizeof(ShsEntry), (guint)event->count + 4);
    if (event->hard)
        add_showered(rows, event, partons, count);
    else
        add_generated(rows, settings, partons, count);
    return rows;
}

bool shs_showered_rows_lose_resonances(const ShsOutcome *event)
{
    guint count = event->hard ? event->record->entries->len : 0;
    g_autofree int *marks = count ? g_new0(int, count + 1) : NULL;
    if (count)
        mark_split_resonances(
            &(Renumbering){event->record, (const int *)event->hard->singlet_of_row->data, marks},
            (int)event->hard->frames->len);
    for (guint row = 1; row <= count; row++)
        if (marks[row] < 0)
            return true;
    return false;
}
