/* IRIS GL on PlaneGL. Written by cbindgen from src/constants.rs, src/types.rs and src/api. */

#ifndef PLANEGL_IRIS_GL_H
#define PLANEGL_IRIS_GL_H

#include <stdint.h>

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif

/* SGI's hardware drew at once, so programs draw and then sleep without a flush. */
#define sleep(seconds) planegl_iris_sleep(seconds)

/* Menus are never shown, so the functions and submenus that follow the text are not needed. */
#define defpup(...) newpup()
#define addtopup(...) ((void)0)

#define XMAXSCREEN 1279

#define YMAXSCREEN 1023

#define ATTRIBSTACKDEPTH 10

#define VPSTACKDEPTH 8

#define MATRIXSTACKDEPTH 32

#define STARTTAG -2

#define ENDTAG -3

#define BLACK 0

#define RED 1

#define GREEN 2

#define YELLOW 3

#define BLUE 4

#define MAGENTA 5

#define CYAN 6

#define WHITE 7

#define PUP_CLEAR 0

#define PUP_COLOR 1

#define PUP_BLACK 2

#define PUP_WHITE 3

#define NORMALDRAW 16

#define PUPDRAW 32

#define OVERDRAW 64

#define UNDERDRAW 128

#define CURSORDRAW 256

#define DMRGB 0

#define DMSINGLE 1

#define DMDOUBLE 2

#define DMRGBDOUBLE 5

#define PUP_NONE 0

#define PUP_GREY 1

#define PUP_BOX 2

#define PUP_CHECK 4

#define C16X1 0

#define C16X2 1

#define C32X1 2

#define C32X2 3

#define CCROSS 4

#define GLC_OLDPOLYGON 0

#define GLC_ZRANGEMAP 1

#define GLC_MQUEUERATE 2

#define GLC_SOFTATTACH 3

#define GLC_MANAGEBG 4

#define GLC_SLOWMAPCOLORS 5

#define MSINGLE 0

#define MPROJECTION 1

#define MVIEWING 2

#define MTEXTURE 3

#define CP_OFF 0

#define CP_ON 1

#define CP_DEFINE 2

#define MAXCLIPPLANES 6

#define PATTERN_16 16

#define PATTERN_32 32

#define PATTERN_64 64

#define PATTERN_16_SIZE 16

#define PATTERN_32_SIZE 64

#define PATTERN_64_SIZE 256

#define FLAT 0

#define GOURAUD 1

#define PYM_FILL 1

#define PYM_POINT 2

#define PYM_LINE 3

#define PYM_HOLLOW 4

#define SML_OFF 0

#define SML_ON 1

#define SML_SMOOTHER 2

#define SML_END_CORRECT 4

#define SMP_OFF 0

#define SMP_ON 1

#define SMP_SMOOTHER 2

#define ZF_NEVER 0

#define ZF_LESS 1

#define ZF_EQUAL 2

#define ZF_LEQUAL 3

#define ZF_GREATER 4

#define ZF_NOTEQUAL 5

#define ZF_GEQUAL 6

#define ZF_ALWAYS 7

#define ZSRC_DEPTH 0

#define ZSRC_COLOR 1

#define SF_NEVER 0

#define SF_LESS 1

#define SF_EQUAL 2

#define SF_LEQUAL 3

#define SF_GREATER 4

#define SF_NOTEQUAL 5

#define SF_GEQUAL 6

#define SF_ALWAYS 7

#define AF_NEVER 0

#define AF_LESS 1

#define AF_EQUAL 2

#define AF_LEQUAL 3

#define AF_GREATER 4

#define AF_NOTEQUAL 5

#define AF_GEQUAL 6

#define AF_ALWAYS 7

#define ST_KEEP 0

#define ST_ZERO 1

#define ST_REPLACE 2

#define ST_INCR 3

#define ST_DECR 4

#define ST_INVERT 5

#define BF_ZERO 0

#define BF_ONE 1

#define BF_DC 2

#define BF_SC 2

#define BF_MDC 3

#define BF_MSC 3

#define BF_SA 4

#define BF_MSA 5

#define BF_DA 6

