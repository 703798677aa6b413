#include "ale/load/loader.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "ale/load/directives.hpp"
#include "ale/load/slips.hpp"
#include "read/reader.hpp"
#include "support/decode.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

namespace fs = std::filesystem;
using Names = std::set<std::string, std::less<>>;

bool is_signature_clause(const Term& head) {
    return head.is("sub", 2) || head.is("intro", 2) || head.is("ext", 1);
}

bool is_declaration(const Term& head) {
    static const Names kinds{"cons/2",        "*>/2",          "fcr/2",         "macro/2",
                             ":=/2",          "fun/1",         "+++>/2",        "if/2",
                             "--->/2",        "~~>/2",         "lex_rule/2",    "rule/2",
                             "##/2",          "id_rule/2",     "empty/1",       "forall/2",
                             "forall_hook/2", "lp/2",          "head_domain/2", "phon_path/1",
                             "type_order/1",  "hidden_feat/1", "semantics/1",   "feature_order/1",
                             "<<</2",         ">>>/1",         "lexical_type/1"};
    return kinds.contains(indicator(head));
}

bool is_load(const Term& goal) {
    static const Names loads{"consult/1", "reconsult/1",  "ensure_loaded/1", "include/1",
                             "compile/1", "use_module/1", "use_module/2",    "compile_gram/1"};
    return goal.kind == Term::Kind::list || loads.contains(indicator(goal));
}

bool asserts_declaration(const Term& goal) {
    return (goal.is("assert", 1) || goal.is("assertz", 1)) && is_declaration(goal.args[0]);
}

bool is_output(const Term& goal) {
    static const Names output{"write", "writeln", "writeq", "print", "format", "nl", "tab"};
    return output.contains(goal.name);
}

/// `dir/file` is as good as `'dir/file'`.
std::string file_name(const Term& term) {
    if (term.is("/", 2)) {
        return file_name(term.args[0]) + "/" + file_name(term.args[1]);
    }
    return term.kind == Term::Kind::string ? term.name : name_of(term, "a file name").name;
}

class Loader {
public:
    Loader(GrammarProlog& prolog, const Limits& limits, Sources& sources, Diagnostics& diagnostics)
        : prolog_(prolog), limits_(limits), sources_(sources), diagnostics_(diagnostics) {}

    LoadedGrammar load(const fs::path& entry) {
        load_file(entry, {});
        const fs::path customary = entry.parent_path() / "signature";
        if (grammar_.signature.empty() && !has_hierarchy_ && is_file(customary)) {
            load_file(customary, {});
        }
        finish();
        if (!grammar_.settings.subtype_covering) {
            grammar_.settings.subtype_covering = has_hierarchy_;
        }
        return std::move(grammar_);
    }

private:
    /// As in Prolog, these goals wait for the end of their file, and their own errors stop nothing.
    void initialize(std::size_t first) {
        const std::vector<Term> goals(initializations_.begin() + static_cast<std::ptrdiff_t>(first),
                                      initializations_.end());
        initializations_.resize(first);
        for (const Term& goal : goals) {
            try {
                obey(goal);
            } catch (const GrammarError& error) {
                Diagnostic fault = error.diagnostic();
                if (fault.severity == Severity::error &&
                    fault.text.find("--safe") == std::string::npos) {
                    fault.severity = Severity::warning;
                }
                diagnostics_.report(std::move(fault));
            }
        }
    }

    void finish() {
        if (!branches_.empty()) {
            diagnostics_.warning(latest_if_, "an ':- if' has no ':- endif'; the last one is here");
        }
        warn_of_short_arrows(prolog_.clauses(), grammar_.signature, grammar_.hierarchy,
                             diagnostics_);
    }

    static bool is_file(const fs::path& path) {
        std::error_code ignored;
        return fs::is_regular_file(path, ignored);
    }

    /// TRALE leaves a `signature.pl` of its own making beside the signature that it was given.
    void load_signature(const Term& name) {
        if (name.is("tdl", 1)) {
            throw GrammarError(name.span,
                               "signatures in TDL are not read; name a type_hierarchy file");
        }
        const fs::path bare = open_files_.back().parent_path() / file_name(name);
        if (is_file(bare)) {
            load_file(bare.lexically_normal(), name.span);
        } else {
            load_named(name);
        }
    }

    void load_named(const Term& name) {
        const fs::path bare = open_files_.back().parent_path() / file_name(name);
        const fs::path with_extension = fs::path(bare) += ".pl";
        load_file((is_file(with_extension) ? with_extension : bare).lexically_normal(), name.span);
    }

