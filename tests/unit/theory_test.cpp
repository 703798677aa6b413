#include <doctest/doctest.h>

#include "analyse/rule_filter.hpp"
#include "analyse/type_clauses.hpp"
#include "compiling.hpp"
#include "control/drivers.hpp"
#include "grammar/feature_graph.hpp"

namespace hpsgc::test {

namespace {

const std::string append_c = lists + R"(
    bot sub [list, constant, append_c]. constant sub [a, b].
    append_c intro [arg1:list, arg2:list, arg3:list, goals:list].
    append_c *> ( arg1:[], arg2:L, arg3:L, goals:[]
                ; arg1:[(H, constant)|T], arg2:L, arg3:[H|R], goals:[(arg1:T, arg2:L, arg3:R)] ).
)";

/// The bodies of a type's clauses, as in "list@arg2 | append_c@goals:hd".
std::string bodies(const Expanded& input, const TypeTheory& theory, const std::string& type) {
    std::string text;
    for (const TypeClause& clause : theory.definitions[input.type(type)].clauses) {
        text += text.empty() ? "" : " |";
        for (const Check& check : clause.checks) {
            text += " " + input.signature()[check.type].name;
            char separator = '@';
            for (const FeatureId feature : check.path) {
                text += std::exchange(separator, ':') + input.signature()[feature].name;
            }
        }
    }
    return text.empty() ? text : text.substr(1);
}

}  // namespace

TEST_CASE("append_c has the classes and the bodies that Götz and Meurers give") {
    Expanded input(append_c);
    const TypeTheory theory = pruned_theory(input.lowered(), input.diagnostics);
    for (const auto& [type, expected] : {std::pair{"bot", TypeClass::constrained},
                                         {"append_c", TypeClass::constrained},
                                         {"list", TypeClass::hiding},
                                         {"ne_list", TypeClass::hiding},
                                         {"e_list", TypeClass::simple},
                                         {"constant", TypeClass::simple}}) {
        const std::string name = type;
        CAPTURE(name);
        CHECK(theory.classes[input.type(name)] == expected);
    }
    CHECK(bodies(input, theory, "append_c") == "list@arg2 | append_c@goals:hd");
    CHECK(bodies(input, theory, "ne_list") == "bot@hd list@tl");
}

TEST_CASE("feature_order changes the order of a body") {
    Expanded input(append_c + "feature_order([tl, hd]).");
    CHECK(bodies(input, pruned_theory(input.lowered(), input.diagnostics), "ne_list") ==
          "list@tl bot@hd");
}

TEST_CASE("the first and the last argument drive append, and the second does not") {
    Expanded input(append_c);
    const Grammar& grammar = input.lowered();
    const auto drivers = find_drivers(grammar.signature, pruned_theory(grammar, input.diagnostics));
    REQUIRE(drivers.size() == 2);
    CHECK(drivers[0].feature == input.feature("arg1"));
    CHECK(drivers[1].feature == input.feature("arg3"));
    CHECK(drivers[1].descent == std::set{input.feature("tl")});
}

TEST_CASE("inheritance drops the combinations of disjuncts that clash") {
    Expanded input(R"(
        bot sub [t, v]. v sub [x, y]. t sub [u] intro [f:v, g:v].
        t *> (f:x ; f:y).
        u *> (f:x, g:x ; f:x, g:y).)");
    const TypeTheory theory = pruned_theory(input.lowered(), input.diagnostics);
    CHECK(theory.definitions[input.type("u")].clauses.size() == 2);
    CHECK(theory.definitions[input.type("t")].species == std::vector{input.type("u")});
}

TEST_CASE("disjunctions that would multiply out are left to run time") {
    std::string text = "bot sub [t, v]. v sub [x, y]. t intro [f0:v";
    std::string constraints;
    for (int feature = 1; feature <= 40; ++feature) {
        text += ", f" + std::to_string(feature) + ":v";
        constraints += "t *> f" + std::to_string(feature) + ":(x ; y).\n";
    }
    Expanded input(text + "].\n" + constraints);
    const TypeTheory theory = pruned_theory(input.lowered(), input.diagnostics);
    const auto& clauses = theory.definitions[input.type("t")].clauses;
    CHECK(clauses.size() == 256);
    CHECK(clauses.front().deferred.size() == 32);
}

TEST_CASE("a rule's filter knows what principles and goals will demand of its daughters") {
    Expanded input(lists + R"(
        bot sub [sign, cat, list]. cat sub [n, v]. sign sub [word, phrase] intro [cat:cat, comps:list].
        phrase intro [head_dtr:sign].
        phrase *> head_dtr:cat:v.
        takes(comps:[X], X) if true.
        r rule head_dtr:H ===> cat> H, cat> C, goal> takes(H, C).)");
    Grammar& grammar = input.lowered();
    const RuleFilter filter = rule_filter(grammar.rules.front(), grammar, {}, grammar.variables);
    REQUIRE(filter.pair.size() == 2);
    FeatureGraph graph = graph_of(filter.pair[0], grammar.signature);
    const NodeId second = graph.add_node();
    graph.add(second, filter.pair[1]);
    CHECK(graph[graph.value(NodeId{}, input.feature("cat"))].type == input.type("v"));
    CHECK(graph.value(graph.value(NodeId{}, input.feature("comps")), input.feature("hd")) ==
          graph.find(second));
}

TEST_CASE("a rule's filter tries the pure calls of constraints that may join its daughters") {
    Expanded input(lists + R"(
        bot sub [sign, list]. sign sub [word, phrase] intro [phon:list, comps:list].
        phrase intro [left:sign, right:sign].
        phrase *> (phon:P, left:phon:L, right:phon:R) goal append(L, R, P).
        phrase *> (left:comps:Comps, right:R) goal (member(R, Comps), first(R, Comps)).
        append([], L, L) if true. append([H|T], L, [H|R]) if append(T, L, R).
        member(X, L) if when(L = ne_list, member_now(X, L)).
        member_now(X, [X|_]) if true. member_now(X, [_|L]) if member(X, L).
        first(X, [X|_]) if !. first(X, [_|L]) if first(X, L).
        r rule (left:L, right:R) ===> cat> L, cat> R.)");
    Grammar& grammar = input.lowered();
    const RuleFilter filter = rule_filter(grammar.rules.front(), grammar,
                                          order_sensitive_relations(grammar), grammar.variables);
    REQUIRE(filter.calls.size() == 1);
    CHECK(filter.calls.front().term.name == "member");
}

TEST_CASE("LP statements are closed through a middle that the second statement subsumes") {
    Expanded input(R"(
        bot sub [c]. c sub [a, b, d]. b sub [b1].
        r id_rule c ===> cat> c, cat> c.
        one lp a < b1.  two lp b < d.)");
    close_lp_statements(*input.grammar, input.diagnostics);
    REQUIRE(input.grammar->lp_statements.size() == 3);
    CHECK(input.grammar->lp_statements.back().origin.name == "one + two");
    CHECK(input.messages().empty());
}

}  // namespace hpsgc::test
