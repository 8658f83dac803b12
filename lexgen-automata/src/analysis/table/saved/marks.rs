//! The arrow and the star beside a state's name.

const ARROWS: [&str; 9] = ["-->", "->", "=>", "–>", "→", "⟶", "⇒", "➔", ">"];
const STARS: [char; 2] = ['*', '∗'];

/// A state's first field, taken apart.
pub(super) struct Marked<'t> {
    pub(super) is_start: bool,
    pub(super) is_starred: bool,
    pub(super) name: &'t str,
}

impl<'t> Marked<'t> {
    pub(super) fn new(field: &'t str) -> Self {
        let eat = |text: &mut &'t str, rest: Option<&'t str>| {
            rest.map(|rest| *text = rest.trim()).is_some()
        };
        let mut name = field.trim();
        let before = name.strip_prefix(STARS);
        let is_starred = eat(&mut name, before);
        let arrow = ARROWS.iter().find_map(|arrow| name.strip_prefix(arrow));
        let is_start = eat(&mut name, arrow);
        let star = name.strip_prefix(STARS).or(name.strip_suffix(STARS));
        let is_starred = is_starred || eat(&mut name, star);
        Self { is_start, is_starred, name }
    }

    /// Whether what is left begins with a mark again, or is nothing.
    pub(super) fn lacks_name(&self) -> bool {
        let is_marked = self.name.starts_with(STARS) || Self::new(self.name).is_start;
        is_marked || matches!(self.name, "" | "-" | "–" | "—")
    }
}

pub(super) fn is_only_marks(field: &str) -> bool {
    Marked::new(field).name.is_empty()
}
