#include "ale/expand/goals.hpp"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "grammar/lists.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

struct WordOrderRelation {
    std::string_view name;
    /// A letter for each argument: a node, a set or a list.
    std::string_view arguments;
    bool takes_order;
};

constexpr std::array word_order_relations{
    WordOrderRelation{"element", "ns", false},
    WordOrderRelation{"only", "ns", false},
    WordOrderRelation{"included", "ss", false},
    WordOrderRelation{"precedes", "nn", true},
    WordOrderRelation{"precedes_or_equals", "nn", true},
    WordOrderRelation{"immediately_precedes", "nn", true},
    WordOrderRelation{"all_precede", "ss", true},
    WordOrderRelation{"all_precede_or_equal", "ss", true},
    WordOrderRelation{"first", "ns", true},
    WordOrderRelation{"linearize", "sl", true},
};

void collect_locals(const Term& term, std::vector<Term>& locals) {
    if (term.is("^", 2) && term.args[0].is_variable()) {
        locals.push_back(term.args[0]);
    }
    if (!term.is("a_", 1)) {
        for (const Term& arg : term.args) {
            collect_locals(arg, locals);
        }
    }
}

Goal with_arguments(Goal::Kind kind, std::vector<Description> arguments, Span span) {
    Goal goal = make_goal(kind, {}, span);
    goal.arguments = std::move(arguments);
    return goal;
}

}  // namespace

Goal GoalReader::goal(const Term& term) const {
    using Kind = Goal::Kind;
    if (!term.is_callable()) {
        throw expected("a goal", term);
    }
    if (term.is_chain(",")) {
        std::vector<Goal> parts;
        for (const Term& part : term.args) {
            parts.push_back(goal(part));
        }
        return conjunction(std::move(parts));
    }
    if (term.is_chain(";") || term.is("->", 2)) {
        return disjunction(links_of(term, ";"), term.span);
    }
    if (term.is("\\+", 1)) {
        return make_goal(Kind::negation, {goal(term.args[0])}, term.span);
    }
    if (term.is("!", 0)) {
        return make_goal(Kind::cut, {}, term.span);
    }
    if (term.is("=", 2) || term.is("=@", 2)) {
        return with_arguments(term.name == "=" ? Kind::equal : Kind::identical,
                              descriptions_.descriptions(term.args), term.span);
    }
    if (term.is("prolog", 1) || term.is("prolog", 2)) {
        // ALE's first argument maps local variables to nodes. Here they are the nodes already.
        Goal hook = make_goal(Kind::prolog, {}, term.span);
        hook.term = term.args.back();
        return hook;
    }
    return call(term);
}

Goal GoalReader::call(const Term& term) const {
    if (!relations_.contains(indicator(term))) {
        if (term.is("true", 0)) {
            return {};
        }
        if (term.is("fail", 0) || term.is("false", 0)) {
            return failure();
        }
        if (term.is("when", 2) || term.is("guard", 3)) {
            return wait(term);
        }
        if (term.is("for_pairs", 4)) {
            return for_pairs(term);
        }
        if (term.is("finally", 1)) {
            return make_goal(Goal::Kind::finally, {goal(term.args[0])}, term.span);
        }
        if (auto relation = word_order_relation(term)) {
            return std::move(*relation);
        }
    }
    return call_to(term.name, descriptions_.descriptions(term.args), term.span);
}

Goal GoalReader::disjunction(std::span<const Term> branches, Span span) const {
    std::vector<Goal> alternatives;
    for (; !branches.empty(); branches = branches.subspan(1)) {
        const Term& branch = branches.front();
        if (branch.is("->", 2)) {
            alternatives.push_back(make_goal(Goal::Kind::if_then_else,
                                             {goal(branch.args[0]), goal(branch.args[1]),
                                              disjunction(branches.subspan(1), span)},
                                             branch.span));
            break;
        }
        alternatives.push_back(goal(branch));
    }
    return alternatives.size() == 1 ? std::move(alternatives.front())
                                    : make_goal(Goal::Kind::any, std::move(alternatives), span);
}

