//! §3.2: domain names.

use super::check::{Check, Span};
use super::problem::Fault;
use super::summary::EVERYDAY_LETTERS;
use crate::interrupt::checkpoint_at;
use crate::normalize::Chars;
use crate::ucd::Category;
use idna::punycode;
use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

/// No spelling of a name that fits the DNS is longer. Punycode is quadratic, so longer text never reaches it.
const MOST_CHARACTERS: usize = 1024;
const LONGEST_LABEL: usize = 63;

impl Check<'_> {
    pub fn domain(&mut self, domain: Span) {
        if domain.chars.len() > MOST_CHARACTERS {
            return self.report_whole(Fault::InvalidDomain("it is too long for the DNS"));
        }
        let before = self.count;
        let labels: Vec<_> = domain.split(|&c| c == '.').collect();
        for &label in labels.iter().filter(|label| !is_encoded(label.chars)) {
            self.denied(label);
            // UTS #46 maps these to Allowed characters.
            self.general(label, |c| EVERYDAY_LETTERS.contains(&c));
        }
        if self.count > before {
            return;
        }
        let text: String = domain.chars.iter().collect();
        let (mapped, _) = Uts46::new().to_unicode(text.as_bytes(), AsciiDenyList::EMPTY, Hyphens::Allow);
        // The idna crate knows one version. What an earlier one has not assigned must not get its verdict.
        let decoded = domain_to_unicode(&text);
        let is_too_new = decoded.chars().chain(mapped.chars()).any(|c| self.ucd.of(c).category == Category::Unassigned);
        if is_too_new
            || Uts46::new().to_ascii(text.as_bytes(), AsciiDenyList::STD3, Hyphens::Check, DnsLength::Verify).is_err()
        {
            return self.report_whole(Fault::InvalidDomain(why_invalid(&text)));
        }
        let last = labels.len() - 1;
        for (index, label) in mapped.split('.').enumerate() {
            let (typed, chars) = (labels[index.min(last)], label.chars().collect::<Chars>());
            if *chars != *typed.chars {
                self.denied(typed.decoded_as(&chars));
                self.general(typed.decoded_as(&chars), |_| false);
            }
        }
    }
}

fn is_encoded(label: &[char]) -> bool {
    matches!(label, ['x' | 'X', 'n' | 'N', '-', '-', rest @ ..] if rest.iter().all(char::is_ascii))
}

fn why_invalid(domain: &str) -> &'static str {
    let any_label = |test: fn(&str) -> bool| domain.split('.').any(test);
    if any_label(str::is_empty) {
        "a label is empty"
    } else if any_label(|label| label.starts_with('-') || label.ends_with('-')) {
        "a label starts or ends with a hyphen"
    } else if domain.chars().any(|c| c.is_ascii() && !c.is_ascii_alphanumeric() && !"-.".contains(c)) {
        "of ASCII, a label may have only letters, digits and hyphens"
    } else if domain.chars().count() > 253 || any_label(|label| label.chars().count() > LONGEST_LABEL) {
        "it is too long for the DNS"
    } else {
        "it breaks the rules for international domain names (UTS #46)"
    }
}

/// A domain or an e-mail address with its `xn--` labels decoded. Nothing else changes, and neither does a label
/// that is not the one encoding of some non-ASCII text. No Unicode data is involved.
pub fn domain_to_unicode(text: &str) -> String {
    let (local, domain) = text.split_at(text.rfind('@').map_or(0, |at| at + 1));
    let (domain, bracket) = domain.strip_suffix('>').map_or((domain, ""), |domain| (domain, ">"));
    let mut result = local.to_owned();
    for (index, label) in domain.split('.').enumerate() {
        checkpoint_at(index);
        result.push_str(if index == 0 { "" } else { "." });
        result.push_str(decode_label(label).as_deref().unwrap_or(label));
    }
    result + bracket
}

fn decode_label(label: &str) -> Option<String> {
    let label = Some(label).filter(|label| label.len() <= LONGEST_LABEL)?.to_ascii_lowercase();
    let encoded = label.strip_prefix("xn--")?;
    let decoded = punycode::decode_to_string(encoded)?;
    (!decoded.is_ascii() && punycode::encode_str(&decoded)? == encoded).then_some(decoded)
}
