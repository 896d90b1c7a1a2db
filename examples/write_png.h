/* Writes a PNG without compression, so that the examples need no library but PlaneGL. */
#ifndef WRITE_PNG_H
#define WRITE_PNG_H

#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    /* The CRC-32 of the chunk so far. */
    uint32_t crc;
} PngWriter;

static void png_put_byte(PngWriter *png, uint8_t byte) {
    const uint32_t polynomial = 0xEDB88320;
    fputc(byte, png->file);
    png->crc ^= byte;
    for (int bit = 0; bit < 8; bit++)
        png->crc = (png->crc >> 1) ^ (png->crc & 1 ? polynomial : 0);
}

static void png_put_big_endian_32(PngWriter *png, uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8)
        png_put_byte(png, (uint8_t)(value >> shift));
}

static void png_put_little_endian_16(PngWriter *png, uint16_t value) {
    png_put_byte(png, (uint8_t)value);
    png_put_byte(png, (uint8_t)(value >> 8));
}

static void png_start_chunk(PngWriter *png, const char *name, uint32_t length) {
    png_put_big_endian_32(png, length);
    png->crc = ~0u;
    for (int i = 0; i < 4; i++)
        png_put_byte(png, name[i]);
}

static void png_end_chunk(PngWriter *png) {
    png_put_big_endian_32(png, ~png->crc);
}

static void png_put_header(PngWriter *png, int width, int height) {
    png_start_chunk(png, "IHDR", 13);
    png_put_big_endian_32(png, width);
    png_put_big_endian_32(png, height);
    png_put_byte(png, 8); /* bits in a channel */
    png_put_byte(png, 2); /* RGB */
    png_put_byte(png, 0); /* deflate */
    png_put_byte(png, 0); /* a filter type before each row */
    png_put_byte(png, 0); /* not interlaced */
    png_end_chunk(png);
}

/* A zlib stream in which each row is one stored deflate block. An Adler-32 checksum of the rows ends it. */
static void png_put_pixels(PngWriter *png, const unsigned char *rgb, int width, int height) {
    enum { ZLIB_HEADER_BYTES = 2, BLOCK_HEADER_BYTES = 5, ADLER_BYTES = 4, ADLER_MODULUS = 65521, NO_FILTER = 0 };
    uint32_t row_bytes = 1 + 3 * width;
    png_start_chunk(png, "IDAT", ZLIB_HEADER_BYTES + height * (BLOCK_HEADER_BYTES + row_bytes) + ADLER_BYTES);
    png_put_byte(png, 0x78); /* deflate, with a window of 32 KiB */
    png_put_byte(png, 0x01); /* no dictionary */

    uint32_t sum = 1;
    uint32_t sum_of_sums = 0;
    for (int y = 0; y < height; y++) {
        int is_last_block = y == height - 1;
        png_put_byte(png, is_last_block);
        png_put_little_endian_16(png, row_bytes);
        png_put_little_endian_16(png, ~row_bytes);
        const unsigned char *row = rgb + (size_t)y * width * 3;
        for (uint32_t i = 0; i < row_bytes; i++) {
            uint8_t byte = i == 0 ? NO_FILTER : row[i - 1];
            png_put_byte(png, byte);
            sum = (sum + byte) % ADLER_MODULUS;
            sum_of_sums = (sum_of_sums + sum) % ADLER_MODULUS;
        }
    }
    png_put_big_endian_32(png, sum_of_sums << 16 | sum);
    png_end_chunk(png);
}

/* `rgb` has the top row first, and rows are narrower than 21,845 pixels. Returns 0 on failure. */
static int write_png(const char *path, const unsigned char *rgb, int width, int height) {
    PngWriter png = {.file = fopen(path, "wb")};
    if (!png.file) return 0;
    fputs("\x89PNG\r\n\x1A\n", png.file);
    png_put_header(&png, width, height);
    png_put_pixels(&png, rgb, width, height);
    png_start_chunk(&png, "IEND", 0);
    png_end_chunk(&png);
    return fclose(png.file) == 0;
}

#endif
