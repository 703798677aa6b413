#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "signature/signature.hpp"

// An unbound argument of a relation stands for `bot`, so a caller must build a node of any other
// type before it passes it. If the type is not plain, that node has an attribute, and the relation
// pays for a hook just to fill in its result. An instance of the relation knows the type instead.

namespace hpsgc {

/// A relation, compiled once more for arguments that have at least these types.
struct Instance {
    std::string relation;
    /// What an unbound argument stands for.
    std::vector<TypeId> types;
    /// Whether it only calls the relation, as soon as the arguments are such that it will end.
    bool is_bounded = false;

    [[nodiscard]] bool is_general() const;
};

[[nodiscard]] std::string indicator(const Instance& instance);
[[nodiscard]] std::string predicate_for_instance(const Instance& instance,
                                                 const Signature& signature);

/// The instances that calls have asked for.
class Instances {
public:
    /// Refuses a new instance if those of its relation would have too many clauses in all.
    [[nodiscard]] bool request(const Instance& instance, std::size_t clause_count);
    void request_bounded(const Instance& instance);
    /// Gives each once, in the order of the requests.
    [[nodiscard]] std::optional<Instance> take_next();

private:
    std::map<std::string, std::set<std::vector<TypeId>>> requested_;
    std::set<std::pair<std::string, std::vector<TypeId>>> bounded_;
    std::deque<Instance> pending_;
};

}  // namespace hpsgc
