//! Tests `cargo xtask bench --inputs` and `--fetch-corpus`.

use std::process::Command;

use sha2::{Digest, Sha256};

use crate::checkout::{Checkout, GENERATOR, Run};
use crate::server::{Fault, Server};
use crate::synthetic::Ucd;

const XML: &str = "<udhr xmlns='urn:test'>
  <title>Caf&#xE9;</title>
  <note>Left out</note>
  <article><para> One &amp;
    two </para><para/></article>
</udhr>";
const TEXTS: [(&str, &str, &str); 2] =
    [("a", "", "Café\nOne & two\n"), ("b", "form = 'NFD'", "Cafe\u{301}\nOne & two\n")];

/// Starts a server that has `xml` for the second text, and makes a checkout whose manifest names it.
fn serve(xml: &str) -> (Checkout, Server) {
    let mut site = Ucd::new(18);
    site.files = [("a.xml".into(), XML.into()), ("b.xml".into(), xml.into())].into();
    let (checkout, server) = (Checkout::empty(), Server::start(&site));
    let mut manifest =
        format!("corpus_url = '{}/Public/18.0.0/ucd'\ninput = []\n", server.address());
    for (name, form, text) in TEXTS {
        let digest =
            String::from_iter(Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")));
        manifest += &format!(
            "[[corpus]]\nfile = '{name}.txt'\nxml = '{name}.xml'\nsha256 = '{digest}'\n{form}\n"
        );
    }
    checkout.write("bench/inputs.toml", &manifest);
    (checkout, server)
}

fn fetch(checkout: &Checkout) -> Run {
    let mut command = Command::new(GENERATOR);
    command.args(["bench", "--fetch-corpus"]).arg(checkout.path("corpus"));
    Run::of(command.arg("--root").arg(checkout.path("")))
}

#[test]
fn the_corpus_is_the_titles_and_paragraphs_in_the_stated_form() {
    let (checkout, _server) = serve(XML);
    fetch(&checkout).passes();
    for (name, _, text) in TEXTS {
        assert_eq!(checkout.files()[&format!("corpus/{name}.txt")], text);
    }
}

#[test]
fn a_text_that_has_changed_is_named() {
    let (checkout, _server) = serve(&XML.replace("two", "three"));
    let run = fetch(&checkout);
    assert_eq!(run.status, Some(1));
    assert!(run.output.starts_with("b.txt differs"), "{}", run.output);
}

#[test]
fn a_failure_leaves_no_part_of_the_corpus() {
    for (xml, faults, phrase) in [
        (XML, &[Fault::Status(404)][..], "404"),
        (&XML[..40], &[], "cannot read"),
        ("<html/>", &[], "no `title` or `para`"),
    ] {
        let (checkout, server) = serve(xml);
        server.fail("b.xml", faults);
        fetch(&checkout).fails_with(&["b.xml", phrase]);
        assert_eq!(Vec::from_iter(checkout.files().into_keys()), ["bench/inputs.toml"]);
    }
}

#[test]
fn the_inputs_of_the_project_are_listed_with_their_credit() {
    let output = Run::of(Command::new(GENERATOR).args(["bench", "--inputs"])).passes().output;
    for name in ["United Nations", "Andrew Gallant", "OpenSubtitles", "OpenAI"] {
        assert!(output.contains(name), "{output}");
    }
}
