<?php
// Usage: php first.php JOBS. See src/runner.rs for the protocol.
function character(string $digits): string {
    $code_point = (int) $digits;
    if ($code_point < 0x80) return chr($code_point);
    $continuations = $code_point < 0x800 ? 1 : ($code_point < 0x10000 ? 2 : 3);
    $bytes = chr((0xFF80 >> $continuations) & 0xFF | $code_point >> 6 * $continuations);
    while ($continuations--) $bytes .= chr(0x80 | ($code_point >> 6 * $continuations) & 0x3F);
    return $bytes;
}

function offset(string $text, int $at): int {
    return preg_match_all('/[^\x80-\xBF]/', substr($text, 0, $at));
}

foreach (file($argv[1], FILE_IGNORE_NEW_LINES) as $line) {
    $text = implode(array_map('character', array_slice(explode(' ', $line), 2)));
    if ($line[0] == 'P') {
        $regex = "/$text/u";
        error_clear_last();
        @preg_match($regex, '');
        // Where only the JIT cannot compile a pattern, PHP warns, and goes on with the interpreter.
        $complaint = error_get_last()['message'] ?? '';
        echo $complaint && !str_contains($complaint, 'JIT compilation') ? "error: $complaint" : 'ok', "\n";
        continue;
    }
    $count = @preg_match($regex, $text, $groups, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL);
    $span = fn ($group) => $group[0] === null
        ? '-'
        : offset($text, $group[1]) . ',' . offset($text, $group[1] + strlen($group[0]));
    // A named group is listed twice, and the mark once.
    $groups = array_filter($groups ?? [], 'is_int', ARRAY_FILTER_USE_KEY);
    echo $count === false ? '!' : ($count ? implode(' ', array_map($span, $groups)) : 'none'), "\n";
}
