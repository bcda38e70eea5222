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
// leave their tops. If few cuts are rivals at once, we follow each of them. Otherwise we split the
// stretch near its middle, and contract each half to shorter lists.
#include <algorithm>
#include <climits>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace {

using Sum = long long;

// These limits change only the speed.
const int LEAST_BATCH = 64;            // meetings that are read at a time
const int MOST_RIVALS = 24;            // cuts that are followed at once
const int LEAST_JOINS = 4;             // new rivals between two reviews of them all
const int MOST_LENGTH_PER_ROOM = 128;  // a stretch of many cuts is followed up to this times K

template <class T>
int length(const std::vector<T>& list) {
    return int(list.size());
}

// A stable radix sort. The keys are not negative.
template <class T>
void sort_by(std::vector<T>& list, int T::*key) {
    std::vector<T> sorted(list.size());
    for (int shift = 0; shift < 32; shift += 8) {
        const auto digit = [&](const T& entry) { return entry.*key >> shift & 255; };
        int slots[257] = {};
        for (const T& entry : list) ++slots[digit(entry) + 1];
        const bool are_all_zero = slots[1] == length(list);
        if (are_all_zero) continue;
        std::partial_sum(slots, slots + 257, slots);
        for (const T& entry : list) sorted[slots[digit(entry)]++] = entry;
        list.swap(sorted);
    }
}

// As the statement gives it.
struct Meeting {
    int start, end, weight;
};

// A meeting in the solver's own time, which is the number of meetings taken.
struct TimedMeeting {
    int opening;  // when its cut opens: the number of meetings that end before it starts
    int turn;     // it is taken between the times `turn` and `turn + 1`
    int weight;
};

// The meetings in order of start.
std::vector<TimedMeeting> timeline_of(std::vector<Meeting> meetings) {
    struct End {
        int moment, meeting;
    };
    sort_by(meetings, &Meeting::start);
    std::vector<End> ends(meetings.size());
    for (int i = 0; i < length(meetings); ++i) ends[i] = {meetings[i].end, i};
    sort_by(ends, &End::moment);

    std::vector<TimedMeeting> timeline(meetings.size());
    for (int turn = 0; turn < length(ends); ++turn) timeline[ends[turn].meeting].turn = turn;
    int ended = 0;
    for (int i = 0; i < length(meetings); ++i) {
        // A meeting that ends at the very moment of a start touches it.
        while (ends[ended].moment < meetings[i].start) ++ended;
        timeline[i].opening = ended;
        timeline[i].weight = meetings[i].weight;
    }
    return timeline;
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

    // By how much they exceed `floor`, in all.
    Sum above(int floor) const { return sum - Sum(count) * floor; }
};

// A top is its floor and the meetings above it. Its other meetings weigh as much as the floor.
struct Top {
    Sum sum;
    int vacancies;  // K, less the meetings above the floor
    int floor;

    Sum weight() const { return sum + Sum(vacancies) * floor; }
};

// A listed cut.
struct Cut {
    int opening;
    Top first, last;  // at the two ends of the stretch
    Sum gain;         // from splitting to contracting: the most that its own arrivals can add to it
};

// A listed meeting. It is above the first floor of its owner.
struct Item {
    int weight;
    int turn;
    int owner;  // the newest listed cut that holds it
};

struct Stretch {
    int from, to;             // the meetings taken between these times are its arrivals
    std::vector<Cut> cuts;    // oldest first
    std::vector<Item> items;  // lightest first
};

// A cut's own arrivals on each side of a split, less its own items that are taken out.
struct Own {
    Tally before, after;

    Tally& side_of(const Item& item, int time) { return item.turn < time ? before : after; }
};

