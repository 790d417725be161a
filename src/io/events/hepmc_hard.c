/* The beams, the hard process and its decays, as HepMC3 vertices. */
#include "events/record.h"
#include "io/events/hepmc_graph.h"
#include "qcd/particles.h"

#define SAME_MOMENTUM 1e-9 /* of the beams' energy */
enum { PDG_TAU = 15, PDG_SYSTEM = 90 };

static int bystander_status(const ShsHadrons *hadrons, int index)
{
    const ShsBystander *bystander = shs_bystander_at(hadrons, index);
    return bystander->recoil_group != SHS_NO_GROUP ? SHS_HEPMC_BEFORE_RECOIL
           : bystander->particle != SHS_NOT_LISTED ? SHS_HEPMC_DECAYED
                                                   : SHS_HEPMC_FINAL;
}

static int status_of(const ShsHepmcGraph *graph, const ShsEntry *entry)
{
    if (entry->bystander && graph->history->hadrons)
        return bystander_status(graph->history->hadrons, entry->bystander - 1);
    if (entry->status == SHS_RESONANCE)
        return abs(entry->pdg) == PDG_TAU || shs_pdg_is_hadron(entry->pdg) ? SHS_HEPMC_DECAYED
                                                                           : SHS_HEPMC_BOSON;
    return entry->status == SHS_FINAL      ? SHS_HEPMC_FINAL
           : entry->status == SHS_INCOMING ? SHS_HEPMC_INCOMING
                                           : SHS_HEPMC_DOCUMENTATION;
}

/* Returns its number. */
static int write_row(ShsHepmcGraph *graph, const ShsEntry *entry, int status)
{
    if (entry->row >= 0) {
        shs_hepmc_add_parton(graph, 0, entry->row);
        return graph->rows[entry->row];
    }
    int number = shs_hepmc_add_particle(graph, &(ShsParticle){.pdg = entry->pdg, .p = entry->p},
                                        entry->mass, status);
    if (entry->bystander)
        graph->bystander_rows[entry->bystander - 1] = number;
    if (entry->spin != SHS_NO_SPIN)
        g_string_append_printf(graph->attributes, "A %d spin %s\n", number,
                               shs_text_exact(entry->spin).text);
    if (entry->lifetime != 0)
        g_string_append_printf(graph->attributes, "A %d lifetime %s\n", number,
                               shs_text_exact(entry->lifetime).text);
    return number;
}

/* Where a row comes from: the row of a resonance, counted from 1, or one of these. */
enum { HARD_PROCESS = 0, BEAMS = -1, NOWHERE = -2 };

static int origin_of(const GArray *rows, guint index)
{
    const ShsEntry *entry = &g_array_index(rows, ShsEntry, index);
    const ShsEntry *mother =
        entry->mother ? &g_array_index(rows, ShsEntry, entry->mother - 1) : NULL;
    if (entry->status != SHS_FINAL && entry->status != SHS_RESONANCE)
        return entry->status == SHS_INCOMING ? BEAMS : NOWHERE;
    if (mother && mother->status == SHS_RESONANCE)
        return entry->mother;
    return mother && mother->status == SHS_BEAM ? BEAMS : HARD_PROCESS;
}

/* Writes the rows of one origin, and notes each one's number. Returns their total momentum. */
static ShsMomentum write_rows(ShsHepmcGraph *graph, const GArray *rows, int origin, int *numbers)
{
    ShsMomentum total = {0};
    for (guint n = 0; n < rows->len; n++) {
        const ShsEntry *entry = &g_array_index(rows, ShsEntry, n);
        if (numbers[n] || origin_of(rows, n) != origin)
            continue;
        numbers[n] = write_row(graph, entry, status_of(graph, entry));
        total = shs_momentum_add(total, entry->p);
    }
    return total;
}

/* A beam of <init>, with the mass and the spin of the event's first row for it. */
static ShsEntry beam_of(const ShsLheHead *head, const GArray *rows, int side)
{
    ShsEntry beam = {head->beams[side], .spin = SHS_NO_SPIN, .row = -1};
    double sign = side ? -1 : 1, energy = head->beam_energies[side];
    for (guint n = rows->len; n > 0; n--) {
        const ShsEntry *entry = &g_array_index(rows, ShsEntry, n - 1);
        if (entry->status < 0 && entry->pdg == beam.pdg && sign * entry->p.p.z > 0) {
            beam.mass = CLAMP(entry->mass, 0, energy);
            beam.spin = entry->spin;
        }
    }
    beam.p =
        (ShsMomentum){energy, {0, 0, sign * sqrt((energy - beam.mass) * (energy + beam.mass))}};
    return beam;
}

