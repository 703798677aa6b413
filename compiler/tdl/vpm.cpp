#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "tdl/tables.hpp"
#include "tdl/types.hpp"

namespace hpsgc::tdl {

namespace {

using Words = std::vector<std::string>;

bool is_vpm_operator(const std::string& word) {
    return word == ":" || word == "<>" || word == ">>" || word == "<<" || word == "==" ||
           word == "=>" || word == "<=";
}

PropertyMap heading(const Words& paths, const Words& properties) {
    PropertyMap map;
    for (std::string path : paths) {
        std::ranges::replace(path, '.', ' ');
        map.paths.push_back(words_of(path));
    }
    std::ranges::transform(properties, std::back_inserter(map.properties), in_capitals);
    return map;
}

void add_mapping(PropertyMap::Line line, Span span, const Signature& signature, PropertyMap& map,
                 Diagnostics& diagnostics) {
    const std::size_t values = std::max<std::size_t>(map.paths.size(), 1);
    const std::size_t results = std::max<std::size_t>(map.properties.size(), 1);
    if (line.values.size() != values || line.results.size() != results) {
        diagnostics.error(span, fmt::format("expected {} on the left and {} on the right, as in "
                                            "the heading",
                                            values, results));
        return;
    }
    for (std::string& value : line.values) {
        value = signature_name(value);
        if (value != "*" && value != "!" && !value.starts_with('[') &&
            !signature.find_type(value)) {
            diagnostics.note(span, fmt::format("there is no type '{}', so this never fits", value));
            return;
        }
    }
    map.lines.push_back(std::move(line));
}

}  // namespace

std::optional<std::vector<PropertyMap>> read_property_maps(const Config& config, const Files& files,
                                                           const Signature& signature) {
    const auto& names = config["variable-property-mapping"];
    const auto file = names.empty() ? std::nullopt : files.read(names.front());
    if (!file) {
        return std::nullopt;
    }
    std::vector<PropertyMap> maps(1);
    for (const Line& line : lines_of(*file, files.sources)) {
        const Words words = statement_of(line);
        if (words.empty()) {
            continue;
        }
        const auto mark = std::ranges::find_if(words, is_vpm_operator);
        if (mark == words.begin() || words.end() - mark < 2) {
            files.diagnostics.error(line.span,
                                    "expected a heading, 'PATH : PROPERTY', or two sides with one "
                                    "of <> >> << == => <= between them");
            continue;
        }
        Words left(words.begin(), mark);
        Words right(mark + 1, words.end());
        if (*mark == ":") {
            maps.push_back(heading(left, right));
        } else {
            add_mapping({std::move(left), std::move(right), mark->front() == '=',
                         *mark != "<<" && *mark != "<=", *mark != ">>" && *mark != "=>"},
                        line.span, signature, maps.back(), files.diagnostics);
        }
    }
    return maps;
}

}  // namespace hpsgc::tdl
