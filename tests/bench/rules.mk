# make bench: needs about 5 GiB of memory for the cJSON baselines, and 500 MB below build/.

BENCH_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/bench/*.c))

# These take the place of the library's own, as the baselines of genomes.c.
BARE_NAMES := suffixes suffix_array fm_index aho_corasick edit_distance naive
BARE_OBJECTS := $(BARE_NAMES:%=$(BUILD)/bare/%.o)

.PHONY: bench

bench:
	@$(NEEDS) install build bench
	@$(MAKE) $(SUBMAKE_FLAGS) -s all $(BUILD)/bench
	@rm -rf $(BUILD)/bench-data && mkdir $(BUILD)/bench-data
	@cd $(BUILD)/bench-data && LC_ALL=C.UTF-8 PATH="$(abspath $(BUILD)):$$PATH" ../bench
	@rm -rf $(BUILD)/bench-data
	@$(MAKE) --no-print-directory bench-web

$(BUILD)/bench: $(BENCH_OBJECTS) $(BARE_OBJECTS) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PROGRAM_LIBS) $(LDLIBS)

$(BUILD)/bare/%.o: src/algorithms/%.c tests/bench/no_events.h $(LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE) -include tests/bench/no_events.h -Wno-unused
