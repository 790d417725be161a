#include "ui/table_list.h"

enum { LONGEST_NAME = 22 }; /* letters: a table's name says most at its end */

/* Row 0 is "No data", and row n + 1 is table n. */
static guint row_in_use(ShsExplorer *explorer)
{
    GPtrArray *tables = (GPtrArray *)shs_explorer_tables(explorer);
    guint index;
    return g_ptr_array_find(
               tables, shs_tables_find(tables, shs_explorer_options(explorer)->observable), &index)
               ? index + 1
               : 0;
}

static void on_chosen(GtkDropDown *list, GParamSpec *property G_GNUC_UNUSED, ShsExplorer *explorer)
{
    if (gtk_drop_down_get_selected(list) != row_in_use(explorer))
        shs_explorer_assign(explorer, gtk_drop_down_get_selected(list) - 1);
}

static void show(ShsExplorer *explorer, GtkDropDown *list)
{
    const GPtrArray *tables = shs_explorer_tables(explorer);
    GListModel *names = gtk_drop_down_get_model(list);
    g_signal_handlers_block_by_func(list, G_GNUC_EXTENSION(void *) on_chosen, explorer);
    for (guint n = g_list_model_get_n_items(names) - 1; n < tables->len; n++) {
        const char *name = ((ShsTable *)tables->pdata[n])->name;
        glong excess = MAX(0, g_utf8_strlen(name, -1) - LONGEST_NAME);
        gtk_string_list_take(
            GTK_STRING_LIST(names),
            g_strconcat(excess ? "…" : "", g_utf8_offset_to_pointer(name, excess), NULL));
    }
    gtk_drop_down_set_selected(list, row_in_use(explorer));
    gtk_widget_set_sensitive(GTK_WIDGET(list), tables->len > 0);
    g_signal_handlers_unblock_by_func(list, G_GNUC_EXTENSION(void *) on_chosen, explorer);
}

GtkWidget *shs_table_list_new(ShsExplorer *explorer)
{
    GtkWidget *list = gtk_drop_down_new_from_strings((const char *[]){"No data", NULL});
    gtk_widget_set_name(list, SHS_TABLE_CONTROL);
    gtk_widget_set_tooltip_text(list, "The table of data to lay over this observable");
    g_signal_connect_object(list, "notify::selected", G_CALLBACK(on_chosen), explorer, 0);
    g_signal_connect_object(explorer, "changed", G_CALLBACK(show), list, 0);
    show(explorer, GTK_DROP_DOWN(list));
    return list;
}
