# A stamp for each file that has passed, so that a second run checks only what changed.

FILES ?= $(sort $(shell find src tests docs -name '*.[ch]'))
SCRIPTS := .ci/run $(sort $(shell grep -rlE '^.!.*\b(ba)?sh$$|^. shellcheck shell=' src tests docs))
STRICT := $(WARNINGS) -Wconversion -Wsign-conversion -Wcast-qual -Wredundant-decls -Werror
LINT_STAMPS := $(FILES:%=$(BUILD)/lint/%.passed)

.PHONY: lint lint-files format

lint:
	@$(NEEDS) install build test lint
	@$(MAKE) $(SUBMAKE_FLAGS) -s -k lint-files
	shellcheck $(SCRIPTS)
	sh src/tools/layers.sh

lint-files: $(LINT_STAMPS)

format:
	clang-format -i $(FILES)

$(BUILD)/lint/%.h.passed: %.h .clang-format
	@mkdir -p $(@D)
	clang-format --dry-run --Werror $<
	@touch $@

# cmocka's macros convert freely, so the strictest warnings are for the source alone.
$(BUILD)/lint/%.c.passed: CHECKED = $(SOURCE_FLAGS) $(TEST_FLAGS) \
                                    $(if $(filter src/%,$<),$(STRICT),$(WARNINGS) -Werror)
$(BUILD)/lint/%.c.passed: %.c .clang-format .clang-tidy
	@mkdir -p $(@D)
	clang-format --dry-run --Werror $<
	gcc $(CHECKED) -O2 -MMD -MP -MT $@ -MF $@.d -S -o /dev/null $<
	clang $(CHECKED) -fsyntax-only $<
	clang-tidy --quiet $< -- $(CHECKED) >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

-include $(LINT_STAMPS:=.d)
