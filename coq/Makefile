# Builds the files that _CoqProject lists, with the first Coq or Rocq on PATH.
# `make FOLDER/NAME.vo` builds one, with what it needs.

# Where a compiled library is kept for other folders. Set it to nothing to keep and use none.
ROOTCERT_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/rootcert
export ROOTCERT_CACHE

all: configure
	@sh make/cache.sh restore
	$(MAKE) -f Makefile.coq all
	@sh make/cache.sh save

install: all
clean install: configure
	$(MAKE) -f Makefile.coq $@

%.vo: configure
	@sh make/cache.sh restore
	$(MAKE) -f Makefile.coq $@

configure:
	@sh make/configure.sh

.PHONY: all clean install configure
.NOTPARALLEL:
