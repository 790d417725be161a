/* The command line. Only this folder prints or exits: results go to standard output, and notices
 * and errors to standard error. */
#pragma once

#include "server/http/server.h"
#include "views/view.h"

/* An option of one command. Settings and picture options come from their tables. */
typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* its name in the help, or NULL for a bare flag */
    const char *help;
    const char *fallback; /* the text to take if it is not given, or NULL */
} CliOption;

typedef struct {
    const struct CliCommand *const *commands; /* all of the program's, up to a NULL */
    ShsSettings settings;                     /* resolved */
    ShsViewOptions view;
    GHashTable *values; /* of the command's own options, by name: a GPtrArray of each text given */
    char **operands;    /* up to a NULL */
} CliCall;

enum { CLI_MOST_OPTIONS = 20, CLI_MOST_TABLES = 4 };

/* The value of an option that is on or off, and on if it stands alone. */
#define CLI_SWITCH "[on|off]"

typedef struct CliCommand {
    const char *name;
    const char
        *operand; /* its name in the help, or NULL if it takes none; with "…" it takes many */
    const char *summary;
    CliOption options[CLI_MOST_OPTIONS];          /* up to one without a name */
    const ShsParameters *tables[CLI_MOST_TABLES]; /* up to a NULL */
    const char *examples;
    bool (*run)(CliCall *call, GError **error);
    /* In place of all the rest but its name and summary: commands whose names add a word to it. */
    const struct CliCommand *const *family;
} CliCommand;

extern const CliCommand cli_gui, cli_serve, cli_event, cli_compare, cli_render, cli_generate,
    cli_analyse, cli_merge, cli_plot, cli_study, cli_tune, cli_data, cli_bench, cli_lesson,
    cli_export, cli_site, cli_manual, cli_complete;

/* The command of that name in a list that ends with NULL, or NULL. */
const CliCommand *cli_find_command(const CliCommand *const *commands, const char *name);

#define CLI_LESSON "NAME|FILE"

#define CLI_TEXT_OR_JSON                                                                           \
    {                                                                                              \
        "format", 0, "NAME", "text or json; text by default, unless FILE ends in .json"            \
    }
#define CLI_INPUT                                                                                  \
    {                                                                                              \
        "input", 'i', "FILE", "A saved event, or a Les Houches file to take --event from"          \
    }
#define CLI_OUTPUT                                                                                 \
    {                                                                                              \
        "output", 'o', "FILE", "Where to write, if not to standard output"                         \
    }
#define CLI_HOST                                                                                   \
    {                                                                                              \
        "host", 0, "HOST", "The address to listen on; " SHS_SERVER_HOST " by default"              \
    }
#define CLI_PORT                                                                                   \
    {                                                                                              \
        "port", 0, "PORT", "0 picks a free one; by default 8091 if it is free"                     \
    }

#define CLI_SHARE                                                                                  \
    {                                                                                              \
        "share", 0, NULL, "Also listen on this computer's address in the local network"            \
    }

/* options.c */

/* `argv[0]` is skipped. The call's `values` must exist. */
bool cli_parse(const CliCommand *command, int argc, char **argv, CliCall *call, GError **error);

/* The last text given for an option that is not a setting, or NULL. */
const char *cli_text(const CliCall *call, const char *name);

/* Every text given for an option, up to a NULL. */
const char *const *cli_texts(const CliCall *call, const char *name);

/* Leaves `value` alone if the option was not given. */
bool cli_whole(const CliCall *call, const char *name, double maximum, int64_t *value,
               GError **error);

/* From --format, or else the extension of --output, or else the first. */
bool cli_format(const CliCall *call, ShsChoices formats, int *format, GError **error);

/* Whether --format, or else the ending of --output, asks for JSON. */
bool cli_wants_json(const CliCall *call, bool *as_json, GError **error);

/* The event in the file at `path`, or for NULL the one that the settings name. */
ShsHistory *cli_history(const CliCall *call, const char *path, GError **error);

/* The part of that event that pictures show: its singlet --singlet. */
ShsHistory *cli_singlet(const CliCall *call, const char *path, GError **error);

/* Prints "showerscope: notice: …" on standard error. */
void cli_notice(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* help.c: the caller frees the text. */
char *cli_program_help(const CliCommand *const *commands);
char *cli_command_help(const CliCommand *command);

/* These give each option, as it is typed, and its help to a writer. */
typedef void CliWriter(GString *out, const char *term, const char *text);
void cli_describe_options(const CliCommand *command, CliWriter *write, GString *out);
void cli_describe_table(const ShsParameters *table, CliWriter *write, GString *out);

/* serve.c: starts the server at --host and --port, and prints its URL. If there is a
 * lesson, the printed addresses open it and the class sees its first card. */
ShsServer *cli_start_server(const CliCall *call, ShsLesson *lesson, GError **error);
