//! ICU 78's spoof checker, with its default checks.

use libloading::Library;
use std::error::Error;
use std::ffi::c_void;

type Open = unsafe extern "C" fn(*mut i32) -> *mut c_void;
type Skeleton = unsafe extern "C" fn(*mut c_void, i32, *const u8, i32, *mut u8, i32, *mut i32) -> i32;
type Check = unsafe extern "C" fn(*mut c_void, *const u8, i32, *mut c_void, *mut i32) -> i32;

const LEFT_TO_RIGHT: i32 = 0;

pub struct SpoofChecker {
    checker: *mut c_void,
    result: *mut c_void,
    skeleton: Skeleton,
    check: Check,
    _library: Library,
}

/// A failing call would be timed as a quick one.
fn checked<T>(call: impl FnOnce(*mut i32) -> T) -> T {
    let mut status = 0;
    let result = call(&mut status);
    assert!(status <= 0, "ICU gave status {status}");
    result
}

impl SpoofChecker {
    pub fn open(path: &str) -> Result<Self, Box<dyn Error>> {
        // SAFETY: these are the signatures of uspoof.h, and the library lives as long as the pointers.
        unsafe {
            let library = Library::new(path)?;
            let open = |name: &str| library.get::<Open>(name).map(|open| checked(|status| open(status)));
            Ok(Self {
                checker: open("uspoof_open_78")?,
                result: open("uspoof_openCheckResult_78")?,
                skeleton: *library.get("uspoof_getBidiSkeletonUTF8_78")?,
                check: *library.get("uspoof_check2UTF8_78")?,
                _library: library,
            })
        }
    }

    pub fn skeleton(&self, name: &str, key: &mut [u8]) -> usize {
        let (length, room, key) = (name.len() as i32, key.len() as i32, key.as_mut_ptr());
        // SAFETY: both buffers come with their lengths.
        checked(|status| unsafe {
            (self.skeleton)(self.checker, LEFT_TO_RIGHT, name.as_ptr(), length, key, room, status)
        }) as usize
    }

    pub fn check(&self, name: &str) -> usize {
        // SAFETY: the name comes with its length.
        checked(|status| unsafe { (self.check)(self.checker, name.as_ptr(), name.len() as i32, self.result, status) })
            as usize
    }
}
