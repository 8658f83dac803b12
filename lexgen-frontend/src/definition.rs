//! A lexer's definition, checked in all but its patterns.

use lexgen_automata::{Limits, ModeId, Unit};
use syn::{Data, DeriveInput, Field, Fields, Ident, Type, Variant};

use crate::attr::{LexerOptions, ModeSet, RuleAttribute, RuleKind, Then, VariantOptions};
use crate::errors::Errors;
use crate::generics::Generics;
use crate::variant::rules_of;
use crate::warning::Warning;
use crate::wording::{quoted, suggestion};

const DEFAULT_MODE_DEPTH: usize = 256;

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
}

/// A rule, with its modes looked up.
pub struct RuleDefinition<'i> {
    /// The attribute.
    pub written: RuleAttribute,
    /// The variant and its position; `None` for a skip.
    pub variant: Option<(usize, &'i Variant)>,
    /// The modes in which it applies.
    pub modes: Vec<ModeId>,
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
        let mut definition =
            Self { input, options, generics, variants, variant_options, rules: Vec::new() };
        for (written, variant) in written {
            definition.add_rule(written, variant, errors);
        }
        let every_rule_is_known = errors.len() == before && !definition.options.broken;
        definition.check_modes(every_rule_is_known, errors);
        definition.check_kind(errors);
        definition.check_notations(errors);
        definition.check_other_and_end(errors);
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
        errors: &mut Errors,
    ) {
        let mut mode = |name: &Ident| {
            let found = self.mode(name, errors);
            written.broken |= found.is_none();
            found.unwrap_or(ModeId::new(0))
        };
        let all = (0..self.mode_count()).map(ModeId::new);
        let named: Vec<ModeId> = match &written.modes {
            None if written.kind == RuleKind::End => Vec::new(),
            None => vec![ModeId::new(0)],
            Some(ModeSet::AllBut(names)) => {
                let left_out: Vec<ModeId> = names.iter().map(&mut mode).collect();
                all.clone().filter(|mode| !left_out.contains(mode)).collect()
            }
            Some(ModeSet::Named(names)) => names.iter().map(&mut mode).collect(),
        };
        let modes: Vec<ModeId> = all.filter(|mode| named.contains(mode)).collect();
        let mut then = Vec::new();
        for change in written.then.as_deref().unwrap_or_default() {
            then.push(match change {
                Then::Push(name) => Then::Push(mode(name)),
                Then::Switch(name) => Then::Switch(mode(name)),
                Then::Pop => Then::Pop,
            });
        }
        if then.contains(&Then::Pop) && self.modes().is_empty() && !self.options.broken {
            errors.at(
                written.text.span,
                "`then = pop` needs modes; declare them with `#[lexer(modes(Code, Text))]`",
            );
        }
        if modes.is_empty() && written.modes.is_some() && !written.broken {
            errors.at(
                written.text.span,
                "`mode` leaves out every mode; keep one, or remove the rule",
            );
            written.broken = true;
        }
        self.rules.push(RuleDefinition { written, variant, modes, then });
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
        self.has_named_fields() || self.written.until.is_some()
    }

    /// Whether the rule has nothing to compute or check.
    pub fn is_plain(&self) -> bool {
        self.written.callback.is_none()
            && self.written.max_len.is_none()
            && self.then.is_empty()
            && self.payload().is_none()
            && !self.reads_after_match()
    }

    /// Whether it may match the empty string: a skip that leaves the stack lower cannot do so for ever.
    pub(crate) fn may_be_empty(&self) -> bool {
        let pushes = self.then.iter().filter(|then| matches!(then, Then::Push(_))).count();
        self.variant.is_none()
            && !self.reads_after_match()
            && self.then.iter().filter(|&then| *then == Then::Pop).count() > pushes
    }

    /// What messages call the rule's owner.
    pub fn name(&self) -> String {
        match self.variant {
            Some((_, variant)) => format!("`{}`", variant.ident),
            None => format!("the skip {}", quoted(&self.written.text.bytes)),
        }
    }

    /// Whether it is a `#[token]`.
    pub fn is_token(&self) -> bool {
        self.written.kind == RuleKind::Token
    }
}
