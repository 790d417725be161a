#include "cli/cli.h"

#include <stdio.h>

void cli_notice(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    for (char *at = text; *at; at++) /* a file's text must not steer the terminal */
        *at = g_ascii_iscntrl(*at) ? ' ' : *at;
    fprintf(stderr, "showerscope: notice: %s\n", text);
}
