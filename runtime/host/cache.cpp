#include "host/cache.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <system_error>
#include <utility>
#include <vector>

#include "host/files.hpp"
#include "support/digest.hpp"
#include "translate/contract.hpp"
#include "translate/program.hpp"

namespace hpsgc {

namespace {

namespace fs = std::filesystem;

constexpr const char* extension = ".hpsgc-cache";

std::optional<fs::path> cache_folder() {
    for (const auto& [variable, below] :
         {std::pair{"HPSGC_CACHE", ""}, {"XDG_CACHE_HOME", "hpsgc"}, {"HOME", ".cache/hpsgc"}}) {
        const char* value = std::getenv(variable);
        if (value != nullptr && *value != '\0') {
            return fs::path(value) / below;
        }
    }
    return std::nullopt;
}

void keep_newest(const fs::path& folder) {
    constexpr std::size_t most = 64;
    std::vector<std::pair<fs::file_time_type, fs::path>> files;
    for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
        if (file.path().extension() == extension) {
            files.emplace_back(file.last_write_time(), file.path());
        }
    }
    std::ranges::sort(files, std::greater{});
    for (std::size_t place = most; place < files.size(); ++place) {
        fs::remove(files[place].second);
    }
}

}  // namespace

CacheEntry::CacheEntry(const fs::path& entry, const std::string& options, std::string build_id)
    : file_(cache_folder()), build_id_(std::move(build_id)) {
    if (file_) {
        // Messages name files as the entry was spelt, so the spelling is part of the key.
        *file_ /= digest(fs::absolute(entry).string() + '\n' + entry.string() + '\n' + options) +
                  extension;
    }
}

std::optional<CacheEntry::Contents> CacheEntry::read() const {
    try {
        std::string program = file_ ? read_file(*file_) : "";
        auto seal = open_seal(program);
        if (seal && seal->format == program_format && seal->maker == build_id_ &&
            !seal->changed_source(true)) {
            return Contents{std::move(program), std::move(seal->warnings)};
        }
        return std::nullopt;
    } catch (const std::system_error&) {
        return std::nullopt;
    }
}

std::string CacheEntry::sealed(std::string program, Seal seal) const {
    seal.maker = build_id_;
    for (std::size_t place = seal.sources.size(); place-- > 1;) {
        // A file that was loaded without its extension would give way to one that has it.
        const fs::path rival = seal.sources[place].path.string() + ".pl";
        std::error_code ignored;
        if (seal.sources[place].path.extension() != ".pl" && !fs::exists(rival, ignored)) {
            seal.sources.push_back({rival, Seal::Source::absent});
        }
    }
    program += seal_fact(seal);
    close_seal(program);
    return program;
}

void CacheEntry::write(std::string_view file) const {
    if (!file_) {
        return;
    }
    try {
        fs::create_directories(file_->parent_path());
        write_atomically(*file_, file);
        keep_newest(file_->parent_path());
    } catch (const std::system_error&) {
        // The grammar is loaded all the same, and will be compiled again next time.
    }
}

}  // namespace hpsgc
