/* At each scale the share is cut into stretches. Each stretch's probability is spread evenly over
 * the rapidities that it covers, so a row's integral is exact however η folds back on the share. */
#include "hand/rate.h"

/* The nodes that a row shares out among its dipole ends and azimuths, for a map and for a point. */
enum { MAP_NODES = 900, POINT_NODES = 3000 };
enum { AZIMUTHS = 6, FEWEST_SHARES = 16, MOST_SHARES = 200, EDGE_BISECTIONS = 7 };

typedef struct {
    const ShsOutset *outset;
    int flavour, nodes;
    double t, reach;
    double *values; /* SHS_RATE_COLUMNS of them */
} Row;

typedef struct {
    double log_share;
    bool exists;
    double x, weight; /* the weight is per unit of ln share */
} Node;

static Node node_at(const Row *row, ShsEnd end, double phi, double log_share)
{
    ShsTrial trial = {end, row->flavour, {row->t, exp(log_share), phi}};
    if (!shs_outset_build(row->outset, &trial))
        return (Node){log_share};
    double edge = -log(row->t) / 2, eta = shs_trial_rapidity(&trial);
    return (Node){
        log_share, true,
        row->outset->sides[shs_outset_emitter(row->outset, end)] * CLAMP(eta, -edge, edge),
        shs_outset_final_weight(row->outset, &trial) * (row->flavour ? trial.point.share : 1)};
}

/* The last node in phase space, on the way from a node inside it to a node outside. */
static Node node_at_edge(const Row *row, ShsEnd end, double phi, Node inside, Node outside)
{
    for (int n = 0; n < EDGE_BISECTIONS; n++) {
        Node middle = node_at(row, end, phi, (inside.log_share + outside.log_share) / 2);
        *(middle.exists ? &inside : &outside) = middle;
    }
    inside.log_share = (inside.log_share + outside.log_share) / 2;
    return inside;
}

/* Column n holds the positions from n to n + 1. */
static double position_of(double reach, double x)
{
    return (x + reach) / (2 * reach) * (SHS_RATE_COLUMNS - 1) + 0.5;
}

static void spread(const Row *row, Node a, Node b)
{
    double amount = (a.weight + b.weight) / 2 * (b.log_share - a.log_share);
    double left = position_of(row->reach, fmin(a.x, b.x)),
           right = position_of(row->reach, fmax(a.x, b.x));
    for (int column = MAX((int)left, 0); column <= MIN((int)right, SHS_RATE_COLUMNS - 1); column++)
        row->values[column] +=
            (int)left == (int)right
                ? amount
                : amount * (fmin(right, column + 1) - fmax(left, column)) / (right - left);
}

static void add_azimuth(const Row *row, ShsEnd end, double phi, double lowest, int shares)
{
    Node before = node_at(row, end, phi, lowest);
    for (int n = 1; n <= shares; n++) {
        /* The nodes crowd towards both ends, where the angle changes fastest. */
        double part = (1 + cos(SHS_PI * n / shares)) / 2;
        Node node = node_at(row, end, phi, lowest * part);
        if (before.exists || node.exists)
            spread(row, before.exists ? before : node_at_edge(row, end, phi, node, before),
                   node.exists ? node : node_at_edge(row, end, phi, before, node));
        before = node;
    }
}

static void fill_row(const Row *row, int emitter)
{
    const ShsOutset *outset = row->outset;
    int azimuths = outset->state->count == 2 ? 1 : AZIMUTHS; /* the Born is round */
    int ends = emitter == SHS_ANY_EMITTER ? 2 * outset->state->count - 2 : 2;
    int shares = CLAMP(row->nodes / (ends * azimuths), FEWEST_SHARES, MOST_SHARES);
    for (int number = 0; number < 2 * outset->state->count; number++) {
        ShsEnd end = shs_outset_end(number);
        if (!shs_outset_can_branch(outset, end, row->flavour) ||
            (emitter != SHS_ANY_EMITTER && emitter != shs_outset_emitter(outset, end)))
            continue;
        double lowest = shs_outset_lowest_share(outset, end, row->flavour, row->t);
        /* A quarter of a pitch keeps φ and −φ from being the same point twice. */
        for (int turn = 0; turn < azimuths && lowest < 0; turn++)
            add_azimuth(row, end, 2 * SHS_PI * (turn + 0.25) / azimuths, lowest, shares);
    }
    const ShsModel *model = &outset->model;
    double alphas = shs_model_coupling(model, row->flavour ? SHS_SPLITTING : SHS_EMISSION,
                                       shs_model_in_gev2(model, row->t));
    double width = 2 * row->reach / (SHS_RATE_COLUMNS - 1);
    for (int column = 0; column < SHS_RATE_COLUMNS; column++)
        row->values[column] *= alphas / SHS_PI / (azimuths * width);
}

static double reach_of(const ShsOutset *outset)
{
    return log(outset->model.settings.energy / outset->model.settings.cutoff);
}

void shs_rate_map_fill(ShsRateMap *map, const ShsOutset *outset, const ShsWish *wish)
{
    *map = (ShsRateMap){reach_of(outset)};
    for (int n = 0; n < SHS_RATE_ROWS; n++) {
        double depth = map->reach * (1 - n / (SHS_RATE_ROWS - 1.0));
        fill_row(
            &(Row){outset, wish->flavour, MAP_NODES, exp(-2 * depth), map->reach, map->values[n]},
            wish->emitter);
    }
}

static double value_in_row(const double *values, double reach, double x)
{
    double position = CLAMP(position_of(reach, x) - 0.5, 0, SHS_RATE_COLUMNS - 1);
    int column = MIN((int)position, SHS_RATE_COLUMNS - 2);
    return values[column] + (position - column) * (values[column + 1] - values[column]);
}

double shs_rate_map_at(const ShsRateMap *map, double x, double depth)
{
    double height = CLAMP(1 - depth / map->reach, 0, 1) * (SHS_RATE_ROWS - 1);
    int row = MIN((int)height, SHS_RATE_ROWS - 2);
    return (row + 1 - height) * value_in_row(map->values[row], map->reach, x) +
           (height - row) * value_in_row(map->values[row + 1], map->reach, x);
}

double shs_rate_at(const ShsOutset *outset, double x, double scale)
{
    double values[SHS_RATE_COLUMNS] = {0}, reach = reach_of(outset);
    fill_row(&(Row){outset, 0, POINT_NODES, pow(scale / outset->model.settings.energy, 2), reach,
                    values},
             SHS_ANY_EMITTER);
    return value_in_row(values, reach, x);
}
