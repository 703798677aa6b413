#include "translate/program.hpp"

#include <fmt/format.h>

#include "support/digest.hpp"
#include "terms/write_term.hpp"
#include "translate/contract.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

std::string module_name(const Sources& sources, const ProgramOptions& options) {
    std::string digests = options.is_pruned ? "" : "unpruned";
    for (std::size_t place = 0; place < sources.files().size(); ++place) {
        const auto file = static_cast<FileId>(place);
        digests += relative_name(sources, file) + digest(sources[file].text);
    }
    return "grammar_" + digest(digests).substr(0, 12);
}

std::string header(const std::string& module, const Sources& sources,
                   const ProgramOptions& options) {
    return fmt::format(R"({}{}
%
% The definite clauses for {}. Load them with `swipl`, and see library(hpsgc).
% hpsgc runs this file only as it was written, so change the grammar and compile it again.

:- module({}, []).
:- encoding(utf8).
:- (   current_module(hpsgc)
   ->  true
   ;   exists_source(library(hpsgc))
   ->  user:use_module(library(hpsgc))
   ;   user:use_module({})
   ).
:- hpsgc_grammars:register({}, {}).
:- initialization(hpsgc_grammars:complete({})).
:- set_prolog_flag(double_quotes, codes).
:- set_prolog_flag(optimise, true).
:- set_prolog_flag(optimise_unify, false).  % It loses unifications in SWI-Prolog 9.0.
:- style_check([-singleton, -discontiguous, -no_effect, -var_branches]).
)",
                       program_mark, program_format, quoted_atom(relative_name(sources, FileId{})),
                       module, quoted_atom(options.runtime_folder + "/hpsgc"), module,
                       program_format, module);
}

void write_closed_world(Target& target, const TypeTheory& pruned, bool is_pruned) {
    if (is_pruned) {
        write_type_clauses(target, pruned);
    } else {
        write_type_clauses(target, unpruned_theory(target.encoding.grammar, pruned));
    }
    write_backbones(target);
    write_control(target, is_pruned);
    write_constraints(target);
    write_relations(target);
    write_rules(target);
    write_lexical_rules(target);
}

void write_open_world(Target& target) {
    write_control(target, true);
    write_restricting(target);
    write_solved_constraints(target);
    write_relations(target);
    write_expanded_rules(target);
    write_quick_check(target);
    write_words(target);
}

}  // namespace

Program translate(const Grammar& grammar, const TypeTheory& pruned, const Control& control,
                  const Sources& sources, const ProgramOptions& options, Diagnostics& diagnostics) {
    Program program{module_name(sources, options), {}, {}};
    const Encoding encoding(grammar);
    ProgramText text(sources);
    Target target{encoding, text, prolog_module_of(program.module), control, diagnostics};
    if (grammar.settings.is_open_world) {
        write_open_world(target);
    } else {
        write_closed_world(target, pruned, options.is_pruned);
    }
    write_signature(target, pruned.classes);
    write_declarations(target);
    program.text = header(program.module, sources, options) + text.take();
    write_open_lexicon(target);
    program.open_lexicon = text.take();
    write_instances(target);
    write_shortcuts(target);
    program.text += text.finish();
    program.is_repeatable = grammar.is_repeatable;
    return program;
}

}  // namespace hpsgc
