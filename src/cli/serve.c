#include "cli/cli.h"

#include <signal.h>
#include <stdio.h>

enum { HIGHEST_PORT = 65535 };

ShsServer *cli_start_server(const CliCall *call, GError **error)
{
    const char *host = cli_text(call, "host");
    int64_t port = SHS_SERVER_USUAL_PORT;
    if (!cli_whole(call, "port", HIGHEST_PORT, &port, error))
        return NULL;
    ShsServer *server = shs_server_start(host ? host : SHS_SERVER_HOST, (int)port, error);
    if (server) {
        puts(shs_server_url(server));
        fflush(stdout);
    }
    return server;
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
    fputs("Open that address in a browser. Ctrl-C stops the server.\n", stderr);
    int received;
    sigwait(&endings, &received);
    return true;
}

const CliCommand cli_serve = {
    .name = "serve",
    .summary = "Serve the page and the JSON API, and print their address",
    .options = {CLI_HOST, CLI_PORT},
    .examples = "  showerscope serve --port 0\n"
                "  showerscope serve --host 0.0.0.0    # for everyone on your network\n",
    .run = run,
};