#define BF_MDA 7

#define BF_MIN_SA_MDA 8

#define LO_ZERO 0

#define LO_AND 1

#define LO_ANDR 2

#define LO_SRC 3

#define LO_ANDI 4

#define LO_DST 5

#define LO_XOR 6

#define LO_OR 7

#define LO_NOR 8

#define LO_XNOR 9

#define LO_NDST 10

#define LO_ORR 11

#define LO_NSRC 12

#define LO_ORI 13

#define LO_NAND 14

#define LO_ONE 15

#define SRC_AUTO 0

#define SRC_FRONT 1

#define SRC_BACK 2

#define NAUTO 0

#define NNORMALIZE 1

#define FG_OFF 0

#define FG_ON 1

#define FG_DEFINE 2

#define FG_VTX_EXP 2

#define FG_VTX_LIN 3

#define FG_PIX_EXP 4

#define FG_PIX_LIN 5

#define FG_VTX_EXP2 6

#define FG_PIX_EXP2 7

#define LMNULL 0

#define DEFMATERIAL 0

#define EMISSION 1

#define AMBIENT 2

#define DIFFUSE 3

#define SPECULAR 4

#define SHININESS 5

#define COLORINDEXES 6

#define ALPHA 7

#define DEFLIGHT 100

#define LCOLOR 101

#define POSITION 102

#define SPOTDIRECTION 103

#define SPOTLIGHT 104

#define DEFLMODEL 200

#define LOCALVIEWER 201

#define ATTENUATION 202

#define ATTENUATION2 203

#define TWOSIDE 204

#define MATERIAL 1000

#define BACKMATERIAL 1001

#define LIGHT0 1100

#define LIGHT1 1101

#define LIGHT2 1102

#define LIGHT3 1103

#define LIGHT4 1104

#define LIGHT5 1105

#define LIGHT6 1106

#define LIGHT7 1107

#define LMODEL 1200

#define MAXLIGHTS 8

#define LMC_COLOR 0

#define LMC_EMISSION 1

#define LMC_AMBIENT 2

#define LMC_DIFFUSE 3

#define LMC_SPECULAR 4

#define LMC_AD 5

#define LMC_NULL 6

#define GD_XPMAX 0

#define GD_YPMAX 1

#define GD_XMMAX 2

#define GD_YMMAX 3

#define GD_ZMIN 4

#define GD_ZMAX 5

#define GD_BITS_NORM_SNG_RED 6

#define GD_BITS_NORM_SNG_GREEN 7

#define GD_BITS_NORM_SNG_BLUE 8

#define GD_BITS_NORM_DBL_RED 9

#define GD_BITS_NORM_DBL_GREEN 10

#define GD_BITS_NORM_DBL_BLUE 11

#define GD_BITS_NORM_SNG_CMODE 12

#define GD_BITS_NORM_DBL_CMODE 13

#define GD_BITS_NORM_SNG_MMAP 14

#define GD_BITS_NORM_DBL_MMAP 15

#define GD_BITS_NORM_ZBUFFER 16

#define GD_BITS_OVER_SNG_CMODE 17

#define GD_BITS_UNDR_SNG_CMODE 18

#define GD_BITS_PUP_SNG_CMODE 19

#define GD_BITS_NORM_SNG_ALPHA 21

#define GD_BITS_NORM_DBL_ALPHA 22

#define GD_BITS_CURSOR 23

#define GD_OVERUNDER_SHARED 24

#define GD_BLEND 25

#define GD_CIFRACT 26

#define GD_DITHER 28

#define GD_LINESMOOTH_CMODE 30

#define GD_LINESMOOTH_RGB 31

#define GD_LOGICOP 33

#define GD_NSCRNS 35

#define GD_NURBS_ORDER 36

#define GD_NVERTEX_POLY 39

#define GD_PNTSMOOTH_CMODE 41

#define GD_PNTSMOOTH_RGB 42

#define GD_STEREO 50

#define GD_SUBPIXEL_LINE 51

#define GD_SUBPIXEL_PNT 52

#define GD_SUBPIXEL_POLY 53

#define GD_TIMERHZ 66

