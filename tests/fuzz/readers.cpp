// Feeds arbitrary bytes to everything that reads what a user wrote:
//
//     cmake -B build-fuzz -DCMAKE_CXX_COMPILER=clang++ -DHPSGC_FUZZ=ON
//     cmake --build build-fuzz --target fuzz_readers
//     cp -r tests/fuzz/samples build-fuzz/corpus
//     build-fuzz/tests/fuzz/fuzz_readers -max_total_time=1200 -max_len=4096 build-fuzz/corpus

#include <cstdint>
#include <cstdlib>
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
#include "terms/write_term.hpp"

namespace hpsgc {
namespace {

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

void read_everything(const std::string& bytes) {
    read_sentences(bytes);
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
