/* The input devices of IRIS GL. Written by cbindgen from src/device.rs. */

#ifndef PLANEGL_IRIS_DEVICE_H
#define PLANEGL_IRIS_DEVICE_H

#define ISBUTTON(device) ((device) >= BUTOFFSET && (device) < VALOFFSET)
#define ISVALUATOR(device) ((device) >= VALOFFSET && (device) < KEYBD)
#define ISTIMER(device) ((device) >= TIMER0 && (device) <= TIMER3)

#define NULLDEV 0

#define BUTOFFSET 1

#define VALOFFSET 256

#define BREAKKEY 1

#define SETUPKEY 2

#define CTRLKEY 3

#define LEFTCTRLKEY 3

#define CAPSLOCKKEY 4

#define RIGHTSHIFTKEY 5

#define LEFTSHIFTKEY 6

#define ESCKEY 7

#define ONEKEY 8

#define TABKEY 9

#define QKEY 10

#define AKEY 11

#define SKEY 12

#define NOSCRLKEY 13

#define TWOKEY 14

#define THREEKEY 15

#define WKEY 16

#define EKEY 17

#define DKEY 18

#define FKEY 19

#define ZKEY 20

#define XKEY 21

#define FOURKEY 22

#define FIVEKEY 23

#define RKEY 24

#define TKEY 25

#define GKEY 26

#define HKEY 27

#define CKEY 28

#define VKEY 29

#define SIXKEY 30

#define SEVENKEY 31

#define YKEY 32

#define UKEY 33

#define JKEY 34

#define KKEY 35

#define BKEY 36

#define NKEY 37

#define EIGHTKEY 38

#define NINEKEY 39

#define IKEY 40

#define OKEY 41

#define LKEY 42

#define SEMICOLONKEY 43

#define MKEY 44

#define COMMAKEY 45

#define ZEROKEY 46

#define MINUSKEY 47

#define PKEY 48

#define LEFTBRACKETKEY 49

#define QUOTEKEY 50

#define RETKEY 51

#define PERIODKEY 52

#define VIRGULEKEY 53

#define EQUALKEY 54

#define ACCENTGRAVEKEY 55

#define RIGHTBRACKETKEY 56

#define BACKSLASHKEY 57

#define PAD1 58

#define PAD0 59

#define LINEFEEDKEY 60

#define BACKSPACEKEY 61

#define DELKEY 62

#define PAD4 63

#define PAD2 64

#define PAD3 65

#define PADPERIOD 66

#define PAD7 67

#define PAD8 68

#define PAD5 69

#define PAD6 70

#define PADPF2 71

#define PADPF1 72

#define LEFTARROWKEY 73

#define DOWNARROWKEY 74

#define PAD9 75

#define PADMINUS 76

#define PADCOMMA 77

#define PADPF4 78

#define PADPF3 79

#define RIGHTARROWKEY 80

#define UPARROWKEY 81

#define PADENTER 82

#define SPACEKEY 83

#define MAXKBDBUT 83

#define LEFTALTKEY 143

#define RIGHTALTKEY 144

#define RIGHTCTRLKEY 145

#define F1KEY 146

#define F2KEY 147

#define F3KEY 148

#define F4KEY 149

#define F5KEY 150

#define F6KEY 151

#define F7KEY 152

#define F8KEY 153

#define F9KEY 154

#define F10KEY 155

#define F11KEY 156

#define F12KEY 157

#define PRINTSCREENKEY 158

#define SCROLLLOCKKEY 159

#define PAUSEKEY 160

#define INSERTKEY 161

#define HOMEKEY 162

#define PAGEUPKEY 163

#define ENDKEY 164

#define PAGEDOWNKEY 165

#define NUMLOCKKEY 166

#define PADVIRGULEKEY 167

#define PADASTERKEY 168

#define PADPLUSKEY 169

#define MOUSE1 101

#define MOUSE2 102

#define MOUSE3 103

#define RIGHTMOUSE 101

#define MIDDLEMOUSE 102

#define LEFTMOUSE 103

#define MENUBUTTON 101

#define DIAL0 257

#define DIAL1 258

#define DIAL2 259

#define DIAL3 260

#define DIAL4 261

#define DIAL5 262

#define DIAL6 263

#define DIAL7 264

#define DIAL8 265

#define MOUSEX 266

#define MOUSEY 267

#define CURSORX 272

#define CURSORY 273

#define KEYBD 513

#define RAWKEYBD 514

#define TIMER0 515

#define TIMER1 516

#define TIMER2 517

#define TIMER3 518

#define REDRAW 528

#define MODECHANGE 533

#define INPUTCHANGE 534

#define QFULL 535

#define PIECECHANGE 536

#define WINCLOSE 537

#define QREADERROR 538

#define WINFREEZE 539

#define WINTHAW 540

#define REDRAWICONIC 541

#define WINQUIT 542

#define DEPTHCHANGE 543

#define WINSHUT 546

#endif  /* PLANEGL_IRIS_DEVICE_H */
