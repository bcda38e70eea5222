// The textbook method as a contestant might submit it. It is right, and never frees its memory.
#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

typedef std::priority_queue<int, std::vector<int>, std::greater<int> > LightestFirst;

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    const int n = static_cast<int>(S.size());
    std::vector<std::pair<int, int> > by_end;
    long long total = 0;
    for (int i = 0; i < n; ++i) {
        by_end.push_back(std::make_pair(E[i], i));
        total += W[i];
    }
    std::sort(by_end.begin(), by_end.end());

    long long* saved = new long long[n + 1]();
    for (int opens = 0; opens < n; ++opens) {
        const int opens_after = opens == 0 ? 0 : by_end[opens - 1].first;
        LightestFirst kept;
        long long sum = saved[opens];
        for (int closes = opens; closes < n; ++closes) {
            const int meeting = by_end[closes].second;
            const bool is_full = static_cast<int>(kept.size()) == K;
            if (S[meeting] > opens_after && (!is_full || W[meeting] > kept.top())) {
                if (is_full) {
                    sum -= kept.top();
                    kept.pop();
                }
                kept.push(W[meeting]);
                sum += W[meeting];
            }
            saved[closes + 1] = std::max(saved[closes + 1], sum);
        }
    }
    return total - saved[n];
}
