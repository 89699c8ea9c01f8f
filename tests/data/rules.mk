# make pins: records the inputs that a new algorithm's recipes draw. It only ever adds lines.

.PHONY: pins

# $(call add_seeds,FILE,EDITION)
add_seeds = for recipe in assets/recipes/$2/*.txt; do \
                name=$$(basename $$recipe .txt); \
                grep -q "^$$name " $1 || printf "$$name %s\n" 'easy 1' 'normal 42' 'hard week3'; \
            done | LC_ALL=C.UTF-8 PATH="$(abspath $(BUILD)):$$PATH" sh tests/data/seeds.sh $2 >$(BUILD)/pins && \
            cat $(BUILD)/pins >>$1

pins: $(PROGRAM) | $(filter golden,$(MAKECMDGOALS))
	@$(call add_seeds,tests/data/seeds.txt,1)
	@$(call add_seeds,tests/data/seeds-2.txt,2)
	@for name in $(basename $(notdir $(wildcard assets/recipes/2/*.txt))); do \
	    grep -q "^$$name " tests/data/puzzles.txt || \
	    LC_ALL=C.UTF-8 PATH="$(abspath $(BUILD)):$$PATH" sh tests/data/puzzles.sh $$name >>tests/data/puzzles.txt; \
	done
	@ADD_PINS=yes $(MAKE) --no-print-directory test ONLY=test_editions
	@git diff --stat tests/data || true