// Returns the part of `stretch` before `time`, and leaves the other part in its place.
//
// A top at `time` is the first top, plus the arrivals so far, less the meetings between the first
// floor and the new one. So we put back all the meetings under the first floor, and take out all
// those under the new one. Both floors rise towards older cuts, so two passes serve all cuts.
Stretch split_off(Stretch& stretch, int time) {
    Stretch first_half = stretch;
    first_half.to = time;
    stretch.from = time;

    std::vector<Own> own(stretch.cuts.size());
    for (const Item& item : stretch.items) {
        const bool is_arrival = item.turn >= first_half.from;
        own[item.owner].side_of(item, time).add(item.weight, is_arrival);
    }
    for (int cut = 0; cut < length(own); ++cut) {
        first_half.cuts[cut].gain = own[cut].before.above(first_half.cuts[cut].first.floor);
    }

    // An older cut holds all that the newer ones do, so these carry over from cut to cut.
    Tally change{0, 0};
    int floor = 0;
    auto put_back = stretch.items.begin();
    auto taken_out = stretch.items.begin();
    const auto end = stretch.items.end();
    for (int cut = length(own) - 1; cut >= 0; --cut) {
        const Top first = stretch.cuts[cut].first;
        change.add(own[cut].before);
        for (; put_back != end && put_back->weight <= first.floor; ++put_back) {
            const bool was_taken = put_back->turn < first_half.from;
            change.add(put_back->weight, was_taken);
        }
        floor = std::max(floor, first.floor);
        for (; taken_out != end; ++taken_out) {
            const Item item = *taken_out;
            if (item.weight > floor && change.count <= first.vacancies) break;
            const int was_in_top = (item.turn < time) & (item.owner >= cut);
            change.add(item.weight, -was_in_top);
            own[item.owner].side_of(item, time).add(item.weight, -1);
            floor = std::max(floor, item.weight);
        }
        const Top middle{first.sum + change.sum, first.vacancies - change.count, floor};
        first_half.cuts[cut].last = middle;
        stretch.cuts[cut].first = middle;
        // Its later arrivals under the new floor are taken out by now.
        stretch.cuts[cut].gain = own[cut].after.above(floor);
    }
    return first_half;
}

// An open cut that may still lead before the stretch ends.
struct Rival {
    int cut;
    int vacancies, floor;  // those of its top
    int next_item;         // no item before this one is in its top and above its floor
    Sum value, last_value;
    Sum threat;  // the most that the older cuts can still gain from their own arrivals

    // Takes the item at `place`, which is above its floor. If its top is then overfull, the floor
    // walks up the items until one meeting has left.
    void take(const std::vector<Item>& items, int place) {
        const Item arrival = items[place];
        next_item = std::min(next_item, place);
        --vacancies;
        for (; next_item < length(items); ++next_item) {
            const Item& item = items[next_item];
            if (vacancies >= 0 && item.weight > floor) break;
            const int was_in_top = (item.owner >= cut) & (item.turn <= arrival.turn);
            vacancies += was_in_top;
            floor = item.weight;
        }
        // The meeting that has left the top weighs just as much as the new floor.
        value += arrival.weight - floor;
    }
};

// Drops each rival that is never ahead of some other, or never gets above `best`. An older cut can
// gain on a newer one by at most the difference of their threats.
//
// In both scans, every rival is written, and is kept by moving on. A branch would be hard to
// predict.
void drop_beaten(std::vector<Rival>& rivals, Sum best) {
    // A cut must not start too far behind a newer one. Those that stay gather at the end.
    int first_kept = length(rivals);
    Sum highest_mark = LLONG_MIN;
    for (int i = length(rivals) - 1; i >= 0; --i) {
        const Sum mark = rivals[i].value - rivals[i].threat;
        rivals[first_kept - 1] = rivals[i];
        first_kept -= mark > highest_mark;
        highest_mark = std::max(highest_mark, mark);
    }

    // A cut must not end too far behind an older one. Those that stay go back to the start.
    int kept = 0;
    highest_mark = LLONG_MIN;
    for (int i = first_kept; i < length(rivals); ++i) {
        const Sum mark = rivals[i].last_value + rivals[i].threat;
        const bool may_lead = (mark > highest_mark) & (rivals[i].last_value > best);
        rivals[kept] = rivals[i];
        kept += may_lead;
        highest_mark = std::max(highest_mark, mark);
    }
    rivals.resize(kept);
}

