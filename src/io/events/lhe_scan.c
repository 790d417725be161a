#include "io/events/lhe_scan.h"

#include <string.h>

enum { LARGEST_KEPT = 4 << 20 }; /* bytes */

bool shs_lhe_is_tag(const char *text, const char *name)
{
    size_t length = strlen(name);
    return text[0] == '<' && strncmp(text + 1, name, length) == 0 &&
           strchr("> \t", text[1 + length]);
}

/* Keeps a line's text up to `end`, or all of it with its newline. The limit is checked later. */
static void keep(ShsEventFile *file, const char *text, const char *end)
{
    if (!file->kept || file->kept->len > LARGEST_KEPT)
        return;
    g_string_append_len(file->kept, text, end ? end - text : -1);
    if (!end)
        g_string_append_c(file->kept, '\n');
}

bool shs_lhe_skip_past(ShsEventFile *file, char *text, const char *closer, GError **error)
{
    while (text && !strstr(text, closer)) {
        keep(file, text, NULL);
        if (!shs_stream_raw_line(file->stream, &text, error))
            return false;
    }
    file->pending = text ? strstr(text, closer) + strlen(closer) : NULL;
    if (text)
        keep(file, text, file->pending);
    return true;
}

static bool is_comment(const char *text)
{
    return g_str_has_prefix(text, "<!--") || g_str_has_prefix(text, "<![CDATA[");
}

static bool skip_comment(ShsEventFile *file, char *text, GError **error)
{
    return shs_lhe_skip_past(file, text, text[2] == '-' ? "-->" : "]]>", error);
}

bool shs_lhe_next_piece(ShsEventFile *file, char **text, GError **error)
{
    for (;;) {
        if (!shs_event_file_next(file, text, error))
            return false;
        if (!*text)
            return true;
        *text += strspn(*text, " \t");
        if (is_comment(*text)) {
            if (!skip_comment(file, *text, error))
                return false;
        } else if (**text && **text != '#') {
            file->pending = strchr(*text + 1, '<');
            return true;
        }
    }
}

/* Whether it gives scales or histories by the partons' rows, which a shower changes. The next
 * program would start again from those. */
static bool refers_to_rows(const char *text)
{
    double number;
    return shs_lhe_is_tag(text, "scales") || shs_lhe_is_tag(text, "clustering") ||
           g_str_has_prefix(text, "#scaleShowers") ||
           (g_str_has_prefix(text, "# ") && shs_read_numbers(text + 1, &number, 1) == 1);
}

static bool skip_element(ShsEventFile *file, char *text, GError **error)
{
    const char *closer = shs_lhe_is_tag(text, "scales") ? "</scales>" : "</clustering>";
    if (*text == '#')
        return true;
    char *end = strchr(text, '>');
    if (end && end[-1] != '/')
        return shs_lhe_skip_past(file, text, closer, error);
    return shs_lhe_skip_past(file, text, ">", error) &&
           (!file->pending || end || file->pending[-2] == '/' ||
            shs_lhe_skip_past(file, file->pending, closer, error));
}

static bool ends_block(const char *text)
{
    return shs_lhe_is_tag(text, "/init") || shs_lhe_is_tag(text, "/event") ||
           shs_lhe_is_tag(text, "event") || shs_lhe_is_tag(text, "/LesHouchesEvents");
}

bool shs_lhe_keep_extras(ShsEventFile *file, GString *extras, char **text, GError **error)
{
    bool has_lost = false, is_read = true;
    while (is_read && (is_read = shs_event_file_next(file, text, error)) && *text) {
        char *bare = *text + strspn(*text, " \t");
        if (ends_block(bare)) {
            *text = bare;
            break;
        }
        bool is_lost = refers_to_rows(bare);
        has_lost |= is_lost;
        file->kept = is_lost ? NULL : extras;
        if (is_lost) {
            is_read = skip_element(file, bare, error);
        } else if (is_comment(bare)) {
            is_read = skip_comment(file, bare, error);
        } else if (*bare || (extras->len > 0 && extras->str[extras->len - 1] != '\n')) {
            file->pending = *bare && *bare != '#' ? strchr(bare + 1, '<') : NULL;
            keep(file, *text, file->pending);
        }
    }
    file->kept = NULL;
    file->lost_scales += has_lost;
    if (extras->len > 0 && extras->str[extras->len - 1] != '\n')
        g_string_append_c(extras, '\n');
    return is_read && (extras->len <= LARGEST_KEPT ||
                       shs_stream_fail(file->stream, error,
                                       "the blocks after the rows are over the limit of %d MiB",
                                       LARGEST_KEPT >> 20));
}

bool shs_lhe_read_row(ShsEventFile *file, double *numbers, int count, const char *what,
                      GError **error)
{
    char *text;
    if (!shs_lhe_next_piece(file, &text, error))
        return false;
    if (!text)
        return shs_stream_fail(file->stream, error, "the file ends before %s: it was cut short",
                               what);
    int found = shs_read_numbers(text, numbers, count);
    return found == count ||
           shs_stream_fail(file->stream, error, "expected %s, which is %d numbers, but found %d",
                           what, count, found);
}
