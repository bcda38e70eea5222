// Meeting Room (QOJ 4089, Luogu P11980), by halving time.
//
// Any valid choice is a row of disjoint windows of time, each keeping its K heaviest meetings
// (weight is penalty). Meetings are taken in order of end. At time t, the first t are taken, and
// best[t] is the most that can be kept of them. A cut is a moment at which the last window could
// open. It holds the meetings that start there or later, and later cuts are newer. A cut has
//   base:  `best` over the meetings that end before it;
//   top:   the K heaviest taken meetings that it holds;
//   floor: the weight of the next heaviest, or 0 if there is none;
//   value: its base plus the weight of its top. `best` is the greatest value.
// Floors never fall, with time or towards older cuts. So an older cut never gains more than a newer
// one from a meeting that both hold.
//
// A stretch of time lists only the cuts that may lead in it, and only the meetings that enter or
// leave their tops. If few cuts are rivals at once, we follow each of them. Otherwise we evaluate
// the tops at the middle, and contract each half to shorter lists.
#include <algorithm>
#include <climits>
#include <numeric>
#include <vector>

namespace {

using Sum = long long;

// These limits change only the speed.
const int LEAST_BATCH = 128;           // meetings that are read at a time
const int MOST_RIVALS = 48;            // cuts that are followed at once
const int LEAST_JOINS = 4;             // new rivals between two reviews of them all
const int MOST_LENGTH_PER_ROOM = 128;  // a stretch of many cuts is followed up to this times K

template <class T>
int length(const std::vector<T>& list) {
    return int(list.size());
}

template <class T>
std::vector<T> pick(const std::vector<T>& all, const std::vector<int>& indices) {
    std::vector<T> picked(indices.size());
    for (int i = 0; i < length(indices); ++i) picked[i] = all[indices[i]];
    return picked;
}

// The indices of `keys`, which are not negative, from the least key up: a radix sort.
std::vector<int> order_by(const std::vector<int>& keys) {
    std::vector<int> order(keys.size()), sorted(keys.size());
    std::iota(order.begin(), order.end(), 0);
    for (int shift = 0; shift < 32; shift += 8) {
        int slots[257] = {};
        for (int key : keys) ++slots[(key >> shift & 255) + 1];
        if (slots[1] == length(keys)) continue;
        std::partial_sum(slots, slots + 257, slots);
        for (int i : order) sorted[slots[keys[i] >> shift & 255]++] = i;
        order.swap(sorted);
    }
    return order;
}

// The total weight and the number of some meetings.
struct Tally {
    Sum sum;
    int count;

    // `times` may be 0, which spares the caller a branch that is hard to predict.
    void add(int weight, int times) {
        sum += Sum(weight) * times;
        count += times;
    }

    void add(const Tally& other) {
        sum += other.sum;
        count += other.count;
    }
};

// A top is its floor and the meetings above it. Its other meetings weigh as much as the floor.
struct Top {
    Sum sum;
    int vacancies;  // K, less the meetings above the floor; below 0, the floor must rise
    int floor;

    Sum weight() const { return sum + Sum(vacancies) * floor; }

    void add(int weight, int times) {
        sum += Sum(weight) * times;
        vacancies -= times;
    }

    void add(const Tally& meetings) {
        sum += meetings.sum;
        vacancies -= meetings.count;
    }
};

// A listed meeting. It is above the first floor of its owner.
struct Item {
    int weight;
    int turn;   // it is taken between the times `turn` and `turn + 1`
    int owner;  // the newest listed cut that holds it
};

struct Stretch {
    int from, to;               // the meetings taken between these times are its arrivals
    std::vector<Item> items;    // lightest first
    std::vector<int> openings;  // the time at which each listed cut opens, oldest first
    std::vector<Top> first_tops, last_tops;

    Stretch(int from, int to) : from(from), to(to) {}

    int cut_count() const { return length(openings); }
};

// An open cut that may still lead before the stretch ends.
struct Rival {
    int cut;
    Sum base, value, last_value;
    Sum gain;  // the most that it can still gain from arrivals that the next rival does not hold

