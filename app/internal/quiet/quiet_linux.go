package quiet

// #include <locale.h>
//
// static int localeInstalled(void) {
// 	locale_t locale = newlocale(LC_ALL_MASK, "", (locale_t)0);
// 	if (locale) freelocale(locale);
// 	return locale != 0;
// }
import "C"

import "syscall"

func get(name string) string {
	value, _ := syscall.Getenv(name)
	return value
}

func set(name, value string) {
	_ = syscall.Setenv(name, value) // it fails only for a malformed name
}

func init() {
	// GTK warns of a locale that is named but not installed.
	if C.localeInstalled() == 0 {
		if set("LC_ALL", "C.UTF-8"); C.localeInstalled() == 0 {
			set("LC_ALL", "C")
		}
	}
	// Fyne cannot parse C.UTF-8 as a language, but prefers LANGUAGE if that is set.
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if locale := get(name); locale != "" {
			if len(locale) > 1 && locale[:2] == "C." && get("LANGUAGE") == "" {
				set("LANGUAGE", "en")
			}
			break
		}
	}
	// Without a session bus, GTK warns that it cannot reach the accessibility service or save settings.
	if get("DBUS_SESSION_BUS_ADDRESS") == "" && get("XDG_RUNTIME_DIR") == "" {
		set("NO_AT_BRIDGE", "1")
		set("GSETTINGS_BACKEND", "memory")
	}
}