// Keeps the cuts that `may_lead`. For each cut that there was, it returns how many of the kept ones
// hold its meetings.
std::vector<int> keep_cuts(std::vector<Cut>& cuts, const std::vector<char>& may_lead) {
    std::vector<int> holders(cuts.size());
    int kept = 0;
    for (int cut = 0; cut < length(cuts); ++cut) {
        cuts[kept] = cuts[cut];
        kept += may_lead[cut];
        holders[cut] = kept;
    }
    cuts.resize(kept);
    return holders;
}

// Keeps the items that enter or leave the top of a listed cut, and gives them their new owners.
void keep_items_that_move(Stretch& stretch, const std::vector<int>& holders) {
    // An item starts above the floors of the cuts from `oldest_below` on, and the highest that any
    // of those floors gets is `highest_reach`.
    int oldest_below = length(stretch.cuts);
    int highest_reach = 0;
    int kept = 0;
    for (const Item item : stretch.items) {
        while (oldest_below > 0 && item.weight > stretch.cuts[oldest_below - 1].first.floor) {
            --oldest_below;
            highest_reach = stretch.cuts[oldest_below].last.floor;
        }
        const int owner = holders[item.owner] - 1;
        const bool is_in_a_top = (oldest_below <= owner) & (item.turn < stretch.to);
        const bool enters_or_leaves = (item.turn >= stretch.from) | (item.weight <= highest_reach);
        stretch.items[kept] = {item.weight, item.turn, owner};
        kept += is_in_a_top & enters_or_leaves;
    }
    stretch.items.resize(kept);
}

// Adds the open cut of that `index` to `rivals`, unless it has the same base as the cut before it.
// Then it only has fewer meetings to choose from.
inline void join(std::vector<Rival>& rivals, const std::vector<Cut>& cuts, int index, int next_item,
                 Sum threat, const std::vector<Sum>& best) {
    const Cut& cut = cuts[index];
    const Sum base = best[cut.opening];
    if (index > 0 && base == best[cuts[index - 1].opening]) return;
    const Sum value = base + cut.first.weight();
    const Sum last_value = base + cut.last.weight();
    rivals.push_back(
        {index, cut.first.vacancies, cut.first.floor, next_item, value, last_value, threat});
}

// Shortens the lists of a stretch that has just been split. `best` is known up to its first time.
void contract(Stretch& stretch, const std::vector<Sum>& best) {
    const std::vector<Cut>& cuts = stretch.cuts;
    std::vector<char> may_lead(cuts.size());
    std::vector<Rival> rivals;
    rivals.reserve(cuts.size());
    Sum threat = 0;
    for (int cut = 0; cut < length(cuts); ++cut) {
        if (cuts[cut].opening <= stretch.from) {
            join(rivals, cuts, cut, 0, threat, best);
            threat += cuts[cut].gain;
        } else {
            // A cut that opens later, and owns no arrival, is no better than the next cut.
            may_lead[cut] = cuts[cut].gain > 0;
        }
    }
    drop_beaten(rivals, best[stretch.from]);
    for (const Rival& rival : rivals) may_lead[rival.cut] = true;
    const std::vector<int> holders = keep_cuts(stretch.cuts, may_lead);
    keep_items_that_move(stretch, holders);
}

// Follows the open cuts of a stretch, from arrival to arrival.
class Race {
    enum { UNLISTED = -1 };

    const Stretch& stretch;
    std::vector<Sum>& best;
    std::vector<int> places;  // for each arrival, its place among the items
    std::vector<Sum> gains;   // for each cut, the most that its own arrivals can add to it
    std::vector<Rival> rivals;
    int next_cut = 0;       // the first cut that is not open
    Sum next_threat = 0;    // the threat to that cut
    int first_above_floor;  // the first item above the first floor of the newest open cut

    // The most that an arrival can add to its owner, or to any older cut.
    int gain_from(const Item& arrival) const {
        return arrival.weight - stretch.cuts[arrival.owner].first.floor;
    }

