#include "cli/cli.h"

#include <signal.h>
#include <stdio.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { HIGHEST_PORT = 65535, MEMORY_ARENAS = 4 };

static void begin_lesson(ShsClassroom *classroom, ShsLesson *lesson)
{
    g_autofree char *query =
        g_strdup_printf("lesson=%s&card=1&%s", lesson->name, shs_lesson_card(lesson, 0)->place);
    shs_classroom_keep_lesson(classroom, lesson);
    shs_classroom_lead(classroom, query, NULL);
}

ShsServer *cli_start_server(const CliCall *call, ShsLesson *lesson, GError **error)
{
    const char *host = cli_text(call, "host");
    int64_t port = SHS_SERVER_USUAL_PORT;
    if (!cli_whole(call, "port", HIGHEST_PORT, &port, error))
        return NULL;
#ifdef M_ARENA_MAX /* else each connection's thread would reserve 64 MiB of addresses */
    mallopt(M_ARENA_MAX, MEMORY_ARENAS);
#endif
    g_autoptr(ShsServer) server = shs_server_start(host ? host : SHS_SERVER_HOST, (int)port, error);
    if (!server || (cli_text(call, "share") && !shs_server_share(server, true, error)))
        return NULL;
    if (lesson)
        begin_lesson(shs_server_classroom(server), lesson);
    g_autofree char *url = lesson
                               ? g_strconcat(shs_server_url(server), "?lesson=", lesson->name, NULL)
                               : g_strdup(shs_server_url(server));
    puts(url);
    fflush(stdout);
    g_autofree char *class_url = shs_server_class_url(server);
    fprintf(stderr, "To lead a class, open %s#token=%s\n", url,
            shs_classroom_token(shs_server_classroom(server)));
    if (class_url)
        fprintf(stderr, "The class follows at %s\n", class_url);
    if (shs_server_capacity(server) < SHS_MOST_CONNECTIONS)
        cli_notice("the limit on open files (ulimit -n) leaves room for %d "
                   "connections, not %d",
                   shs_server_capacity(server), SHS_MOST_CONNECTIONS);
    return g_steal_pointer(&server);
}

static bool run(CliCall *call, GError **error)
{
    const char *name = cli_text(call, "lesson");
    g_autoptr(ShsLesson) lesson = name ? shs_lessons_open(name, error) : NULL;
    if (name && !lesson)
        return false;

    /* Blocked before the server's threads start, so that only this one hears them. */
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGINT);
    sigaddset(&endings, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &endings, NULL);

    g_autoptr(ShsServer) server = cli_start_server(call, lesson, error);
    if (!server)
        return false;
    fputs("Open the first address in a browser. Ctrl-C stops the server.\n", stderr);
    int received;
    sigwait(&endings, &received);
    return true;
}

const CliCommand cli_serve = {
    .name = "serve",
    .summary = "Serve the page and the JSON API, and print their address",
    .options = {CLI_HOST, CLI_PORT, CLI_SHARE, {"lesson", 0, CLI_LESSON, "Begin with this lesson"}},
    .examples = "  showerscope serve --port 0\n"
                "  showerscope serve --share    # for everyone on your network\n"
                "  showerscope serve --lesson recoil --share\n",
    .run = run,
};