#define GD_AFUNCTION 68

#define GD_BITS_ACBUF 70

#define GD_BITS_ACBUF_HW 71

#define GD_BITS_STENCIL 72

#define GD_CLIPPLANES 73

#define GD_FOGVERTEX 74

#define GD_LIGHTING_TWOSIDE 76

#define GD_POLYMODE 77

#define GD_POLYSMOOTH 78

#define GD_TEXTURE 80

#define GD_FOGPIXEL 81

#define GD_MULTISAMPLE 84

#define GD_NOLIMIT -2

typedef struct String String;

typedef int Boolean;

typedef uint16_t Colorindex;

typedef uint16_t Linestyle;

typedef int16_t Screencoord;

typedef float Coord;

typedef int Object;

typedef int Tag;

typedef uint16_t Device;

/**
 * In tenths of a degree.
 */
typedef int16_t Angle;

typedef int Icoord;

typedef int16_t Scoord;

typedef float Matrix[4][4];

typedef uint8_t RGBvalue;

typedef uint16_t Pattern16[16];

typedef uint16_t Pattern32[64];

typedef uint16_t Pattern64[256];

typedef Pattern16 Cursor;

typedef uint8_t Byte;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

void foreground(void);

void noborder(void);

void imakebackground(void);

long winattach(void);

Boolean ismex(void);

void onemap(void);

void subpixel(Boolean _on);

void nmode(long _mode);

void readsource(long _source);

void zsource(long _source);

void concave(Boolean on);

void stensize(long _planes);

void overlay(long _planes);

void underlay(long _planes);

void curson(void);

void cursoff(void);

void curstype(long _kind);

void curorigin(int16_t _cursor, int16_t _x, int16_t _y);

void defcursor(int16_t _cursor, const void *_bits);

void setcursor(int16_t _cursor, Colorindex _color, Colorindex _mask);

long newpup(void);

void setpup(long _menu, long _entry, long _mode);

void freepup(long _menu);

long dopup(long _menu);

void pushattributes(void);

void popattributes(void);

void shademodel(long model);

/**
 * Gives the shading model.
 */
long getsm(void);

/**
 * Sets the write mask from 0xAABBGGRR.
 */
void wmpack(unsigned long mask);

void RGBwritemask(int16_t red, int16_t green, int16_t blue);

/**
 * Pixels hold colours, not indices, so a mask with any bit set writes the whole pixel.
 */
void writemask(Colorindex mask);

void pntsmooth(unsigned long mode);

void pntsizef(float size);

void pntsize(int16_t size);

void linesmooth(unsigned long mode);

void smoothline(long mode);

void linewidthf(float width);

void linewidth(int16_t width);

long getlwidth(void);

void deflinestyle(int16_t index, Linestyle style);

void setlinestyle(int16_t index);

long getlstyle(void);

/**
 * Sets how many pixels each bit of the line style covers.
 */
void lsrepeat(long factor);

/**
 * Turns the removal of back faces on or off.
 */
void backface(Boolean on);

/**
 * Turns the removal of front faces on or off.
 */
void frontface(Boolean on);

Boolean getbackface(void);

void polymode(long mode);

/**
 * Only GLC_OLDPOLYGON has an effect.
 */
void glcompat(long mode, long value);

/**
 * Of a pattern of size 64, the lower left quarter is used.
 */
void defpattern(int16_t index, int16_t size, const uint16_t *rows);

void setpattern(int16_t index);

long getpattern(void);

void RGBmode(void);

/**
 * Asks for colour-map mode.
 */
void cmode(void);

void doublebuffer(void);

void singlebuffer(void);

/**
 * Puts into effect what RGBmode, cmode, doublebuffer and singlebuffer asked for.
 */
void gconfig(void);

long getdisplaymode(void);

/**
 * Gives the number of bits in a pixel.
 */
long getplanes(void);

void frontbuffer(Boolean on);

/**
 * There is one buffer to draw in, and only `frontbuffer` decides how soon it is shown.
 */
void backbuffer(Boolean _on);

/**
 * Chooses the bitplanes to draw in. Only what is drawn in NORMALDRAW shows.
 */
