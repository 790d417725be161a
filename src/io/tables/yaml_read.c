#include "io/tables/yaml_read.h"

#include <string.h>
#include <yaml.h>

/* An alias counts with all that it stands for, so a small file cannot mean a huge tree. */
enum { DEEPEST = 32, MOST_NODES = 2000000 };

typedef struct {
    json_object *node;
    int size;
} Anchor;

typedef struct {
    yaml_parser_t parser;
    yaml_event_t event; /* the latest */
    GHashTable *anchors;
    int nodes;
    const char *name;
} Reader;

static void free_anchor(void *anchor)
{
    json_object_put(((Anchor *)anchor)->node);
    g_free(anchor);
}

static bool fail(const Reader *reader, yaml_mark_t mark, const char *cause, GError **error)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%zu: %s", reader->name, mark.line + 1,
                    cause);
}

static bool advance(Reader *reader, GError **error)
{
    yaml_event_delete(&reader->event);
    if (yaml_parser_parse(&reader->parser, &reader->event))
        return true;
    g_autofree char *cause = g_strconcat("not valid YAML: ", reader->parser.problem, NULL);
    return fail(reader, reader->parser.problem_mark, cause, error);
}

static const char *anchor_of(const yaml_event_t *event)
{
    return (const char *)(event->type == YAML_SCALAR_EVENT ? event->data.scalar.anchor
                          : event->type == YAML_SEQUENCE_START_EVENT
                              ? event->data.sequence_start.anchor
                              : event->data.mapping_start.anchor);
}

static json_object *follow_alias(Reader *reader, GError **error)
{
    const Anchor *anchor = g_hash_table_lookup(reader->anchors, reader->event.data.alias.anchor);
    if (!anchor) {
        fail(reader, reader->event.start_mark, "an alias has no anchor before it", error);
        return NULL;
    }
    reader->nodes += anchor->size;
    return json_object_get(anchor->node);
}

/* A collection that is still being read. */
typedef struct {
    json_object *node;
    char *anchor;
    char *key; /* whose value comes next */
    int nodes_before;
} Level;

static void clear_level(void *data)
{
    Level *level = data;
    json_object_put(level->node);
    g_free(level->anchor);
    g_free(level->key);
}

/* Takes the node. */
static void add_to(Level *level, json_object *node)
{
    if (json_object_is_type(level->node, json_type_array)) {
        json_object_array_add(level->node, node);
    } else if (level->key) {
        json_object_object_add(level->node, level->key, node);
        g_clear_pointer(&level->key, g_free);
    } else {
        level->key = g_strdup(
            json_object_is_type(node, json_type_string) ? json_object_get_string(node) : "");
        json_object_put(node);
    }
}

static Level *innermost(GArray *levels)
{
    return &g_array_index(levels, Level, levels->len - 1);
}

static void open_level(Reader *reader, GArray *levels)
{
    const yaml_event_t *event = &reader->event;
    Level level = {NULL, g_strdup(anchor_of(event)), NULL, reader->nodes++};
    if (event->type == YAML_SCALAR_EVENT) {
        level.node = json_object_new_string((const char *)event->data.scalar.value);
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        level.node = json_object_new_array();
    } else {
        level.node = json_object_new_object();
        shs_json_add_whole(level.node, "line", (int64_t)event->start_mark.line + 1);
    }
    g_array_append_val(levels, level);
}

static void close_level(Reader *reader, GArray *levels)
{
    Level *level = innermost(levels);
    json_object *node = g_steal_pointer(&level->node);
    if (level->anchor)
        g_hash_table_replace(
            reader->anchors, g_steal_pointer(&level->anchor),
            g_memdup2(&(Anchor){json_object_get(node), reader->nodes - level->nodes_before},
                      sizeof(Anchor)));
    g_array_remove_index(levels, levels->len - 1);
    add_to(innermost(levels), node);
}

static bool take_event(Reader *reader, GArray *levels, GError **error)
{
    yaml_event_type_t type = reader->event.type;
    if (type == YAML_ALIAS_EVENT) {
        json_object *node = follow_alias(reader, error);
        if (!node)
            return false;
        add_to(innermost(levels), node);
    }
    if (type == YAML_SCALAR_EVENT || type == YAML_SEQUENCE_START_EVENT ||
        type == YAML_MAPPING_START_EVENT)
        open_level(reader, levels);
    if (type == YAML_SCALAR_EVENT || type == YAML_SEQUENCE_END_EVENT ||
        type == YAML_MAPPING_END_EVENT)
        close_level(reader, levels);
    return (levels->len <= DEEPEST && reader->nodes <= MOST_NODES) ||
           fail(reader, reader->event.start_mark, "over the limit of 32 levels or 2 million values",
                error);
}

json_object *shs_yaml_read(const char *text, size_t size, const char *name, GError **error)
{
    g_autoptr(GHashTable) anchors =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_anchor);
    g_autoptr(GArray) levels = g_array_new(FALSE, FALSE, sizeof(Level));
    g_array_set_clear_func(levels, clear_level);
    g_array_append_vals(levels, &(Level){json_object_new_array()}, 1);
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)size); /* as from a legacy code page */
    Reader reader = {.anchors = anchors, .name = name};
    yaml_parser_initialize(&reader.parser);
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)valid, strlen(valid));
    bool is_read;
    do
        is_read = advance(&reader, error) && take_event(&reader, levels, error);
    while (is_read && reader.event.type != YAML_STREAM_END_EVENT);
    yaml_event_delete(&reader.event);
    yaml_parser_delete(&reader.parser);
    return is_read ? g_steal_pointer(&innermost(levels)->node) : NULL;
}
