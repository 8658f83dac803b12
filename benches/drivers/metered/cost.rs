/// What a library measured of its own work.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// How long it took.
    pub nanoseconds: u64,
    /// The heap that it took and kept.
    pub bytes: u64,
    /// The most heap that it had taken at once.
    pub peak_bytes: u64,
}