void drawmode(long mode);

long getdrawmode(void);

/**
 * Clears to the current colour.
 */
void clear(void);

void zclear(void);

/**
 * Clears colour and depth. The colour is 0xAABBGGRR, or an index in colour-map mode.
 */
void czclear(unsigned long color, long depth);

/**
 * Clears the stencil.
 */
void sclear(unsigned long value);

void swapinterval(int16_t ticks);

void swapbuffers(void);

void gflush(void);

void finish(void);

void color(Colorindex index);

void colorf(float index);

long getcolor(void);

void mapcolor(Colorindex index, int16_t red, int16_t green, int16_t blue);

/**
 * Gives an entry of the colour map.
 */
void getmcolor(Colorindex index, int16_t *red, int16_t *green, int16_t *blue);

/**
 * Gives the current colour.
 */
void gRGBcolor(int16_t *red, int16_t *green, int16_t *blue);

void depthcue(Boolean on);

/**
 * Tells whether depth cueing is on.
 */
Boolean getdcm(void);

/**
 * Sets the indices and the depths between which depth cueing runs in colour-map mode.
 */
void lshaderange(Colorindex far_index, Colorindex near_index, long near, long far);

void shaderange(Colorindex far_index, Colorindex near_index, Screencoord near, Screencoord far);

/**
 * Sets the far colour, the near colour and the depths between which depth cueing runs in RGB mode.
 */
void lRGBrange(int16_t rmin, int16_t gmin, int16_t bmin, int16_t rmax, int16_t gmax, int16_t bmax, long near, long far);

/**
 * The parameters are a start and an end for linear fog, or else a density, and then red, green and blue.
 */
void fogvertex(long mode, const float *params);

void RGBcolor(int16_t red, int16_t green, int16_t blue);

/**
 * Sets the colour from 0xAABBGGRR.
 */
void cpack(unsigned long color);

void n3f(const float *vector);

void normal(const Coord *vector);

void bgnpoint(void);

void bgnline(void);

void bgnclosedline(void);

void bgnpolygon(void);

void bgntmesh(void);

void bgnqstrip(void);

void swaptmesh(void);

void endpoint(void);

void endline(void);

void endclosedline(void);

void endpolygon(void);

void endtmesh(void);

void endqstrip(void);

/**
 * Closes and fills the polygon that pmv began.
 */
void pclos(void);

void spclos(void);

/**
 * Gives the graphics position in clip coordinates.
 */
void getgpos(Coord *x, Coord *y, Coord *z, Coord *w);

void zbuffer(Boolean on);

Boolean getzbuffer(void);

void zwritemask(unsigned long mask);

void zfunction(long function);

/**
 * Sets the alpha test. The reference runs from 0 to 255.
 */
void afunction(long reference, long function);

/**
 * The operations are for a fragment that fails the stencil test, passes only that, and passes the depth test too.
 */
void stencil(long on, unsigned long reference, long function, unsigned long mask, long fail, long pass, long zpass);

void swritemask(unsigned long mask);

void blendfunction(long source, long destination);

void logicop(long operation);

/**
 * The list ends at LMNULL, or after `count` values if that is not zero.
 */
void lmdef(int16_t kind, int16_t index, int16_t count, const float *properties);

void lmbind(int16_t target, int16_t index);

/**
 * Chooses what a colour call changes while lighting is on.
 */
void lmcolor(long mode);

Object genobj(void);

void makeobj(Object object);

void editobj(Object object);

void closeobj(void);

void delobj(Object object);

Boolean isobj(Object object);

Object getopenobj(void);

void callobj(Object object);

Tag gentag(void);

void maketag(Tag tag);

void deltag(Tag tag);

Boolean istag(Tag tag);

void objinsert(Tag tag);

void objreplace(Tag tag);

void objdelete(Tag first, Tag last);

/**
 * The caller's pixels are `long` or `short` if they have that size, and otherwise 32 bits.
 */
long planegl_iris_read(Screencoord x1,
                       Screencoord y1,
                       Screencoord x2,
                       Screencoord y2,
                       void *target,
                       unsigned long size);

