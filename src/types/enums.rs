//! `skeleton_form`, `restriction_level` and `likeness`. Labels are found by OID, never through the search path.

use crate::boundary::{Argument, Call, Error, Output, Result, c_string};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::{self, Datum, Oid};
use std::cell::Cell;
use std::ffi::CStr;
use uts39::{Form, Likeness, RestrictionLevel};

/// The OID of each value that a call site has met, by the value's number. No function handles two enums.
#[derive(Default)]
pub struct EnumOids([Cell<Oid>; 8]);

impl Argument<'_> for Form {
    #[inline(always)]
    unsafe fn from_datum(call: &Call, datum: Datum) -> Result<Self> {
        let (oid, known) = (Oid::from(datum.value() as u32), &call.site().enum_oids);
        let found = Self::ALL.iter().copied().find(|&form| known.0[form as usize].get() == oid);
        found.map_or_else(|| look_up_form(oid, known), Ok)
    }
}

impl Argument<'_> for Likeness {
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        by_label(Oid::from(datum.value() as u32), Self::named)
    }
}

#[cold]
fn look_up_form(oid: Oid, known: &EnumOids) -> Result<Form> {
    let form = by_label(oid, Form::named)?;
    known.0[form as usize].set(oid);
    Ok(form)
}

fn by_label<T>(oid: Oid, named: fn(&str) -> Option<T>) -> Result<T> {
    // SAFETY: enum_out takes an OID, and returns a C string or raises an error.
    let label = unsafe {
        let label = pg_sys::OidFunctionCall1Coll(pg_sys::F_ENUM_OUT.into(), Oid::INVALID, oid.into());
        CStr::from_ptr(label.cast_mut_ptr()).to_string_lossy()
    };
    named(&label).ok_or_else(|| renamed(&label))
}

fn renamed(label: &str) -> Error {
    Error::new(ERRCODE_UNDEFINED_OBJECT, format!("the enum label {label:?} is not as pg_confusables installed it"))
}

fn enum_result(call: &Call, number: usize, label: &str) -> Result<Option<Datum>> {
    let known = &call.site().enum_oids.0[number];
    if known.get() == Oid::INVALID {
        // SAFETY: enum_in takes a C string and the enum's type, which is the function's result type.
        let oid = unsafe {
            let enum_type = pg_sys::get_func_rettype((*call.info().flinfo).fn_oid);
            pg_sys::OidFunctionCall2Coll(
                pg_sys::F_ENUM_IN.into(),
                Oid::INVALID,
                c_string(&[&label]).into(),
                enum_type.into(),
            )
        };
        known.set(Oid::from(oid.value() as u32));
    }
    Ok(Some(known.get().into()))
}

impl Output for Form {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        enum_result(call, self as usize, self.name())
    }
}

impl Output for RestrictionLevel {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        enum_result(call, self as usize, self.name())
    }
}

impl Output for Likeness {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        enum_result(call, self as usize, self.name())
    }
}

/// `skeleton_form[]`, without repeats.
pub struct Forms {
    forms: [Form; 8],
    count: usize,
}

impl Forms {
    pub fn as_slice(&self) -> &[Form] {
        &self.forms[..self.count]
    }
}

impl Argument<'_> for Forms {
    #[inline(always)]
    unsafe fn from_datum(call: &Call, datum: Datum) -> Result<Self> {
        // SAFETY: an array without nulls is its header, two integers a dimension, and then its elements: OIDs here.
        let oids = unsafe {
            let mut array = datum.cast_mut_ptr::<pg_sys::varlena>();
            if !pgrx::varlena::varatt_is_4b_u(array) {
                array = pg_sys::pg_detoast_datum(array);
            }
            let (size, array) = (pgrx::varlena::varsize_4b(array), array.cast::<pg_sys::ArrayType>());
            if (*array).dataoffset != 0 && pg_sys::array_contains_nulls(array) {
                return Err(Error::new(ERRCODE_NULL_VALUE_NOT_ALLOWED, "forms must not contain null"));
            }
            let header = size_of::<pg_sys::ArrayType>() + 8 * (*array).ndim as usize;
            let start = header.max((*array).dataoffset as usize);
            std::slice::from_raw_parts(array.byte_add(start).cast::<Oid>(), size.saturating_sub(start) / 4)
        };
        let mut result = Self { forms: [Form::Standard; 8], count: 0 };
        for &oid in oids {
            // SAFETY: the elements are skeleton_forms.
            let form = unsafe { Form::from_datum(call, oid.into()) }?;
            if !result.as_slice().contains(&form) {
                result.forms[result.count] = form;
                result.count += 1;
            }
        }
        Ok(result)
    }
}
