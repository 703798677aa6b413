#include "translate/locations.hpp"

#include "terms/shapes.hpp"

namespace hpsgc {

std::string relative_name(const Sources& sources, FileId file) {
    const auto folder = sources.files().front().path.parent_path().lexically_normal();
    return sources[file].path.lexically_normal().lexically_proximate(folder).string();
}

Term location_of(Span span, const Sources& sources) {
    if (span.file == FileId::none) {
        return atom("nowhere");
    }
    const Position position = sources.position(span);
    return compound("at", {atom(relative_name(sources, span.file)), number(position.line),
                           number(position.column)});
}

Span span_at(const Term& location, const Sources& sources) {
    for (std::size_t place = 0; location.is("at", 3) && place < sources.files().size(); ++place) {
        const auto file = static_cast<FileId>(place);
        if (relative_name(sources, file) != location.args[0].name) {
            continue;
        }
        const std::string& text = sources[file].text;
        std::uint32_t offset =
            sources[file].line_starts.at(count_of(location.args[1], "a line") - 1);
        for (std::size_t column = count_of(location.args[2], "a column"); column > 1; --column) {
            do {
                ++offset;
            } while ((static_cast<unsigned char>(text.at(offset)) & 0xC0U) == 0x80U);
        }
        return {file, offset, offset + 1};
    }
    return {};
}

}  // namespace hpsgc
