//! Downloads over HTTP, with bounded time, size and retries.

use std::cell::OnceCell;
use std::io::Read;
use std::net::IpAddr;
use std::time::{Duration, Instant};

use anyhow::{Context, Error, Result, anyhow, ensure};
use reqwest::blocking::Client;
use reqwest::{StatusCode, Url};

use super::MAX_FILE_BYTES;
use crate::progress::{note, warn};
use crate::reader::Document;

const ATTEMPTS: u32 = 3;
const FIRST_PAUSE: Duration = Duration::from_millis(200);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(4);
/// A server that trickles never falls silent, so a file gets this many time-outs in all.
const TIMEOUTS_PER_FILE: u32 = 15;

#[derive(Debug)]
pub(super) struct Site {
    base: Url,
    timeout: Duration,
    /// Built on first use, so that a run from the cache needs no certificates.
    client: OnceCell<Client>,
}

enum Failure {
    Transient(Error),
    Lasting(Error),
}

impl Site {
    pub(super) fn new(address: &str, timeout: Duration) -> Result<Self> {
        // No message repeats the address, which may hold a password.
        let base = Url::parse(&format!("{}/", address.trim_end_matches('/')))
            .context("the mirror is not a valid URL; check --mirror and UCD_MIRROR")?;
        ensure!(
            matches!(base.scheme(), "http" | "https"),
            "the mirror is a {}:// URL, not http:// or https://; give a folder as a plain path",
            base.scheme()
        );
        Ok(Self { base, timeout, client: OnceCell::new() })
    }

    fn is_loopback(&self) -> bool {
        let host = self.base.host_str().unwrap_or_default().trim_matches(['[', ']']);
        host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback())
    }

    fn client(&self) -> Result<&Client> {
        if let Some(client) = self.client.get() {
            return Ok(client);
        }
        let builder = || {
            let builder = Client::builder()
                .user_agent(concat!("ucd-tables/", env!("CARGO_PKG_VERSION")))
                .connect_timeout(CONNECT_TIMEOUT.min(self.timeout))
                .timeout(self.timeout);
            if self.is_loopback() { builder.no_proxy() } else { builder }
        };
        let client = match builder().build() {
            // Plain HTTP should work on a machine that has no root certificates.
            Err(_) if self.base.scheme() == "http" => builder().tls_certs_only([]).build(),
            client => client,
        };
        let client =
            client.context("cannot set up HTTPS; are the system's root certificates installed?")?;
        Ok(self.client.get_or_init(|| client))
    }

    pub(super) fn download(&self, path: &str) -> Result<Document> {
        let url = self.base.join(path)?;
        let mut shown = url.clone();
        // This fails only for a URL without a host, which has no password either.
        let _ = shown.set_password(None);
        let mut attempt = 1;
        loop {
            match self.try_download(&url) {
                Ok(bytes) => {
                    note(format_args!("downloaded {shown} ({} KB)", bytes.len().div_ceil(1000)));
                    return Document::decode(shown.to_string(), &bytes);
                }
                Err(Failure::Transient(error)) if attempt < ATTEMPTS => {
                    warn(format_args!("{shown}: {error:#}; trying again"));
                    std::thread::sleep(pause_after(attempt));
                    attempt += 1;
                }
                Err(Failure::Transient(error) | Failure::Lasting(error)) => {
                    return Err(anyhow!(
                        "cannot download {shown} (attempt {attempt}): {error:#}\n\
                         For a slow server, raise --timeout. To work without that site, name a copy of it with --mirror URL|DIR or \
                         UCD_MIRROR, or an unpacked UCD with --from DIR"
                    ));
                }
            }
        }
    }

    fn try_download(&self, url: &Url) -> Result<Vec<u8>, Failure> {
        let deadline = Instant::now() + self.timeout * TIMEOUTS_PER_FILE;
        let request = self.client().map_err(Failure::Lasting)?.get(url.clone());
        let mut response =
            request.send().map_err(|error| Failure::Transient(error.without_url().into()))?;
        let status = response.status();
        if status != StatusCode::OK {
            let is_busy =
                matches!(status, StatusCode::REQUEST_TIMEOUT | StatusCode::TOO_MANY_REQUESTS);
            let kind = if is_busy || status.is_server_error() {
                Failure::Transient
            } else {
                Failure::Lasting
            };
            return Err(kind(anyhow!("the server answered {status}")));
        }
        let announced = response.content_length().unwrap_or(0);
        let (mut bytes, mut chunk) = (Vec::new(), vec![0; 1 << 16]);
        loop {
            if announced.max(bytes.len() as u64) > MAX_FILE_BYTES {
                return Err(Failure::Lasting(anyhow!(
                    "it is larger than {MAX_FILE_BYTES} bytes, which no UCD file is"
                )));
            }
            if Instant::now() > deadline {
                return Err(Failure::Lasting(anyhow!("the server is too slow")));
            }
            match response.read(&mut chunk) {
                Ok(0) => return Ok(bytes),
                Ok(count) => bytes.extend_from_slice(&chunk[..count]),
                Err(error) => {
                    let context = format!("the transfer broke off after {} bytes", bytes.len());
                    return Err(Failure::Transient(Error::new(error).context(context)));
                }
            }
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
