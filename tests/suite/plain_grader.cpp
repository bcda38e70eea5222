// Stands in for the judge's grader, which is linked with the submission as a separate unit.
#include <cstdio>
#include <vector>

long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W);

int main() {
    int n, k;
    if (std::scanf("%d %d", &n, &k) != 2) return 1;
    std::vector<int> s(n), e(n), w(n);
    for (int i = 0; i < n; ++i) {
        if (std::scanf("%d %d %d", &s[i], &e[i], &w[i]) != 3) return 1;
    }
    std::printf("%lld\n", min_charge(k, s, e, w));
}