    void load_file(const fs::path& path, Span wanted_at) {
        check_nesting(path, wanted_at);
        std::error_code ignored;
        if (!loaded_.insert(fs::weakly_canonical(path, ignored)).second) {
            return;
        }
        const auto file = read_source(path, wanted_at, limits_, sources_, diagnostics_);
        if (!file) {
            diagnostics_.excuse_all_names();
            return;
        }
        if (is_type_hierarchy(sources_[*file].text)) {
            has_hierarchy_ = true;
            std::ranges::move(read_type_hierarchy(sources_, *file, limits_, diagnostics_),
                              std::back_inserter(grammar_.hierarchy));
            return;
        }
        open_files_.push_back(path);
        const std::size_t waiting = initializations_.size();
        Reader reader(sources_, *file, limits_, diagnostics_);
        std::optional<Span> declaration;
        while (auto clause = reader.next(operators_)) {
            const bool declares = is_declaration(*clause) || is_signature_clause(*clause);
            try {
                add(std::move(*clause), reader.follows_clause() ? declaration : std::nullopt);
            } catch (const GrammarError& error) {
                diagnostics_.report(error.diagnostic());
            }
            declaration = declares ? std::optional(reader.latest()) : std::nullopt;
        }
        initialize(waiting);
        open_files_.pop_back();
    }

    void check_nesting(const fs::path& path, Span wanted_at) const {
        std::string chain;
        for (const fs::path& open : open_files_) {
            std::error_code ignored;
            if (!chain.empty() || fs::equivalent(open, path, ignored)) {
                chain += open.filename().string() + " loads ";
            }
        }
        if (!chain.empty()) {
            throw GrammarError(wanted_at, fmt::format("this file loads itself: {}{}", chain,
                                                      path.filename().string()));
        }
        if (open_files_.size() >= limits_.nesting) {
            throw GrammarError({Severity::limit, wanted_at,
                                fmt::format("files load files more than {} deep (the limit "
                                            "--max-nesting)",
                                            limits_.nesting)});
        }
    }

    /// `before` is the declaration just before the clause, if there is one.
    void add(Term clause, std::optional<Span> before = {}) {
        if (clause.is(":-", 1) || clause.is("?-", 1)) {
            obey(clause.args[0]);
            return;
        }
        if (is_skipping()) {
            return;
        }
        const Term& head = clause.is(":-", 2) ? clause.args[0] : clause;
        if (is_signature_clause(head)) {
            grammar_.signature.push_back(std::move(clause));
        } else if (is_declaration(head)) {
            grammar_.declarations.push_back(std::move(clause));
        } else if (clause.is("signature", 1)) {
            load_signature(clause.args[0]);
        } else if (clause.is("lex_rule_depth", 1) || clause.is("ale_flag", 3)) {
            diagnostics_.warning(clause.span, "this has no effect as a fact; put ':-' before it");
        } else {
            add_prolog(std::move(clause), before);
        }
    }

    void add_prolog(Term clause, std::optional<Span> before) {
        const std::optional<Diagnostic> slip = slip_in(clause, before, sources_);
        if (slip) {
            diagnostics_.report(*slip);
        }
        if (!slip || !is_failure(slip->severity)) {
            prolog_.add_clause(std::move(clause));
            return;
        }
        excuse_names(clause, diagnostics_);
        if (before && !slip->remarks.empty()) {
            diagnostics_.write_off(*before);
        }
    }

    [[nodiscard]] bool is_skipping() const {
        return !branches_.empty() && branches_.back() != Branch::taken;
    }

    void obey(const Term& directive) {
        if (directive.is("if", 1)) {
            const bool is_skipped = is_skipping();
            latest_if_ = directive.span;
            branches_.push_back(Branch::past);
            if (!is_skipped) {
                branches_.back() = run(directive.args[0]) ? Branch::taken : Branch::ahead;
            }
        } else if (directive.is("elif", 1) || directive.is("else", 0) || directive.is("endif", 0)) {
            switch_branch(directive);
        } else if (!is_skipping() && !run(directive)) {
            diagnostics_.warning(directive.span, "this directive failed");
        }
    }

    void switch_branch(const Term& directive) {
        if (branches_.empty()) {
            throw GrammarError(directive.span, "there is no ':- if' before this directive");
        }
        if (directive.name == "endif") {
            branches_.pop_back();
        } else if (branches_.back() != Branch::ahead) {
            branches_.back() = Branch::past;
        } else if (directive.args.empty() || run(directive.args[0])) {
            branches_.back() = Branch::taken;
        }
    }

    /// Control is followed here, as a branch may load files or stop the compilation.
    bool run(const Term& goal) {
        if (!goal.is_callable() && goal.kind != Term::Kind::list) {
            throw expected("a directive", goal);
        }
        if (goal.is_chain(",") && is_ours(goal)) {
            return std::ranges::all_of(goal.args, [&](const Term& each) { return run(each); });
        }
        if ((goal.is_chain(";") || goal.is("->", 2)) && is_ours(goal)) {
            for (const Term& branch : links_of(goal, ";")) {
                const bool is_conditional = branch.is("->", 2);
                if (run(is_conditional ? branch.args[0] : branch)) {
                    return !is_conditional || run(branch.args[1]);
                }
            }
            return false;
        }
        if (goal.is("\\+", 1)) {
            return !run(goal.args[0]);
        }
        return run_simple(goal);
    }

