/* The coverage of smooth primitives is their area within each pixel (OpenGL 2.1, sections 3.3.1, 3.4.2 and 3.5.6).
   It is added up in the alpha of a float buffer, so that no small share is rounded away. */
#include "harness.h"

enum { SIDE = 32, TRIALS = 200 };

typedef struct {
    double x, y;
} Point;

static GLfloat coverage[SIDE][SIDE];

static void open_coverage_canvas(void) {
    open_canvas(SIDE, SIDE);
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0, SIDE, SIDE);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POLYGON_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
}

/* Reads what was drawn into `coverage`, clears the canvas, and returns the sum. */
static double take_coverage(void) {
    double total = 0;
    glReadPixels(0, 0, SIDE, SIDE, GL_ALPHA, GL_FLOAT, coverage);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            total += coverage[y][x];
    return total;
}

/* On the subpixel grid, so that snapping leaves it where it is. */
static Point random_point(Point near, double reach) {
    double x = near.x + random_between(-reach, reach);
    double y = near.y + random_between(-reach, reach);
    return (Point){round(x * 256) / 256, round(y * 256) / 256};
}

/* Keeps the part of a polygon where a x + b y + c is not negative (Sutherland and Hodgman). Returns its corners. */
static int cut(Point *polygon, int count, double a, double b, double c) {
    Point kept[8];
    int kept_count = 0;
    for (int i = 0; i < count; i++) {
        Point from = polygon[i];
        Point to = polygon[(i + 1) % count];
        double from_distance = a * from.x + b * from.y + c;
        double to_distance = a * to.x + b * to.y + c;
        if (from_distance >= 0) kept[kept_count++] = from;
        if (from_distance * to_distance < 0) {
            double t = from_distance / (from_distance - to_distance);
            kept[kept_count++] = (Point){from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)};
        }
    }
    memcpy(polygon, kept, kept_count * sizeof *kept);
    return kept_count;
}

static double area_in_pixel(const Point *corners, int count, int x, int y) {
    Point polygon[8];
    memcpy(polygon, corners, count * sizeof *corners);
    count = cut(polygon, count, 1, 0, -x);
    count = cut(polygon, count, -1, 0, x + 1);
    count = cut(polygon, count, 0, 1, -y);
    count = cut(polygon, count, 0, -1, y + 1);
    double twice_area = 0;
    for (int i = 0; i < count; i++) {
        Point next = polygon[(i + 1) % count];
        twice_area += polygon[i].x * next.y - next.x * polygon[i].y;
    }
    return fabs(twice_area) / 2;
}

static void check_coverage_of(const Point *corners, int count) {
    take_coverage();
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            CHECK_NEAR(coverage[y][x], area_in_pixel(corners, count, x, y), 1e-4);
}

static void draw(GLenum mode, const Point *points, int count) {
    glBegin(mode);
    for (int i = 0; i < count; i++)
        glVertex2d(points[i].x, points[i].y);
    glEnd();
}

static const Point middle = {SIDE / 2, SIDE / 2};

TEST(a_triangle_of_any_size_covers_its_area_in_each_pixel) {
    open_coverage_canvas();
    for (int trial = 0; trial < TRIALS; trial++) {
        Point centre = random_point(middle, 1);
        Point corners[3];
        for (int i = 0; i < 3; i++)
            corners[i] = random_point(centre, ldexp(12, -(trial % 8)));
        if (trial % 5 == 0) corners[1].x = corners[0].x;
        if (trial % 7 == 0) corners[2].y = corners[0].y;
        draw(GL_TRIANGLES, corners, 3);
        check_coverage_of(corners, 3);
    }
}

TEST(a_line_of_any_length_covers_its_rectangle_in_each_pixel) {
    open_coverage_canvas();
    for (int trial = 0; trial < TRIALS; trial++) {
        double width = 1 + trial % 3 * 0.75;
        Point start = random_point(middle, 1);
        Point end = random_point(start, ldexp(12, -(trial % 8)));
        if (trial % 5 == 0) end.x = start.x;
        if (trial % 5 == 1) end.y = start.y;
        double length = hypot(end.x - start.x, end.y - start.y);
        if (length == 0) continue;
        glLineWidth((float)width);
        draw(GL_LINES, (Point[]){start, end}, 2);

        Point left = {(start.y - end.y) / length * width / 2, (end.x - start.x) / length * width / 2};
        Point rectangle[] = {
            {start.x - left.x, start.y - left.y},
            {end.x - left.x, end.y - left.y},
            {end.x + left.x, end.y + left.y},
            {start.x + left.x, start.y + left.y},
        };
        check_coverage_of(rectangle, 4);
    }
}

TEST(cutting_a_line_into_short_segments_adds_no_ink) {
    open_coverage_canvas();
    for (int segments = 1; segments <= 1024; segments *= 4) {
        glBegin(GL_LINE_STRIP);
        for (int i = 0; i <= segments; i++)
            glVertex2d(4 + 16.0 * i / segments, 8 + 12.0 * i / segments);
        glEnd();
        CHECK_NEAR(take_coverage(), 20, 0.01);
    }
}

TEST(a_point_covers_the_area_of_its_disc_wherever_it_lies) {
    open_coverage_canvas();
    for (int trial = 0; trial < TRIALS; trial++) {
        double size = 1 + trial % 10 * 0.5;
        double area = M_PI * size * size / 4;
        Point centre = random_point(middle, 1);
        glPointSize((float)size);
        draw(GL_POINTS, &centre, 1);
        CHECK_NEAR(take_coverage(), area, 0.1 * area);
    }
}