static ShsMomentum less(ShsMomentum a, ShsMomentum b)
{
    return (ShsMomentum){a.e - b.e, shs_vector_sub(a.p, b.p)};
}

static bool is_negligible(ShsMomentum p, double energy)
{
    return fabs(p.e) + shs_vector_norm(p.p) <= SAME_MOMENTUM * energy;
}

/* The beams are the same in every event, as Rivet requires. Where the incoming particles are
 * others, a vertex leads to them. What the file does not account for, such as photons that it
 * leaves out, is one particle there that only documents it. Returns whether the beams themselves
 * make the hard process. */
static bool write_beams(ShsHepmcGraph *graph, const ShsLheHead *head, const GArray *rows,
                        int *numbers)
{
    const ShsEntry beams[] = {beam_of(head, rows, 0), beam_of(head, rows, 1)};
    const int incoming[] = {write_row(graph, &beams[0], SHS_HEPMC_BEAM),
                            write_row(graph, &beams[1], SHS_HEPMC_BEAM)};
    shs_hepmc_add_vertex(graph, incoming, 2);
    ShsMomentum both = shs_momentum_add(beams[0].p, beams[1].p);
    int count = 0, matching = 0;
    for (guint n = 0; n < rows->len; n++) {
        const ShsEntry *entry = &g_array_index(rows, ShsEntry, n);
        count += origin_of(rows, n) == BEAMS;
        matching += entry->status == SHS_INCOMING && entry->pdg == beams[entry->p.p.z < 0].pdg &&
                    is_negligible(less(entry->p, beams[entry->p.p.z < 0].p), both.e);
    }
    if (count == 2 && matching == 2)
        return true;
    ShsMomentum lost = less(both, write_rows(graph, rows, count ? BEAMS : HARD_PROCESS, numbers));
    if (!is_negligible(lost, both.e))
        shs_hepmc_add_particle(graph, &(ShsParticle){.pdg = PDG_SYSTEM, .p = lost}, 0,
                               SHS_HEPMC_DOCUMENTATION);
    return count == 0;
}

static void write_decays(ShsHepmcGraph *graph, const GArray *rows, int *numbers)
{
    g_autofree bool *has_decayed = g_new0(bool, rows->len + 1);
    for (bool has_written = true; has_written;) { /* a mother may stand after her daughters */
        has_written = false;
        for (guint n = 0; n < rows->len; n++) {
            int origin = origin_of(rows, n);
            if (origin <= 0 || has_decayed[origin] || !numbers[origin - 1])
                continue;
            shs_hepmc_add_vertex(graph, &numbers[origin - 1], 1);
            write_rows(graph, rows, origin, numbers);
            has_written = has_decayed[origin] = true;
        }
    }
    for (guint n = 0; n < rows->len; n++) /* those whose mothers form a loop */
        if (!numbers[n] && origin_of(rows, n) > 0)
            write_rows(graph, rows, origin_of(rows, n), numbers);
}

void shs_hepmc_write_hard_process(ShsHepmcGraph *graph, const ShsLheHead *head, const GArray *rows)
{
    g_autofree int *numbers = g_new0(int, rows->len + 1), *incoming = g_new0(int, rows->len + 1);
    bool has_beams = head && fmin(head->beam_energies[0], head->beam_energies[1]) > 0;
    int count = 0;
    bool needs_vertex = !has_beams || !write_beams(graph, head, rows, numbers);
    for (guint n = 0; needs_vertex && n < rows->len; n++) {
        const ShsEntry *entry = &g_array_index(rows, ShsEntry, n);
        if (entry->status != SHS_INCOMING)
            continue;
        numbers[n] = has_beams ? numbers[n] : write_row(graph, entry, SHS_HEPMC_BEAM);
        incoming[count++] = numbers[n];
    }
    if (count > 0)
        shs_hepmc_add_vertex(graph, incoming, count);
    write_rows(graph, rows, HARD_PROCESS, numbers);
    if (!has_beams)
        write_rows(graph, rows, BEAMS, numbers);
    write_decays(graph, rows, numbers);
}