void GoalReader::make_local(Term& scope, const Term& local) const {
    const VariableId outer = local.variable;
    const VariableId inner = grammar_.variables.reserve(1);
    for_each_variable(scope, [&](Term& each) {
        if (each.variable == outer) {
            each.variable = inner;
        }
    });
}

Goal GoalReader::wait(Term term) const {
    std::vector<Term> locals;
    collect_locals(term.args[0], locals);
    for (const Term& local : locals) {
        make_local(term, local);
    }
    std::vector<Goal> parts{condition(term.args[0])};
    for (const Term& branch : std::span(term.args).subspan(1)) {
        parts.push_back(goal(branch));
    }
    return waiting(Demand::goal, std::move(parts), term.span);
}

Goal GoalReader::for_pairs(Term term) const {
    const Description set = descriptions_.description(term.args[2]);
    for (const Term& member : std::span(term.args).first(2)) {
        if (!member.is_variable()) {
            throw expected("a variable for a member of the pair", member);
        }
        make_local(term, member);
    }
    Goal pairs = make_goal(Goal::Kind::for_pairs, {goal(term.args[3])}, term.span);
    pairs.arguments = {tagged(term.args[0]), tagged(term.args[1]),
                       all_of({of_type(grammar_.signature.set_type(), set.span), set})};
    return pairs;
}

Goal GoalReader::condition(const Term& term) const {
    if (term.is_chain(",") || term.is_chain(";")) {
        std::vector<Goal> parts;
        for (const Term& part : term.args) {
            parts.push_back(condition(part));
        }
        return make_goal(term.name == "," ? Goal::Kind::all : Goal::Kind::any, std::move(parts),
                         term.span);
    }
    if (term.is("^", 2)) {
        return condition(term.args[1]);
    }
    if (term.is("true", 0)) {
        return {};
    }
    if (term.is("=", 2)) {
        const Term* left = term.args.data();
        while (left->is("^", 2)) {
            left = &left->args[1];
        }
        const bool is_reversed = !left->is_variable() && term.args[1].is_variable();
        const Term& node = is_reversed ? term.args[1] : *left;
        if (!node.is_variable()) {
            throw expected("a variable for the node that is waited on", node);
        }
        return describes(node, descriptions_.condition(is_reversed ? *left : term.args[1]));
    }
    if (term.name == "precedes" || term.name == "element") {
        if (auto relation = word_order_relation(term)) {
            const auto nodes = std::span(term.args).last(2);
            for (const Term& node : nodes) {
                if (!node.is_variable()) {
                    throw expected("a variable", node);
                }
            }
            relation->arguments = {tagged(nodes[0]), tagged(nodes[1])};
            return std::move(*relation);
        }
    }
    throw expected("a condition: Node = Description, precedes(X, Y) or element(X, Set)", term);
}

std::optional<Goal> GoalReader::word_order_relation(const Term& term) const {
    const auto* relation =
        std::ranges::find(word_order_relations, term.name, &WordOrderRelation::name);
    if (relation == word_order_relations.end()) {
        return std::nullopt;
    }
    const bool names_order = relation->takes_order && term.args.size() == 3;
    if (term.args.size() != 2 && !names_order) {
        return std::nullopt;
    }
    Term predicate = atom(term.name, term.span);
    if (relation->takes_order) {
        const Term order =
            names_order ? name_of(term.args[0], "the name of an order") : atom("default");
        predicate = compound(term.name, {order}, term.span);
    }
    std::vector<Description> arguments;
    for (const Term& argument : std::span(term.args).last(2)) {
        const char sort = relation->arguments[arguments.size()];
        Description description = descriptions_.description(argument);
        if (sort == 's') {
            description =
                all_of({of_type(grammar_.signature.set_type(), argument.span), description});
        } else if (sort == 'l' && !find_list_names(grammar_.signature)) {
            throw GrammarError(term.span,
                               "linearize needs the type 'e_list' and the features 'hd' and 'tl'");
        } else if (relation->takes_order && description.kind == Description::Kind::atom) {
            throw GrammarError(argument.span,
                               "an a_ atom cannot be ordered; order the nodes that hold it");
        }
        arguments.push_back(std::move(description));
    }
    return built_in(std::move(predicate), std::move(arguments));
}

}  // namespace hpsgc
