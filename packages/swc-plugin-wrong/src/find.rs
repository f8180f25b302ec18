//! One read-only walk: finds the assertions, and settles every question of scope before any edit.

use std::mem::replace;

use rustc_hash::FxHashMap;
use swc_core::common::{DUMMY_SP, Span, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::bindings::{Binding, Bindings};
use crate::callees::{Callee, MATCHER, Role, callee_of, role_of};
use crate::options::Options;
use crate::origins::{Importer, Path, origin_of};
use crate::policy::kind_of;
use crate::protocol::PartKind;
use crate::syntax::unwrap;

pub struct Assertion {
    pub callee: Callee,
    pub importer: Option<Importer>,
}

pub struct Findings {
    assertions: FxHashMap<CallKey, Assertion>,
    roles: FxHashMap<CallKey, Role>,
    pub bindings: Bindings,
}

/// The spans of a call and its callee. A pass that wraps a call may give the wrapper the first.
type CallKey = (Span, Span);

fn key_of(call: &CallExpr) -> Option<CallKey> {
    let callee = call.callee.as_expr().filter(|_| !call.span.is_dummy())?;
    Some((call.span, callee.span()))
}

impl Findings {
    pub fn assertion_at(&self, node: &Expr) -> Option<&Assertion> {
        self.assertions.get(&key_of(node.as_call()?)?)
    }

    pub fn role_of(&self, node: &Expr) -> Option<Role> {
        self.roles.get(&key_of(node.as_call()?)?).copied()
    }
}

pub fn find_assertions(
    program: &Program,
    options: &Options,
    unresolved: SyntaxContext,
) -> Findings {
    let mut finder = Finder {
        bindings: Bindings::new(unresolved),
        calls: Vec::new(),
        methods: FxHashMap::default(),
        here: Importer { statement: DUMMY_SP, require: unresolved },
        block: DUMMY_SP,
        names: Names::Declared,
        values: FxHashMap::default(),
    };
    program.visit_with(&mut finder);

    // A name may be used above its declaration, so none is followed until all are known.
    let Finder { bindings, calls, methods, .. } = finder;
    let (mut assertions, mut roles) = (FxHashMap::default(), FxHashMap::default());
    // The outermost assertion or `expect(…)` so far. The calls are listed outermost first.
    let mut outer = DUMMY_SP;
    for (key, path) in calls {
        let Some(origin) = origin_of(&path, &bindings, 0) else { continue };
        let is_inside = outer.contains(key.0);
        let mut whole = key.0;
        if let Some(callee) = callee_of(&origin, options) {
            assertions.insert(key, Assertion { callee, importer: origin.importer });
        } else {
            let role = role_of(&origin);
            roles.extend(role.map(|role| (key, role)));
            // In a claim, the claim's report has the parts. In another `expect`, the message is
            // under test.
            if role != Some(Role::Expect) || !options.explain_expect || is_inside {
                continue;
            }
            if let Some(&matcher) = methods.get(&key) {
                assertions.insert(matcher, Assertion { callee: MATCHER, importer: None });
                whole = matcher.0;
            }
        }
        if !is_inside {
            outer = whole;
        }
    }
    Findings { assertions, roles, bindings }
}

/// The `f()` of `f().a.b()`, when all between them are plain members.
fn call_before_method(call: &CallExpr) -> Option<&CallExpr> {
    let mut node =
        call.callee.as_expr().map(|callee| unwrap(callee)).filter(|it| it.is_member())?;
    while let Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(_), .. }) = node {
        node = unwrap(obj);
    }
    node.as_call()
}

/// What happens to the names in a pattern. SWC has the same nodes for all three.
#[derive(Clone, Copy, PartialEq)]
enum Names {
    Declared,
    Ambient,
    Assigned,
}

struct Finder {
    bindings: Bindings,
    calls: Vec<(CallKey, Path)>,
    /// For each `f()` that may be an `expect`, the call of the method that follows it.
    methods: FxHashMap<CallKey, CallKey>,
    here: Importer,
    /// The nearest block or `switch`.
    block: Span,
    names: Names,
    /// The first values of the variables whose pattern is being walked.
    values: FxHashMap<Id, Binding>,
}

impl Finder {
    fn importer(&self) -> Option<Importer> {
        Some(self.here).filter(|here| !here.statement.is_dummy())
    }

    fn in_list(&mut self, statement: &(impl Spanned + VisitWith<Self>)) {
        let outer = replace(&mut self.here.statement, statement.span());
        statement.visit_with(self);
        self.here.statement = outer;
    }

    fn in_block(&mut self, block: &(impl Spanned + VisitWith<Self>)) {
        let outer = replace(&mut self.block, block.span());
        block.visit_children_with(self);
        self.block = outer;
    }

    fn with_names(&mut self, names: Names, node: &impl VisitWith<Self>) {
        let outer = replace(&mut self.names, names);
        node.visit_children_with(self);
        self.names = outer;
    }

    fn declare_named(&mut self, name: &Ident, is_ambient: bool) {
        if is_ambient {
            self.bindings.add_static(name);
        }
        self.bindings.declare(name, if is_ambient { Binding::Ambient } else { Binding::Opaque });
    }

    fn reassign(&mut self, target: &Expr) {
        if let Expr::Ident(name) = unwrap(target) {
            self.bindings.reassign(name);
        }
    }
}

