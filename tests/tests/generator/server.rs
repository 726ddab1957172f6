//! A loopback HTTP server that misbehaves on request.

use std::collections::{HashMap, VecDeque};
use std::io::{self, BufRead, BufReader, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::synthetic::{Files, Ucd};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault {
    Status(u16),
    /// Announces the whole file, sends half, and closes.
    Cut,
    /// The same without a length, so that HTTP cannot tell.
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
}

#[derive(Debug, Default)]
struct State {
    files: Files,
    /// By file name, what the next requests get.
    faults: HashMap<&'static str, VecDeque<Fault>>,
    requests: Vec<String>,
    is_closing: bool,
}

#[derive(Debug)]
pub(crate) struct Server {
    socket: SocketAddr,
    state: Arc<Mutex<State>>,
    listener: Option<JoinHandle<()>>,
}

impl Server {
    pub(crate) fn start(ucd: &Ucd) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let socket = listener.local_addr().unwrap();
        let state = Arc::new(Mutex::new(State { files: ucd.site(), ..State::default() }));
        let shared = state.clone();
        let listener = thread::spawn(move || {
            for stream in listener.incoming().take_while(|_| !shared.lock().unwrap().is_closing) {
                let state = shared.clone();
                // An error here only means that the generator hung up.
                thread::spawn(move || answer(stream?, &state));
            }
        });
        Self { socket, state, listener: Some(listener) }
    }

    pub(crate) fn address(&self) -> String {
        format!("http://{}", self.socket)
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

fn answer(mut stream: TcpStream, state: &Mutex<State>) -> io::Result<()> {
    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let Some(path) = head.first().and_then(|line| line.split(' ').nth(1)) else { return Ok(()) };
    let (fault, body) = {
        let mut state = state.lock().unwrap();
        state.requests.push(path.to_owned());
        let faults = state.faults.get_mut(path.rsplit('/').next().unwrap());
        let fault = faults.and_then(VecDeque::pop_front);
        match path.strip_prefix("/Public/").and_then(|path| state.files.get(path)) {
            Some(body) => (fault, body.clone()),
            None => (Some(Fault::Status(404)), String::new()),
        }
    };
    let open = |status: u16, length: Option<usize>| {
        let length = length.map(|length| format!("Content-Length: {length}\r\n"));
        format!("HTTP/1.1 {status} Mock\r\nConnection: close\r\n{}\r\n", length.unwrap_or_default())
    };
    let (whole, unannounced) = (open(200, Some(body.len())), open(200, None));
    let half = &body[..body.len() / 2];
    let start = match fault {
        None => whole + &body,
        Some(Fault::Status(status)) => open(status, Some(0)),
        Some(Fault::Cut | Fault::Stall) => whole + half,
        Some(Fault::UnannouncedCut | Fault::Trickle | Fault::EndlessBody) => unannounced + half,
        Some(Fault::Silence) => String::new(),
        Some(Fault::AnnouncedGiant) => open(200, Some(1 << 30)),
        Some(Fault::Html) => unannounced + "<!DOCTYPE html>\n<title>Sign in</title>\n",
    };
    stream.write_all(start.as_bytes())?;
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
