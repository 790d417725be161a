#include "lessons/lesson.h"
#include "cli/cli.h"
#include "io/output.h"
#include "scene/markup.h"

static void list(GString *out)
{
    g_autoptr(GPtrArray) lessons = shs_lessons_list();
    for (guint n = 0; n < lessons->len; n++) {
        const ShsLesson *lesson = lessons->pdata[n];
        g_autofree char *title = shs_markup_to_text(lesson->title);
        g_string_append_printf(out, "%-16s %s\n", lesson->name, title);
    }
}

static bool run(CliCall *call, GError **error)
{
    const char *name = call->operands[0];
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(ShsLesson) lesson = name ? shs_lessons_open(name, error) : NULL;
    if (name && !lesson)
        return false;
    if (lesson)
        shs_lesson_write_text(lesson, text);
    else
        list(text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_lesson = {
    .name = "lesson",
    .operand = "[" CLI_LESSON "]",
    .summary = "List the lessons; or check one, and print it with its numbers",
    .options = {CLI_OUTPUT},
    .examples = "  showerscope lesson sudakov\n"
                "  showerscope lesson my-own.lesson\n",
    .run = run,
};
