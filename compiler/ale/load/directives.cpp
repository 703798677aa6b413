#include "ale/load/directives.hpp"

#include <algorithm>
#include <string_view>

#include <fmt/format.h>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

bool is_listed(std::string_view name, std::string_view names) {
    return names.find(fmt::format(" {} ", name)) != std::string_view::npos;
}

bool switch_of(const Term& value) {
    if (!value.is("on", 0) && !value.is("off", 0)) {
        throw expected("'on' or 'off'", value);
    }
    return value.name == "on";
}

void set_flag(const Term& flag, const Term& value, Settings& settings, Diagnostics& diagnostics) {
    constexpr std::string_view idle_flags =
        " sparseoutput another adderrs lrtrees ruleindexscope pscompiling lexicon psrules interp "
        "residue mgsat debugger debuglex ruleindex msl subintro unicode warnings ";
    if (flag.is("subtypecover", 0)) {
        settings.subtype_covering = switch_of(value);
    } else if (flag.is("subtest", 0)) {
        settings.subsumption_test = switch_of(value);
    } else if (flag.is("edgelimit", 0)) {
        const bool is_off = value.is("off", 0) || value.is("none", 0) || value.is("inf", 0);
        settings.edge_limit =
            is_off ? std::nullopt : std::optional(count_of(value, "a number of edges or 'off'"));
    } else if (!is_listed(flag.name, idle_flags)) {
        diagnostics.warning(flag.span, fmt::format("unknown flag '{}' is ignored", flag.name));
    }
}

}  // namespace

bool apply_setting(const Term& directive, Settings& settings, Diagnostics& diagnostics) {
    if (directive.is("ale_flag", 3)) {
        set_flag(directive.args[0], directive.args[2], settings, diagnostics);
    } else if (directive.is("lex_rule_depth", 1)) {
        settings.lex_rule_depth = count_of(directive.args[0], "a depth of 0 or more");
    } else if (directive.is("subtest", 0) || directive.is("nosubtest", 0)) {
        settings.subsumption_test = directive.name == "subtest";
    } else {
        return false;
    }
    return true;
}

bool is_idle_directive(const Term& directive) {
    // Most of these come in a pair with a "no" or "no_" form.
    constexpr std::string_view switches =
        " chart_display chart_debug tcl_warnings mrs display_mrs scope_mrs print_mrs utool "
        "tree_extensions interp adderrs secret_adderrs secret_noadderrs grisu grale gralej trees "
        "unfill fs write_type write_types write_feat write_feats hrp emacs secret_interp "
        "secret_nointerp secret_verbose grisu_debug ";
    constexpr std::string_view others =
        " german english lex_consult lex_compile parse generate parse_and_gen grisu_on grisu_off "
        "show_struc show_feat graphviz_option multifile discontiguous module set_prolog_flag "
        "style_check encoding mode public prolog_flag chain_length dleash dskip dclear_bps ";
    std::string_view name = directive.name;
    if (is_listed(name, others)) {
        return true;
    }
    for (const std::string_view negation : {"no_", "no"}) {
        if (name.starts_with(negation)) {
            name.remove_prefix(negation.size());
            break;
        }
    }
    return is_listed(name, switches);
}

}  // namespace hpsgc
