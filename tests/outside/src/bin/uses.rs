#![forbid(warnings)]

use patterns::{SearchError, regex};

fn main() -> Result<(), SearchError> {
    let time: outside::Time<'_> = outside::TIME.captures("at 09:30").unwrap();
    assert_eq!((time.hour, time.second), ("09", None));

    let twice = regex!(r"(?<type>\p{Greek}+) \k<type>(?<neverRead>!)?");
    assert_eq!(twice.captures("ναι ναι")?.unwrap().r#type, "ναι");
    assert_eq!(regex!(java, r"\p{Lower}++").find("café")?.unwrap().as_str(), "caf");
    assert!(regex!(r"\p{sc=/^Gre/}").is_match("λ"));
    Ok(())
}
