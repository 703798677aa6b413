#include "lower/lower.hpp"

namespace hpsgc {

void lower(Grammar& grammar, Diagnostics& diagnostics) {
    close_lp_statements(grammar, diagnostics);
    lower_cooccurrence_restrictions(grammar);
    lower_implications(grammar, diagnostics);
    lower_lexical_types(grammar, diagnostics);
    place_head_domains(grammar);
    lower_head_domains(grammar, diagnostics);
    lower_domain_order(grammar);
    lower_sister_order(grammar);
    lower_rule_extensions(grammar, diagnostics);
    lower_subtype_covering(grammar);
    grammar.lp_statements.clear();
}

}  // namespace hpsgc
