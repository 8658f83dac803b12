//! What `layout` means: the open blocks, and whether the line has begun.

use crate::{Cause, Layout};

/// A variant, or an error.
type Given = Result<usize, Cause>;

#[derive(Default)]
pub(crate) struct Lines {
    /// The offset of the blanks that give the line its width.
    pub(crate) start: usize,
    pub(crate) has_begun: bool,
    /// The widths of the open blocks, without the whole text's.
    blocks: Vec<usize>,
}

impl Lines {
    /// The blanks at the line's start.
    pub(crate) fn blanks<'t>(&self, text: &'t [u8]) -> &'t [u8] {
        let rest = &text[self.start..];
        &rest[..rest.iter().take_while(|byte| b" \t\x0C".contains(byte)).count()]
    }

    /// Begins the line, and gives what comes before its first token.
    pub(crate) fn begin(&mut self, layout: &Layout, text: &[u8]) -> Vec<Given> {
        self.has_begun = true;
        let tab = layout.tab.unwrap_or(8);
        let width = self.blanks(text).iter().fold(0, |width, blank| match blank {
            b' ' => width + 1,
            b'\t' => (width + 1_usize).next_multiple_of(tab),
            _ => 0,
        });
        if width > self.blocks.last().copied().unwrap_or(0) {
            if self.blocks.len() == layout.depth.unwrap_or(100) {
                return vec![Err(Cause::TooDeep)];
            }
            self.blocks.push(width);
            return vec![Ok(layout.indent)];
        }
        let wider = self.blocks.extract_if(.., |block| *block > width).count();
        let mut given = vec![Ok(layout.dedent); wider];
        if width != 0 && !self.blocks.contains(&width) {
            self.blocks.push(width);
            given[wider - 1] = Err(Cause::Misaligned);
        }
        given
    }

    /// What comes at the end of the input.
    pub(crate) fn finish(&self, layout: &Layout) -> Vec<Given> {
        let dedents = self.blocks.iter().map(|_| layout.dedent);
        self.has_begun.then_some(layout.newline).into_iter().chain(dedents).map(Ok).collect()
    }
}
