#include "shower/lanes.h"

#include "shower/sieve.h"

enum { IDLE = -1 };

typedef struct {
    ShsShower *shower;
    ShsTrials *trials; /* the shower's */
    int column;        /* in the sieve */
    int index;         /* of its event in the run, or IDLE */
    bool is_known;     /* whether the sieve knows its state */
    /* Its trial in this round. */
    int emitter;
    double wait, position;
} Lane;

/* Where an event's partons are kept. */
typedef struct {
    int first, count;
} Place;

struct ShsLanes {
    ShsSieve sieve;
    const ShsModel *model; /* the first shower's, which is like the others' */
    ShsVectors vectors;
    Lane lanes[SHS_SIEVE_SIZE];
    int busy;                     /* lanes with an event, which come first */
    Lane *listed[SHS_SIEVE_SIZE]; /* those that a step has more to do for */
    uint64_t vetoed;              /* trials that did not pass the sieve */

    /* The present run. */
    ShsRange events;
    int started;
    int end; /* the index after its last event, or that of the first to fail */
    GArray *places, *partons;
    int kept; /* partons */
};

ShsLanes *shs_lanes_new(const ShsSettings *settings, ShsVectors vectors)
{
    ShsLanes *lanes = g_new0(ShsLanes, 1);
    for (int n = 0; n < SHS_SIEVE_SIZE; n++) {
        ShsShower *shower = shs_shower_new(settings);
        lanes->lanes[n] = (Lane){shower, shs_shower_trials(shower), n};
        if (n > 0)
            shs_trials_share_ladder(lanes->lanes[n].trials, lanes->lanes[0].trials);
    }
    lanes->model = shs_shower_model(lanes->lanes[0].shower);
    lanes->vectors = vectors;
    lanes->places = g_array_new(FALSE, FALSE, sizeof(Place));
    lanes->partons = g_array_new(FALSE, FALSE, sizeof(ShsParticle));
    return lanes;
}

void shs_lanes_free(ShsLanes *lanes)
{
    if (!lanes)
        return;
    for (int n = 0; n < SHS_SIEVE_SIZE; n++)
        shs_shower_free(lanes->lanes[n].shower);
    g_array_unref(lanes->places);
    g_array_unref(lanes->partons);
    g_free(lanes);
}

/* Takes a lane back from its shower. */
static void resume(ShsLanes *lanes, Lane *lane, ShsRandom random)
{
    lane->is_known = shs_sieve_knows(lanes->model, shs_shower_state(lane->shower));
    shs_sieve_draw(&lanes->sieve, lane->column, random);
}

/* Returns false if no event is left. */
static bool start_event(ShsLanes *lanes, Lane *lane)
{
    lane->index = lanes->started < lanes->end ? lanes->started++ : IDLE;
    if (lane->index == IDLE)
        return false;
    int64_t event = lanes->events.first + lane->index * lanes->events.stride;
    resume(lanes, lane, shs_shower_start(lane->shower, event));
    return true;
}

static void keep_event(ShsLanes *lanes, const Lane *lane)
{
    if ((int)lanes->partons->len < lanes->kept + SHS_MAX_PARTONS)
        g_array_set_size(lanes->partons, (guint)lanes->kept + 2 * SHS_MAX_PARTONS);
    int count =
        shs_shower_export(lane->shower, &g_array_index(lanes->partons, ShsParticle, lanes->kept));
    g_array_index(lanes->places, Place, lane->index) = (Place){lanes->kept, count};
    lanes->kept += count;
}

/* No lane is idle until the last event has started, or one has failed. */
static void drop_idle_lanes(ShsLanes *lanes)
{
    for (int n = lanes->busy - 1; n >= 0 && lanes->started >= lanes->end; n--)
        if (lanes->lanes[n].index == IDLE) {
            Lane idle = lanes->lanes[n];
            lanes->lanes[n] = lanes->lanes[--lanes->busy];
            lanes->lanes[lanes->busy] = idle;
        }
}

/* At the cutoff it goes on with a new event. Returns false if it falls idle. */
static bool leave_window(ShsLanes *lanes, Lane *lane)
{
    if (shs_trials_leave_window(lane->trials, lanes->model, &lane->wait))
        return true;
    keep_event(lanes, lane);
    if (!start_event(lanes, lane))
        return false;
    lane->wait = shs_trials_wait(lanes->sieve.for_wait[lane->column]);
    return true;
}

/* Takes every lane down to the window of its next trial. Here and below, lists take the place of
 * branches that could not be foreseen. */
static void descend(ShsLanes *lanes)
{
    Lane **leaving = lanes->listed, *last = lanes->lanes + lanes->busy;
    size_t count = 0;
    for (Lane *lane = lanes->lanes; lane < last; lane++) {
        lane->wait = shs_trials_wait(lanes->sieve.for_wait[lane->column]);
        leaving[count] = lane;
        count += !(lane->wait < shs_trials_room(lane->trials));
    }
    while (count > 0) {
        size_t left = 0;
        for (size_t n = 0; n < count; n++) {
            Lane *lane = leaving[left] = leaving[n];
            if (leave_window(lanes, lane))
                left += !(lane->wait < shs_trials_room(lane->trials));
        }
        count = left;
    }
    drop_idle_lanes(lanes);
}

