//! The pipes between Python and a worker.
//!
//! A message is two lengths, of 8 bytes each and little-endian, then that much JSON, and then that
//! many attached bytes. While a request runs, its progress is sent ten times a second. That lets
//! Python look for signals on any system, and tells the worker when its parent is gone.

use super::failure::Fault;
use super::verified::Theorem;
use serde::Serialize;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread::{self, Thread};
use std::time::Duration;

const BEAT: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stage {
    Searching,
    Writing,
    Checking,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reply<'a> {
    Progress(Stage, f64),
    /// The number of a question or source, its digest if it was checked, and its theorems. A new
    /// certificate is attached, unless it is in its file.
    Theorems(usize, Option<&'a str>, &'a [Theorem]),
    /// Why that question or source has none.
    Failed(usize, &'a Fault),
    /// The next part of a long output is attached.
    Part(()),
    /// A way in which the output may mislead.
    Warning(&'a str),
    /// The last reply to each request.
    Done(Option<&'a Fault>),
}

/// The next request and its attached bytes. An error means that there will be no more.
pub fn receive(input: &mut impl Read) -> io::Result<[Vec<u8>; 2]> {
    let mut lengths = [[0; 8]; 2];
    input.read_exact(lengths.as_flattened_mut())?;
    let mut parts = lengths.map(|length| vec![0; u64::from_le_bytes(length) as usize]);
    parts.iter_mut().try_for_each(|part| input.read_exact(part))?;
    Ok(parts)
}

pub struct Channel {
    output: Mutex<BufWriter<File>>,
    progress: Mutex<(Stage, f64)>,
    is_busy: AtomicBool,
    /// Where the running request may leave files.
    folder: Mutex<Option<PathBuf>>,
    heart: OnceLock<Thread>,
}

impl Channel {
    pub fn open() -> io::Result<Arc<Self>> {
        // Rust's own standard output is flushed at each line.
        #[cfg(unix)]
        let output = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
        #[cfg(windows)]
        let output =
            std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned()?;
        let channel = Arc::new(Self {
            output: Mutex::new(BufWriter::with_capacity(1 << 15, output.into())),
            progress: Mutex::new((Stage::Searching, 0.0)),
            is_busy: AtomicBool::new(false),
            folder: Mutex::new(None),
            heart: OnceLock::new(),
        });
        let beating = Arc::clone(&channel);
        let heart = thread::Builder::new().spawn(move || beating.beat())?;
        channel.heart.get_or_init(|| heart.thread().clone());
        Ok(channel)
    }

    pub fn begin(&self, folder: Option<PathBuf>) {
        *locked(&self.folder) = folder;
        self.watch(Stage::Searching, 0.0);
        self.is_busy.store(true, SeqCst);
        self.heart.get().inspect(|heart| heart.unpark());
    }

    pub fn watch(&self, stage: Stage, fraction: f64) {
        *locked(&self.progress) = (stage, if fraction.is_finite() { fraction } else { 0.0 });
    }

    pub fn send(&self, reply: &Reply, attached: &[u8]) {
        let json = serde_json::to_vec(reply).expect("a reply is JSON");
        self.write(&mut locked(&self.output), &json, attached, false);
    }

    pub fn end(&self, fault: Option<&Fault>) {
        let json = serde_json::to_vec(&Reply::Done(fault)).expect("a reply is JSON");
        let mut output = locked(&self.output);
        self.is_busy.store(false, SeqCst);
        self.write(&mut output, &json, &[], true);
    }

    fn beat(&self) {
        loop {
            thread::sleep(BEAT);
            let (stage, fraction) = *locked(&self.progress);
            let json = serde_json::to_vec(&Reply::Progress(stage, fraction)).expect("it is JSON");
            let mut output = locked(&self.output);
            if self.is_busy.load(SeqCst) {
                self.write(&mut output, &json, &[], true);
            } else {
                drop(output);
                thread::park();
            }
        }
    }

    /// Ends the process if nobody is listening.
    fn write(&self, output: &mut BufWriter<File>, json: &[u8], attached: &[u8], flush: bool) {
        let lengths = [json, attached].map(|part| (part.len() as u64).to_le_bytes());
        let parts = [lengths.as_flattened(), json, attached];
        let written = parts.iter().try_for_each(|part| output.write_all(part));
        if written.and_then(|()| if flush { output.flush() } else { Ok(()) }).is_err() {
            // There is often no such folder, and nobody to tell of any other error.
            let _ = locked(&self.folder).take().map(std::fs::remove_dir_all);
            std::process::exit(1);
        }
    }
}

/// What is written here arrives in parts.
impl Write for &Channel {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.send(&Reply::Part(()), bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