    // A place that is not after any item of `top` above its floor.
    int start_of_walk(const Top& top) {
        // If it has no such item, its arrivals will bring the walk back to where it is needed.
        if (top.sum == 0) return length(stretch.items);
        // Newer cuts have lower floors, so the search goes on from that of the cut before.
        while (first_above_floor > 0 && stretch.items[first_above_floor - 1].weight > top.floor) {
            --first_above_floor;
        }
        return first_above_floor;
    }

    void open_cuts_at(int time) {
        const std::vector<Cut>& cuts = stretch.cuts;
        for (; next_cut < length(cuts) && cuts[next_cut].opening <= time; ++next_cut) {
            const int next_item = start_of_walk(cuts[next_cut].first);
            join(rivals, cuts, next_cut, next_item, next_threat, best);
            next_threat += gains[next_cut];
        }
    }

    // Gives the item at `place` to the rivals that hold it, and returns their greatest new value.
    Sum take(int place) {
        const Item arrival = stretch.items[place];
        // This gain is now used up, so it no longer threatens the cuts that are newer.
        const int gain = gain_from(arrival);
        next_threat -= gain;
        auto rival = rivals.rbegin();
        for (; rival != rivals.rend() && rival->cut > arrival.owner; ++rival) rival->threat -= gain;

        // The first floor that is too high ends this, since those of older cuts are no lower.
        Sum greatest = 0;
        for (; rival != rivals.rend() && rival->floor < arrival.weight; ++rival) {
            rival->take(stretch.items, place);
            greatest = std::max(greatest, rival->value);
        }
        return greatest;
    }

public:
    Race(const Stretch& stretch, std::vector<Sum>& best)
        : stretch(stretch), best(best), places(stretch.to - stretch.from, int(UNLISTED)),
          gains(stretch.cuts.size()), first_above_floor(length(stretch.items)) {
        rivals.reserve(2 * MOST_RIVALS);
        for (int place = 0; place < length(stretch.items); ++place) {
            const Item& item = stretch.items[place];
            if (item.turn < stretch.from) continue;
            places[item.turn - stretch.from] = place;
            gains[item.owner] += gain_from(item);
        }
    }

    // Fills `best` for the times of the stretch, or returns false if there are too many rivals.
    bool follow() {
        int review_above = LEAST_JOINS;
        for (int time = stretch.from; time < stretch.to; ++time) {
            open_cuts_at(time);
            if (length(rivals) > review_above) {
                // Values rise and gains are used up, so each review drops more.
                drop_beaten(rivals, best[time]);
                if (length(rivals) > MOST_RIVALS) return false;
                review_above = length(rivals) * 3 / 2 + LEAST_JOINS;
            }
            const int place = places[time - stretch.from];
            const Sum risen = place == UNLISTED ? 0 : take(place);
            best[time + 1] = std::max(best[time], risen);
        }
        return true;
    }
};

class Solver {
    const int rooms;
    const std::vector<TimedMeeting> meetings;  // in order of start
    std::vector<Sum> best;                     // by time

    // A time inside `stretch` at which a cut opens: the first from the middle on, or else the last.
    // If there is none, it returns the first time.
    int opening_near_middle(const Stretch& stretch) const {
        // Rounding up keeps the middle after the first time.
        const int middle = (stretch.from + stretch.to + 1) / 2;
        const auto is_early = [&](const TimedMeeting& meeting) { return meeting.opening < middle; };
        const auto late = std::partition_point(meetings.begin(), meetings.end(), is_early);
        if (late != meetings.end() && late->opening < stretch.to) return late->opening;
        // The first cut opens at time 0, so there is an early one.
        return std::max(stretch.from, std::prev(late)->opening);
    }

    // A rival may walk across all the items, so only a few may walk. A new cut does not walk until
    // it has had K arrivals, which few can do in a stretch that is not much longer.
    bool few_can_walk(const Stretch& stretch) const {
        if (length(stretch.cuts) <= MOST_RIVALS) return true;
        const bool starts_with_few = stretch.cuts[MOST_RIVALS].opening > stretch.from;
        return starts_with_few && stretch.to - stretch.from <= Sum(MOST_LENGTH_PER_ROOM) * rooms;
    }