    /// Whether Prolog alone could not run the goal. If it can, its variables stay connected.
    static bool is_ours(const Term& goal) {
        static const Names ours{"op",        "environ",        "abort",
                                "halt",      "ale_flag",       "subtest",
                                "nosubtest", "lex_rule_depth", "trale_milca_version"};
        if (goal.is_chain(",") || goal.is_chain(";") || goal.is("->", 2) || goal.is("\\+", 1)) {
            return std::ranges::any_of(goal.args, is_ours) ||
                   std::ranges::all_of(goal.args, is_output);
        }
        return is_load(goal) || is_idle_directive(goal) || ours.contains(goal.name);
    }

    bool run_simple(const Term& goal) {
        if (is_load(goal)) {
            load_all(goal);
        } else if (asserts_declaration(goal)) {
            add(goal.args[0]);
        } else if (goal.is("initialization", 1)) {
            initializations_.push_back(goal.args[0]);
        } else if (goal.is("op", 3)) {
            declare_operators(goal);
        } else if (goal.is("no_write_feat", 1) || goal.is("hide_feat", 1)) {
            grammar_.declarations.push_back(compound("hidden_feat", goal.args, goal.span));
        } else if (goal.is("abort", 0) || goal.is("halt", 0) || goal.is("halt", 1)) {
            throw GrammarError(goal.span, "the grammar stops its own compilation here");
        } else if (goal.is("environ", 2)) {
            // Grammars ask whether Unicode is on. The real environment would make builds differ.
            return goal.args[0].is("TRALE_UNICODE", 0);
        } else if (goal.is("trale_milca_version", 1) || goal.is("fail", 0)) {
            return false;
        } else if (!goal.is("true", 0) && !is_idle_directive(goal) &&
                   !apply_setting(goal, grammar_.settings, diagnostics_)) {
            return prolog_.run(goal, !is_output(goal));
        }
        return true;
    }

    void load_all(const Term& goal) {
        const Term& files = goal.kind == Term::Kind::list ? goal : goal.args[0];
        const auto names =
            files.kind == Term::Kind::list ? std::span(files.args) : std::span(&files, 1);
        for_each_reporting(names, diagnostics_, [&](const Term& name) {
            if (name.args.size() == 1 && name.is_callable() && name.name != "library") {
                diagnostics_.warning(
                    name.span,
                    fmt::format(
                        "the files under {}(...) are not part of hpsgc; this one is left out",
                        name.name));
            } else if (!name.is("library", 1)) {
                load_named(name);
            } else if (prolog_.run(compound("exists_source", {name}, name.span), false)) {
                (void)prolog_.run(compound("use_module", {name}, name.span), true);
            } else {
                diagnostics_.warning(name.span, "SWI-Prolog has no such library; it is left out");
            }
        });
    }

    void declare_operators(const Term& goal) {
        const auto priority = std::min<std::size_t>(count_of(goal.args[0], "a priority"), 9999);
        const Term& names = goal.args[2];
        for (const Term& name :
             names.kind == Term::Kind::list ? std::span(names.args) : std::span(&names, 1)) {
            if (!operators_.declare(static_cast<int>(priority), goal.args[1].name,
                                    name_of(name, "an operator").name)) {
                throw GrammarError(goal.span,
                                   "an operator needs a priority up to 1200 and one of the types "
                                   "xfx, xfy, yfx, fx, fy, xf and yf");
            }
            grammar_.settings.operators.push_back(
                compound("op", {goal.args[0], goal.args[1], name}));
        }
    }

    /// Where the reader is in an `:- if`: in the branch that counts, before it, or after it.
    enum class Branch { taken, ahead, past };

    GrammarProlog& prolog_;
    const Limits& limits_;
    Sources& sources_;
    Diagnostics& diagnostics_;
    Operators operators_;
    LoadedGrammar grammar_;
    std::vector<fs::path> open_files_;
    std::set<fs::path> loaded_;
    std::vector<Branch> branches_;
    Span latest_if_;
    std::vector<Term> initializations_;
    bool has_hierarchy_ = false;
};

}  // namespace

LoadedGrammar load_grammar(const fs::path& entry, GrammarProlog& prolog, const Limits& limits,
                           Sources& sources, Diagnostics& diagnostics) {
    return Loader(prolog, limits, sources, diagnostics).load(entry);
}

}  // namespace hpsgc
