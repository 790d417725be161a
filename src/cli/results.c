#include "cli/results.h"

#include "io/output.h"
#include "io/results/result_json.h"
#include "io/results/result_write.h"
#include "paint/image.h"

enum { TEXT, JSON, YODA, CSV };

static const ShsChoice formats[] = {[TEXT] = {"text", "text"},
                                    [JSON] = {"json", "JSON"},
                                    [YODA] = {"yoda", "YODA"},
                                    [CSV] = {"csv", "CSV"}};

ShsResult *cli_read_result(const char *path, GError **error)
{
    g_autoptr(ShsStream) stream = shs_stream_open(path, error);
    return stream ? shs_result_read(stream, error) : NULL;
}

bool cli_check_outputs(const CliCall *call, GError **error)
{
    int format;
    ShsImageFormat image_format;
    const char *plot = cli_text(call, "plot");
    return cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error) &&
           (!plot || shs_image_format_of(plot, &image_format, error));
}

bool cli_draw(CliCall *call, const ShsEnsemble *ensemble, const char *path, GError **error)
{
    call->view.ensemble = ensemble;
    ShsViewName view = call->view.map == SHS_MAP_USUAL ? SHS_VIEW_HISTOGRAM : SHS_VIEW_DENSITY;
    g_autoptr(ShsHistory) no_event = shs_history_new(&call->settings);
    return shs_image_save((ShsPicture){&shs_views[view]}, no_event, &call->view, path, error);
}

static bool plot_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                        GError **error)
{
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(result->events, tables);
    shs_ensemble_add_result(ensemble, result, "Events");
    return cli_draw(call, ensemble, cli_text(call, "plot"), error);
}

bool cli_write_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                      GError **error)
{
    int format;
    if (!cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error))
        return false;
    cli_notice_comparisons(result, tables);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(json_object) object = format == JSON ? shs_result_to_json(result, tables) : NULL;
    if (object)
        g_string_printf(text, "%s\n", shs_json_text(object));
    else
        (format == TEXT   ? shs_result_write_text
         : format == YODA ? shs_result_write_yoda
                          : shs_result_write_csv)(result, tables, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error) &&
           (!cli_text(call, "plot") || plot_result(call, result, tables, error));
}
