# Builds the files that _CoqProject lists. `make Sturm.vo` builds one, with what it needs.

all clean install: Makefile.coq
	$(MAKE) -f Makefile.coq $@

%.vo: Makefile.coq FORCE
	$(MAKE) -f Makefile.coq $@

Makefile.coq: _CoqProject
	coq_makefile -f _CoqProject -o $@

.PHONY: all clean install FORCE
