# "sudo make install" installs for everyone, and "make user-install" into ~/.local.
PREFIX ?= /usr/local
TARGET = $(DESTDIR)$(PREFIX)
REFRESH = [ -n "$(DESTDIR)" ] || { update-mime-database "$(PREFIX)/share/mime"; update-desktop-database "$(PREFIX)/share/applications"; true; }

default:
	@echo 'Run "sudo make install" or "make user-install". "uninstall" and "user-uninstall" undo them.'

install:
	mkdir -p "$(TARGET)"
	cp -R usr/local/. "$(TARGET)"
	sed -i 's|/usr/local/bin|$(PREFIX)/bin|' "$(TARGET)/share/applications/org.maoa.planner.desktop"
	$(REFRESH)

uninstall:
	cd usr/local && find . -type f -exec rm -f "$(TARGET)/{}" \;
	$(REFRESH)

user-install user-uninstall:
	$(MAKE) $(@:user-%=%) PREFIX="$(HOME)/.local"
