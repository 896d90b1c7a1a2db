/* IRIS GL: a lit ball turns behind a clip plane. Escape ends it, or the number of frames given as an argument.
   cc iris_cutaway.c $(pkg-config --cflags --libs planegl-iris) -lm */
#include <gl/device.h>
#include <gl/gl.h>
#include <math.h>
#include <stdlib.h>

enum { BALL = 1, BANDS = 24 };

static void make_ball(void) {
    makeobj(BALL);
    for (int band = 0; band < BANDS; band++) {
        bgntmesh();
        for (int i = 0; i < 4 * BANDS + 2; i++) {
            float down = M_PI * (band + i % 2) / BANDS, around = M_PI * (i / 2) / BANDS;
            float point[3] = {sinf(down) * cosf(around), sinf(down) * sinf(around), cosf(down)};
            n3f(point);
            v3f(point);
        }
        endtmesh();
    }
    closeobj();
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
    lmdef(DEFMATERIAL, 1, 0, (float[]){DIFFUSE, 0.2, 0.5, 0.9, SPECULAR, 1, 1, 1, SHININESS, 40, LMNULL});
    lmdef(DEFMATERIAL, 2, 0, (float[]){DIFFUSE, 0.9, 0.5, 0.1, LMNULL});
    lmdef(DEFLIGHT, 1, 0, (float[]){POSITION, -1, 1, 2, 0, LMNULL});
    lmdef(DEFLMODEL, 1, 0, (float[]){TWOSIDE, 1, LMNULL});
    lmbind(MATERIAL, 1);
    lmbind(BACKMATERIAL, 2);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
    make_ball();
    clipplane(0, CP_ON, NULL);

    for (long frame = 0; frame != frames; frame++) {
        short value;
        if (qtest() && qread(&value) == ESCKEY) break;
        czclear(0x201010, getgdesc(GD_ZMAX));
        pushmatrix();
        polarview(4, frame * 10 % 3600, 600, 0);
        clipplane(0, CP_DEFINE, (float[]){-0.5, 0.5, -0.7, 0.5});
        callobj(BALL);
        popmatrix();
        swapbuffers();
    }
    gexit();
    return 0;
}
