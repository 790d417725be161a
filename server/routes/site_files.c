#include "base/embedded.h"
#include "server/routes/site.h"

GBytes *shs_site_file(const char *name)
{
    return shs_embedded_find(shs_site_files, name);
}
