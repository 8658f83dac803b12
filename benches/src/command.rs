//! Running other programs.

use std::mem::MaybeUninit;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, io};

use anyhow::{Context, Result, ensure};

/// What a command took.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// Wall-clock time.
    pub time: Duration,
    /// The peak resident memory of the largest process, descendants included.
    pub peak_bytes: u64,
}

/// The cargo that runs this program, to be run in `dir`.
pub fn cargo(dir: &Path) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(dir);
    command
}

/// `cargo` or `rustc` of the Rust for other targets: that in `$LEXGEN_CROSS_RUST`, or else on `PATH`.
pub fn cross_tool(name: &str) -> Command {
    let Some(toolchain) = env::var_os("LEXGEN_CROSS_RUST") else { return Command::new(name) };
    let bin = env::current_dir().unwrap_or_default().join(toolchain).join("bin");
    // Its linker is found on `PATH`.
    let mut path = bin.clone().into_os_string();
    path.extend([":".into(), env::var_os("PATH").unwrap_or_default()]);
    let mut command = Command::new(bin.join(name));
    command.env("RUSTC", bin.join("rustc")).env("PATH", path);
    command
}

/// Runs a command for its standard output. If it fails, the error holds its standard error.
pub fn output(command: &mut Command) -> Result<String> {
    let output = spawn(command.stdout(Stdio::piped()))?.wait_with_output()?;
    ensure!(output.status.success(), failure(command, &String::from_utf8_lossy(&output.stderr)));
    Ok(String::from_utf8(output.stdout)?)
}

/// Runs a command for its cost. If it fails, the error holds its standard error.
pub fn measure(command: &mut Command) -> Result<Cost> {
    let start = Instant::now();
    let mut child = spawn(command.stdout(Stdio::null()))?;
    let stderr = io::read_to_string(child.stderr.take().context("standard error is not piped")?)?;
    let mut status = 0;
    let mut usage = MaybeUninit::<libc::rusage>::zeroed();
    // SAFETY: both pointers are valid for writes, and nothing else waits for this child.
    let waited = unsafe { libc::wait4(child.id().try_into()?, &mut status, 0, usage.as_mut_ptr()) };
    let time = start.elapsed();
    ensure!(waited >= 0, io::Error::last_os_error());
    ensure!(status == 0, failure(command, &stderr));
    // SAFETY: `rusage` holds only integers, and was zeroed.
    let peak = u64::try_from(unsafe { usage.assume_init() }.ru_maxrss)?;
    Ok(Cost { time, peak_bytes: if cfg!(target_os = "macos") { peak } else { peak * 1024 } })
}

fn spawn(command: &mut Command) -> Result<Child> {
    let child = command.stdin(Stdio::null()).stderr(Stdio::piped()).spawn();
    child.with_context(|| format!("cannot run {}", command.get_program().display()))
}

fn failure(command: &Command, stderr: &str) -> String {
    format!("{} failed\n{}", command.get_program().display(), stderr.trim_end())
}
