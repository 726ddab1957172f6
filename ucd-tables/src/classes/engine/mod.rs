//! Property names and case rules as other regex engines read them.
