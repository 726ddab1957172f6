//! A loopback HTTP or HTTPS server that misbehaves on request.

use std::collections::{HashMap, VecDeque};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use flate2::Compression;
use flate2::read::GzEncoder;
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use crate::synthetic::{Files, Ucd};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault {
    Status(u16),
    /// Announces the whole file, sends half, and closes.
    Cut,
    /// Sends half without announcing a length, so that HTTP cannot detect the cut.
    UnannouncedCut,
    /// Never answers.
    Silence,
    /// Sends half, and then nothing.
    Stall,
    /// Sends a byte now and then, for ever.
    Trickle,
    AnnouncedGiant,
    EndlessBody,
    /// A login page, with status 200.
    Html,
    /// A status with these lines of headers.
    Headers(u16, &'static str),
    /// A redirect to the same path on another test server.
    Redirect {
        scheme: &'static str,
        socket: SocketAddr,
    },
    /// The file as gzip, with these lines of headers.
    Gzip(&'static str),
    /// The first half of the gzip, as if that were all.
    CutGzip,
    /// A small gzip of far more than any file.
    GiantGzip,
}

#[derive(Debug, Default)]
struct State {
    files: Files,
    /// The faults for the next requests, by file name.
    faults: HashMap<&'static str, VecDeque<Fault>>,
    requests: Vec<String>,
    /// The delays before the TLS handshakes of the next connections.
    delays: VecDeque<Duration>,
    is_closing: bool,
}

#[derive(Debug)]
pub(crate) struct Server {
    scheme: &'static str,
    socket: SocketAddr,
    state: Arc<Mutex<State>>,
    listener: Option<JoinHandle<()>>,
}

impl Server {
    pub(crate) fn start(ucd: &Ucd) -> Self {
        Self::listen(ucd, "http", answer)
    }

    pub(crate) fn start_secure(ucd: &Ucd, config: Arc<ServerConfig>) -> Self {
        Self::listen(ucd, "https", move |stream, state| {
            let delay = state.lock().unwrap().delays.pop_front();
            thread::sleep(delay.unwrap_or_default());
            answer(StreamOwned::new(ServerConnection::new(config.clone()).unwrap(), stream), state)
        })
    }

    fn listen(
        ucd: &Ucd,
        scheme: &'static str,
        serve: impl Fn(TcpStream, &Mutex<State>) -> io::Result<()> + Clone + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let socket = listener.local_addr().unwrap();
        let state = Arc::new(Mutex::new(State { files: ucd.site(), ..State::default() }));
        let shared = state.clone();
        let listener = thread::spawn(move || {
            for stream in listener.incoming().take_while(|_| !shared.lock().unwrap().is_closing) {
                let (state, serve) = (shared.clone(), serve.clone());
                // An error here only means that the generator hung up.
                thread::spawn(move || serve(stream?, &state));
            }
        });
        Self { scheme, socket, state, listener: Some(listener) }
    }

    pub(crate) fn address(&self) -> String {
        format!("{}://{}", self.scheme, self.socket)
    }

    pub(crate) fn redirect_here(&self) -> Fault {
        Fault::Redirect { scheme: self.scheme, socket: self.socket }
    }

    pub(crate) fn delay_handshakes(&self, delays: &[Duration]) {
        self.state.lock().unwrap().delays = delays.iter().copied().collect();
    }

    pub(crate) fn serve(&self, ucd: &Ucd) {
        self.state.lock().unwrap().files = ucd.site();
    }

    pub(crate) fn fail(&self, name: &'static str, faults: &[Fault]) {
        self.state.lock().unwrap().faults.insert(name, faults.iter().copied().collect());
    }

    /// The paths that were asked for since the last call.
    pub(crate) fn take_requests(&self) -> Vec<String> {
        std::mem::take(&mut self.state.lock().unwrap().requests)
    }
}

impl Drop for Server {
    /// Closes the port.
    fn drop(&mut self) {
        self.state.lock().unwrap().is_closing = true;
        TcpStream::connect(self.socket).unwrap();
        self.listener.take().unwrap().join().unwrap();
    }
}

pub(crate) fn gzip(content: impl Read) -> Vec<u8> {
    let mut packed = Vec::new();
    GzEncoder::new(content, Compression::fast()).read_to_end(&mut packed).unwrap();
    packed
}

fn answer(mut stream: impl Read + Write, state: &Mutex<State>) -> io::Result<()> {
    let lines = BufReader::new(&mut stream).lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let Some(path) = head.first().and_then(|line| line.split(' ').nth(1)) else { return Ok(()) };
    let (fault, body) = {
        let mut state = state.lock().unwrap();
        state.requests.push(path.to_owned());
        let path = path.split('?').next().unwrap();
        let faults = state.faults.get_mut(path.rsplit('/').next().unwrap());
        let fault = faults.and_then(VecDeque::pop_front);
        match path.strip_prefix("/Public/").and_then(|path| state.files.get(path)) {
            Some(body) => (fault, body.clone()),
            None => (Some(Fault::Status(404)), String::new()),
        }
    };
    stream.write_all(&reply(fault, path, body.as_bytes()))?;
    stream.flush()?;
    match fault {
        Some(Fault::Silence | Fault::Stall | Fault::AnnouncedGiant) => {
            io::copy(&mut stream, &mut io::sink()).map(drop)
        }
        Some(Fault::Trickle) => loop {
            stream.write_all(b"#")?;
            thread::sleep(Duration::from_millis(10));
        },
        Some(Fault::EndlessBody) => loop {
            stream.write_all(&[b'#'; 1 << 16])?;
        },
        _ => Ok(()),
    }
}

/// Builds the first part of the response. Some faults send more afterwards.
fn reply(fault: Option<Fault>, path: &str, body: &[u8]) -> Vec<u8> {
    let open = |status: u16, headers: &str, start: &[u8]| {
        let head = format!("HTTP/1.1 {status} Mock\r\nConnection: close\r\n{headers}\r\n");
        [head.as_bytes(), start].concat()
    };
    let length = |length: usize| format!("Content-Length: {length}\r\n");
    let whole =
        |status, headers: &str, body: &[u8]| open(status, &(length(body.len()) + headers), body);
    let half = |body: &[u8]| body[..body.len() / 2].to_vec();
    match fault {
        None => whole(200, "", body),
        Some(Fault::Status(status)) => whole(status, "", b""),
        Some(Fault::Headers(status, headers)) => whole(status, headers, b""),
        Some(Fault::Redirect { scheme, socket }) => {
            whole(302, &format!("Location: {scheme}://{socket}{path}\r\n"), b"")
        }
        Some(Fault::Cut | Fault::Stall) => open(200, &length(body.len()), &half(body)),
        Some(Fault::UnannouncedCut | Fault::Trickle | Fault::EndlessBody) => {
            open(200, "", &half(body))
        }
        Some(Fault::Silence) => Vec::new(),
        Some(Fault::AnnouncedGiant) => open(200, &length(1 << 30), b""),
        Some(Fault::Html) => open(200, "", b"<!DOCTYPE html>\n<title>Sign in</title>\n"),
        Some(Fault::Gzip(headers)) => whole(200, headers, &gzip(body)),
        Some(Fault::CutGzip) => whole(200, "", &half(&gzip(body))),
        Some(Fault::GiantGzip) => whole(200, "", &gzip(&[b'#'; 1 << 20][..]).repeat(64)),
    }
}
