/* GLib would convert its own warnings to the locale's encoding. A browser's is always UTF-8, and
 * the C library's tables of the others are a sixth of the download. */
#include <errno.h>
#include <glib.h>
#include <iconv.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are reserved */
size_t iconv(iconv_t converter G_GNUC_UNUSED, char **in G_GNUC_UNUSED,
             size_t *in_left G_GNUC_UNUSED, char **out G_GNUC_UNUSED,
             size_t *out_left G_GNUC_UNUSED)
{
    errno = EILSEQ;
    return (size_t)-1;
}

iconv_t iconv_open(const char *to G_GNUC_UNUSED, const char *from G_GNUC_UNUSED)
{
    errno = EINVAL;
    return (iconv_t)-1; // NOLINT(performance-no-int-to-ptr): as POSIX has it
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
