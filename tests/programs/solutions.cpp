// Solutions for the tests of `stress`. The first argument picks one; see main.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <thread>

#include <sys/resource.h>

#include "../../docs/textbook.cpp"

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

// Tries every subset, and gives up where that would never end.
long long brute_force(const Input& input) {
    const int count = input.starts.size();
    if (count > 20) return 0;
    std::vector<int> by_start(count);
    for (int i = 0; i < count; ++i) by_start[i] = i;
    std::sort(by_start.begin(), by_start.end(),
              [&](int a, int b) { return input.starts[a] < input.starts[b]; });
    long long least = -1;
    for (int kept = 0; kept < 1 << count; ++kept) {
        long long cancelled = 0;
        int group_size = 0, group_end = 0;
        for (int i : by_start) {
            if (!(kept >> i & 1)) {
                cancelled += input.penalties[i];
                continue;
            }
            group_size = input.starts[i] > group_end ? 1 : group_size + 1;
            group_end = std::max(group_end, input.ends[i]);
            if (group_size > input.rooms) break;
        }
        if (group_size <= input.rooms && (least < 0 || cancelled < least)) least = cancelled;
    }
    return least;
}

// The tests go by CPU time, so the machine's speed and load do not matter.
rusage used() {
    rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage;
}

double seconds(timeval time) { return time.tv_sec + time.tv_usec / 1e6; }

void spend_user_seconds(double wanted) {
    static char table[1 << 16];
    while (seconds(used().ru_utime) < wanted) {
        for (int round = 0; round < 100; ++round) fill(table, round, sizeof table);
    }
}

void spend_system_seconds(double wanted) {
    static char table[1 << 20];
    std::FILE* zeros = std::fopen("/dev/zero", "rb");
    while (seconds(used().ru_stime) < wanted && std::fread(table, 1, sizeof table, zeros)) {}
}

// Looks at every meeting for every window, in O(N^3). Once it is past the judge's limit, a faster
// method gives the answer, which spares the tests a long wait.
long long cubic(const Input& input) {
    std::vector<int> ends = input.ends;
    ends.push_back(0);
    std::sort(ends.begin(), ends.end());
    std::vector<int> heaviest_first(input.ends.size());
    long long total = 0;
    for (size_t i = 0; i < heaviest_first.size(); ++i) {
        heaviest_first[i] = i;
        total += input.penalties[i];
    }
    std::sort(heaviest_first.begin(), heaviest_first.end(),
              [&](int a, int b) { return input.penalties[a] > input.penalties[b]; });

    std::vector<long long> saved(ends.size());
    for (size_t closes = 1; closes < ends.size(); ++closes) {
        if (seconds(used().ru_utime) > 1.05) return solve(input);
        for (size_t opens = 0; opens < closes; ++opens) {
            long long sum = saved[opens];
            int inside = 0;
            for (int i : heaviest_first) {
                const bool fits = input.starts[i] > ends[opens] && input.ends[i] <= ends[closes];
                if (fits && ++inside <= input.rooms) sum += input.penalties[i];
            }
            saved[closes] = std::max(saved[closes], sum);
        }
    }
    return total - saved.back();
}

}  // namespace

int main(int, char** argv) {
    const std::string role = argv[1];
    const char* detail = argv[2];
    Input input = read_input();

    // These misbehave first, and then answer rightly if they can.
    if (role == "recurse") recurse(0);
    if (role == "spend") spend_user_seconds(std::atof(detail));
    if (role == "spend-in-thread") std::thread(spend_user_seconds, std::atof(detail)).join();
    if (role == "spend-in-system") spend_system_seconds(std::atof(detail));
    if (role == "run-in-thread") std::thread(std::system, detail).join();
    if (role == "hold") hold_megabytes(std::atol(detail));

    // These are partial solutions.
    if (role == "one-room") input.rooms = 1;
    if (role == "unit-penalties") input.penalties.assign(input.penalties.size(), 1);
    const auto method = role == "brute-force" ? brute_force : role == "cubic" ? cubic : solve;
    std::printf("%lld\n", method(input));
}
