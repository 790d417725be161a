/* Apollo's sector shower against NLL, with the one term mended that spoils it. */
#include "io/results/accuracy_json.h"
#include "tests/support/soft_gluon.h"
#include "tests/support/support.h"

static void print_study(int test, int64_t events)
{
    ShsSettings settings = settings_from("sectors=on");
    ShsPlan plan = shs_plan(&settings, 1U << test);
    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_new(&plan);
    accuracy->tamper = mend_sector_kernel;
    shs_accuracy_fill(accuracy, (ShsRange){0, events, 1},
                      &(ShsThreads){(int)g_get_num_processors()}, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    shs_accuracy_write_text(accuracy, text);
    g_print("%s", text->str);
}

int main(void)
{
    print_study(SHS_NLL_THRUST, 100000);
    print_study(SHS_NLL_DPSI, 4000000);
    return 0;
}
