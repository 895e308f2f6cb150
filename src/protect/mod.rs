//! What `confusables_protect` needs that SQL cannot do. The rest is in `sql/`.

mod appeal;
mod as_owner;
mod check;
mod exemption_indexes;
mod granted;
mod probe;
mod reserved;
mod triggers;
mod write;

pub use exemption_indexes::ExemptionIndexes;
pub use granted::define_setting;
pub use reserved::Reserved;
