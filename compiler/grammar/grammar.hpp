#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/description.hpp"
#include "grammar/goal.hpp"
#include "grammar/settings.hpp"
#include "grammar/words.hpp"
#include "signature/signature.hpp"

// A grammar as the later stages see it: nothing here depends on the notation it was written in.

namespace hpsgc {

/// How messages name a declaration: "fcr 'fcr2'", "the constraint on 'phrase'".
struct Origin {
    std::string kind;
    std::string name;
    Span span;
};

/// `Antecedent *> Consequent`, as written. Lowering turns it into constraints.
struct Implication {
    Origin origin;
    Demand demand = Demand::principle;
    Description antecedent;
    Description consequent;
    Goal goal;
};

/// Holds of every node of a type. In the goal, `node` stands for that node.
struct Constraint {
    Origin origin;
    TypeId type{};
    Term node;
    Description description;
    Goal goal;
    /// Subtype covering stands in for the closed world while parsing. A proof has no use for it.
    bool is_covering = false;
};

struct RelationClause {
    Origin origin;
    std::string name;
    std::vector<Description> arguments;
    Goal body;
};

struct LexicalEntry {
    Origin origin;
    Description description;
    /// Runs at look-up.
    Goal goal;
};

/// How a lexical rule may respell a word. A piece is an atom, a list of characters, or a variable
/// for any stretch of them.
struct Respelling {
    std::vector<Term> from;
    std::vector<Term> to;
    /// A Prolog goal on the variables.
    Term condition;
};

struct LexicalRule {
    Origin origin;
    Description input;
    Description output;
    Goal condition;
    /// The first that fits is taken.
    std::vector<Respelling> respellings;
    /// Whether the output's `phon` is the new word.
    bool spells_output = false;
    /// Runs once the new word is known. The variables stand for the nodes, the words and the
    /// pieces.
    Goal afterwards;
    Term input_node, output_node, input_word, output_word, change;
};

struct RuleItem {
    enum class Kind : std::uint8_t { daughter, daughters, goal };

    Kind kind = Kind::daughter;
    /// For `daughters`, of their list.
    Description description;
    Goal goal;
    /// In an ID rule, the place in the body of an earlier daughter with the same description.
    std::optional<std::size_t> twin = {};
    /// For generation: the mother has this daughter's semantics.
    bool is_semantic_head = false;
};

struct Rule {
    Origin origin;
    Description mother;
    std::vector<RuleItem> body;
    /// An ID rule leaves the order of its daughters to the LP statements.
    bool is_unordered = false;
    /// Whether the mother's `dtrs` and `phon` are to be filled in.
    bool records_daughters = false;
    /// Runs once the mother is built.
    Goal afterwards;
};

/// An entry that is solved and inflected only when it is looked up.
struct Stem {
    Origin origin;
    /// In lower case.
    std::vector<std::string> words;
    Description description;
};

/// An entry that nothing satisfies. It is kept so that `why` can tell it from an unknown word.
struct DeadStem {
    Origin origin;
    std::vector<std::string> words;
    std::string clash;
    /// Where the values that clash are written.
    std::vector<Span> places;
};

/// A lexical rule that applies at look-up. It has one daughter.
struct WordRule {
    Rule rule;
    /// Without any, it keeps the spelling.
    std::vector<Spelling> spellings = {};
    std::vector<IrregularForm> irregular_forms = {};
};

struct EmptyCategory {
    Origin origin;
    Description description;
};

/// `Name forall Pattern do Body`, as a goal on the things that the pattern is about.
struct Generalization {
    enum class Subject : std::uint8_t { entry, rule, lexical_rule };

    Origin origin;
    Subject subject = Subject::entry;
    /// A Prolog term that the word or the rule's name must match.
    Term key;
    /// Variables for the entry; the mother and the list of daughters; or input and output.
    std::vector<Term> nodes;
    /// For a lexical rule, a term to match the change that its respelling has made.
    Term change;
    Goal goal;
};

struct LpStatement {
    Origin origin;
    Description earlier;
    Description later;
};

/// Every object of the type is an entry, the output of a lexical rule or an empty category.
struct LexicalType {
    Origin origin;
    TypeId type{};
};

struct HeadDomain {
    Origin origin;
    /// The phrases that have it, and a type of them all.
    Description phrase;
    TypeId type{};
    /// In surface order.
    std::vector<Path> daughters;
    std::size_t head = 0;
};

/// A fact for the runtime about what lowering has made of an LP statement in head domains.
struct EncodedStatement {
    Origin origin;
    FeatureId earlier{};
    FeatureId later{};
};

/// A relation that descriptions may call. Its result is the argument at `result`.
struct Function {
    std::string name;
    std::size_t arity = 0;
    std::size_t result = 0;
};

/// The relations of `{}`, and of `{Member|Rest}`. The set comes first.
inline constexpr const char* empty_set_relation = "$empty set";
inline constexpr const char* larger_set_relation = "$larger set";

/// Changes the order of answers or their look, never the answers.
struct Preferences {
    std::vector<TypeId> type_order;
    std::vector<FeatureId> feature_order;
    std::vector<FeatureId> hidden_features;
    std::vector<FeatureId> shown_first;
    std::vector<std::pair<FeatureId, FeatureId>> shown_before;
};

struct Grammar {
    explicit Grammar(Signature types) : signature(std::move(types)) {}

    /// If not, a sentence is a query.
    [[nodiscard]] bool has_chart() const {
        return settings.is_open_world || !rules.empty() ||
               (!lexicon.empty() && lexical_types.empty());
    }

    Signature signature;
    VariableSupply variables;
    Settings settings;
    Preferences preferences;
    /// Where a sign keeps its words.
    std::optional<Path> phon_path;
    /// In an open world, the values that gather a sign's words and relations.
    std::vector<Path> gathering_paths;

    std::vector<Implication> implications;
    std::vector<Constraint> constraints;
    std::vector<RelationClause> relations;
    std::vector<LexicalEntry> lexicon;
    std::vector<LexicalType> lexical_types;
    std::vector<LexicalRule> lexical_rules;
    std::vector<Stem> stems;
    std::vector<DeadStem> dead_stems;
    std::vector<WordRule> word_rules;
    Tokenizer tokenizer;
    std::optional<std::vector<PropertyMap>> property_maps;
    std::vector<Rule> rules;
    std::vector<EmptyCategory> empty_categories;
    std::vector<Generalization> generalizations;
    std::vector<LpStatement> lp_statements;
    std::vector<HeadDomain> head_domains;
    std::vector<EncodedStatement> encoded_statements;
    std::vector<Function> functions;
    /// Facts with which the runtime reads queries in the grammar's notation.
    std::vector<Term> notation;
    /// Start symbols and the like, which only the checks of the grammar look at.
    std::vector<Description> start_symbols;
    /// Each is named for its fact, such as `root_symbol`.
    std::vector<Origin> start_origins;
    /// Relations that ALE's generator would call.
    std::vector<std::string> generator_relations;
    std::vector<Term> prolog;
    /// Whether the same files will give the same grammar again.
    bool is_repeatable = true;
};

[[nodiscard]] Occurrences occurrences_in(const Rule& rule);

/// Calls `visit` on every goal of a grammar, also on those inside others.
void for_each_goal(const Grammar& grammar, const std::function<void(const Goal&)>& visit);
/// Calls `visit` on every description of a grammar, also on those inside others and in goals.
void for_each_description(const Grammar& grammar,
                          const std::function<void(const Description&)>& visit);

}  // namespace hpsgc
