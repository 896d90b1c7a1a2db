// Direct3D 7: all 32 clip planes cut a triangle to a disc, which is written as a PPM file.
// c++ d3d7_cutaway.cpp $(pkg-config --cflags --libs planegl-d3d7)
#define D3D_OVERLOADS
#include <GL/osmesa.h>
#include <cmath>
#include <cstdio>
#include <d3d.h>

const int SIZE = 256;
const int PLANES = D3DMAXUSERCLIPPLANES;
// From the centre to each plane, where the edge of the picture is at 1.
const double RADIUS = 0.8;
// In pixels.
const double AREA_TOLERANCE = 50;

// RGBA, from the bottom row up.
static unsigned char pixels[SIZE][SIZE][4];

static void draw_disc(IDirect3DDevice7 *device) {
    for (int i = 0; i < PLANES; i++) {
        float angle = i * 2 * M_PI / PLANES;
        float plane[4] = {std::cos(angle), std::sin(angle), 0, float(RADIUS)};
        device->SetClipPlane(i, plane);
    }
    device->SetRenderState(D3DRENDERSTATE_CLIPPLANEENABLE, 0xffffffff);
    device->SetRenderState(D3DRENDERSTATE_LIGHTING, FALSE);

    D3DLVERTEX triangle[] = {D3DLVERTEX(D3DVECTOR(0, 2, 0.5f), D3DRGB(1, 0, 0), 0, 0, 0),
                             D3DLVERTEX(D3DVECTOR(2, -1, 0.5f), D3DRGB(0, 1, 0), 0, 0, 0),
                             D3DLVERTEX(D3DVECTOR(-2, -1, 0.5f), D3DRGB(0, 0, 1), 0, 0, 0)};
    device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
    device->BeginScene();
    device->DrawPrimitive(D3DPT_TRIANGLELIST, D3DFVF_LVERTEX, triangle, 3, 0);
    device->EndScene();
}

static bool write_ppm(const char *path) {
    FILE *file = std::fopen(path, "wb");
    if (!file) return false;
    std::fprintf(file, "P6 %d %d 255\n", SIZE, SIZE);
    for (int y = SIZE - 1; y >= 0; y--) {
        for (auto &pixel : pixels[y])
            std::fwrite(pixel, 1, 3, file);
    }
    return std::fclose(file) == 0;
}

// The clear leaves an alpha of zero.
static int count_covered_pixels() {
    int count = 0;
    for (auto &row : pixels) {
        for (auto &pixel : row) {
            if (pixel[3] != 0) count++;
        }
    }
    return count;
}

int main(int argc, char **argv) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, nullptr);
    OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE);
    IDirect3DDevice7 *device;
    if (FAILED(planeglCreateDirect3DDevice7(&device))) return 1;
    draw_disc(device);
    device->Release();
    glFinish();
    if (!write_ppm(argc > 1 ? argv[1] : "disc.ppm")) return 1;

    // The disc is a regular polygon with a side for each plane.
    double area = PLANES * std::tan(M_PI / PLANES) * std::pow(RADIUS * SIZE / 2, 2);
    int covered = count_covered_pixels();
    std::printf("%d pixels are left, of an expected %.0f\n", covered, area);
    return std::fabs(covered - area) > AREA_TOLERANCE ? 1 : 0;
}
