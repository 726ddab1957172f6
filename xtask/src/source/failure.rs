//! Classifies a failed download: whether to retry, and what to advise the user.

use std::error::Error as StdError;
use std::time::{Duration, SystemTime};
use std::{fmt, io, iter};

use anyhow::{Error, anyhow};
use reqwest::StatusCode;
use reqwest::blocking::Response;
use reqwest::header::{DATE, HeaderMap, RETRY_AFTER};
use rustls::CertificateError;

/// The longest `Retry-After` that we wait for. A longer one ends the run, since we never retry
/// sooner than asked.
const LONGEST_WAIT: Duration = Duration::from_secs(60);

pub(super) const RAISE_TIMEOUT: &str = "For a slow server, raise --timeout";
pub(super) const CHECK_MIRROR: &str = "Check the mirror's address";
const TRY_LATER: &str = "Try again later";
const NAME_AUTHORITY: &str =
    "If you trust the certificate's issuer, set SSL_CERT_FILE to a PEM file that contains it";

#[derive(Debug)]
pub(super) struct Failure {
    pub(super) cause: Error,
    pub(super) remedy: &'static str,
    pub(super) retry: Retry,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Retry {
    Never,
    /// Retry after the usual backoff.
    Soon,
    /// Retry after the delay that the server asked for.
    After(Duration),
}

/// Why a redirect is not followed.
#[derive(Debug)]
pub(super) enum BadRedirect {
    /// A redirect from HTTPS to this plain HTTP address.
    Insecure(String),
    /// A redirect to this address, which is neither HTTP nor HTTPS.
    Foreign(String),
    Endless,
}

impl fmt::Display for BadRedirect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Insecure(target) => {
                write!(formatter, "refused a redirect from HTTPS to plain HTTP, at {target}")
            }
            Self::Foreign(target) => write!(formatter, "cannot follow a redirect to {target}"),
            Self::Endless => formatter.write_str("the server redirects in a loop"),
        }
    }
}

impl StdError for BadRedirect {}

impl Failure {
    pub(super) fn lasting(cause: Error, remedy: &'static str) -> Self {
        Self { cause, remedy, retry: Retry::Never }
    }

    pub(super) fn transient(cause: Error, remedy: &'static str) -> Self {
        Self { cause, remedy, retry: Retry::Soon }
    }

    /// Classifies a request that got no response.
    pub(super) fn of_request(error: reqwest::Error) -> Self {
        let error = error.without_url();
        if let Some(redirect) = cause::<BadRedirect>(&error) {
            let remedy = match redirect {
                BadRedirect::Insecure(_) => "If you accept plain HTTP, name that mirror yourself",
                _ => "Check the mirror's address, and that it needs no login by a browser",
            };
            return Self::lasting(anyhow!("{redirect}"), remedy);
        }
        match cause::<rustls::Error>(&error) {
            Some(tls) => Self::lasting(anyhow!("HTTPS failed: {tls}"), tls_remedy(tls)),
            None if error.is_timeout() => Self::transient(error.into(), RAISE_TIMEOUT),
            None => Self::transient(error.into(), "Check the address, the network and any proxy"),
        }
    }

    /// Classifies a body that broke off after `count` bytes.
    pub(super) fn of_transfer(error: io::Error, count: usize) -> Self {
        let is_timeout = cause::<reqwest::Error>(&error).is_some_and(reqwest::Error::is_timeout);
        let remedy = if is_timeout { RAISE_TIMEOUT } else { TRY_LATER };
        // The outer errors add nothing, and may contain the URL with its secrets.
        let reason = causes(&error).last().map(ToString::to_string).unwrap_or_default();
        Self::transient(anyhow!("the transfer broke off after {count} bytes: {reason}"), remedy)
    }

    /// Classifies a response whose status is not a success.
    pub(super) fn of_status(response: &Response) -> Self {
        let status = response.status();
        let cause = anyhow!("the server answered {status}");
        let is_busy = status.is_server_error()
            || matches!(status, StatusCode::REQUEST_TIMEOUT | StatusCode::TOO_MANY_REQUESTS);
        if !is_busy {
            let remedy = match status {
                StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN => {
                    "Check the user and password, or the token, in the mirror's address"
                }
                StatusCode::PROXY_AUTHENTICATION_REQUIRED => "Check the proxy's user and password",
                StatusCode::NOT_FOUND | StatusCode::GONE => {
                    "Check that this version exists, and that the mirror has it"
                }
                _ => CHECK_MIRROR,
            };
            return Self::lasting(cause, remedy);
        }
        match retry_after(response.headers()) {
            None => Self::transient(cause, TRY_LATER),
            Some(wait) if wait <= LONGEST_WAIT => {
                Self { cause, remedy: TRY_LATER, retry: Retry::After(wait) }
            }
            Some(wait) => {
                let (asked, most) = (wait.as_secs(), LONGEST_WAIT.as_secs());
                let cause = anyhow!(
                    "{cause} with a Retry-After of {asked} s, and we wait {most} s at most"
                );
                Self::lasting(cause, TRY_LATER)
            }
        }
    }
}

fn tls_remedy(error: &rustls::Error) -> &'static str {
    use CertificateError as Fault;
    match error {
        rustls::Error::InvalidCertificate(fault) => match fault {
            Fault::Expired
            | Fault::ExpiredContext { .. }
            | Fault::NotValidYet
            | Fault::NotValidYetContext { .. } => {
                "Check this machine's clock; if that is right, the server needs a new certificate"
            }
            Fault::NotValidForName | Fault::NotValidForNameContext { .. } => {
                "Name the server as its certificate does"
            }
            _ => NAME_AUTHORITY,
        },
        _ => "Check that the server speaks HTTPS on this port, with TLS 1.2 or later",
    }
}

/// Parses `Retry-After`, as seconds or as a date. An invalid value counts as absent.
fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let text = |name| headers.get(name)?.to_str().ok().map(str::trim);
    let date = |name| httpdate::parse_http_date(text(name)?).ok();
    let asked = text(RETRY_AFTER).filter(|asked| !asked.is_empty())?;
    if asked.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(Duration::from_secs(asked.parse().unwrap_or(u64::MAX)));
    }
    // Measure the date against the server's clock, if the response gives it.
    let now = date(DATE).unwrap_or_else(SystemTime::now);
    Some(date(RETRY_AFTER)?.duration_since(now).unwrap_or_default())
}

fn cause<'a, T: StdError + 'static>(error: &'a (dyn StdError + 'static)) -> Option<&'a T> {
    causes(error).find_map(|cause| cause.downcast_ref())
}

/// Iterates over `error` and its causes, including the error that an `io::Error` wraps, which its
/// `source` skips.
fn causes<'a>(
    error: &'a (dyn StdError + 'static),
) -> impl Iterator<Item = &'a (dyn StdError + 'static)> {
    iter::successors(Some(error), |&error| match error.downcast_ref::<io::Error>() {
        Some(wrapper) => wrapper.get_ref().map(|inner| inner as _),
        None => error.source(),
    })
}
