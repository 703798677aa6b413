#include "tdl/files.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "support/decode.hpp"
#include "tdl/parser.hpp"

namespace hpsgc::tdl {

namespace {

namespace fs = std::filesystem;

class Gatherer {
public:
    Gatherer(const Files& files, ListTypes lists) : files_(files), lists_(std::move(lists)) {}

    Definitions gather(const Config::Word& top, const std::vector<Config::Inclusion>& further) {
        add(Include{top.text, top.span});
        for (const auto& [name, is_instance, status] : further) {
            add(Begin{is_instance, status, name.span});
            add(Include{name.text, name.span});
            add(End{is_instance, name.span});
        }
        for (const Begin& begin : environments_) {
            files_.diagnostics.error(begin.span, "this ':begin' has no ':end'");
        }
        return std::move(found_);
    }

private:
    void add(const Include& include) {
        const Config::Word name = files_.with_ending({include.name, include.span});
        std::error_code ignored;
        const fs::path path = fs::weakly_canonical(files_.path_of(name), ignored);
        if (std::ranges::find(open_, path) != open_.end()) {
            files_.diagnostics.error(name.span, fmt::format("'{}' includes itself", name.text));
            return;
        }
        // Files that each include the next one twice would otherwise take for ever.
        if (open_.size() >= files_.limits.nesting || ++uses_[path] > files_.limits.nesting) {
            throw GrammarError({Severity::limit, name.span,
                                fmt::format("files are included more than {} deep, or as often "
                                            "(the limit --max-nesting)",
                                            files_.limits.nesting)});
        }
        if (const auto file = files_.read(name)) {
            open_.push_back(path);
            for (Statement& statement : read_statements(*file, files_.sources, lists_,
                                                        files_.limits, files_.diagnostics)) {
                std::visit([&](auto& each) { add(std::move(each)); }, statement);
            }
            open_.pop_back();
        }
    }

    void add(Begin begin) { environments_.push_back(std::move(begin)); }
    void add(LetterSet set) { found_.letter_sets.push_back(std::move(set)); }

    void add(End end) {
        if (environments_.empty()) {
            files_.diagnostics.error(end.span, "this ':end' has no ':begin'");
            return;
        }
        if (environments_.back().is_instance != end.is_instance) {
            files_.diagnostics.error(end.span, "this ':end' is of another kind than its ':begin'",
                                     {{environments_.back().span, "which is here"}});
        }
        environments_.pop_back();
    }

    void add(Definition definition) {
        if (environments_.empty() || !environments_.back().is_instance) {
            found_.types.push_back(std::move(definition));
        } else {
            definition.status = environments_.back().status;
            found_.instances.push_back(std::move(definition));
        }
    }

    const Files& files_;
    ListTypes lists_;
    std::vector<fs::path> open_;
    std::map<fs::path, std::size_t> uses_;
    std::vector<Begin> environments_;
    Definitions found_;
};

void drop_replaced(std::vector<Definition>& definitions, Diagnostics& diagnostics) {
    std::unordered_map<std::string, Definition*> latest;
    for (Definition& each : definitions) {
        if (each.is_addendum) {
            continue;
        }
        if (Definition* earlier = std::exchange(latest[each.name], &each)) {
            diagnostics.warning(
                each.span, fmt::format("'{}' is defined again, and only this counts", each.name),
                {{earlier->span, "the definition that it replaces"}});
            earlier->name.clear();
        }
    }
    std::erase_if(definitions, [](const Definition& each) { return each.name.empty(); });
}

}  // namespace

fs::path Files::path_of(const Config::Word& name) const {
    return (sources[name.span.file].path.parent_path() / name.text).lexically_normal();
}

Config::Word Files::with_ending(Config::Word name) const {
    std::error_code ignored;
    if (!name.text.ends_with(".tdl") && (fs::exists(path_of(name) += ".tdl", ignored) ||
                                         !fs::is_regular_file(path_of(name), ignored))) {
        name.text += ".tdl";
    }
    return name;
}

std::optional<FileId> Files::read(const Config::Word& name) const {
    return read_source(path_of(name), name.span, limits, sources, diagnostics);
}

Definitions read_definitions(const Config::Word& top, const std::vector<Config::Inclusion>& further,
                             const ListTypes& lists, const Files& files) {
    Definitions found = Gatherer(files, lists).gather(top, further);
    drop_replaced(found.types, files.diagnostics);
    drop_replaced(found.instances, files.diagnostics);
    return found;
}

}  // namespace hpsgc::tdl