void planegl_iris_write(Screencoord x1,
                        Screencoord y1,
                        Screencoord x2,
                        Screencoord y2,
                        const void *source,
                        unsigned long size);

long lrectread(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, unsigned long *pixels);

void lrectwrite(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, const unsigned long *pixels);

long rectread(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Colorindex *pixels);

void rectwrite(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, const Colorindex *pixels);

void rectzoom(float x, float y);

void rectcopy(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Screencoord x, Screencoord y);

void qdevice(Device device);

void unqdevice(Device device);

Boolean isqueued(Device device);

void qenter(Device device, int16_t value);

void qreset(void);

/**
 * Makes the values of two valuators follow each event of a button.
 */
void tie(Device button, Device first, Device second);

/**
 * Sets how far a valuator moves, or how many retraces a timer waits, between events.
 */
void noise(Device device, int16_t step);

/**
 * Gives the device of the next event, or 0, and leaves the event in the queue.
 */
long qtest(void);

/**
 * Waits for an event. Where none can ever come, for want of a display or a timer, it returns 0.
 */
long qread(int16_t *value);

/**
 * Waits for an event, and reads as many as there are and as fit: a device and a value for each.
 */
long blkqread(int16_t *data, int16_t room);

long getvaluator(Device device);

Boolean getbutton(Device device);

/**
 * With a display, the mouse's valuators go on following the pointer.
 */
void setvaluator(Device device, int16_t value, int16_t least, int16_t most);

void ringbell(void);

/**
 * Waits for about one vertical retrace.
 */
void gsync(void);

/**
 * IRIX's sleep, in hundredths of a second.
 */
long sginap(long ticks);

unsigned int planegl_iris_sleep(unsigned int seconds);

long gversion(char *version);

/**
 * Describes the graphics system. It needs no window.
 */
long getgdesc(long inquiry);

void charstr(const char *text);

long strwidth(const char *text);

long getheight(void);

long getdescender(void);

/**
 * Only CP_DEFINE reads the equation, which the current modelview matrix places.
 */
void clipplane(long index, long mode, const float *params);

/**
 * Sets the matrix mode.
 */
void mmode(int16_t mode);

long getmmode(void);

void pushmatrix(void);

void popmatrix(void);

void loadmatrix(const float (*matrix)[4]);

void multmatrix(const float (*matrix)[4]);

void getmatrix(float (*matrix)[4]);

void translate(Coord x, Coord y, Coord z);

void scale(float x, float y, float z);

void rotate(Angle angle, char axis);

void rot(float degrees, char axis);

/**
 * Looks at the origin. The azimuth turns about z, the incidence leans away from z, and the twist rolls the view.
 */
void polarview(Coord distance, Angle azimuth, Angle incidence, Angle twist);

/**
 * Looks from v to p, with y up before the twist.
 */
void lookat(Coord vx, Coord vy, Coord vz, Coord px, Coord py, Coord pz, Angle twist);

void ortho(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far);

void ortho2(Coord left, Coord right, Coord bottom, Coord top);

/**
 * Sets the projection of glFrustum.
 */
void window(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far);

void perspective(Angle field_of_view, float aspect, Coord near, Coord far);

void gl_sincos(Angle angle, float *sine, float *cosine);

void viewport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top);

void getviewport(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top);

/**
 * Sets the screen mask, outside which nothing is drawn.
 */
void scrmask(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top);

void getscrmask(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top);

void lsetdepth(long near, long far);

void setdepth(Screencoord near, Screencoord far);

void pushviewport(void);

void popviewport(void);

void prefsize(long width, long height);

void minsize(long width, long height);

void maxsize(long width, long height);

void keepaspect(long x, long y);

/**
 * Asks for a window that is not shown.
 */
void noport(void);

void prefposition(long x1, long x2, long y1, long y2);

long winopen(const char *title);

void getport(const char *title);

/**
 * Opens a window that covers the screen.
 */
void ginit(void);

void gbegin(void);

/**
 * Puts the current window back in the state that winopen left.
 */
void greset(void);

void winclose(long id);

/**
 * Closes every window.
 */
void gexit(void);

void winset(long id);

long winget(void);

