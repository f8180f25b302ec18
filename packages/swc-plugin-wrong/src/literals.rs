//! The parts inside array, object and JSX literals. The nested literals are not parts themselves.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use crate::policy::kind_of;
use crate::protocol::PartKind;
use crate::recorder::Recorder;
use crate::syntax::unwrap_mut;

pub fn record_contents(node: &mut Expr, recorder: &mut Recorder) {
    match node {
        Expr::Array(array) => {
            for element in array.elems.iter_mut().flatten() {
                match element.spread {
                    Some(_) => record_spread(&mut element.expr, recorder),
                    None => record_content(&mut element.expr, recorder),
                }
            }
        }
        Expr::Object(object) => {
            for entry in &mut object.props {
                match entry {
                    PropOrSpread::Spread(spread) => record_spread(&mut spread.expr, recorder),
                    PropOrSpread::Prop(property) => record_property(property, recorder),
                    _ => {}
                }
            }
        }
        Expr::JSXElement(element) => record_element(element, recorder),
        Expr::JSXFragment(fragment) => record_children(&mut fragment.children, recorder),
        _ => {}
    }
}

/// The entry has the range of the argument, without the dots.
pub fn record_spread(argument: &mut Expr, recorder: &mut Recorder) {
    let node = unwrap_mut(argument);
    if recorder.table.add(PartKind::Spread, node.span()).is_some() {
        recorder.part(node);
    }
}

fn record_content(content: &mut Expr, recorder: &mut Recorder) {
    let node = unwrap_mut(content);
    match kind_of(node) {
        PartKind::Function => {}
        PartKind::Literal => recorder.operands(node),
        _ => recorder.part(node),
    }
}

fn record_property(property: &mut Prop, recorder: &mut Recorder) {
    match property {
        Prop::KeyValue(KeyValueProp { key, value }) => {
            if let PropName::Computed(key) = key {
                record_content(&mut key.expr, recorder);
            }
            record_content(value, recorder);
        }
        // `{ __proto__ }` makes a property, and `{ __proto__: … }` would set the prototype.
        Prop::Shorthand(name) if name.sym != "__proto__" => {
            let mut value = Expr::Ident(name.clone());
            record_content(&mut value, recorder);
            if !value.is_ident() {
                let key = PropName::Ident(name.clone().into());
                *property = Prop::KeyValue(KeyValueProp { key, value: value.into() });
            }
        }
        _ => {}
    }
}

fn record_element(element: &mut JSXElement, recorder: &mut Recorder) {
    for attribute in &mut element.opening.attrs {
        match attribute {
            JSXAttrOrSpread::SpreadElement(spread) => record_spread(&mut spread.expr, recorder),
            JSXAttrOrSpread::JSXAttr(JSXAttr { value: Some(value), .. }) => match value {
                JSXAttrValue::JSXExprContainer(it) => record_container(it, recorder),
                JSXAttrValue::JSXElement(it) => recorder.deeper(|r| record_element(it, r)),
                JSXAttrValue::JSXFragment(it) => {
                    recorder.deeper(|r| record_children(&mut it.children, r));
                }
                _ => {}
            },
            _ => {}
        }
    }
    record_children(&mut element.children, recorder);
}

fn record_children(children: &mut [JSXElementChild], recorder: &mut Recorder) {
    for child in children {
        match child {
            JSXElementChild::JSXExprContainer(it) => record_container(it, recorder),
            JSXElementChild::JSXElement(it) => recorder.deeper(|r| record_element(it, r)),
            JSXElementChild::JSXFragment(it) => {
                recorder.deeper(|r| record_children(&mut it.children, r));
            }
            _ => {}
        }
    }
}

fn record_container(container: &mut JSXExprContainer, recorder: &mut Recorder) {
    if let JSXExpr::Expr(content) = &mut container.expr {
        record_content(content, recorder);
    }
}
