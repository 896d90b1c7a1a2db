// Direct3D 7: all 32 clip planes cut a triangle to a disc, which is written as a PPM file.
// c++ d3d7_cutaway.cpp $(pkg-config --cflags --libs planegl-d3d7)
#define D3D_OVERLOADS
#include <GL/osmesa.h>
#include <cmath>
#include <cstdio>
#include <d3d.h>

const int SIZE = 256;
static unsigned char pixels[SIZE][SIZE][4];

int main(int argc, char **argv) {
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, nullptr), pixels, GL_UNSIGNED_BYTE, SIZE, SIZE);
    IDirect3DDevice7 *device;
    if (FAILED(planeglCreateDirect3DDevice7(&device))) return 1;

    for (DWORD i = 0; i < D3DMAXUSERCLIPPLANES; i++) {
        float angle = i * M_PI / 16, plane[4] = {std::cos(angle), std::sin(angle), 0, 0.8f};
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
    device->Release();
    glFinish();

    FILE *file = std::fopen(argc > 1 ? argv[1] : "disc.ppm", "wb");
    if (!file) return 1;
    std::fprintf(file, "P6 %d %d 255\n", SIZE, SIZE);
    int covered = 0;
    for (int y = SIZE - 1; y >= 0; y--) {
        for (auto &pixel : pixels[y]) {
            std::fwrite(pixel, 1, 3, file);
            covered += pixel[3] != 0;
        }
    }
    double area = 32 * std::tan(M_PI / 32) * std::pow(0.8 * SIZE / 2, 2);
    std::printf("%d pixels are left, of an expected %.0f\n", covered, area);
    return std::fclose(file) != 0 || std::fabs(covered - area) > 50;
}
