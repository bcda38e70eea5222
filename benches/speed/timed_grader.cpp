// Reads with scanf, as a judge's grader does. Prints the answer, then the milliseconds that the
// call took, then those of the reading.
#include <chrono>
#include <cstdio>
#include <vector>

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W);

// The milliseconds that `work` takes.
template <class Work>
double timed(Work work) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    work();
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

int main() {
    int count = 0, rooms = 0, scanned = 0;
    std::vector<int> starts, ends, penalties;
    const double reading = timed([&] {
        scanned = std::scanf("%d %d", &count, &rooms);
        starts = ends = penalties = std::vector<int>(count);
        for (int i = 0; i < count; ++i) {
            scanned += std::scanf("%d %d %d", &starts[i], &ends[i], &penalties[i]);
        }
    });
    if (scanned != 2 + 3 * count) return 1;
    long long answer = 0;
    const double call = timed([&] { answer = min_charge(rooms, starts, ends, penalties); });
    std::printf("%lld %f %f\n", answer, call, reading);
}
