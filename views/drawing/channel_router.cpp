// A net that comes in at the height where another goes out has to turn off first, so its lane lies to the left. Each
// net has at most one such successor, which makes the constraints trees that may end in a ring. A dogleg opens a ring.
#include "views/drawing/channel_router.h"

#include <limits>
#include <map>
#include <queue>
#include <utility>

namespace cutscope {
namespace {

// For each height, how many lanes from the left are behind us.
class Skyline {
public:
    // The first lane to the right of all that was placed between these heights.
    int place(int top, int bottom) {
        const auto end = split(bottom + rowHeight + 1);
        const auto begin = split(top);
        int lane = 0;
        for (auto step = begin; step != end; ++step) {
            lane = std::max(lane, step->second);
        }
        m_steps.erase(std::next(begin), end);
        begin->second = lane + 1;
        m_lanes = std::max(m_lanes, lane + 1);
        return lane;
    }

    int lanes() const { return m_lanes; }

private:
    std::map<int, int>::iterator split(int height) {
        const auto after = m_steps.upper_bound(height);
        return m_steps.try_emplace(after, height, std::prev(after)->second);
    }

    std::map<int, int> m_steps{{std::numeric_limits<int>::min(), 0}};
    int m_lanes = 0;
};

// By route: the one that goes out where it comes in, or -1.
std::vector<int> successorsOf(const std::vector<Route>& routes) {
    std::vector<std::pair<int, int>> sinks;
    for (std::size_t index = 0; index < routes.size(); ++index) {
        for (const int sink : routes[index].sinks) {
            sinks.emplace_back(sink, index);
        }
    }
    std::ranges::sort(sinks);
    std::vector<int> successors(routes.size(), -1);
    for (int index = 0; index < std::ssize(routes); ++index) {
        const auto sink = std::ranges::lower_bound(sinks, std::pair(routes[index].source, 0));
        if (sink != sinks.end() && sink->first == routes[index].source && sink->second != index) {
            successors[index] = sink->second;
        }
    }
    return successors;
}

// Falling wires turn bottom first and rising ones top first, so that those which keep their order do not cross.
std::pair<bool, int> turnOrder(const Route& route) {
    const bool rises = route.sinks.front() + route.sinks.back() < 2 * route.source;
    return {rises, rises ? route.source : -route.source};
}

} // namespace

int assignLanes(std::vector<Route>& routes) {
    std::ranges::sort(routes, {}, turnOrder);
    std::vector<int> successors = successorsOf(routes);
    std::vector<int> waitingFor(routes.size(), 0);
    for (const int successor : successors) {
        if (successor >= 0) {
            ++waitingFor[successor];
        }
    }
    std::priority_queue<int, std::vector<int>, std::greater<>> free;
    for (int index = 0; index < std::ssize(routes); ++index) {
        if (waitingFor[index] == 0) {
            free.push(index);
        }
    }
    const auto release = [&](int index) {
        if (const int successor = std::exchange(successors[index], -1);
            successor >= 0 && --waitingFor[successor] == 0) {
            free.push(successor);
        }
    };
    Skyline skyline;
    for (int ring = 0; ring < std::ssize(routes); ++ring) {
        while (!free.empty()) {
            const int index = free.top();
            free.pop();
            if (Route& route = routes[index]; route.top() < route.bottom()) {
                route.lane = skyline.place(route.top(), route.bottom());
            }
            release(index);
        }
        if (Route& route = routes[ring]; waitingFor[ring] > 0) {
            // No pin lies between two rows, and no other dogleg lies just below this source.
            route.doglegHeight = route.source + rowHeight / 2;
            route.doglegLane = skyline.place(route.source, route.entry());
            release(ring--);
        }
    }
    return skyline.lanes();
}

} // namespace cutscope
