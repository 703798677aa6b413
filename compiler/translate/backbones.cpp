#include <map>
#include <utility>

#include "translate/sections.hpp"
#include "translate/type_clause_writer.hpp"

namespace hpsgc {

namespace {

Term constituents_term(const Constituents& constituents,
                       const std::function<Term(const Path&)>& value_at) {
    std::vector<Term> terms;
    for (const auto& [kind, path] : constituents) {
        terms.push_back(
            kind == Constituent::Kind::word
                ? atom("word")
                : compound(kind == Constituent::Kind::daughter ? "daughter" : "daughters",
                           {value_at(path)}));
    }
    return list(std::move(terms));
}

Term order_term(const Backbone& backbone, const Signature& signature) {
    std::vector<Term> domains;
    for (const auto& [feature, lens] : backbone.domains) {
        const char* kind = lens.kind == Lens::Kind::word ? "word" : "words";
        domains.push_back(compound("-", {atom(signature[feature].name),
                                         compound(kind, {names_of(lens.path, signature)})}));
    }
    if (!domains.empty()) {
        return compound("domains", {list(std::move(domains))});
    }
    return atom(backbone.order == Order::sequence  ? "sequence"
                : backbone.order == Order::shuffle ? "shuffle"
                                                   : "bag");
}

class BackboneWriter {
public:
    explicit BackboneWriter(Target& target)
        : target_(target), signature_(target.encoding.signature) {}

    void write(const Backbone& backbone, const Term& key) {
        facts_.push_back(compound(
            "backbone", {key, names_of(backbone.measure, signature_),
                         order_term(backbone, signature_), names_of(backbone.others, signature_)}));
        for (const Schema& schema : backbone.schemata) {
            write(schema, key);
        }
        for (const Leaf& leaf : backbone.leaves) {
            const Term word = leaf.is_empty     ? list({})
                              : leaf.first_word ? atom(*leaf.first_word)
                                                : variable({}, "_");
            const auto [known, is_new] =
                leaf_numbers_.try_emplace(leaf.sign.clause, leaves_.size() + 1);
            if (is_new) {
                leaves_.push_back(&leaf.sign);
            }
            first_words_.push_back(compound("first_word", {word, key, number(known->second)}));
        }
    }

    void finish() {
        for (std::size_t place = 0; place < leaves_.size(); ++place) {
            TypeClauseWriter writer(target_, *leaves_[place]->clause);
            write(*leaves_[place], writer, "leaf", {number(place + 1)}, {});
        }
        target_.program.comment("");
        for (const auto* table : {&facts_, &outlines_, &first_words_}) {
            for (const Term& fact : *table) {
                target_.program.add(fact);
            }
        }
    }

private:
    [[nodiscard]] Term paths_of(const Constituents& constituents) const {
        return constituents_term(constituents,
                                 [&](const Path& path) { return names_of(path, signature_); });
    }

    void write(const Schema& schema, const Term& key) {
        const Term own = number(outlines_.size() + 1);
        TypeClauseWriter writer(target_, *schema.sign.clause);
        for (const auto& [path, type] : schema.types) {
            writer.require(at_path(path, of_type(type)));
        }
        Term constituents = constituents_term(
            schema.constituents, [&](const Path& path) { return writer.value_at(path); });
        write(schema.sign, writer, "schema", {key, own}, {std::move(constituents)});
        std::vector<Term> earlier;
        for (const Constituents& rival : schema.earlier) {
            earlier.push_back(paths_of(rival));
        }
        outlines_.push_back(compound(
            "constituents",
            {own, key, atom(signature_[schema.sign.type].name), paths_of(schema.constituents),
             schema.has_rivals ? compound("after", {list(std::move(earlier))}) : atom("alone")}));
    }

    void write(const SignClause& sign, TypeClauseWriter& writer, const char* predicate,
               const std::vector<Term>& keys, std::vector<Term> exposed) {
        std::vector<Term> tasks;
        for (const Path& path : sign.own) {
            tasks.push_back(compound("own", {writer.value_at(path)}));
        }
        for (const Path& path : sign.checked) {
            tasks.push_back(compound("check", {writer.value_at(path)}));
        }
        exposed.push_back(list(std::move(tasks)));
        writer.run_deferred();
        Origin origin = origin_of(sign.type, *sign.clause, target_.encoding.grammar);
        if (origin.kind.empty()) {
            origin = {"type", signature_[sign.type].name, signature_[sign.type].span};
        }
        writer.write(
            std::move(exposed),
            [&](Term node, std::vector<Term> parts, Term action) {
                std::vector<Term> arguments = keys;
                arguments.push_back(std::move(node));
                std::ranges::move(parts, std::back_inserter(arguments));
                arguments.push_back(std::move(action));
                return compound(predicate, std::move(arguments));
            },
            origin);
    }

    Target& target_;
    const Signature& signature_;
    std::vector<Term> facts_, outlines_, first_words_;
    std::vector<const SignClause*> leaves_;
    std::map<const TypeClause*, std::size_t> leaf_numbers_;
};

}  // namespace

void write_backbones(Target& target) {
    const std::vector<Backbone>& backbones = target.control.backbones.found;
    if (backbones.empty()) {
        return;
    }
    target.program.section(
        "Backbones",
        "The clauses of the signs once more, as the chart uses them to build signs bottom-up from\n"
        "the members of a list. backbone(Backbone, Path, Order, Others) names that list, says how "
        "a\n"
        "phrase keeps the order of its daughters' words, and lists the species that it leaves "
        "out.\n"
        "\n"
        "schema(Backbone, Number, Node, Constituents, Tasks, Action) is a phrase, and\n"
        "constituents/5 has the paths to its daughters. leaf(Number, Node, Tasks, Action) is an\n"
        "entry or an empty category, and first_word(Word, Backbone, Leaf) finds it.");
    BackboneWriter writer(target);
    for (std::size_t place = 0; place < backbones.size(); ++place) {
        writer.write(backbones[place], number(place + 1));
    }
    writer.finish();
}

}  // namespace hpsgc