    Rival(int cut, Sum base, const Top& first, const Top& last, Sum gain)
        : cut(cut), base(base), value(base + first.weight()), last_value(base + last.weight()),
          gain(gain) {}
};

// The most that an arrival can add to its owner, or to any older cut.
int gain_from(const Item& arrival, const std::vector<Top>& first_tops) {
    return std::max(0, arrival.weight - first_tops[arrival.owner].floor);
}

// Adds a newcomer to older rivals, and drops each cut that is never ahead of its neighbour. The
// meetings of a dropped cut go to the rival before it, and so does its gain.
inline void join(std::vector<Rival>& rivals, const Rival& newcomer) {
    while (!rivals.empty() && rivals.back().value + rivals.back().gain <= newcomer.value) {
        const Sum inherited = rivals.back().gain;
        rivals.pop_back();
        if (!rivals.empty()) rivals.back().gain += inherited;
    }
    if (!rivals.empty()) {
        Rival& older = rivals.back();
        const bool ends_too_far_behind = newcomer.last_value + older.gain <= older.last_value;
        if (ends_too_far_behind || newcomer.base == older.base) {
            older.gain += newcomer.gain;
            return;
        }
    }
    rivals.push_back(newcomer);
}

// The tops at `time`. Each is the first top, plus the arrivals so far, less the meetings between
// the first floor and the new one. So we put back all the meetings under the first floor, and take
// out all those under the new one. Both floors rise towards older cuts, so two walks serve all
// cuts.
std::vector<Top> evaluate(const Stretch& stretch, int time) {
    // For each cut: its own arrivals so far, less its own meetings that are taken out.
    std::vector<Tally> own_changes(stretch.cut_count());
    for (const Item& item : stretch.items) {
        own_changes[item.owner].add(item.weight, (item.turn >= stretch.from) & (item.turn < time));
    }
    std::vector<Top> tops(stretch.cut_count());
    Tally change{0, 0};  // to the first top of the cut in hand
    int floor = 0;
    auto put_back = stretch.items.begin(), taken_out = put_back;
    const auto end = stretch.items.end();
    for (int cut = stretch.cut_count() - 1; cut >= 0; --cut) {
        Top top = stretch.first_tops[cut];
        change.add(own_changes[cut]);
        for (; put_back != end && put_back->weight <= top.floor; ++put_back) {
            change.add(put_back->weight, put_back->turn < stretch.from);
        }
        floor = std::max(floor, top.floor);
        for (; taken_out != end; ++taken_out) {
            const Item& item = *taken_out;
            if (item.weight > floor && change.count <= top.vacancies) break;
            const int is_taken = item.turn < time;
            change.add(item.weight, -(is_taken & (item.owner >= cut)));
            own_changes[item.owner].add(item.weight, -is_taken);
            floor = std::max(floor, item.weight);
        }
        top.add(change);
        top.floor = floor;
        tops[cut] = top;
    }
    return tops;
}

// The items of `whole` that enter or leave a top in `half`, which has the `kept` cuts.
std::vector<Item> items_that_move(const Stretch& whole, const std::vector<int>& kept,
                                  const Stretch& half) {
    // For each cut of the whole, how many kept cuts hold its meetings.
    std::vector<int> holders(whole.cut_count());
    for (int cut : kept) holders[cut] = 1;
    std::partial_sum(holders.begin(), holders.end(), holders.begin());

    // An item starts above the floors of the cuts from `oldest_below` on, and the highest that any
    // of those floors gets is `highest_reach`.
    int oldest_below = half.cut_count(), highest_reach = 0;
    std::vector<Item> listed(whole.items.size());
    int count = 0;
    for (const Item& item : whole.items) {
        while (oldest_below > 0 && item.weight > half.first_tops[oldest_below - 1].floor) {
            --oldest_below;
            highest_reach = half.last_tops[oldest_below].floor;
        }
        const int owner = holders[item.owner] - 1;
        const bool is_in_a_top = (oldest_below <= owner) & (item.turn < half.to);
        const bool enters_or_leaves = (item.turn >= half.from) | (item.weight <= highest_reach);
        // Every item is written, and is kept by moving on. A branch would be hard to predict.
        listed[count] = {item.weight, item.turn, owner};
        count += is_in_a_top & enters_or_leaves;
    }
    listed.resize(count);
    return listed;
}

// A cut's top, whose floor moves up the items.
struct Walk {
    Top top;
    int next;  // no item before this one is in the top and above the floor

    Walk(const Top& first, const std::vector<Item>& items) : top(first), next(length(items)) {
        if (top.sum == 0) return;
        const auto is_passed = [&](const Item& item) { return item.weight <= top.floor; };
        next = int(std::partition_point(items.begin(), items.end(), is_passed) - items.begin());
    }