static void put_end(ShsSieveEnd *end, int column, const ShsParton *parton)
{
    end->up[0][column] = creal(parton->spinor.up);
    end->up[1][column] = cimag(parton->spinor.up);
    end->down[0][column] = creal(parton->spinor.down);
    end->down[1][column] = cimag(parton->spinor.down);
    end->pdg[column] = (uint64_t)parton->pdg;
}

static void put_trial(ShsSieve *sieve, const Lane *lane)
{
    const ShsTrials *trials = lane->trials;
    unsigned side = (unsigned)lane->emitter % 2;
    const ShsBounds *bounds = &trials->dipoles[(unsigned)lane->emitter / 2];
    const ShsParton *own = bounds->partons[side], *other = bounds->partons[!side];
    int column = lane->column;
    sieve->log_t[column] = trials->log_t;
    sieve->flat[column] = bounds->flat[side];
    sieve->hard[column] = bounds->hard[side];
    sieve->rest[column] = lane->position - trials->sums[lane->emitter];
    put_end(&sieve->emitter, column, own);
    put_end(&sieve->spectator, column, other);
    sieve->s[column] = shs_abs2(bounds->partons[0]->link);
    sieve->is_known[column] =
        lane->is_known & (lane->position >= 0) & !(own->mass + other->mass > 0);
}

static void fill_sieve(ShsLanes *lanes)
{
    Lane *last = lanes->lanes + lanes->busy;
    int most = 2;
    for (Lane *lane = lanes->lanes; lane < last; lane++) {
        shs_trials_arrive(lane->trials, lane->wait);
        lane->position = shs_trials_position(lane->trials, lanes->sieve.for_choice[lane->column]);
        most = MAX(most, lane->trials->emitter_count);
    }
    for (Lane *lane = lanes->lanes; lane < last; lane++)
        lane->emitter = shs_trials_find_emitter(lane->trials, lane->position, most);
    for (Lane *lane = lanes->lanes; lane < last; lane++)
        put_trial(&lanes->sieve, lane);
}

static void judge(ShsLanes *lanes, Lane *lane)
{
    const ShsSieve *sieve = &lanes->sieve;
    int column = lane->column;
    ShsTrial trial;
    if (sieve->is_known[column])
        shs_trials_propose_emission(lane->trials, lane->emitter, sieve->share[column], &trial);
    else
        shs_trials_propose(lane->trials, lanes->model, sieve->choice[column], &trial);
    trial.point.t = sieve->t[column];
    trial.point.phi = sieve->phi[column];
    ShsRandom random = {sieve->random[0][column], sieve->random[1][column]};
    if (shs_shower_try(lane->shower, &trial, &random, NULL)) {
        resume(lanes, lane, random);
    } else {
        lanes->end = MIN(lanes->end, lane->index);
        lane->index = IDLE;
    }
}

static void judge_passed(ShsLanes *lanes)
{
    Lane **passed = lanes->listed, *last = lanes->lanes + lanes->busy;
    size_t count = 0;
    for (Lane *lane = lanes->lanes; lane < last; lane++) {
        passed[count] = lane;
        count += lanes->sieve.has_passed[lane->column];
    }
    lanes->vetoed += (size_t)lanes->busy - count;
    for (size_t n = 0; n < count; n++)
        judge(lanes, passed[n]);
    drop_idle_lanes(lanes);
}

void shs_lanes_run(ShsLanes *lanes, ShsRange events)
{
    lanes->events = events;
    lanes->started = lanes->kept = 0;
    lanes->end = (int)events.count;
    g_array_set_size(lanes->places, (guint)events.count);
    while (lanes->busy < SHS_SIEVE_SIZE && start_event(lanes, &lanes->lanes[lanes->busy]))
        lanes->busy++;
    while (lanes->busy > 0) {
        descend(lanes);
        fill_sieve(lanes);
        shs_sieve_run(&lanes->sieve, lanes->model, lanes->vectors);
        judge_passed(lanes);
    }
}

const ShsParticle *shs_lanes_event(const ShsLanes *lanes, int index, int *count, GError **error)
{
    if (index >= lanes->end) {
        shs_fail_too_many_partons(error);
        return NULL;
    }
    Place place = g_array_index(lanes->places, Place, index);
    *count = place.count;
    return &g_array_index(lanes->partons, ShsParticle, place.first);
}

void shs_lanes_add_tally(const ShsLanes *lanes, ShsTally *total)
{
    total->trials += lanes->vetoed;
    for (int n = 0; n < SHS_SIEVE_SIZE; n++)
        shs_tally_add(total, shs_shower_tally(lanes->lanes[n].shower));
}
