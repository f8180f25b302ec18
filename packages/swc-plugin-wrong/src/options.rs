//! The plugin's options, which arrive as JSON.

use serde_json::Value;

pub const OWN_MODULES: [&str; 4] =
    ["wrong-jest", "wrong-jest/spec", "babel-plugin-wrong/runtime", "swc-plugin-wrong/runtime"];

pub struct Options {
    /// The user's own modules that re-export Wrong's functions, spelt as they are imported.
    pub modules: Vec<String>,
    /// Names that are Wrong's without an import, such as `assert`, `deny` and their aliases.
    pub globals: Vec<String>,
    /// Adds the parts to failures of `assert(value)` and `assert.ok(value)` from `node:assert`.
    pub node_assert: bool,
    /// Adds the parts to failures of Jest's and Vitest's `expect(value)`.
    pub explain_expect: bool,
    /// The module that `node_assert` and `explain_expect` import the runtime from.
    pub runtime: String,
    /// Removes `assert` and `deny` statements, with their claims and their import.
    pub strip: bool,
    /// Says that the global `assert` is somebody else's, so that a block given to it is an error.
    pub foreign_assert: bool,
}

impl Options {
    /// The error says what is wrong, for the user.
    pub fn read(json: Option<&str>) -> Result<Self, String> {
        let mut options = Self {
            modules: Vec::new(),
            globals: Vec::new(),
            node_assert: false,
            explain_expect: false,
            runtime: "swc-plugin-wrong/runtime".into(),
            strip: false,
            foreign_assert: false,
        };
        let given = match json.map(serde_json::from_str) {
            None | Some(Ok(Value::Null)) => return Ok(options),
            Some(Ok(Value::Object(given))) => given,
            _ => return Err("the options must be an object, such as {}.".into()),
        };
        for (name, value) in &given {
            options.set(name, value)?;
        }
        Ok(options)
    }

    fn set(&mut self, name: &str, value: &Value) -> Result<(), String> {
        let must_be = |expected| format!(r#"the option "{name}" must be {expected}."#);
        let flag = || value.as_bool().ok_or_else(|| must_be("true or false"));
        match name {
            "modules" => {
                let expected = r##"an array of module names, such as ["#test-helpers"]"##;
                self.modules = as_names(value).ok_or_else(|| must_be(expected))?;
            }
            "globals" => {
                let expected = r#"an array of names, such as ["assert", "deny"]"#;
                self.globals = as_names(value).ok_or_else(|| must_be(expected))?;
            }
            "nodeAssert" => self.node_assert = flag()?,
            "explainExpect" => self.explain_expect = flag()?,
            "strip" => self.strip = flag()?,
            "foreignAssert" => self.foreign_assert = flag()?,
            "runtime" => {
                let expected = r#"a module name, such as "wrong-jest""#;
                self.runtime = as_name(value).ok_or_else(|| must_be(expected))?;
            }
            _ => {
                let known =
                    "modules, globals, nodeAssert, explainExpect, runtime, strip, foreignAssert";
                let quoted = Value::from(name);
                return Err(format!("unknown option {quoted}. The options are {known}."));
            }
        }
        Ok(())
    }

    /// False when the text names nothing that could lead to an assertion.
    pub fn may_hold_claims(&self, code: &str) -> bool {
        let listed = self.modules.iter().chain(&self.globals).map(String::as_str);
        let expect = self.explain_expect.then_some("expect");
        ["assert"]
            .into_iter()
            .chain(OWN_MODULES)
            .chain(listed)
            .chain(expect)
            .any(|name| code.contains(name))
    }
}

fn as_name(value: &Value) -> Option<String> {
    value.as_str().filter(|name| !name.is_empty()).map(String::from)
}

fn as_names(value: &Value) -> Option<Vec<String>> {
    value.as_array()?.iter().map(as_name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test_case]
    fn names_the_option_that_is_wrong() {
        let problem = |json| Options::read(Some(json)).err().unwrap_or_default();
        assert!(problem("[]").starts_with("the options must be an object"));
        assert!(problem(r#"{ "module": [] }"#).starts_with(r#"unknown option "module""#));
        assert!(problem(r#"{ "globals": [""] }"#).starts_with(r#"the option "globals" must"#));
        assert_eq!(problem("null"), "");
    }

    #[test_case]
    fn skips_a_file_that_names_no_assertion() {
        let may_hold = |json, code| Options::read(json).map(|it| it.may_hold_claims(code));
        assert_eq!(may_hold(None, "expect(is)"), Ok(false));
        assert_eq!(may_hold(None, "import 'wrong-jest'"), Ok(true));
        assert_eq!(may_hold(Some(r#"{ "globals": ["is"] }"#), "is(1)"), Ok(true));
        assert_eq!(may_hold(Some(r#"{ "explainExpect": true }"#), "expect(1)"), Ok(true));
    }
}
