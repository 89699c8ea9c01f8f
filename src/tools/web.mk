# make web: the whole tracer as one page, build/matchtrace.html.

WEB := $(BUILD)/web
WEB_PAGE := $(BUILD)/matchtrace.html
WEB_MOST_BYTES := 2000000
VENDOR := $(WEB)/vendor

WEB_FOLDERS := base trace algorithms explain homework draw panels show lesson export web
WEB_OBJECTS := $(patsubst %.c,$(WEB)/%.o,$(filter $(WEB_FOLDERS:%=src/%/%),$(SOURCES))) \
               $(WEB)/catalog.o $(WEB)/assets.o $(WEB)/panels.o $(WEB)/cJSON.o $(WEB)/utf8proc.o
WEB_ASSETS := $(filter assets/lessons/% assets/recipes/%,$(ASSETS))
WEB_REWORDINGS := $(wildcard assets/catalog/page/*/*.txt)
WEB_NOTICES := $(VENDOR)/cjson/LICENSE $(VENDOR)/utf8proc/LICENSE.md

# Each comes after those that it imports. The first ones are shared with `export html`.
WEB_SCRIPTS := $(addprefix assets/html/,dom.js tree.js fitting.js sight.js ties.js slide.js player.js) \
               $(addprefix src/web/page/,core.js address.js memory.js language.js parts.js \
                                         drafts.js shelf.js setup.js skills.js home.js watch.js quiz.js \
                                         grid.js practice.js files.js course.js \
                                         migration.js main.js)
WEB_STYLES := $(addprefix assets/html/,page.css slide.css forms.css) src/web/page/app.css

WEB_COMPILE = emcc -std=c11 -D_XOPEN_SOURCE=700 -DUTF8PROC_STATIC -Os -Isrc \
              -isystem $(VENDOR)/cjson -isystem $(VENDOR)/utf8proc -MMD -MP -c -o $@ $<
WEB_LINK_FLAGS := -Os --no-entry -sENVIRONMENT=web -sMODULARIZE -sEXPORT_NAME=createModule \
                  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH \
                  -sINCOMING_MODULE_JS_API=wasmBinary -sEXPORTED_RUNTIME_METHODS=HEAPU8 \
                  -sEXPORTED_FUNCTIONS=_web_start,_web_answer,_malloc,_free

.PHONY: web web-page

web:
	@$(NEEDS) install web
	@$(MAKE) $(SUBMAKE_FLAGS) -s web-page
	@echo "$(WEB_PAGE): $$(wc -c <$(WEB_PAGE)) bytes"

web-page: $(WEB_PAGE)

$(WEB_PAGE): src/tools/web_page.sh src/web/page/page.html $(WEB_STYLES) $(WEB_SCRIPTS) \
             $(WEB)/core.js $(WEB)/core.base64 $(WEB)/notices.txt $(WEB)/needs.html
	sh src/tools/web_page.sh src/web/page/page.html styles="$(WEB_STYLES)" scripts="$(WEB_SCRIPTS)" \
	    loader=$(WEB)/core.js core=$(WEB)/core.base64 notices=$(WEB)/notices.txt \
	    needs=$(WEB)/needs.html >$@
	@[ $$(wc -c <$@) -lt $(WEB_MOST_BYTES) ] || { echo "$@ is past $(WEB_MOST_BYTES) bytes" >&2; false; }

$(WEB)/core.base64: $(WEB)/core.js
	gzip -9n <$(WEB)/core.wasm | base64 >$@

# A node that is not Debian's would not find the modules that Debian's emscripten needs.
$(WEB)/core.js: $(WEB_OBJECTS) src/tools/web.mk
	NODE_PATH=/usr/share/nodejs emcc $(WEB_LINK_FLAGS) -o $@ $(WEB_OBJECTS)

$(WEB)/notices.txt: src/tools/web_notices.sh $(WEB_NOTICES)
	sh src/tools/web_notices.sh $(WEB_NOTICES) >$@

# What the page says when it cannot start, and so cannot ask the core for words.
$(WEB)/needs.html: $(wildcard assets/catalog/*/html.txt)
	@mkdir -p $(@D)
	sed -n 's|^needs_browser = \(.*\)|<p>\1</p>|p' $^ >$@

$(WEB)/src/%.o: src/%.c | $(WEB_NOTICES)
	@mkdir -p $(@D)
	$(WEB_COMPILE) $(WARNINGS)

$(WEB)/catalog.o: $(WEB)/catalog.c | $(WEB_NOTICES)
	$(WEB_COMPILE)

$(WEB)/catalog.c: $(BUILD)/generated/catalog.c $(WEB_REWORDINGS)
	@mkdir -p $(@D)
	@sh src/tools/catalog.sh $(CATALOGS) rewording=1 $(WEB_REWORDINGS) >$@

$(WEB)/assets.o: $(WEB)/assets.c
	$(WEB_COMPILE)

$(WEB)/assets.c: src/tools/embed.sh $(WEB_ASSETS) $(sort $(dir $(WEB_ASSETS)))
	@mkdir -p $(@D)
	@sh src/tools/embed.sh $(WEB_ASSETS) >$@

$(WEB)/panels.o: $(BUILD)/generated/panels.c | $(WEB_NOTICES)
	$(WEB_COMPILE)

$(WEB)/cJSON.o: $(VENDOR)/cjson/cJSON.c
	$(WEB_COMPILE)

$(WEB)/utf8proc.o: $(VENDOR)/utf8proc/utf8proc.c
	$(WEB_COMPILE)

$(WEB_NOTICES) $(VENDOR)/cjson/cJSON.c $(VENDOR)/utf8proc/utf8proc.c: | $(VENDOR)/unpacked ;

$(VENDOR)/unpacked:
	[ -d $(VENDOR)/cjson ] && [ -d $(VENDOR)/utf8proc ] || sh src/tools/web_sources.sh $(VENDOR) cjson utf8proc
	@touch $@

-include $(WEB_OBJECTS:.o=.d)
