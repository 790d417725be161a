#include "io/stream.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

enum {
    MEBIBYTE = 1 << 20,
    BLOCK = 1 << 16,
    LONGEST_LINE = MEBIBYTE,
    LARGEST_UNPACKED = 64 * MEBIBYTE
};
enum { PEEK = 4096, GZIP_ONLY = 16 + MAX_WBITS };

typedef enum { UNSEEN, UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

/* Bytes pass from the file to `packed`, to `plain`, and as UTF-8 to `text`. */
struct ShsStream {
    char *name;
    FILE *file; /* NULL for memory, which is all in `zip` from the start */
    unsigned char packed[BLOCK];
    z_stream zip; /* whose input is what has been read and not used, whether or not it is gzip */
    bool has_begun, is_gzip, is_between_members, has_ended;
    unsigned char plain[BLOCK];
    size_t held; /* the odd byte of a UTF-16 unit, at the start of `plain` */
    size_t unpacked;
    Encoding encoding;
    GString *text;
    size_t at; /* in `text` */
    int64_t line;
};

static ShsStream *new_stream(const char *name)
{
    ShsStream *stream = g_new0(ShsStream, 1);
    stream->name = g_strdup(name);
    stream->text = g_string_new(NULL);
    return stream;
}

static bool cannot_read(const char *path, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL, "cannot read %s: %s", path, g_strerror(errno));
}

ShsStream *shs_stream_open(const char *path, GError **error)
{
    FILE *file = g_str_equal(path, "-") ? stdin : fopen(path, "rb");
    if (!file) {
        cannot_read(path, error);
        return NULL;
    }
    ShsStream *stream = new_stream(file == stdin ? "standard input" : path);
    stream->file = file;
    return stream;
}

ShsStream *shs_stream_from_memory(const char *name, const void *bytes, size_t size)
{
    ShsStream *stream = new_stream(name);
    stream->zip.next_in = (unsigned char *)bytes;
    stream->zip.avail_in = (unsigned)size;
    return stream;
}

void shs_stream_free(ShsStream *stream)
{
    if (!stream)
        return;
    if (stream->is_gzip)
        inflateEnd(&stream->zip);
    if (stream->file && stream->file != stdin)
        fclose(stream->file);
    g_string_free(stream->text, TRUE);
    g_free(stream->name);
    g_free(stream);
}

bool shs_stream_fail(const ShsStream *stream, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%" G_GINT64_FORMAT ": %s", stream->name,
                    MAX(stream->line, 1), cause);
}

/* Adds to `plain`, perhaps nothing. Several gzip files one after another are one file. */
static bool unpack(ShsStream *stream, size_t *size, GError **error)
{
    z_stream *zip = &stream->zip;
    if (zip->avail_in == 0 && stream->file) {
        zip->next_in = stream->packed;
        zip->avail_in = (unsigned)fread(stream->packed, 1, BLOCK, stream->file);
        if (ferror(stream->file))
            return cannot_read(stream->name, error);
    }
    if (!stream->has_begun && zip->avail_in >= 2 && zip->next_in[0] == 0x1f &&
        zip->next_in[1] == 0x8b)
        stream->is_gzip = inflateInit2(zip, GZIP_ONLY) == Z_OK;
    stream->has_begun = true;
    size_t room = BLOCK - stream->held;
    if (!stream->is_gzip || (stream->is_between_members && zip->avail_in == 0)) {
        *size = MIN(zip->avail_in, room);
        stream->has_ended = *size == 0;
        if (*size > 0) {
            memcpy(stream->plain + stream->held, zip->next_in, *size);
            zip->next_in += *size;
            zip->avail_in -= (unsigned)*size;
        }
        return true;
    }
    zip->next_out = stream->plain + stream->held;
    zip->avail_out = (unsigned)room;
    int status = inflate(zip, Z_NO_FLUSH);
    *size = room - zip->avail_out;
    stream->is_between_members = status == Z_STREAM_END && inflateReset(zip) == Z_OK;
    return status == Z_OK || status == Z_STREAM_END ||
           shs_stream_fail(stream, error,
                           status == Z_BUF_ERROR
                               ? "the gzip data end too soon: the file was cut short"
                               : "the gzip data are damaged");
}

