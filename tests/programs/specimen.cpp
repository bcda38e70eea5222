// Solutions for the tests of `stress`. The first argument picks one; see main.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <string>
#include <thread>

#include "textbook.cpp"

namespace {

struct Input {
    int rooms;
    std::vector<int> starts, ends, penalties;
};

Input read_input() {
    Input input;
    int count;
    if (std::scanf("%d %d", &count, &input.rooms) != 2) std::abort();
    for (int start, end, penalty; std::scanf("%d %d %d", &start, &end, &penalty) == 3;) {
        input.starts.push_back(start);
        input.ends.push_back(end);
        input.penalties.push_back(penalty);
    }
    return input;
}

long long solve(const Input& input) {
    return min_charge(input.rooms, input.starts, input.ends, input.penalties);
}

// Calls through these cannot be optimised away.
void* (*volatile fill)(void*, int, size_t) = std::memset;
int recurse(int depth);
int (*volatile recurse_again)(int) = recurse;

int recurse(int depth) {
    char frame[1000];
    fill(frame, depth, sizeof frame);
    return recurse_again(depth + 1) + frame[0];
}

void hold_megabytes(long count) {
    for (long held = 0; held < count; ++held) fill(std::malloc(1 << 20), 1, 1 << 20);
}

// It goes by CPU time, so the machine's speed and load do not matter.
void spend_cpu_seconds(double seconds) {
    while (std::clock() < seconds * CLOCKS_PER_SEC) {}
}

}  // namespace

int main(int, char** argv) {
    const std::string role = argv[1];
    const char* detail = argv[2];
    const Input input = read_input();

    // These misbehave first, and then answer rightly if they can.
    if (role == "recurse") recurse(0);
    if (role == "hold") hold_megabytes(std::atol(detail));
    if (role == "spend") spend_cpu_seconds(std::atof(detail));
    if (role == "run-in-thread") std::thread(std::system, detail).join();
    std::printf("%lld\n", solve(input));
}
