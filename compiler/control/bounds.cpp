#include "control/bounds.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

bool waits_to_recurse(const std::string& relation, const CallGraph& calls) {
    bool waits = false;
    const auto ignore = [](const auto& /*part*/) {};
    const auto note_call = [&](const Goal& goal) {
        waits |= goal.kind == Goal::Kind::call &&
                 indicator(goal.term.name, goal.arguments.size()) == relation;
    };
    calls.visit(
        {relation},
        [&](const Goal& goal) {
            if (goal.kind == Goal::Kind::wait) {
                calls.visit({}, goal, note_call, ignore);
            }
        },
        ignore);
    return waits;
}

/// For each argument, the path from the caller's to the callee's, if there is one.
using Descents = std::vector<std::optional<Path>>;

std::optional<Path> descent(const FeatureGraph& graph, NodeId whole, NodeId part) {
    return whole == part ? Path{} : path_between(graph, whole, part);
}

/// A list may be put together anew, as where `[X, Y|Rest]` calls for `[Y|Rest]`.
std::optional<Path> descent_of_list(const FeatureGraph& graph, NodeId whole, NodeId part,
                                    FeatureId tail) {
    for (std::size_t cells = 1; cells < graph.size(); ++cells) {
        const auto rest = graph.find_value(part, tail);
        if (!rest) {
            break;
        }
        part = graph.find(*rest);
        if (const auto path = descent(graph, whole, part);
            path && path->size() >= cells && *path == Path(path->size(), tail)) {
            return Path(path->size() - cells, tail);
        }
    }
    return std::nullopt;
}

Descents descents_of(const Branch::Call& call, const Branch& branch, const Theory& theory) {
    const FeatureGraph& graph = branch.graph();
    Descents descents;
    for (std::size_t place = 0; place < call.arguments.size(); ++place) {
        const NodeId whole = graph.find(branch.arguments()[place]);
        const NodeId part = graph.find(call.arguments[place]);
        descents.push_back(descent(graph, whole, part));
        if (!descents.back() && theory.lists) {
            descents.back() = descent_of_list(graph, whole, part, theory.lists->tail);
        }
    }
    return descents;
}

std::optional<std::vector<Descents>> recursive_calls(const std::string& relation,
                                                     const Theory& theory) {
    std::vector<Descents> found;
    for (const RelationClause* clause : theory.calls.clauses(relation)) {
        const auto branches = Branch(theory, *clause, {}).split_until([](const Branch& branch) {
            return !branch.has_choice();
        });
        if (!branches) {
            return std::nullopt;
        }
        for (const Branch& branch : *branches) {
            for (const Branch::Call& call : branch.calls()) {
                const std::string callee = indicator(call.relation, call.arguments.size());
                if (callee == relation) {
                    found.push_back(descents_of(call, branch, theory));
                } else if (theory.calls.are_mutual(callee, relation)) {
                    return std::nullopt;
                }
            }
        }
    }
    return found;
}

std::optional<Bound> bound_of(const std::vector<Descents>& calls) {
    Bound bound;
    for (const Descents& call : calls) {
        std::set<Shrinking> options;
        for (std::size_t place = 0; place < call.size(); ++place) {
            const auto never_grows = [&](const Descents& any) { return any[place].has_value(); };
            if (std::ranges::all_of(calls, never_grows) && !call[place]->empty()) {
                Shrinking argument{place, {}};
                for (const Descents& any : calls) {
                    argument.descent.insert(any[place]->begin(), any[place]->end());
                }
                options.insert(std::move(argument));
            }
        }
        if (options.empty()) {
            return std::nullopt;
        }
        bound.insert(std::move(options));
    }
    return bound;
}

}  // namespace

std::map<std::string, Bound> find_bounds(const Theory& theory) {
    std::map<std::string, Bound> bounds;
    for (const std::string& relation : theory.calls.recursive_relations()) {
        const auto calls = waits_to_recurse(relation, theory.calls)
                               ? std::nullopt
                               : recursive_calls(relation, theory);
        if (auto bound = calls ? bound_of(*calls) : std::nullopt; bound && !bound->empty()) {
            bounds.emplace(relation, std::move(*bound));
        }
    }
    return bounds;
}

}  // namespace hpsgc
