#include "cli/cli.h"
#include "io/output.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

enum { EXIT_USAGE = 2 };

static const CliCommand *const commands[] = {
    &cli_gui,    &cli_serve,    &cli_event,   &cli_compare,  &cli_render, &cli_export, &cli_site,
    &cli_lesson, &cli_generate, &cli_analyse, &cli_merge,    &cli_plot,   &cli_study,  &cli_tune,
    &cli_data,   &cli_bench,    &cli_manual,  &cli_complete, NULL,
};

/* The member of a family that a word names, if it is not an option's value. It removes the word. */
static const CliCommand *take_member(const CliCommand *command, int *argc, char **argv)
{
    for (int n = 2; n < *argc; n++) {
        bool is_value =
            argv[n - 1][0] == '-' && !strchr(argv[n - 1], '=') && !g_str_equal(argv[n - 1], "--");
        for (const CliCommand *const *member = command->family; *member && !is_value; member++) {
            if (g_ascii_strcasecmp(strchr((*member)->name, ' ') + 1, argv[n]) != 0)
                continue;
            memmove(argv + n, argv + n + 1, (size_t)((*argc)-- - n) * sizeof *argv);
            return *member;
        }
    }
    return command;
}

static bool refuse_family(const CliCommand *command, const char *word, GError **error)
{
    g_autoptr(GArray) names = g_array_new(FALSE, FALSE, sizeof(ShsChoice));
    for (const CliCommand *const *member = command->family; *member; member++)
        g_array_append_vals(names, &(ShsChoice){strchr((*member)->name, ' ') + 1}, 1);
    shs_choices_parse(&(ShsChoices){names->data, sizeof(ShsChoice), (int)names->len}, command->name,
                      word && word[0] != '-' ? word : "", error);
    return false;
}

static bool has_flag(char **argv, const char *flag)
{
    for (char **word = argv + 1; *word && !g_str_equal(*word, "--"); word++)
        if (g_str_equal(*word, flag))
            return true;
    return false;
}

static bool can_open_window(void)
{
#ifdef __APPLE__ /* whose windows need no variable, but cannot cross ssh */
    return SHS_HAS_GUI && !g_getenv("SSH_CONNECTION");
#else
    const char *x11 = g_getenv("DISPLAY"), *wayland = g_getenv("WAYLAND_DISPLAY");
    return SHS_HAS_GUI && ((x11 && *x11) || (wayland && *wayland));
#endif
}

/* A first word that is no command is for the window: an option, or a file. */
static bool is_for_window(const char *word)
{
    return word[0] == '-' || strpbrk(word, "./") || g_file_test(word, G_FILE_TEST_IS_REGULAR);
}

static bool print(const char *text, GError **error)
{
    return shs_output_save(NULL, text, strlen(text), error);
}

static bool run(int argc, char **argv, GError **error)
{
    bool asks_help = argc > 1 && g_str_equal(argv[1], "help");
    const CliCommand *command =
        argc > 1 + asks_help ? cli_find_command(commands, argv[1 + asks_help]) : NULL;
    if (command && command->family)
        command = take_member(command, &argc, argv);
    if (asks_help || has_flag(argv, "--help") || has_flag(argv, "-h")) {
        g_autofree char *help = command ? cli_command_help(command) : cli_program_help(commands);
        return print(help, error);
    }
    if (has_flag(argv, "--version"))
        return print("showerscope " SHS_VERSION "\n", error);

    if (command && command->family)
        return refuse_family(command, argv[2], error);
    int skipped = command != NULL;
    if (argc == 1)
        command = can_open_window() ? &cli_gui : &cli_serve;
    else if (!command && is_for_window(argv[1]))
        command = &cli_gui;
    else if (!command)
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "'%s' is not a command; 'showerscope --help' lists them", argv[1]);

    g_autoptr(GHashTable) values =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    CliCall call = {commands, .values = values};
    return cli_parse(command, argc - skipped, argv + skipped, &call, error) &&
           command->run(&call, error);
}

int main(int argc, char **argv)
{
    /* Numbers are written with a point everywhere. */
    setlocale(LC_ALL, "");
    setlocale(LC_NUMERIC, "C");

    g_autoptr(GError) error = NULL;
    if (run(argc, argv, &error))
        return EXIT_SUCCESS;
    fprintf(stderr, "showerscope: %s\n", error->message);
    return shs_error_is(error, SHS_ERROR_USAGE) ? EXIT_USAGE : EXIT_FAILURE;
}
