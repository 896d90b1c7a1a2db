# Conformance, speed and style. ARGS goes to the runner: `make bench ARGS="--only mesh"`, or ARGS=--help.
VENV := target/venv/bin

.PHONY: conformance bench bench-programs lint

$(VENV)/ruff: .ci/requirements.txt
	.ci/setup python3-venv
	python3 -m venv target/venv
	$(VENV)/pip install --quiet --requirement $<
	touch $@

conformance: library
	@.ci/setup piglit libgl1-mesa-dri
	python3 -m conformance.piglit $(ARGS)

# Linked to the system's OSMesa, so that LD_LIBRARY_PATH alone decides which library draws.
target/bench: $(wildcard benches/*.[ch]) | setup
	@mkdir -p $(@D)
	$(CC) -O2 -g $(STRICT) -o $@ $(filter %.c,$^) -lOSMesa -lm

bench: library target/bench $(VENV)/ruff
	$(VENV)/python -u -m benches.scenes $(ARGS)

bench-programs: library $(VENV)/ruff
	@.ci/setup libgl1-mesa-dri libglx-mesa0 libegl-mesa0 xscreensaver-gl xscreensaver-gl-extra rss-glx neverball
	$(VENV)/python -m benches.programs $(ARGS)

lint: $(VENV)/ruff
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets -- -D warnings
	$(VENV)/ruff check --no-cache
	$(VENV)/ruff format --no-cache --check
	$(VENV)/mypy --cache-dir target/mypy
