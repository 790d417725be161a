#include "analysis/lund.h"

#include "analysis/jets.h"

typedef struct {
    const ShsMomentum *momenta;
    int count;
    ShsMerge *merges;
    int *oldest;  /* the lowest index in each jet */
    int *leaders; /* by merge */
    GArray *found;
} Tree;

/* A jet that waits to be declustered, and the plane that it fills. */
typedef struct {
    int jet, parent, depth, side;
} Branch;

static ShsVector jet_vector(const Tree *tree, int jet)
{
    return jet < tree->count ? tree->momenta[jet].p : tree->merges[jet - tree->count].sum.p;
}

/* The momentum at the end of the jet's harder branches. */
static int leader_of(const Tree *tree, int jet)
{
    return jet < tree->count ? jet : tree->leaders[jet - tree->count];
}

/* Follows the harder branch to its end, and queues the softer ones. */
static void follow(Tree *tree, Branch branch, GArray *queue)
{
    for (int jet = branch.jet; jet >= tree->count;) {
        const int *parents = tree->merges[jet - tree->count].parents;
        ShsVector a = jet_vector(tree, parents[0]), b = jet_vector(tree, parents[1]);
        double size_a = shs_vector_norm(a), size_b = shs_vector_norm(b);
        ShsDeclustering declustering = {
            .id = MAX(tree->oldest[parents[0]], tree->oldest[parents[1]]),
            .soft = leader_of(tree, parents[size_a >= size_b]),
            .parent = branch.parent,
            .depth = branch.depth,
            .side = branch.side,
            .point = shs_lund_point(a, b),
            .z = MIN(size_a, size_b) / (size_a + size_b),
        };
        Branch leaf = {parents[size_a >= size_b], (int)tree->found->len, branch.depth + 1,
                       branch.side};
        g_array_append_val(tree->found, declustering);
        g_array_append_val(queue, leaf);
        jet = parents[size_a < size_b];
    }
}

GArray *shs_lund_decluster(const ShsMomentum *momenta, int count, ShsVector axis)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(ShsDeclustering));
    if (count < 3)
        return found;
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count - 1);
    g_autofree int *oldest = g_new0(int, 2 * count - 1), *leaders = g_new0(int, count - 1);
    Tree tree = {momenta, count, merges, oldest, leaders, found};
    shs_jets_cluster(SHS_CAMBRIDGE, momenta, count, merges);
    for (int jet = 0; jet < count; jet++)
        oldest[jet] = jet;
    for (int n = 0; n < count - 1; n++) {
        const int *pair = merges[n].parents;
        ShsVector a = jet_vector(&tree, pair[0]), b = jet_vector(&tree, pair[1]);
        oldest[count + n] = MIN(oldest[pair[0]], oldest[pair[1]]);
        leaders[n] = leader_of(&tree, pair[shs_vector_dot(a, a) < shs_vector_dot(b, b)]);
    }

    const int *jets = merges[count - 2].parents;
    ShsVector first = shs_vector_sub(jet_vector(&tree, jets[0]), jet_vector(&tree, jets[1]));
    int side = shs_vector_dot(first, axis) >= 0 ? 1 : -1;
    Branch hemispheres[] = {{jets[0], -1, 0, side}, {jets[1], -1, 0, -side}};

    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(Branch));
    g_array_append_vals(queue, hemispheres, G_N_ELEMENTS(hemispheres));
    for (guint n = 0; n < queue->len; n++)
        follow(&tree, g_array_index(queue, Branch, n), queue);
    return found;
}

int shs_lund_primaries(const ShsMomentum *momenta, int count, ShsLundPoint *points)
{
    if (count < 3)
        return 0;
    g_autofree ShsMerge *merges = g_new(ShsMerge, count - 1);
    shs_jets_cluster(SHS_CAMBRIDGE, momenta, count, merges);
    Tree tree = {momenta, count, merges};
    int found = 0;
    for (int side = 0; side < 2; side++) {
        for (int jet = merges[count - 2].parents[side]; jet >= count;) {
            const int *parents = merges[jet - count].parents;
            ShsVector a = jet_vector(&tree, parents[0]), b = jet_vector(&tree, parents[1]);
            points[found++] = shs_lund_point(a, b);
            jet = parents[shs_vector_norm(a) < shs_vector_norm(b)];
        }
    }
    return found;
}
