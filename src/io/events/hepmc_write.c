/* Every vertex conserves momentum: all partons that a branching moves go into it, the emitter
 * first, and come out again, after the emitter and the emitted parton. */
#include "io/events/hepmc_write.h"

#include "io/events/lhe_write.h"

enum { FINAL = 1, BEAM = 4, BOSON = 22, SHOWERING = 51 };

typedef struct {
    const ShsHistory *history;
    GString *attributes, *body;
    int particles, vertices;
    int rows[SHS_MAX_PARTONS];       /* each parton's latest particle */
    int last_moves[SHS_MAX_PARTONS]; /* the step that gives each its final momentum */
} Writer;

void shs_hepmc_write_head(GString *out)
{
    g_string_append(out, "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW nominal\n"
                         "T Showerscope\\|" SHS_VERSION
                         "\\|An independent implementation of published parton showers\n");
}

void shs_hepmc_write_tail(GString *out)
{
    g_string_append(out, "HepMC::Asciiv3-END_EVENT_LISTING\n\n");
}

/* It comes out of the latest vertex, if there is one. Returns its number. */
static int write_particle(Writer *writer, const ShsParticle *particle, double mass, int status)
{
    int row = ++writer->particles;
    g_string_append_printf(writer->body, "P %d %d %d", row, -writer->vertices, particle->pdg);
    const double numbers[] = {particle->p.p.x, particle->p.p.y, particle->p.p.z, particle->p.e,
                              mass};
    for (size_t n = 0; n < G_N_ELEMENTS(numbers); n++)
        shs_append_real(writer->body, numbers[n]);
    g_string_append_printf(writer->body, " %d\n", status);
    if (particle->colour)
        g_string_append_printf(writer->attributes, "A %d flow1 %d\n", row, particle->colour);
    if (particle->anticolour)
        g_string_append_printf(writer->attributes, "A %d flow2 %d\n", row, particle->anticolour);
    return row;
}

static void write_parton(Writer *writer, int number, int id)
{
    writer->rows[id] =
        write_particle(writer, &shs_history_step(writer->history, number)->partons[id], 0,
                       writer->last_moves[id] == number ? FINAL : SHOWERING);
}

static void write_vertex(Writer *writer, const int *incoming, int count)
{
    g_string_append_printf(writer->body, "V %d 0 ", -++writer->vertices);
    for (int n = 0; n < count; n++)
        g_string_append_printf(writer->body, "%c%d", n ? ',' : '[', incoming[n]);
    g_string_append(writer->body, "]\n");
}

/* Whether a parton other than the emitter gets a new momentum. */
static bool is_moved(const ShsHistory *history, int number, int id)
{
    const ShsStep *step = shs_history_step(history, number);
    ShsMomentum before = shs_history_step(history, number - 1)->partons[id].p,
                after = step->partons[id].p;
    return id != step->branching.emitter && (before.e != after.e || before.p.x != after.p.x ||
                                             before.p.y != after.p.y || before.p.z != after.p.z);
}

static void write_branching(Writer *writer, int number)
{
    const ShsBranching *b = &shs_history_step(writer->history, number)->branching;
    int incoming[SHS_MAX_PARTONS] = {writer->rows[b->emitter]}, count = 1;
    for (int id = 0; id < b->emitted; id++)
        if (is_moved(writer->history, number, id))
            incoming[count++] = writer->rows[id];
    write_vertex(writer, incoming, count);
    g_string_append_printf(writer->attributes, "A %d t %s\nA %d z %s\n", -writer->vertices,
                           shs_text_exact(b->t).text, -writer->vertices, shs_text_exact(b->z).text);
    write_parton(writer, number, b->emitter);
    write_parton(writer, number, b->emitted);
    for (int id = 0; id < b->emitted; id++)
        if (is_moved(writer->history, number, id))
            write_parton(writer, number, id);
}

static void write_start(Writer *writer, const ShsSettings *settings, const ShsOutcome *event)
{
    ShsEntry ancestors[SHS_MOST_ANCESTORS];
    int count = shs_event_ancestors(settings, event, ancestors), incoming[SHS_MOST_ANCESTORS],
        waiting = 0;
    for (int n = 0; n < count; n++) {
        if (ancestors[n].status == SHS_RESONANCE) {
            write_vertex(writer, incoming, waiting);
            waiting = 0;
        }
        incoming[waiting++] =
            write_particle(writer, &(ShsParticle){.pdg = ancestors[n].pdg, .p = ancestors[n].p},
                           ancestors[n].mass, ancestors[n].status == SHS_RESONANCE ? BOSON : BEAM);
    }
    if (waiting > 0)
        write_vertex(writer, incoming, waiting);
    for (int id = 0; id < shs_history_step(writer->history, 0)->count; id++)
        write_parton(writer, 0, id);
    int partons = shs_history_step(writer->history, shs_history_branchings(writer->history))->count;
    for (int n = partons; n < event->count; n++)
        write_particle(writer, &event->particles[n], shs_particle_mass(&event->particles[n]),
                       FINAL);
}

void shs_hepmc_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out)
{
    g_autoptr(GString) attributes = g_string_new(NULL);
    g_autoptr(GString) body = g_string_new(NULL);
    Writer writer = {event->history, attributes, body};
    int last = shs_history_branchings(event->history);
    for (int number = 1; number <= last; number++) {
        const ShsBranching *b = &shs_history_step(event->history, number)->branching;
        for (int id = 0; id <= b->emitted; id++)
            if (id == b->emitter || id == b->emitted || is_moved(event->history, number, id))
                writer.last_moves[id] = number;
    }
    write_start(&writer, settings, event);
    for (int number = 1; number <= last; number++)
        write_branching(&writer, number);
    /* HepMC's event numbers are ints. */
    g_string_append_printf(out, "E %d %d %d\nU GEV MM\nW %s\n%s%s", (int)(event->number % G_MAXINT),
                           writer.vertices, writer.particles, shs_text_exact(event->weight).text,
                           attributes->str, body->str);
}
