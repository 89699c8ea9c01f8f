# make            build build/matchtrace; installs nothing
# make run        build, then play KMP's lecture example (ARGS="…" runs anything else)
# make test       build and run the tests (ONLY=word picks those with the word in their path)
# make sanitize   the same tests under ASan and UBSan
# make lint       formatting, clang-tidy, strict warnings, shellcheck (FILES="…" picks C files)
#
# The rules.mk files included at the end add further targets; docs/development.md lists them all.

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
ARGS ?= play kmp -t baababcbaa -p abab

VERSION := $(shell sed -n 's/.*MATCHTRACE_VERSION "\(.*\)"/\1/p' src/base/version.h)
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
NEEDS := sh src/tools/needs.sh
SUBMAKE_FLAGS = --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

# A library's headers count as system headers, so that our warnings do not apply to them. Its own
# choice of feature macros would clash with ours.
library_cflags = $(patsubst -I%,-isystem %,$(filter -I%,$(shell $(PKG_CONFIG) --cflags $1 2>/dev/null)))
library_libs = $(shell $(PKG_CONFIG) --libs $1 2>/dev/null)

LIBRARIES := ncursesw libcjson libutf8proc libzip libxml-2.0
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
            -Wwrite-strings -Wvla -Wundef -Wformat-security -Wno-missing-field-initializers
SOURCE_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -Isrc \
                $(call library_cflags,$(LIBRARIES))
PROGRAM_LIBS := $(call library_libs,$(LIBRARIES)) -lm $(if $(filter Darwin,$(shell uname)),-liconv)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# Hidden files are nobody's source: macOS leaves ._x.c beside x.c, and editors their locks.
files_in = $(sort $(shell find $1 -type f ! -name '.*' $2))

SOURCES := $(call files_in,src,-name '*.c')
CATALOGS := $(sort $(wildcard assets/catalog/*/*.txt))
ASSETS := $(call files_in,assets,! -path 'assets/catalog/*')
PANELS := $(filter src/panels/%,$(SOURCES))
GENERATED := $(addprefix $(BUILD)/generated/,catalog.o assets.o panels.o)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(GENERATED)
MAIN := $(BUILD)/src/cli/main.o

PROGRAM := $(BUILD)/matchtrace
# All but main, for the program, the tests, the benchmark and the fuzzers alike.
LIBRARY := $(BUILD)/libmatchtrace.a

.PHONY: all run clean libraries-present
.DELETE_ON_ERROR:

all: $(PROGRAM)

# A target that installs goes on in a second make, which sees the new libraries.
run:
	@$(NEEDS) install build
	@$(MAKE) $(SUBMAKE_FLAGS) -s all
	$(PROGRAM) $(ARGS)

clean:
	rm -rf $(BUILD)

libraries-present:
	@$(NEEDS) check build

$(PROGRAM): $(MAIN) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PROGRAM_LIBS) $(LDLIBS)

# Appended to an empty archive, because files in different folders may share a name.
$(LIBRARY): $(filter-out $(MAIN),$(OBJECTS))
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/src/%.o: src/%.c | libraries-present
	@mkdir -p $(@D)
	$(COMPILE)

$(GENERATED): %.o: %.c | libraries-present
	$(COMPILE) -Wno-overlength-strings

# The folders are prerequisites too, so that a file that is removed is noticed.
$(BUILD)/generated/catalog.c: src/tools/catalog.sh src/tools/catalog.awk $(CATALOGS) \
                              $(wildcard assets/catalog/*)
	@mkdir -p $(@D)
	@sh src/tools/catalog.sh $(CATALOGS) >$@

$(BUILD)/generated/assets.c: src/tools/embed.sh $(ASSETS) $(sort $(dir $(ASSETS)))
	@mkdir -p $(@D)
	@sh src/tools/embed.sh $(ASSETS) >$@

$(BUILD)/generated/panels.c: src/tools/panels.sh $(PANELS) $(sort $(dir $(PANELS)))
	@mkdir -p $(@D)
	@sh src/tools/panels.sh $(PANELS) >$@

-include $(OBJECTS:.o=.d)
include tests/rules.mk $(sort $(wildcard src/tools/*.mk tests/*/rules.mk))
