//! Unicode properties for regex engines, lexers and validators.
