#include "events/record.h"

ShsRecord shs_record_new(void)
{
    return (ShsRecord){g_array_new(FALSE, FALSE, sizeof(ShsEntry)),
                       .attributes = g_string_new(NULL), .extras = g_string_new(NULL),
                       .unread = g_string_new(NULL)};
}

void shs_record_clear(ShsRecord *record)
{
    g_array_unref(record->entries);
    g_string_free(record->attributes, TRUE);
    g_string_free(record->extras, TRUE);
    g_string_free(record->unread, TRUE);
}

void shs_record_reset(ShsRecord *record, const char *file)
{
    *record = (ShsRecord){g_array_set_size(record->entries, 0),
                          .weight = 1,
                          .attributes = g_string_truncate(record->attributes, 0),
                          .extras = g_string_truncate(record->extras, 0),
                          .unread = g_string_truncate(record->unread, 0),
                          .file = file};
}
