# make test-exports: gives each export to a program that reads that format.

.PHONY: test-exports

test-exports:
	@$(NEEDS) install build exports
	@$(MAKE) $(SUBMAKE_FLAGS) -s all
	LC_ALL=C.UTF-8 PATH="$(abspath $(BUILD)):$$PATH" /usr/bin/python3 -B -m unittest discover -s tests/exports
