/* The man page, from the same tables as the help. */
#include "cli/cli.h"
#include "io/output.h"

/* As roff: its own signs are plain, and all beyond ASCII goes by number. */
static void append_line(GString *out, const char *request, const char *text)
{
    g_string_append(out, request);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter > 127)
            g_string_append_printf(out, "\\[u%04X]", letter);
        else if (strchr("\\'\"", (int)letter))
            g_string_append(out, letter == '\\' ? "\\e" : letter == '"' ? "\\(dq" : "\\(aq");
        else
            g_string_append_printf(out, "%s%c", letter == '-' ? "\\" : "", (char)letter);
    }
    g_string_append_c(out, '\n');
}

static void append_item(GString *out, const char *term, const char *text)
{
    append_line(out, ".TP\n.B ", term);
    append_line(out, "\\&", text);
}

/* Adds the tables that it takes to those seen. */
static void append_command(GString *out, const CliCommand *command, GPtrArray *tables)
{
    g_autofree char *usage = g_strjoin(" ", command->name, command->operand, NULL);
    g_autoptr(GString) summary = g_string_new(command->summary);
    for (const ShsParameters *const *table = command->tables; *table; table++) {
        g_autofree char *title = g_ascii_strup((*table)->title, -1);
        g_string_append_printf(summary, "%s%s", table == command->tables ? ". See also " : ", ",
                               title);
        if (!g_ptr_array_find(tables, *table, NULL))
            g_ptr_array_add(tables, (void *)*table);
    }
    append_line(out, ".SS ", usage);
    append_line(out, "\\&", g_string_append_c(summary, '.')->str);
    cli_describe_options(command, append_item, out);
    append_line(out, ".PP\n.EX\n", command->examples);
    g_string_append(g_string_truncate(out, out->len - 1), ".EE\n");
}

static bool run(CliCall *call, GError **error)
{
    g_autoptr(GString) out = g_string_new(
        ".TH SHOWERSCOPE 1 \"\" \"Showerscope " SHS_VERSION "\"\n.nh\n.ad l\n"
        ".SH NAME\nshowerscope \\- an interactive parton-shower explorer\n"
        ".SH SYNOPSIS\n.B showerscope\n[\\fICOMMAND\\fR] [\\fIOPTION\\fR]...\n"
        ".SH DESCRIPTION\n"
        "Watch a parton shower grow one branching at a time, and see what recoil and sectors do.\n"
        "With no command it opens the window, or serves the page if there is no display.\n"
        ".PP\nIt is an independent implementation of published algorithms,\n"
        "not Pythia's Apollo or Vincia.\n"
        ".SH COMMANDS\n");
    g_autoptr(GPtrArray) tables = g_ptr_array_new();
    for (const CliCommand *const *command = call->commands; *command; command++) {
        const CliCommand *const alone[] = {*command, NULL};
        for (const CliCommand *const *member = (*command)->family ? (*command)->family : alone;
             *member; member++)
            append_command(out, *member, tables);
    }
    for (guint n = 0; n < tables->len; n++) {
        const ShsParameters *table = tables->pdata[n];
        g_autofree char *title = g_ascii_strup(table->title, -1);
        append_line(out, ".SH ", title);
        cli_describe_table(table, append_item, out);
    }
    g_string_append(out, ".SH EXIT STATUS\n0 on success, 2 for wrong usage, and 1 if a run fails.\n"
                         ".SH SEE ALSO\nThe manual is installed in share/doc/showerscope.\n");
    return shs_output_save(cli_text(call, "output"), out->str, out->len, error);
}

const CliCommand cli_manual = {
    .name = "manual",
    .summary = "Print the man page",
    .options = {CLI_OUTPUT},
    .examples = "  showerscope manual | man -l -\n",
    .run = run,
};
