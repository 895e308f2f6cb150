//! The keys of reserved names, which a backend computes once.

use crate::boundary::{Argument, Call, Error, Recent, Result, TextArray, check_for_interrupts, detoasted};
use crate::types::{Forms, TailoringDigest};
use pgrx::PgSqlErrorCode::{ERRCODE_UNDEFINED_OBJECT, ERRCODE_WRONG_OBJECT_TYPE};
use pgrx::pg_sys::{self, Datum, Oid};
use std::borrow::Cow;
use std::collections::HashSet;
use std::rc::Rc;
use uts39::{Form, KeyBuffer, Tailoring, Version, domain_to_unicode};

const MOST_RESERVED: usize = 10_000;

// Positions among the arguments of `check_name`. The last four are its options.
const VERSION: usize = 2;
const NAMES: usize = 4;
const FORMS: usize = 5;
const TAILORING: usize = 6;
const DECODES: usize = 7;
const LIST: usize = 8;

thread_local! {
    static RECENT: Recent<Identity, Reserved> = const { Recent::new() };
}

#[derive(Clone)]
pub struct Reserved(Rc<Keys>);

struct Keys {
    version: Version,
    tailoring: Tailoring,
    decodes: bool,
    /// Empty if no name is reserved.
    by_form: Vec<(Form, HashSet<String>)>,
}

/// All that the keys depend on.
#[derive(PartialEq)]
struct Identity {
    version: Version,
    forms: Vec<Form>,
    tailoring: Option<TailoringDigest>,
    decodes: bool,
    names: Names,
}

#[derive(PartialEq)]
enum Names {
    None,
    Array(Vec<u8>),
    /// A domain, and the transaction that last changed it.
    List(Oid, pg_sys::TransactionId),
}

impl Identity {
    fn read(call: &Call, has_options: bool) -> Result<Self> {
        let mut identity = Self {
            version: Version::read(call, VERSION)?,
            forms: vec![Form::Caseless, Form::Strict],
            tailoring: None,
            decodes: false,
            // SAFETY: an array is a varlena.
            names: call.datum(NAMES).map_or(Names::None, |names| Names::Array(unsafe { detoasted(names) }.to_vec())),
        };
        if has_options {
            identity.forms = Forms::read(call, FORMS)?.as_slice().to_vec();
            identity.tailoring = Argument::read(call, TAILORING)?;
            identity.decodes = call.datum(DECODES).is_some_and(|flag| flag.value() as u8 != 0);
            if let Some(list) = Option::<Oid>::read(call, LIST)? {
                identity.names = Names::List(list, last_change(list)?);
            }
        }
        Ok(identity)
    }
}

fn last_change(domain: Oid) -> Result<pg_sys::TransactionId> {
    // SAFETY: the row is null or valid, and is read before it is released.
    unsafe {
        let row = pg_sys::SearchSysCache1(pg_sys::SysCacheIdentifier::TYPEOID as _, domain.into());
        if row.is_null() {
            return Err(Error::new(ERRCODE_UNDEFINED_OBJECT, format!("no type has the OID {}", domain.to_u32())));
        }
        let writer = (*(*row).t_data).t_choice.t_heap.t_xmin;
        pg_sys::ReleaseSysCache(row);
        Ok(writer)
    }
}

/// Only a constant is taken, so that the domain's owner can run no code here.
fn default_of(domain: Oid) -> Result<Datum> {
    // SAFETY: the node's tag is checked before it is read.
    let constant = unsafe {
        let default = pg_sys::get_typdefault(domain);
        pgrx::is_a(default, pg_sys::NodeTag::T_Const).then(|| &*default.cast::<pg_sys::Const>())
    };
    let names = constant.filter(|constant| constant.consttype == pg_sys::TEXTARRAYOID && !constant.constisnull);
    names.map(|names| names.constvalue).ok_or_else(|| {
        Error::new(
            ERRCODE_WRONG_OBJECT_TYPE,
            "a list of reserved names must be a domain with a constant text[] default",
        )
    })
}

impl Keys {
    fn compute(call: &Call, identity: &Identity, has_options: bool) -> Result<Self> {
        let tailoring = if has_options { <&Tailoring>::read(call, TAILORING)?.clone() } else { Tailoring::default() };
        let mut keys = Self { version: identity.version, tailoring, decodes: identity.decodes, by_form: Vec::new() };
        let names = match identity.names {
            Names::None => return Ok(keys),
            Names::Array(_) => TextArray::read(call, NAMES)?,
            // SAFETY: it is an array of text, in the memory of this call.
            Names::List(domain, _) => unsafe { TextArray::from_datum(call, default_of(domain)?) }?,
        };
        let names = names.unpack(MOST_RESERVED, 1)?;
        for &form in identity.forms.iter().filter(|_| !names.is_empty()) {
            check_for_interrupts();
            let key = |name: &&str| keys.tailoring.skeleton(&keys.spelling(name), keys.version, form);
            let set = names.iter().map(key).collect::<std::result::Result<_, _>>()?;
            keys.by_form.push((form, set));
        }
        Ok(keys)
    }

    #[inline(always)]
    fn spelling<'a>(&self, name: &'a str) -> Cow<'a, str> {
        if self.decodes { domain_to_unicode(name).into() } else { name.into() }
    }
}

impl Reserved {
    /// Whether a name is like one that the arguments of `check_name` reserve.
    #[inline(always)]
    pub fn has_one_like(call: &Call, has_options: bool, name: &str) -> Result<bool> {
        match call.site().reserved.get() {
            Some(reserved) => reserved.is_like(name),
            None => Self::of(call, has_options)?.is_like(name),
        }
    }

    #[inline(always)]
    fn is_like(&self, name: &str) -> Result<bool> {
        let keys = &*self.0;
        if keys.by_form.is_empty() {
            return Ok(false);
        }
        let (name, mut buffer) = (keys.spelling(name), KeyBuffer::new());
        for (form, set) in &keys.by_form {
            if set.contains(buffer.tailored_skeleton(&name, keys.version, *form, &keys.tailoring)?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    #[cold]
    fn of(call: &Call, has_options: bool) -> Result<Self> {
        let compute = |identity: &_| Ok(Self(Rc::new(Keys::compute(call, identity, has_options)?)));
        let identity = Identity::read(call, has_options)?;
        let reserved = RECENT.with(|recent| recent.get_or_compute(identity, compute))?;
        let last = if has_options { LIST } else { NAMES };
        if call.is_constant(VERSION) && (NAMES..=last).all(|position| call.is_constant(position)) {
            call.site().reserved.get_or_init(|| reserved.clone());
        }
        Ok(reserved)
    }
}
