//! A lexer's definition, checked in all but its patterns.

use lexgen_automata::{Limits, ModeId, Unit};
use syn::Expr;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Field, Fields, Ident, Type, Variant};

use crate::attr::{LexerOptions, ModeSet, RuleAttribute, RuleKind, Then, VariantOptions};
use crate::errors::Errors;
use crate::generics::Generics;
use crate::variant::rules_of;
use crate::warning::Warning;
use crate::wording::{quoted, suggestion};

const DEFAULT_MODE_DEPTH: usize = 256;

/// A `layout`, with its variants by their positions.
pub struct Layout {
    /// The variant that ends a line.
    pub newline: usize,
    /// The one that opens a block.
    pub indent: usize,
    /// The one that closes a block.
    pub dedent: usize,
    /// The one for any other line end.
    pub blank: Option<usize>,
    /// The distance between tab stops.
    pub tab: u32,
    /// How many blocks may be open.
    pub depth: usize,
}

/// The groups of previous tokens that rules with `after` or `not_after` tell apart. That of the
/// input's start is the first.
pub struct Previous {
    /// How many there are.
    pub groups: usize,
    /// The group of each variant, unless it leaves the previous token as it was.
    pub of_variant: Vec<Option<usize>>,
}

/// An enum of tokens, with what its attributes say.
pub struct Definition<'i> {
    /// The enum.
    pub input: &'i DeriveInput,
    /// Its `#[lexer(..)]`.
    pub options: LexerOptions,
    /// Its generic parameters, as impls must write them.
    pub generics: Generics,
    /// Its variants.
    pub variants: Vec<&'i Variant>,
    pub(crate) variant_options: Vec<VariantOptions>,
    /// The skips, then each variant's rules, in the order written.
    pub rules: Vec<RuleDefinition<'i>>,
    /// Its `layout`.
    pub layout: Option<Layout>,
    /// The previous tokens that its rules tell apart.
    pub previous: Previous,
}

/// A rule, with its modes looked up.
pub struct RuleDefinition<'i> {
    /// The attribute.
    pub written: RuleAttribute,
    /// The variant and its position; `None` for a skip.
    pub variant: Option<(usize, &'i Variant)>,
    /// The modes in which it applies.
    pub modes: Vec<ModeId>,
    /// The start states from which it is tried: one for each of those and each group of previous
    /// tokens that it may follow.
    pub starts: Vec<ModeId>,
    /// Whether its variant is the one that ends the lines of a layout.
    pub ends_line: bool,
    /// Whether it enters a mode that carries text.
    pub gives_text: bool,
    /// Whether it may beat a rule with `\k`, which then must be able to tell it by its action.
    pub(crate) rivals_text: bool,
    /// The changes of mode after its lexeme, which are made in turn, or not at all.
    pub then: Vec<Then<ModeId>>,
}

impl<'i> Definition<'i> {
    /// Reads `input`. After a mistake, which goes to `errors`, it keeps what it can.
    pub fn new(input: &'i DeriveInput, errors: &mut Errors) -> Self {
        let mut options = LexerOptions::new(&input.attrs, errors);
        let generics = Generics::new(input, &options, errors);
        let mut not_an_enum = |keyword, what| {
            errors.at(keyword, format!("a lexer is derived for an enum, not a {what}; give each kind of token a variant"));
            Vec::new()
        };
        let variants: Vec<&Variant> = match &input.data {
            Data::Enum(data) => data.variants.iter().collect(),
            Data::Struct(data) => not_an_enum(data.struct_token.span, "struct"),
            Data::Union(data) => not_an_enum(data.union_token.span, "union"),
        };
        for attribute in
            input.attrs.iter().filter(|attribute| RuleAttribute::kind_of(attribute).is_some())
        {
            errors.over(
                attribute,
                r#"a rule belongs on a variant; to drop text, write `#[lexer(skip "pattern")]`"#,
            );
        }

        let before = errors.len();
        let variant_options: Vec<_> =
            variants.iter().map(|it| VariantOptions::new(it, errors)).collect();
        let mut written = Vec::new();
        for skip in std::mem::take(&mut options.skips) {
            written.push((skip, None));
        }
        for (index, &variant) in variants.iter().enumerate() {
            for rule in rules_of(variant, &variant_options[index], options.unit(), errors) {
                written.push((rule, Some((index, variant))));
            }
        }
        let mut definition = Self {
            input,
            options,
            generics,
            variants,
            variant_options,
            rules: Vec::new(),
            layout: None,
            previous: Previous { groups: 1, of_variant: Vec::new() },
        };
        let default = definition.options.default.as_ref().and_then(|it| it.modes.as_ref());
        let default = default.map_or(vec![ModeId::new(0)], |set| definition.modes_in(set, errors));
        for (written, variant) in written {
            definition.add_rule(written, variant, &default, errors);
        }
        let every_rule_is_known = errors.len() == before && !definition.options.broken;
        definition.check_modes(every_rule_is_known, errors);
        definition.check_kind(errors);
        definition.check_notations(errors);
        definition.check_other_and_end(errors);
        definition.check_mode_text(errors);
        definition.find_rivals_of_text();
        definition.add_layout(every_rule_is_known, errors);
        definition.group_previous_tokens(errors);
        definition
    }

