// Meeting Room (QOJ 4089, Luogu P11980), by a sweep in O(NK) plus array moves.
//
// Any valid choice is a row of time windows that do not touch, each keeping its K heaviest
// meetings. Going by end time, we track a cut for each meeting seen: "the last window begins here".
//   base:  the most weight that can be kept before that window;
//   value: base + the window's K heaviest meetings so far;
//   floor: the K-th heaviest in the window, which the next heavier one will push out.
// A meeting pushed out of its own window is useless in every wider one, so its cut is dropped.
// Earlier (older) cuts have higher floors, so the cuts that a meeting improves are adjacent: a run.
#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <vector>

namespace {

// Meetings are named by their rank in weight, from 1. Rank 0 is "none" and weighs nothing.
struct Meeting {
    int start, end, weight;
};

struct Cut {
    long long value;
    int meeting, floor;
};

}  // namespace

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    const int n = static_cast<int>(S.size());
    if (K >= n) return 0;
    std::vector<Meeting> meetings(n + 1);
    for (int i = 0; i < n; ++i) meetings[i + 1] = {S[i], E[i], W[i]};
    std::sort(meetings.begin() + 1, meetings.end(), [](const Meeting& a, const Meeting& b) {
        return a.weight != b.weight ? a.weight < b.weight : a.start < b.start;
    });
    std::vector<int> by_end(n);
    std::iota(by_end.begin(), by_end.end(), 1);
    std::vector<int> by_start = by_end;
    std::sort(by_end.begin(), by_end.end(),
              [&](int a, int b) { return meetings[a].end < meetings[b].end; });
    std::sort(by_start.begin(), by_start.end(),
              [&](int a, int b) { return meetings[a].start < meetings[b].start; });

    std::vector<Cut> cuts;  // from oldest to newest
    std::vector<long long> base(n + 1);
    // The K - 1 heaviest live meetings, which are no cut's floor.
    std::priority_queue<int, std::vector<int>, std::greater<int>> heaviest;
    for (int i = 1; i < K; ++i) heaviest.push(0);
    long long best = 0;
    int started = 0;
    for (const int id : by_end) {
        const Meeting meeting = meetings[id];
        // Touching meetings are related, so a start is passed before an end at the same moment.
        while (started < n && meetings[by_start[started]].start <= meeting.end) {
            base[by_start[started++]] = best;
        }

        auto place = std::partition_point(cuts.begin(), cuts.end(), [&](const Cut& cut) {
            return meetings[cut.meeting].start <= meeting.start;
        });
        Cut own = {base[id], id, 0};
        if (place != cuts.end()) {
            if (place->floor > id) continue;
            own.value += place->value - base[place->meeting];
            own.floor = place->floor;
        }
        int at = static_cast<int>(place - cuts.begin());
        cuts.insert(place, own);

        // A cut whose older neighbour has no floor simply gains the meeting.
        for (; at > 0 && cuts[at - 1].floor == 0; --at) {
            best = std::max(best, cuts[at].value += meeting.weight);
        }
        // Each other cut of the run swaps its floor for the new meeting, and hands that floor to
        // the newer neighbour. A cut whose floor is its own meeting is dropped with it.
        for (; at >= 0 && cuts[at].floor < id; --at) {
            Cut& cut = cuts[at];
            cut.value += meeting.weight - meetings[cut.floor].weight;
            best = std::max(best, cut.value);
            if (cut.floor == cut.meeting) {
                cuts.erase(cuts.begin() + at);
            } else if (cut.meeting != id) {
                cuts[at + 1].floor = cut.floor;
            }
        }
        if (at >= 0) {
            cuts[at + 1].floor = id;
        } else {
            heaviest.push(id);
            cuts[0].floor = heaviest.top();
            heaviest.pop();
        }
    }
    return std::accumulate(W.begin(), W.end(), 0LL) - best;
}
