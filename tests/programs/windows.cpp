// Programs for the tests of `stress` on Windows. The first argument picks one; see main.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

#include <process.h>
#include <windows.h>

int* volatile nowhere;
volatile int zero;

int use_huge_table() {
    volatile char table[50 << 20];
    return table[0] = 0;
}

void hold_megabytes(long count) {
    for (long held = 0; held < count; ++held) std::memset(std::malloc(1 << 20), 1, 1 << 20);
    // Where the peak of an ended program is not told, it must be seen alive.
    Sleep(200);
}

void linger() {
    CreateFileA("held", GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL);
    Sleep(600000);
}

void leave_a_child(const char* self) {
    _spawnl(_P_NOWAIT, self, self, "linger", NULL);
    while (GetFileAttributesA("held") == INVALID_FILE_ATTRIBUTES) Sleep(10);
}

int main(int, char** argv) {
    const std::string role = argv[1];
    const char* detail = argv[2];
    if (role == "null") return *nowhere;
    if (role == "divide") return 7 / zero;
    if (role == "overflow") return use_huge_table();
    if (role == "hold") hold_megabytes(std::atol(detail));
    if (role == "hog") hold_megabytes(2500);
    if (role == "linger") linger();
    if (role == "leave") leave_a_child(argv[0]);
    if (role == "start") _spawnl(_P_WAIT, argv[0], argv[0], detail, NULL);
    std::puts("0");
}