void winposition(long x1, long x2, long y1, long y2);

/**
 * Applies to the current window what prefsize and its kin have asked for.
 */
void winconstraints(void);

/**
 * Brings the window in front of all others.
 */
void winpop(void);

/**
 * Puts the window behind all others.
 */
void winpush(void);

void wintitle(const char *title);

void icontitle(const char *title);

void getsize(long *width, long *height);

void getorigin(long *x, long *y);

/**
 * Makes the viewport the whole window.
 */
void reshapeviewport(void);

void move2(Coord x, Coord y);

void draw2(Coord x, Coord y);

void pnt2(Coord x, Coord y);

void pmv2(Coord x, Coord y);

void pdr2(Coord x, Coord y);

void rmv2(Coord x, Coord y);

void rdr2(Coord x, Coord y);

void rpmv2(Coord x, Coord y);

void rpdr2(Coord x, Coord y);

void cmov2(Coord x, Coord y);

void poly2(long count, const Coord (*points)[2]);

void polf2(long count, const Coord (*points)[2]);

void splf2(long count, const Coord (*points)[2], const Colorindex *shades);

void move(Coord x, Coord y, Coord z);

void draw(Coord x, Coord y, Coord z);

void pnt(Coord x, Coord y, Coord z);

void pmv(Coord x, Coord y, Coord z);

void pdr(Coord x, Coord y, Coord z);

void rmv(Coord x, Coord y, Coord z);

void rdr(Coord x, Coord y, Coord z);

void rpmv(Coord x, Coord y, Coord z);

void rpdr(Coord x, Coord y, Coord z);

void cmov(Coord x, Coord y, Coord z);

void poly(long count, const Coord (*points)[3]);

void polf(long count, const Coord (*points)[3]);

void splf(long count, const Coord (*points)[3], const Colorindex *shades);

void rect(Coord x1, Coord y1, Coord x2, Coord y2);

void rectf(Coord x1, Coord y1, Coord x2, Coord y2);

void sbox(Coord x1, Coord y1, Coord x2, Coord y2);

void sboxf(Coord x1, Coord y1, Coord x2, Coord y2);

void circ(Coord x, Coord y, Coord radius);

void circf(Coord x, Coord y, Coord radius);

void arc(Coord x, Coord y, Coord radius, Angle start, Angle end);

void arcf(Coord x, Coord y, Coord radius, Angle start, Angle end);

void move2i(Icoord x, Icoord y);

void draw2i(Icoord x, Icoord y);

void pnt2i(Icoord x, Icoord y);

void pmv2i(Icoord x, Icoord y);

void pdr2i(Icoord x, Icoord y);

void rmv2i(Icoord x, Icoord y);

void rdr2i(Icoord x, Icoord y);

void rpmv2i(Icoord x, Icoord y);

void rpdr2i(Icoord x, Icoord y);

void cmov2i(Icoord x, Icoord y);

void poly2i(long count, const Icoord (*points)[2]);

void polf2i(long count, const Icoord (*points)[2]);

void splf2i(long count, const Icoord (*points)[2], const Colorindex *shades);

void movei(Icoord x, Icoord y, Icoord z);

void drawi(Icoord x, Icoord y, Icoord z);

void pnti(Icoord x, Icoord y, Icoord z);

void pmvi(Icoord x, Icoord y, Icoord z);

void pdri(Icoord x, Icoord y, Icoord z);

void rmvi(Icoord x, Icoord y, Icoord z);

void rdri(Icoord x, Icoord y, Icoord z);

void rpmvi(Icoord x, Icoord y, Icoord z);

void rpdri(Icoord x, Icoord y, Icoord z);

void cmovi(Icoord x, Icoord y, Icoord z);

void polyi(long count, const Icoord (*points)[3]);

void polfi(long count, const Icoord (*points)[3]);

void splfi(long count, const Icoord (*points)[3], const Colorindex *shades);

void recti(Icoord x1, Icoord y1, Icoord x2, Icoord y2);

void rectfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2);

void sboxi(Icoord x1, Icoord y1, Icoord x2, Icoord y2);

void sboxfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2);

