# The command, the fixed clock and the headers.
.PHONY: tools headers
all: tools

tools:
	$(CARGO) build --profile $(PROFILE) --package planegl-cli --package planegl-clock
	@$(call publish,$(BUILT)/planegl,$(DIST)/bin/planegl)
	@$(call publish,$(BUILT)/libplanegl_clock.so,$(DIST)/lib/libplanegl-clock.so)

headers:
	$(CARGO) run --package planegl-headers

all: $(patsubst %,$(DIST)/%,$(wildcard include/*/*))

$(DIST)/include/%: include/%
	@mkdir -p $(@D) && cp $< $@
