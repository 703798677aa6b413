#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/iterator_range.hpp>

namespace hpsgc {

template <typename Id>
[[nodiscard]] constexpr std::size_t index(Id id) {
    return static_cast<std::size_t>(id);
}

/// The ids from 0 to `count`, which is left out.
template <typename Id>
[[nodiscard]] auto first_ids(std::size_t count) {
    Id (*const convert)(std::size_t) = [](std::size_t place) { return static_cast<Id>(place); };
    using Counter = boost::counting_iterator<std::size_t>;
    return boost::make_iterator_range(boost::make_transform_iterator(Counter(0), convert),
                                      boost::make_transform_iterator(Counter(count), convert));
}

/// A vector that only its own kind of id can index.
template <typename Id, typename Value>
class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t size, const Value& value = {}) : values_(size, value) {}

    Id add(Value value) {
        values_.push_back(std::move(value));
        return static_cast<Id>(values_.size() - 1);
    }

    [[nodiscard]] decltype(auto) operator[](Id id) { return values_[index(id)]; }
    [[nodiscard]] decltype(auto) operator[](Id id) const { return values_[index(id)]; }
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] auto ids() const { return first_ids<Id>(values_.size()); }

    [[nodiscard]] auto begin() { return values_.begin(); }
    [[nodiscard]] auto end() { return values_.end(); }
    [[nodiscard]] auto begin() const { return values_.begin(); }
    [[nodiscard]] auto end() const { return values_.end(); }

private:
    std::vector<Value> values_;
};

}  // namespace hpsgc
