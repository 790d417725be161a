#include "cli/cli.h"
#include "io/events/event_open.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const CliCommand *command;
    CliCall *call;
} Parse;

/* Each array ends in a NULL. */
static void remember(CliCall *call, const char *name, const char *text)
{
    GPtrArray *texts = g_hash_table_lookup(call->values, name);
    if (!texts) {
        texts = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(texts, NULL);
        g_hash_table_insert(call->values, (void *)name, texts);
    }
    g_ptr_array_insert(texts, (int)texts->len - 1, g_strdup(text));
}

/* `flag` is "--name" or "-n". */
static gboolean take(const char *flag, const char *text, void *data, GError **error)
{
    const Parse *parse = data;
    bool is_long = flag[1] == '-';
    const char *name = flag + 1 + is_long;
    text = text ? text : "on";
    for (const CliOption *option = parse->command->options; option->name; option++) {
        if (is_long ? g_str_equal(option->name, name) : option->letter == name[0]) {
            remember(parse->call, option->name, text);
            return TRUE;
        }
    }
    for (const ShsParameters *const *table = parse->command->tables; *table; table++) {
        const ShsParameter *parameter = shs_parameters_find(*table, name);
        if (parameter && *table != &shs_settings_table) {
            remember(parse->call, parameter->name, text);
            return shs_parameter_parse(parameter, &parse->call->view, text, error);
        }
    }
    ShsSettings *settings = &parse->call->settings;
    g_autofree char *all_edits = /* a second --edit adds to the first */
        g_str_equal(name, "edit") ? g_strconcat(settings->edit, " ", text, NULL) : NULL;
    return shs_settings_set(settings, name, all_edits ? all_edits : text, error);
}

static void add_entry(GOptionGroup *group, const char *name, char letter, GOptionFlags flags)
{
    const GOptionEntry entries[] = {
        {name, letter, (int)flags, G_OPTION_ARG_CALLBACK, G_GNUC_EXTENSION(void *) take, NULL,
         NULL},
        {NULL},
    };
    g_option_group_add_entries(group, entries);
}

/* G_OPTION_FLAG_FILENAME passes a value's bytes on as they are, whatever the locale. */
static GOptionGroup *new_group(Parse *parse)
{
    GOptionGroup *group = g_option_group_new("", "", "", parse, NULL);
    for (const CliOption *option = parse->command->options; option->name; option++)
        add_entry(group, option->name, option->letter,
                  !option->value ? G_OPTION_FLAG_NO_ARG
                                 : G_OPTION_FLAG_FILENAME | (g_str_equal(option->value, CLI_SWITCH)
                                                                 ? G_OPTION_FLAG_OPTIONAL_ARG
                                                                 : 0));
    for (const ShsParameters *const *table = parse->command->tables; *table; table++) {
        for (int n = 0; n < (*table)->count; n++) {
            const ShsParameter *row = &(*table)->rows[n];
            add_entry(group, row->name, 0,
                      G_OPTION_FLAG_FILENAME |
                          (row->type == SHS_TYPE_BOOLEAN ? G_OPTION_FLAG_OPTIONAL_ARG : 0));
        }
    }
    return group;
}

bool cli_parse(const CliCommand *command, int argc, char **argv, CliCall *call, GError **error)
{
    call->settings = shs_settings_default();
    call->view = shs_view_options_default();
    for (const CliOption *option = command->options; option->name; option++)
        if (option->fallback)
            remember(call, option->name, option->fallback);
    Parse parse = {command, call};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_main_group(context, new_group(&parse));

    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse(context, &argc, &argv, &cause)) {
        if (cause->domain != SHS_ERROR)
            return shs_fail(error, SHS_ERROR_USAGE, NULL, "%s; see 'showerscope %s --help'",
                            cause->message, command->name);
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    int count = 0, most = !command->operand ? 0 : strstr(command->operand, "…") ? argc : 1;
    for (int n = 1; n < argc; n++) {
        if (g_str_equal(argv[n], "--"))
            continue;
        if (count == most)
            return shs_fail(error, SHS_ERROR_USAGE, NULL,
                            "unexpected '%s'; see 'showerscope %s --help'", argv[n], command->name);
        argv[count++] = argv[n];
    }
    argv[count] = NULL;
    call->operands = argv;
    return shs_settings_resolve(&call->settings, error);
}

