//! Objects are lists of calls. They are kept here, not in OpenGL, because programs edit them and because a call
//! reads the colour map and the matrix mode when it runs.

use crate::api::{ENDTAG, Object, STARTTAG, Tag};
use crate::graphics::Graphics;
use crate::session::warn;
use std::collections::BTreeMap;

const DEEPEST_NESTING: usize = 64;

type Command = Box<dyn Fn(&mut Graphics)>;

pub enum Item {
    Command(Command),
    Call(Object),
    Tag(Tag),
}

#[derive(Clone, Copy)]
struct Editor {
    object: Object,
    position: usize,
    replacing: bool,
}

#[derive(Default)]
pub struct Objects {
    pub lists: BTreeMap<Object, Vec<Item>>,
    pub last_object: Object,
    pub last_tag: Tag,
    editor: Option<Editor>,
}

impl Objects {
    pub fn open_object(&self) -> Option<Object> {
        self.editor.map(|editor| editor.object)
    }

    pub fn is_open(&self) -> bool {
        self.editor.is_some()
    }

    pub fn edit(&mut self, object: Object) {
        self.editor = self.lists.get(&object).map(|items| Editor { object, position: items.len(), replacing: false });
    }

    pub fn close(&mut self) {
        self.editor = None;
    }

    fn editing(&mut self) -> Option<(&mut Editor, &mut Vec<Item>)> {
        let editor = self.editor.as_mut()?;
        let items = self.lists.get_mut(&editor.object)?;
        editor.position = editor.position.min(items.len());
        Some((editor, items))
    }

    pub fn add_command(&mut self, command: Command) {
        self.add(Item::Command(command));
    }

    pub fn add(&mut self, item: Item) {
        let Some((editor, items)) = self.editing() else { return };
        let is_tag = |item: &Item| matches!(item, Item::Tag(_));
        let replaced = items[editor.position..].iter().position(|item| !is_tag(item));
        match replaced.filter(|_| editor.replacing && !is_tag(&item)) {
            Some(tags) => {
                editor.position += tags;
                items[editor.position] = item;
            }
            None => items.insert(editor.position, item),
        }
        editor.position += 1;
    }

    /// The position that follows a tag of the open object.
    pub fn after(&self, tag: Tag) -> Option<usize> {
        let items = self.lists.get(&self.open_object()?)?;
        match tag {
            STARTTAG => Some(0),
            ENDTAG => Some(items.len()),
            _ => items.iter().position(|item| matches!(item, Item::Tag(own) if *own == tag)).map(|at| at + 1),
        }
    }

    pub fn seek(&mut self, tag: Tag, replacing: bool) {
        if let (Some(position), Some(editor)) = (self.after(tag), &mut self.editor) {
            *editor = Editor { position, replacing, ..*editor };
        }
    }

    pub fn delete_between(&mut self, first: Tag, last: Tag) {
        if let (Some(start), Some(end), Some((editor, items))) = (self.after(first), self.after(last), self.editing()) {
            items.drain(start..end.saturating_sub(usize::from(last != ENDTAG)).max(start));
            (editor.position, editor.replacing) = (start, false);
        }
    }

    pub fn delete_tag(&mut self, tag: Tag) {
        if let (Some(after @ 1..), Some((editor, items)), false) = (self.after(tag), self.editing(), tag == ENDTAG) {
            items.remove(after - 1);
            editor.position -= usize::from(editor.position >= after);
        }
    }

    /// Runs an object, unless it is one of those that led to the call.
    pub fn call(&self, object: Object, graphics: &mut Graphics, callers: &mut Vec<Object>) {
        if callers.len() == DEEPEST_NESTING || callers.contains(&object) {
            return warn("callobj: an object calls itself, or objects nest too deeply");
        }
        callers.push(object);
        for item in self.lists.get(&object).into_iter().flatten() {
            match item {
                Item::Command(command) => command(graphics),
                Item::Call(inner) => self.call(*inner, graphics, callers),
                Item::Tag(_) => {}
            }
        }
        callers.pop();
    }
}
