/* Usage: groups CASES. Runs them in Oniguruma. See src/syntaxes/scripts.rs for the protocol. */
#include <oniguruma.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST = 1 << 16 };

/* Decodes the field after the `;` at `*cursor`, and gives the end of what it wrote. */
static UChar *decode(const char **cursor, UChar *out) {
    for (++*cursor; **cursor != ';' && **cursor != '\n'; *cursor += 2) sscanf(*cursor, "%2hhx", out++);
    return out;
}

static void search(regex_t *regex, const UChar *text, const UChar *end) {
    OnigRegion *region = onig_region_new();
    int found = onig_search(regex, text, end, text, end, region, ONIG_OPTION_NONE);
    if (found < 0) fputs(found == ONIG_MISMATCH ? "none" : "?", stdout);
    for (int group = 0; found >= 0 && group < region->num_regs; group++) {
        if (region->beg[group] < 0) fputs("- ", stdout);
        else printf("%d,%d ", region->beg[group], region->end[group]);
    }
    onig_region_free(region, 1);
}

int main(int count, char **arguments) {
    static char line[LONGEST];
    static UChar bytes[LONGEST];
    OnigEncoding encoding = ONIG_ENCODING_UTF8;
    FILE *cases = count == 2 ? fopen(arguments[1], "r") : NULL;
    if (!cases || onig_initialize(&encoding, 1) != ONIG_NORMAL) return 2;
    onig_set_retry_limit_in_match(100000);
    onig_set_match_stack_limit_size(100000);
    while (fgets(line, sizeof line, cases)) {
        const char *cursor = strchr(line, ';');
        regex_t *regex;
        OnigErrorInfo error;
        UChar *end = decode(&cursor, bytes);
        if (onig_new(&regex, bytes, end, ONIG_OPTION_NONE, encoding, ONIG_SYNTAX_ONIGURUMA, &error)) {
            puts("refused");
            continue;
        }
        while (*cursor == ';') {
            search(regex, bytes, decode(&cursor, bytes));
            putchar(*cursor);
        }
        onig_free(regex);
    }
    return 0;
}