static void decode(ShsStream *stream, size_t size)
{
    const unsigned char *at = stream->plain, *end = at + stream->held + size;
    if (stream->encoding == UNSEEN && size > 0) {
        bool has_two = size >= 2;
        stream->encoding = has_two && at[0] == 0xff && at[1] == 0xfe   ? UTF16_LITTLE
                           : has_two && at[0] == 0xfe && at[1] == 0xff ? UTF16_BIG
                                                                       : UTF8;
        at += stream->encoding != UTF8                          ? 2
              : size >= 3 && memcmp(at, "\xEF\xBB\xBF", 3) == 0 ? 3
                                                                : 0;
    }
    if (stream->encoding == UTF8 || stream->encoding == UNSEEN) {
        g_string_append_len(stream->text, (const char *)at, end - at);
        return;
    }
    for (int high = stream->encoding == UTF16_LITTLE; end - at >= 2; at += 2) {
        gunichar unit = (gunichar)(at[high] << 8 | at[!high]);
        g_string_append_unichar(stream->text, g_unichar_validate(unit) ? unit : 0xfffd);
    }
    stream->held = (size_t)(end - at);
    memmove(stream->plain, at, stream->held);
}

static bool read_more(ShsStream *stream, GError **error)
{
    size_t size = 0;
    g_string_erase(stream->text, 0, (gssize)stream->at);
    stream->at = 0;
    if (!unpack(stream, &size, error))
        return false;
    decode(stream, size);
    stream->unpacked += size;
    return stream->file || stream->unpacked <= LARGEST_UNPACKED ||
           shs_stream_fail(stream, error, "it unpacks to over the limit of %d MiB",
                           LARGEST_UNPACKED / MEBIBYTE);
}

const char *shs_stream_peek(ShsStream *stream, GError **error)
{
    while (!stream->has_ended && stream->text->len - stream->at < PEEK)
        if (!read_more(stream, error))
            return NULL;
    const char *start = stream->text->str + stream->at;
    return start + strspn(start, " \t\r\n");
}

bool shs_stream_line(ShsStream *stream, char **line, GError **error)
{
    size_t length, left;
    for (;;) {
        left = stream->text->len - stream->at;
        length = strcspn(stream->text->str + stream->at, "\r\n");
        if (length + 1 < left || stream->has_ended ||
            length > LONGEST_LINE) /* a CR's LF may be yet to come */
            break;
        if (!read_more(stream, error))
            return false;
    }
    char *start = stream->text->str + stream->at;
    *line = NULL;
    if (left == 0)
        return true;
    stream->line++;
    if (length > LONGEST_LINE)
        return shs_stream_fail(stream, error, "the line is over the limit of %d MiB",
                               LONGEST_LINE / MEBIBYTE);
    if (length < left && start[length] == '\0')
        return shs_stream_fail(stream, error, "this is not text: it has a NUL byte");
    stream->at += MIN(left, length + 1 + (start[length] == '\r' && start[length + 1] == '\n'));
    start[length] = '\0';
    *line = g_strchomp(start + strspn(start, " \t"));
    return true;
}

const char *shs_stream_rest(ShsStream *stream, size_t limit, size_t *size, GError **error)
{
    while (!stream->has_ended) {
        if (!read_more(stream, error))
            return NULL;
        if (stream->text->len > limit) {
            shs_fail(error, SHS_ERROR_LIMIT, NULL, "%s is over the limit of %zu MiB", stream->name,
                     limit / MEBIBYTE);
            return NULL;
        }
    }
    *size = stream->text->len - stream->at;
    return stream->text->str + stream->at;
}

const char *shs_stream_name(const ShsStream *stream)
{
    return stream->name;
}

int64_t shs_stream_line_number(const ShsStream *stream)
{
    return stream->line;
}

/* Fortran writes 1.0D+02, and with three digits in the exponent drops the letter: 1.0-100. */
static double read_fortran(const char *word, size_t length)
{
    char copy[64], *end;
    size_t used = 0;
    for (size_t n = 0; n < length && length < sizeof copy / 2; n++) {
        if (n > 0 && (word[n] == '+' || word[n] == '-') && g_ascii_isdigit(word[n - 1]) &&
            memchr(word, '.', n))
            copy[used++] = 'e';
        copy[used++] = word[n] == 'D' || word[n] == 'd' ? 'e' : word[n];
    }
    copy[used] = '\0';
    double value = g_ascii_strtod(copy, &end);
    return used > 0 && !*end ? value : NAN;
}

int shs_read_numbers(const char *text, double *numbers, int room)
{
    int count = 0;
    while (count < room && *(text += strspn(text, " \t"))) {
        size_t length = strspn(text, "0123456789+-.eEdD");
        char *end;
        double value = g_ascii_strtod(text, &end);
        value = length > 0 && end == text + length ? value : read_fortran(text, length);
        text += length;
        if (!isfinite(value) || (*text && !strchr(" \t<#", *text)))
            break;
        numbers[count++] = value;
    }
    return count;
}

bool shs_are_whole(const double *numbers, int count)
{
    for (int n = 0; n < count; n++)
        if (numbers[n] != floor(numbers[n]) || fabs(numbers[n]) > G_MAXINT)
            return false;
    return true;
}
