# Conformance and speed. ARGS goes to the runner: `make bench ARGS="--only mesh"`, or ARGS=--help.
PYTHON ?= python3

.PHONY: conformance bench bench-programs

conformance: library
	$(PYTHON) -m conformance.piglit $(ARGS)

# Linked to the system's OSMesa, so that LD_LIBRARY_PATH alone decides which library draws.
target/bench: $(wildcard benches/*.[ch])
	@mkdir -p $(@D)
	$(CC) -O2 -g $(STRICT) -o $@ $(filter %.c,$^) -lOSMesa -lm

bench: library target/bench
	$(PYTHON) -u -m benches.scenes $(ARGS)

bench-programs: library
	$(PYTHON) -m benches.programs $(ARGS)
