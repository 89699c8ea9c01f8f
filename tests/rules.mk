# Each test_*.c below tests/ becomes a cmocka program, which tests/run.sh runs.

TEST_FLAGS := -Itests $(call library_cflags,cmocka)
TEST_LIBS := $(call library_libs,cmocka)
TEST_SOURCES := $(sort $(wildcard tests/*/test_*.c))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/support/*.c)))
TEST_PROGRAMS := $(TEST_SOURCES:%.c=$(BUILD)/%)
# These start first, so that no core is left idle at the end.
SLOW_TESTS := $(filter $(addprefix %/test_,judge judge_bugs judge_terms editions credit slides single_sheets sheets),$(TEST_PROGRAMS))
CHOSEN_TESTS := $(foreach test,$(SLOW_TESTS) $(filter-out $(SLOW_TESTS),$(TEST_PROGRAMS)),$(if $(findstring $(or $(ONLY),/),$(test)),$(test)))
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

.PHONY: test sanitize test-programs

test:
	@$(NEEDS) install build test
	@$(MAKE) $(SUBMAKE_FLAGS) -s test-programs
	@sh tests/run.sh $(BUILD) $(JOBS) $(CHOSEN_TESTS)

sanitize:
	@$(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize CFLAGS="-O1 -g $(SANITIZERS)"

test-programs: $(PROGRAM) $(CHOSEN_TESTS)

$(BUILD)/tests/%.o: tests/%.c | libraries-present
	@mkdir -p $(@D)
	$(COMPILE) $(TEST_FLAGS)

$(TEST_PROGRAMS): %: %.o $(TEST_SUPPORT) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PROGRAM_LIBS) $(TEST_LIBS) $(LDLIBS)

-include $(wildcard $(BUILD)/tests/*/*.d)
