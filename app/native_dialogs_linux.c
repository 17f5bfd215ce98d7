// github.com/sqweek/dialog makes and runs its dialog in one call, so what it has no option for is done
// from a hook, just before the dialog appears.

#include <gdk/gdkx.h>
#include <gtk/gtk.h>

// Both belong to GTK's thread.
static unsigned long parent;
static GtkWidget *showing;

// The library writes every pattern as "*.extension", which leaves out names without a dot.
static void widen_all_files(GtkFileChooser *chooser) {
	GSList *filters = gtk_file_chooser_list_filters(chooser);
	for (GSList *f = filters; f != NULL; f = f->next) {
		if (g_strcmp0(gtk_file_filter_get_name(f->data), "All files") == 0) {
			gtk_file_filter_add_pattern(f->data, "*");
		}
	}
	g_slist_free(filters);
}

static gboolean on_realize(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer data) {
	GtkWidget *widget = g_value_get_object(&values[0]);
	if (!GTK_IS_FILE_CHOOSER_DIALOG(widget)) {
		return TRUE;
	}
	g_set_weak_pointer(&showing, widget);
	widen_all_files(GTK_FILE_CHOOSER(widget));
	GdkWindow *window = gtk_widget_get_window(widget);
	if (parent != 0 && GDK_IS_X11_WINDOW(window)) {
		XSetTransientForHint(GDK_WINDOW_XDISPLAY(window), GDK_WINDOW_XID(window), parent);
	}
	return TRUE;
}

void adopt_dialogs(unsigned long x11_window) {
	parent = x11_window;
	g_type_class_ref(GTK_TYPE_WIDGET); // the signal exists only once its class does
	g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL, NULL);
}

static gboolean present(gpointer data) {
	GdkWindow *window = showing == NULL ? NULL : gtk_widget_get_window(showing);
	if (window != NULL) { // a window manager ignores a request that is older than the last key
		guint32 now = GDK_IS_X11_WINDOW(window) ? gdk_x11_get_server_time(window) : GDK_CURRENT_TIME;
		gtk_window_present_with_time(GTK_WINDOW(showing), now);
	}
	return G_SOURCE_REMOVE;
}

// Any thread may call this.
void raise_dialog(void) { g_idle_add(present, NULL); }
