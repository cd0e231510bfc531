//! Stops the program when a course's own template runs away.
//!
//! Typst cannot be interrupted, so the only way out of its endless loop is to end the process. Outputs are
//! replaced whole, and so that loses nothing.

#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout};
use std::cell::{Cell, RefCell};
use std::path::Path;
use std::sync::Mutex;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use mimalloc::MiMalloc;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_render::Watchdog;

use crate::pool::STACK_SIZE;

const MEGABYTE: usize = 1 << 20;
const BASE_MEMORY: usize = 300 * MEGABYTE;
const BASE_TIME: Duration = Duration::from_secs(3);
/// What each byte of a document adds to its allowance: several times what the built-in templates take.
const MEMORY_FOR_A_BYTE: usize = 2000;
const TIME_FOR_A_BYTE: Duration = Duration::from_micros(50);
/// Where the processor's time is not known, the clock's must allow for a busy machine.
const SLACK_OF_THE_CLOCK: u32 = 5;
const BETWEEN_LOOKS: Duration = Duration::from_millis(100);

thread_local! {
    /// The bytes that this thread may still take.
    static ALLOWANCE: Cell<isize> = const { Cell::new(UNLIMITED) };
    static REFUSAL: RefCell<Option<Diagnostic>> = const { RefCell::new(None) };
}
const UNLIMITED: isize = isize::MAX / 2;

pub struct Limits;

impl Watchdog for Limits {
    fn limit_memory(&self, template: &Span) -> Box<dyn Send> {
        Box::new(Meter::start(template, 0))
    }

    fn allow_memory(&self, bytes: usize) {
        charge(-isize::try_from(bytes).unwrap_or_default());
    }

    fn run(&self, template: &Span, size: usize, work: &mut (dyn FnMut() + Send)) {
        watched(template, size, work);
    }
}

/// Runs `work`, which may take time and memory in proportion to the `size` of its document.
fn watched<R: Send>(template: &Span, size: usize, work: impl FnOnce() -> R + Send) -> R {
    // In a pool of one, what Typst would share among threads stays on the thread that is measured.
    let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_SIZE).build() else { return work() };
    let allowed = BASE_TIME + TIME_FOR_A_BYTE * u32::try_from(size).unwrap_or(u32::MAX);
    let record = pool.install(|| Path::new("/proc/thread-self/stat").canonicalize().ok());
    let (started, (working, ended)) = (Instant::now(), mpsc::channel::<()>());
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(BETWEEN_LOOKS) == Err(RecvTimeoutError::Timeout) {
                let used = record.as_deref().and_then(processor_time);
                if used.unwrap_or_else(|| started.elapsed() / SLACK_OF_THE_CLOCK) > allowed {
                    stop(refusal(template, &format!("{} seconds", allowed.as_secs())));
                }
            }
        });
        let _working = working;
        pool.install(|| {
            let _meter = Meter::start(template, size);
            work()
        })
    })
}

/// Limits the memory that this thread takes, for as long as it lives.
struct Meter(());

impl Meter {
    fn start(template: &Span, size: usize) -> Self {
        let bytes = BASE_MEMORY.saturating_add(size.saturating_mul(MEMORY_FOR_A_BYTE)).min(UNLIMITED as usize);
        REFUSAL.set(Some(refusal(template, &format!("{} MB of memory, or more than is free", bytes / MEGABYTE))));
        ALLOWANCE.set(bytes as isize);
        Self(())
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        ALLOWANCE.set(UNLIMITED);
        REFUSAL.set(None);
    }
}

/// From Linux's record of a thread, whose 14th and 15th fields count hundredths of a second.
fn processor_time(record: &Path) -> Option<Duration> {
    let text = std::fs::read_to_string(record).ok()?;
    let fields = text.rsplit_once(')')?.1.split_whitespace().skip(11).take(2);
    let ticks: u64 = fields.map(|field| field.parse::<u64>().ok()).sum::<Option<u64>>()?;
    Some(Duration::from_millis(10 * ticks))
}

fn refusal(template: &Span, amount: &str) -> Diagnostic {
    Diagnostic::error(template, format!("With the course's own templates, a document takes more than {amount}."))
        .hint("Look in this template, and in the course's others, for a loop that runs too many times.")
        .hint("solvebook has stopped. No file was left half written.")
}

fn stop(refusal: Diagnostic) -> ! {
    // Several jobs may run away at once, and one of them speaks.
    static STOPPING: Mutex<()> = Mutex::new(());
    let _first = STOPPING.lock();
    let mut report = Report::default();
    report.push(refusal);
    crate::messages::print(&report);
    std::process::exit(1)
}

struct Metered;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

#[inline(always)]
fn charge(bytes: isize) {
    let left = ALLOWANCE.with(|allowance| {
        allowance.set(allowance.get().saturating_sub(bytes));
        allowance.get()
    });
    if left < 0 {
        overdrawn();
    }
}

/// The system may run out before the allowance does.
#[inline(always)]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        overdrawn();
    }
    block
}

#[cold]
fn overdrawn() {
    ALLOWANCE.set(UNLIMITED);
    if let Ok(Some(refusal)) = REFUSAL.try_with(|refusal| refusal.try_borrow_mut().ok()?.take()) {
        stop(refusal);
    }
}

// SAFETY: every call goes to mimalloc unchanged. The metering returns or ends the process, and never unwinds.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        charge(layout.size() as isize);
        granted(unsafe { MiMalloc.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        charge(layout.size() as isize);
        granted(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        charge(size as isize - layout.size() as isize);
        granted(unsafe { MiMalloc.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        charge(-(layout.size() as isize));
        unsafe { MiMalloc.dealloc(block, layout) }
    }
}
