# make test-web    lints the page's scripts, checks their types, and drives the page in Chromium
#                  (WEB_BROWSER=firefox tries it there; ONLY=word picks test files)
# make test-webkit drives the page in WebKit
# make bench-web   times the page's start and its steps
# make web-screens writes a picture of each screen to build/screens/
# make format-web  formats the scripts

WEB_TOOLS := $(WEB)/tools/node_modules
WEB_TESTS := $(foreach test,$(sort $(wildcard tests/web/*.test.js)),$(if $(findstring $(or $(ONLY),/),$(test)),$(test)))
WEB_JAVASCRIPT := $(wildcard assets/html/*.js src/web/page/*.js tests/web/*.js)
PRETTIER := $(WEB_TOOLS)/.bin/prettier --config tests/web/package.json --log-level warn $(WEB_JAVASCRIPT)
WEB_NODE := MATCHTRACE_BUILD="$(abspath $(BUILD))" LC_ALL=C.UTF-8 node

.PHONY: test-web test-webkit bench-web web-screens web-rig web-tools lint-web format-web

test-web: web-rig
	@$(MAKE) --no-print-directory lint-web
	$(WEB_NODE) --test --test-reporter=spec $(WEB_TESTS)

test-webkit: web-rig
	@$(NEEDS) install webkit
	xvfb-run -a env $(WEB_NODE) --test --test-reporter=spec tests/web/webkit.js

bench-web: web-rig
	@$(WEB_NODE) tests/web/bench.js

web-screens: web-rig
	@$(WEB_NODE) tests/web/screens.js

lint-web: web-tools
	$(PRETTIER) --check
	$(WEB_TOOLS)/.bin/eslint -c tests/web/eslint.config.js $(WEB_JAVASCRIPT)
	$(WEB_TOOLS)/.bin/tsc -p tests/web

format-web: web-tools
	$(PRETTIER) --write

web-rig:
	@$(NEEDS) install build web web-test
	@$(MAKE) $(SUBMAKE_FLAGS) -s all web-page web-tools

# The packages live in the build folder, where no search of the sources meets them.
web-tools: $(WEB_TOOLS)/.package-lock.json
	@ln -sfn "$(abspath $(WEB_TOOLS))" tests/web/node_modules

$(WEB_TOOLS)/.package-lock.json: tests/web/package.json tests/web/package-lock.json
	@mkdir -p $(WEB)/tools
	cp $^ $(WEB)/tools
	cd $(WEB)/tools && npm ci --ignore-scripts --no-audit --no-fund
