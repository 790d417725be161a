#include "hepdata/fetch.h"

#include <curl/curl.h>

/* HEPData converts a record when it is first asked for, which can take minutes. */
enum { CONNECT_SECONDS = 20, TOTAL_SECONDS = 240, MOST_REDIRECTS = 5, HTTP_OK = 200 };

typedef struct {
    GByteArray *bytes;
    size_t limit;
} Body;

static size_t take(char *data, size_t size, size_t count, void *user)
{
    Body *body = user;
    if (size * count > body->limit - body->bytes->len)
        return 0;
    g_byte_array_append(body->bytes, (const guint8 *)data, (guint)(size * count));
    return size * count;
}

static CURLcode perform(const char *url, Body *body, long *status)
{
    CURL *curl = curl_easy_init();
    if (!curl)
        return CURLE_FAILED_INIT;
    curl_easy_setopt(curl, CURLOPT_URL, url);
    curl_easy_setopt(curl, CURLOPT_USERAGENT, "Showerscope/" SHS_VERSION);
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, (long)MOST_REDIRECTS);
#if CURL_AT_LEAST_VERSION(7, 85, 0)
    curl_easy_setopt(curl, CURLOPT_REDIR_PROTOCOLS_STR, "https");
#else
    curl_easy_setopt(curl, CURLOPT_REDIR_PROTOCOLS, (long)CURLPROTO_HTTPS);
#endif
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, (long)CONNECT_SECONDS);
    curl_easy_setopt(curl, CURLOPT_TIMEOUT, (long)TOTAL_SECONDS);
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, take);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, body);
    CURLcode code = curl_easy_perform(curl);
    curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, status);
    curl_easy_cleanup(curl);
    return code;
}

typedef struct {
    const char *url;
    Body body;
    long status;
    CURLcode code;
} Transfer;

static void *run_transfer(void *data)
{
    Transfer *transfer = data;
    transfer->code = perform(transfer->url, &transfer->body, &transfer->status);
    return NULL;
}

GBytes *shs_fetch(const char *url, size_t limit, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    /* OpenSSL frees what it keeps for a thread when that thread ends. Nobody waits for the end of a
     * pool's threads, so there it would race with OpenSSL's own cleanup at exit. */
    Transfer transfer = {url, {bytes, limit}};
    g_thread_join(g_thread_new("download", run_transfer, &transfer));
    CURLcode code = transfer.code;
    long status = transfer.status;
    if (code == CURLE_WRITE_ERROR)
        shs_fail(error, SHS_ERROR_LIMIT, NULL, "it is too large: over %zu MiB", limit >> 20);
    else if (code == CURLE_PARTIAL_FILE || code == CURLE_RECV_ERROR)
        shs_fail(error, SHS_ERROR_IO, NULL, "the download was cut short");
    else if (code != CURLE_OK)
        shs_fail(error, SHS_ERROR_IO, NULL, "there was no answer (%s)", curl_easy_strerror(code));
    else if (status != HTTP_OK)
        shs_fail(error, SHS_ERROR_IO, NULL, "the server answered with the status %ld", status);
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    return NULL;
}
