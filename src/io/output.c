#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

struct ShsOutput {
    FILE *file;
    gzFile gzip;     /* over the same descriptor, if the name ends in .gz */
    char *name;      /* for messages */
    char *target;    /* with links followed */
    char *temporary; /* NULL when writing directly, and once committed */
};

static bool cannot_write(const ShsOutput *output, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL, "cannot write %s: %s", output->name,
                    g_strerror(errno));
}

static FILE *open_beside(ShsOutput *output, const char *path, const struct stat *existing)
{
    if (existing && access(path, W_OK) != 0)
        return NULL;
    char *resolved = realpath(path, NULL);
    output->target = g_strdup(resolved ? resolved : path);
    free(resolved);

    g_autofree char *folder = g_path_get_dirname(output->target);
    g_autofree char *temporary = g_build_filename(folder, ".showerscope-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return NULL;
    output->temporary = g_steal_pointer(&temporary);
    if (existing)
        fchmod(descriptor, existing->st_mode & 0777);
    return fdopen(descriptor, "wb");
}

ShsOutput *shs_output_open(const char *path, GError **error)
{
    g_autoptr(ShsOutput) output = g_new0(ShsOutput, 1);
    bool is_standard = !path || g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout");
    output->name = g_strdup(is_standard ? "standard output" : path);

    struct stat status;
    bool exists = !is_standard && stat(path, &status) == 0;
    if (is_standard)
        output->file = stdout;
    else if (exists && !S_ISREG(status.st_mode))
        output->file = fopen(path, "wb");
    else
        output->file = open_beside(output, path, exists ? &status : NULL);
    bool is_gzip = !is_standard && g_str_has_suffix(path, ".gz");
    if (!output->file || (is_gzip && !(output->gzip = gzdopen(dup(fileno(output->file)), "wb1")))) {
        cannot_write(output, error);
        return NULL;
    }
    return g_steal_pointer(&output);
}

bool shs_output_write(ShsOutput *output, const void *data, size_t size, GError **error)
{
    return (output->gzip ? gzfwrite(data, 1, size, output->gzip)
                         : fwrite(data, 1, size, output->file)) == size ||
           cannot_write(output, error);
}

bool shs_output_commit(ShsOutput *output, GError **error)
{
    if ((output->gzip && gzclose(g_steal_pointer(&output->gzip)) != Z_OK) ||
        fflush(output->file) != 0)
        return cannot_write(output, error);
    if (!output->temporary)
        return true;
    if (fsync(fileno(output->file)) != 0 || rename(output->temporary, output->target) != 0)
        return cannot_write(output, error);
    g_clear_pointer(&output->temporary, g_free);
    return true;
}

void shs_output_free(ShsOutput *output)
{
    if (!output)
        return;
    if (output->gzip)
        gzclose(output->gzip);
    if (output->file && output->file != stdout)
        fclose(output->file);
    if (output->temporary)
        unlink(output->temporary);
    g_free(output->name);
    g_free(output->target);
    g_free(output->temporary);
    g_free(output);
}

bool shs_output_save(const char *path, const void *data, size_t size, GError **error)
{
    g_autoptr(ShsOutput) output = shs_output_open(path, error);
    return output && shs_output_write(output, data, size, error) &&
           shs_output_commit(output, error);
}
