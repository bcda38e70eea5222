// Runs our C++ file on many inputs, each with limits of its own. The test has made those limits
// variables in answer.cpp. A case is the four limits, and then an input.
#include <iostream>

#include "answer.cpp"

int main() {
    int count, rooms;
    while (std::cin >> LEAST_BATCH >> MOST_RIVALS >> LEAST_JOINS >> MOST_LENGTH_PER_ROOM) {
        std::cin >> count >> rooms;
        std::vector<int> starts(count), ends(count), weights(count);
        std::vector<Meeting> meetings;
        long long total = 0;
        for (int i = 0; i < count; ++i) {
            std::cin >> starts[i] >> ends[i] >> weights[i];
            meetings.push_back({starts[i], ends[i], weights[i]});
            total += weights[i];
        }
        // The vote may pick the easy direction, so the solver also gets both.
        std::cout << min_charge(rooms, starts, ends, weights);
        std::cout << ' ' << total - Solver(rooms, meetings).most_kept();
        mirror(meetings);
        std::cout << ' ' << total - Solver(rooms, meetings).most_kept() << '\n';
    }
}
