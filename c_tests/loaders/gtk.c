/* A GtkGLArea of GTK 3, which asks for OpenGL 3.2 core inside a trap for X errors, and falls back if that fails. */
#include <epoxy/gl.h>

#include "check_core.h"
#include <gtk/gtk.h>

static void check_realized(GtkGLArea *area) {
    gtk_gl_area_make_current(area);
    REQUIRE(!gtk_gl_area_get_error(area));
}

static gboolean render(void) {
    if (getenv("MESA_GL_VERSION_OVERRIDE")) {
        check_rendering();
    } else {
        check_core_rendering();
    }
    gtk_main_quit();
    return TRUE;
}

int main(int argc, char **argv) {
    gtk_init(&argc, &argv);
    GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    GtkWidget *area = gtk_gl_area_new();
    g_signal_connect(area, "realize", G_CALLBACK(check_realized), NULL);
    g_signal_connect(area, "render", G_CALLBACK(render), NULL);
    gtk_container_add(GTK_CONTAINER(window), area);
    gtk_widget_show_all(window);
    gtk_main();
    return 0;
}
