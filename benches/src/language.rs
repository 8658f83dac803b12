//! Lexers of whole languages, as a user would write them.

/// A lexer of a whole language. Its file declares an enum `Token`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Language {
    /// The example's Python.
    Python,
    /// The example's JavaScript.
    JavaScript,
    /// The example's Go.
    Go,
    /// The example's PHP.
    Php,
    /// HTML, with a mode for each element of raw text.
    Html,
    /// CSS, with named fields.
    Css,
    /// PHP, with callbacks for heredocs and integers.
    PhpCallbacks,
    /// The enum of the baseline's example of Python.
    OldPython,
    /// The baseline's example of JavaScript.
    OldJavaScript,
}

impl Language {
    /// Its name among the workloads.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Python => "python-files",
            Self::JavaScript => "javascript",
            Self::Go => "go",
            Self::Php => "php",
            Self::Html => "html",
            Self::Css => "css",
            Self::PhpCallbacks => "php-callbacks",
            Self::OldPython => "old-python",
            Self::OldJavaScript => "old-javascript",
        }
    }

    /// Whether it is a second lexer for the files of another.
    pub fn is_second(self) -> bool {
        matches!(self, Self::PhpCallbacks | Self::OldPython | Self::OldJavaScript)
    }

    /// Whether it is one of this checkout's example, which an older lexgen may not compile.
    pub fn is_example(self) -> bool {
        matches!(self, Self::Python | Self::JavaScript | Self::Go | Self::Php)
    }
}
