#include "cli/cli.h"

enum { INDENT = 24, WIDTH = 100 };

/* A term, and beside it a text that is folded at its spaces. */
static void append_item(GString *out, const char *term, const char *text)
{
    g_string_append_printf(out, "  %-*s", INDENT - 3, term);
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    glong column = MAX(INDENT - 1, 2 + g_utf8_strlen(term, -1));
    for (char **word = words; *word; word++) {
        glong length = 1 + g_utf8_strlen(*word, -1);
        if (column + length > WIDTH) {
            g_string_append_printf(out, "\n%*s", INDENT - 1, "");
            column = INDENT - 1;
        }
        g_string_append_printf(out, " %s", *word);
        column += length;
    }
    g_string_append_c(out, '\n');
}

char *cli_program_help(const CliCommand *const *commands)
{
    GString *out = g_string_new(
        "Usage: showerscope [COMMAND] [OPTION]...\n\n"
        "An interactive parton-shower explorer. It is an independent implementation of published\n"
        "algorithms, not Pythia's Apollo or Vincia.\n\nCommands:\n");
    for (const CliCommand *const *command = commands; *command; command++)
        append_item(out, (*command)->name, (*command)->summary);
    g_string_append(
        out, "\nWith no command it opens the window, or serves the page if there is no display.\n"
             "'showerscope COMMAND --help' lists a command's options, and --version gives the "
             "version.\n");
    return g_string_free(out, FALSE);
}

void cli_describe_table(const ShsParameters *table, CliWriter *write, GString *out)
{
    static const char *const values[] = {CLI_SWITCH, "NAME", "N", "X", "WORDS"};
    for (int n = 0; n < table->count; n++) {
        const ShsParameter *row = &table->rows[n];
        g_autofree char *term = g_strdup_printf("--%s %s", row->name, values[row->type]);
        g_autofree char *range = shs_parameter_range(row);
        g_autofree char *text =
            row->type == SHS_TYPE_BOOLEAN
                ? g_strdup_printf("%s. Default: %s.", row->help, row->fallback)
                : g_strdup_printf("%s. Give %s. Default: %s.", row->help, range, row->fallback);
        write(out, term, text);
    }
}

void cli_describe_options(const CliCommand *command, CliWriter *write, GString *out)
{
    for (const CliOption *option = command->options; option->name; option++) {
        g_autoptr(GString) term = g_string_new(NULL);
        if (option->letter)
            g_string_printf(term, "-%c, ", option->letter);
        g_string_append_printf(term, "--%s %s", option->name, option->value ? option->value : "");
        g_autofree char *help = g_strconcat(option->help, option->fallback ? ". Default: " : NULL,
                                            option->fallback, ".", NULL);
        write(out, term->str, help);
    }
}

char *cli_command_help(const CliCommand *command)
{
    GString *out = g_string_new(NULL);
    if (command->family) {
        g_string_printf(out, "Usage: showerscope %s NAME [OPTION]...\n\n%s.\n\n", command->name,
                        command->summary);
        for (const CliCommand *const *member = command->family; *member; member++)
            append_item(out, (*member)->name, (*member)->summary);
        g_string_append_printf(out, "\n'showerscope %s NAME --help' lists the options of each.\n",
                               command->name);
        return g_string_free(out, FALSE);
    }
    g_string_printf(out, "Usage: showerscope %s %s%s[OPTION]...\n\n%s.\n\nOptions:\n",
                    command->name, command->operand ? command->operand : "",
                    command->operand ? " " : "", command->summary);
    cli_describe_options(command, append_item, out);
    for (const ShsParameters *const *table = command->tables; *table; table++) {
        g_string_append_printf(out, "\n%s:\n", (*table)->title);
        cli_describe_table(*table, append_item, out);
    }
    g_string_append_printf(out, "\nExamples:\n%s", command->examples);
    return g_string_free(out, FALSE);
}