void circi(Icoord x, Icoord y, Icoord radius);

void circfi(Icoord x, Icoord y, Icoord radius);

void arci(Icoord x, Icoord y, Icoord radius, Angle start, Angle end);

void arcfi(Icoord x, Icoord y, Icoord radius, Angle start, Angle end);

void move2s(Scoord x, Scoord y);

void draw2s(Scoord x, Scoord y);

void pnt2s(Scoord x, Scoord y);

void pmv2s(Scoord x, Scoord y);

void pdr2s(Scoord x, Scoord y);

void rmv2s(Scoord x, Scoord y);

void rdr2s(Scoord x, Scoord y);

void rpmv2s(Scoord x, Scoord y);

void rpdr2s(Scoord x, Scoord y);

void cmov2s(Scoord x, Scoord y);

void poly2s(long count, const Scoord (*points)[2]);

void polf2s(long count, const Scoord (*points)[2]);

void splf2s(long count, const Scoord (*points)[2], const Colorindex *shades);

void moves(Scoord x, Scoord y, Scoord z);

void draws(Scoord x, Scoord y, Scoord z);

void pnts(Scoord x, Scoord y, Scoord z);

void pmvs(Scoord x, Scoord y, Scoord z);

void pdrs(Scoord x, Scoord y, Scoord z);

void rmvs(Scoord x, Scoord y, Scoord z);

void rdrs(Scoord x, Scoord y, Scoord z);

void rpmvs(Scoord x, Scoord y, Scoord z);

void rpdrs(Scoord x, Scoord y, Scoord z);

void cmovs(Scoord x, Scoord y, Scoord z);

void polys(long count, const Scoord (*points)[3]);

void polfs(long count, const Scoord (*points)[3]);

void splfs(long count, const Scoord (*points)[3], const Colorindex *shades);

void rects(Scoord x1, Scoord y1, Scoord x2, Scoord y2);

void rectfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2);

void sboxs(Scoord x1, Scoord y1, Scoord x2, Scoord y2);

void sboxfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2);

void circs(Scoord x, Scoord y, Scoord radius);

void circfs(Scoord x, Scoord y, Scoord radius);

void arcs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end);

void arcfs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end);

void v2f(const float *vector);

void v3f(const float *vector);

void v4f(const float *vector);

void c3f(const float *vector);

void c4f(const float *vector);

void v2d(const double *vector);

void v3d(const double *vector);

void v4d(const double *vector);

void v2i(const long *vector);

void v3i(const long *vector);

void v4i(const long *vector);

void c3i(const long *vector);

void c4i(const long *vector);

void v2i32(const int32_t *vector);

void v3i32(const int32_t *vector);

void v4i32(const int32_t *vector);

void c3i32(const int32_t *vector);

void c4i32(const int32_t *vector);

void v2s(const int16_t *vector);

void v3s(const int16_t *vector);

void v4s(const int16_t *vector);

void c3s(const int16_t *vector);

void c4s(const int16_t *vector);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* PLANEGL_IRIS_GL_H */

/* On IRIX int and long were the same size, and programs pass arrays of either. */
#ifndef PLANEGL_IRIS_BY_WIDTH
#define PLANEGL_IRIS_BY_WIDTH(call, vector) \
    (sizeof *(vector) == sizeof(long) ? (call)((const long *)(vector)) : call##32((const int32_t *)(vector)))
#define v2i(vector) PLANEGL_IRIS_BY_WIDTH(v2i, vector)
#define v3i(vector) PLANEGL_IRIS_BY_WIDTH(v3i, vector)
#define v4i(vector) PLANEGL_IRIS_BY_WIDTH(v4i, vector)
#define c3i(vector) PLANEGL_IRIS_BY_WIDTH(c3i, vector)
#define c4i(vector) PLANEGL_IRIS_BY_WIDTH(c4i, vector)
#define lrectread(x1, y1, x2, y2, pixels) planegl_iris_read(x1, y1, x2, y2, pixels, sizeof *(pixels))
#define lrectwrite(x1, y1, x2, y2, pixels) planegl_iris_write(x1, y1, x2, y2, pixels, sizeof *(pixels))
#endif
