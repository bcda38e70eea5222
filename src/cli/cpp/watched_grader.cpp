// The grader, with a watch on its call of min_charge. grader.rs reads the markers.
#define min_charge watched_min_charge
#include "grader.cpp"
#undef min_charge

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W);

namespace {

bool has_returned = false;

void mark_early_exit() {
    if (!has_returned) std::fputs("<min_charge exited>", stdout);
}

}  // namespace

long long watched_min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    // A crash would lose what is buffered, such as a failed assertion of GCC 9's library.
    std::setvbuf(stdout, NULL, _IONBF, 0);
    std::atexit(mark_early_exit);
    const long long answer = min_charge(K, S, E, W);
    has_returned = true;
    std::fputs("<min_charge returned>", stdout);
    return answer;
}
