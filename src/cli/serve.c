#include "cli/cli.h"

#include <signal.h>
#include <stdio.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { HIGHEST_PORT = 65535, MEMORY_ARENAS = 4 };

ShsServer *cli_start_server(const CliCall *call, GError **error)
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
    puts(shs_server_url(server));
    fflush(stdout);
    g_autofree char *class_url = shs_server_class_url(server);
    fprintf(stderr, "To lead a class, open %s#token=%s\n", shs_server_url(server),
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
    /* Blocked before the server's threads start, so that only this one hears them. */
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGINT);
    sigaddset(&endings, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &endings, NULL);

    g_autoptr(ShsServer) server = cli_start_server(call, error);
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
    .options = {CLI_HOST, CLI_PORT, CLI_SHARE},
    .examples = "  showerscope serve --port 0\n"
                "  showerscope serve --share    # for everyone on your network\n",
    .run = run,
};
