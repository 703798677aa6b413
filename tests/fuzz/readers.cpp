// Feeds arbitrary bytes to everything that reads what a user wrote:
//
//     cmake -B build-fuzz -DCMAKE_CXX_COMPILER=clang++ -DHPSGC_FUZZ=ON
//     cmake --build build-fuzz --target fuzz_readers
//     cp -r tests/fuzz/samples build-fuzz/corpus
//     build-fuzz/tests/fuzz/fuzz_readers -max_total_time=1200 -max_len=4096 build-fuzz/corpus

#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "ale/load/type_hierarchy.hpp"
#include "read/reader.hpp"
#include "support/count_file.hpp"
#include "support/decode.hpp"
#include "support/line_reader.hpp"
#include "support/unicode.hpp"
#include "tdl/config.hpp"
#include "tdl/parser.hpp"
#include "tdl/profile.hpp"
#include "tdl/read_grammar.hpp"
#include "tdl/tables.hpp"
#include "tdl/types.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {
namespace {

using tdl::Files;

void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

void check_spans(const Term& term, Span outer) {
    require(outer.begin <= term.span.begin && term.span.begin < term.span.end &&
            term.span.end <= outer.end);
    for (const Term& argument : term.args) {
        check_spans(argument, term.span);
    }
}

void obey_operator_directive(const Term& clause, Operators& operators) {
    if (clause.is(":-", 1) && clause.args[0].is("op", 3)) {
        const std::vector<Term>& args = clause.args[0].args;
        const int priority = std::atoi(args[0].name.substr(0, 5).c_str());
        static_cast<void>(operators.declare(priority, args[1].name, args[2].name));
    }
}

void read_grammar(const Sources& sources, FileId file, Diagnostics& diagnostics) {
    const Span whole{file, 0, static_cast<std::uint32_t>(sources[file].text.size())};
    Operators operators;
    Reader reader(sources, file, Limits{}, diagnostics);
    while (const std::optional<Term> clause = reader.next(operators)) {
        check_spans(*clause, whole);
        obey_operator_directive(*clause, operators);
        require(write_term(*clause).find('\n') == std::string::npos);
        require(is_utf8(write_clause(*clause)));
    }
}

void read_sentences(const std::string& bytes) {
    constexpr std::size_t longest = 200;
    std::istringstream stream(bytes);
    LineReader reader(bytes_from(stream), longest);
    while (const std::optional<InputLine> line = reader.next()) {
        require(is_utf8(line->text) && line->text.find_first_of("\r\n") == std::string::npos);
    }
}

void read_tdl(const Sources& sources, FileId file, Diagnostics& diagnostics) {
    static_cast<void>(tdl::read_statements(file, sources, {}, Limits{}, diagnostics));
    try {
        static_cast<void>(tdl::read_config(file, sources, diagnostics));
    } catch (const GrammarError& error) {
        diagnostics.report(error.diagnostic());
    }
}

/// These readers find their files by name.
class Scratch {
public:
    Scratch() {
        std::filesystem::create_directories(folder_);
        write("whole.tdl", R"(grammar-top := "item". irregular-forms := "item".)");
        write("tables.tdl", R"(preprocessor := "item". variable-property-mapping := "item".)");
    }
    Scratch(const Scratch&) = delete;
    Scratch(Scratch&&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    Scratch& operator=(Scratch&&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    void write(const char* name, const std::string& bytes) const {
        std::ofstream(folder_ / name, std::ios::binary) << bytes;
    }
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

private:
    std::filesystem::path folder_ =
        std::filesystem::temp_directory_path() / ("hpsgc-fuzz-" + std::to_string(getpid()));
};

void read_tables(const std::filesystem::path& configuration, const Files& files) {
    const auto file =
        read_source(configuration, {}, files.limits, files.sources, files.diagnostics);
    const auto signature = tdl::signature_of({}, files.limits, files.diagnostics);
    if (!file || !signature) {
        std::abort();
    }
    const tdl::Config config = tdl::read_config(*file, files.sources, files.diagnostics);
    static_cast<void>(tdl::read_property_maps(config, files, *signature));
    static_cast<void>(tdl::read_tokenizer(config, files));
}

void read_as_files(std::string bytes) {
    static const Scratch scratch;
    // No inclusion may lead out of the folder.
    std::ranges::replace(bytes, '/', '|');
    scratch.write("item", bytes);
    const Limits limits;
    const auto attempt = [&](const auto& read) {
        Sources sources;
        Diagnostics diagnostics;
        try {
            read(Files{limits, sources, diagnostics});
        } catch (const GrammarError& error) {
            diagnostics.report(error.diagnostic());
        }
        require(is_utf8(render(diagnostics, sources)));
    };
    attempt([](const Files& files) { read_tables(scratch.folder() / "tables.tdl", files); });
    attempt([](const Files& files) {
        static_cast<void>(tdl::read_grammar(scratch.folder() / "whole.tdl", files.limits,
                                            files.sources, files.diagnostics));
    });
    for (const std::string& relations :
         {bytes, std::string("item:\ni-id :key\ni-wf :integer\ni-input :string\n")}) {
        scratch.write("relations", relations);
        attempt([](const Files& files) {
            static_cast<void>(tdl::read_profile(scratch.folder(), files.limits, files.sources,
                                                files.diagnostics));
        });
    }
}

void read_everything(const std::string& bytes) {
    read_sentences(bytes);
    read_as_files(bytes);
    Sources sources;
    Diagnostics diagnostics;
    if (const std::optional<FileId> file = decode_source("input", bytes, sources, diagnostics)) {
        require(is_utf8(sources[*file].text));
        read_grammar(sources, *file, diagnostics);
        static_cast<void>(read_type_hierarchy(sources, *file, Limits{}, diagnostics));
        static_cast<void>(read_count_file(sources, *file, diagnostics));
        read_tdl(sources, *file, diagnostics);
    }
    require(is_utf8(render(diagnostics, sources)));
}

}  // namespace
}  // namespace hpsgc

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    hpsgc::read_everything(std::string(data, data + size));
    return 0;
}
