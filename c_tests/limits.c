/* The limits and extensions that the library reports, against the specification and docs/compatibility.md. */
#include "checks.h"

/* The least values are those of OpenGL 2.1's state tables and of the extensions. */
#define AT_LEAST(pname, least)                                                                                         \
    { #pname, pname, least }
static const struct {
    const char *name;
    GLenum pname;
    int least;
} limits[] = {
    AT_LEAST(GL_MAX_CLIP_PLANES, 6),
    AT_LEAST(GL_MAX_LIGHTS, 8),
    AT_LEAST(GL_MAX_VIEWPORT_DIMS, 1),
    AT_LEAST(GL_SUBPIXEL_BITS, 4),
    AT_LEAST(GL_MAX_EVAL_ORDER, 8),
    AT_LEAST(GL_MAX_LIST_NESTING, 64),
    AT_LEAST(GL_MAX_PIXEL_MAP_TABLE, 32),
    AT_LEAST(GL_MAX_NAME_STACK_DEPTH, 64),
    AT_LEAST(GL_MAX_MODELVIEW_STACK_DEPTH, 32),
    AT_LEAST(GL_MAX_PROJECTION_STACK_DEPTH, 2),
    AT_LEAST(GL_MAX_TEXTURE_STACK_DEPTH, 2),
    AT_LEAST(GL_MAX_COLOR_MATRIX_STACK_DEPTH, 2),
    AT_LEAST(GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, 1),
    AT_LEAST(GL_MAX_PROGRAM_MATRICES_ARB, 8),
    AT_LEAST(GL_MAX_ATTRIB_STACK_DEPTH, 16),
    AT_LEAST(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16),
    AT_LEAST(GL_MAX_TEXTURE_SIZE, 64),
    AT_LEAST(GL_MAX_3D_TEXTURE_SIZE, 16),
    AT_LEAST(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16),
    AT_LEAST(GL_MAX_RECTANGLE_TEXTURE_SIZE, 64),
    AT_LEAST(GL_MAX_TEXTURE_LOD_BIAS, 2),
    AT_LEAST(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, 2),
    AT_LEAST(GL_MAX_TEXTURE_UNITS, 2),
    AT_LEAST(GL_MAX_TEXTURE_COORDS, 2),
    AT_LEAST(GL_MAX_TEXTURE_IMAGE_UNITS, 2),
    AT_LEAST(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 0),
    AT_LEAST(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 2),
    AT_LEAST(GL_MAX_RENDERBUFFER_SIZE, 1),
    AT_LEAST(GL_MAX_COLOR_ATTACHMENTS, 1),
    AT_LEAST(GL_MAX_DRAW_BUFFERS, 1),
    AT_LEAST(GL_MAX_SAMPLES, 0),
    AT_LEAST(GL_MAX_VERTEX_ATTRIBS, 16),
    AT_LEAST(GL_MAX_VARYING_FLOATS, 32),
    AT_LEAST(GL_MAX_VERTEX_UNIFORM_COMPONENTS, 512),
    AT_LEAST(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 64),
    AT_LEAST(GL_MAX_DEBUG_MESSAGE_LENGTH, 1),
    AT_LEAST(GL_MAX_DEBUG_LOGGED_MESSAGES, 1),
    AT_LEAST(GL_MAX_DEBUG_GROUP_STACK_DEPTH, 64),
    AT_LEAST(GL_MAX_LABEL_LENGTH, 256),
};

/* Tests run from the root of the project. */
static char *read_manual(void) {
    static char text[1 << 16];
    FILE *file = fopen("docs/compatibility.md", "r");
    CHECK(file && fread(text, 1, sizeof text - 1, file) > 0);
    fclose(file);
    return text;
}

/* Finds a name between backticks, or fails the case. */
static const char *find_quoted(const char *text, const char *name) {
    char quoted[80];
    snprintf(quoted, sizeof quoted, "`%s`", name);
    const char *place = strstr(text, quoted);
    if (!place) FAIL("the manual lacks %s", name);
    return place;
}

TEST(every_limit_is_large_enough_and_is_what_the_manual_says) {
    open_context(8, 8);
    const char *manual = strstr(read_manual(), "## Limits");
    FOR_EACH(limit, limits) {
        const char *next_cell = strchr(find_quoted(manual, limit->name), '|') + 1;
        int documented = atoi(next_cell);
        int reported = integer(limit->pname);
        CHECK_NO_ERROR();
        if (reported < limit->least || reported != documented)
            FAIL("%s is %d; the least is %d and the manual says %d", limit->name, reported, limit->least, documented);
    }
}

/* The rows of the table under "Extensions", which quote each name without its "GL_". */
static const char *extension_table(void) {
    char *section = strstr(read_manual(), "## Extensions");
    char *next_section = strstr(section, "\n## ");
    *next_section = 0;
    return strstr(section, "| --- |");
}

static int count_quoted(const char *text) {
    int backticks = 0;
    for (; *text; text++) {
        if (*text == '`') backticks++;
    }
    return backticks / 2;
}

TEST(the_manual_lists_exactly_the_extensions_that_are_reported) {
    open_context(8, 8);
    const char *table = extension_table();
    char *names = strdup((const char *)glGetString(GL_EXTENSIONS));
    int reported = 0;
    for (char *name = strtok(names, " "); name; name = strtok(NULL, " ")) {
        find_quoted(table, name + strlen("GL_"));
        reported++;
    }
    CHECK_EQUAL(count_quoted(table), reported);
    free(names);
}
