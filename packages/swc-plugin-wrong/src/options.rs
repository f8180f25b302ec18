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
    /// The module that `node_assert` imports the runtime from.
    pub runtime: String,
}

impl Options {
    /// The error says what is wrong, for the user.
    pub fn read(json: Option<&str>) -> Result<Self, String> {
        let mut options = Self {
            modules: Vec::new(),
            globals: Vec::new(),
            node_assert: false,
            runtime: "swc-plugin-wrong/runtime".into(),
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
        match name {
            "modules" => {
                let expected = r##"an array of module names, such as ["#test-helpers"]"##;
                self.modules = as_names(value).ok_or_else(|| must_be(expected))?;
            }
            "globals" => {
                let expected = r#"an array of names, such as ["assert", "deny"]"#;
                self.globals = as_names(value).ok_or_else(|| must_be(expected))?;
            }
            "nodeAssert" => {
                self.node_assert = value.as_bool().ok_or_else(|| must_be("true or false"))?;
            }
            "runtime" => {
                let expected = r#"a module name, such as "wrong-jest""#;
                self.runtime = as_name(value).ok_or_else(|| must_be(expected))?;
            }
            _ => {
                let known = "modules, globals, nodeAssert, runtime";
                let quoted = Value::from(name);
                return Err(format!("unknown option {quoted}. The options are {known}."));
            }
        }
        Ok(())
    }

    /// False when the text names nothing that could lead to an assertion.
    pub fn may_hold_claims(&self, code: &str) -> bool {
        let listed = self.modules.iter().chain(&self.globals).map(String::as_str);
        ["assert"].into_iter().chain(OWN_MODULES).chain(listed).any(|name| code.contains(name))
    }
}

fn as_name(value: &Value) -> Option<String> {
    value.as_str().filter(|name| !name.is_empty()).map(String::from)
}

fn as_names(value: &Value) -> Option<Vec<String>> {
    value.as_array()?.iter().map(as_name).collect()
}
