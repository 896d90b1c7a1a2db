/* IRIS GL: a lit ball turns behind a clip plane. Escape ends it, or the number of frames given as an argument.
   cc iris_cutaway.c $(pkg-config --cflags --libs planegl-iris) -lm */
#include <gl/device.h>
#include <gl/gl.h>
#include <math.h>
#include <stdlib.h>

/* The numbers under which the object and the definitions are known. */
enum { BALL = 1 };
enum { OUTSIDE = 1, INSIDE = 2 };
enum { SUN = 1 };
enum { TWO_SIDED = 1 };

enum { BANDS = 24, SECTORS = 2 * BANDS };
/* Angles are in tenths of a degree. */
enum { FULL_TURN = 3600 };

static void ball_vertex(int band, int sector) {
    float down = M_PI * band / BANDS;
    float around = M_PI * sector / BANDS;
    float point[3] = {sinf(down) * cosf(around), sinf(down) * sinf(around), cosf(down)};
    n3f(point);
    v3f(point);
}

static void make_ball(void) {
    makeobj(BALL);
    for (int band = 0; band < BANDS; band++) {
        bgntmesh();
        for (int sector = 0; sector <= SECTORS; sector++) {
            ball_vertex(band, sector);
            ball_vertex(band + 1, sector);
        }
        endtmesh();
    }
    closeobj();
}

static void set_up_lighting(void) {
    lmdef(DEFMATERIAL, OUTSIDE, 0, (float[]){DIFFUSE, 0.2, 0.5, 0.9, SPECULAR, 1, 1, 1, SHININESS, 40, LMNULL});
    lmdef(DEFMATERIAL, INSIDE, 0, (float[]){DIFFUSE, 0.9, 0.5, 0.1, LMNULL});
    lmdef(DEFLIGHT, SUN, 0, (float[]){POSITION, -1, 1, 2, 0, LMNULL});
    lmdef(DEFLMODEL, TWO_SIDED, 0, (float[]){TWOSIDE, 1, LMNULL});
    lmbind(MATERIAL, OUTSIDE);
    lmbind(BACKMATERIAL, INSIDE);
    lmbind(LIGHT0, SUN);
    lmbind(LMODEL, TWO_SIDED);
}

static void draw_frame(long frame) {
    czclear(0x201010, getgdesc(GD_ZMAX));
    pushmatrix();
    polarview(4, frame * 10 % FULL_TURN, 600, 0);
    /* The plane is defined under the same matrix as the ball, so it turns with it. */
    clipplane(0, CP_DEFINE, (float[]){-0.5, 0.5, -0.7, 0.5});
    callobj(BALL);
    popmatrix();
    swapbuffers();
}

int main(int argc, char **argv) {
    long frames = argc > 1 ? atol(argv[1]) : -1;
    prefsize(400, 400);
    if (winopen("cutaway") < 0) return 1;
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(TRUE);
    qdevice(ESCKEY);
    mmode(MVIEWING);
    perspective(350, 1, 1, 10);
    set_up_lighting();
    make_ball();
    clipplane(0, CP_ON, NULL);

    for (long frame = 0; frame != frames; frame++) {
        short value;
        if (qtest() && qread(&value) == ESCKEY) break;
        draw_frame(frame);
    }
    gexit();
    return 0;
}
