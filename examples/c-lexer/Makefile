# `make check` writes the tables, builds the lexer and tests it. It needs `ucd` on PATH, or UCD=PATH.
UCD ?= ucd
CFLAGS ?= -O2 -std=c99 -Wall -Wextra -pedantic -Werror

CLASSES = start:[\p{XID_Start}_],continue:XID_Continue,digit:[0-9],space:White_Space

lexer: lexer.c unicode.h
	$(CC) $(CFLAGS) lexer.c -o $@

# A project of your own would commit this file, and run the command with --check in its CI.
unicode.h: Makefile
	$(UCD) emit --lang c --output $@ 'classify=$(CLASSES)' category=gc

check: lexer
	./lexer <sample.txt | diff expected.txt -

clean:
	rm -f lexer unicode.h

.PHONY: check clean