    // `best` is needed only where a cut opens, and at the end.
    void solve_last_time(const Stretch& stretch) {
        Sum greatest = best[stretch.from];
        for (const Cut& cut : stretch.cuts) {
            greatest = std::max(greatest, best[cut.opening] + cut.last.weight());
        }
        best[stretch.to] = greatest;
    }

    // Fills `best` for the times of a stretch that has just been split.
    void solve(Stretch stretch) {
        contract(stretch, best);
        const int middle = opening_near_middle(stretch);
        if (middle == stretch.from) return solve_last_time(stretch);
        if (few_can_walk(stretch) && Race(stretch, best).follow()) return;
        solve(split_off(stretch, middle));
        solve(std::move(stretch));
    }

    // Adds the meetings from `next` on to `rest`, and returns the first that is still unread. A
    // batch is over half as long as the lists of `rest`, and never ends inside a cut.
    int read_batch(int next, Stretch& rest) const {
        const Top empty{0, rooms, 0};
        // The last tops depend on unread meetings. We pretend that K + 1 of the greatest weight
        // come at the very end, and that every cut holds them.
        const Top saturated{0, rooms, INT_MAX};
        const int enough = next + LEAST_BATCH + (length(rest.items) + length(rest.cuts)) / 2;
        std::vector<Item> batch;
        for (; next < length(meetings); ++next) {
            const TimedMeeting& meeting = meetings[next];
            if (rest.cuts.empty() || rest.cuts.back().opening < meeting.opening) {
                if (next >= enough) break;
                rest.cuts.push_back({meeting.opening, empty, saturated, 0});
            }
            const int owner = length(rest.cuts) - 1;
            // A meeting of no weight is above no floor.
            if (meeting.weight > 0) batch.push_back({meeting.weight, meeting.turn, owner});
        }
        sort_by(batch, &Item::weight);
        const auto is_lighter = [](const Item& a, const Item& b) { return a.weight < b.weight; };
        const auto added = rest.items.insert(rest.items.end(), batch.begin(), batch.end());
        std::inplace_merge(rest.items.begin(), added, rest.items.end(), is_lighter);
        return next;
    }

public:
    Solver(int rooms, std::vector<Meeting> given)
        : rooms(rooms), meetings(timeline_of(std::move(given))), best(meetings.size() + 1) {}

    // One stretch, the rest of time, lists what is read so far. It is right up to the opening of
    // the next unread cut.
    Sum most_kept() {
        const int count = length(meetings);
        Stretch rest{0, count, {}, {}};
        for (int next = read_batch(0, rest); next < count; next = read_batch(next, rest)) {
            solve(split_off(rest, meetings[next].opening));
            contract(rest, best);
        }
        solve(split_off(rest, count));
        return best[count];
    }
};

// 1, 0 or -1.
int compare(int a, int b) { return (a > b) - (a < b); }

// A vote among pairs of meetings, on whether the later one of a pair is the heavier.
bool grows_heavier(const std::vector<Meeting>& meetings) {
    const int pairs = length(meetings) / 2;
    int lead = 0;
    for (int i = 0; i < pairs; ++i) {
        const Meeting& a = meetings[i];
        const Meeting& b = meetings[pairs + i];
        // This is 0 if one lies inside the other. It is then taken first in both directions.
        const int lateness = compare(a.start, b.start) + compare(a.end, b.end);
        lead += lateness * compare(a.weight, b.weight);
    }
    return lead > 0;
}

// Runs time backwards, which does not change the answer.
void mirror(std::vector<Meeting>& meetings) {
    for (Meeting& meeting : meetings) {
        meeting = {INT_MAX - meeting.end, INT_MAX - meeting.start, meeting.weight};
    }
}

}  // namespace

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W) {
    if (K >= length(S)) return 0;
    std::vector<Meeting> meetings(S.size());
    for (int i = 0; i < length(S); ++i) meetings[i] = {S[i], E[i], W[i]};
    // It is quicker to meet the heavy meetings first, since the light ones are then not listed.
    if (grows_heavier(meetings)) mirror(meetings);
    const Sum total = std::accumulate(W.begin(), W.end(), 0LL);
    return total - Solver(K, std::move(meetings)).most_kept();
}
