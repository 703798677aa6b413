#include "terms/write_term.hpp"

#include "terms/spelling.hpp"
#include "terms/term_writer.hpp"
#include "terms/variable_names.hpp"

namespace hpsgc {
namespace {

constexpr std::size_t indent_step = 4;
constexpr int goal_priority = comma_priority - 1;

bool is_rule(const Term& term) {
    return term.is(":-", 2) || term.is("-->", 2);
}

bool is_conditional(const Term& goal) {
    return goal.is("->", 2) || goal.is("*->", 2);
}

bool is_chain_of(const Term& goal, std::string_view name) {
    return goal.is_chain(name) && goal.args.size() >= 2;
}

bool is_control(const Term& goal) {
    return is_chain_of(goal, ",") || is_chain_of(goal, ";") || is_conditional(goal);
}

/// Lays out a clause as `portray_clause/1` does.
class ClauseWriter {
public:
    explicit ClauseWriter(const Term& clause) : names_(clause), out_(names_) {
        write(clause);
        out_.token(".");
        out_.new_line(0);
    }

    std::string text() && { return std::move(out_).text(); }

private:
    void write(const Term& clause) {
        if (is_rule(clause)) {
            rule(clause);
        } else if (clause.is(":", 2) && is_rule(clause.args[1])) {
            out_.operand(clause.args[0], 0, 0);
            out_.token(":(");
            rule(clause.args[1]);
            out_.token(")");
        } else if (clause.is(":-", 1) && is_control(clause.args[0])) {
            out_.token(":-  ");
            body(clause.args[0], indent_step);
        } else {
            out_.operand(clause, max_priority, 0);
        }
    }

    void rule(const Term& clause) {
        // The further lines of a head lie to the right of the body.
        out_.operand(clause.args[0], goal_priority, indent_step);
        out_.token(clause.name == ":-" ? " :-" : " -->");
        out_.new_line(indent_step);
        body(clause.args[1], indent_step);
    }

    void body(const Term& goal, std::size_t indent) {
        if (is_chain_of(goal, ",")) {
            for (const Term& part : goal.args) {
                body(part, indent);
                if (&part != &goal.args.back()) {
                    out_.token(",");
                    out_.new_line(indent);
                }
            }
        } else if (is_control(goal)) {
            block(goal, indent);
        } else if (goal.is("\\+", 1) && is_control(goal.args[0])) {
            out_.token("\\+  ");
            block(goal.args[0], indent + indent_step);
        } else {
            out_.operand(goal, goal_priority, indent);
        }
    }

    void block(const Term& goal, std::size_t indent) {
        out_.token("(   ");
        branches(goal, indent);
        out_.new_line(indent);
        out_.token(")");
    }

    void branches(const Term& goal, std::size_t indent) {
        if (!is_chain_of(goal, ";")) {
            branch(goal, indent);
            return;
        }
        // Only the last may be merged in: `((a -> b ; c) ; d)` is not `(a -> b ; c ; d)`.
        for (std::size_t i = 0; i + 1 < goal.args.size(); ++i) {
            branch(goal.args[i], indent);
            out_.new_line(indent);
            out_.token(";   ");
        }
        branches(goal.args.back(), indent);
    }

    void branch(const Term& goal, std::size_t indent) {
        if (is_conditional(goal)) {
            body(goal.args[0], indent + indent_step);
            out_.new_line(indent);
            out_.token(goal.name == "->" ? "->  " : "*-> ");
        }
        body(is_conditional(goal) ? goal.args[1] : goal, indent + indent_step);
    }

    VariableNames names_;
    TermWriter out_;
};

}  // namespace

std::string quoted_atom(std::string_view name) {
    return needs_quotes(name) ? in_quotes(name, '\'') : std::string(name);
}

std::string write_term(const Term& term) {
    TermWriter writer;
    writer.term(term, max_priority, 0);
    return std::move(writer).text();
}

std::string write_clause(const Term& clause) {
    return ClauseWriter(clause).text();
}

}  // namespace hpsgc
