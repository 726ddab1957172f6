//! Runs the real generator on a small invented UCD, from folders and from loopback servers.

mod authority;
mod bench_inputs;
mod cache;
mod checkout;
mod delays;
mod diff;
mod downloads;
mod faulty_data;
mod folders;
mod https;
mod lock;
mod output;
mod proxies;
mod server;
mod synthetic;
mod untrusted;
