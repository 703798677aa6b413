#include <algorithm>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/clause_builder.hpp"
#include "translate/conditions.hpp"
#include "translate/quick_tests.hpp"

namespace hpsgc {

namespace {

const char* predicate_for(Demand demand) {
    switch (demand) {
        case Demand::principle:
            return "implication";
        case Demand::restriction:
            return "restriction";
        default:
            return "when";
    }
}

/// Null unless the argument is a tag that the clause has met.
const Knowledge* knowledge_of(const Description& argument, const Scope& scope) {
    return argument.kind == Description::Kind::tag ? scope.find(argument.term->variable) : nullptr;
}

/// A call of a relation on variables alone is a goal that can wait as it is.
bool is_plain_call(const Goal& goal, const Scope& scope) {
    return goal.kind == Goal::Kind::call &&
           std::ranges::all_of(goal.arguments, [&](const Description& argument) {
               const Knowledge* known = knowledge_of(argument, scope);
               return known != nullptr && (known->is_built || known->type == TypeId::bot);
           });
}

}  // namespace

void ClauseBuilder::add(const Goal& goal) {
    using Kind = Goal::Kind;
    switch (goal.kind) {
        case Kind::all:
            for (const Goal& part : goal.parts) {
                add(part);
            }
            break;
        case Kind::cut:
            emit(atom("!"));
            break;
        case Kind::call:
            add_call(goal.term.name, goal.arguments);
            break;
        case Kind::built_in: {
            std::vector<Term> arguments = build(goal.arguments);
            Term call = scope_.import(goal.term);
            std::ranges::move(arguments, std::back_inserter(call.args));
            emit(compound(call.name, std::move(call.args)));
            wake();
            break;
        }
        case Kind::equal: {
            Structure structure =
                encode({{{&goal.arguments.front(), &goal.arguments.back()}, Root::Use::none}});
            finish(structure, false);
            break;
        }
        case Kind::identical:
            emit(compound("identical", build(goal.arguments)));
            break;
        case Kind::prolog:
            build_known(goal.term);
            emit(compound(":", {atom(target_.prolog_module), scope_.import(goal.term)}));
            wake();
            break;
        default:
            add_control(goal);
    }
}

void ClauseBuilder::add_call(const std::string& relation,
                             const std::vector<Description>& arguments) {
    const std::string callee = indicator(relation, arguments.size());
    const Control& control = target_.control;
    if (control.calls.clauses(callee).empty()) {
        (void)build(arguments);  // The goals after it may use their tags.
        emit(compound("unknown_relation", {atom(callee)}));
        return;
    }
    Instance instance =
        instance_for(relation, arguments)
            .value_or(Instance{relation, std::vector(arguments.size(), TypeId::bot)});
    instance.is_bounded =
        control.bounds.contains(callee) && !control.calls.are_mutual(callee, origin_.name);
    if (instance.is_bounded) {
        target_.instances.request_bounded(instance);
    }
    emit(compound(instance.is_general() && !instance.is_bounded
                      ? predicate_for_relation(relation)
                      : predicate_for_instance(instance, target_.encoding.signature),
                  build(arguments, instance.types)));
}

void ClauseBuilder::add_negation(const Term& node, const Description& description) {
    add(waiting(Demand::restriction, {describes(node, description), failure()}, description.span));
}

std::optional<Instance> ClauseBuilder::instance_for(const std::string& relation,
                                                    const std::vector<Description>& arguments) {
    // An instance builds its nodes later, so goals that wait would wake and print differently.
    if (target_.encoding.delays_goals) {
        return std::nullopt;
    }
    Instance instance{relation, {}};
    bool is_needed = false;
    for (const Description& argument : arguments) {
        const Knowledge* known = knowledge_of(argument, scope_);
        const bool needs_attribute =
            known != nullptr && !known->is_built && !target_.encoding.layout.is_plain(known->type);
        instance.types.push_back(needs_attribute ? known->type : TypeId::bot);
        is_needed |= needs_attribute;
    }
    if (is_needed && target_.instances.request(
                         instance, target_.control.calls.clauses(indicator(instance)).size())) {
        return instance;
    }
    return std::nullopt;
}

template <typename Part>
void ClauseBuilder::build_known(const Part& part) {
    std::vector<VariableId> unbuilt;
    for (const auto& [tag, count] : occurrences_in(part)) {
        const Knowledge* known = scope_.find(tag);
        if (known != nullptr && !known->is_built && known->type != TypeId::bot) {
            unbuilt.push_back(tag);
        }
    }
    std::ranges::sort(unbuilt);
    for (const VariableId tag : unbuilt) {
        (void)name(tagged(variable(tag, "Node")));
    }
}

void ClauseBuilder::add_control(const Goal& goal) {
    using Kind = Goal::Kind;
    introduce_shared(occurrences_in(goal));
    const auto part = [&](std::size_t place) { return nested([&] { add(goal.parts[place]); }); };
    if (goal.kind == Kind::any) {
        add_choice(goal.parts.size(), [&](std::size_t place) { add(goal.parts[place]); });
    } else if (goal.kind == Kind::negation) {
        emit(compound("\\+", {part(0)}));
    } else if (goal.kind == Kind::if_then_else) {
        Term then;
        Term test = nested([&] {
            add(goal.parts[0]);
            then = part(1);
        });
        emit(chain(";", {compound("->", {std::move(test), std::move(then)}), part(2)}));
    } else if (goal.kind == Kind::finally) {
        emit(compound("finally", {delayed(goal.parts[0], Demand::goal)}));
    } else if (goal.kind == Kind::for_pairs) {
        Term set = name(goal.arguments[2]);
        const std::vector<Term> pair{*goal.arguments[0].term, *goal.arguments[1].term};
        emit(compound("for_member_pairs",
                      {std::move(set), auxiliary(pair, [&] { add(goal.parts[0]); })}));
        wake();
    } else {
        add_wait(goal);
    }
}

void ClauseBuilder::add_wait(const Goal& goal) {
    build_known(goal.parts[0]);
    const Scope outer = scope_;
    Term condition = encode_condition(goal.parts[0], target_.encoding.signature, uses_, scope_);
    std::vector<Term> arguments{
        with_quick_tests(goal.parts[0], std::move(condition), outer, target_)};
    for (const Goal& branch : std::span(goal.parts).subspan(1)) {
        arguments.push_back(delayed(branch, goal.demand));
    }
    if (goal.demand == Demand::principle &&
        std::holds_alternative<Restrictor>(target_.control.packing)) {
        if (const auto seen = restrictor_for(goal); seen && arguments[1].args.size() == 1) {
            target_.program.add_auxiliary(
                compound("speaks_of", {atom(arguments[1].name),
                                       restrictor_term(*seen, target_.encoding.signature)}),
                {});
        }
    }
    const bool is_guard = goal.demand == Demand::goal && arguments.size() == 3;
    emit(compound(is_guard ? "guard" : predicate_for(goal.demand), std::move(arguments)));
}

Term ClauseBuilder::delayed(const Goal& goal, Demand demand) {
    if (goal.is_true() || (demand == Demand::goal && is_plain_call(goal, scope_))) {
        return nested([&] { add(goal); });
    }
    return auxiliary({}, [&] { add(goal); });
}

}  // namespace hpsgc
