//! The URL of a mirror. It may contain a password or a token, which no message may show.

use std::net::IpAddr;

use anyhow::{Context, Result, ensure};
use reqwest::Url;

#[derive(Debug)]
pub(super) struct Address(Url);

impl Address {
    pub(super) fn parse(text: &str) -> Result<Self> {
        let is_web = |scheme: &str| ["http", "https"].contains(&&*scheme.trim().to_lowercase());
        ensure!(
            text.split_once("://").is_some_and(|(scheme, _)| is_web(scheme)),
            "the mirror `{}` is not an http:// or https:// URL; give a folder as a plain path",
            redacted(text)
        );
        let url = Url::parse(text)
            .context("the mirror is not a valid URL; check --mirror and UCD_MIRROR")?;
        // Such a character in a secret ends the host early, and part of the secret would be looked
        // up as a host name.
        let is_cut_short = url.path() == "/" && url.query().is_some_and(|rest| rest.contains('@'));
        ensure!(
            url.fragment().is_none() && !is_cut_short,
            "the mirror's URL has a `#` or a `?` out of place; in a password, write %23 or %3F"
        );
        Ok(Self(url))
    }

    pub(super) fn is_https(&self) -> bool {
        self.0.scheme() == "https"
    }

    pub(super) fn is_loopback(&self) -> bool {
        let host = self.0.host_str().unwrap_or_default().trim_matches(['[', ']']);
        host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback())
    }

    /// Returns the URL of the file at `path`. The query is kept, since some hosts expect a token
    /// there.
    pub(super) fn of(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_path(&format!("{}/{path}", self.0.path().trim_end_matches('/')));
        url
    }
}

/// Formats `url` without its user, password and query.
pub(super) fn shown(url: &Url) -> String {
    let mut url = url.clone();
    url.set_query(None);
    redacted(url.as_str())
}

/// Removes any secret from text that may not be a valid URL. Everything before the last `@` is
/// dropped, since a secret may contain a slash.
pub(super) fn redacted(text: &str) -> String {
    let is_scheme = |start: &str| start.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let (scheme, rest) = match text.split_once("://") {
        Some((scheme, rest)) if is_scheme(scheme) => (format!("{scheme}://"), rest),
        _ => (String::new(), text),
    };
    let place = rest.rsplit('@').next().unwrap_or_default();
    scheme + place.split(['?', '#']).next().unwrap_or_default()
}
