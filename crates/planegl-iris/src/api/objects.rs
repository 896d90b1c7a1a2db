//! Making, editing and calling objects.

use super::*;
use crate::objects::Item;
use crate::session::session;

#[unsafe(no_mangle)]
pub extern "C" fn makeobj(object: Object) {
    session(|session| session.objects.lists.insert(object, Vec::new()));
    editobj(object);
}

#[unsafe(no_mangle)]
pub extern "C" fn editobj(object: Object) {
    session(|session| session.objects.edit(object))
}
#[unsafe(no_mangle)]
pub extern "C" fn closeobj() {
    session(|session| session.objects.close())
}
#[unsafe(no_mangle)]
pub extern "C" fn delobj(object: Object) {
    session(|session| session.objects.lists.remove(&object));
}
#[unsafe(no_mangle)]
pub extern "C" fn isobj(object: Object) -> Boolean {
    session(|session| session.objects.lists.contains_key(&object)).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn getopenobj() -> Object {
    session(|session| session.objects.open_object()).unwrap_or(-1)
}
#[unsafe(no_mangle)]
pub extern "C" fn maketag(tag: Tag) {
    session(|session| session.objects.add(Item::Tag(tag)))
}
#[unsafe(no_mangle)]
pub extern "C" fn deltag(tag: Tag) {
    session(|session| session.objects.delete_tag(tag))
}
#[unsafe(no_mangle)]
pub extern "C" fn istag(tag: Tag) -> Boolean {
    session(|session| session.objects.after(tag).is_some()).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn objinsert(tag: Tag) {
    session(|session| session.objects.seek(tag, false))
}
#[unsafe(no_mangle)]
pub extern "C" fn objreplace(tag: Tag) {
    session(|session| session.objects.seek(tag, true))
}
#[unsafe(no_mangle)]
pub extern "C" fn objdelete(first: Tag, last: Tag) {
    session(|session| session.objects.delete_between(first, last))
}

#[unsafe(no_mangle)]
pub extern "C" fn genobj() -> Object {
    session(|session| {
        let objects = &mut session.objects;
        objects.last_object =
            (objects.last_object + 1..).find(|object| !objects.lists.contains_key(object)).unwrap_or(-1);
        objects.last_object
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn gentag() -> Tag {
    session(|session| {
        let objects = &mut session.objects;
        objects.last_tag = (objects.last_tag + 1..).find(|&tag| objects.after(tag).is_none()).unwrap_or(-1);
        objects.last_tag
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn callobj(object: Object) {
    session(|session| {
        if session.objects.is_open() {
            session.objects.add(Item::Call(object));
        } else if let Some(window) = session.windows.get_mut(&session.current) {
            session.objects.call(object, &mut window.graphics, &mut Vec::new());
        }
    });
}
