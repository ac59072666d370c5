//! Messages to the worker.

#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    fn hear(kind: *const u8, kind_size: usize, text: *const u8, text_size: usize);
}

/// `hear` in `page/worker.js` lists the kinds.
pub fn tell(kind: &str, text: &str) {
    // SAFETY: the worker only copies the two texts.
    unsafe { hear(kind.as_ptr(), kind.len(), text.as_ptr(), text.len()) }
}

/// A remark that `check` would write to standard error.
pub fn note(message: &str) {
    tell("note", message);
}
