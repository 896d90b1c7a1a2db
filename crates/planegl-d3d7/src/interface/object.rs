//! The COM object that holds a device, the methods of `IUnknown`, and what the other methods share.

use crate::base_types::{GUID, HRESULT};
use crate::device::Device;
use crate::error::{Error, Result, require, to_hresult};
use parking_lot::Mutex;
use planegl_client::{read, write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU32, Ordering};

// As they lie in memory.
const IID_IUNKNOWN: GUID = [0, 0, 0xc0, 0x4600_0000];
const IID_IDIRECT3DDEVICE7: GUID = [0xf504_9e79, 0x11d2_4861, 0xa000_07a4, 0xa829_06c9];

pub type MethodTable = [*const (); 49];

#[repr(C)]
pub struct Object {
    /// Must come first: it is C's `lpVtbl`, and the pointer to the virtual functions in C++.
    methods: &'static MethodTable,
    references: AtomicU32,
    device: Mutex<Device>,
}

impl Object {
    /// A new object with one reference.
    pub fn allocate(methods: &'static MethodTable, device: Device) -> *mut Self {
        Box::into_raw(Box::new(Self { methods, references: AtomicU32::new(1), device: Mutex::new(device) }))
    }
}

/// The first parameter of a method. `None` is a null pointer.
pub type This<'a> = Option<&'a Object>;

/// Runs the body of a method on the locked device. A panic stops here, and becomes an error.
pub fn with_device(this: This, method: impl FnOnce(&mut Device) -> Result) -> HRESULT {
    let Some(object) = this else { return Error::InvalidParameters as HRESULT };
    let result = catch_unwind(AssertUnwindSafe(|| method(&mut object.device.lock())));
    to_hresult(result.unwrap_or(Err(Error::Generic)))
}

/// # Safety
/// `source` is null or readable.
pub unsafe fn read_argument<T: Copy>(source: *const T) -> Result<T> {
    // SAFETY: as the caller promises.
    unsafe { read(source) }.ok_or(Error::InvalidParameters)
}

/// # Safety
/// `target` is null or writable.
pub unsafe fn write_result<T>(target: *mut T, value: T) -> Result {
    // SAFETY: as the caller promises.
    require(unsafe { write(target, value) })
}

pub unsafe extern "C" fn query_interface(this: This, id: *const GUID, target: *mut *const Object) -> HRESULT {
    with_device(this, |_| {
        // SAFETY: the caller passes null or an identifier.
        let is_supported = matches!(unsafe { read(id) }, Some(IID_IUNKNOWN | IID_IDIRECT3DDEVICE7));
        let interface = match this {
            Some(object) if is_supported => std::ptr::from_ref(object),
            _ => std::ptr::null(),
        };
        // SAFETY: the caller passes null or room for a pointer.
        unsafe { write_result(target, interface) }?;
        if !is_supported {
            return Err(Error::NoInterface);
        }
        add_ref(this);
        Ok(())
    })
}

/// Returns the new number of references.
pub extern "C" fn add_ref(this: This) -> u32 {
    let Some(object) = this else { return 0 };
    object.references.fetch_add(1, Ordering::Relaxed) + 1
}

/// Returns the number of references that are left.
pub unsafe extern "C" fn release(this: *mut Object) -> u32 {
    // SAFETY: the caller passes null or an object to which it holds a reference.
    let Some(object) = (unsafe { this.as_ref() }) else { return 0 };
    let remaining = object.references.fetch_sub(1, Ordering::AcqRel) - 1;
    if remaining == 0 {
        // SAFETY: the object came from `allocate`, and that was the last reference.
        drop(unsafe { Box::from_raw(this) });
    }
    remaining
}