    /// Whether the lexer reads characters or bytes.
    pub fn unit(&self) -> Unit {
        self.options.unit()
    }

    /// How large the automata may grow.
    pub fn limits(&self) -> Limits {
        self.options.max_states.map_or_else(Limits::default, Limits::new)
    }

    /// The declared modes. A lexer that declares none has one all the same.
    pub fn modes(&self) -> &[Ident] {
        self.options.modes.as_deref().unwrap_or_default()
    }

    /// How many modes it has.
    pub fn mode_count(&self) -> usize {
        self.modes().len().max(1)
    }

    /// Whether it says `recover`.
    pub fn recovers(&self) -> bool {
        self.options.recover.is_some()
    }

    /// How many start states it has.
    pub fn start_count(&self) -> usize {
        self.mode_count() * self.previous.groups
    }

    /// The mode of a start state.
    pub fn mode_of(&self, start: ModeId) -> ModeId {
        ModeId::new(start.index() % self.mode_count())
    }

    /// Whether lexing runs any of the user's code.
    pub fn has_callbacks(&self) -> bool {
        matches!(self.options.error, Some((_, Some(_))))
            || self.rules.iter().any(|rule| rule.written.callback.is_some())
    }

    /// How many pushes may be open at once.
    pub fn mode_depth(&self) -> usize {
        self.options.mode_depth.map_or(DEFAULT_MODE_DEPTH, |(_, depth)| depth)
    }

    /// Whether `#[lexer(allow(..))]` on the enum or on its variant names `warning`.
    pub(crate) fn allows(&self, warning: &Warning) -> bool {
        let of_variant = warning.variant.map(|(position, _)| &self.variant_options[position]);
        self.options.allowed.contains(&warning.kind)
            || of_variant.is_some_and(|options| options.allowed.contains(&warning.kind))
    }

    fn add_rule(
        &mut self,
        mut written: RuleAttribute,
        variant: Option<(usize, &'i Variant)>,
        default: &[ModeId],
        errors: &mut Errors,
    ) {
        if let Some(default) =
            self.options.default.as_ref().filter(|_| written.kind != RuleKind::End)
        {
            (written.case, written.broken) =
                (written.case.or(default.case), written.broken || default.broken);
        }
        let before = errors.len();
        let modes = match &written.modes {
            None if written.kind == RuleKind::End => Vec::new(),
            None => default.to_vec(),
            Some(set) => self.modes_in(set, errors),
        };
        let mut mode = |name: &Ident| self.mode(name, errors).unwrap_or(ModeId::new(0));
        let then: Vec<_> =
            written.then.iter().flatten().map(|change| change.map(&mut mode)).collect();
        let names_modes = written.modes.is_some() || written.then.is_some();
        written.broken |= errors.len() > before
            || names_modes && self.options.modes.is_none() && self.options.broken;
        if then.contains(&Then::Dequeue) && self.modes().is_empty() && !self.options.broken {
            errors.at(written.text.span, "`then = dequeue` needs modes; declare them with `#[lexer(modes(Code, Here(tag)))]`");
        }
        if then.contains(&Then::Pop) && self.modes().is_empty() && !self.options.broken {
            errors.at(
                written.text.span,
                "`then = pop` needs modes; declare them with `#[lexer(modes(Code, Text))]`",
            );
        }
        if modes.is_empty() && written.kind != RuleKind::End && !written.broken {
            errors.at(
                written.text.span,
                "`mode` leaves out every mode; keep one, or remove the rule",
            );
            written.broken = true;
        }
        let gives_text =
            then.iter().filter_map(Then::mode).any(|&mode| self.carried(mode).is_some());
        self.rules.push(RuleDefinition {
            written,
            variant,
            starts: modes.clone(),
            modes,
            then,
            ends_line: false,
            gives_text,
            rivals_text: false,
        });
    }

    fn modes_in(&self, set: &ModeSet, errors: &mut Errors) -> Vec<ModeId> {
        let (ModeSet::AllBut(names) | ModeSet::Named(names)) = set;
        let named: Vec<ModeId> =
            names.iter().map(|name| self.mode(name, errors).unwrap_or(ModeId::new(0))).collect();
        let all = (0..self.mode_count()).map(ModeId::new);
        all.filter(|mode| named.contains(mode) == matches!(set, ModeSet::Named(_))).collect()
    }

    /// The position of the variant `name`, or else an error.
    pub(crate) fn variant(&self, name: &Ident, errors: &mut Errors) -> Option<usize> {
        let found = self.variants.iter().position(|variant| variant.ident.unraw() == name.unraw());
        if found.is_none() {
            let known: Vec<String> = self.variants.iter().map(|it| it.ident.to_string()).collect();
            let known: Vec<&str> = known.iter().map(String::as_str).collect();
            errors.at(
                name.span(),
                format!("unknown variant `{name}`; {}", suggestion(&name.to_string(), &known)),
            );
        }
        found
    }

    fn mode(&self, name: &Ident, errors: &mut Errors) -> Option<ModeId> {
        let found = self.modes().iter().position(|mode| mode == name);
        if found.is_none() && self.options.modes.is_some() {
            let known: Vec<String> = self.modes().iter().map(Ident::to_string).collect();
            let known: Vec<&str> = known.iter().map(String::as_str).collect();
            errors.at(
                name.span(),
                format!("unknown mode `{name}`; {}", suggestion(&name.to_string(), &known)),
            );
        } else if found.is_none() && !self.options.broken {
            errors.at(
                name.span(),
                format!("unknown mode `{name}`; declare it with `#[lexer(modes(Start, {name}))]`"),
            );
        }
        found.map(ModeId::new)
    }

    /// Drops a name for the kinds that is taken, so that the stub still compiles.
    fn check_kind(&mut self, errors: &mut Errors) {
        let (Some(kind), token) = (&self.options.kind, &self.input.ident) else { return };
        let owner = if kind == token {
            "the token itself"
        } else if !self.modes().is_empty() && *kind == format!("{token}Mode") {
            "the enum of modes"
        } else {
            return;
        };
        let message = format!(
            "`kind` declares a new enum, but `{kind}` is {owner}; write `kind = {token}Kind`"
        );
        errors.at(kind.span(), message);
        self.options.kind = None;
    }

    fn check_modes(&self, every_rule_is_known: bool, errors: &mut Errors) {
        for (index, mode) in self.modes().iter().enumerate() {
            if self.modes()[..index].contains(mode) {
                errors.at(mode.span(), format!("the mode `{mode}` is declared twice; remove one"));
            } else if every_rule_is_known
                && !self.rules.iter().any(|rule| rule.modes.contains(&ModeId::new(index)))
            {
                errors.at(mode.span(), format!("the mode `{mode}` has no rules; give a rule `mode = {mode}`, or remove the mode"));
            }
        }
        if let (Some((span, _)), None, false) =
            (self.options.mode_depth, &self.options.modes, self.options.broken)
        {
            errors.at(
                span,
                "`mode_depth` needs modes; declare them with `#[lexer(modes(Code, Text))]`",
            );
        }
    }
}

impl RuleDefinition<'_> {
    /// The type that the variant holds, unless its fields are named.
    pub fn payload(&self) -> Option<&Type> {
        let Fields::Unnamed(fields) = &self.variant?.1.fields else { return None };
        let mut payload = &fields.unnamed.first()?.ty;
        while let Type::Group(fragment) = payload {
            payload = &fragment.elem;
        }
        Some(payload)
    }

