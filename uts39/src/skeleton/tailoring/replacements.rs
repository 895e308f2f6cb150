//! Replaces strings in a text, from the left and the longest first.

use super::KeyTooLong;
use crate::interrupt::checkpoint_at;
use crate::normalize::{Carrier, Chars, characters};
use std::collections::BTreeMap;
use std::ops::Range;

/// Rules can feed each other, so without a limit a name could fill the memory.
pub const MOST_GROWTH: usize = 1_000_000;

/// A trie. The root is node 0, and a node's children stand together, in the order of their characters.
pub struct Replacements {
    /// The character that leads to each node.
    labels: Vec<char>,
    nodes: Vec<Node>,
    targets: Vec<char>,
    /// A bit for each first character, by its low bits. It spares most searches among the root's children.
    filter: Vec<u64>,
}

struct Node {
    children: Range<u32>,
    target: Option<Range<u32>>,
}

impl Replacements {
    /// Where a source occurs twice, its first rule holds. An empty source is left out.
    pub fn new(rules: impl IntoIterator<Item = (Vec<char>, Vec<char>)>) -> Self {
        let mut sorted = BTreeMap::new();
        for (index, (source, target)) in rules.into_iter().filter(|rule| !rule.0.is_empty()).enumerate() {
            checkpoint_at(index);
            sorted.entry(source).or_insert(target);
        }
        let sorted = Vec::from_iter(sorted);
        let mut filter = vec![0; sorted.len().clamp(32, 4096).next_power_of_two()];
        for (source, _) in &sorted {
            let (word, bit) = place(&filter, source[0]);
            filter[word] |= bit;
        }
        let mut trie = Self { labels: vec!['\0'], nodes: Vec::new(), targets: Vec::new(), filter };
        let mut waiting = std::collections::VecDeque::from([(0, &sorted[..])]);
        while let Some((depth, mut below)) = waiting.pop_front() {
            checkpoint_at(trie.nodes.len());
            let (first_child, start) = (trie.labels.len() as u32, trie.targets.len() as u32);
            let ends_here = below.first().is_some_and(|rule| rule.0.len() == depth);
            if ends_here {
                trie.targets.extend(&below[0].1);
                below = &below[1..];
            }
            for branch in below.chunk_by(|a, b| a.0[depth] == b.0[depth]) {
                trie.labels.push(branch[0].0[depth]);
                waiting.push_back((depth + 1, branch));
            }
            let target = ends_here.then_some(start..trie.targets.len() as u32);
            trie.nodes.push(Node { children: first_child..trie.labels.len() as u32, target });
        }
        trie
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.len() == 1
    }

    /// True of every character that a source starts with, and of few others.
    #[inline]
    pub fn may_start(&self, c: char) -> bool {
        let (word, bit) = place(&self.filter, c);
        self.filter[word] & bit != 0
    }

    /// The characters that some source goes on after, and those that it goes on with.
    pub fn joints(&self) -> impl Iterator<Item = (char, char)> {
        let inner = self.labels.iter().zip(&self.nodes).skip(1);
        inner.flat_map(|(&before, node)| self.labels[indexes(&node.children)].iter().map(move |&after| (before, after)))
    }

    /// The length of the longest source that the text starts with, and its target.
    #[inline]
    pub fn longest(&self, text: impl Iterator<Item = char>) -> Option<(usize, &[char])> {
        let (mut node, mut found) = (&self.nodes[0], None);
        for (length, c) in (1..).zip(text) {
            if length == 1 && !self.may_start(c) {
                break;
            }
            let Ok(child) = self.labels[indexes(&node.children)].binary_search(&c) else { break };
            node = &self.nodes[node.children.start as usize + child];
            if let Some(target) = &node.target {
                found = Some((length, &self.targets[indexes(target)]));
            }
        }
        found
    }

    #[inline]
    pub fn occurs_in(&self, text: &str) -> bool {
        let starts_here = |(index, c)| self.may_start(c) && self.longest(text[index..].chars()).is_some();
        !self.is_empty() && text.char_indices().any(starts_here)
    }

    /// Whether each character is part of a source, when all are read through `spelling`.
    pub fn covers<T: Carrier>(&self, text: &[T], spelling: impl Fn(char) -> char) -> Chars<bool> {
        let mut covered = Chars::from_elem(false, text.len());
        let mut start = 0;
        while start < text.len() {
            checkpoint_at(start);
            let length = self.longest(characters(&text[start..]).map(&spelling)).map_or(0, |found| found.0);
            covered[start..start + length].fill(true);
            start += length.max(1);
        }
        covered
    }

    /// What a replacement puts in is not looked at again.
    pub fn apply<T: Carrier>(&self, text: &[T]) -> Result<Chars<T>, KeyTooLong> {
        let mut result = Chars::with_capacity(text.len());
        let mut rest = text;
        for step in 0.. {
            let Some(&first) = rest.first() else { break };
            checkpoint_at(step);
            let itself = [first.char()];
            let (length, target) = self.longest(characters(rest)).unwrap_or((1, &itself));
            result.extend(target.iter().map(|&c| first.with(c)));
            rest = &rest[length..];
            if result.len() + rest.len() > text.len() + MOST_GROWTH {
                return Err(KeyTooLong);
            }
        }
        Ok(result)
    }
}

#[inline]
fn place(filter: &[u64], c: char) -> (usize, u64) {
    ((c as usize / 64) & (filter.len() - 1), 1 << (c as u32 % 64))
}

#[inline]
fn indexes(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}
