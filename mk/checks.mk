# Checks that take too long for every change.
.PHONY: fuzz valgrind

# The numbers of cases. All but the last take about ten minutes each.
RUST_FUZZERS := mutated_shaders:500000 mutated_text_assembles:150000000 \
    wild_modes_stay_within:75000000 rows_equal_their_pixels:11000000
CALL_SEQUENCES := 200000
CLIPPING_CASES := 6000

fuzz:
	for fuzzer in $(RUST_FUZZERS); do PLANEGL_FUZZ_CASES=$${fuzzer#*:} $(CARGO) test --lib $${fuzzer%:*} || exit; done
	PLANEGL_FUZZ_CASES=$(CALL_SEQUENCES) $(MAKE) c-tests PROFILE=dev ONLY=fuzz_calls
	PLANEGL_FUZZ_CASES=$(CLIPPING_CASES) $(CARGO) test --test c_abi

# Valgrind emulates neither traps nor flush-to-zero, and shares the address space that the others cap or measure.
BEYOND_VALGRIND := no_floating_point_trap_fires flush_to_zero_changes_nothing_and_stays_set \
    allocations_that_fail_are_errors_and_the_context_lives_on a_large_shader_builds_or_runs_out_of_memory_under_any_cap \
    rendering_goes_on_when_textures_have_taken_all_memory_and_no_thread_can_start \
    ten_million_triangles_need_no_more_memory_than_a_hundred_thousand a_texel_takes_its_own_size

valgrind:
	@.ci/setup valgrind
	TEST_LEAVE_OUT='$(BEYOND_VALGRIND)' TEST_WRAPPER='valgrind --quiet --error-exitcode=99 --fair-sched=yes' $(MAKE) c-tests
