# Builds the tactic, which needs Coq-Elpi, and the library under it.

all clean install:
	$(MAKE) -C .. $@
	@sh ../make/configure.sh
	$(MAKE) -f Makefile.coq $@

.PHONY: all clean install
.NOTPARALLEL:
