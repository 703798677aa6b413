#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "support/unicode.hpp"
#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

Term atoms_of(const std::vector<std::string>& names) {
    std::vector<Term> all;
    all.reserve(names.size());
    for (const std::string& name : names) {
        all.push_back(atom(name));
    }
    return list(std::move(all));
}

Term character_atom(char32_t code) {
    std::string name;
    append_utf8(name, code);
    return atom(std::move(name));
}

Term affix_clause(const Spelling& spelling, std::size_t rule) {
    VariableSupply variables;
    const Term rest = variables.fresh("Rest");
    std::map<std::string, Term> named;
    std::vector<Term> goals;
    const auto term_for = [&](const Spelling::Letter& letter) {
        if (letter.choices.size() == 1) {
            return character_atom(letter.choices.front());
        }
        if (!letter.name.empty() && named.contains(letter.name)) {
            return named.at(letter.name);
        }
        Term choices = list({});
        std::ranges::transform(letter.choices, std::back_inserter(choices.args), character_atom);
        Term chosen = named[letter.name] = variables.fresh("Letter");
        goals.push_back(compound("one_of", {chosen, std::move(choices)}));
        return chosen;
    };
    const auto pattern = [&](const std::vector<Spelling::Letter>& letters) {
        std::vector<Term> members;
        std::ranges::transform(letters, std::back_inserter(members), term_for);
        if (!spelling.is_prefix) {
            std::ranges::reverse(members);
        }
        return members.empty() ? rest : open_list(std::move(members), rest);
    };
    Term head = compound(spelling.is_prefix ? "prefix" : "suffix",
                         {pattern(spelling.form), pattern(spelling.stem), number(rule)});
    return goals.empty() ? head : compound(":-", {std::move(head), chain(",", std::move(goals))});
}

void write_affixes(const std::vector<WordRule>& rules, ProgramText& program) {
    program.section(
        "Affixes",
        "prefix(Form, Stem, Rule) relates two lists of characters, and suffix/3 two that run\n"
        "backwards. irregular(Form, Stem, Rule) takes the place of these for its stem.\n"
        "keeps_spelling(Rule) is a lexical rule without an affix.");
    for (std::size_t place = 0; place < rules.size(); ++place) {
        for (const Spelling& spelling : rules[place].spellings) {
            program.add(affix_clause(spelling, place + 1));
        }
        for (const auto& [stem, form] : rules[place].irregular_forms) {
            program.add(compound("irregular", {atom(form), atom(stem), number(place + 1)}));
        }
        if (rules[place].spellings.empty()) {
            program.add(compound("keeps_spelling", {number(place + 1)}));
        }
    }
}

/// An entry with variables in place of its atoms. Most entries differ in nothing else.
struct StemShape {
    Description description;
    std::vector<Term> atoms = {};
    std::vector<Term> variables = {};
    /// The same for shapes that are the same.
    std::string key = {};
};

StemShape shape_of(const Stem& stem, VariableSupply& variables) {
    StemShape shape{stem.description};
    std::map<VariableId, std::size_t> tags;
    for_each_part(shape.description, [&](Description& part) {
        const bool is_tag = part.kind == Description::Kind::tag;
        shape.key +=
            fmt::format("{} {} {} {} {},", index(part.kind), index(part.type), index(part.feature),
                        part.parts.size(),
                        is_tag ? tags.emplace(part.term->variable, tags.size()).first->second : 0);
        if (part.kind == Description::Kind::atom) {
            shape.atoms.push_back(*part.term);
            part = as_atom(shape.variables.emplace_back(variables.fresh("String")));
        }
    });
    return shape;
}

void write_stems(Target& target) {
    const std::vector<Stem>& stems = target.encoding.grammar.stems;
    ProgramText& program = target.program;
    program.section(
        "Stems",
        "Entries are solved and inflected when they are looked up. stem(Form, Shape-Strings,\n"
        "Name, Location) leads to stem_entry(Shape, Strings, Node). in_stem(Word, Place, Length)\n"
        "is a word of an entry that has several.");
    VariableSupply variables = target.encoding.grammar.variables;
    const Term word = variables.fresh("Word");
    const Term node = variables.fresh("Node");
    const Term from = variables.fresh("Derivation");
    program.add(compound(":-", {compound("lex", {word, node, list({}), from}),
                                compound("look_up", {word, node, from})}));
    program.add(compound(":-", {compound("spelling", {word}), compound("has_stem", {word})}));
    std::set<std::tuple<std::string, std::size_t, std::size_t>> parts;
    std::unordered_map<std::string, std::size_t> shapes;
    for (const Stem& stem : stems) {
        const auto& [origin, words, description] = stem;
        StemShape shape = shape_of(stem, variables);
        const auto [known, is_new] = shapes.emplace(shape.key, shapes.size() + 1);
        if (is_new) {
            ClauseBuilder builder(target, origin,
                                  occurrences_in(shape.description, shape.variables), variables);
            Term entry = builder.name(shape.description);
            builder.wake();
            Term strings = builder.scope().import(list(std::move(shape.variables)));
            program.add_auxiliary(
                builder.clause(compound(
                    "stem_entry", {number(known->second), std::move(strings), std::move(entry)})),
                {});
        }
        program.add(
            compound("stem", {atom(fmt::format("{}", fmt::join(words, " "))),
                              compound("-", {number(known->second), list(std::move(shape.atoms))}),
                              atom(origin.name), program.location(origin.span)}));
        for (std::size_t part = 0; words.size() > 1 && part < words.size(); ++part) {
            parts.emplace(words[part], part + 1, words.size());
        }
    }
    for (const auto& [part, place, length] : parts) {
        program.add(compound("in_stem", {atom(part), number(place), number(length)}));
    }
}

void write_dead_stems(const std::vector<DeadStem>& stems, ProgramText& program) {
    program.section("Dead entries",
                    "Nothing satisfies dead_entry(Form, Location, _), because of each\n"
                    "contradiction(Location, Place, Text).");
    VariableSupply variables;
    for (const auto& [origin, words, clash, places] : stems) {
        const Term location = program.location(origin.span);
        program.add(compound("dead_entry", {atom(fmt::format("{}", fmt::join(words, " "))),
                                            location, variables.fresh("_")}));
        for (const Span place : places.empty() ? std::vector{origin.span} : places) {
            program.add(
                compound("contradiction", {location, program.location(place), atom(clash)}));
        }
    }
}

void write_tokenizer(const Tokenizer& tokenizer, ProgramText& program) {
    using Kind = Tokenizer::Step::Kind;
    program.section("Tokens",
                    "rewriting(Group, Steps): the first group rewrites an input, which is then\n"
                    "split at each separator(Pattern, Location), or else at white space.");
    for (const auto& [name, steps] : tokenizer.groups) {
        Term terms = list({});
        for (const auto& [kind, text, span, replacement] : steps) {
            terms.args.push_back(
                kind == Kind::rewrite
                    ? compound("rewrite", {atom(text), atom(replacement), program.location(span)})
                    : compound(kind == Kind::group_once ? "once" : "until_stable", {atom(text)}));
        }
        program.add(compound("rewriting", {atom(name), std::move(terms)}));
    }
    if (const auto& separator = tokenizer.separator) {
        program.add(
            compound("separator", {atom(separator->text), program.location(separator->span)}));
    }
}

void write_property_maps(const std::vector<PropertyMap>& maps, ProgramText& program) {
    program.section(
        "Properties of variables",
        "property_map(Paths, Properties, Lines): the first line that fits the values\n"
        "at Paths gives the Properties. Without paths, it gives the variable's sort.\n"
        "A line is named for its direction. Inwards, it leads back from the Properties.");
    for (const PropertyMap& map : maps) {
        Term paths = list({});
        std::ranges::transform(map.paths, std::back_inserter(paths.args), atoms_of);
        Term lines = list({});
        for (const auto& [values, results, is_exact, is_outward, is_inward] : map.lines) {
            const char* one_way = is_outward ? "outward" : "inward";
            lines.args.push_back(compound(
                is_outward && is_inward ? "both" : one_way,
                {atom(is_exact ? "equal" : "subsumes"), atoms_of(values), atoms_of(results)}));
        }
        program.add(compound("property_map",
                             {std::move(paths), atoms_of(map.properties), std::move(lines)}));
    }
}

}  // namespace

void write_words(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    write_affixes(grammar.word_rules, target.program);
    write_stems(target);
    write_dead_stems(grammar.dead_stems, target.program);
    write_tokenizer(grammar.tokenizer, target.program);
    if (grammar.property_maps) {
        write_property_maps(*grammar.property_maps, target.program);
    }
}

}  // namespace hpsgc
