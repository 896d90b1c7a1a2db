/* Writes a PNG without compression, so that the examples need no library but PlaneGL. */
#ifndef WRITE_PNG_H
#define WRITE_PNG_H

#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    uint32_t crc;
} PngWriter;

/* Writes the low `bytes` bytes of a number, the highest first. */
static void png_put(PngWriter *png, uint32_t value, int bytes) {
    while (bytes--) {
        fputc(value >> 8 * bytes & 255, png->file);
        png->crc ^= value >> 8 * bytes & 255;
        for (int bit = 0; bit < 8; bit++) png->crc = png->crc >> 1 ^ (png->crc & 1 ? 0xEDB88320 : 0);
    }
}

static void png_start_chunk(PngWriter *png, const char *name, uint32_t length) {
    png_put(png, length, 4);
    png->crc = ~0u;
    while (*name) png_put(png, *name++, 1);
}

/* `rgb` has the top row first, and rows are narrower than 21,845 pixels. Returns 0 on failure. */
static int write_png(const char *path, const unsigned char *rgb, int width, int height) {
    PngWriter png = {fopen(path, "wb"), 0};
    if (!png.file) return 0;
    fputs("\x89PNG\r\n\x1A\n", png.file);
    png_start_chunk(&png, "IHDR", 13);
    png_put(&png, width, 4), png_put(&png, height, 4), png_put(&png, 0x0802, 2), png_put(&png, 0, 3);
    png_put(&png, ~png.crc, 4);

    /* Each row is a stored deflate block that starts with filter type 0. */
    uint32_t row_bytes = 1 + 3 * width, sum = 1, sum_of_sums = 0;
    png_start_chunk(&png, "IDAT", 2 + height * (5 + row_bytes) + 4);
    png_put(&png, 0x7801, 2);
    for (int y = 0; y < height; y++) {
        uint32_t little_endian = (row_bytes & 255) << 8 | row_bytes >> 8;
        png_put(&png, y == height - 1, 1), png_put(&png, little_endian, 2), png_put(&png, ~little_endian, 2);
        for (uint32_t i = 0; i < row_bytes; i++) {
            unsigned char byte = i ? *rgb++ : 0;
            png_put(&png, byte, 1);
            sum = (sum + byte) % 65521, sum_of_sums = (sum_of_sums + sum) % 65521;
        }
    }
    png_put(&png, sum_of_sums << 16 | sum, 4);
    png_put(&png, ~png.crc, 4);
    png_start_chunk(&png, "IEND", 0);
    png_put(&png, ~png.crc, 4);
    return fclose(png.file) == 0;
}

#endif
