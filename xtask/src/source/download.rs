//! Downloads over HTTP, with bounded time, size and retries.

use std::cell::OnceCell;
use std::io::Read;
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Context, Result, anyhow, bail, ensure};
use reqwest::blocking::{Client, ClientBuilder, Response};
use reqwest::header::{ACCEPT_ENCODING, CONTENT_ENCODING};
use reqwest::redirect::{Action, Attempt, Policy};
use reqwest::{Certificate, StatusCode, Url};

use super::address::{Address, shown};
use super::failure::{BadRedirect, CHECK_MIRROR, Failure, RAISE_TIMEOUT, Retry};
use super::{MAX_FILE_BYTES, gzip};
use crate::progress::{note, warn};
use crate::reader::Document;

const ATTEMPTS: u32 = 3;
const FIRST_PAUSE: Duration = Duration::from_millis(200);
/// The default time limit for connecting. It is short, so that a machine with no network fails
/// quickly.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(4);
const SILENCE_TIMEOUT: Duration = Duration::from_secs(20);
/// The time limit for a whole file, as a multiple of the limit on silence. It stops a server that
/// trickles data.
const TIMEOUTS_PER_FILE: u32 = 15;
const MOST_REDIRECTS: usize = 10;

#[derive(Debug)]
pub(crate) struct Site {
    address: Address,
    connect_timeout: Duration,
    silence_timeout: Duration,
    /// Built on first use, so that a run from the cache needs no certificates.
    client: OnceCell<Client>,
}

impl Site {
    pub(crate) fn new(address: &str, timeout: Option<Duration>) -> Result<Self> {
        Ok(Self {
            address: Address::parse(address)?,
            connect_timeout: timeout.unwrap_or(CONNECT_TIMEOUT),
            silence_timeout: timeout.unwrap_or(SILENCE_TIMEOUT),
            client: OnceCell::new(),
        })
    }

    fn builder(&self) -> ClientBuilder {
        // reqwest takes the process-wide provider. An error only means that an earlier call has set it.
        #[allow(deprecated, reason = "ring lacks post-quantum algorithms, but builds far faster")]
        drop(rustls::crypto::ring::default_provider().install_default());
        let builder = Client::builder()
            .user_agent(concat!("ucd-tables/", env!("CARGO_PKG_VERSION")))
            .connect_timeout(self.connect_timeout)
            .timeout(self.silence_timeout)
            .redirect(Policy::custom(judge_redirect))
            // A `Referer` header would leak the query, and any token in it, to the target of a
            // redirect.
            .referer(false);
        if self.address.is_loopback() { builder.no_proxy() } else { builder }
    }

    fn client(&self) -> Result<&Client> {
        if let Some(client) = self.client.get() {
            return Ok(client);
        }
        let with_roots = |roots| Ok(self.builder().tls_certs_merge(roots).build()?);
        let client = match named_authorities().and_then(with_roots) {
            // Plain HTTP should work on a machine that has no root certificates.
            Err(_) if !self.address.is_https() => self.builder().tls_certs_only([]).build()?,
            client => client.context("cannot set up HTTPS")?,
        };
        Ok(self.client.get_or_init(|| client))
    }

    /// Downloads the file at `path` below the site's address. After a failure, `advice` turns the
    /// remedy for its cause into the last line of the error.
    pub(crate) fn download(&self, path: &str, advice: &dyn Fn(&str) -> String) -> Result<Document> {
        let url = self.address.of(path);
        let shown = shown(&url);
        let mut attempt = 1;
        loop {
            let Failure { cause, remedy, retry } = match self.try_download(&url) {
                Ok(bytes) => {
                    note(format_args!("downloaded {shown} ({} KB)", bytes.len().div_ceil(1000)));
                    return Document::decode(shown, &bytes);
                }
                Err(failure) => failure,
            };
            let pause = match retry {
                Retry::Soon if attempt < ATTEMPTS => pause_after(attempt),
                Retry::After(wait) if attempt < ATTEMPTS => wait.max(pause_after(attempt)),
                _ => bail!(
                    "cannot download {shown} (attempt {attempt}): {cause:#}\n{}",
                    advice(remedy)
                ),
            };
            warn(format_args!("{shown}: {cause:#}; trying again in {:.1} s", pause.as_secs_f32()));
            std::thread::sleep(pause);
            attempt += 1;
        }
    }

