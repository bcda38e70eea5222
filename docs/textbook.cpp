// Meeting Room by the textbook method, in O(N^2 log K). algorithm.md explains it.
#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

struct Meeting {
    int start, end, weight;
};

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    const int n = S.size();
    std::vector<Meeting> meetings;
    long long total = 0;
    for (int i = 0; i < n; ++i) {
        meetings.push_back({S[i], E[i], W[i]});
        total += W[i];
    }
    std::sort(meetings.begin(), meetings.end(),
              [](const Meeting& a, const Meeting& b) { return a.end < b.end; });

    // best[j] is the most weight that can be kept of the first j meetings.
    std::vector<long long> best(n + 1, 0);
    for (int i = 0; i < n; ++i) {
        // The last window opens when the first i meetings are over.
        const int opens_after = i == 0 ? -1 : meetings[i - 1].end;
        // The K heaviest weights in the window, with the lightest on top, and their sum.
        std::priority_queue<int, std::vector<int>, std::greater<int>> kept;
        long long top = 0;
        for (int j = i + 1; j <= n; ++j) {
            const Meeting& meeting = meetings[j - 1];
            if (meeting.start > opens_after) {
                kept.push(meeting.weight);
                top += meeting.weight;
            }
            if (static_cast<int>(kept.size()) > K) {
                top -= kept.top();
                kept.pop();
            }
            best[j] = std::max(best[j], best[i] + top);
        }
    }
    return total - best[n];
}
