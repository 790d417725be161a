#include "io/results/heavy_json.h"

#define KEY "heavy_quarks"
#define SUMS(name, member)                                                                         \
    {                                                                                              \
        (name), offsetof(ShsHeavy, member), sizeof(((ShsHeavy *)NULL)->member) / sizeof(double)    \
    }

static const struct {
    const char *key;
    size_t offset, count;
} lists[] = {SUMS("charm_pair_sums", charm_pairs), SUMS("bottom_pair_sums", bottom_pairs),
             SUMS("charged_sums", charged), SUMS("x_sums", x), SUMS("x_bin_sums", x_bins)};

/* A cell of the planes is a row of these. */
enum { ROW, COLUMN, LIGHT, BOTTOM = LIGHT + 2, CELL_NUMBERS = BOTTOM + 2 };

static void add_estimate(json_object *parent, const char *key, ShsEstimate estimate)
{
    shs_json_add_numbers(parent, key, (double[]){estimate.value, estimate.error}, 2);
}

void shs_json_add_heavy(json_object *object, const ShsHeavy *heavy)
{
    if (!heavy)
        return;
    json_object *entry = shs_json_add_object(object, KEY);
    for (int n = 0; n < SHS_HEAVY_FIGURES; n++)
        add_estimate(entry, shs_heavy_figures[n].name, shs_heavy_figure(heavy, n));
    for (size_t n = 0; n < G_N_ELEMENTS(lists); n++)
        shs_json_add_numbers(entry, lists[n].key, G_STRUCT_MEMBER_P(heavy, lists[n].offset),
                             (int)lists[n].count);
    json_object *cells = shs_json_add_array(entry, "lund_sums");
    for (int row = 0; row < SHS_LUND_CELLS; row++) {
        for (int column = 0; column < SHS_LUND_CELLS; column++) {
            const double *light = heavy->lund[SHS_BORN_LIGHT][row][column],
                         *bottom = heavy->lund[SHS_BORN_BOTTOM][row][column];
            if (light[1] + bottom[1] > 0)
                shs_json_add_numbers(
                    cells, NULL, (double[]){row, column, light[0], light[1], bottom[0], bottom[1]},
                    CELL_NUMBERS);
        }
    }
}

static bool read_cell(json_object *list, ShsHeavy *heavy)
{
    double cell[CELL_NUMBERS];
    if (!shs_json_get_numbers(list, cell, CELL_NUMBERS) || fmin(cell[ROW], cell[COLUMN]) < 0 ||
        fmax(cell[ROW], cell[COLUMN]) >= SHS_LUND_CELLS)
        return false;
    for (int n = 0; n < 2; n++) {
        heavy->lund[SHS_BORN_LIGHT][(int)cell[ROW]][(int)cell[COLUMN]][n] = cell[LIGHT + n];
        heavy->lund[SHS_BORN_BOTTOM][(int)cell[ROW]][(int)cell[COLUMN]][n] = cell[BOTTOM + n];
    }
    return true;
}

bool shs_json_get_heavy(json_object *object, ShsResult *result, GError **error)
{
    json_object *entry = json_object_object_get(object, KEY);
    if (!entry)
        return true;
    ShsHeavy *heavy = shs_result_heavy(result);
    for (size_t n = 0; n < G_N_ELEMENTS(lists); n++)
        if (!shs_json_get_numbers(json_object_object_get(entry, lists[n].key),
                                  G_STRUCT_MEMBER_P(heavy, lists[n].offset), lists[n].count))
            return shs_json_wrong(error, lists[n].key, "all the sums that 'analyse' wrote");
    json_object *cells = shs_json_get_array(entry, "lund_sums", error);
    for (size_t n = 0; cells && n < json_object_array_length(cells); n++)
        if (!read_cell(json_object_array_get_idx(cells, n), heavy))
            return shs_json_wrong(error, "lund_sums", "rows of six numbers, within the plane");
    return cells != NULL;
}
