#include "history/singlets.h"

enum { SMALLEST_ENERGY = 5, LARGEST_ENERGY = 100000 };

ShsParticle shs_singlets_place_particle(ShsParticle parton, int id, int singlet, ShsMomentum frame)
{
    parton.id = id;
    parton.colour += parton.colour ? singlet * SHS_TAGS_PER_SINGLET : 0;
    parton.anticolour += parton.anticolour ? singlet * SHS_TAGS_PER_SINGLET : 0;
    parton.p = shs_momentum_boost_from(parton.p, frame);
    return parton;
}

/* The trial with other ids: `ids` has one for each parton that it was tried on, and `fresh` is the
 * new one's.
 */
static ShsBranching renamed(ShsBranching trial, const int *ids, int fresh)
{
    int *roles[] = {&trial.emitter, &trial.spectator, &trial.rival.emitter, &trial.rival.emitted,
                    &trial.rival.spectator};
    for (size_t n = 0; n < (trial.verdict == SHS_VETO_SECTOR ? G_N_ELEMENTS(roles) : 2); n++)
        *roles[n] = *roles[n] == trial.emitted ? fresh : MAX(ids[*roles[n]], 0);
    trial.emitted = fresh;
    return trial;
}

/* How far one singlet's history has been interleaved in. */
typedef struct {
    const ShsHistory *history;
    int number;
    guint vetoes; /* of that step */
    int *ids;     /* in the whole, by its own */
} Part;

/* The singlet's next trial, accepted or not, or NULL at its end. */
static const ShsBranching *next_trial(const Part *part)
{
    const GArray *vetoed = shs_history_step(part->history, part->number)->vetoed;
    if (part->vetoes < vetoed->len)
        return &g_array_index(vetoed, ShsBranching, part->vetoes);
    bool has_more = part->number < shs_history_branchings(part->history);
    return has_more ? &shs_history_step(part->history, part->number + 1)->branching : NULL;
}

static Part *hardest(Part *parts, int count)
{
    Part *best = NULL;
    for (Part *part = parts; part < parts + count; part++)
        if (next_trial(part) && (!best || next_trial(part)->t > next_trial(best)->t))
            best = part;
    return best;
}

static ShsStep *add_interleaved_step(ShsHistory *whole, const Part *parts, const GArray *frames,
                                     int count)
{
    ShsStep *step = shs_history_add_step(whole, count);
    for (int n = 0; parts[n].history; n++) { /* a blank one ends them */
        const ShsStep *own = shs_history_step(parts[n].history, parts[n].number);
        for (int id = 0; id < own->count; id++)
            step->partons[parts[n].ids[id]] = shs_singlets_place_particle(
                own->partons[id], parts[n].ids[id], n, g_array_index(frames, ShsMomentum, n));
    }
    return step;
}

ShsHistory *shs_singlets_interleave(const ShsSettings *settings, ShsSourceInfo *info,
                                    const GPtrArray *histories, const GArray *frames)
{
    int singlets = (int)frames->len, count = 0;
    g_autofree Part *parts = g_new0(Part, singlets + 1);
    g_autofree int *ids = g_new0(int, (singlets + 1) * SHS_MAX_PARTONS);
    ShsMomentum total = {0};
    for (int n = 0; n < singlets; n++) {
        parts[n] = (Part){.history = histories->pdata[n], .ids = ids + n * SHS_MAX_PARTONS};
        for (int id = 0; id < shs_source_singlet(info, n)->count; id++)
            parts[n].ids[id] = count++;
        total = shs_momentum_add(total, g_array_index(frames, ShsMomentum, n));
    }
    ShsHistory *whole = shs_history_new(settings);
    double mass = fmax(sqrt(fabs(shs_momentum_mass2(total))), 2 * settings->cutoff);
    whole->settings.energy = CLAMP(mass, SMALLEST_ENERGY, LARGEST_ENERGY);
    whole->source = shs_source_info_ref(info);

    ShsStep *step = add_interleaved_step(whole, parts, frames, count);
    for (Part *part; (part = hardest(parts, singlets));) {
        const ShsBranching *own = next_trial(part);
        ShsBranching trial = renamed(*own, part->ids, count);
        if (trial.verdict != SHS_ACCEPTED) {
            g_array_append_val(step->vetoed, trial);
            part->vetoes++;
            continue;
        }
        part->ids[own->emitted] = count++;
        part->number++;
        part->vetoes = 0;
        step = add_interleaved_step(whole, parts, frames, count);
        step->branching = trial;
    }
    return whole;
}

/* `ids` has the singlet's id for each of the whole's, or −1. */
static ShsStep *add_singlet_step(ShsHistory *part, const ShsStep *from, const int *ids, int count,
                                 const ShsMomentum *frame)
{
    ShsStep *step = shs_history_add_step(part, count);
    for (int id = 0; id < from->count; id++) {
        if (ids[id] < 0)
            continue;
        ShsParticle *parton = &step->partons[ids[id]];
        *parton = from->partons[id];
        parton->id = ids[id];
        if (frame) {
            parton->p = shs_momentum_boost_to(parton->p, *frame);
            parton->p = shs_momentum_on_shell(parton->p.p, parton->mass);
        }
    }
    return step;
}

ShsHistory *shs_singlets_extract(const ShsHistory *whole, int singlet, GError **error)
{
    ShsSourceInfo *info = whole->source;
    int singlets = info ? (int)info->singlets->len : 1;
    if (singlet >= singlets) {
        shs_fail(error, SHS_ERROR_USAGE, "singlet", "this event has %d", singlets);
        return NULL;
    }
    const ShsStep *born = shs_history_step(whole, 0);
    int first = info ? shs_source_first_id(info, singlet) : 0,
        count = info ? shs_source_singlet(info, singlet)->count : born->count;
    int ids[SHS_MAX_PARTONS];
    ShsMomentum frame = {0};
    for (int id = 0; id < SHS_MAX_PARTONS; id++)
        ids[id] = id >= first && id < first + count ? id - first : -1;
    for (int id = first; id < first + count; id++)
        frame = shs_momentum_add(frame, born->partons[id].p);

    ShsHistory *part = shs_history_new(&whole->settings);
    part->edits = whole->edits ? shs_edits_read(&whole->settings, NULL) : NULL;
    if (info) {
        part->source = shs_source_info_ref(info);
        part->singlet = singlet;
        part->settings.process = shs_source_singlet(info, singlet)->process;
        part->settings.energy = sqrt(shs_momentum_mass2(frame));
        part->settings.cutoff = fmin(whole->settings.cutoff, 0.99 * part->settings.energy);
    }
    ShsStep *step = add_singlet_step(part, born, ids, count, info ? &frame : NULL);
    for (int number = 0; number <= shs_history_branchings(whole); number++) {
        const ShsStep *from = shs_history_step(whole, number);
        if (number > 0 && ids[from->branching.emitter] >= 0) {
            ShsBranching made = renamed(from->branching, ids, count);
            ids[from->branching.emitted] = count++;
            step = add_singlet_step(part, from, ids, count, info ? &frame : NULL);
            step->branching = made;
        }
        for (guint n = 0; n < from->vetoed->len; n++) {
            const ShsBranching *trial = &g_array_index(from->vetoed, ShsBranching, n);
            ShsBranching vetoed = renamed(*trial, ids, count);
            g_array_append_vals(step->vetoed, &vetoed, ids[trial->emitter] >= 0);
        }
    }
    part->hadrons = info && whole->hadrons ? shs_hadrons_extract(whole->hadrons, ids, frame)
                                           : shs_hadrons_ref(whole->hadrons);
    return part;
}