    // Adds the item at `place` to the top of `cut`, and raises the floor if it must.
    void take(const std::vector<Item>& items, int place, int cut) {
        const Item arrival = items[place];
        top.add(arrival.weight, 1);
        for (next = std::min(next, place); next < length(items); ++next) {
            const Item& item = items[next];
            if (top.vacancies >= 0 && item.weight > top.floor) break;
            top.add(item.weight, -((item.owner >= cut) & (item.turn <= arrival.turn)));
            top.floor = item.weight;
        }
    }
};

class Solver {
    const int rooms;
    // For each meeting in order of start: its weight, its turn, and when its cut opens.
    std::vector<int> weights, turns, openings;
    std::vector<Sum> best;  // by time

    // The part of `whole` between two times, at which its cuts have the given tops.
    Stretch contract(const Stretch& whole, int from, const std::vector<Top>& first_tops, int to,
                     const std::vector<Top>& last_tops) const {
        std::vector<Sum> gains(whole.cut_count());
        for (const Item& item : whole.items) {
            const int arrives = (item.turn >= from) & (item.turn < to);
            gains[item.owner] += arrives * gain_from(item, first_tops);
        }
        std::vector<Rival> rivals;
        rivals.reserve(whole.cut_count());
        int cut = 0;
        for (; cut < whole.cut_count() && whole.openings[cut] <= from; ++cut) {
            const Sum base = best[whole.openings[cut]];
            join(rivals, Rival(cut, base, first_tops[cut], last_tops[cut], gains[cut]));
        }
        std::vector<int> kept;
        kept.reserve(whole.cut_count());
        for (const Rival& rival : rivals) {
            if (rival.last_value > best[from]) kept.push_back(rival.cut);
        }
        // A cut that opens later, and owns no arrival, is no better than the next cut.
        for (; cut < whole.cut_count(); ++cut) {
            if (gains[cut] > 0) kept.push_back(cut);
        }

        Stretch half(from, to);
        half.openings = pick(whole.openings, kept);
        half.first_tops = pick(first_tops, kept);
        half.last_tops = pick(last_tops, kept);
        half.items = items_that_move(whole, kept, half);
        return half;
    }

    // Gives the item at `place` to the rivals that hold it, and returns their greatest new value.
    static Sum give(const Stretch& stretch, int place, std::vector<Rival>& rivals,
                    std::vector<Walk>& walks) {
        const Item& arrival = stretch.items[place];
        int newest = length(rivals) - 1;
        while (newest >= 0 && rivals[newest].cut > arrival.owner) --newest;
        if (newest < 0) return 0;
        rivals[newest].gain -= gain_from(arrival, stretch.first_tops);
        Sum greatest = 0;
        for (int index = newest; index >= 0; --index) {
            Rival& rival = rivals[index];
            Walk& walk = walks[rival.cut];
            if (arrival.weight <= walk.top.floor) break;  // older floors are no lower
            walk.take(stretch.items, place, rival.cut);
            rival.value = rival.base + walk.top.weight();
            greatest = std::max(greatest, rival.value);
        }
        return greatest;
    }

    // Solves a stretch arrival by arrival, or returns false if it has too many rivals for that.
    bool follow(const Stretch& stretch) {
        std::vector<int> arrivals(stretch.to - stretch.from, -1);  // their places among the items
        std::vector<Sum> gains(stretch.cut_count());
        for (int place = 0; place < length(stretch.items); ++place) {
            const Item& item = stretch.items[place];
            if (item.turn < stretch.from) continue;
            arrivals[item.turn - stretch.from] = place;
            gains[item.owner] += gain_from(item, stretch.first_tops);
        }
        std::vector<Walk> walks;  // one for each open cut
        walks.reserve(stretch.cut_count());
        std::vector<Rival> rivals, under_review;
        int review_above = LEAST_JOINS;
        for (int time = stretch.from; time < stretch.to; ++time) {
            for (int cut = length(walks); cut < stretch.cut_count(); ++cut) {
                if (stretch.openings[cut] > time) break;
                const Sum base = best[stretch.openings[cut]];
                const Top& first = stretch.first_tops[cut];
                walks.emplace_back(first, stretch.items);
                join(rivals, Rival(cut, base, first, stretch.last_tops[cut], gains[cut]));
            }
            if (length(rivals) > review_above) {
                // Values rise and gains are used up, so joining afresh drops more rivals.
                under_review.swap(rivals);
                rivals.clear();
                for (const Rival& rival : under_review) join(rivals, rival);
                if (length(rivals) > MOST_RIVALS) return false;
                review_above = length(rivals) * 3 / 2 + LEAST_JOINS;
            }
            const int place = arrivals[time - stretch.from];
            const Sum risen = place < 0 ? 0 : give(stretch, place, rivals, walks);
            best[time + 1] = std::max(best[time], risen);
        }
        return true;
    }

