/* The colours that tests draw with, as 0xRRGGBBAA. */
#ifndef COLORS_H
#define COLORS_H

enum {
    BLACK = 0x000000FF,
    RED = 0xFF0000FF,
    GREEN = 0x00FF00FF,
    BLUE = 0x0000FFFF,
    YELLOW = 0xFFFF00FF,
    MAGENTA = 0xFF00FFFF,
    WHITE = 0xFFFFFFFF,
};

#endif
