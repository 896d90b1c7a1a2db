//! Which device each key and mouse button of X11 is.

use crate::device::*;
use crate::types::Device;
use x11_dl::keysym::*;
use x11_dl::xlib;

/// The first of some key symbols that follow each other, and their devices.
#[rustfmt::skip]
const KEY_RUNS: [(u32, &[Device]); 8] = [
    (XK_a, &[AKEY, BKEY, CKEY, DKEY, EKEY, FKEY, GKEY, HKEY, IKEY, JKEY, KKEY, LKEY, MKEY]),
    (XK_n, &[NKEY, OKEY, PKEY, QKEY, RKEY, SKEY, TKEY, UKEY, VKEY, WKEY, XKEY, YKEY, ZKEY]),
    (XK_0, &[ZEROKEY, ONEKEY, TWOKEY, THREEKEY, FOURKEY, FIVEKEY, SIXKEY, SEVENKEY, EIGHTKEY, NINEKEY]),
    (XK_F1, &[F1KEY, F2KEY, F3KEY, F4KEY, F5KEY, F6KEY, F7KEY, F8KEY, F9KEY, F10KEY, F11KEY, F12KEY]),
    (XK_Home, &[HOMEKEY, LEFTARROWKEY, UPARROWKEY, RIGHTARROWKEY, DOWNARROWKEY, PAGEUPKEY, PAGEDOWNKEY, ENDKEY]),
    (XK_KP_Home, &[PAD7, PAD4, PAD8, PAD6, PAD2, PAD9, PAD3, PAD1, PAD5, PAD0, PADPERIOD]),
    (XK_Shift_L, &[LEFTSHIFTKEY, RIGHTSHIFTKEY, LEFTCTRLKEY, RIGHTCTRLKEY, CAPSLOCKKEY]),
    (XK_comma, &[COMMAKEY, MINUSKEY, PERIODKEY, VIRGULEKEY]),
];

const LONE_KEYS: [(u32, Device); 25] = [
    (XK_Escape, ESCKEY),
    (XK_Tab, TABKEY),
    (XK_Return, RETKEY),
    (XK_space, SPACEKEY),
    (XK_BackSpace, BACKSPACEKEY),
    (XK_Delete, DELKEY),
    (XK_Insert, INSERTKEY),
    (XK_semicolon, SEMICOLONKEY),
    (XK_apostrophe, QUOTEKEY),
    (XK_grave, ACCENTGRAVEKEY),
    (XK_equal, EQUALKEY),
    (XK_bracketleft, LEFTBRACKETKEY),
    (XK_backslash, BACKSLASHKEY),
    (XK_bracketright, RIGHTBRACKETKEY),
    (XK_Alt_L, LEFTALTKEY),
    (XK_Alt_R, RIGHTALTKEY),
    (XK_Pause, PAUSEKEY),
    (XK_Print, PRINTSCREENKEY),
    (XK_Scroll_Lock, SCROLLLOCKKEY),
    (XK_Num_Lock, NUMLOCKKEY),
    (XK_KP_Enter, PADENTER),
    (XK_KP_Add, PADPLUSKEY),
    (XK_KP_Subtract, PADMINUS),
    (XK_KP_Multiply, PADASTERKEY),
    (XK_KP_Divide, PADVIRGULEKEY),
];

pub fn key_device(symbol: u32) -> Option<Device> {
    for (first_symbol, devices) in KEY_RUNS {
        if let Some(offset) = symbol.checked_sub(first_symbol)
            && let Some(&device) = devices.get(offset as usize)
        {
            return Some(device);
        }
    }
    let (_, device) = LONE_KEYS.into_iter().find(|&(lone_symbol, _)| lone_symbol == symbol)?;
    Some(device)
}

pub fn button_device(button: u32) -> Option<Device> {
    match button {
        xlib::Button1 => Some(LEFTMOUSE),
        xlib::Button2 => Some(MIDDLEMOUSE),
        xlib::Button3 => Some(RIGHTMOUSE),
        _ => None,
    }
}
