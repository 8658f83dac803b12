//! A Node process that runs WebAssembly modules on request.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result};

use crate::digest::Digest;
use crate::files::package_dir;

/// The process, running `drivers/wasm/host.js`.
#[derive(Debug)]
pub struct Node(Child);

impl Node {
    /// Starts it.
    pub fn start() -> Result<Self> {
        let mut node = Command::new("node");
        // Else the first runs would time the compilers, and code from the quick one.
        node.args(["--no-liftoff", "--no-wasm-lazy-compilation"]);
        node.arg(package_dir().join("drivers/wasm/host.js"));
        let child = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        Ok(Self(child.context("cannot run node")?))
    }

    /// Runs `module` on the file `text`, in which a NUL follows each piece.
    pub fn time(&mut self, module: &Path, text: &Path) -> Result<(Digest, Duration)> {
        let Child { stdin, stdout, .. } = &mut self.0;
        let (requests, answers) = stdin.as_mut().zip(stdout.as_mut()).context("no pipes")?;
        writeln!(requests, "{}", serde_json::to_string(&[module, text])?)?;
        // Nothing follows an answer, so nothing is lost with the buffer.
        let answer = BufReader::new(answers).lines().next();
        let answer = answer.with_context(|| format!("node failed on {}", module.display()))??;
        let [sum, errors, nanoseconds] = serde_json::from_str(&answer)?;
        Ok((Digest { sum, errors }, Duration::from_nanos(nanoseconds)))
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        // Waiting closes its input, at which it ends.
        _ = self.0.wait();
    }
}
