#include "terms/operators.hpp"

#include <algorithm>
#include <array>

namespace hpsgc {
namespace {

OperatorTable grammar_operators() {
    OperatorTable table = OperatorTable::prolog();
    // SICStus Prolog, on which TRALE runs
    table.add_all(1150, "fx", "mode block");
    // ALE 4.0
    table.add_all(1135, "xfx", "forall forall_hook");
    table.add_all(1130, "xfx", "do");
    table.add_all(1125, "xfx", "sub cons ---> macro +++> rule lex_rule");
    table.add_all(1125, "fx", "ext fun empty semantics mgsat");
    table.add_all(1120, "xfx", "===>");
    table.add_all(1115, "xfx", "intro morphs");
    table.add_all(1110, "xfx", "if");
    table.add_all(1105, "xfx", "**>");
    table.add_all(1100, "fx", "macro rule lex_rule lex rec gen query show_clause");
    table.add_all(800, "fx", "show_type");
    table.add_all(500, "fx", "write_type write_feat no_write_type no_write_feat");
    table.add_all(950, "xfx", "when");
    table.add_all(900, "xfx", "becomes became");
    table.add_all(800, "xfx", "goal");
    table.add_all(775, "fx", "=\\=");
    table.add_all(700, "xfx", "=@");
    table.add_all(600, "fx", "a_");
    table.add_all(550, "xfy", ":");
    table.add_all(375, "fx", "@");
    // TRALE
    table.add_all(1125, "xfx", "*> := ## ~~>");
    table.add_all(700, "xfx", "<<<");
    table.add_all(700, "fx", ">>>");
    // LP statements, ID rules and feature co-occurrence restrictions
    table.add_all(1135, "xfx", "fcr");
    table.add_all(1125, "xfx", "lp id_rule");
    return table;
}

OperatorTable with_older_priorities(OperatorTable table) {
    table.add_all(1175, "xfx", "rule lex_rule");
    table.add_all(1175, "fx", "semantics");
    table.add_all(1160, "xfx", "morphs");
    table.add_all(1150, "xfx", "if macro ---> ===> +++>");
    table.add_all(1150, "fx", "empty");
    table.add_all(1125, "xfx", "**>");
    table.add_all(900, "xfx", "sub cons");
    table.add_all(800, "xfx", "intro");
    table.add_all(800, "xfy", ":");
    table.add_all(375, "fx", "a_");
    return table;
}

}  // namespace

OperatorTable OperatorTable::prolog() {
    OperatorTable table;
    table.add_all(1200, "xfx", ":- --> =>");
    table.add_all(1200, "fx", ":- ?-");
    table.add_all(1150, "fx",
                  "dynamic discontiguous initialization meta_predicate module_transparent "
                  "multifile public table thread_initialization thread_local volatile");
    table.add_all(1100, "xfy", ";");
    table.add_all(1050, "xfy", "-> *->");
    table.add_all(comma_priority, "xfy", ",");
    table.add_all(900, "fy", "\\+");
    table.add_all(800, "xfx", ":=");
    table.add_all(700, "xfx",
                  R"(< = =.. =@= \=@= =:= =< == =\= > >= @< @=< @> @>= \= \== as is >:< :<)");
    table.add_all(600, "xfy", ":");
    table.add_all(500, "yfx", "+ - /\\ \\/");
    table.add_all(400, "yfx", "* / // << >> div mod rdiv rem xor");
    table.add_all(200, "xfx", "**");
    table.add_all(200, "xfy", "^");
    table.add_all(200, "fy", "- + \\");
    table.add_all(1, "fx", "$");
    return table;
}

void OperatorTable::add_all(int priority, std::string_view type, std::string_view names) {
    while (!names.empty()) {
        const std::string_view name = names.substr(0, names.find(' '));
        add(priority, type, name);
        names.remove_prefix(std::min(name.size() + 1, names.size()));
    }
}

void OperatorTable::add(int priority, std::string_view type, std::string_view name) {
    const auto operand = [&](char letter) { return letter == 'y' ? priority : priority - 1; };
    Roles& roles = roles_[std::string(name)];
    Binding& binding = type.front() == 'f'  ? roles.prefix
                       : type.back() == 'f' ? roles.postfix
                                            : roles.infix;
    binding = {priority, operand(type.front()), operand(type.back())};
}

Roles OperatorTable::operator[](std::string_view name) const {
    const auto found = roles_.find(name);
    return found == roles_.end() ? Roles{} : found->second;
}

Operators::Operators() : current_(grammar_operators()), older_(with_older_priorities(current_)) {}

bool Operators::declare(int priority, std::string_view type, const std::string& name) {
    constexpr std::array<std::string_view, 7> types{"xfx", "xfy", "yfx", "fx", "fy", "xf", "yf"};
    if (priority < 0 || priority > max_priority || name == "," ||
        std::ranges::find(types, type) == types.end()) {
        return false;
    }
    current_.add(priority, type, name);
    older_.add(priority, type, name);
    return true;
}

}  // namespace hpsgc
