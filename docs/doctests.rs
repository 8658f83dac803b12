//! Runs the code of the README and the manual as doctests.
