# Checks that take too long for every change.
.PHONY: fuzz valgrind

# Each is a test with the number of cases that takes it about ten minutes.
RUST_FUZZERS := mutated_shaders_never_panic:1000000 mutated_text_assembles:130000000 \
    wild_modes_stay_within:30000000 rows_equal_their_pixels:4000000
CALL_SEQUENCES := 65000

fuzz:
	for fuzzer in $(RUST_FUZZERS); do PLANEGL_FUZZ_CASES=$${fuzzer#*:} $(CARGO) test --lib $${fuzzer%:*} || exit; done
	PLANEGL_FUZZ_CASES=$(CALL_SEQUENCES) $(MAKE) c-tests PROFILE=dev ONLY=fuzz_calls

valgrind:
	@.ci/setup valgrind
	TEST_WRAPPER='valgrind --quiet --error-exitcode=99 --fair-sched=yes' $(MAKE) c-tests
