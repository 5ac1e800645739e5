// occt-mesh FILE TOLERANCE ANGLE: reads a STEP file and meshes it with Open CASCADE, as a process to time. It writes no file.
#include <cstdio>
#include <cstdlib>

extern "C" void* occt_shape_read(const char* path);
extern "C" int occt_shape_mesh(void* shape, double tolerance, double angle);

int main(int count, char** words) {
    void* shape = count == 4 ? occt_shape_read(words[1]) : nullptr;
    if (!shape) return 1;
    std::printf("%d\n", occt_shape_mesh(shape, std::atof(words[2]), std::atof(words[3])));
}
