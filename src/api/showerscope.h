/* Showerscope's showers, for your own programs. Build with `pkg-config --cflags --libs
 * showerscope`.
 *
 * This is an independent implementation of published algorithms, not Pythia's Apollo or Vincia.
 *
 * Energies are in GeV, in the frame of the decaying boson. A function that fails returns NULL or
 * false. If its `error` is not NULL it also leaves a message there, which the caller passes to
 * free() or to `shs_text_free`. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The release, such as "0.3.0". */
const char *shs_version(void);

/* Frees a text or a message of this library, or NULL. In C, free() does the same. Other languages
 * need this function, since the free() that they find by name may belong to another allocator. */
void shs_text_free(char *text);

/* A JSON array with each setting's name, type, default, range and help. The caller passes it to
 * free(). */
char *shs_settings_json(void);

/* Showers events. Use one for each thread. */
typedef struct ShsGenerator ShsGenerator;

/* The settings are those of the command line, as in "shower=vincia&sectors=on"; "" is the defaults.
 * They include `edit`, as in "edit=keep:2 again:1". */
ShsGenerator *shs_generator_new(const char *settings, char **error);
void shs_generator_free(ShsGenerator *generator);

/* An event with its whole history. It needs its generator no longer, and any thread may read it. */
typedef struct ShsEvent ShsEvent;

/* The settings and the number, from 0 to 2⁵³ − 1, alone decide the event. */
ShsEvent *shs_generator_shower(ShsGenerator *generator, int64_t number, char **error);
void shs_event_free(ShsEvent *event);

/* Step 0 is the Born, and step n follows the nth branching. This is also the last step. */
int shs_event_branchings(const ShsEvent *event);

/* 1, or with the setting `nlo` the Born's NLO weight. */
double shs_event_weight(const ShsEvent *event);

typedef struct {
    int pdg;
    int colour, anticolour; /* Les Houches tags, or 0 */
    double e, px, py, pz;
} ShsEventParton;

/* How many partons there are after a step; 0 if there is no such step. */
int shs_event_partons(const ShsEvent *event, int step);

/* A parton keeps its id for life, and a step's ids count from 0. False if there is no such parton.
 */
bool shs_event_parton(const ShsEvent *event, int step, int id, ShsEventParton *parton);

/* A number of the branching that made a step, by its key in an event's JSON: "t", "z", "kt", "eta",
 * "emitter", "emitted", "spectator" and so on. NaN if there is none. */
double shs_event_branching(const ShsEvent *event, int step, const char *key);

/* With the setting `hadrons`: one from a string, or what one has decayed to. */
typedef struct {
    int pdg;
    int parent;   /* its index, or −1 for one from a string */
    int children; /* 0 unless it has decayed */
    double mass, e, px, py, pz;
    double t, x, y, z; /* where it is made, in mm */
} ShsEventHadron;

/* How many there are, counting those that have decayed. */
int shs_event_hadrons(const ShsEvent *event);

/* False if there is no such index. */
bool shs_event_hadron(const ShsEvent *event, int index, ShsEventHadron *hadron);

/* Of the final state: "one_minus_thrust", "c_parameter", "total_broadening", "wide_broadening" or
 * "heavy_jet_mass". NaN for another name. */
double shs_event_shape(const ShsEvent *event, const char *name);

/* What `showerscope event --format json` prints. The caller passes it to free(). */
char *shs_event_json(const ShsEvent *event);

/* Draws a step as `showerscope render` does, into a .png, .svg or .pdf file. */
bool shs_event_render(const ShsEvent *event, int step, const char *view, const char *path,
                      char **error);

/* Whether this build has the engine as WebAssembly. */
bool shs_has_site(void);

/* One HTML page that opens on the event, and needs no server. It is the whole explorer if the build
 * has the site, and else it holds the event's steps, or of a very large event as many as fit in
 * 48 MiB. `view` is a query such as
 * "screen=compare&step=3", or "". The caller passes it to free(). */
char *shs_event_html(const ShsEvent *event, const char *view, char **error);

/* Which events to make at once. The number of threads changes no result. With the setting `edit`
 * they are the futures of event `first`, and future n has the further edit again:n. */
typedef struct {
    int64_t first, count;
    int threads;           /* 0 for one on each core */
    const int *is_stopped; /* or NULL. Another thread may set it, and the call then soon fails */
} ShsOrder;

/* The final states of many events. Event n has the partons from offsets[n] up to offsets[n + 1].
 * With the setting `hadrons`, those are its final particles. */
typedef struct {
    int64_t count;
    int64_t *offsets;
    ShsEventParton *partons;
    double weight; /* of each */
} ShsEvents;

/* At most 10⁸ partons in all. */
ShsEvents *shs_generator_generate(const ShsGenerator *generator, const ShsOrder *order,
                                  char **error);
void shs_events_free(ShsEvents *events);

/* The five shapes above, and Durham's resolutions; those are 0 with too few partons. */
typedef struct {
    double one_minus_thrust, c_parameter, total_broadening, wide_broadening, heavy_jet_mass;
    double y23, y34, y45, y56;
} ShsEventMeasures;

/* Writes one for each event. */
void shs_events_measure(const ShsEvents *events, ShsEventMeasures *measures);

/* One step of a Lund declustering. */
typedef struct {
    int64_t event; /* its index */
    int64_t depth; /* 0 on the primary plane */
    double eta, kt, z;
} ShsEventEmission;

/* Writes two fewer for each event than it has partons. */
void shs_events_decluster(const ShsEvents *events, ShsEventEmission *emissions);

/* What `showerscope analyse --format json` prints. It keeps no events. The caller passes it to
 * free(). */
char *shs_generator_analyse(const ShsGenerator *generator, const ShsOrder *order, char **error);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif
