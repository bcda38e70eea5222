// Meeting Room (QOJ 4089, Luogu P11980), by a sweep with lazy bounds.
//
// Any valid choice is a row of disjoint windows of time, each keeping its K heaviest meetings
// (weight is penalty). Meetings are taken in order of end, and `best` is the most that can be kept
// of those taken. A cut is a time at which the last window could open; later cuts are newer, and a
// meeting belongs to the newest cut at or before its start. A cut has
//   base:  `best` over the meetings that end before it;
//   top:   the sum of the K heaviest taken meetings of this cut and the newer ones;
//   floor: the lightest of those K, or 0 while there are fewer;
//   value: base + top. `best` is the greatest value.
// Taking weight w adds max(0, w - floor) to the meeting's cut and to every older one. Taken finds
// the top of any one cut, and Cuts bounds all the values, so that few tops are needed.
#include <algorithm>
#include <climits>
#include <numeric>
#include <vector>

namespace {

using Sum = long long;

// The indices of `keys`, which are not negative, from the least key up: a radix sort.
std::vector<int> order_by(const std::vector<int>& keys) {
    std::vector<int> order(keys.size()), sorted(keys.size());
    std::iota(order.begin(), order.end(), 0);
    for (int shift = 0; shift < 32; shift += 8) {
        int slots[257] = {};
        for (int key : keys) ++slots[(key >> shift & 255) + 1];
        if (slots[1] == int(keys.size())) continue;
        std::partial_sum(slots, slots + 257, slots);
        for (int i : order) sorted[slots[keys[i] >> shift & 255]++] = i;
        order.swap(sorted);
    }
    return order;
}

struct Tally {
    Sum count, weight;
    void add(const Tally& other) { count += other.count, weight += other.weight; }
};

struct Top {
    Sum sum;
    int floor, vacancies;  // how many fewer than K meetings the window holds
};

// The taken meetings, in a tree over their ranks: their places in order of weight.
//
// If a window holds K + spare meetings, its top leaves out the `spare` lightest. To find those,
// walk up the ranks of all meetings. One of an older cut that lies on the way has K heavier ones in
// every window that holds it. It is beaten, and is removed for good.
class Taken {
    static constexpr int WIDTH = 32;
    // One meeting on level 0, and a block of WIDTH nodes of the level below elsewhere.
    struct Node {
        Tally tally{0, 0};
        int oldest = INT_MAX;   // no meeting in it belongs to an older cut
        unsigned occupied = 0;  // one bit for each child that holds a meeting
    };
    // The weight of the window that is not yet passed, and its floor, or -1 until that is reached.
    struct Walk {
        Sum sum;
        int spare, floor;
    };
    const int rooms;
    std::vector<std::vector<Node>> levels;
    std::vector<Tally> by_cut;  // a Fenwick tree that sums towards newer cuts, from index 1

    // Takes a meeting or, if `tally` is negative, removes it.
    void change(unsigned rank, int cut, Tally tally) {
        for (int i = cut + 1; i > 0; i &= i - 1) by_cut[i].add(tally);
        unsigned flipped = 0;  // the bit of the child below, if that became or stopped being empty
        for (auto& level : levels) {
            Node& node = level[rank];
            const bool was_empty = node.tally.count == 0;
            node.tally.add(tally);
            node.oldest = std::min(node.oldest, cut);
            node.occupied ^= flipped;
            flipped = unsigned(was_empty | (node.tally.count == 0)) << rank % WIDTH;
            rank /= WIDTH;
        }
    }

    // Passes the spare meetings of a block, and stops at the floor if that lies in it.
    Walk walk_through(int level, int index, int cut, Walk walk) {
        Node& block = levels[level][index];
        const Node* children = &levels[level - 1][index * WIDTH];
        int oldest = INT_MAX;
        for (unsigned ahead = block.occupied; ahead != 0; ahead &= ahead - 1) {
            const int slot = __builtin_ctz(ahead);
            const Node& node = children[slot];
            if (node.oldest >= cut && node.tally.count <= walk.spare) {
                walk.spare -= node.tally.count, walk.sum -= node.tally.weight;
            } else if (level > 1) {
                walk = walk_through(level - 1, index * WIDTH + slot, cut, walk);
                if (walk.floor >= 0) return walk;
            } else if (node.oldest >= cut) {
                return {walk.sum, 0, int(node.tally.weight)};
            } else {  // beaten
                change(index * WIDTH + slot, node.oldest, {-1, -node.tally.weight});
                continue;
            }
            oldest = std::min(oldest, node.oldest);
        }
        block.oldest = oldest;
        return walk;
    }

public:
    Taken(int rooms, int meetings) : rooms(rooms), by_cut(meetings + 1) {
        levels.emplace_back(meetings);
        do {
            levels.emplace_back((levels.back().size() + WIDTH - 1) / WIDTH);
        } while (levels.back().size() > 1);
    }

    void insert(int rank, int cut, int weight) { change(rank, cut, {1, weight}); }

    // Whether any meeting is left of the cuts from `first` up to `next`, among the `opened` ones.
    bool has_meeting_of(int first, int next, int opened) const {
        // The count from `first` on, less that from `next` on. Both sums end in the same entries.
        Sum count = 0;
        int shared = first + 1;
        for (; shared <= next; shared += shared & -shared) count += by_cut[shared].count;
        const int end = std::min(shared, opened + 1);
        for (int i = next + 1; i < end; i += i & -i) count -= by_cut[i].count;
        return count > 0;
    }

    // The exact top of `cut`: empty, if it is not among the `opened` cuts.
    Top top(int cut, int opened) {
        Tally window{0, 0};
        for (int i = cut + 1; i <= opened; i += i & -i) window.add(by_cut[i]);
        if (window.count < rooms) return {window.weight, 0, rooms - int(window.count)};
        const Walk start{window.weight, int(window.count) - rooms, -1};
        const Walk walk = walk_through(int(levels.size()) - 1, 0, cut, start);
        return {walk.sum, walk.floor, 0};
    }
};

// The cuts, in a tree of blocks. The anchor of a block is its newest cut.
//
// Floors never fall, with time or towards older cuts, so a meeting of the anchor or a newer cut
// adds no more to any cut of the block than to the anchor. Bounds are stored relative to the
// anchor's top, and such a meeting leaves them true. For each child, and each cut in that child:
//   value(cut) <= top(anchor) + bound[child]   and   floor[child] <= floor(cut)
// The exception is a child that sleeps. It holds no meeting, so its cuts have the same top as the
// next cut, and lower bases. It needs no bound and no visit until it gets a meeting.
class Cuts {
    static constexpr int BITS = 3, WIDTH = 1 << BITS;
    // No true bound is below 0, and all the weights together cannot lift this one to 0.
    static constexpr Sum ASLEEP = -(1LL << 53);
    // Its children are cuts on level 0, and blocks of the level below elsewhere.
    struct Block {
        Sum bound[WIDTH];
        int floor[WIDTH];
        Sum top_then;  // its anchor's top at the last visit
    };
    Taken taken;
    std::vector<std::vector<Block>> levels;
    std::vector<Sum> bases;
    int best_cut = 0, best_vacancies = 0;

    // The floor rule. The bounds have risen with the anchor's top since the last visit, but a child
    // with a higher floor gained less. Either it gained nothing, or some meeting was above its
    // floor, and gave the anchor more by at least the gap between the two floors.
    static void apply_floor_rule(Block& block, Top anchor) {
        const Sum anchor_gain = anchor.sum - block.top_then;
        if (anchor_gain == 0) return;
        for (int s = 0; s < WIDTH; ++s) {
            const Sum gap = std::max(0, block.floor[s] - anchor.floor);
            block.bound[s] -= std::min(anchor_gain, gap);
        }
        block.top_then = anchor.sum;
    }

    // The highest bound, with its slot in the low BITS. Both fit, with room to spare.
    static Sum highest(const Block& block) {
        static_assert(WIDTH == 8, "written out, since -O2 does not unroll loops");
        const auto one = [&](int s) { return block.bound[s] * WIDTH + s; };
        const auto two = [&](int s) { return std::max(one(s), one(s + 1)); };
        return std::max(std::max(two(0), two(2)), std::max(two(4), two(6)));
    }

    // Whether a child holds no meeting, and the next cut is open and in the same block.
    bool may_sleep(int level, int child) const {
        const int first = child << (level * BITS), next = (child + 1) << (level * BITS);
        const int opened = int(bases.size());
        const bool is_followed_in_block = child % WIDTH < WIDTH - 1 && next < opened;
        return is_followed_in_block && !taken.has_meeting_of(first, next, opened);
    }

    // If the child in `slot` sleeps, it takes the bound of the next one that is awake.
    static void wake(Block& block, int slot) {
        for (int s = slot + 1; block.bound[slot] < 0; ++s) block.bound[slot] = block.bound[s];
    }

    // Visits a block's children, highest bound first, until none can be above `best`. Returns the
    // highest bound that is left. `top` is the exact top of the block's anchor.
    Sum tighten(int level, int index, Top top) {
        Block& block = levels[level][index];
        for (;;) {
            const Sum packed = highest(block), bound = packed >> BITS;
            if (top.sum + bound <= best) return bound;

            const int slot = packed & (WIDTH - 1), child = index * WIDTH + slot;
            // While a window has room, its bound does not go slack, so sleep would spare little.
            if (block.floor[slot] > 0 && may_sleep(level, child)) {
                block.bound[slot] = ASLEEP;
                continue;
            }
            const int anchor = ((child + 1) << (level * BITS)) - 1;
            const Top own = slot == WIDTH - 1 ? top : taken.top(anchor, int(bases.size()));
            if (level > 0) {
                apply_floor_rule(levels[level - 1][child], own);
            } else if (bases[child] + own.sum >= best) {
                best = bases[child] + own.sum, best_cut = child, best_vacancies = own.vacancies;
            }
            const Sum above_own = level == 0 ? bases[child] : tighten(level - 1, child, own);
            // The child measures from its own anchor's top, and this block from `top`.
            block.bound[slot] = own.sum + above_own - top.sum;
            block.floor[slot] = own.floor;
        }
    }

public:
    Sum best = 0;

    Cuts(int rooms, int meetings) : taken(rooms, meetings) {
        // The root spans more cuts than can open, so its anchor never has a top.
        for (int last = meetings; last > 0; last >>= BITS) levels.emplace_back((last >> BITS) + 1);
        bases.reserve(meetings);
    }

    // Brings `best` up to date.
    void search() { tighten(int(levels.size()) - 1, 0, {0, 0, 0}); }

    // The cut of a meeting that starts now. A new one opens only if `best` has risen.
    int cut_for_start() {
        search();
        if (bases.empty() || bases.back() < best) {
            int child = int(bases.size());
            bases.push_back(best);
            // The anchors on this path have no top yet, and no cut is above `best`.
            for (auto& level : levels) {
                level[child >> BITS].bound[child & (WIDTH - 1)] = best;
                child >>= BITS;
            }
        }
        return int(bases.size()) - 1;
    }

    void take(int rank, int cut, int weight) {
        int child = cut, next = cut + 1;
        for (auto& level : levels) {  // a meeting no heavier than its cut's floor adds nothing
            if (weight <= level[child >> BITS].floor[child & (WIDTH - 1)]) return;
            child >>= BITS;
        }
        taken.insert(rank, cut, weight);
        // The best cut is often still the best. If its gain is known, no visit may be needed.
        if (cut >= best_cut && best_vacancies > 0) --best_vacancies, best += weight;
        child = cut;
        for (auto& level : levels) {
            const int slot = child & (WIDTH - 1);
            child >>= BITS, next >>= BITS;
            if (child != next) continue;  // `cut` is the anchor, whose top carries the gain
            Block& block = level[child];
            wake(block, slot);
            // The children up to `slot` gain. A mask leaves no branch to mispredict.
            for (int s = 0; s < WIDTH; ++s) {
                block.bound[s] += std::max(0, weight - block.floor[s]) & -(s <= slot);
            }
        }
    }
};

}  // namespace

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    const int n = int(S.size());
    if (K >= n) return 0;
    const std::vector<int> by_start = order_by(S), by_weight = order_by(W);
    std::vector<int> rank(n), cut_of(n);
    for (int i = 0; i < n; ++i) rank[by_weight[i]] = i;

    Cuts cuts(K, n);
    int started = 0;
    for (const int meeting : order_by(E)) {
        // Touching meetings are related, so a start is passed before an end at the same moment.
        const int now = E[meeting];
        const auto starts_by_now = [&] { return started < n && S[by_start[started]] <= now; };
        const int cut = starts_by_now() ? cuts.cut_for_start() : 0;
        while (starts_by_now()) cut_of[by_start[started++]] = cut;
        cuts.take(rank[meeting], cut_of[meeting], W[meeting]);
    }
    cuts.search();
    return std::accumulate(W.begin(), W.end(), 0LL) - cuts.best;
}
