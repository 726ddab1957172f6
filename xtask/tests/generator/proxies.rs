//! Downloads through the proxies that the environment names.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use crate::checkout::{Checkout, GENERATOR, Run, Source};
use crate::server::{Fault, Server};
use crate::synthetic::Ucd;

/// Runs the generator with `variables`, and the mirror at `server`, until a missing file stops it.
fn download(server: &Server, variables: &[(&str, &str)]) {
    server.fail("BidiMirroring.txt", &[Fault::Status(404)]);
    // A loopback mirror is never reached through a proxy, so the server goes by this machine's other name.
    let source = Source::Address(server.address().replace("127.0.0.1", "0.0.0.0") + "/Public");
    let checkout = Checkout::empty();
    let mut command = checkout.command(Command::new(GENERATOR), "regen --unicode 18", &source);
    Run::of(command.envs(variables.iter().copied())).fails_with(&["404"]);
}

/// Starts a SOCKS5 proxy (RFC 1928) that joins each client to `server`, whatever host it names. Gives
/// the proxy's socket, and the port that each client asked for.
fn start_socks_proxy(server: &Server) -> (String, Receiver<u16>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let socket = listener.local_addr().unwrap().to_string();
    let upstream = server.address().replace("http://", "");
    let (sender, ports) = mpsc::channel();
    thread::spawn(move || {
        for mut client in listener.incoming().map(Result::unwrap) {
            sender.send(accept_socks_request(&mut client).unwrap()).unwrap();
            let server = TcpStream::connect(&upstream).unwrap();
            for (from, to) in [(&client, &server), (&server, &client)] {
                let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                thread::spawn(move || {
                    io::copy(&mut from, &mut to).and(to.shutdown(Shutdown::Write))
                });
            }
        }
    });
    (socket, ports)
}

fn accept_socks_request(client: &mut TcpStream) -> io::Result<u16> {
    let read = |mut client: &TcpStream, length: u8| {
        let mut bytes = vec![0; length.into()];
        client.read_exact(&mut bytes).map(|()| bytes)
    };
    let greeting = read(client, 2)?;
    assert_eq!(greeting[0], 5, "the version of SOCKS");
    read(client, greeting[1])?;
    client.write_all(&[5, 0])?;
    let address_length = match read(client, 4)?[..] {
        [5, 1, 0, 1] => 4,
        [5, 1, 0, 3] => read(client, 1)?[0],
        ref request => panic!("not a request to connect by IPv4 or by name: {request:?}"),
    };
    read(client, address_length)?;
    let port = read(client, 2)?;
    client.write_all(&[5, 0, 0, 1, 0, 0, 0, 0, 0, 0])?;
    Ok(u16::from_be_bytes([port[0], port[1]]))
}

#[test]
fn all_proxy_may_name_a_socks_proxy() {
    for scheme in ["socks5", "socks5h"] {
        let server = Server::start(&Ucd::new(18));
        let (socket, ports) = start_socks_proxy(&server);
        download(&server, &[("ALL_PROXY", &format!("{scheme}://{socket}"))]);
        let port = ports.try_recv().expect("the proxy was not used");
        assert!(server.address().ends_with(&format!(":{port}")), "{scheme}");
        assert_eq!(server.take_requests().len(), 2, "{scheme}");
    }
}

#[test]
fn an_http_proxy_is_used() {
    let [server, proxy] = [(); 2].map(|()| Server::start(&Ucd::new(18)));
    let were_asked = || [&server, &proxy].map(|it| !it.take_requests().is_empty());
    for variable in ["HTTP_PROXY", "ALL_PROXY"] {
        proxy.fail("BidiMirroring.txt", &[Fault::Status(404)]);
        download(&server, &[(variable, &proxy.address())]);
        assert_eq!(were_asked(), [false, true], "{variable}");
    }
}

#[test]
#[cfg_attr(windows, ignore = "Windows cannot connect to 0.0.0.0")]
fn a_host_that_no_proxy_names_is_reached_directly() {
    let [server, proxy] = [(); 2].map(|()| Server::start(&Ucd::new(18)));
    for variable in ["HTTP_PROXY", "ALL_PROXY"] {
        download(&server, &[(variable, &proxy.address()), ("NO_PROXY", "0.0.0.0")]);
        let were_asked = [&server, &proxy].map(|it| !it.take_requests().is_empty());
        assert_eq!(were_asked, [true, false], "{variable}");
    }
}
