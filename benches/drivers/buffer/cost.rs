/// What a library measured of its own work on a buffer.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// How long it took.
    pub nanoseconds: u64,
    /// The heap that it took and kept.
    pub bytes: u64,
}
