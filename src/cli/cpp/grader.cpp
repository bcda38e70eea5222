// A main in the sample grader's format: "N K", then N lines of "S E W".
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <vector>

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W);

namespace {

void refuse(const char* field, int low, int high) {
    std::fprintf(stderr, "bad input: expected %s, a whole number from %d to %d\n",
                 field, low, high);
    std::exit(1);
}

// scanf would wrap a number that is too large, and stop silently at a decimal point.
int read_number(const char* field, int low, int high) {
    int c = std::getchar();
    while (std::isspace(c)) c = std::getchar();
    if (!std::isdigit(c)) refuse(field, low, high);
    long long value = 0;
    for (; std::isdigit(c) && value <= high; c = std::getchar()) value = value * 10 + (c - '0');
    if (value < low || value > high || (c != EOF && !std::isspace(c))) refuse(field, low, high);
    return static_cast<int>(value);
}

}  // namespace

int main() {
    const int int_max = 2147483647;
    const int n = read_number("N", 0, 1000000);
    const int k = read_number("K", 1, int_max);
    std::vector<int> starts(n), ends(n), penalties(n);
    for (int i = 0; i < n; ++i) {
        starts[i] = read_number("S", 0, int_max);
        ends[i] = read_number("E", starts[i], int_max);
        penalties[i] = read_number("W", 0, int_max);
    }
    return std::printf("%lld\n", min_charge(k, starts, ends, penalties)) < 0 || std::fflush(stdout);
}
