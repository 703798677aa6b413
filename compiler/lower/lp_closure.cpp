#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include <fmt/format.h>

#include "lower/lower.hpp"
#include "lower/lp_sides.hpp"

namespace hpsgc {

namespace {

struct Link {
    Origin origin;
    std::size_t earlier;
    std::size_t later;
};

class Closure {
public:
    explicit Closure(const Grammar& grammar) : sides_(grammar.signature) {
        for (const LpStatement& statement : grammar.lp_statements) {
            // What such a statement says of one side depends on the other, so it joins no chain.
            if (!relates_its_sides(statement)) {
                links_.push_back({statement.origin, sides_.place_of(statement.earlier),
                                  sides_.place_of(statement.later)});
            }
        }
        written_ = links_.size();
        for (const Description& general : sides_.all()) {
            auto& row = subsumes_.emplace_back();
            for (const Description& specific : sides_.all()) {
                row.push_back(subsumes(general, specific, grammar.signature));
            }
        }
        // Extending by written statements alone reaches every chain.
        // NOLINTNEXTLINE(modernize-loop-convert): the links grow on the way.
        for (std::size_t next = 0; next < links_.size(); ++next) {
            for (std::size_t step = 0; step < written_; ++step) {
                extend(Link(links_[next]), Link(links_[step]));
            }
        }
    }

    void warn_of_contradictions(Diagnostics& diagnostics) const {
        std::set<std::pair<std::size_t, std::size_t>> told;
        for (const Link& link : std::span(links_).first(written_)) {
            const auto opposite = std::ranges::find_if(
                links_, [&](const Link& other) { return covers(other, link.later, link.earlier); });
            if (opposite == links_.end() ||
                !told.insert(std::minmax(link.earlier, link.later)).second) {
                continue;
            }
            diagnostics.warning(
                link.origin.span,
                fmt::format("LP statement '{}' is contradicted by '{}', so what it orders can "
                            "never be in one domain",
                            link.origin.name, opposite->origin.name),
                {{opposite->origin.span, "the opposite order comes from here"}});
        }
    }

    void add_derived(Grammar& grammar) const {
        for (const Link& link : std::span(links_).subspan(written_)) {
            grammar.lp_statements.push_back({link.origin,
                                             renamed(sides_.all()[link.earlier], grammar.variables),
                                             renamed(sides_.all()[link.later], grammar.variables)});
        }
    }

private:
    [[nodiscard]] bool covers(const Link& link, std::size_t earlier, std::size_t later) const {
        return subsumes_[link.earlier][earlier] && subsumes_[link.later][later];
    }

    void extend(const Link& first, const Link& second) {
        const auto says_as_much = [&](const Link& known) {
            return (known.earlier == first.earlier && known.later == second.later) ||
                   covers(known, first.earlier, second.later);
        };
        if (subsumes_[second.earlier][first.later] && std::ranges::none_of(links_, says_as_much)) {
            Origin origin = first.origin;
            origin.name += " + " + second.origin.name;
            links_.push_back({std::move(origin), first.earlier, second.later});
        }
    }

    LpSides sides_;
    std::vector<std::vector<bool>> subsumes_;
    std::vector<Link> links_;
    std::size_t written_ = 0;
};

}  // namespace

void close_lp_statements(Grammar& grammar, Diagnostics& diagnostics) {
    const bool has_domains =
        !grammar.head_domains.empty() || std::ranges::any_of(grammar.rules, &Rule::is_unordered);
    if (!has_domains && !grammar.lp_statements.empty()) {
        diagnostics.warning(grammar.lp_statements.front().origin.span,
                            "LP statements have no effect without a head_domain or an id_rule");
    }
    const Closure closure(grammar);
    closure.warn_of_contradictions(diagnostics);
    closure.add_derived(grammar);
}

}  // namespace hpsgc
