# A stamp for each file that has passed, so that a second run checks only what changed.

FILES ?= $(call files_in,src tests docs,-name '*.[ch]')
SCRIPTS := .ci/run $(sort $(shell grep -rlE '^.!.*\b(ba)?sh$$|^. shellcheck shell=' src tests docs))
# Debian's, by their path, since a Python of the user's own may come first on the PATH.
FLAKE8 ?= $(firstword $(wildcard /usr/bin/flake8) flake8)
MYPY ?= $(firstword $(wildcard /usr/bin/mypy) mypy)
UNCHECKED_PYTHON := src/tools/screenshot.py $(addprefix tests/exports/,common.py test_documents.py test_html.py)
PYTHON := $(filter-out $(UNCHECKED_PYTHON),$(call files_in,src tests docs,-name '*.py'))
TYPED_PYTHON := $(filter-out tests/%,$(PYTHON))
STRICT := $(WARNINGS) -Wconversion -Wsign-conversion -Wcast-qual -Wredundant-decls -Werror
LINT_STAMPS := $(FILES:%=$(BUILD)/lint/%.passed)

.PHONY: lint lint-files format

lint:
	@$(NEEDS) install build test lint
	@$(MAKE) $(SUBMAKE_FLAGS) -s -k lint-files
	shellcheck $(SCRIPTS)
	$(if $(PYTHON),$(FLAKE8) --max-line-length 100 $(PYTHON))
	$(if $(TYPED_PYTHON),$(MYPY) --strict --cache-dir $(BUILD)/mypy $(TYPED_PYTHON))
	sh src/tools/layers.sh
	sh src/tools/guesses.sh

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
