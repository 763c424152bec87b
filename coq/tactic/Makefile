# Builds the tactic, which needs Coq-Elpi, and the library under it.

all clean install: Makefile.coq
	$(MAKE) -C .. $@
	$(MAKE) -f Makefile.coq $@

Makefile.coq: _CoqProject
	coq_makefile -f _CoqProject -o $@

.PHONY: all clean install
