//! Recognises the constructs that Node 26 gets wrong. docs/syntaxes.md has an example of each.

fn first_modifier(pattern: &str) -> Option<usize> {
    ["(?i:", "(?-i:"].iter().filter_map(|it| pattern.find(it)).min()
}

/// Whether more of `pattern` can run after a group that turns `i` on or off, which V8 may then compile
/// under the wrong flag. Such a group at the very end is always compared.
pub(crate) fn follows_modifier(pattern: &str) -> bool {
    let Some(start) = first_modifier(pattern) else { return false };
    let mut depth = 0;
    let is_closed = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    let group = &pattern[start..];
    let has_inner = group[1..].contains("(?i:") || group[1..].contains("(?-i:");
    has_inner || group.find(is_closed).is_some_and(|end| end + 1 < group.len())
}

/// Whether a group that turns `i` on or off has a bracket that V8 comes to only after it has left the group:
/// one in a later branch, or in a lazy repetition. With `u` or `v` its cases are added in time.
pub(crate) fn has_late_class_in_modifier(pattern: &str, flags: &str) -> bool {
    let Some(start) = first_modifier(pattern) else { return false };
    let after = |mark: char| pattern[start..].split_once(mark).map_or("", |(_, rest)| rest);
    let is_lazy = ["*?", "+?", "??", "}?"].iter().any(|it| after('[').contains(it));
    !flags.contains(['u', 'v']) && (after('|').contains('[') || is_lazy)
}

/// Whether a `$` comes after a class, for which V8 can allow too few code units.
pub(crate) fn has_end_after_class(pattern: &str) -> bool {
    let first_class = ["[", r"\p", r"\P"].iter().filter_map(|it| pattern.find(it)).min();
    first_class.is_some_and(|class| pattern[class..].contains('$'))
}
