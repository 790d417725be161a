#include "hepdata/archive.h"

#include "io/unpack.h"

#include <stdint.h>

/* A header of POSIX's ustar format, which fills a block. Numbers are octal text. */
typedef struct {
    char name[100], mode_and_owner[24], size[12], time[12], checksum[8], type, link[100];
    char magic[6], more[82], prefix[155], padding[12];
} Header;

enum { BLOCK = 512, EXTENDED = 'x', GLOBAL = 'g', LONG_NAME = 'L', REGULAR = '0', FOLDER = '5' };

G_STATIC_ASSERT(sizeof(Header) == BLOCK);

static GBytes *refuse(GError **error, const char *cause)
{
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s", cause);
    return NULL;
}

static GBytes *unpack(GBytes *packed, GError **error)
{
    size_t size;
    const unsigned char *bytes = g_bytes_get_data(packed, &size);
    const ShsCodec *codec = size ? shs_codec_find(bytes, size) : NULL;
    if (!codec)
        return refuse(error, size && memchr(bytes, '<', MIN(size, 16))
                                 ? "it is a web page, and not an archive"
                                 : "it is not an archive");
    g_autofree unsigned char *room = g_malloc(SHS_LARGEST_ARCHIVE);
    ShsBuffers buffers = {bytes, size, room, SHS_LARGEST_ARCHIVE}, before;
    ShsUnpackStatus status;
    void *state = codec->begin();
    do {
        before = buffers;
        status = codec->step(state, &buffers);
    } while (status == SHS_UNPACK_GOES_ON &&
             (buffers.in != before.in || buffers.out != before.out));
    codec->end(state);
    if (status == SHS_UNPACK_ENDED)
        return g_bytes_new(room, SHS_LARGEST_ARCHIVE - buffers.out_left);
    return refuse(error, buffers.out_left == 0  ? "it is too large: it unpacks to over 16 MiB"
                         : buffers.in_left == 0 ? "the archive is cut short"
                                                : "the archive is damaged");
}

static uint64_t octal(const char *field, size_t size)
{
    g_autofree char *text = g_strndup(field, size);
    return g_ascii_strtoull(text, NULL, 8);
}

static bool has_right_checksum(Header header)
{
    uint64_t stated = octal(header.checksum, sizeof header.checksum), sum = 0;
    memset(header.checksum, ' ', sizeof header.checksum);
    for (size_t n = 0; n < BLOCK; n++)
        sum += ((const unsigned char *)&header)[n];
    return sum == stated;
}

/* An extended header has lines of "LENGTH key=value". NULL if it names no path. */
static char *extended_path(const char *records, size_t size)
{
    g_autofree char *text = g_strndup(records, size);
    const char *path = g_strrstr(text, " path=");
    return path ? g_strndup(path + strlen(" path="), strcspn(path, "\n") - strlen(" path=")) : NULL;
}

static char *plain_path(const Header *header)
{
    bool has_prefix = memcmp(header->magic, "ustar", sizeof header->magic) == 0 && *header->prefix;
    return g_strdup_printf("%.*s%s%.*s", has_prefix ? (int)sizeof header->prefix : 0,
                           header->prefix, has_prefix ? "/" : "", (int)sizeof header->name,
                           header->name);
}

static bool leaves_folder(const char *path)
{
    g_auto(GStrv) parts = g_strsplit_set(path, "/\\", -1);
    return path[0] == '/' || g_strv_contains((const char *const *)parts, "..");
}

GBytes *shs_archive_find(GBytes *packed, const char *ending, GError **error)
{
    g_autoptr(GBytes) archive = unpack(packed, error);
    if (!archive)
        return NULL;
    size_t size, at = 0;
    const char *bytes = g_bytes_get_data(archive, &size);
    g_autoptr(GBytes) found = NULL;
    g_autofree char *next_path = NULL;
    while (at + BLOCK <= size && bytes[at]) {
        const Header *header = (const Header *)(bytes + at);
        uint64_t length = octal(header->size, sizeof header->size);
        size_t start = at + BLOCK;
        if (!has_right_checksum(*header))
            return refuse(error, "the archive is damaged");
        if (length > size - start)
            break;
        at = start + (length + BLOCK - 1) / BLOCK * BLOCK;
        g_autofree char *path = next_path ? g_steal_pointer(&next_path) : plain_path(header);
        if (header->type == EXTENDED || header->type == GLOBAL || header->type == LONG_NAME) {
            next_path = header->type == LONG_NAME ? g_strndup(bytes + start, length)
                                                  : extended_path(bytes + start, length);
            continue;
        }
        if (leaves_folder(path) ||
            (header->type && header->type != REGULAR && header->type != FOLDER))
            return refuse(error, "the archive has a link, or a path that leaves its folder");
        if (header->type == FOLDER || !g_str_has_suffix(path, ending))
            continue;
        if (found)
            return refuse(error, "the archive has more than one file of tables");
        found = g_bytes_new_from_bytes(archive, start, length);
    }
    if (at + BLOCK > size || bytes[at])
        return refuse(error, "the archive is cut short");
    return found ? g_steal_pointer(&found) : refuse(error, "the archive has no file of tables");
}
