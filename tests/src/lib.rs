//! Runs the Rust examples of the manual.

/// Makes a doctest of each example in these pages, and fails on a page with examples that is not listed.
macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../../", $path))]
            mod $name {}
        )*

        #[cfg(test)]
        const PAGES: &[&str] = &[$($path),*];
    };
}

pages! {
    readme: "README.md",
    builder: "docs/builder.md",
    engines: "docs/engines.md",
    export: "docs/export.md",
    from_regex: "docs/from-regex.md",
    layout: "docs/layout.md",
    literals: "docs/literals.md",
    syntaxes: "docs/syntaxes.md",
    text: "docs/text.md",
    translation: "docs/translation.md",
    validating: "docs/validating.md",
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use super::PAGES;

    /// Adds the Markdown files under `folder` to `pages`, by their paths from `root`.
    fn find_pages(root: &Path, folder: &str, pages: &mut Vec<String>) {
        for entry in fs::read_dir(root.join(folder)).unwrap().map(Result::unwrap) {
            let name = entry.file_name().into_string().unwrap();
            let is_ours = !name.starts_with('.') && name != "target" && name != "node_modules";
            if is_ours && entry.file_type().unwrap().is_dir() {
                find_pages(root, &format!("{folder}{name}/"), pages);
            } else if name.ends_with(".md") {
                pages.push(format!("{folder}{name}"));
            }
        }
    }

    #[test]
    fn every_rust_example_is_run() {
        let (root, mut pages) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), Vec::new());
        find_pages(&root, "", &mut pages);
        assert!(PAGES.iter().all(|page| pages.iter().any(|found| found == page)), "{pages:?}");
        for page in pages {
            let text = fs::read_to_string(root.join(&page)).unwrap();
            let fences = text.lines().filter_map(|line| line.trim_start().strip_prefix("```rust"));
            // The README of a crate is among the doctests of that crate.
            let library = fs::read_to_string(root.join(&page).with_file_name("src/lib.rs"));
            let is_run = PAGES.contains(&page.as_str())
                || page.ends_with("/README.md")
                    && library.is_ok_and(|it| it.contains(r#"include_str!("../README.md")"#));
            for options in fences {
                assert!(is_run, "{page} has a Rust example; list it in tests/src/lib.rs");
                assert_eq!(options, "", "an example of {page} is not run");
            }
        }
    }
}
