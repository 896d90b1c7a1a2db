/* Primitives that lie in a clip plane are at distance zero, so inside it and inside its negation (OpenGL 2.1, section
   2.12). Expected pictures are those drawn with the plane disabled. */
#include "frames.h"

enum { SIDE = 64, VIEWS = 60, CORNERS = 4 };

/* The plane is `scale` times an equation of small whole numbers, and the corners are on a grid of 1/4096. So every
   corner lies in the plane exactly, although doubles must round each term of its distance. */
typedef struct {
    double plane[4];
    float corners[CORNERS][3];
} Face;

static float random_coordinate(double middle) {
    return (float)(round((middle + random_between(-0.3, 0.3)) * 4096) / 4096);
}

static Face random_face(double size) {
    static const double square[CORNERS][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    double scale = random_between(0.1, 10) / 3;
    int x_slope = random_below(5) - 2;
    int y_slope = random_below(5) - 2;
    int height = random_below(3) - 1;
    Face face = {.plane = {scale * x_slope, scale * y_slope, -scale * 4, scale * height}};
    for (int i = 0; i < CORNERS; i++) {
        float *corner = face.corners[i];
        corner[0] = random_coordinate(square[i][0] * size);
        corner[1] = random_coordinate(square[i][1] * size);
        corner[2] = (x_slope * corner[0] + y_slope * corner[1] + height) / 4;
    }
    return face;
}

static void open_view(void) {
    open_context(SIDE, SIDE);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.2, 0.2, -0.2, 0.2, 0.5, 50);
    glMatrixMode(GL_MODELVIEW);
}

static void load_random_view(void) {
    glLoadIdentity();
    glTranslated(0.1, -0.2, -4);
    glRotated(random_between(-60, 60), 1, random_between(-1, 1), 0.3);
    glScaled(1.1, 0.9, 0.7);
}

static void use_plane(const double *plane, double sign) {
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){sign * plane[0], sign * plane[1], sign * plane[2], sign * plane[3]});
    glEnable(GL_CLIP_PLANE0);
}

static uint64_t picture_of(const Face *face, GLenum mode) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(mode);
    for (int i = 0; i < CORNERS; i++)
        glVertex3fv(face->corners[i]);
    glEnd();
    return hash_frame(SIDE, SIDE);
}

/* Every other face is so large that the view volume cuts it too. */
static void check_whole(GLenum mode) {
    glClear(GL_COLOR_BUFFER_BIT);
    uint64_t empty = hash_frame(SIDE, SIDE);
    int visible = 0;
    for (int view = 0; view < VIEWS; view++) {
        Face face = random_face(view % 2 ? 1 : 8);
        load_random_view();
        glDisable(GL_CLIP_PLANE0);
        uint64_t whole = picture_of(&face, mode);
        visible += whole != empty;
        for (int sign = -1; sign <= 1; sign += 2) {
            use_plane(face.plane, sign);
            if (picture_of(&face, mode) != whole) FAIL("view %d is torn under the plane times %d", view, sign);
        }
    }
    CHECK(visible >= VIEWS / 2);
}

TEST(a_filled_face_is_whole) {
    open_view();
    check_whole(GL_QUADS);
}

TEST(an_unfilled_face_is_whole) {
    open_view();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    check_whole(GL_POLYGON);
}

TEST(lines_are_whole) {
    open_view();
    check_whole(GL_LINE_LOOP);
}

TEST(points_are_kept) {
    open_view();
    check_whole(GL_POINTS);
}

TEST(raster_positions_are_valid) {
    open_view();
    for (int view = 0; view < VIEWS; view++) {
        Face face = random_face(0.3);
        load_random_view();
        use_plane(face.plane, view % 2 ? 1 : -1);
        glRasterPos3fv(face.corners[view % CORNERS]);
        CHECK(integer(GL_CURRENT_RASTER_POSITION_VALID));
    }
}

TEST(the_matrix_and_the_plane_may_have_been_away_in_between) {
    open_view();
    for (int view = 0; view < VIEWS; view++) {
        Face face = random_face(1);
        load_random_view();
        glDisable(GL_CLIP_PLANE0);
        uint64_t whole = picture_of(&face, GL_QUADS);
        use_plane(face.plane, 1);

        GLfloat matrix[16];
        glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        glPushAttrib(GL_TRANSFORM_BIT);
        load_random_view();
        use_plane(face.plane, -1);
        picture_of(&face, GL_QUADS);
        glPopAttrib();
        glLoadMatrixf(matrix);
        CHECK(picture_of(&face, GL_QUADS) == whole);
    }
}

/* There is no tolerance: the least step of a double puts the face on one side. */
TEST(a_face_one_step_from_the_plane_is_on_one_side_only) {
    open_view();
    glClear(GL_COLOR_BUFFER_BIT);
    uint64_t empty = hash_frame(SIDE, SIDE);
    for (int view = 0; view < VIEWS; view++) {
        Face face = random_face(1);
        face.plane[3] = face.plane[3] == 0 ? 1e-30 : nextafter(face.plane[3], INFINITY);
        load_random_view();
        glDisable(GL_CLIP_PLANE0);
        uint64_t whole = picture_of(&face, GL_QUADS);
        use_plane(face.plane, 1);
        CHECK(picture_of(&face, GL_QUADS) == whole);
        use_plane(face.plane, -1);
        CHECK(picture_of(&face, GL_QUADS) == empty);
    }
}
