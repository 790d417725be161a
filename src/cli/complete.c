/* What a shell offers at Tab. Where nothing is printed, its script offers files. */
#include "cli/cli.h"
#include "io/output.h"
#include "lessons/lesson.h"

typedef struct {
    const char *begun;
    GString *lines;
} Offers;

static void offer(Offers *offers, const char *dashes, const char *name)
{
    g_autofree char *word = g_strconcat(dashes, name, NULL);
    if (g_str_has_prefix(word, offers->begun))
        g_string_append_printf(offers->lines, "%s\n", word);
}

static void offer_choices(Offers *offers, ShsChoices choices)
{
    for (int n = 0; n < choices.count; n++)
        offer(offers, "", shs_choices_at(&choices, n)->name);
}

static void offer_commands(Offers *offers, const CliCommand *const *commands)
{
    for (; *commands; commands++) {
        const char *space = strchr((*commands)->name, ' ');
        offer(offers, "", space ? space + 1 : (*commands)->name);
    }
}

static void offer_options(Offers *offers, const CliCommand *command)
{
    for (const CliOption *option = command->options; option->name; option++)
        offer(offers, "--", option->name);
    for (const ShsParameters *const *table = command->tables; *table; table++)
        for (int n = 0; n < (*table)->count; n++)
            offer(offers, "--", (*table)->rows[n].name);
    offer(offers, "--", "help");
}

/* Offers the values of an operand or an option, known by what the help calls it. */
static void offer_named(Offers *offers, const char *name)
{
    if (strstr(name, "VIEW"))
        offer_choices(offers, (ShsChoices)SHS_CHOICES(shs_views));
    if (strstr(name, "VIEW") || strstr(name, "SCREEN"))
        offer_choices(offers, (ShsChoices)SHS_CHOICES(shs_screens));
    g_autoptr(GPtrArray) lessons = strstr(name, CLI_LESSON) ? shs_lessons_list() : NULL;
    for (guint n = 0; lessons && n < lessons->len; n++)
        offer(offers, "", ((ShsLesson *)lessons->pdata[n])->name);
}

/* False if the word before is no option that takes a value. */
static bool offer_values(Offers *offers, const CliCommand *command, const char *flag)
{
    const char *name = g_str_has_prefix(flag, "--") ? flag + 2 : "";
    for (const CliOption *option = command->options; option->name; option++) {
        bool is_short = flag[0] == '-' && option->letter && flag[1] == option->letter;
        if (option->value && (is_short || g_str_equal(name, option->name))) {
            offer_named(offers, option->value);
            return true;
        }
    }
    for (const ShsParameters *const *table = command->tables; *table; table++) {
        const ShsParameter *row = shs_parameters_find(*table, name);
        if (row && row->type != SHS_TYPE_BOOLEAN) {
            offer_choices(offers, row->choices);
            return true;
        }
    }
    return false;
}

static bool run(CliCall *call, GError **error)
{
    char **words = call->operands;
    int last = (int)g_strv_length(words) - 1;
    g_autoptr(GString) lines = g_string_new(NULL);
    Offers offers = {last < 0 ? "" : words[last], lines};
    const CliCommand *named = last > 0 ? cli_find_command(call->commands, words[0]) : NULL;
    if (named && named->family && last > 1) {
        g_autofree char *both = g_strjoin(" ", words[0], words[1], NULL);
        named = cli_find_command(named->family, both);
    }
    const CliCommand *command = named ? named : &cli_gui;
    if (command->family)
        offer_commands(&offers, command->family);
    else if (offers.begun[0] == '-')
        offer_options(&offers, command);
    else if (last <= 0)
        offer_commands(&offers, call->commands);
    else if (!offer_values(&offers, command, words[last - 1]) && command->operand)
        offer_named(&offers, command->operand);
    return shs_output_save(NULL, lines->str, lines->len, error);
}

const CliCommand cli_complete = {
    .name = "complete",
    .operand = "-- WORD…",
    .summary = "List the ways to finish the last word, for a shell's completion",
    .examples = "  showerscope complete -- render --shower v\n",
    .run = run,
};