    fn try_download(&self, url: &Url) -> Result<Vec<u8>, Failure> {
        let deadline = Instant::now() + self.silence_timeout * TIMEOUTS_PER_FILE;
        let remedy = "Install the system's root certificates, or name a PEM file in SSL_CERT_FILE";
        let client = self.client().map_err(|error| Failure::lasting(error, remedy))?;
        let request = client.get(url.clone()).header(ACCEPT_ENCODING, "gzip");
        let response = request.send().map_err(Failure::of_request)?;
        if response.status() != StatusCode::OK {
            return Err(Failure::of_status(&response));
        }
        check_encoding(&response)?;
        let body = read_body(response, deadline)?;
        let count = body.len();
        let bytes = gzip::unpacked(body).map_err(|error| Failure::of_transfer(error, count))?;
        check_size(bytes.len() as u64)?;
        Ok(bytes)
    }
}

/// Loads the certificates in `SSL_CERT_FILE`. The TLS library honours that variable on some systems
/// only, and silently skips a file that it cannot read.
fn named_authorities() -> Result<Vec<Certificate>> {
    let Some(path) = env::var_os("SSL_CERT_FILE").filter(|path| !path.is_empty()) else {
        return Ok(Vec::new());
    };
    let read = || {
        let certificates = Certificate::from_pem_bundle(&fs::read(&path)?)?;
        ensure!(!certificates.is_empty(), "it contains no certificate in PEM form");
        Ok(certificates)
    };
    read().with_context(|| format!("cannot use SSL_CERT_FILE, which is {}", path.display()))
}

fn judge_redirect(attempt: Attempt<'_>) -> Action {
    let (target, earlier) = (attempt.url(), attempt.previous());
    let was_secure = earlier.last().is_some_and(|url| url.scheme() == "https");
    let fault = match target.scheme() {
        "http" if was_secure => BadRedirect::Insecure(shown(target)),
        "http" | "https" if earlier.len() > MOST_REDIRECTS => BadRedirect::Endless,
        "http" | "https" => return attempt.follow(),
        _ => BadRedirect::Foreign(shown(target)),
    };
    attempt.error(fault)
}

fn check_encoding(response: &Response) -> Result<(), Failure> {
    let is_known = |name: &[u8]| {
        ["", "identity", "gzip", "x-gzip"].iter().any(|known| known.as_bytes() == name)
    };
    let mut encodings = response.headers().get_all(CONTENT_ENCODING).iter();
    match encodings.find(|name| !is_known(&name.as_bytes().to_ascii_lowercase())) {
        None => Ok(()),
        Some(name) => Err(Failure::lasting(
            anyhow!("the server sent it with the Content-Encoding {name:?}, unasked"),
            "Have the server or the proxy send it plain, or as gzip",
        )),
    }
}

fn check_size(bytes: u64) -> Result<(), Failure> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    let cause = anyhow!("it is larger than {MAX_FILE_BYTES} bytes, which no UCD file is");
    Err(Failure::lasting(cause, CHECK_MIRROR))
}

fn read_body(mut response: Response, deadline: Instant) -> Result<Vec<u8>, Failure> {
    check_size(response.content_length().unwrap_or(0))?;
    let (mut bytes, mut chunk) = (Vec::new(), vec![0; 1 << 16]);
    loop {
        check_size(bytes.len() as u64)?;
        if Instant::now() > deadline {
            return Err(Failure::lasting(anyhow!("the server is too slow"), RAISE_TIMEOUT));
        }
        match response.read(&mut chunk) {
            Ok(0) => return Ok(bytes),
            Ok(count) => bytes.extend_from_slice(&chunk[..count]),
            Err(error) => return Err(Failure::of_transfer(error, bytes.len())),
        }
    }
}

fn pause_after(attempt: u32) -> Duration {
    FIRST_PAUSE * attempt * attempt
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_waits_for_an_unreachable_host_add_up_to_seconds() {
        let pauses: Duration = (1..ATTEMPTS).map(pause_after).sum();
        assert!(CONNECT_TIMEOUT * ATTEMPTS + pauses < Duration::from_secs(15));
    }
}
