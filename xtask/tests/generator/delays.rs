//! Downloads that make the generator wait: timeouts, and the pauses between attempts.

use std::time::{Duration, Instant};

use crate::downloads::requests_until_failure;
use crate::https::the_timeout_governs_connecting_too;
use crate::server::Fault;

/// The cases sleep for 20 seconds in all, so each gets a thread, however few processors there are.
#[test]
fn waits_are_honoured_and_bounded() {
    let cases = [
        retries_are_bounded,
        a_stalled_server_is_given_up,
        a_server_that_trickles_is_given_up,
        retry_after_is_waited_out_in_either_form,
        a_senseless_retry_after_gets_the_usual_pause,
        the_timeout_governs_connecting_too,
    ];
    std::thread::scope(|scope| {
        for case in cases {
            scope.spawn(case);
        }
    });
}

fn retries_are_bounded() {
    assert_eq!(requests_until_failure("", &[Fault::Status(503); 9], &["503", "attempt 3"]), 3);
    assert_eq!(requests_until_failure("", &[Fault::Cut; 9], &["broke off after"]), 3);
}

fn a_stalled_server_is_given_up() {
    for fault in [Fault::Silence, Fault::Stall] {
        requests_until_failure(" --timeout 0.2", &[fault; 9], &["timed out", "--timeout"]);
    }
}

fn a_server_that_trickles_is_given_up() {
    requests_until_failure(" --timeout 0.3", &[Fault::Trickle; 9], &["too slow", "--timeout"]);
}

fn retry_after_is_waited_out_in_either_form() {
    let as_date =
        "Date: Mon, 01 Jan 2001 00:00:00 GMT\r\nRetry-After: Mon, 01 Jan 2001 00:00:02 GMT\r\n";
    let faults = [
        Fault::Headers(429, "Retry-After: 1\r\n"),
        Fault::Headers(503, as_date),
        Fault::Status(404),
    ];
    let start = Instant::now();
    assert_eq!(requests_until_failure("", &faults, &["404"]), 3);
    assert!(start.elapsed() >= Duration::from_secs(3));
}

fn a_senseless_retry_after_gets_the_usual_pause() {
    let faults = ["Retry-After: -5\r\n", "Retry-After: soon\r\n", "Retry-After:\r\n"];
    let faults = faults.map(|header| Fault::Headers(429, header));
    assert_eq!(requests_until_failure("", &faults, &["429", "attempt 3"]), 3);
}