const char *cli_text(const CliCall *call, const char *name)
{
    const GPtrArray *texts = g_hash_table_lookup(call->values, name);
    return texts ? texts->pdata[texts->len - 2] : NULL;
}

const char *const *cli_texts(const CliCall *call, const char *name)
{
    static const char *const none[] = {NULL};
    const GPtrArray *texts = g_hash_table_lookup(call->values, name);
    return texts ? (const char *const *)texts->pdata : none;
}

bool cli_whole(const CliCall *call, const char *name, double maximum, int64_t *value,
               GError **error)
{
    const char *text = cli_text(call, name);
    return !text ||
           shs_parameter_parse(&(ShsParameter){name, .type = SHS_TYPE_WHOLE, .maximum = maximum},
                               value, text, error);
}

bool cli_format(const CliCall *call, ShsChoices formats, int *format, GError **error)
{
    /* Extensions that promise a format, whether or not the command can write it. */
    static const char *const promises[][2] = {
        {"txt", "text"},     {"json", "json"},     {"jsonl", "jsonl"},   {"lhe", "lhe"},
        {"hepmc", "hepmc3"}, {"hepmc3", "hepmc3"}, {"hepmc2", "hepmc2"}, {"yoda", "yoda"},
        {"csv", "csv"},      {"png", "png"},       {"svg", "svg"},       {"pdf", "pdf"},
    };
    const char *name = cli_text(call, "format"), *path = cli_text(call, "output");
    g_autofree char *plain = g_strdup(path ? path : "");
    if (g_str_has_suffix(plain, ".gz"))
        *strrchr(plain, '.') = '\0';
    const char *dot = strrchr(plain, '.');
    for (size_t n = 0; dot && !name && n < G_N_ELEMENTS(promises); n++)
        if (g_ascii_strcasecmp(dot + 1, promises[n][0]) == 0)
            name = promises[n][1];
    *format = name ? shs_choices_parse(&formats, "format", name, error) : 0;
    return *format >= 0;
}

bool cli_wants_json(const CliCall *call, bool *as_json, GError **error)
{
    static const ShsChoice formats[] = {{"text", "text"}, {"json", "JSON"}};
    int format;
    bool is_valid = cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error);
    *as_json = format == 1;
    return is_valid;
}

ShsHistory *cli_history(const CliCall *call, const char *path, GError **error)
{
    if (!path)
        return shs_history_record(&call->settings, error);
    bool is_saved;
    g_autoptr(ShsStream) stream = shs_stream_open(path, error);
    g_autoptr(ShsHistory) history =
        stream ? shs_event_open(stream, &call->settings, &is_saved, error) : NULL;
    if (!history || !shs_event_check_given(&call->settings, is_saved, error))
        return NULL;
    for (int bit = 0; !is_saved && bit < SHS_NOTICE_COUNT; bit++)
        if (history->source->notices >> bit & 1)
            fprintf(stderr, "showerscope: notice: %s\n", shs_notices[bit].label);
    return g_steal_pointer(&history);
}

ShsHistory *cli_singlet(const CliCall *call, const char *path, GError **error)
{
    g_autoptr(ShsHistory) whole = cli_history(call, path, error);
    return whole ? shs_options_singlet(&call->view, whole, error) : NULL;
}

const CliCommand *cli_find_command(const CliCommand *const *commands, const char *name)
{
    while (*commands && !g_str_equal((*commands)->name, name))
        commands++;
    return *commands;
}
