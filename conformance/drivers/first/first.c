/* Usage: first JOBS. Runs them in Oniguruma. See src/runner.rs for the protocol. */
#include <oniguruma.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Encodes the decimal code points at `cursor` into `out`, which is at least as long, and gives its end. */
static UChar *encode(char *cursor, UChar *out) {
    while (*cursor == ' ') out += ONIGENC_CODE_TO_MBC(ONIG_ENCODING_UTF8, strtoul(cursor, &cursor, 10), out);
    return out;
}

static OnigOptionType options(const char *flags, const char *end) {
    OnigOptionType all = ONIG_OPTION_CAPTURE_GROUP;
    for (; flags < end; flags++) {
        if (*flags == 'i') all |= ONIG_OPTION_IGNORECASE;
        if (*flags == 'm') all |= ONIG_OPTION_MULTILINE;
        if (*flags == 'x') all |= ONIG_OPTION_EXTEND;
    }
    return all;
}

static void search(regex_t *regex, const UChar *text, const UChar *end) {
    OnigRegion *region = onig_region_new();
    int found = onig_search(regex, text, end, text, end, region, ONIG_OPTION_NONE);
    if (found < 0) fputs(found == ONIG_MISMATCH ? "none" : "!", stdout);
    for (int group = 0; found >= 0 && group < region->num_regs; group++) {
        if (group > 0) putchar(' ');
        if (region->beg[group] < 0) putchar('-');
        else printf("%d,%d", onigenc_strlen(ONIG_ENCODING_UTF8, text, text + region->beg[group]),
                    onigenc_strlen(ONIG_ENCODING_UTF8, text, text + region->end[group]));
    }
    putchar('\n');
    onig_region_free(region, 1);
}

int main(int count, char **arguments) {
    OnigEncoding encoding = ONIG_ENCODING_UTF8;
    FILE *jobs = count == 2 ? fopen(arguments[1], "r") : NULL;
    if (!jobs || onig_initialize(&encoding, 1) != ONIG_NORMAL) return 2;
    onig_set_retry_limit_in_match(1000000);
    onig_set_match_stack_limit_size(1000000);
    regex_t *regex = NULL;
    char *line = NULL;
    for (size_t capacity = 0; getline(&line, &capacity, jobs) > 0;) {
        char *flags = line + 2, *code_points = flags + strcspn(flags, " \n");
        UChar *text = calloc(capacity, 1), *end = encode(code_points, text);
        if (line[0] == 'P') {
            OnigErrorInfo place;
            onig_free(regex);
            int error = onig_new(&regex, text, end, options(flags, code_points), encoding, ONIG_SYNTAX_ONIGURUMA, &place);
            if (error) printf("error: %d\n", error);
            else puts("ok");
        } else if (regex) {
            search(regex, text, end);
        } else {
            puts("!");
        }
        free(text);
    }
    return 0;
}
