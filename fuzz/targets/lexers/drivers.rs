//! The ways to lex with one enum.

use crate::case::{Case, Item};

pub(crate) struct Drivers {
    pub(crate) whole: fn(Case) -> Vec<Item>,
    pub(crate) stream: fn(Case) -> Vec<Item>,
    pub(crate) feed: fn(Case) -> Vec<Item>,
    /// These two check their results themselves.
    pub(crate) buffers: fn(Case),
    pub(crate) resume: fn(Case, bool),
}

/// Derives the enum `Token`, and gives its [`Drivers`].
macro_rules! drivers {
    ($utf8:tt, $($item:tt)*) => {{
        use lexgen_runtime::stream::{Feed, Stream, StreamError};
        use $crate::case::{Case, Item, message};
        use $crate::restart::{View, check_buffers, check_resume};

        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(utf8 = $utf8, kind = TokenKind)]
        $($item)*

        fn whole(case: Case) -> Vec<Item> {
            let (mut lex, mut items) = (Token::lexer(View::of(case.text)), Vec::new());
            while let Some(token) = lex.next() {
                drivers!(@record items, token, lex, case);
            }
            items
        }

        fn stream(case: Case) -> Vec<Item> {
            let mut stream = Stream::<Token, _>::new(case).with_buffer_size(case.sizes.into());
            let (mut items, mut stop) = (Vec::new(), None);
            drivers!(@drain items, stop, stream, case);
            assert_eq!(stop, invalid_offset(case));
            items
        }

        fn feed(case: Case) -> Vec<Item> {
            let (mut feed, mut items, mut stop) = (Feed::<Token>::new(), Vec::new(), None);
            let (mut rest, mut sizes) = (case.text, case);
            while let Some(piece) = rest.split_off(..rest.len().min(sizes.size())) && !piece.is_empty() {
                feed.push(piece);
                drivers!(@drain items, stop, feed, case);
            }
            feed.finish();
            drivers!(@drain items, stop, feed, case);
            assert_eq!(stop, invalid_offset(case));
            items
        }

        fn invalid_offset(case: Case) -> Option<usize> {
            Some(str::from_utf8(case.text).err().filter(|_| $utf8)?.valid_up_to())
        }

        let (buffers, resume) = (check_buffers::<Token, _, _>, check_resume::<Token, _, _>);
        Drivers { whole, stream, feed, buffers, resume }
    }};

    // Adds all that a stream or a feed has to `items`.
    (@drain $items:ident, $stop:ident, $stream:ident, $case:ident) => {
        while let Some(item) = $stream.next() {
            match item {
                Ok(token) => drivers!(@record $items, token, $stream, $case),
                Err(StreamError::InvalidUtf8 { offset, .. }) => $stop = Some(offset),
                Err(error) => panic!("{error}"),
            }
        }
    };

    // Adds the current item of a lexer or a stream to `items`.
    (@record $items:ident, $token:ident, $lex:ident, $case:ident) => {{
        let token = $token.ok().map(|token| format!("{token:?}"));
        assert_eq!(AsRef::<[u8]>::as_ref($lex.slice()), &$case.text[$lex.span()]);
        let message = (token.is_none() && $items.len() == $case.diagnosed)
            .then(|| message($lex.diagnose().expect("an error has a diagnosis"), $case.text));
        $items.push(Item { token, span: $lex.span(), location: $lex.location(), message });
    }};
}

pub(crate) use drivers;
