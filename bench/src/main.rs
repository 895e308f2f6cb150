//! `bench ICU_I18N_LIBRARY FILE…` prints, for each file of names, a line of nanoseconds a name.

mod icu;

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;
use uts39::{Form, KeyBuffer, Policy, Version};

const ROUNDS: usize = 7;

fn time(names: &[&str], mut work: impl FnMut(&str) -> usize) -> f64 {
    let start = Instant::now();
    for name in names {
        black_box(work(black_box(name)));
    }
    start.elapsed().as_nanos() as f64 / names.len() as f64
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let icu = icu::SpoofChecker::open(&arguments.next().ok_or("name ICU's i18n library")?)?;
    let (version, policy) = (black_box(Version::latest()), "username".parse::<Policy>()?);
    let (mut key, mut their_key, mut icu_key) = (KeyBuffer::new(), String::new(), [0; 4096]);
    for path in arguments {
        let text = std::fs::read_to_string(path)?;
        let names: Vec<_> = text.lines().collect();
        let mut best = [f64::MAX; 5];
        for _ in 0..ROUNDS {
            let times = [
                time(&names, |name| black_box(key.skeleton(name, version, black_box(Form::Standard))).len()),
                time(&names, |name| {
                    their_key.clear();
                    their_key.extend(unicode_security::skeleton(name));
                    black_box(&their_key).len()
                }),
                time(&names, |name| icu.skeleton(name, &mut icu_key)),
                time(&names, |name| policy.accepts(name, version).into()),
                time(&names, |name| icu.check(name)),
            ];
            best = std::array::from_fn(|index| best[index].min(times[index]));
        }
        println!("{}", best.map(|nanoseconds| format!("{nanoseconds:.1}")).join(" "));
    }
    Ok(())
}
