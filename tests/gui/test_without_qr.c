/* The window of a build without libqrencode. */
#include "tests/gui/driver.h"
#include "ui/join_page.h"

#define ADDRESS "http://192.0.2.1:8091/?follow"

WINDOW_TEST(the_address_stands_alone_in_the_middle)
{
    xdotool("key j");
    GtkWidget *label = widget(driver, "class-url");
    GtkWidget *page = gtk_widget_get_parent(label);
    shs_join_page_show(SHS_JOIN_PAGE(page), ADDRESS);
    GtkWidget *stop = widget(driver, "stop-sharing");
    await(gtk_widget_get_height(stop) > 0);
    g_assert_cmpstr(text_of(driver, "class-url"), ==, ADDRESS);
    g_assert_null(widget_named(driver, "code"));
    double top = screen_point(page, 0, 0).y;
    double bottom = screen_point(page, 0, gtk_widget_get_height(page)).y;
    g_assert_cmpfloat_with_epsilon(screen_point(stop, 0, 0).y, (top + bottom) / 2,
                                   (bottom - top) / 8);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(the_address_stands_alone_in_the_middle);
    return g_test_run();
}