    /// Whether the variant is written with braces.
    pub fn has_named_fields(&self) -> bool {
        self.variant.is_some_and(|(_, variant)| matches!(variant.fields, Fields::Named(_)))
    }

    /// The variant's named fields.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variant.iter().flat_map(|it| &it.1.fields).filter(|field| field.ident.is_some())
    }

    /// Whether more is read after the rule has won: its groups, or a closer.
    pub fn reads_after_match(&self) -> bool {
        self.has_named_fields() || self.written.until.is_some() || self.gives_text
    }

    /// Whether the rule has nothing to compute or check.
    pub fn is_plain(&self) -> bool {
        self.written.callback.is_none()
            && self.written.max_len.is_none()
            && self.then.is_empty()
            && !self.ends_line
            && !self.rivals_text
            && self.written.message.is_none()
            && self.payload().is_none()
            && !self.reads_after_match()
    }

    /// Whether it has `after` or `not_after`.
    pub fn is_conditional(&self) -> bool {
        self.written.after.is_some() || self.written.not_after.is_some()
    }

    /// Whether its callback is the one called `skip`.
    pub fn skips(&self) -> bool {
        let Some(Expr::Path(callback)) = &self.written.callback else { return false };
        callback.path.segments.last().is_some_and(|last| last.ident == "skip")
    }

    /// Whether it is a skip or an `invalid` that leaves the stack lower, which none can do for ever.
    pub fn pops(&self) -> bool {
        let pushes =
            self.then.iter().filter(|then| matches!(then, Then::Push(_) | Then::Queue(_))).count();
        self.variant.is_none()
            && self.then.iter().filter(|&then| *then == Then::Pop).count() > pushes
    }

    /// Whether it may match the empty string.
    pub(crate) fn may_be_empty(&self) -> bool {
        (self.pops() || self.is_conditional()) && !self.reads_after_match()
    }

    /// What messages call the rule's owner.
    pub fn name(&self) -> String {
        match self.variant {
            Some((_, variant)) => format!("`{}`", variant.ident),
            None if self.written.message.is_some() => {
                format!("the `invalid` {}", quoted(&self.written.text.bytes))
            }
            None => format!("the skip {}", quoted(&self.written.text.bytes)),
        }
    }

    /// Whether it is a `#[token]`.
    pub fn is_token(&self) -> bool {
        self.written.kind == RuleKind::Token
    }
}