    // A rival may walk across all the items, so only a few may walk. A new cut does not walk until
    // it has had K arrivals, which few can do in a stretch that is not much longer.
    bool few_can_walk(const Stretch& stretch) const {
        if (stretch.cut_count() <= MOST_RIVALS) return true;
        const bool starts_with_few = stretch.openings[MOST_RIVALS] > stretch.from;
        return starts_with_few && stretch.to - stretch.from <= Sum(MOST_LENGTH_PER_ROOM) * rooms;
    }

    // Fills `best` for the times of a stretch. It is needed only where a cut opens, and at the end.
    void solve(const Stretch& stretch) {
        const auto next_opening = std::upper_bound(openings.begin(), openings.end(), stretch.from);
        if (next_opening == openings.end() || *next_opening >= stretch.to) {
            best[stretch.to] = best[stretch.from];
            for (int cut = 0; cut < stretch.cut_count(); ++cut) {
                const Sum value = best[stretch.openings[cut]] + stretch.last_tops[cut].weight();
                best[stretch.to] = std::max(best[stretch.to], value);
            }
            return;
        }
        if (few_can_walk(stretch) && follow(stretch)) return;
        solve(solve_up_to((stretch.from + stretch.to) / 2, stretch));
    }

    // Solves `whole` up to `time`, and returns the part of it that is left.
    Stretch solve_up_to(int time, const Stretch& whole) {
        const std::vector<Top> middle = evaluate(whole, time);
        solve(contract(whole, whole.from, whole.first_tops, time, middle));
        return contract(whole, time, middle, whole.to, whole.last_tops);
    }

    // Adds the meetings from `next` on to `rest`, and returns the first that is still unread. A
    // batch is over half as long as the lists of `rest`, and never ends inside a cut.
    int read_batch(int next, Stretch& rest) const {
        const int enough = next + LEAST_BATCH + (length(rest.items) + rest.cut_count()) / 2;
        const int carried = length(rest.items);
        for (; next < length(weights); ++next) {
            if (rest.openings.empty() || rest.openings.back() < openings[next]) {
                if (next >= enough) break;
                rest.openings.push_back(openings[next]);
            }
            const Item item{weights[next], turns[next], rest.cut_count() - 1};
            if (item.weight > 0) rest.items.push_back(item);
        }
        const auto is_lighter = [](const Item& a, const Item& b) { return a.weight < b.weight; };
        const auto batch = rest.items.begin() + carried;
        std::sort(batch, rest.items.end(), is_lighter);
        std::inplace_merge(rest.items.begin(), batch, rest.items.end(), is_lighter);

        rest.first_tops.resize(rest.cut_count(), Top{0, rooms, 0});
        // The last tops depend on unread meetings. We pretend that K + 1 of the greatest weight
        // come at the very end, and that every cut holds them.
        rest.last_tops.resize(rest.cut_count(), Top{0, rooms, INT_MAX});
        return next;
    }

public:
    Solver(int rooms, const std::vector<int>& S, const std::vector<int>& E,
           const std::vector<int>& W)
        : rooms(rooms), best(S.size() + 1) {
        const std::vector<int> by_end = order_by(E);
        std::vector<int> turn_of(S.size());
        for (int turn = 0; turn < length(S); ++turn) turn_of[by_end[turn]] = turn;
        int ended = 0;
        for (int meeting : order_by(S)) {
            // A meeting that ends at the very moment of a start touches it.
            while (E[by_end[ended]] < S[meeting]) ++ended;
            weights.push_back(W[meeting]);
            turns.push_back(turn_of[meeting]);
            openings.push_back(ended);
        }
    }

    // One stretch, the rest of time, lists what is read so far. It is right up to the opening of
    // the next unread cut.
    Sum most_kept() {
        const int count = length(weights);
        Stretch rest(0, count);
        for (int next = read_batch(0, rest); next < count; next = read_batch(next, rest)) {
            rest = solve_up_to(openings[next], rest);
        }
        solve(contract(rest, rest.from, rest.first_tops, count, evaluate(rest, count)));
        return best[count];
    }
};

}  // namespace

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    if (K >= length(S)) return 0;
    return std::accumulate(W.begin(), W.end(), 0LL) - Solver(K, S, E, W).most_kept();
}