impl Visit for Finder {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        let path = call.callee.as_expr().and_then(|callee| Path::of(callee, None));
        self.calls.extend(key_of(call).zip(path));
        self.methods.extend(call_before_method(call).and_then(key_of).zip(key_of(call)));
        call.visit_children_with(self);
    }

    fn visit_module_items(&mut self, items: &[ModuleItem]) {
        items.iter().for_each(|item| self.in_list(item));
    }

    fn visit_stmts(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.in_list(statement));
    }

    fn visit_block_stmt(&mut self, block: &BlockStmt) {
        self.in_block(block);
    }

    fn visit_switch_stmt(&mut self, switch: &SwitchStmt) {
        self.in_block(switch);
    }

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        let module = Path::of_module(&import.src.value.to_string_lossy(), self.importer());
        for specifier in &import.specifiers {
            let (local, path) = match specifier {
                ImportSpecifier::Named(ImportNamedSpecifier { local, imported, .. }) => {
                    let key = match imported {
                        Some(ModuleExportName::Ident(name)) => name.sym.as_str().into(),
                        Some(ModuleExportName::Str(name)) => name.value.to_string_lossy(),
                        _ => local.sym.as_str().into(),
                    };
                    (local, module.within(&key))
                }
                ImportSpecifier::Default(it) => (&it.local, module.clone()),
                ImportSpecifier::Namespace(it) => {
                    self.bindings.add_static(&it.local);
                    (&it.local, module.clone())
                }
                _ => continue,
            };
            self.bindings.declare(local, Binding::Import(path));
        }
    }

    fn visit_ts_import_equals_decl(&mut self, import: &TsImportEqualsDecl) {
        let module = import.module_ref.as_ts_external_module_ref();
        let path =
            module.and_then(|it| Some(Path::of_module(it.expr.value.as_str()?, self.importer())));
        self.bindings.declare(&import.id, path.map_or(Binding::Opaque, Binding::Import));
        self.bindings.add_static(&import.id);
    }

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        if !declaration.declare {
            return declaration.visit_children_with(self);
        }
        for name in declaration.decls.iter().filter_map(|each| each.name.as_ident()) {
            self.bindings.add_static(name);
        }
        self.with_names(Names::Ambient, declaration);
    }

    fn visit_var_declarator(&mut self, variable: &VarDeclarator) {
        let init = variable.init.as_deref();
        if let Some(whole) = init.and_then(|init| Path::of_first_value(init, self.importer())) {
            whole.pick(&variable.name, &mut |name, path| {
                self.values.insert(name.to_id(), Binding::Variable(path));
            });
        } else if let (Pat::Ident(name), Some(init)) = (&variable.name, init.map(unwrap))
            && kind_of(init) == PartKind::Call
            && !init.is_new()
        {
            self.values.insert(name.to_id(), Binding::Result);
        }
        variable.visit_children_with(self);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        match self.names {
            Names::Declared => {
                let value = self.values.remove(&name.to_id());
                self.bindings.declare(name, value.unwrap_or(Binding::Opaque));
            }
            Names::Ambient => self.bindings.declare(name, Binding::Ambient),
            Names::Assigned => self.bindings.reassign(name),
        }
    }

    fn visit_assign_target(&mut self, target: &AssignTarget) {
        self.with_names(Names::Assigned, target);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        self.with_names(if head.is_pat() { Names::Assigned } else { Names::Declared }, head);
    }

    /// In a target, an expression is a default, a key, or a name in a wrapper: `(a as T) = 1`.
    fn visit_expr(&mut self, node: &Expr) {
        match self.names {
            Names::Declared => node.visit_children_with(self),
            _ => self.with_names(Names::Declared, node),
        }
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        match target {
            SimpleAssignTarget::Paren(ParenExpr { expr, .. })
            | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
            | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
            | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) => {
                self.reassign(expr);
            }
            _ => {}
        }
        target.visit_children_with(self);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        if let Pat::Expr(target) = pattern {
            self.reassign(target);
        }
        pattern.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.reassign(&update.arg);
        update.visit_children_with(self);
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.declare_named(&declaration.ident, declaration.declare);
        if !self.block.is_dummy() {
            self.bindings.confine(&declaration.ident, self.block);
        }
        declaration.function.visit_with(self);
    }

    fn visit_class_decl(&mut self, declaration: &ClassDecl) {
        self.declare_named(&declaration.ident, declaration.declare);
        declaration.class.visit_with(self);
    }

    fn visit_fn_expr(&mut self, function: &FnExpr) {
        function.ident.iter().for_each(|name| self.declare_named(name, false));
        function.function.visit_with(self);
    }

    fn visit_class_expr(&mut self, class: &ClassExpr) {
        class.ident.iter().for_each(|name| self.declare_named(name, false));
        class.class.visit_with(self);
    }

    fn visit_ts_enum_decl(&mut self, declaration: &TsEnumDecl) {
        self.bindings.add_static(&declaration.id);
        declaration.members.visit_with(self);
    }

    fn visit_ts_module_name(&mut self, name: &TsModuleName) {
        name.as_ident().inspect(|name| self.bindings.add_static(name));
    }

    fn visit_ts_namespace_decl(&mut self, inner: &TsNamespaceDecl) {
        self.bindings.add_static(&inner.id);
        inner.body.visit_with(self);
    }

    // The parameters in a type declare nothing.
    fn visit_ts_fn_param(&mut self, _: &TsFnParam) {}

    fn visit_ts_type(&mut self, _: &TsType) {}
}
