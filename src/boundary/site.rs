//! What a place in a query remembers between its calls.

use super::Call;
use crate::likeness::CachedTarget;
use crate::protect::{ExemptionIndexes, Reserved};
use crate::types::{CachedPolicy, CachedTailoring, EnumOids};
use pgrx::PgMemoryContexts;
use std::cell::OnceCell;

#[derive(Default)]
pub struct Site {
    pub enum_oids: EnumOids,
    pub policy: CachedPolicy,
    pub tailoring: CachedTailoring,
    pub target: CachedTarget,
    pub reserved: OnceCell<Reserved>,
    pub exemption_indexes: OnceCell<ExemptionIndexes>,
}

impl Call {
    #[inline(always)]
    pub fn site(&self) -> &Site {
        // SAFETY: only `new_site` sets `fn_extra`, to a Site that lives as long as the FmgrInfo.
        unsafe { (*self.info().flinfo).fn_extra.cast::<Site>().as_ref() }.unwrap_or_else(|| self.new_site())
    }

    #[cold]
    fn new_site(&self) -> &Site {
        // SAFETY: the Site is dropped with the memory context that holds the FmgrInfo's data.
        unsafe {
            let function = &mut *self.info().flinfo;
            let site = PgMemoryContexts::For(function.fn_mcxt).leak_and_drop_on_delete(Site::default());
            function.fn_extra = site.cast();
            &*site
        }
    }
}
