/* Splits UTF-8 from standard input into names, numbers and single symbols, and prints one a line. */

#include <locale.h>
#include <stdio.h>
#include <wchar.h>

#include "unicode.h"

/* Prints a token that starts with `next` and goes on through a class. Returns what follows it. */
static wint_t print_token(const char *kind, wint_t next, uint32_t mask) {
    printf("%s ", kind);
    do {
        printf("%lc", next);
        next = getwchar();
        /* WEOF is past U+10FFFF, and so is in no class. */
    } while (classify(next) & mask);
    putchar('\n');
    return next;
}

int main(void) {
    if (!setlocale(LC_CTYPE, "C.UTF-8")) {
        fputs("lexer: the locale C.UTF-8 is not installed\n", stderr);
        return 2;
    }
    wint_t next = getwchar();
    while (next != WEOF) {
        const uint32_t classes = classify(next);
        if (classes & CLASSIFY_SPACE) {
            next = getwchar();
        } else if (classes & CLASSIFY_DIGIT) {
            next = print_token("number", next, CLASSIFY_DIGIT);
        } else if (classes & CLASSIFY_START) {
            next = print_token("name", next, CLASSIFY_CONTINUE);
        } else {
            next = print_token(category_name(category(next)), next, 0);
        }
    }
    if (ferror(stdin)) {
        perror("lexer");
        return 1;
    }
    return 0;
}
