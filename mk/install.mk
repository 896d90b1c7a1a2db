# Installing and packaging. The whole tree goes into a folder of its own, where the dynamic loader does not look.
PREFIX ?= /usr/local
HOME_FOLDER = $(DESTDIR)$(PREFIX)/lib/planegl
PC_FOLDER = $(DESTDIR)$(PREFIX)/lib/pkgconfig
PACKAGES := target/package
TARBALL := planegl-$(VERSION)-$(shell uname -m)

.PHONY: install uninstall package setup install-test clone-test

# The system's names are there too, with the versions that build scripts ask of them.
PC_VERSION_planegl := $(VERSION)
PC_VERSION_gl := 3.3
PC_VERSION_opengl := 3.3
PC_VERSION_glesv1_cm := 1.1
PC_VERSION_glesv2 := 3.0
PC_VERSION_glx := 1.4
PC_VERSION_egl := 1.5
PC_VERSION_osmesa := 8.0.0
all: $(patsubst %,$(DIST)/lib/pkgconfig/%.pc,planegl gl opengl glesv1_cm glesv2 glx egl osmesa)

$(DIST)/lib/pkgconfig/%.pc: packaging/planegl.pc.in Cargo.toml mk/install.mk
	@mkdir -p $(@D) && sed 's|@NAME@|$*|; s|@VERSION@|$(PC_VERSION_$*)|' $< > $@

install: all
	install -d "$(HOME_FOLDER)" "$(DESTDIR)$(PREFIX)/bin" "$(PC_FOLDER)"
	cp -RP --remove-destination $(DIST)/. "$(HOME_FOLDER)"
	ln -sf ../lib/planegl/bin/planegl "$(DESTDIR)$(PREFIX)/bin/planegl"
	for file in $(DIST)/lib/pkgconfig/planegl*.pc; do \
	    sed '1s|/\.\./\.\.$$|/../planegl|' $$file > "$(PC_FOLDER)/$${file##*/}" || exit; \
	done
	chmod -R a+rX "$(HOME_FOLDER)" "$(PC_FOLDER)"/planegl*.pc

uninstall:
	rm -rf "$(HOME_FOLDER)" "$(DESTDIR)$(PREFIX)/bin/planegl" "$(PC_FOLDER)"/planegl*.pc

package: all
	rm -rf $(PACKAGES)
	$(MAKE) install DESTDIR=$(PACKAGES)/root PREFIX=/usr
	find $(PACKAGES)/root -type f \( -name '*.so*' -o -path '*/bin/*' \) -exec strip --strip-unneeded {} +
	tar -czf $(PACKAGES)/$(TARBALL).tar.gz --owner=0 --group=0 -C $(PACKAGES)/root/usr/lib \
	    --transform 's|^planegl|$(TARBALL)|S' planegl
	packaging/make-deb $(PACKAGES)/root $(VERSION) $(PACKAGES)
	rm -rf $(PACKAGES)/root

setup:
	@.ci/setup

test: setup install-test

install-test: package
	MAKE="$(MAKE)" packaging/test tarball deb prefix

# Builds the last commit from nothing, so only CI runs it unasked.
clone-test:
	packaging/test clone
