#include "terms/term.hpp"

#include <iterator>

namespace hpsgc {

Term atom(std::string name, Span span) {
    return {.kind = Term::Kind::atom, .span = span, .name = std::move(name)};
}

Term number(std::size_t value) {
    return {.kind = Term::Kind::number, .name = std::to_string(value)};
}

Term variable(VariableId id, std::string name, Span span) {
    return {.kind = Term::Kind::variable, .variable = id, .span = span, .name = std::move(name)};
}

Term compound(std::string name, std::vector<Term> args, Span span) {
    const Term::Kind kind = args.empty() ? Term::Kind::atom : Term::Kind::compound;
    return {.kind = kind, .span = span, .name = std::move(name), .args = std::move(args)};
}

Term list(std::vector<Term> members, Span span) {
    return {.kind = Term::Kind::list, .span = span, .args = std::move(members)};
}

Term open_list(std::vector<Term> members, Term tail, Span span) {
    if (members.empty()) {
        return tail;
    }
    if (tail.kind != Term::Kind::list && tail.kind != Term::Kind::open_list) {
        members.push_back(std::move(tail));
        return {.kind = Term::Kind::open_list, .span = span, .args = std::move(members)};
    }
    members.insert(members.end(), std::make_move_iterator(tail.args.begin()),
                   std::make_move_iterator(tail.args.end()));
    return {.kind = tail.kind, .span = span, .args = std::move(members)};
}

}  // namespace hpsgc
